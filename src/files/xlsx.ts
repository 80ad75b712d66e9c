import { type CellObject, type WorkBook, type WorkSheet, read } from "@e965/xlsx";
import { type DefinedName, emptySheet, type NamedTable, put, type Sheet, type Value } from "../workbook";
import type { FileReading } from "./fault";
import { withoutSolverModel, withPlainRanges } from "./ods";
import { copyFormats, type PlainNumbers } from "./plainNumbers";

/** What SheetJS passes over in an .xlsx file, or is spared. */
export interface Extras {
  numbers?: Map<number, PlainNumbers>;
  tables?: NamedTable[];
  hiddenRows?: Map<string, number[]>;
}

function valueOf({ t: type, v: value, w: shown }: CellObject): Value {
  if (type === "z" || value === "" || Number.isNaN(value)) return undefined;
  if (type === "e") return value === undefined && !shown ? undefined : { error: shown ?? "#VALUE!" };
  return value instanceof Date ? value.toISOString().slice(0, 10) : value;
}

function sheetOf(
  name: string,
  source: WorkSheet | undefined,
  isOds: boolean,
  hiddenRows?: number[],
  numbers?: PlainNumbers,
): Sheet {
  const sheet: Sheet = { ...emptySheet(name), values: numbers?.values ?? [] };
  (source?.["!data"] as (CellObject | undefined)[][] | undefined)?.forEach((line, row) =>
    line?.forEach((cell, column) => {
      if (!cell) return;
      const place = { row, column };
      const value = valueOf(cell);
      if (value !== undefined) put(sheet.values, place, value);
      if (cell.f) put(sheet.formulas, place, `=${isOds ? withPlainRanges(cell.f) : cell.f}`);
      if (typeof cell.z === "string" && cell.z !== "General") put(sheet.formats, place, cell.z);
    }),
  );
  if (numbers) copyFormats(numbers, sheet);
  sheet.merges = (source?.["!merges"] ?? []).map(({ s: start, e: end }) => {
    return { sheet: name, row: start.r, column: start.c, rows: end.r - start.r + 1, columns: end.c - start.c + 1 };
  });
  const hidden = hiddenRows ?? source?.["!rows"]?.flatMap((line, row) => (line?.hidden ? [row] : [])) ?? [];
  // Some people hide every row below their table.
  const inUse = hidden.filter((row) => row < sheet.values.length);
  if (inUse.length > 0) sheet.hiddenRows = inUse;
  return sheet;
}

function namesOf({ Workbook, SheetNames }: WorkBook): DefinedName[] {
  return (Workbook?.Names ?? []).map(({ Name, Sheet, Ref }) => ({
    name: Name,
    formula: `=${Ref}`,
    ...(Sheet !== undefined && { sheet: SheetNames[Sheet] }),
  }));
}

export function readXlsx(bytes: Uint8Array, { numbers, tables = [], hiddenRows }: Extras = {}): FileReading {
  let book: WorkBook;
  try {
    // Without stubs, a formula that has no stored value would be dropped.
    book = read(bytes, { type: "array", dense: true, cellNF: true, cellHTML: false, sheetStubs: true });
  } catch (error) {
    return {
      status: "invalid",
      fault: /password|EncryptionInfo|ODS Encryption/i.test(String(error)) ? "encrypted" : "damaged",
    };
  }
  if (!book.SheetNames.some((name) => book.Sheets[name])) return { status: "invalid", fault: "damaged" };
  const isOds = book.bookType === "ods";
  const sheets = book.SheetNames.map((name, k) =>
    sheetOf(name, book.Sheets[name], isOds, hiddenRows?.get(name), numbers?.get(k)),
  );
  const names = isOds ? withoutSolverModel(namesOf(book)) : namesOf(book);
  const [view] = (book.Workbook as { WBView?: { activeTab?: number }[] } | undefined)?.WBView ?? [];
  const active = sheets[view?.activeTab ?? 0] ?? sheets[0];
  return { status: "read", snapshot: { sheets, names, tables }, activeSheet: active.name };
}
