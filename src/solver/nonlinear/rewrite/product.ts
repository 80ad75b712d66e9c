// A product with a yes-or-no cell. One with any other whole number is a sum of such, one for each of its binary digits.
import type { Part } from "../../../problem";
import { isBounded } from "../ranges";
import { asSum, minus, only, weighted } from "../sums";
import { NoRewriting, type Rewriter, type Rewriting } from "./rewriter";

/** With more values than this, the highest digit would be a big M. */
const MOST_VALUES = 2 ** 20;

/** `amount` where `isOn` is 1, and 0 where it is 0. */
export function switched(rewriter: Rewriter, isOn: Part, amount: Part): Part {
  if (typeof amount === "number") return weighted([isOn], [amount]);
  const { least, most } = rewriter.boundedRangeOf(amount);
  const result = rewriter.add(Math.min(least, 0), Math.max(most, 0));
  for (const [part, share] of [
    [result, isOn],
    [minus(amount, result), minus(1, isOn)],
  ]) {
    rewriter.keepBelow(weighted([share], [least]), part);
    rewriter.keepBelow(part, weighted([share], [most]));
  }
  return result;
}

/** How many switches it takes to write a part as a sum of them. */
function digitsIn(rewriter: Rewriter, part: Part): number {
  const { variables } = asSum(part);
  const isSwitch = (variable: number): boolean => {
    const { least, most, step } = rewriter.ranges[variable];
    return least >= 0 && most <= 1 && step >= 1;
  };
  if (variables.every(isSwitch)) return 0;
  const range = rewriter.rangeOf(part);
  const values = (range.most - range.least) / range.step + 1;
  return isBounded(range) && values <= MOST_VALUES ? Math.max(1, Math.ceil(Math.log2(values))) : Infinity;
}

export function multiplied(rewriter: Rewriter, parts: Part[]): Part {
  const [one, other] = parts.map((part) => digitsIn(rewriter, part));
  const isFirst = one === other ? asSum(parts[0]).variables.length <= asSum(parts[1]).variables.length : one < other;
  const [whole, amount] = isFirst ? parts : [parts[1], parts[0]];
  const digits = Math.min(one, other);
  if (digits === Infinity) throw new NoRewriting();
  let sum = asSum(whole);
  if (digits > 0) {
    const { least, step } = rewriter.rangeOf(whole);
    const switches = Array.from({ length: digits }, () => rewriter.addSwitch());
    sum = weighted([least, ...switches], [1, ...switches.map((_, digit) => (step < Infinity ? step : 1) * 2 ** digit)]);
    rewriter.equate(sum, whole);
  }
  const products = sum.variables.map((variable) => switched(rewriter, only(variable), amount));
  return weighted([amount, ...products], [sum.constant, ...sum.coefficients]);
}

/** A quotient is what gives the dividend when it is multiplied. */
export const divided: Rewriting = (rewriter, [dividend, divisor], { least, most }) => {
  const range = rewriter.rangeOf(divisor);
  if (range.least <= 0 && range.most >= 0) throw new NoRewriting();
  const quotient = rewriter.add(least, most);
  rewriter.equate(multiplied(rewriter, [divisor, quotient]), dividend);
  return quotient;
};
