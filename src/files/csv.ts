import Papa from "papaparse";
import { type DecimalMark, emptySheet, put, readNumber, SHEET_COLUMNS } from "../workbook";
import { decode } from "./encoding";
import type { FileReading } from "./fault";
import { fieldOf } from "./fields";
import { CellCount } from "./limits";
import { allowedSheetName } from "./sheetNames";

/** Characters enough to tell the delimiter by. */
const SAMPLE = 200_000;

/** The comma comes last, as it may be a decimal sign in a file that another character divides. */
function delimiterOf(text: string): string {
  const linesSplit = (delimiter: string): number =>
    Papa.parse<string[]>(text, { delimiter, preview: 50 }).data.filter((line) => line.length > 1).length;
  const enough = Math.max(1, linesSplit(",") / 2);
  return ["\t", ";", "|"].find((delimiter) => linesSplit(delimiter) >= enough) ?? ",";
}

/** Counts the fields without making them. */
function fits(text: string, delimiter: string): boolean {
  const count = new CellCount();
  let row = 1;
  let fields = 1;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"' && at === start) {
      at = text.indexOf('"', at + 1);
      if (at < 0) break;
      // A doubled quotation mark opens the field again.
      start = at + 1;
    } else if (character === delimiter) {
      if (++fields > SHEET_COLUMNS) return false;
      start = at + 1;
    } else if (character === "\n" || (character === "\r" && text[at + 1] !== "\n")) {
      count.addRow(row++, fields, fields);
      if (!count.fits) return false;
      [fields, start] = [1, at + 1];
    }
  }
  count.addRow(row, fields, fields);
  return count.fits;
}

function withPlainBreaks(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** A stray quotation mark that a later one closes makes one field of the rows between them. */
function swallowsRows(lines: string[][], delimiter: string): boolean {
  const divisions = lines.reduce((most, { length }) => Math.max(most, length - 1), 1);
  const isRows = (field: string): boolean =>
    field.includes("\n") && field.split(delimiter).length > divisions && /\d\n|\n\d/.test(field);
  return lines.some((line) => line.some(isRows));
}

/** The decimal mark that the file's numbers give away, if they agree. It settles "1,200" and "1.200". */
function decimalMarkOf(lines: string[][], delimiter: string): DecimalMark | undefined {
  const marks = new Set<DecimalMark | undefined>();
  for (const line of lines) {
    for (const field of line) {
      // Most fields are prices such as 4.50, which show their mark at a glance.
      if (/^\d+\.\d\d?$/.test(field)) marks.add(".");
      else if (/^\d+,\d\d?$/.test(field)) marks.add(",");
      else if (/\d[.,]\d/.test(field)) marks.add(readNumber(field)?.mark);
    }
  }
  // Where the decimal mark is a comma, spreadsheets divide their fields by something else.
  if (delimiter === "," && !marks.has(",")) return ".";
  return marks.has(".") === marks.has(",") ? undefined : marks.has(".") ? "." : ",";
}

/** Makes equal texts one string, which takes less room and is far quicker to look up later. */
function textSharer(): (text: string) => string {
  const texts = new Map<string, string>();
  return (text) => {
    const known = texts.get(text);
    if (known === undefined) texts.set(text, text);
    return known ?? text;
  };
}

/** The file's name, cut to what Excel allows a sheet. */
function sheetNameOf(fileName: string): string {
  return allowedSheetName(fileName.replace(/^.*[\\/]|\.[^.]*$/g, ""));
}

export async function readCsv(bytes: Uint8Array, fileName: string, encoding?: string): Promise<FileReading> {
  const { text: whole, guessed } = await decode(bytes, encoding);
  if (whole.includes("\0")) return { status: "invalid", fault: "unknownKind" };
  const [declaration = "", declared] = /^sep=(.)\r?\n/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length).trimEnd();
  const delimiter = declared ?? delimiterOf(withPlainBreaks(text.slice(0, SAMPLE)));
  if (!fits(text, delimiter)) return { status: "invalid", fault: "tooLarge" };
  const { data, errors } = Papa.parse<string[]>(withPlainBreaks(text), { delimiter });
  if (errors.some(({ code }) => code === "MissingQuotes") || (text.includes('"') && swallowsRows(data, delimiter)))
    return { status: "invalid", fault: "unclosedQuote" };
  const sheet = emptySheet(sheetNameOf(fileName));
  const mark = decimalMarkOf(data, delimiter);
  const shared = textSharer();
  data.forEach((line, row) =>
    line.forEach((typed, column) => {
      if (!typed.trim()) return;
      const { value, format } = fieldOf(typed, mark);
      put(sheet.values, { row, column }, typeof value === "string" ? shared(value) : value);
      if (format) put(sheet.formats, { row, column }, format);
    }),
  );
  return { status: "read", snapshot: { sheets: [sheet], names: [] }, activeSheet: sheet.name, guessed };
}
