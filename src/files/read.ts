import { readCsv } from "./csv";
import { type FileReading, MOST_MEGABYTES } from "./fault";
import { readXlsx } from "./xlsx";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** Reads a workbook, known by its first bytes, or delimited text, known by its name. Works in a browser too. */
export function readWorkbook(bytes: Uint8Array, fileName: string): FileReading {
  if (bytes.length === 0) return { status: "invalid", fault: "empty" };
  if (bytes.length > MOST_MEGABYTES * 1e6) return { status: "invalid", fault: "tooLarge" };
  if ([ZIP, COMPOUND_FILE].some((mark) => mark.every((byte, k) => bytes[k] === byte))) return readXlsx(bytes);
  if (/\.(csv|tsv|txt)$/i.test(fileName)) return readCsv(bytes, fileName);
  return { status: "invalid", fault: /\.(xls[xmb]?|ods)$/i.test(fileName) ? "damaged" : "unknownKind" };
}
