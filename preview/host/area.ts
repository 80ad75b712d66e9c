import { parseA1Ref, toCol } from "@borgar/fx";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** A rectangle of cells, counted from 0. */
export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export const FIRST_CELL: Area = { row: 0, column: 0, rows: 1, columns: 1 };
export const WHOLE_SHEET: Area = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };

export function cellArea(row: number, column: number): Area {
  return { row, column, rows: 1, columns: 1 };
}

export function sizeOf(area: Area): number {
  return area.rows * area.columns;
}

/** Whole rows or whole columns. */
export function isUnbounded(area: Area): boolean {
  return area.rows === SHEET_ROWS || area.columns === SHEET_COLUMNS;
}

export function holds(area: Area, row: number, column: number): boolean {
  return row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
}

export function overlap(a: Area, b: Area): boolean {
  return (
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns
  );
}

export function intersection(a: Area, b: Area): Area | undefined {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? { row, column, rows, columns } : undefined;
}

export function covers(outer: Area, inner: Area): boolean {
  const shared = intersection(outer, inner);
  return shared !== undefined && sizeOf(shared) === sizeOf(inner);
}

/** The smallest area that holds both. */
export function span(a: Area | undefined, b: Area): Area {
  if (!a) return b;
  const row = Math.min(a.row, b.row);
  const column = Math.min(a.column, b.column);
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  return { row, column, rows, columns: Math.max(a.column + a.columns, b.column + b.columns) - column };
}

/** Joins rows that follow one another. Each is given by its number and its length, in order. */
export function bandsOf(rows: [row: number, columns: number][]): Area[] {
  const bands: Area[] = [];
  for (const [row, columns] of rows.filter(([, length]) => length > 0)) {
    const last = bands.at(-1);
    const line = { row, column: 0, rows: 1, columns };
    bands.push(last && last.row + last.rows === row ? span(bands.pop(), line) : line);
  }
  return bands;
}

export function mapCells<T>(area: Area, at: (row: number, column: number) => T): T[][] {
  return Array.from({ length: area.rows }, (_, i) =>
    Array.from({ length: area.columns }, (_, j) => at(area.row + i, area.column + j)),
  );
}

/** `B2:F5`, `B:F` or `2:5`; with `anchor` "$", as a defined name holds it. */
export function formatArea(area: Area, anchor = ""): string {
  const corner = (row: number, column: number): string =>
    (area.columns < SHEET_COLUMNS ? anchor + toCol(column) : "") +
    (area.rows < SHEET_ROWS || area.columns === SHEET_COLUMNS ? anchor + (row + 1) : "");
  const first = corner(area.row, area.column);
  return sizeOf(area) === 1 ? first : `${first}:${corner(area.row + area.rows - 1, area.column + area.columns - 1)}`;
}

export function prefixOf(sheet: string): string {
  const plain = /^[\p{L}_][\p{L}\d_.]*$/u.test(sheet) && !/^([a-z]{1,3}\d+|r\d*(c\d*)?|c\d*)$/i.test(sheet);
  return `${plain ? sheet : `'${sheet.replace(/'/g, "''")}'`}!`;
}

export function formatAddress(sheet: string, area: Area, anchor = ""): string {
  return prefixOf(sheet) + formatArea(area, anchor);
}

export function parseAddress(address: string): { sheet?: string; area: Area } | undefined {
  const reference = parseA1Ref(address, { allowNamed: false });
  if (!reference || !("range" in reference)) return undefined;
  const { top, left, bottom, right } = reference.range;
  const [row, column] = [top ?? 0, left ?? 0];
  const rows = (bottom ?? SHEET_ROWS - 1) - row + 1;
  const columns = (right ?? SHEET_COLUMNS - 1) - column + 1;
  return { sheet: reference.context?.at(-1), area: { row, column, rows, columns } };
}
