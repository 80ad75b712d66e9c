// The rectangles of filled cells on a sheet. Blank rows and columns part them, and so does the start of another list.
import type { Sheet, Value } from "../../../workbook";
import { namesPlaces, sideOfHeader } from "../../headers";
import type { Names } from "../../names";
import { says, saysOnly } from "../../words";

export interface Box {
  rows: number[];
  columns: number[];
}

/** A sheet in more pieces than this is no planner's data. */
const MOST_BOXES = 200;
/** A wider box is a grid. */
export const WIDEST_LIST = 200;

export function isFilled({ values, formulas }: Sheet, row: number, column: number): boolean {
  return (values[row]?.[column] ?? formulas[row]?.[column]) !== undefined;
}

function runsOf(numbers: number[]): number[][] {
  const runs: number[][] = [];
  numbers.forEach((number, index) =>
    number === numbers[index - 1] + 1 ? runs[runs.length - 1].push(number) : runs.push([number]),
  );
  return runs;
}

/** The index of a row of headers that stands straight under the figures of a list. */
function nextHeaders({ values }: Sheet, { rows, columns }: Box, names: Names): number {
  const hasFigures = (index: number): boolean =>
    columns.some((column) => typeof values[rows[index]]?.[column] === "number") ||
    columns.some((column) => names.isFigure(values[rows[index]]?.[column]));
  const heads = (index: number, column: number): boolean =>
    saysOnly(values[rows[index]][column], "supply", "demand", "cost") &&
    names.isFigure(values[rows[index + 1]]?.[column]);
  return rows.findIndex(
    (row, index) =>
      index > 1 &&
      !hasFigures(index) &&
      hasFigures(index - 1) &&
      columns.some((column) => namesPlaces(String(values[row]?.[column] ?? ""))) &&
      columns.some((column) => heads(index, column)),
  );
}

/** The index of the column at which a list of places and another list touch. */
function nextList({ values }: Sheet, { rows, columns }: Box, names: Names): number {
  const top = rows.findIndex((row) => columns.some((column) => names.isFigure(values[row]?.[column])));
  if (top < 0) return -1;
  const header = (k: number): string => String(values[rows[top - 1]]?.[columns[k]] ?? "");
  const first = (k: number): Value => values[rows[top]][columns[k]];
  const isNames = (k: number): boolean =>
    names.key(first(k)) !== "" || (namesPlaces(header(k)) && !/\d/.test(header(k)));
  const named = [...columns.keys()].filter(isNames);
  const idsIn = (k: number): string[] => rows.slice(top).map((row) => names.id(values[row]?.[columns[k]]));
  /** Its names, if it has each just once and figures after them. */
  const keyIn = (k: number): string[] | undefined => {
    const ids = k + 1 < columns.length && !isNames(k + 1) ? idsIn(k).filter(Boolean) : [];
    return ids.length > 1 && new Set(ids).size === ids.length ? ids : undefined;
  };
  const listsEnds = (k: number, others: number[]): boolean => {
    const ids = others.length > 1 ? keyIn(k) : undefined;
    const lines = ids ? others.map(idsIn) : [];
    const ends = new Set(lines.flat());
    return (
      ids !== undefined &&
      2 * ids.filter((id) => ends.has(id)).length > ids.length &&
      !lines.some((line) => String(line) === String(ids))
    );
  };
  const start = named.find((k, index) => {
    if (index === 0 || isNames(k - 1)) return false;
    const [left, right] = [named.slice(0, index), named.slice(index)];
    const sides = String([left[0], k].map((key) => sideOfHeader(header(key + 1))).sort());
    const isOtherSide =
      (sides === "demand,supply" || (sides.includes("demand") && says(header(left[0]), "from"))) &&
      says(header(k), "from", "to") &&
      keyIn(k) &&
      keyIn(left[0]) &&
      !columns.some((_, one) => says(header(one), "cost", "distance"));
    return isOtherSide || listsEnds(k, left) || listsEnds(left[0], right);
  });
  return start ?? -1;
}

function piecesOf(sheet: Sheet, { rows, columns }: Box, names: Names): Box[] | undefined {
  const [across, down] = [runsOf(columns), runsOf(rows)];
  if (across.length > 1) return across.map((some) => ({ rows, columns: some }));
  if (down.length > 1) return down.map((some) => ({ rows: some, columns }));
  if (columns.length > WIDEST_LIST) return undefined;
  const row = nextHeaders(sheet, { rows, columns }, names);
  if (row > 0) return [rows.slice(0, row), rows.slice(row)].map((some) => ({ rows: some, columns }));
  const column = nextList(sheet, { rows, columns }, names);
  return column > 0
    ? [columns.slice(0, column), columns.slice(column)].map((some) => ({ rows, columns: some }))
    : undefined;
}

export function boxesOn(sheet: Sheet, names: Names): Box[] {
  const boxes: Box[] = [];
  const cut = (within: Box): void => {
    const rows = within.rows.filter((row) => within.columns.some((column) => isFilled(sheet, row, column)));
    const columns = within.columns.filter((column) => rows.some((row) => isFilled(sheet, row, column)));
    const pieces = piecesOf(sheet, { rows, columns }, names);
    if (!pieces && rows.length > 0) boxes.push({ rows, columns });
    for (const piece of pieces ?? []) if (boxes.length <= MOST_BOXES) cut(piece);
  };
  const [rows, used]: [number[], boolean[]] = [[], []];
  const mark = (_: unknown, column: number): void => void (used[column] = true);
  for (let row = 0; row < Math.max(sheet.values.length, sheet.formulas.length); row++) {
    if (sheet.values[row] ?? sheet.formulas[row]) rows.push(row);
    sheet.values[row]?.forEach(mark);
    sheet.formulas[row]?.forEach(mark);
  }
  cut({ rows, columns: Object.keys(used).map(Number) });
  return boxes.length > MOST_BOXES ? [] : boxes.sort((a, b) => a.rows[0] - b.rows[0] || a.columns[0] - b.columns[0]);
}
