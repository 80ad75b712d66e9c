import { withoutCrumbs } from "../problem";
import { type Fact, type Figure, figureKey, figuresOf, keysOver, type Scope, scopeKey } from "./facts";
import type { Network } from "./network";
import type { Decisions } from "./plan";

/** Sums by place or route, for each product and period and for all of them. */
export class Tally {
  private readonly sums = new Map<number, number>();

  add(of: number, { product, period }: Required<Scope>, amount: number): void {
    for (const key of keysOver(of, product, period)) this.sums.set(key, (this.sums.get(key) ?? 0) + amount);
  }

  at(of: number, product?: number, period?: number): number {
    const sum = this.sums.get(figureKey(of, product, period)) ?? 0;
    return Number.isInteger(sum) ? sum : withoutCrumbs(sum);
  }
}

export function carriedBy({ shipments }: Pick<Decisions, "shipments">): Tally {
  const carried = new Tally();
  for (const one of shipments) carried.add(one.route, one, one.amount);
  return carried;
}

/** Each figure of a limit, once for each period that it holds in. */
export function* limitsIn(
  { count }: Network,
  fact: Fact | undefined,
  counts?: (value: number) => boolean,
): Iterable<Figure & { period: number }> {
  for (const figure of figuresOf(fact, counts)) {
    const { of, product, period } = figure;
    if (period !== undefined) yield { ...figure, period };
    else
      for (let one = 0; one < count.periods; one++)
        if (Number.isNaN(fact?.get(scopeKey(product, one))?.values[of] ?? NaN)) yield { ...figure, period: one };
  }
}
