import {
  endsOf,
  type Flow,
  type Place,
  type FlowPlan,
  type PricedRoute,
  type Remainder,
  routeColumnsOf,
  sumOf,
} from "../problem";
import { solveFlow } from "./flow";

export interface PartialPlan extends FlowPlan {
  shipped: number;
}

/**
 * The best of the plans that ship as much as the routes allow. Undefined when the minimums alone allow none. Every
 * supply is drawn from one well, and every demand drains into one sink.
 */
export function partialPlanOf(flow: Flow): PartialPlan | undefined {
  const { places, costs, capacities, minimums, sense, fixedCost } = flow;
  const well = places.length;
  const sink = well + 1;
  // A closed route counts only if it has a minimum, which no plan can then carry.
  const open = [...costs.keys()].filter((route) => costs[route] < Infinity || minimums?.[route]);
  const routesAt = (priceOf: (route: number) => number): PricedRoute[] =>
    open.map((route) => {
      const { from, to } = endsOf(flow, route);
      return { from, to, cost: priceOf(route), capacity: capacities?.[route], minimum: minimums?.[route] };
    });
  const taps = places.flatMap(({ supply, demand }, place): PricedRoute[] => [
    ...(supply ? [{ from: well, to: place, cost: 0, capacity: supply }] : []),
    ...(demand ? [{ from: place, to: sink, cost: 0, capacity: demand }] : []),
  ]);
  const hubs = places.map((): Place => ({}));
  const free = routesAt((route) => (costs[route] < Infinity ? 0 : Infinity));
  const widest = solveFlow({
    places: [...hubs, {}, {}],
    ...routeColumnsOf([...free, ...taps, { from: sink, to: well, cost: 1 }]),
    sense: "max",
  });
  if (widest.status !== "optimal") return undefined;
  const shipped = widest.total;
  const best = solveFlow({
    places: [...hubs, { supply: shipped }, { demand: shipped }],
    ...routeColumnsOf([...routesAt((route) => costs[route]), ...taps]),
    sense,
    fixedCost,
  });
  if (best.status !== "optimal") return undefined;
  const drawn = new Map(best.shipments.map(({ route, amount }) => [route - open.length, amount]));
  const unused = (side: "from" | "to", end: number): Remainder[] =>
    taps.flatMap((tap, index) => {
      const amount = sumOf([tap.capacity ?? 0, -(drawn.get(index) ?? 0)]);
      return tap[side] === end && amount > 0 ? [{ index: side === "from" ? tap.to : tap.from, amount }] : [];
    });
  const shipments = best.shipments
    .filter(({ route }) => route < open.length)
    .map((load) => ({ ...load, route: open[load.route] }));
  return { total: best.total, shipped, shipments, kept: unused("from", well), short: unused("to", sink) };
}
