// A planner's next questions: worked out on a flow, and told of the network's own routes and places.
import type { Carriage, Plan, Scope } from "../../network";
import { isUnlimited, sumOf, withoutCrumbs } from "../../problem";
import { alternativesTo, isSmall, marginalValuesOf, priceRangesOf } from "./flows";
import type { HeldFlow } from "./held";
import type { Bargain, Marginal, Slope } from "./marginals";
import type { PriceRange } from "./ranges";

export { priceRangesOf, type Sensitivity, sensitivityOf } from "./flows";
export { type HeldFlow, heldFlowOf } from "./held";
export type { Bargain, Marginal, Slope } from "./marginals";
export type { PriceRange } from "./ranges";

export interface Worth extends Marginal, Scope {
  place: number;
  kind: "supply" | "demand";
  amount: number;
}

/** A few other best plans. */
export function tiedPlansOf({ flow, optimum, planOf }: HeldFlow): Plan[] {
  return alternativesTo(flow, optimum).map(planOf);
}

/** Of these routes, or else of all unless there are too many. A route has one for each product and period. */
export function routeRangesOf(held: HeldFlow, routes?: number[]): (Carriage & PriceRange)[] | undefined {
  const { flow, optimum, penalty, carriageOf, extraOn } = held;
  if (!routes && !isSmall(flow)) return undefined;
  const wanted = routes && new Set(routes);
  const arcs: number[] = [];
  for (let arc = 0; arc < flow.costs.length; arc++) {
    const route = carriageOf(arc)?.route;
    if (route !== undefined && (wanted?.has(route) ?? true)) arcs.push(arc);
  }
  // No price is a reason to leave demand unmet.
  const priceOf = (cost: number, arc: number): number =>
    Math.abs(cost) >= penalty / 2 ? Math.sign(cost) * Infinity : sumOf([cost, -extraOn(arc)]);
  return priceRangesOf(flow, optimum, arcs)
    .map(({ low, high }, k) => ({
      ...(carriageOf(arcs[k]) as Carriage),
      low: priceOf(low, arcs[k]),
      high: priceOf(high, arcs[k]),
    }))
    .sort((a, b) => a.route - b.route || a.product - b.product || a.period - b.period);
}

/** A slope that has the penalty in it changes how much demand is unmet. */
function withoutPenalty(slope: Slope | null, { flow, penalty }: HeldFlow): Slope | null {
  const times = slope ? Math.round(slope.change / penalty) : 0;
  if (!slope || times === 0) return slope;
  const change = withoutCrumbs(sumOf([slope.change, -times * penalty]));
  return { ...slope, change, unmet: times > 0 === (flow.sense === "min") ? "more" : "less" };
}

export function worthsIn(held: HeldFlow): { worths: Worth[]; bargains: Bargain[] } {
  const { flow, optimum, placeOf } = held;
  const { bargains = [], ...values } = marginalValuesOf(flow, optimum);
  const worths = (["supply", "demand"] as const).flatMap((kind) =>
    values[kind].flatMap(({ more, less }, node): Worth[] => {
      const [amount, origin] = [flow.places[node][kind], placeOf(node)];
      if (amount === undefined || !origin || isUnlimited(flow.places[node])) return [];
      const { place, product, period } = origin;
      return [
        { place, product, period, kind, amount, more: withoutPenalty(more, held), less: withoutPenalty(less, held) },
      ];
    }),
  );
  return { worths: worths.sort((a, b) => a.place - b.place || (a.product ?? 0) - (b.product ?? 0)), bargains };
}
