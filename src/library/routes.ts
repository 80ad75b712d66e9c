// The released functions for a list of routes.
import { type PriceRange, priceRangesOf, sensitivityOf } from "../analysis";
import type { Load } from "../problem";
import { partialPlanOf, solveFlow, type SolveOptions } from "../solver";
import { releasedBottleneck, routeOptimum } from "./answers";
import { flowOfRoutes } from "./flows";
import { provenAgain } from "./proven";
import type { PartialPlan, RouteOptimum, RouteProblem, RouteSolution, Sensitivity } from "./types";

const routeOf = ({ route }: Load): number => route;

/**
 * The best flow over a list of routes, proven optimal. Throws a RangeError when the problem is malformed.
 *
 * @example
 * solveRoutes({ places: [{ supply: 5 }, {}, { demand: 5 }], routes: [{ from: 0, to: 1, cost: 2 }, { from: 1, to: 2, cost: 1 }] });
 */
export function solveRoutes(problem: RouteProblem, options: SolveOptions = {}): RouteSolution {
  const flow = flowOfRoutes(problem);
  const result = solveFlow(flow, options);
  if (result.status === "infeasible") return { status: "infeasible", bottleneck: releasedBottleneck(flow, result.cut) };
  return result.status === "optimal" ? routeOptimum(flow, result) : result;
}

/** The best of the plans that ship as much as the routes allow. Undefined when the minimums alone allow none. */
export function partialRoutePlan(problem: RouteProblem): PartialPlan<RouteOptimum["shipments"]> | undefined {
  return partialPlanOf(flowOfRoutes(problem));
}

/** As `sensitivity`, for an optimum of `solveRoutes`. Places with bounds of their own have no marginal values. */
export function routeSensitivity(
  problem: RouteProblem,
  solution: RouteSolution,
): Sensitivity<PriceRange[], RouteOptimum> {
  const flow = flowOfRoutes(problem);
  const answers = sensitivityOf(flow, provenAgain(flow, solution, routeOf));
  const alternatives = answers.alternatives.map(({ shipments, kept, short }) => {
    return { ...(solution as RouteOptimum), shipments, kept, short };
  });
  return { ...answers, alternatives };
}

/** One route's price range, by its index in a list of any size. */
export function routePriceRange(problem: RouteProblem, solution: RouteSolution, route: number): PriceRange {
  if (!problem.routes[route]) throw new RangeError("The list has no such route.");
  const flow = flowOfRoutes(problem);
  return priceRangesOf(flow, provenAgain(flow, solution, routeOf), [route])[0];
}
