// A model's formulas as an expression graph. All that is linear is gathered into sums, and each operation that is not has
// a variable for its result. A *point* has the changing cells and then those results, with NaN for an error value.
import type { LinearModel } from "./linear";
import { normalQuantile, normalShare } from "./normal";

export interface Sum {
  constant: number;
  variables: number[];
  coefficients: number[];
}

export type Part = number | Sum;

export const CURVES = {
  sqrt: Math.sqrt,
  exp: Math.exp,
  ln: Math.log,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  normalShare,
  normalQuantile,
};
export type Curve = keyof typeof CURVES;

/**
 * - "same": its one part. It keeps the sums of a running balance short.
 * - "rank": how many of the other parts, which ascend, the first has reached. With one other, that is the test ≥.
 * - "match": the place of the first other part that equals the first, or 0. With one other, that is the test =.
 * - "pick": the other part at the place that the first gives, from 0. An error in any other does not count.
 * - "nth": the same, once the others are sorted.
 * - "fails": 1 if its part is an error, and else 0.
 */
export type OperationKind =
  Curve | ("same" | "max" | "min" | "times" | "over" | "power" | "floor" | "rank" | "match" | "pick" | "nth" | "fails");

export interface Operation {
  kind: OperationKind;
  /** They hold only the changing cells and earlier results. */
  parts: Part[];
}

/** Its variables are the changing cells, and then the results of `operations`. With none of those or of `different`, it is linear. */
export interface SheetModel extends LinearModel {
  operations: Operation[];
  /** Each is a group of n cells that hold the numbers from 1 to n, in any order. */
  different: number[][];
}

/** The most that a search takes: changing cells, and operations and constraints together. */
export const MOST_SEARCHED = { cells: 300, formulas: 30_000 };

/** Excel compares numbers by their first 15 digits. */
const LAST_DIGIT = 5e-15;

export function isLinear({ operations, different }: SheetModel): boolean {
  return operations.length + different.length === 0;
}

export function cellsIn({ variables, operations }: SheetModel): number {
  return variables.length - operations.length;
}

/** Whether it can be held by rows alone, as long as nothing gains by pushing it the wrong way. */
export function isExtreme({ kind }: Operation): boolean {
  return kind === "max" || kind === "min" || kind === "same";
}

export function partAt(part: Part, point: ArrayLike<number>): number {
  if (typeof part === "number") return part;
  const { variables, coefficients } = part;
  let sum = part.constant;
  for (let term = 0; term < variables.length; term++) sum += coefficients[term] * point[variables[term]];
  return sum;
}

function rankOf(value: number, parts: Part[], point: ArrayLike<number>): number {
  let [low, high] = [0, parts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    const key = partAt(parts[middle], point);
    if (Number.isNaN(key)) return NaN;
    if (value >= key - LAST_DIGIT * Math.abs(key)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A lookup passes over errors, and a plain test does not. */
function matchOf(value: number, parts: Part[], point: ArrayLike<number>): number {
  for (let place = 1; place < parts.length; place++) {
    const gap = Math.abs(partAt(parts[place], point) - value);
    if (gap <= LAST_DIGIT * Math.abs(value)) return place;
    if (parts.length === 2) return 0 * gap;
  }
  return 0;
}

function calculated({ kind, parts }: Operation, first: number, point: ArrayLike<number>): number {
  switch (kind) {
    case "same":
    case "max":
    case "min":
      for (let place = 1; place < parts.length; place++)
        first = (kind === "max" ? Math.max : Math.min)(first, partAt(parts[place], point));
      return first;
    case "times":
      return first * partAt(parts[1], point);
    case "over":
      return first / partAt(parts[1], point);
    case "power": {
      const exponent = partAt(parts[1], point);
      return first === 0 && exponent === 0 ? NaN : first ** exponent;
    }
    case "floor":
      return Math.floor(first + Math.min(0.01, LAST_DIGIT * Math.abs(first)));
    case "rank":
      return rankOf(first, parts, point);
    case "match":
      return matchOf(first, parts, point);
    case "pick":
      return partAt(parts[Math.round(first) + 1] ?? NaN, point);
    case "nth": {
      const sorted = Float64Array.from(parts.slice(1), (part) => partAt(part, point)).sort();
      return sorted[first] + 0 * sorted[sorted.length - 1];
    }
    case "fails":
      return 0;
    default:
      return CURVES[kind](first);
  }
}

export function resultOf(operation: Operation, point: ArrayLike<number>): number {
  const first = partAt(operation.parts[0], point);
  if (Number.isNaN(first)) return operation.kind === "fails" ? 1 : NaN;
  const result = calculated(operation, first, point);
  return Number.isFinite(result) ? result : NaN;
}

/** The point that has these amounts in its changing cells. */
export function pointOf(model: SheetModel, amounts: ArrayLike<number>): number[] {
  const point = Array.from({ length: cellsIn(model) }, (_, cell) => amounts[cell]);
  for (const operation of model.operations) point.push(resultOf(operation, point));
  return point;
}
