// A frame's columns, with their entries and what the user has said of them.
import {
  type Cell,
  closesRoute,
  type ColumnMapping,
  type ColumnRole,
  saysNoLimit,
  tidy,
  type Value,
} from "../../../workbook";
import { distinctIn } from "../../distinct";
import { namesPlaces, namesToday } from "../../headers";
import type { Names } from "../../names";
import type { Column } from "../../reading";
import { isWord, says, saysOnly } from "../../words";
import { areaAlong, cellOf, type Frame, labelAt, labelOfLine } from "../find/frames";
import { mappingOfLine } from "../find/mapped";

export interface Line {
  frame: Frame;
  at: number;
  headerCell: Cell;
  /** Its header as a name, which may be a number or a date. "" where it has none. */
  label: string;
  entries: Value[];
  /** Without the blanks. */
  values: Value[];
  isText: boolean;
  /** The role that the user gave it. */
  chosen?: ColumnRole;
  mapped?: ColumnMapping;
  /** Of a history's line whose rows are gathered: its words, where they are not those of its cells, or else its figures. */
  labels?: string[];
  pivot?: Pivot;
}

/** Each figure is that of a group of rows of the `whole` line: their sum, that for each unit, or their mean by quantity. */
export interface Pivot {
  kind: "sum" | "perUnit" | "mean";
  groups: number[][];
  /** The rows that are returns, whatever their sign. */
  returned: Set<number>;
  whole: Line;
  quantity: Line;
}

const SAMPLE = 20;
/** So many entries, evenly spread, tell whether a long line holds words. */
const MOST_JUDGED = 2000;

export type Subject = Column["of"];
export type Verdict = Pick<Column, "role" | "rule">;

export function labelsOf(line: Line): string[] {
  const labelOf = (entry: Value, index: number): string =>
    typeof entry === "string" ? entry.trim() : labelAt(line.frame, cellIn(line, index));
  return line.labels?.slice() ?? line.entries.map(labelOf);
}

/** The labels of its first few entries. */
export function sampleOf(line: Line): string[] {
  const labels: string[] = [];
  for (let index = 0; index < line.entries.length && labels.length < SAMPLE; index++)
    if (line.entries[index] !== undefined) labels.push(labelAt(line.frame, cellIn(line, index)));
  return labels;
}

/** The same for every way of typing a name. A zip code may have lost its zeros. */
export function idOf(label: string, names: Names): string {
  return names.id(label).replace(/^0+(?=\d+$)/, "");
}

export function linesOf(frame: Frame, names: Names): Line[] {
  const { sheet, head, positions, down } = frame;
  return frame.lines.map((at) => {
    const headerCell = cellOf(frame, head ?? positions[0], at);
    const label = labelOfLine(frame, at);
    const entries = positions.map((position) => (down ? sheet.values[position]?.[at] : sheet.values[at]?.[position]));
    const values = entries.includes(undefined) ? entries.filter((value) => value !== undefined) : entries;
    const namesUnits = saysOnly(label, "measure");
    // A mark such as x or "unlimited" stands among numbers.
    const isWord = (value: Value): boolean =>
      typeof value === "boolean" ||
      (namesUnits && names.key(value) !== "") ||
      (names.key(value).length > 1 && !saysNoLimit(String(value)) && !closesRoute(String(value)));
    const step = Math.ceil(values.length / MOST_JUDGED);
    const judged = Array.from({ length: Math.ceil(values.length / step) || 0 }, (_, k) => values[k * step]);
    const isText = 2 * judged.filter(isWord).length > judged.length;
    const mapped = mappingOfLine(frame, at, label);
    const chosen = names.chosenRole(headerCell, label || undefined) ?? mapped?.role;
    return { frame, at, headerCell, label, entries, values, isText, chosen, mapped };
  });
}

export function cellIn({ frame, at }: Line, index: number): Cell {
  return cellOf(frame, frame.positions[index], at);
}

export function varies({ values }: Pick<Line, "values">): boolean {
  return new Set([...distinctIn(values)].map((value) => tidy(String(value)).toLowerCase().replace(/s$/, ""))).size > 1;
}

export function numbersIn({ values }: Line): number[] {
  return values.filter((value) => typeof value === "number");
}

export function columnOf({ label, headerCell, frame, at }: Line, of: Subject, { role, rule }: Verdict): Column {
  return { header: label, headerCell, cells: areaAlong(frame, [at]), of, role, rule };
}

/** Whether it sorts the rows into products or periods. "Week 1" heads the figures of one. */
export function partOf({ label: header, chosen }: Pick<Line, "label" | "chosen">): "product" | "period" | undefined {
  if (chosen)
    return chosen === "deadline" ? "period" : chosen === "product" || chosen === "period" ? chosen : undefined;
  if (
    /\d/.test(header) ||
    namesToday(header) ||
    says(header, "scenario", "cost", "gain", "supply", "demand", "capacity", "minimum", "plan", "delay", "deadline")
  )
    return undefined;
  if (says(header, "period") || (isWord(header, "day") && header.length > 1)) return "period";
  return says(header, "product") && !says(header, "attribute") ? "product" : undefined;
}

/** Whether it could name places, by words or, under a telling header, by numbers. */
export function isLabels(line: Line): boolean {
  const { label: header, chosen, isText, values } = line;
  if (chosen) return ["place", "from", "to"].includes(chosen);
  if (partOf(line) || values.length === 0) return false;
  const isNumbered =
    namesPlaces(header) &&
    !/\d/.test(header) &&
    !says(header, "distance", "latitude", "longitude", "holding", "fixed", "truck");
  const isLetters = values.every((value) => typeof value === "string" && /^\p{L}$/u.test(value));
  return isText || isNumbered || (isLetters && !values.every((value) => closesRoute(String(value))));
}
