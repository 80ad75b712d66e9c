import { readCsv } from "./csv";
import { type FileReading, MOST_MEGABYTES } from "./fault";
import { screened } from "./screen";
import { readXlsx } from "./xlsx";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** Reads a workbook, known by its first bytes, or delimited text, known by its name. Works in a browser too. */
export function readWorkbook(bytes: Uint8Array, fileName: string): FileReading {
  if (bytes.length === 0) return { status: "invalid", fault: "empty" };
  if (bytes.length > MOST_MEGABYTES * 1e6) return { status: "invalid", fault: "tooLarge" };
  const startsWith = (mark: number[]): boolean => mark.every((byte, k) => bytes[k] === byte);
  if (startsWith(COMPOUND_FILE)) return readXlsx(bytes);
  if (startsWith(ZIP)) {
    const workbook = screened(bytes);
    return typeof workbook === "string" ? { status: "invalid", fault: workbook } : readXlsx(workbook);
  }
  if (/\.(csv|tsv|txt)$/i.test(fileName)) return readCsv(bytes, fileName);
  return { status: "invalid", fault: /\.(xls[xmb]?|ods)$/i.test(fileName) ? "damaged" : "unknownKind" };
}
