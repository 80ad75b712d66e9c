import type { Cell } from "../../../workbook";
import type { ExpressionGraph } from "../expressionGraph";
import type { Linear } from "../linear";
import { firstOf, LEFT_OUT, type Operand, type Surroundings } from "../operands";
import { asNumber, type Scalar, settledNumber } from "../scalars";

/**
 * How a function takes an argument.
 * - "value": one value. Given many, the function is worked out for each.
 * - "single": one value. Many are not followed.
 * - "branch": whatever is given, to be handed on if it is chosen. Where there are many choices, a cell for each.
 * - "range": a range or an array, as a whole.
 * - "array": the same, and worked out as an array even in a formula that is no array formula.
 * - "list": the same as a range, or several ranges at once. The function itself deals with errors.
 */
export type Passing = "value" | "single" | "branch" | "range" | "array" | "list";

export type Apply = (operands: Operand[], surroundings: Surroundings, home: Cell) => Operand | Scalar;

export interface SheetFunction {
  /** Nothing where it takes no such argument. */
  passingAt(place: number): Passing | undefined;
  fewest: number;
  apply: Apply;
}

/** Reads a signature such as "range value range?". The words that end in … may be repeated, in their order. */
export function parametersOf(signature: string): { fewest: number; kindAt(place: number): string | undefined } {
  const words = signature.match(/\S+/g) ?? [];
  const repeated = words.filter((word) => word.endsWith("…"));
  return {
    fewest: words.filter((word) => !word.includes("?")).length,
    kindAt: (place) => (words[place] ?? repeated[(place - words.length) % repeated.length])?.replace(/\W+$/, ""),
  };
}

export function taking(signature: string, apply: Apply): SheetFunction {
  const { fewest, kindAt } = parametersOf(signature);
  return { fewest, passingAt: (place) => kindAt(place) as Passing | undefined, apply };
}

/** A function of single values alone. */
export function ofValues(signature: string, calculate: (...scalars: Scalar[]) => Scalar): SheetFunction {
  return taking(signature, (operands) => calculate(...operands.map(firstOf)));
}

/** A function of single numbers, which the plan may have a say in. */
export function ofNumbers(
  signature: string,
  calculate: (graph: ExpressionGraph, ...numbers: Linear[]) => Scalar,
): SheetFunction {
  return taking(signature, (operands, { graph }) => calculate(graph, ...operands.map(firstOf).map(asNumber)));
}

export function isGiven(operand: Operand | undefined): operand is Operand {
  return operand !== undefined && (operand.area !== undefined || firstOf(operand) !== LEFT_OUT);
}

export function wholeIn(operand: Operand | undefined, otherwise = 0): number {
  return isGiven(operand) ? Math.trunc(settledNumber(firstOf(operand))) : otherwise;
}
