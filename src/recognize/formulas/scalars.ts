// What one cell, or one place in an array, can hold, and what Excel makes of it where it needs a number, a text or a truth.
import type { Obstacle } from "../../notices";
import { asShown, type Cell, readPlainNumber } from "../../workbook";
import { constantOf, type Linear, numberIn, plain } from "./linear";
import { typedNumber } from "./typed";

/** Text, TRUE or FALSE, or a blank. It keeps its cell, so that a blank price can be told from a 0. */
export interface NonNumber {
  value: string | boolean | undefined;
  cell?: Cell;
}

/**
 * Why a formula could not be followed. As in Excel, it is a value until something has to use it. IFERROR takes "error"
 * for one of Excel's own, so wherever it is not certain what Excel would give, the obstacle is "unknown".
 */
export class Unfollowable extends Error {
  constructor(
    readonly obstacle: Obstacle,
    public cell?: Cell,
    /** The function or operation that is to blame. */
    public culprit?: string,
    /** Which of Excel's errors it is. */
    readonly code = "#VALUE!",
  ) {
    super(obstacle);
  }
}

export type Decided = Linear | NonNumber | Unfollowable;

/** What the plan makes one of several things that are not all numbers: TRUE or FALSE, a price or "", a name or #N/A. */
export interface Undecided {
  /** The place of the case that holds, from 0. */
  index: Linear;
  cases: Decided[];
  /** The number that `read` makes of whichever case holds. */
  number(read: (scalar: Decided) => Linear): Linear;
}

export type Scalar = Decided | Undecided;

/** What a scalar comes to when the plan has no say in it. */
export type Settled = number | NonNumber["value"];

export const NOT_AVAILABLE = "#N/A";

export function excelError(code?: string, cell?: Cell): Unfollowable {
  return new Unfollowable("error", cell, undefined, code);
}

/** What `work` gives, or the reason why it could not. Too much work ends the whole formula. */
export function caught<T>(work: () => T): T | Unfollowable {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unfollowable && error.obstacle !== "tooLong") return error;
    throw error;
  }
}

export function isError(scalar: Scalar): scalar is Unfollowable & { obstacle: "error" } {
  return scalar instanceof Unfollowable && scalar.obstacle === "error";
}

export function isNonNumber(scalar: Scalar): scalar is NonNumber {
  return "value" in scalar;
}

export function isNumber(scalar: Scalar): scalar is Linear {
  return "terms" in scalar;
}

export function isUndecided(scalar: Scalar): scalar is Undecided {
  return "cases" in scalar;
}

export function isBlank(scalar: Scalar): boolean {
  return isNonNumber(scalar) && scalar.value === undefined;
}

export function dependsOnPlan(scalar: Scalar): boolean {
  return isNumber(scalar) ? scalar.terms.size > 0 : isUndecided(scalar);
}

export function numberOf(value: number): Linear {
  if (!Number.isFinite(value)) throw excelError();
  return constantOf(plain(value));
}

/** A number that a function has made of others. It remembers their cells, but has no formula of its own. */
export function derived(value: number, from: Scalar[]): Linear {
  const cells = from.slice(0, 8).flatMap((scalar) => ("terms" in scalar ? scalar.constant.cells : []));
  return cells.length > 0 && Number.isFinite(value) ? constantOf({ value, cells }) : numberOf(value);
}

/** What is no number, counted as one. Whoever uses the result looks at its cells. */
export function countedAs(value: number, { cell }: NonNumber): Linear {
  if (!cell) return numberOf(value);
  const known = numberIn(cell, value);
  return constantOf({ ...known, formula: value === 0 ? `N(${known.formula})` : known.formula });
}

/** As Excel calculates: a blank is 0, TRUE is 1, and text is read as if it were typed. */
export function asNumber(scalar: Scalar): Linear {
  if (scalar instanceof Unfollowable) throw scalar;
  if (isUndecided(scalar)) return scalar.number(asNumber);
  if (isNumber(scalar)) return scalar;
  const { value, cell } = scalar;
  if (typeof value === "boolean") return numberOf(Number(value));
  const number = value === undefined ? 0 : typedNumber(value, cell !== undefined);
  if (number === undefined) throw excelError();
  if (Number.isNaN(number)) throw new Unfollowable("unknown", undefined, `"${value}"`);
  return countedAs(number, scalar);
}

/** More leniently: text counts as the number that it was meant to be, and else as 0. */
export function linearOf(scalar: Scalar): Linear {
  return isNonNumber(scalar) && typeof scalar.value === "string"
    ? countedAs(readPlainNumber(scalar.value)?.values["."] ?? 0, scalar)
    : asNumber(scalar);
}

/** One number, where each case is a number or an error. Any other scalar stays as it is. */
export function merged(scalar: Scalar): Scalar {
  return isUndecided(scalar) && !scalar.cases.some(isNonNumber) ? asNumber(scalar) : scalar;
}

/** The scalar's own value, which may only be asked for when the plan has no say in it. */
export function settled(scalar: Scalar): Settled {
  if (scalar instanceof Unfollowable) throw scalar;
  if (isUndecided(scalar) || dependsOnPlan(scalar)) throw new Unfollowable("nonlinear");
  return isNonNumber(scalar) ? scalar.value : asShown(scalar.constant.value);
}

export function settledNumber(scalar: Scalar): number {
  return settled(asNumber(scalar)) as number;
}

export function settledText(scalar: Scalar): string {
  const value = settled(scalar) ?? "";
  return typeof value === "string" ? value : String(value).toUpperCase();
}

export function settledTruth(scalar: Scalar): boolean {
  const value = settled(scalar);
  if (typeof value !== "string") return Boolean(value);
  if (!/^(true|false)$/i.test(value)) throw excelError();
  return value.length === "true".length;
}
