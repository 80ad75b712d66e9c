import { flowOf, isPlain, type Network, provenPlan, type Result } from "../network";
import { hasWholes, isLinear, type LinearModel, type ModelResult, type SheetModel, type SheetResult } from "../problem";
import { solveFlow } from "./flow";
import { type Extras, type SearchOptions, solveModel } from "./highs/solve";
import type { NetworkOptions } from "./network/solve";
import { partialPlanOf } from "./partial";
import type { SolveOptions } from "./simplex/search";

export type OptimizeOptions = SolveOptions & NetworkOptions;

/** A plain network that cannot ship the smaller of its totals gets the best of the plans that ship the most. */
export function withPartialPlan(network: Network, result: Result): Result {
  if (result.status !== "infeasible" || result.cause !== "flow") return result;
  const partial = partialPlanOf(flowOf(network));
  return partial ? { ...provenPlan(network, partial), cut: result.cut } : result;
}

function solvePlain(network: Network, { memory, ...options }: OptimizeOptions): Result {
  const result = solveFlow(flowOf(network), options, memory);
  if (result.status !== "infeasible") return result.status === "optimal" ? provenPlan(network, result) : result;
  const none: Result = { ...result, cause: "flow" };
  // A table is told that it has no plan, as in a textbook, and so is a model.
  return network.grid || network.bounds ? none : withPartialPlan(network, none);
}

/** The best plan, or why there is none. HiGHS is loaded only for a problem that is no flow. */
export function optimize(problem: Network, options?: OptimizeOptions): Promise<Result>;
export function optimize(problem: SheetModel, options?: SearchOptions & Extras): Promise<SheetResult>;
export function optimize(problem: LinearModel, options?: SearchOptions & Extras): Promise<ModelResult>;
export async function optimize(
  problem: Network | LinearModel | SheetModel,
  options: OptimizeOptions | SearchOptions = {},
): Promise<Result | SheetResult> {
  if ("operations" in problem && !isLinear(problem))
    return (await import("./nonlinear/solve.js")).solveNonlinear(problem, options as SearchOptions);
  if ("rows" in problem) return solveModel(problem, options as SearchOptions);
  if (isPlain(problem)) return solvePlain(problem, options as OptimizeOptions);
  return (await import("./network/solve.js")).searchNetwork(problem, options as OptimizeOptions);
}

/** Whether no small change improves these amounts. Only a model that is not linear can have such a plan short of its best. */
export async function isLocalOptimum(model: SheetModel, amounts: number[]): Promise<boolean> {
  return !isLinear(model) && !hasWholes(model) && (await import("./nonlinear/solve.js")).isAtRest(model, amounts);
}
