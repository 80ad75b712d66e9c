// All that is called from outside. In WebAssembly an array or an object is passed as its address.
import { Basis, basisFrom } from "./basis";
import { Columns, Input } from "./input";
import { Doubles, Int, skipUsual } from "./platform";
import { Search, searchOf } from "./search";

/** Adding this and taking it away again rounds a double to a whole number, faster than Math.round. */
const ROUNDER: number = 6755399441055744.0;

/** The next value but Infinity that is the largest so far, or that `factor` does not make whole. A factor of 0 skips the latter. */
export function nextOutlier(values: Doubles, index: Int, largest: number, factor: number): Int {
  for (; index < values.length; index++) {
    index = skipUsual(values, index, largest, factor);
    if (index === values.length) break;
    const value = values[index];
    const fits =
      Math.abs(value) <= largest && (factor === 0 || (value * factor + ROUNDER - ROUNDER) / factor === value);
    if (!fits && value !== Infinity) break;
  }
  return index;
}

export function begin(
  columns: Columns,
  sources: Int,
  priceFactor: number,
  priceCeiling: number,
  amountFactor: number,
  amountCeiling: number,
  earlier: Basis | null,
): Search {
  return searchOf(new Input(columns, sources, priceFactor, priceCeiling, amountFactor, amountCeiling), earlier);
}

export function round(search: Search): boolean {
  return search.round();
}

export function isBounded(search: Search): boolean {
  return search.isBounded;
}

export function isComplete(search: Search): boolean {
  return search.simplex.isComplete();
}

export function basisOf(search: Search): Basis {
  return basisFrom(search.input, search.simplex, search.candidates);
}
