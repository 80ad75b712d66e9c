import { sumOf } from "../decimal";
import type { Optimum, Plan, Problem, Remainder, Solution } from "../problem";
import { type Place, routeNetworkOf, type RouteOptimum, type RouteProblem, type RouteSolution } from "../routes";
import { networkOf } from "../table";
import { type Allocation, Standing } from "./standing";

/** How a table or a route list maps to its network. */
export interface Subject<Best> {
  standing: Standing;
  allocation: Allocation;
  /** The network's number, tail and head of a route. */
  locate(route: number): [number, number, number];
  optimumOf(allocation: Allocation): Best;
}

function optimal<Best extends Plan>(
  solution: (Best & { status: "optimal" }) | { status: "infeasible" | "unbounded" },
): Best {
  if (solution.status !== "optimal") throw new RangeError("Only an optimal solution has a sensitivity.");
  return solution;
}

function remainders(unused: number[], sign: 1 | -1): Remainder[] {
  return unused.flatMap((rest, index) => (sign * rest > 0 ? [{ index, amount: sign * rest }] : []));
}

export function tableSubject(problem: Problem, solution: Solution): Subject<Optimum> {
  const optimum = optimal<Optimum>(solution);
  const [m, n] = [problem.supply.length, problem.demand.length];
  const places: Place[] = [
    ...Array.from(problem.supply, (supply) => ({ supply })),
    ...Array.from(problem.demand, (demand) => ({ demand })),
  ];
  const unused = places.map(() => 0);
  for (const { index, amount } of optimum.kept) unused[index] = amount;
  for (const { index, amount } of optimum.short) unused[m + index] = -amount;
  return {
    standing: new Standing(networkOf(problem), places, problem.sense),
    allocation: { amounts: new Map(optimum.shipments.map(({ from, to, amount }) => [from * n + to, amount])), unused },
    locate: (route) => [route, Math.floor(route / n), m + (route % n)],
    optimumOf: (other) => ({
      ...optimum,
      shipments: [...other.amounts]
        .sort(([a], [b]) => a - b)
        .map(([route, amount]) => ({ from: Math.floor(route / n), to: route % n, amount })),
      kept: remainders(other.unused.slice(0, m), 1),
      short: remainders(other.unused.slice(m), -1),
    }),
  };
}

export function listSubject(problem: RouteProblem, solution: RouteSolution): Subject<RouteOptimum> {
  const optimum = optimal<RouteOptimum>(solution);
  const { places, routes } = problem;
  const { network, order } = routeNetworkOf(problem);
  const numbers = new Int32Array(routes.length);
  order.forEach((index, route) => (numbers[index] = route));
  const parts = places.map(({ supply = 0, demand = 0 }) => [supply, -demand]);
  for (const { from, to, amount } of optimum.shipments) {
    parts[from].push(-amount);
    parts[to].push(amount);
  }
  return {
    standing: new Standing(network, places, problem.sense),
    allocation: {
      amounts: new Map(optimum.shipments.map(({ route, amount }) => [numbers[route], amount])),
      unused: parts.map(sumOf),
    },
    locate: (index) => [numbers[index], routes[index].from, routes[index].to],
    optimumOf: ({ amounts, unused }) => ({
      ...optimum,
      shipments: [...amounts]
        .map(([number, amount]) => ({
          route: order[number],
          from: routes[order[number]].from,
          to: routes[order[number]].to,
          amount,
        }))
        .sort((a, b) => a.route - b.route),
      kept: remainders(unused, 1).filter(({ index }) => places[index].supply),
      short: remainders(unused, -1).filter(({ index }) => places[index].demand),
    }),
  };
}
