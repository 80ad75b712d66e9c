import {
  type Breach,
  carriageAt,
  check,
  costSign,
  figureAt,
  type Network,
  nodeAt,
  type Plan,
  priceAt,
  slotAmountsOf,
  unmetOf,
} from "../../network";
import { endsOf, gapOf, isOutside, noiseOf, sumOf, withoutCrumbs } from "../../problem";
import { type FoundModel, seeksBest } from "../../recognize";
import { type ModelBreach, recheck } from "../models/recheck";
import { differencesOf, exchangesIn, type Improvement } from "./exchanges";

export interface PricedPlan {
  total: number;
  /** By slot, or by changing cell. */
  amounts: number[];
}

export type Judgement = { theirs: PricedPlan } & (
  | { verdict: "infeasible"; breaches: (Breach | ModelBreach)[] }
  | { verdict: "optimal"; same: boolean }
  | { verdict: "worse"; gap: number; percent?: number; improvement?: Improvement }
);

/**
 * Holds a plan, by slot, against the limits and the best plan. `best` is absent when no plan can meet the limits, and
 * `leftOut` is what the plan ships on routes that do not exist. Nothing when it is as good as a plan that may not be best.
 */
export function judge(network: Network, typed: number[], best: Plan | undefined, leftOut = 0): Judgement | undefined {
  const checked = check(network, typed);
  const { amounts, total, breaches, noise } = checked;
  const theirs = { amounts, total };
  const gap = best ? gapOf(checked, best.total) : 0;
  const isCheaper = best && gap > 0 && costSign(network) * (total - best.total) < 0;
  // Delivering less than could be, at no price for that, breaks a limit.
  const fallsShort = best && isOutside(unmetOf(checked), 0, unmetOf(best), noise * checked.short.length);
  if (!best || breaches.length > 0 || leftOut > 0 || (fallsShort && (isCheaper || !network.places.shortageCost)))
    return { verdict: "infeasible", theirs, breaches };
  const ours = { total: best.total, amounts: slotAmountsOf(network, best) };
  const same = amounts.every((amount, slot) => Math.abs(amount - ours.amounts[slot]) <= noise);
  if (same || gap === 0 || isCheaper)
    return best.status === "optimal" ? { verdict: "optimal", theirs, same } : undefined;
  return { ...worse(theirs, gap, ours), improvement: exchangesBetween(network, amounts, ours.amounts, 1, false)[0] };
}

/** Holds a plan against a model's own formulas. Nothing when it meets them, and there is no optimum to hold it against. */
export function judgeInModel(found: FoundModel, typed: number[], best: PricedPlan | undefined): Judgement | undefined {
  const { amounts, total, breaches, noise } = recheck(found, typed);
  const theirs = { amounts, total: total || 0 };
  if (breaches.length > 0) return { verdict: "infeasible", theirs, breaches };
  if (!best) return undefined;
  const own = noiseOf(found.problem, amounts);
  const same = amounts.every(
    (amount, variable) => !isOutside(amount, best.amounts[variable], best.amounts[variable], own[variable]),
  );
  const gap = withoutCrumbs((found.problem.sense === "max" ? -1 : 1) * sumOf([total, -best.total]));
  return same || !seeksBest(found) || gap <= noise + 1e-12 * Math.abs(total)
    ? { verdict: "optimal", theirs, same }
    : worse(theirs, gap, best);
}

function worse(theirs: PricedPlan, gap: number, best: PricedPlan): Judgement & { verdict: "worse" } {
  return { verdict: "worse", theirs, gap, percent: best.total === 0 ? undefined : (100 * gap) / Math.abs(best.total) };
}

/**
 * Each product in each period is a flow of its own, whose prices include the handling where a route starts. With
 * `keepsDelivered`, stock trades only with stock and shortage with shortage.
 */
export function exchangesBetween(
  network: Network,
  theirs: number[],
  ours: number[],
  count: number,
  keepsDelivered = true,
): Improvement[] {
  const asking = new Set<number>();
  const differences = differencesOf(theirs, ours, (slot) => {
    const carriage = carriageAt(network, slot);
    const { product, period } = carriage;
    const ends = endsOf(network, carriage.route);
    const [from, to] = [ends.from, ends.to].map((place) => {
      const node = nodeAt(network, place, product, period);
      if (keepsDelivered && figureAt(network.places.demand, place, product, period)) asking.add(node);
      return node;
    });
    const price = priceAt(network, carriage);
    const handling = figureAt(network.places.unitCost, ends.from, product, period) ?? 0;
    return { from, to, price: price < Infinity ? sumOf([price, costSign(network) * handling]) : price };
  });
  return exchangesIn(differences, { count, good: -costSign(network), slackOf: (node) => (asking.has(node) ? -2 : -1) });
}
