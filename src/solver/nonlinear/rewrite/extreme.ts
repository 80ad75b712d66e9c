// MAX, MIN and ABS. The result lies beyond each part. Where something gains by pushing it further, a switch ties it to one.
import type { Part, Sum } from "../../../problem";
import { hullOf } from "../ranges";
import { minus, weighted } from "../sums";
import type { Rewriter } from "./rewriter";

export function holdExtreme(rewriter: Rewriter, result: Sum, parts: Part[], sign: number, isHeld: boolean): void {
  const beyond = parts.map((part) => weighted([result, part], [sign, -sign]));
  for (const gap of beyond) rewriter.keepBelow(0, gap);
  if (isHeld) return;
  const ranges = parts.map((part) => rewriter.boundedRangeOf(weighted([part], [sign])));
  const furthest = hullOf(ranges).most;
  rewriter.addChoice(parts.length).forEach((isChosen, place) => {
    const widest = furthest - ranges[place].least;
    rewriter.keepBelow(beyond[place], weighted([minus(1, isChosen)], [widest]));
  });
}
