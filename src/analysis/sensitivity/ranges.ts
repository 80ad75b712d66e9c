import { endsOf } from "../../problem";
import type { ResidualGraph } from "./residual";

/** The prices, ends included, at which the plan stays optimal. An open end is infinite. */
export interface PriceRange {
  low: number;
  high: number;
}

/**
 * A route can be used more for as long as that, with the cheapest way back, does not pay; and likewise less. The
 * cheapest ways are found among all arcs, so the range belongs to the plan and not to one of its bases.
 */
export function priceRanger(residual: ResidualGraph): (route: number) => PriceRange {
  const arcs = residual.arcs();
  const { costs, capacities, minimums } = residual.flow;
  const known = new Map<number, Float64Array>();
  const distancesFrom = (node: number): Float64Array =>
    known.get(node) ?? (known.set(node, arcs.distancesFrom(node)).get(node) as Float64Array);
  return (route) => {
    const { from: tail, to: head } = endsOf(residual.flow, route);
    const amount = residual.amounts.get(route) ?? 0;
    const canRise = amount < (capacities?.[route] ?? Infinity);
    const canFall = amount > (minimums?.[route] ?? 0);
    // Only a route that can move both ways could be its own way back.
    const way = (possible: boolean, from: number, goal: number): number => {
      const both = canRise && canFall && costs[route] < Infinity;
      const distance = !possible
        ? Infinity
        : (both ? arcs.distancesFrom(from, { route, goal }) : distancesFrom(from))[goal];
      return residual.priceOfPath(from, goal, distance);
    };
    const ends = [-way(canRise, head, tail) || 0, way(canFall, tail, head)];
    return { low: Math.min(...ends), high: Math.max(...ends) };
  };
}
