// A sheet's lists and grids, each with its titles and its headers.
import {
  type Area,
  areaOf,
  boundsOf,
  type Cell,
  isDateFormat,
  type Position,
  type Sheet,
  type TableMapping,
  tidy,
  type Value,
} from "../../../workbook";
import { isUnits } from "./unitsRow";
import { type Names, shownAt } from "../../names";
import { says, saysOnly } from "../../words";
import { type Box, boxesOn, isFilled } from "./boxes";

/** A list or a grid. Seen `down`, its `lines` are columns and its `positions` rows. */
export interface Frame {
  sheet: Sheet;
  /** The nearest first, and last of all the sheet's name. */
  titles: string[];
  down: boolean;
  /** The position of the headers. */
  head?: number;
  /** By line, what a first row of headers says over them. */
  over?: Map<number, string>;
  datesFrom1904?: boolean;
  mapped?: TableMapping;
  /** Its positions before the user's filter. */
  unfiltered?: number[];
  /** Each of its positions stands for several rows of a history. */
  isPivot?: boolean;
  positions: number[];
  lines: number[];
}

const WIDEST_GAP = 3;
const DAY_MS = 86_400_000;
const DAYS_TO_1904 = 1462;
const DAYS_TO_1970 = 25_569;

export function cellOf({ sheet, down }: Frame, position: number, line: number): Cell {
  return { sheet: sheet.name, row: down ? position : line, column: down ? line : position };
}

export function formatOf(frame: Frame, position: number, line: number): string | undefined {
  const { row, column } = cellOf(frame, position, line);
  return frame.sheet.formats[row]?.[column];
}

export function areaAlong(frame: Frame, lines: number[]): Area {
  const positions = frame.unfiltered ?? frame.positions;
  const corners = [
    cellOf(frame, positions[0], lines[0]),
    cellOf(frame, positions[positions.length - 1], lines[lines.length - 1]),
  ];
  return boundsOf(corners.map(areaOf));
}

/** With its headers. */
export function areaOfFrame(frame: Frame): Area {
  const body = areaAlong(frame, frame.lines);
  return frame.head === undefined ? body : boundsOf([body, areaOf(cellOf(frame, frame.head, frame.lines[0]))]);
}

/** A cell as a name. A date is spelled so that dates sort as text. */
export function labelAt(
  { sheet, datesFrom1904 }: Pick<Frame, "sheet" | "datesFrom1904">,
  { row, column }: Position,
): string {
  const value = sheet.values[row]?.[column];
  const format = sheet.formats[row]?.[column];
  if (typeof value === "number" && format && isDateFormat(format) && Math.abs(value) < 3e6)
    return new Date((value + (datesFrom1904 ? DAYS_TO_1904 : 0) - DAYS_TO_1970) * DAY_MS)
      .toISOString()
      .slice(0, "2000-01-01".length);
  const shown: Value = shownAt(sheet, row, column);
  return typeof shown === "object" ? shown.error : String(shown ?? "").trim();
}

/** A line's header as a name, which may be a number or a date. */
export function labelOfLine(frame: Frame, line: number): string {
  const own = frame.head === undefined ? "" : tidy(labelAt(frame, cellOf(frame, frame.head, line)));
  const span = frame.over?.get(line);
  if (!span) return own;
  // "Customers" or a pivot table's "Column Labels" is no part of the names under it.
  const isShared = frame.lines.some(
    (other) => other !== line && labelOfLine({ ...frame, over: undefined }, other) === own,
  );
  return own && !isShared && !says(span, "cost", "gain", "distance", "supply", "demand", "capacity", "minimum")
    ? own
    : tidy(`${span} ${own}`);
}

/** The same cells seen the other way, with the labels of one line for headers. */
export function turned(frame: Frame, labels: number, lines: number[]): Frame {
  const { head, positions, down } = frame;
  return {
    ...frame,
    down: !down,
    over: undefined,
    unfiltered: undefined,
    head: labels,
    positions: lines,
    lines: head === undefined ? positions : [head, ...positions],
  };
}

/** Numbers may head columns, as years do, after a corner that is empty or is itself a header. */
function isHeaders([first, ...rest]: Value[], names: Names): boolean {
  if (![first, ...rest].some((value) => names.isFigure(value))) return true;
  const isCorner =
    first === undefined ||
    (!/\d/.test(String(first)) && says(first, "from", "to", "place", "product", "period", "cost"));
  return isCorner && rest.length > 1 && new Set(rest).size === rest.length;
}

/** The first of two rows of headers, where one of its cells is merged across several of the second's. */
function spansIn([upper, lower = [], data = []]: Value[][], names: Names): string[] | undefined {
  if (
    !upper ||
    [...upper, ...lower].some((value) => names.isFigure(value)) ||
    !data.some((value) => names.isFigure(value))
  )
    return undefined;
  let last = "";
  const spans = upper.map((value) => (last = value === undefined ? last : String(value)));
  const isMerged = spans.some(
    (span, k) => span && upper[k] === undefined && lower[k] !== undefined && lower[k - 1] !== undefined,
  );
  return isMerged && lower.every((value, k) => value === undefined || value !== data[k]) && isHeaders(lower, names)
    ? spans
    : undefined;
}

