// Gives each amount in a range the names that stand beside it, in a grid or in a list.
import { type Area, type Sheet, sheetNamed, sizeOf, type Snapshot } from "../../workbook";
import { labelAt } from "../data/find/frames";
import { partOf } from "../data/propose/lines";
import { namesToday } from "../headers";
import { says, saysOnly, signIn } from "../words";
import type { End, Entry, RouteIndex } from "./routeIndex";

/** How far from the numbers a line of labels may stand. */
export const REACH = 4;
const WIDEST_LIST = 30;
const SAMPLE = 50;
/** No problem has more routes. */
const MOST_CELLS = 4_200_000;

/** The labels of some rows or columns. */
interface Side {
  lines: number[];
  labels: string[];
  matches: number;
  /** They are the first line of the range itself. */
  isInside: boolean;
}

export function span(first: number, length: number): number[] {
  return Array.from({ length }, (_, step) => first + step);
}

export function textIn(sheet: Sheet, row: number, column: number): string {
  return labelAt({ sheet }, { row, column });
}

/** Whether a label heads totals, limits or a dummy, and not a place. */
export function isMargin(label: string): boolean {
  return (
    signIn(label) !== undefined ||
    says(label, "sent") ||
    saysOnly(label, "total", "supply", "demand", "dummy", "plan", "volume")
  );
}

/** The texts over a grid whose first amount is at this cell, the nearest first. */
export function titlesOver(sheet: Sheet, index: RouteIndex, { row, column }: Area): string[] {
  const titles: string[] = [];
  for (let above = row - 1; above >= Math.max(0, row - REACH); above--) {
    const line = span(column - 2, 3).map((one) => sheet.values[above]?.[one]);
    if (typeof line[2] === "number") break;
    for (const text of line) if (typeof text === "string" && !index.isPlace(text)) titles.push(text);
  }
  return titles;
}

/** The line that names the most of these places: one before the range, or else the range's own first. */
function sideOf(sheet: Sheet, index: RouteIndex, area: Area, ofRows: boolean, end: End): Side {
  const lines = ofRows ? span(area.row, area.rows) : span(area.column, area.columns);
  const first = ofRows ? area.column : area.row;
  const sideAt = (at: number): Side & { isFigures: boolean } => {
    const labels = lines.map((line) => (ofRows ? textIn(sheet, line, at) : textIn(sheet, at, line)));
    const known = new Set(labels.filter((label) => index.has(end, label))).size;
    const isFigures = labels.some((label) => /^-?[\d.]+$/.test(label));
    // Other figures may happen to be the numbers of a few places.
    const isChance = isFigures && (known < labels.filter(Boolean).length - 2 || 2 * known <= labels.length);
    return { lines, labels, matches: isChance ? 0 : known, isInside: at === first, isFigures };
  };
  const sides: Side[] = [];
  for (let at = first - 1; at >= Math.max(0, first - REACH); at--) {
    const side = sideAt(at);
    sides.push(side);
    if (side.isFigures) break;
  }
  return [...sides, sideAt(first)].reduce((best, side) => (side.matches > best.matches ? side : best));
}

/** A table's own order stands in for the labels of a side that has none. */
function named(side: Side, index: RouteIndex, end: End): Side | undefined {
  if (side.matches > 0) return side;
  const labels = index.sideOf(end);
  return labels?.length === side.lines.length ? { ...side, labels, isInside: false } : undefined;
}

function gridEntries(sheet: Sheet, index: RouteIndex, area: Area): Entry[] | undefined {
  const asPrices = index.found.origin.transposed === true;
  const [best] = [asPrices, !asPrices]
    .map((transposed) => ({
      transposed,
      from: sideOf(sheet, index, area, !transposed, "from"),
      to: sideOf(sheet, index, area, transposed, "to"),
    }))
    .sort((a, b) => b.from.matches + b.to.matches - a.from.matches - a.to.matches);
  const from = named(best.from, index, "from");
  const to = named(best.to, index, "to");
  if (!from || !to || from.matches + to.matches === 0) return undefined;
  const [down, across] = best.transposed ? [to, from] : [from, to];
  // A range may have been chosen with its labels and its totals.
  const [bodyRows, bodyColumns] = [
    [down, across],
    [across, down],
  ].map(([side, other]) =>
    side.lines
      .map((line, at) => ({ line, label: side.labels[at] }))
      .slice(Number(other.isInside))
      .filter(({ label }) => index.isPlace(label) || !isMargin(label)),
  );
  const words = titlesOver(sheet, index, area);
  return bodyRows.flatMap((row) =>
    bodyColumns.map((column) => ({
      cell: { sheet: sheet.name, row: row.line, column: column.line },
      from: (best.transposed ? column : row).label,
      to: (best.transposed ? row : column).label,
      words,
    })),
  );
}

