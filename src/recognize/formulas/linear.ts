import { type Cell, referenceTo } from "../../workbook";

/** A number that does not depend on the plan, and where it comes from. */
export interface SourcedNumber {
  value: number;
  /** How to work it out afresh; absent when that would be too long. */
  formula?: string;
  /** The first few cells that it is made of. */
  cells: Cell[];
  /** Present when it is nothing but this cell's content. */
  cell?: Cell;
  /** Present when it is the sum of a large number and a small one, which a big M would swallow. */
  parts?: [large: number, small: number];
}

/** constant + Σ coefficient × variable. The variables are the plan cells, and then the results of the graph's operations. */
export interface Linear {
  constant: SourcedNumber;
  terms: Map<number, SourcedNumber>;
}

const MOST_CELLS = 8;
const LONGEST_FORMULA = 1000;
/** A number that is so many times another takes too many of its digits. */
const DWARFING = 1e6;

export function plain(value: number): SourcedNumber {
  return { value, formula: value < 0 ? `(${value})` : String(value), cells: [] };
}

export const ZERO = plain(0);
export const ONE = plain(1);
const MINUS_ONE = plain(-1);

export function numberIn(cell: Cell, value: number): SourcedNumber {
  return { value, formula: referenceTo(cell), cells: [cell], cell };
}

function is(known: SourcedNumber, value: number): boolean {
  return known.value === value && known.cells.length === 0;
}

function partsOf(a: SourcedNumber, operator: string, b: SourcedNumber): SourcedNumber["parts"] {
  if (operator === "/") return a.parts && [a.parts[0] / b.value, a.parts[1] / b.value];
  if (operator === "*")
    return a.parts ? [a.parts[0] * b.value, a.parts[1] * b.value] : b.parts && partsOf(b, operator, a);
  const [one, other] = [a.parts?.[0] ?? a.value, b.parts?.[0] ?? b.value];
  const small = (a.parts?.[1] ?? 0) + (b.parts?.[1] ?? 0);
  if (other !== 0 && Math.abs(one) > DWARFING * Math.abs(other)) return [one, small + other];
  if (one !== 0 && Math.abs(other) > DWARFING * Math.abs(one)) return [other, small + one];
  return small === 0 ? undefined : [one + other, small];
}

function combine(a: SourcedNumber, operator: string, b: SourcedNumber, value: number): SourcedNumber {
  const cells = [...a.cells, ...b.cells].slice(0, MOST_CELLS);
  const parts = partsOf(a, operator, b);
  if (cells.length === 0) return parts ? { ...plain(value), parts } : plain(value);
  const short = a.formula && b.formula && a.formula.length + b.formula.length < LONGEST_FORMULA;
  return {
    value,
    cells,
    formula: short ? `(${a.formula}${operator}${b.formula})` : undefined,
    ...(parts && { parts }),
  };
}

function plus(a: SourcedNumber, b: SourcedNumber): SourcedNumber {
  return is(a, 0) ? b : is(b, 0) ? a : combine(a, "+", b, a.value + b.value);
}

export function times(a: SourcedNumber, b: SourcedNumber): SourcedNumber {
  if (is(a, 0) || is(b, 0)) return ZERO;
  return is(a, 1) ? b : is(b, 1) ? a : combine(a, "*", b, a.value * b.value);
}

export function over(a: SourcedNumber, b: SourcedNumber): SourcedNumber {
  return is(a, 0) || is(b, 1) ? a : combine(a, "/", b, a.value / b.value);
}

/** Two negations cancel, so that a limit moved across an equation and back is its own cell again. */
const negations = new WeakMap<SourcedNumber, SourcedNumber>();

export function negated(known: SourcedNumber): SourcedNumber {
  const result = negations.get(known) ?? times(MINUS_ONE, known);
  if (known.cells.length > 0) negations.set(result, known);
  return result;
}

export function constantOf(constant: SourcedNumber): Linear {
  return { constant, terms: new Map() };
}

export function variableOf(variable: number): Linear {
  return { constant: ZERO, terms: new Map([[variable, ONE]]) };
}

export function sumOfParts(parts: Linear[]): Linear {
  const sum = constantOf(ZERO);
  for (const { constant, terms } of parts) {
    sum.constant = plus(sum.constant, constant);
    for (const [variable, coefficient] of terms)
      sum.terms.set(variable, plus(sum.terms.get(variable) ?? ZERO, coefficient));
  }
  return sum;
}

export function mapParts({ constant, terms }: Linear, change: (part: SourcedNumber) => SourcedNumber): Linear {
  return { constant: change(constant), terms: new Map([...terms].map(([variable, part]) => [variable, change(part)])) };
}

export function opposite(number: Linear): Linear {
  return mapParts(number, negated);
}

export function difference(a: Linear, b: Linear): Linear {
  return sumOfParts([a, opposite(b)]);
}

export function isSame(a: Linear, b: Linear): boolean {
  return (
    a.constant.value === b.constant.value &&
    a.terms.size === b.terms.size &&
    [...a.terms].every(([variable, { value }]) => b.terms.get(variable)?.value === value)
  );
}