function frameOf(sheet: Sheet, { rows, columns }: Box, names: Names): Frame {
  const valuesIn = (row: number): Value[] => columns.map((column) => sheet.values[row]?.[column]);
  const titles: string[] = [];
  let first = 0;
  for (; first < rows.length; first++) {
    const [text, ...others] = valuesIn(rows[first]).filter((value) => value !== undefined);
    const headsFigures =
      rows[first + 1] !== undefined &&
      valuesIn(rows[first])[0] === undefined &&
      !isHeaders(valuesIn(rows[first + 1]), names);
    if (others.length > 0 || !names.key(text) || headsFigures || (columns.length === 1 && rows.length > 2)) break;
    titles.unshift(String(text));
  }
  const spans = spansIn(rows.slice(first, first + 3).map(valuesIn), names);
  if (spans) first++;
  const over = spans && new Map(columns.map((column, k) => [column, spans[k]]));
  const head = first < rows.length && isHeaders(valuesIn(rows[first]), names) ? rows[first++] : undefined;
  if (head !== undefined && isUnits(sheet, head + 1)) first++;
  return { sheet, titles, down: true, head, over, positions: rows.slice(first), lines: columns };
}

/** The cells that the user has picked, with any rows that have been added under them. */
export function frameAt(sheet: Sheet, { row, column, rows, columns }: Area, names: Names): Frame {
  const width = sheet.values.slice(row, row + rows).reduce((most, line) => Math.max(most, line?.length ?? 0), 0);
  const lines = Array.from({ length: Math.max(1, Math.min(columns, width - column)) }, (_, k) => column + k);
  const filled: number[] = [];
  for (let next = row; next < sheet.values.length; next++) {
    if (lines.some((line) => isFilled(sheet, next, line))) filled.push(next);
    else if (next >= row + rows) break;
  }
  const frame = frameOf(sheet, { rows: filled, columns: lines }, names);
  return { ...frame, titles: [...frame.titles, sheet.name] };
}

export function framesOn(sheet: Sheet, names: Names): Frame[] {
  const frames: Frame[] = [];
  const last = (numbers: number[]): number => numbers[numbers.length - 1];
  for (const box of boxesOn(sheet, names)) {
    const frame = frameOf(sheet, box, names);
    const [top] = box.rows;
    const above = frames.filter(({ lines }) => box.columns.some((column) => lines.includes(column))).pop();
    const before = frames.find(
      ({ lines, positions, head = positions[0] }) =>
        box.columns[0] > last(lines) &&
        box.columns[0] - last(lines) <= WIDEST_GAP &&
        top >= head &&
        last(box.rows) <= last(positions),
    );
    const hasNames = frame.lines.some(
      (line) =>
        frame.positions.some((row) => names.key(sheet.values[row]?.[line])) ||
        says(sheet.values[frame.head ?? -1]?.[line], "from", "to", "place"),
    );
    // Spacing does not part figures from their names, or rows from their headers.
    if (before && !hasNames && frame.positions.length > 0) before.lines = [...before.lines, ...frame.lines];
    else if (
      above?.positions.length &&
      frame.titles.length === 0 &&
      (frame.head === undefined ? goesOn(above, frame, names) : repeatsHeaders(above, frame))
    )
      above.positions = [...above.positions, ...frame.positions];
    else if (above?.positions.length === 0 && above.head === undefined)
      frames.splice(frames.indexOf(above), 1, { ...frame, titles: [...frame.titles, ...above.titles] });
    else frames.push(frame);
  }
  return frames
    .filter(({ positions }) => positions.length > 0)
    .map((frame) => ({ ...frame, titles: [...frame.titles, sheet.name] }));
}

/** As a list of routes does on each printed page. */
function repeatsHeaders(above: Frame, frame: Frame): boolean {
  const headers = frame.lines.map((line) => labelOfLine(frame, line));
  const isOfRoutes = (["from", "to"] as const).every((end) => headers.some((header) => saysOnly(header, end)));
  return isOfRoutes && String(headers) === String(above.lines.map((line) => labelOfLine(above, line)));
}

/** Its first row has names and figures in the same columns as the frame's above it, and starts where that does. */
function goesOn(above: Frame, { sheet, positions: [row], lines }: Frame, names: Names): boolean {
  const isFigure = (position: number, line: number): boolean => names.isFigure(sheet.values[position]?.[line]);
  const [first] = above.positions;
  return (
    lines[0] === above.lines[0] &&
    2 * lines.length > above.lines.length &&
    lines.every(
      (line) =>
        above.lines.includes(line) &&
        (isFigure(row, line) === isFigure(first, line) || !isFilled(sheet, row, line) || !isFilled(sheet, first, line)),
    )
  );
}
