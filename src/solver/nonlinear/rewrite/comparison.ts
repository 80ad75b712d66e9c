// Comparisons, and the lookups that are made of them. Each is a switch, which is on just when an amount reaches another.
import type { Part } from "../../../problem";
import { minus, weighted } from "../sums";
import { NoRewriting, type Rewriter, type Rewriting } from "./rewriter";

function reaches(rewriter: Rewriter, value: Part, key: Part): Part {
  const excess = minus(value, key);
  const { least, most } = rewriter.rangeOf(excess);
  if (least >= 0) return 1;
  if (most < -1e-9 * (1 + Math.abs(rewriter.rangeOf(key).least))) return 0;
  const gap = rewriter.gapIn(rewriter.boundedRangeOf(excess));
  const isOn = rewriter.addSwitch();
  const isOff = minus(1, isOn);
  rewriter.keepBelow(weighted([isOff], [least]), excess);
  rewriter.keepBelow(excess, weighted([isOn, isOff], [most, -gap]));
  return isOn;
}

export const ranked: Rewriting = (rewriter, [value, ...keys]) => {
  const switches = keys.map((key) => reaches(rewriter, value, key));
  switches.slice(1).forEach((later, place) => rewriter.keepBelow(later, switches[place]));
  return weighted(switches);
};

/** Of equal keys the first counts, so several must all be fixed. */
export const matched: Rewriting = (rewriter, [value, ...keys]) => {
  if (keys.length > 1 && keys.some((key) => typeof key !== "number")) throw new NoRewriting();
  const equals = keys.map((key, place) => {
    if (keys.indexOf(key) < place) return 0;
    const isEqual = weighted([reaches(rewriter, value, key), reaches(rewriter, key, value), -1]);
    rewriter.keepBelow(0, isEqual);
    return isEqual;
  });
  rewriter.keepBelow(weighted(equals), 1);
  return weighted(
    equals,
    keys.map((_, place) => place + 1),
  );
};
