import { hasOwnBounds, type Network, type Optimum, planOf } from "../../problem";
import { type Bargain, bargainsOf, type Marginal, marginalsOf } from "./marginals";
import { type PriceRange, priceRanger } from "./ranges";
import { ResidualGraph } from "./residual";
import { otherOptima } from "./ties";

export type { Bargain, Marginal, Slope } from "./marginals";
export type { PriceRange } from "./ranges";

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
export function sensitivityOf(network: Network, optimum: Optimum): Sensitivity {
  const alternatives = alternativesTo(network, optimum);
  const priceRanges = allPriceRangesOf(network, optimum);
  return { unique: alternatives.length === 0, alternatives, priceRanges, ...marginalValuesOf(network, optimum) };
}

export function alternativesTo(network: Network, optimum: Optimum): Optimum[] {
  return otherOptima(network, optimum, MOST_ALTERNATIVES).map((shipments) => ({
    ...optimum,
    ...planOf(network, shipments),
    total: optimum.total,
  }));
}

export function marginalValuesOf(
  network: Network,
  optimum: Optimum,
): Pick<Sensitivity, "supply" | "demand" | "bargains"> {
  const small = isSmall(network);
  const isBounded = network.places.some(hasOwnBounds);
  const none = small ? [] : undefined;
  if (isBounded && !network.places.every(hasOwnBounds)) return { supply: [], demand: [], bargains: none };
  const residual = new ResidualGraph(network, optimum);
  const arcs = residual.arcs();
  const bargains = small && network.sense === "min" && !isBounded ? bargainsOf(residual, arcs) : none;
  return { ...marginalsOf(residual, arcs, small), bargains };
}

/** The price ranges of a few routes, in a network of any size. */
export function priceRangesOf(network: Network, optimum: Optimum, routes: number[]): PriceRange[] {
  return routes.map(priceRanger(new ResidualGraph(network, optimum)));
}

/** Undefined past the limit. */
export function allPriceRangesOf(network: Network, optimum: Optimum): PriceRange[] | undefined {
  return isSmall(network) ? priceRangesOf(network, optimum, [...network.costs.keys()]) : undefined;
}

function isSmall({ places, costs }: Network): boolean {
  return places.length * costs.length <= MOST_WORK;
}