/** The columns that stand with this one, up to an empty one on either side. */
function columnsAround(sheet: Sheet, column: number, rows: number[]): number[] {
  const isUsed = (one: number): boolean =>
    Math.abs(one - column) <= WIDEST_LIST && rows.some((row) => sheet.values[row]?.[one] !== undefined);
  let first = column;
  let last = column;
  while (isUsed(first - 1)) first--;
  while (isUsed(last + 1)) last++;
  return span(first, last - first + 1).filter((one) => one !== column);
}

/** Of a range that holds a whole list, the column that its header calls a plan. */
function amountColumnOf(sheet: Sheet, area: Area): number | undefined {
  const columns = span(area.column, area.columns);
  const headed = (test: (header: string) => boolean): number | undefined =>
    columns.find((column) => [area.row, area.row - 1].some((row) => test(textIn(sheet, row, column))));
  return area.columns === 1 ? area.column : (headed(namesToday) ?? headed((text) => says(text, "plan", "volume")));
}

/** The two columns that name the most routes, the nearest first. */
function endColumnsOf(
  sheet: Sheet,
  index: RouteIndex,
  columns: number[],
  rows: number[],
): Record<End, number> | undefined {
  const naming = (end: End): number[] =>
    columns.filter((column) => rows.some((row) => index.has(end, textIn(sheet, row, column))));
  const pairs = naming("from").flatMap((from) =>
    naming("to").map((to) => {
      const isRoute = (row: number): boolean =>
        index.routesBetween(textIn(sheet, row, from), textIn(sheet, row, to)).length > 0;
      const isHeaded = says(textIn(sheet, rows[0], from), "from") || says(textIn(sheet, rows[0], to), "to");
      return { from, to, routes: from === to ? 0 : rows.filter(isRoute).length, isHeaded };
    }),
  );
  const [best] = pairs.sort(
    (a, b) => b.routes - a.routes || Number(b.isHeaded) - Number(a.isHeaded) || a.from - b.from,
  );
  return best?.routes > 0 ? best : undefined;
}

function listEntries(sheet: Sheet, index: RouteIndex, area: Area): Entry[] | undefined {
  const column = amountColumnOf(sheet, area);
  if (column === undefined) return undefined;
  const isHeader = /\p{L}{2}/u.test(textIn(sheet, area.row, column).replace(/^\d.*/, ""));
  const head = isHeader ? area.row : area.row - 1;
  const rows = span(head + 1, area.row + area.rows - head - 1);
  const sample = [head, ...rows.slice(0, SAMPLE)];
  const others = columnsAround(sheet, column, sample);
  const ends = endColumnsOf(sheet, index, others, sample);
  if (!ends) return undefined;
  const parts = others.filter((one) => partOf({ label: textIn(sheet, head, one) }));
  let from = "";
  return rows.flatMap((row) => {
    // A list may leave out a source that it has just named.
    from = textIn(sheet, row, ends.from) || from;
    const to = textIn(sheet, row, ends.to);
    if ([from, to].some((label) => !index.isPlace(label) && isMargin(label))) return [];
    // A figure with no names at all beside it is a total.
    if (to === "" && textIn(sheet, row, ends.from) === "") return [];
    const worded = others.filter((one) => typeof sheet.values[row]?.[one] === "string" || parts.includes(one));
    return { cell: { sheet: sheet.name, row, column }, from, to, words: worded.map((one) => textIn(sheet, row, one)) };
  });
}

/** Nothing where no names of the problem's places stand beside the range, or where names cannot tell places apart. */
export function entriesIn(snapshot: Snapshot, index: RouteIndex, area: Area): Entry[] | undefined {
  const sheet = sheetNamed(snapshot, area.sheet);
  if (!sheet || index.hasNamesakes()) return undefined;
  if (sizeOf(area) > MOST_CELLS) return undefined;
  return listEntries(sheet, index, area) ?? gridEntries(sheet, index, area);
}

/** The names along each side of a range where not one of them is a place's, so that only the order is left to go by. */
export function strangeSides(snapshot: Snapshot, index: RouteIndex, area: Area): string[] {
  const sheet = sheetNamed(snapshot, area.sheet) as Sheet;
  return [true, false].flatMap((ofRows) => {
    if ((["from", "to"] as const).some((end) => sideOf(sheet, index, area, ofRows, end).matches > 0)) return [];
    const beside = ofRows
      ? span(area.row, area.rows).map((row) => sheet.values[row]?.[area.column - 1])
      : span(area.column, area.columns).map((column) => sheet.values[area.row - 1]?.[column]);
    const names = beside.filter((value) => typeof value === "string");
    return names.length > 1 && names.length === beside.length ? names : [];
  });
}
