// Rounding down: the whole number that is less than 1 below an amount.
import { commonStep } from "../ranges";
import { weighted } from "../sums";
import type { Rewriting } from "./rewriter";

export const floored: Rewriting = (rewriter, [amount], { least, most }) => {
  const whole = rewriter.add(least, most, true);
  const gap = rewriter.gapIn({ least: 0, most: 1, step: commonStep([1, rewriter.rangeOf(amount).step]) });
  rewriter.keepBelow(whole, amount);
  rewriter.keepBelow(amount, weighted([whole, 1 - gap]));
  return whole;
};
