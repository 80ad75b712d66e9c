import type { PricedRoute, RouteProblem } from "../src";
import type { Instance } from "./families";
import { amountsTotalling, type Random } from "./random";

export const VARIANTS: Record<string, (problem: Instance, random: Random) => Instance> = {
  "10% surplus": (problem) => ({ ...problem, supply: problem.supply.map((amount) => Math.ceil(1.1 * amount)) }),
  "10% shortage": (problem) => ({ ...problem, demand: problem.demand.map((amount) => Math.ceil(1.1 * amount)) }),
  "30% closed": (problem, random) => ({
    ...problem,
    costs: problem.costs.map((cost) => (random.real() < 0.3 ? Infinity : cost)),
  }),
  // Each route may carry between half and one and a half times the most that it could without a limit.
  capacities: ({ supply, demand, costs }, random) => {
    const most = (cell: number): number =>
      Math.min(supply[Math.floor(cell / demand.length)], demand[cell % demand.length]);
    return { supply, demand, costs, capacities: costs.map((_, cell) => Math.ceil(most(cell) * (0.5 + random.real()))) };
  },
};

/** Random routes at prices of 1 to 1000, and a staircase of dearer ones that makes sure there is a plan. */
export function routeList([sources, hubs, destinations]: number[], count: number, random: Random): RouteProblem {
  const demand = Array.from({ length: destinations }, () => random.whole(1000));
  const supply = amountsTotalling(
    demand.reduce((a, b) => a + b),
    sources,
    random,
  );
  const places = [
    ...supply.map((amount) => ({ supply: amount })),
    ...Array.from({ length: hubs }, () => ({})),
    ...demand.map((amount) => ({ demand: amount })),
  ];
  const routes: PricedRoute[] = [];
  for (let from = 0, to = 0, ahead = supply[0] - demand[0]; from < sources && to < destinations;) {
    routes.push({ from, to: sources + hubs + to, cost: 2000 });
    ahead += ahead < 0 ? supply[++from] : -demand[++to];
  }
  while (routes.length < count) {
    const [from, to] = [random.whole(sources + hubs) - 1, sources + random.whole(hubs + destinations) - 1];
    if (from !== to) routes.push({ from, to, cost: random.whole(1000) });
  }
  return { places, routes };
}
