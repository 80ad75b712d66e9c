import Papa from "papaparse";
import { type DecimalMark, SHEET_COLUMNS, SHEET_ROWS, type Value, emptySheet, put, readNumber } from "../workbook";
import type { FileReading } from "./fault";

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Excel's plain CSV is in the system's code page. Cyrillic words are runs of high bytes; Western ones are not.
    const cyrillic = bytes.some((byte, k) => byte >= 0xc0 && bytes[k + 1] >= 0xc0 && bytes[k + 2] >= 0xc0);
    return new TextDecoder(cyrillic ? "windows-1251" : "windows-1252").decode(bytes);
  }
}

/** The comma comes last, as it may be a decimal sign in a file that another character divides. */
function delimiterOf(text: string): string {
  const linesSplit = (delimiter: string): number =>
    Papa.parse<string[]>(text, { delimiter, preview: 50 }).data.filter((line) => line.length > 1).length;
  const enough = Math.max(1, linesSplit(",") / 2);
  return ["\t", ";", "|"].find((delimiter) => linesSplit(delimiter) >= enough) ?? ",";
}

/** "1.250" may be a thousand and more, so unless the file settles it, it is left for the table to decide. */
function valueOf(field: string, mark: DecimalMark | undefined): Value {
  const text = field.trim();
  const settled = /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(text) && mark;
  if (settled) return readNumber(text)?.values[settled];
  const plain = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(text) && !/^-?[1-9]\d{0,2}\.\d{3}$/.test(text);
  return plain && Number.isFinite(Number(text)) ? Number(text) : field;
}

/** The decimal mark that the file's numbers give away, if they agree. It settles "1,200" and "1.200". */
function decimalMarkOf(lines: string[][]): DecimalMark | undefined {
  const marks = new Set<DecimalMark | undefined>();
  for (const line of lines) for (const field of line) if (/\d[.,]\d/.test(field)) marks.add(readNumber(field)?.mark);
  return marks.has(".") === marks.has(",") ? undefined : marks.has(".") ? "." : ",";
}

/** The file's name, cut to what Excel allows a sheet. */
function sheetNameOf(fileName: string): string {
  const stem = fileName.replace(/^.*[\\/]|\.[^.]*$/g, "").replace(/[[\]:*?\p{Cc}]/gu, "_");
  return stem.slice(0, 31).replace(/^'+|'+$|^history$/gi, "") || "Sheet1";
}

export function readCsv(bytes: Uint8Array, fileName: string): FileReading {
  const whole = decode(bytes);
  if (whole.includes("\0")) return { status: "invalid", fault: "unknownKind" };
  const [declaration = "", declared] = /^sep=(.)\r?\n/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length).replace(/\r\n?/g, "\n");
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: declared ?? delimiterOf(text) });
  if (errors.some(({ code }) => code === "MissingQuotes")) return { status: "invalid", fault: "unclosedQuote" };
  if (data.length > SHEET_ROWS + 1 || data.some((line) => line.length > SHEET_COLUMNS)) {
    return { status: "invalid", fault: "tooLarge" };
  }
  const sheet = emptySheet(sheetNameOf(fileName));
  const mark = decimalMarkOf(data);
  data.forEach((line, row) =>
    line.forEach((field, column) => field.trim() && put(sheet.values, { row, column }, valueOf(field, mark))),
  );
  return { status: "read", snapshot: { sheets: [sheet], names: [] }, activeSheet: sheet.name };
}
