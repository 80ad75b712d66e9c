// The released functions for a table of sources and destinations.
import * as analysis from "../analysis";
import * as method from "../method";
import * as core from "../problem";
import { partialPlanOf, solveFlow, type SolveOptions } from "../solver";
import { releasedBottleneck, releasedPlan, tableOptimum } from "./answers";
import { flowOfTable } from "./flows";
import { provenAgain } from "./proven";
import type { Matrix, Optimum, PartialPlan, Plan, Problem, Sensitivity, Solution } from "./types";

/**
 * The best plan, proven optimal, or the reason that there is none. With unequal totals it ships the smaller one.
 * Throws a RangeError when the problem is malformed.
 *
 * @example
 * solve({ supply: [20, 30], demand: [25, 25], costs: [[4, 6], [5, 3]] }); // { status: "optimal", total: 180, ... }
 */
export function solve(problem: Problem, options: SolveOptions = {}): Solution {
  const flow = flowOfTable(problem, true);
  let result: core.FlowResult;
  try {
    result = solveFlow(flow, options);
  } catch (error) {
    // This names the entry, if one is at fault.
    flowOfTable(problem);
    throw error;
  }
  if (result.status === "unbounded") throw new Error("A table has no cycles, so its cost cannot fall without end.");
  return result.status === "optimal"
    ? tableOptimum(flow, result)
    : { status: "infeasible", bottleneck: releasedBottleneck(flow, result.cut) };
}

/** The amounts as rows, one for each source. */
export function planGrid({ supply, demand }: Problem, { shipments }: Pick<Plan, "shipments">): number[][] {
  const grid = Array.from(supply, () => new Array<number>(demand.length).fill(0));
  for (const { from, to, amount } of shipments) grid[from][to] = amount;
  return grid;
}

/** S_ij = C_ij − U_i − V_j as rows, exactly: 0 on basic cells and null on closed routes. */
export function criterionGrid(problem: Problem, { u, v, exactPotentials }: Optimum): (number | null)[][] {
  const flow = flowOfTable(problem);
  const potentials: core.Decimal[] = exactPotentials ?? [...u, ...v];
  const decimals = core.mostDecimals(potentials);
  const units = potentials.map((one, place) => (place < u.length ? -1n : 1n) * core.toUnits(one, decimals));
  return core.rowsOf(flow.grid, core.criteriaOf(flow, { units, decimals }));
}

/** The best of the plans that ship as much as the routes allow. Undefined when the minimums alone allow none. */
export function partialPlan(problem: Problem): PartialPlan | undefined {
  const flow = flowOfTable(problem);
  const plan = partialPlanOf(flow);
  return plan && { ...plan, ...releasedPlan(flow, plan) };
}

/**
 * The answers to a planner's next questions about an optimum of `solve`. Any other solution throws a RangeError.
 *
 * @example
 * sensitivity(problem, solve(problem)).priceRanges[0][0]; // { low: 21, high: Infinity }
 */
export function sensitivity(problem: Problem, solution: Solution): Sensitivity {
  const flow = flowOfTable(problem);
  const { grid } = flow;
  const answers = analysis.sensitivityOf(flow, optimumOf(flow, solution));
  return {
    unique: answers.unique,
    alternatives: answers.alternatives.map((plan) => ({ ...(solution as Optimum), ...releasedPlan(flow, plan) })),
    priceRanges: answers.priceRanges && core.rowsOf(grid, answers.priceRanges),
    supply: core.sidesOf(grid, answers.supply).sources,
    demand: core.sidesOf(grid, answers.demand).destinations,
    bargains: answers.bargains?.map((bargain) => ({ ...bargain, to: bargain.to - grid.sources })),
  };
}

/** One route's price range, on a table of any size. */
export function priceRange(problem: Problem, solution: Solution, cell: core.Route): analysis.PriceRange {
  const flow = flowOfTable(problem);
  return analysis.priceRangesOf(flow, optimumOf(flow, solution), [routeAt(flow.grid, cell)])[0];
}

/**
 * Every step of the contour method of Degtyarev and Khodakovsky, or of stepping stone or MODI, from a start plan to
 * the optimum.
 *
 * @example
 * trace(problem, { method: "modi", start: "north-west" }); // { startTotal: 4381, pivots: [...], total: 2953 }
 */
export function trace(problem: Problem, options: method.TraceOptions = {}): method.Trace | method.NotCovered {
  return (
    method.whyTooLarge(problem.supply.length, problem.demand.length) ?? method.trace(flowOfTable(problem), options)
  );
}

/**
 * Every step of the Hungarian method. Supplies and demands must all be 1, and are so unless given.
 *
 * @example
 * hungarian({ costs: [[4, 1], [2, 3]] }); // { status: "optimal", total: 3, pairs: [...], rounds: [...] }
 */
export function hungarian(
  problem: Problem | (Omit<Problem, "supply" | "demand"> & { costs: Exclude<Matrix, Float64Array> }),
): method.HungarianTrace | method.HungarianNotCovered {
  const ones = (list: unknown): number[] => (Array.isArray(list) ? list.map(() => 1) : []);
  return method.hungarian(flowOfTable({ supply: ones(problem.costs), demand: ones(problem.costs?.[0]), ...problem }));
}

/** Holds a plan, as rows without a dummy, against the problem's limits and its optimum. */
export function checkPlan(problem: Problem, plan: number[][]): method.PlanCheck {
  return analysis.checkOwnPlan(flowOfTable(problem), plan);
}

function routeAt({ sources, destinations }: core.GridSize, { from, to }: core.Route): number {
  const inside = (index: number, count: number): boolean => Number.isInteger(index) && index >= 0 && index < count;
  if (!inside(from, sources) || !inside(to, destinations)) throw new RangeError("The table has no such route.");
  return from * destinations + to;
}

function optimumOf(flow: core.GridFlow, solution: Solution): core.Optimum {
  return provenAgain(flow, solution, (cell) => routeAt(flow.grid, cell));
}
