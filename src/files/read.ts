import { readCsv } from "./csv";
import { type FileReading, MOST_MEGABYTES } from "./fault";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/**
 * Reads a workbook, known by its first bytes, or delimited text, known by its name. The text's encoding is guessed unless
 * it is given. Works in a browser too.
 */
export async function readWorkbook(bytes: Uint8Array, fileName: string, encoding?: string): Promise<FileReading> {
  if (bytes.length === 0) return { status: "invalid", fault: "empty" };
  if (bytes.length > MOST_MEGABYTES * 1e6) return { status: "invalid", fault: "tooLarge" };
  const startsWith = (mark: number[]): boolean => mark.every((byte, k) => bytes[k] === byte);
  if (startsWith(COMPOUND_FILE)) return (await import("./others.js")).readOther(bytes);
  if (startsWith(ZIP)) return (await import("./zipped.js")).readZipped(bytes);
  if (/\.(csv|tsv|txt)$/i.test(fileName)) return readCsv(bytes, fileName, encoding);
  return { status: "invalid", fault: /\.(xls[xmb]?|ods)$/i.test(fileName) ? "damaged" : "unknownKind" };
}
