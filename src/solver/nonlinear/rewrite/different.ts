// AllDifferent: each value is taken by just one cell of the group.
import { weighted } from "../sums";
import type { Rewriter } from "./rewriter";

export function keepDifferent(rewriter: Rewriter, group: number[]): void {
  const indicators = group.map((cell) => rewriter.indicatorsOf(cell));
  group.forEach((_, value) => rewriter.equate(weighted(indicators.map((own) => own[value] ?? 0)), 1));
}
