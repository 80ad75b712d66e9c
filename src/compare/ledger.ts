import { type Found, isCell, linkAt } from "../recognize";
import {
  outflowBoundsOf,
  planGrid,
  productOf,
  type RouteProblem,
  routesOfTable,
  solve,
  solveRoutes,
  sumOf,
} from "../solver";
import type { Cell } from "../workbook";

/** A table or a route list in one form. A table's places are its sources and then its destinations. */
export interface Ledger {
  problem: RouteProblem;
  names: string[];
  /** The bounds on each place's outflow. */
  least: Float64Array;
  most: Float64Array;
  /** By place. */
  amountCells: (Cell | undefined)[];
  /** By route. */
  priceCells: (Cell | undefined)[];
  planCells: (Cell | undefined)[];
}

export function ledgerOf(found: Found): Ledger {
  const { links } = found.status === "found" ? found.table : found.list;
  const problem = found.status === "found" ? routesOfTable(found.table.problem) : found.list.problem;
  const cellOf = (link: ReturnType<typeof linkAt>): Cell | undefined => (isCell(link) ? link : undefined);
  return {
    problem,
    ...outflowBoundsOf(problem),
    names: found.status === "found" ? [...found.table.sources, ...found.table.destinations] : found.list.places,
    amountCells: found.status === "found" ? [...links.supply, ...links.demand].map(cellOf) : found.list.links.amounts,
    priceCells: problem.routes.map((_, route) => cellOf(linkAt(links.costs, route))),
    planCells: problem.routes.map((_, route) => cellOf(linkAt(links.plan, route))),
  };
}

export interface Answer {
  total: number;
  /** By route. */
  amounts: number[];
}

export function answerTo(problem: RouteProblem): Answer | undefined {
  const solution = solveRoutes(problem);
  if (solution.status !== "optimal") return undefined;
  const amounts = problem.routes.map(() => 0);
  for (const { route, amount } of solution.shipments) amounts[route] = amount;
  return { total: solution.total, amounts };
}

/** The very plan that Optimize gives. */
export function bestOf(found: Found): Answer | undefined {
  if (found.status === "listed") return answerTo(found.list.problem);
  const { problem } = found.table;
  const solution = solve(problem);
  return solution.status === "optimal"
    ? { total: solution.total, amounts: planGrid(problem, solution).flat() }
    : undefined;
}

/** Closed routes count for nothing. */
export function totalOf({ routes, fixedCost = 0 }: RouteProblem, amounts: number[]): number {
  const parts = routes.map(({ cost }, route) => (amounts[route] && isOpen(cost) ? productOf(cost, amounts[route]) : 0));
  return sumOf([...parts, fixedCost]);
}

export function isOpen(cost: number | null): cost is number {
  return cost !== null && cost !== Infinity;
}

export function outflowsUnder({ places, routes }: RouteProblem, amounts: number[]): number[] {
  const parts = places.map((): number[] => []);
  routes.forEach(({ from, to }, route) => {
    if (!amounts[route]) return;
    parts[from].push(amounts[route]);
    parts[to].push(-amounts[route]);
  });
  return parts.map(sumOf);
}
