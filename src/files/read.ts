import { zipSync } from "fflate";
import { readCsv } from "./csv";
import { type FileFault, type FileReading, MOST_MEGABYTES } from "./fault";
import { hiddenRowsIn } from "./hiddenRows";
import { takePlainNumbers } from "./plainNumbers";
import { screen } from "./screen";
import { tablesIn } from "./tables";
import { type Extras, readXlsx } from "./xlsx";
import { unzip } from "./zip";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/**
 * Reads a workbook, known by its first bytes, or delimited text, known by its name. The text's encoding is guessed unless
 * it is given. Works in a browser too.
 */
export function readWorkbook(bytes: Uint8Array, fileName: string, encoding?: string): FileReading {
  if (bytes.length === 0) return { status: "invalid", fault: "empty" };
  if (bytes.length > MOST_MEGABYTES * 1e6) return { status: "invalid", fault: "tooLarge" };
  const startsWith = (mark: number[]): boolean => mark.every((byte, k) => bytes[k] === byte);
  if (startsWith(COMPOUND_FILE)) return readXlsx(bytes);
  if (startsWith(ZIP)) {
    const file = unpacked(bytes);
    return typeof file === "string" ? { status: "invalid", fault: file } : readXlsx(file.workbook, file.extras);
  }
  if (/\.(csv|tsv|txt)$/i.test(fileName)) return readCsv(bytes, fileName, encoding);
  return { status: "invalid", fault: /\.(xls[xmb]?|ods)$/i.test(fileName) ? "damaged" : "unknownKind" };
}

/** The parts are let go before SheetJS starts, since it makes its own copy of them. */
function unpacked(bytes: Uint8Array): { workbook: Uint8Array; extras: Extras } | FileFault {
  const parts = unzip(bytes);
  if (typeof parts === "string") return parts;
  const fault = screen(parts);
  if (fault) return fault;
  const extras = { numbers: takePlainNumbers(parts), tables: tablesIn(parts), hiddenRows: hiddenRowsIn(parts) };
  return { workbook: zipSync(Object.fromEntries(parts), { level: 0 }), extras };
}
