// Reads .xls, .xlsb and .ods files, by SheetJS.
import { type CellObject, type WorkBook, type WorkSheet, read } from "@e965/xlsx";
import { type DefinedName, emptySheet, isRelative, parseArea, put, type Sheet, type Value } from "../workbook";
import type { FileReading } from "./fault";
import { withHidden } from "./hidden";
import { withoutSolverModel, withPlainRanges } from "./ods";
import { isAddInLeftover } from "./xlsx/leftovers";

function valueOf({ t: type, v: value, w: shown }: CellObject): Value {
  if (type === "z" || value === "" || Number.isNaN(value)) return undefined;
  if (type === "e") return value === undefined && !shown ? undefined : { error: shown ?? "#VALUE!" };
  return value instanceof Date ? value.toISOString().slice(0, 10) : value;
}

function sheetOf(name: string, source: WorkSheet | undefined, isOds: boolean): Sheet {
  const sheet = emptySheet(name);
  const arrays = new Set<string>();
  (source?.["!data"] as (CellObject | undefined)[][] | undefined)?.forEach((line, row) =>
    line?.forEach((cell, column) => {
      const place = { row, column };
      if (!cell || (cell.f && isAddInLeftover(place))) return;
      const value = valueOf(cell);
      if (value !== undefined) put(sheet.values, place, value);
      if (cell.f) put(sheet.formulas, place, `=${isOds ? withPlainRanges(cell.f) : cell.f}`);
      if (cell.f && cell.F) arrays.add(cell.F);
      if (typeof cell.z === "string" && cell.z !== "General") put(sheet.formats, place, cell.z);
    }),
  );
  sheet.arrays = [...arrays].flatMap((range) => parseArea(range, name) ?? []);
  sheet.merges = (source?.["!merges"] ?? []).map(({ s: start, e: end }) => {
    return { sheet: name, row: start.r, column: start.c, rows: end.r - start.r + 1, columns: end.c - start.c + 1 };
  });
  const [rows, columns] = [source?.["!rows"], source?.["!cols"]].map((lines = []) =>
    lines.flatMap((line, index) => (line?.hidden ? index : [])),
  );
  return withHidden(sheet, rows, columns);
}

/** In an .xls file a relative name wraps round a smaller sheet, and in an .ods file it starts from a cell of its own. */
function namesOf({ Workbook, SheetNames, bookType }: WorkBook): DefinedName[] {
  return (Workbook?.Names ?? []).map(({ Name, Sheet, Ref }) => ({
    name: Name,
    formula: `=${Ref}`,
    ...(Sheet !== undefined && { sheet: SheetNames[Sheet] }),
    ...(bookType !== "xlsb" && isRelative(Ref) && { isUnclear: true }),
  }));
}

export function readOther(bytes: Uint8Array): FileReading {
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
  const sheets = book.SheetNames.map((name) => sheetOf(name, book.Sheets[name], isOds));
  const names = isOds ? withoutSolverModel(namesOf(book)) : namesOf(book);
  const [view] = (book.Workbook as { WBView?: { activeTab?: number }[] } | undefined)?.WBView ?? [];
  const active = sheets[view?.activeTab ?? 0] ?? sheets[0];
  const datesFrom1904 = book.Workbook?.WBProps?.date1904 || undefined;
  const snapshot = { sheets, names, tables: [], order: book.SheetNames, datesFrom1904 };
  return { status: "read", snapshot, activeSheet: active.name };
}
