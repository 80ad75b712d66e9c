import { hasOwnBounds, type Flow, type Optimum, planOf } from "../../problem";
import { type Bargain, bargainsOf, type Marginal, marginalsOf } from "./marginals";
import { type PriceRange, priceRanger } from "./ranges";
import { ResidualGraph } from "./residual";
import { otherOptima } from "./ties";

/** Places × routes, which is the work of finding every range. It allows a table of 300 × 300. */
const MOST_WORK = 54_000_000;
const MOST_ALTERNATIVES = 5;

export interface Sensitivity<Ranges = PriceRange[], Alternative = Optimum> {
  /** Whether this is the only optimal plan. */
  unique: boolean;
  /** A few other optimal plans. */
  alternatives: Alternative[];
  /** For each route; for a closed one, the prices at which opening it would change nothing. Absent past the limit. */
  priceRanges?: Ranges;
  /** By place. Where only some places have bounds of their own, "one more unit" has no single meaning, and these are empty. */
  supply: Marginal[];
  demand: Marginal[];
  /** Where shipping more would cost less. Absent past the limit. */
  bargains?: Bargain[];
}

/** The answers to a planner's next questions. */
export function sensitivityOf(flow: Flow, optimum: Optimum): Sensitivity {
  const alternatives = alternativesTo(flow, optimum);
  const priceRanges = isSmall(flow) ? priceRangesOf(flow, optimum, [...flow.costs.keys()]) : undefined;
  return { unique: alternatives.length === 0, alternatives, priceRanges, ...marginalValuesOf(flow, optimum) };
}

export function alternativesTo(flow: Flow, optimum: Optimum): Optimum[] {
  return otherOptima(flow, optimum, MOST_ALTERNATIVES).map((shipments) => ({
    ...optimum,
    ...planOf(flow, shipments),
    total: optimum.total,
  }));
}

export function marginalValuesOf(flow: Flow, optimum: Optimum): Pick<Sensitivity, "supply" | "demand" | "bargains"> {
  const small = isSmall(flow);
  const isBounded = flow.places.some(hasOwnBounds);
  const none = small ? [] : undefined;
  if (isBounded && !flow.places.every(hasOwnBounds)) return { supply: [], demand: [], bargains: none };
  const residual = new ResidualGraph(flow, optimum);
  const arcs = residual.arcs();
  const bargains = small && flow.sense === "min" && !isBounded ? bargainsOf(residual, arcs) : none;
  return { ...marginalsOf(residual, arcs, small), bargains };
}

/** The price ranges of a few routes, in a flow of any size. */
export function priceRangesOf(flow: Flow, optimum: Optimum, routes: number[]): PriceRange[] {
  return routes.map(priceRanger(new ResidualGraph(flow, optimum)));
}

export function isSmall({ places, costs }: Flow): boolean {
  return places.length * costs.length <= MOST_WORK;
}
