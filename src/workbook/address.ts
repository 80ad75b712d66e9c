export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** Rows and columns count from 0. */
export interface Position {
  row: number;
  column: number;
}

export interface Cell extends Position {
  sheet: string;
}

/** A rectangle, given by its top-left cell and its size. */
export interface Area extends Cell {
  rows: number;
  columns: number;
}

export function areaOf({ sheet, row, column }: Cell): Area {
  return { sheet, row, column, rows: 1, columns: 1 };
}

/** The cells that there are, each as an area. */
export function at(...cells: (Cell | undefined)[]): Area[] {
  return cells.flatMap((cell) => (cell ? [areaOf(cell)] : []));
}

/** The same for two cells just when they are one cell. */
export function keyOf({ sheet, row, column }: Cell): string {
  return `${row},${column},${sheet}`;
}

export function sizeOf(area: Area): number {
  return area.rows * area.columns;
}

/** The area's cell at an index that counts in reading order. */
export function cellAt(area: Area, index: number): Cell {
  const { sheet, row, column, columns } = area;
  return { sheet, row: row + Math.floor(index / columns), column: column + (index % columns) };
}

export function cellsOf(area: Area): Cell[] {
  const cells: Cell[] = [];
  for (let index = 0; index < sizeOf(area); index++) cells.push(cellAt(area, index));
  return cells;
}

export function sameSheet(a: string, b: string): boolean {
  return a === b || a.toLowerCase() === b.toLowerCase();
}

export function intersection(a: Area, b: Area): Area | undefined {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  const overlap = rows > 0 && columns > 0 && sameSheet(a.sheet, b.sheet);
  return overlap ? { sheet: a.sheet, row, column, rows, columns } : undefined;
}

export function holds(outer: Area, inner: Area): boolean {
  const shared = intersection(outer, inner);
  return shared !== undefined && sizeOf(shared) === sizeOf(inner);
}

/** The smallest area that holds all of these, which are on one sheet. */
export function boundsOf(areas: Area[]): Area {
  return areas.reduce((a, b) => {
    const row = Math.min(a.row, b.row);
    const column = Math.min(a.column, b.column);
    const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
    const columns = Math.max(a.column + a.columns, b.column + b.columns) - column;
    return { sheet: a.sheet, row, column, rows, columns };
  });
}

/** The bounds of those cells that are on the first one's sheet. */
export function spanOf(cells: readonly (Cell | undefined)[]): Area | undefined {
  const areas = cells.flatMap((cell) => at(cell));
  return areas.length > 0 ? boundsOf(areas.filter(({ sheet }) => sheet === areas[0].sheet)) : undefined;
}

export function columnName(column: number): string {
  return column < 0 ? "" : columnName(Math.floor(column / 26) - 1) + String.fromCharCode(65 + (column % 26));
}

/** From 0, for a name in capitals. */
export function columnNumber(name: string): number {
  let number = 0;
  for (let k = 0; k < name.length; k++) number = number * 26 + name.charCodeAt(k) - 64;
  return number - 1;
}

function corners({ row, column, rows = 1, columns = 1 }: Cell & Partial<Area>, anchor: string): string {
  const corner = (r: number, c: number): string => `${anchor}${columnName(c)}${anchor}${r + 1}`;
  return corner(row, column) + (rows * columns > 1 ? `:${corner(row + rows - 1, column + columns - 1)}` : "");
}

/** As people read it: `B2:F5` on the `home` sheet, `Prices!B2:F5` elsewhere. */
export function addressOf(place: Cell | Area, home?: string): string {
  if (home !== undefined && sameSheet(place.sheet, home)) return corners(place, "");
  const plain = /^\p{L}[\p{L}\d_]*$/u.test(place.sheet) && !/^([a-z]{1,3}\d+|r\d*(c\d*)?|c\d*)$/i.test(place.sheet);
  return (plain ? `${place.sheet}!` : prefixOf(place.sheet)) + corners(place, "");
}

/** What stands before an address in a formula: `'Prices'!`. */
export function prefixOf(sheet: string): string {
  return `'${sheet.replace(/'/g, "''")}'!`;
}

/** As a formula needs it: `'Prices'!$B$2:$F$5`. */
export function referenceTo(place: Cell | Area): string {
  return prefixOf(place.sheet) + corners(place, "$");
}

/** Reads `B2`, `$B$2:$F$5`, `'Bob''s data'!B:F` or `2:5`. Without a sheet name, the area is on `home`. */
export function parseArea(text: string, home: string): Area | undefined {
  const [, inQuotes, bare, range] = /^(?:'(.+)'!|([^!]+)!)?([^!]*)$/.exec(text.trim().replace(/^=/, "")) ?? [];
  const ends = range?.split(":").map((end) => /^\$?([a-z]{1,3})?\$?(\d{1,7})?$/i.exec(end.trim())) ?? [];
  const first = ends[0];
  const last = ends[ends.length - 1];
  if (!first || !last || ends.length > 2 || !first[1] !== !last[1] || !first[2] !== !last[2]) return undefined;
  if (ends.length === 1 ? !(first[1] && first[2]) : !(first[1] || first[2])) return undefined;
  const number = (name: string): number => columnNumber(name.toUpperCase()) + 1;
  const ascending = (a: number, b: number): number => a - b;
  const [top, bottom] = first[2] ? [Number(first[2]), Number(last[2])].sort(ascending) : [1, SHEET_ROWS];
  const [left, right] = first[1] ? [number(first[1]), number(last[1])].sort(ascending) : [1, SHEET_COLUMNS];
  if (top < 1 || bottom > SHEET_ROWS || right > SHEET_COLUMNS) return undefined;
  const sheet = inQuotes?.replace(/''/g, "'") ?? bare ?? home;
  return { sheet, row: top - 1, column: left - 1, rows: bottom - top + 1, columns: right - left + 1 };
}

/** The sheets that `Jan:Mar` stands for before an address, if both ends are among those in `order`. */
export function sheetsThrough(ends: string, order: string[]): string[] | undefined {
  const places = ends.split(":").map((end) => order.findIndex((sheet) => sameSheet(sheet, end)));
  if (places.length !== 2 || places.includes(-1)) return undefined;
  return order.slice(Math.min(...places), Math.max(...places) + 1);
}

/** Whether a name's formula, in which each address has its sheet, has a row or a column without a $ sign. */
export function isRelative(formula: string): boolean {
  const addresses = formula.replace(/"[^"]*"|'[^']*'/g, "").match(/![$\w:]+(?![\p{L}\p{N}$_.:])/gu) ?? [];
  return addresses.some((text) => parseArea(text.slice(1), "") && /(^!|:|\$[a-z]+(?=\d))[a-z\d]/i.test(text));
}
