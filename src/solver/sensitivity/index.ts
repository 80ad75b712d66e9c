import type { Optimum, Problem, Route, Solution } from "../problem";
import type { RouteOptimum, RouteProblem, RouteSolution } from "../routes";
import { type Bargain, bargainsOf, type Marginal, marginalsOf } from "./marginals";
import { type PriceRange, priceRanger } from "./ranges";
import { listSubject, type Subject, tableSubject } from "./subjects";
import { otherOptima } from "./ties";

export type { Bargain, Marginal, Slope } from "./marginals";
export type { PriceRange } from "./ranges";

/** Places × routes, which is the work of finding every range. It allows a table of 300 × 300. */
export const MOST_SENSITIVITY_WORK = 54_000_000;
const MOST_ALTERNATIVES = 5;

export interface Sensitivity<Ranges = PriceRange[][], Alternative = Optimum> {
  /** Whether this is the only optimal plan. */
  unique: boolean;
  /** A few other optimal plans. */
  alternatives: Alternative[];
  /** For each route; for a closed one, the prices at which opening it would change nothing. Absent past the limit. */
  priceRanges?: Ranges;
  /** By source and by destination; in a route list, both by place. */
  supply: Marginal[];
  demand: Marginal[];
  /** Where shipping more would cost less. Absent past the limit. */
  bargains?: Bargain[];
}

/**
 * The answers to a planner's next questions about an optimum of `solve`.
 *
 * @example
 * sensitivity(problem, solve(problem)).priceRanges[0][0]; // { low: 21, high: Infinity }
 */
export function sensitivity(problem: Problem, solution: Solution): Sensitivity {
  const { priceRanges, supply, demand, bargains, ...ties } = analyse(tableSubject(problem, solution), problem.sense);
  const [m, n] = [problem.supply.length, problem.demand.length];
  return {
    ...ties,
    priceRanges: priceRanges && Array.from({ length: m }, (_, from) => priceRanges.slice(from * n, (from + 1) * n)),
    supply: supply.slice(0, m),
    demand: demand.slice(m),
    bargains: bargains?.map((bargain) => ({ ...bargain, to: bargain.to - m })),
  };
}

/** The same for an optimum of `solveRoutes`. Places with bounds of their own have no marginal values. */
export function routeSensitivity(
  problem: RouteProblem,
  solution: RouteSolution,
): Sensitivity<PriceRange[], RouteOptimum> {
  return analyse(listSubject(problem, solution), problem.sense);
}

/** One route's price range, on a table of any size. */
export function priceRange(problem: Problem, solution: Solution, { from, to }: Route): PriceRange {
  const inside = (index: number, { length }: ArrayLike<number>): boolean =>
    Number.isInteger(index) && index >= 0 && index < length;
  if (!inside(from, problem.supply) || !inside(to, problem.demand))
    throw new RangeError("The table has no such route.");
  return rangeOf(tableSubject(problem, solution), from * problem.demand.length + to);
}

/** One route's price range, by its index in a list of any size. */
export function routePriceRange(problem: RouteProblem, solution: RouteSolution, route: number): PriceRange {
  if (!problem.routes[route]) throw new RangeError("The list has no such route.");
  return rangeOf(listSubject(problem, solution), route);
}

function rangeOf<Best>({ standing, allocation, locate }: Subject<Best>, route: number): PriceRange {
  return priceRanger(standing, allocation, standing.movesOf(allocation))(...locate(route));
}

function analyse<Best>(
  { standing, allocation, locate, optimumOf }: Subject<Best>,
  sense = "min",
): Sensitivity<PriceRange[], Best> {
  const routes = standing.network.costs.length;
  const small = standing.ground * routes <= MOST_SENSITIVITY_WORK;
  const moves = standing.movesOf(allocation);
  const rangeAt = priceRanger(standing, allocation, moves);
  const alternatives = otherOptima(standing, allocation, MOST_ALTERNATIVES).map(optimumOf);
  return {
    unique: alternatives.length === 0,
    alternatives,
    priceRanges: small ? Array.from({ length: routes }, (_, route) => rangeAt(...locate(route))) : undefined,
    ...(standing.hasOwnBounds ? { supply: [], demand: [] } : marginalsOf(standing, allocation, moves, small)),
    bargains: small ? (sense === "min" && !standing.hasOwnBounds ? bargainsOf(standing, moves) : []) : undefined,
  };
}
