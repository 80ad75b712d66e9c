/** Tells the rows or columns of a block apart by the labels beside them, so as to follow a sort or an insertion. */
import type { Area, Sheet, Value } from "../workbook";
import { hashOfText } from "./entries";
import type { Line } from "./stored";

/** How far from a block its labels are looked for. */
export const LABEL_REACH = 8;

export type Axis = "row" | "column";

/** Where a line is now. It is `known` by its labels, or else only by its place among the others. */
export interface Followed {
  offset: number;
  known: boolean;
}

export function lengthOf(block: Pick<Area, "rows" | "columns">, axis: Axis): number {
  return axis === "row" ? block.rows : block.columns;
}

export function lineOf({ values, formulas }: Sheet, block: Area, axis: Axis, offset: number): Line {
  const across = axis === "row" ? "column" : "row";
  const sideOf = (edge: number, step: number): (Value | null)[] =>
    Array.from({ length: LABEL_REACH }, (_, distance) => {
      const [along, beside] = [block[axis] + offset, edge + step * distance];
      const [row, column] = axis === "row" ? [along, beside] : [beside, along];
      const value = values[row]?.[column];
      // A total beside the plan changes with it, so it only keeps its place.
      return formulas[row]?.[column] && typeof value !== "string" ? null : value;
    });
  const sides = [sideOf(block[across] - 1, -1), sideOf(block[across] + lengthOf(block, across), 1)];
  const adjoining = sides.flatMap((side) => upToBlank(side, 0));
  // What lies beyond a gap may be another table, so it counts only for want of labels.
  const cells = adjoining.some(isText) ? adjoining : sides.flatMap((side) => upToBlank(side, side.findIndex(isFilled)));
  const hashOfAll = (some: unknown[]): number => (some.length > 0 ? hashOfText(JSON.stringify(some)) : 0);
  return [offset, hashOfAll(cells.filter(isText)), hashOfAll(cells.filter((cell) => cell !== null))];
}

function isText(cell: unknown): boolean {
  return typeof cell === "string";
}

function isFilled(cell: unknown): boolean {
  return cell !== undefined;
}

function upToBlank<T>(cells: T[], start: number): T[] {
  const rest = cells.slice(start);
  return rest.slice(0, [...rest, undefined].indexOf(undefined));
}

/** Finds the lines of `before` among all those of `now`, by their offsets. The block has `grown` by so many lines. */
export function followLines(before: Line[], now: Line[], grown: number): Map<number, Followed> {
  const followed = new Map<number, Followed>();
  const taken = new Set<number>();
  const take = ([offset, texts]: Line, found: number): void => {
    if (followed.has(offset) || taken.has(found) || !now[found]) return;
    followed.set(offset, { offset: found, known: now[found][1] === texts });
    taken.add(found);
  };
  for (const hash of [1, 2] as const) {
    const unique = uniqueBy(now, hash);
    for (const [label, line] of uniqueBy(before, hash)) take(line, unique.get(label)?.[0] ?? -1);
  }
  // The others keep their place between two lines that have moved alike.
  let between: Line[] = [];
  let lastShift = 0;
  const close = (shift: number): void => {
    if (shift === lastShift) for (const line of between) take(line, line[0] + shift);
    [between, lastShift] = [[], shift];
  };
  for (const line of before) {
    const found = followed.get(line[0]);
    if (found) close(found.offset - line[0]);
    else between.push(line);
  }
  close(grown);
  return followed;
}

/** The lines that have a label to themselves. */
function uniqueBy(lines: Line[], hash: 1 | 2): Map<number, Line> {
  const counts = new Map<number, number>();
  for (const line of lines) counts.set(line[hash], (counts.get(line[hash]) ?? 0) + 1);
  return new Map(lines.filter((line) => line[hash] && counts.get(line[hash]) === 1).map((line) => [line[hash], line]));
}
