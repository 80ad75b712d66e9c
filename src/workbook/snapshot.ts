import { type Area, type Cell, type Position, sameSheet } from "./address";

/** An error value such as #REF!, kept apart from text that looks like one. */
export interface CellError {
  error: string;
}

/** `undefined` is a blank cell, or a formula that has no stored value. */
export type Value = number | string | boolean | CellError | undefined;

/** Indexed by the sheet's own row and column numbers, from 0, with holes where there is nothing. */
export type Grid<T> = (T | undefined)[][];

export interface Sheet {
  name: string;
  values: Grid<Value>;
  /** In English, starting with "=". */
  formulas: Grid<string>;
  /** Number formats other than General. */
  formats: Grid<string>;
  merges: Area[];
  /** The rows that are hidden or filtered out, in their order. */
  hiddenRows?: number[];
  hiddenColumns?: number[];
  /** What each array formula fills, where that is told, as it is in a file. No other formula is then an array formula. */
  arrays?: Area[];
}

export interface DefinedName {
  name: string;
  /** The sheet it belongs to; absent for a name of the whole workbook. */
  sheet?: string;
  /** In English, starting with "=". A reference without $ signs is as cell A1 would have it. */
  formula: string;
  /** The formula cannot be taken at its word: it is relative to a cell that is not known, or may be spelled the local way. */
  isUnclear?: boolean;
}

/** What Excel calls a table: a range with a name, whose columns a formula can name as `Routes[Cost]`. */
export interface NamedTable {
  name: string;
  /** With its rows of headers and of totals, where it has them. */
  area: Area;
  hasHeaders: boolean;
  hasTotals: boolean;
  columns: string[];
}

/** What a workbook holds, as plain data. */
export interface Snapshot {
  sheets: Sheet[];
  names: DefinedName[];
  tables?: NamedTable[];
  /** Its formulas keep their values until the user asks for them to be calculated. */
  manualCalculation?: boolean;
  /** The names of all its sheets, read or not, in the order of their tabs. */
  order?: string[];
  /** What is in use on the sheets that were too large to read unasked. */
  unread?: Area[];
  /** It comes from an Excel that shows neither the @ sign nor which formulas are array formulas. */
  beforeDynamicArrays?: boolean;
  datesFrom1904?: boolean;
  /** These have other numbers than the workbook does, so the stored values that rest on them do not hold. */
  changed?: Cell[];
  /** In an excerpt: what the library's functions have given, by their calls. */
  calls?: Map<string, Value>;
}

export function emptySheet(name: string): Sheet {
  return { name, values: [], formulas: [], formats: [], merges: [] };
}

export function sheetNamed(snapshot: Snapshot, name: string): Sheet | undefined {
  return snapshot.sheets.find((sheet) => sameSheet(sheet.name, name));
}

export function put<T>(grid: Grid<T>, { row, column }: Position, content: T): void {
  (grid[row] ??= [])[column] = content;
}

export function valueAt(snapshot: Snapshot, cell: Cell): Value {
  return sheetNamed(snapshot, cell.sheet)?.values[cell.row]?.[cell.column];
}

export function formulaAt(snapshot: Snapshot, cell: Cell): string | undefined {
  return sheetNamed(snapshot, cell.sheet)?.formulas[cell.row]?.[cell.column];
}

export function formatAt(snapshot: Snapshot, cell: Cell): string | undefined {
  return sheetNamed(snapshot, cell.sheet)?.formats[cell.row]?.[cell.column];
}

/** From A1 to the last row and column that hold a value or a formula. */
export function extentOf(sheet: Sheet): Area {
  const widest = (grid: Grid<unknown>): number => grid.reduce((most, row) => Math.max(most, row?.length ?? 0), 0);
  const rows = Math.max(sheet.values.length, sheet.formulas.length);
  return {
    sheet: sheet.name,
    row: 0,
    column: 0,
    rows,
    columns: Math.max(widest(sheet.values), widest(sheet.formulas)),
  };
}

/** It stays the same object if every sheet does, so that what was found in it is still remembered. */
export function withSheets(snapshot: Snapshot, change: (sheet: Sheet) => Sheet): Snapshot {
  const sheets = snapshot.sheets.map(change);
  return sheets.every((sheet, k) => sheet === snapshot.sheets[k]) ? snapshot : { ...snapshot, sheets };
}

/** The hidden name by which the pane's settings know a sheet. */
export const SHEET_MARK = "TransportSolver_sheet";

/** With these numbers typed in. It shares all other rows with the snapshot. */
export function withValues(snapshot: Snapshot, typed: [Cell, number][]): Snapshot {
  const retyped = withSheets(snapshot, (sheet) => {
    const own = typed.filter(([cell]) => cell.sheet === sheet.name);
    const values = own.length > 0 ? sheet.values.slice() : sheet.values;
    for (const [{ row, column }, value] of own) (values[row] = values[row]?.slice() ?? [])[column] = value;
    return own.length > 0 ? { ...sheet, values } : sheet;
  });
  return { ...retyped, changed: typed.map(([cell]) => cell) };
}
