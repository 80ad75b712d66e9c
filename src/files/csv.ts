import Papa from "papaparse";
import { type DecimalMark, emptySheet, put, readNumber, type Sheet, SHEET_COLUMNS, type Value } from "../workbook";
import { decode } from "./encoding";
import type { FileReading } from "./fault";
import { type Field, fieldOf, USUAL } from "./fields";
import { CellCount } from "./limits";
import { allowedSheetName } from "./sheetNames";

/** Characters enough to tell the delimiter by. */
const SAMPLE = 200_000;
const PIECE = 100_000;
/** Papa Parse goes one call deeper for each. */
const MOST_PIECES = 300;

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
function swallowsRows(texts: string[], delimiter: string, width: number): boolean {
  return texts.some(
    (text) => text.includes("\n") && text.split(delimiter).length > Math.max(1, width - 1) && /\d\n|\n\d/.test(text),
  );
}

/** The decimal mark that the file's numbers give away, if they agree. It settles "1,200" and "1.200". */
function decimalMarkOf({ texts, hasDecimals }: Parsed, delimiter: string): DecimalMark | undefined {
  const marks = new Set<DecimalMark | undefined>(hasDecimals ? ["."] : []);
  for (const text of texts) {
    // Most are prices such as 4.50, which show their mark at a glance.
    if (/^\d+\.\d\d?$/.test(text)) marks.add(".");
    else if (/^\d+,\d\d?$/.test(text)) marks.add(",");
    else if (/\d[.,]\d/.test(text)) marks.add(readNumber(text)?.mark);
  }
  // Where the decimal mark is a comma, spreadsheets divide their fields by something else.
  if (delimiter === "," && !marks.has(",")) return ".";
  return marks.has(".") === marks.has(",") ? undefined : marks.has(".") ? "." : ",";
}

interface Parsed {
  /** The usual numbers are read already, and all else is as typed. */
  rows: Value[][];
  /** Each just once, so that it is read just once and equal names are one string. */
  texts: string[];
  hasDecimals: boolean;
  width: number;
  hasOpenQuote: boolean;
}

function parse(text: string, delimiter: string): Parsed {
  const rows: Value[][] = [];
  const texts = new Map<string, string>();
  let [hasDecimals, width, hasOpenQuote] = [false, 0, false];
  const valueOf = (typed: string): Value => {
    if (!USUAL.test(typed)) return texts.get(typed) ?? texts.set(typed, typed).get(typed);
    hasDecimals ||= typed.includes(".");
    return Number(typed);
  };
  const chunk = ({ data, errors }: Papa.ParseResult<string[]>): void => {
    hasOpenQuote ||= errors.some(({ code }) => code === "MissingQuotes");
    for (const line of data) width = Math.max(width, rows[rows.push(line.map(valueOf)) - 1].length);
  };
  // Piece by piece, the fields as text never outlive the young heap.
  Papa.parse(text, {
    delimiter,
    newline: "\n",
    chunkSize: Math.max(PIECE, Math.ceil(text.length / MOST_PIECES)),
    chunk,
  } as object);
  return { rows, texts: [...texts.keys()], hasDecimals, width, hasOpenQuote };
}

/** Changes the rows into the sheet's own. */
function sheetOf(name: string, { rows, texts }: Parsed, mark: DecimalMark | undefined): Sheet {
  const sheet = { ...emptySheet(name), values: rows };
  const others = new Map<Value, Field>();
  for (const typed of texts) {
    const field = typed.trim() ? fieldOf(typed, mark) : { value: undefined };
    if (field.value !== typed) others.set(typed, field);
  }
  for (let row = 0; row < rows.length && others.size > 0; row++) {
    const line = rows[row];
    for (let column = line.length - 1; column >= 0; column--) {
      const field = typeof line[column] === "string" && others.get(line[column]);
      if (!field) continue;
      if (field.format) put(sheet.formats, { row, column }, field.format);
      if (field.value !== undefined) line[column] = field.value;
      else if (column === line.length - 1) line.pop();
      else delete line[column];
    }
    if (line.length === 0) delete rows[row];
  }
  while (rows.length > 0 && !rows[rows.length - 1]) rows.pop();
  return sheet;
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
  const parsed = parse(withPlainBreaks(text), delimiter);
  if (parsed.hasOpenQuote || swallowsRows(parsed.texts, delimiter, parsed.width))
    return { status: "invalid", fault: "unclosedQuote" };
  const sheet = sheetOf(sheetNameOf(fileName), parsed, decimalMarkOf(parsed, delimiter));
  return { status: "read", snapshot: { sheets: [sheet], names: [] }, activeSheet: sheet.name, guessed };
}
