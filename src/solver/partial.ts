import { sumOf } from "./decimal";
import type { Plan, Problem, Remainder } from "./problem";
import { type PricedRoute, type RouteOptimum, type RouteProblem, routesOfTable, solveRoutes } from "./routes";

export type PartialPlan<Shipments = Plan["shipments"]> = Omit<Plan, "shipments"> & {
  shipments: Shipments;
  shipped: number;
};

/** The best of the plans that ship as much as the routes allow. Undefined when the minimums alone allow none. */
export function partialPlan(problem: Problem): PartialPlan | undefined {
  const plan = partialRoutePlan(routesOfTable(problem));
  const m = problem.supply.length;
  return (
    plan && {
      ...plan,
      shipments: plan.shipments.map(({ from, to, amount }) => ({ from, to: to - m, amount })),
      short: plan.short.map(({ index, amount }) => ({ index: index - m, amount })),
    }
  );
}

/** The same for a route list. Every supply is drawn from one well, and every demand drains into one sink. */
export function partialRoutePlan({
  places,
  routes,
  sense,
  fixedCost,
}: RouteProblem): PartialPlan<RouteOptimum["shipments"]> | undefined {
  const [well, sink] = [places.length, places.length + 1];
  const taps = places.flatMap(({ supply, demand }, place): PricedRoute[] => [
    ...(supply ? [{ from: well, to: place, cost: 0, capacity: supply }] : []),
    ...(demand ? [{ from: place, to: sink, cost: 0, capacity: demand }] : []),
  ]);
  const hubs = places.map(() => ({}));
  const free = routes.map((route) => ({ ...route, cost: route.cost === null || route.cost === Infinity ? null : 0 }));
  const widest = solveRoutes({
    places: [...hubs, {}, {}],
    routes: [...free, ...taps, { from: sink, to: well, cost: 1 }],
    sense: "max",
  });
  if (widest.status !== "optimal") return undefined;
  const shipped = widest.total;
  const best = solveRoutes({
    places: [...hubs, { supply: shipped }, { demand: shipped }],
    routes: [...routes, ...taps],
    sense,
    fixedCost,
  });
  if (best.status !== "optimal") return undefined;
  const drawn = new Map(best.shipments.map(({ route, amount }) => [route - routes.length, amount]));
  const unused = (side: "from" | "to", end: number): Remainder[] =>
    taps.flatMap((tap, index) => {
      const amount = sumOf([tap.capacity ?? 0, -(drawn.get(index) ?? 0)]);
      return tap[side] === end && amount > 0 ? [{ index: side === "from" ? tap.to : tap.from, amount }] : [];
    });
  const shipments = best.shipments.filter(({ route }) => route < routes.length);
  return { total: best.total, shipped, shipments, kept: unused("from", well), short: unused("to", sink) };
}
