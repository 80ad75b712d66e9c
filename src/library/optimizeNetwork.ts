import type { Plan, Result } from "../network";
import { optimize } from "../solver";
import { namedSolution, type NetworkPlan, type NetworkSolution } from "./networkPlans";
import { networkOfRows, type NetworkProblem } from "./networks";

export interface NetworkOptions {
  /** In seconds. When absent it is 60, and a plan that is proven within 0.05% ends the search after 5. */
  timeLimit?: number;
  /** Called with each better plan of a long search. */
  onPlan?: (best: NetworkPlan) => void;
  /** Stops the search, which then gives its best plan so far. If it has none, the promise rejects with the reason. */
  signal?: AbortSignal;
}

/**
 * The best plan for a network with sites to open, products, periods or trucks. It rejects with a RangeError when the
 * problem is malformed.
 *
 * @example
 * await optimizeNetwork({
 *   places: [{ name: "Leeds", supply: 9, openingCost: 50 }, { name: "York", demand: 5 }],
 *   routes: [{ from: "Leeds", to: "York", cost: 2 }],
 * });
 */
export async function optimizeNetwork(problem: NetworkProblem, options: NetworkOptions = {}): Promise<NetworkSolution> {
  const { network, names } = networkOfRows(problem);
  const { timeLimit, onPlan, signal } = options;
  const named = (result: Result): NetworkSolution => namedSolution(network, names, result);
  const search = { timeLimit, onPlan: onPlan && ((best: Plan) => onPlan(named(best) as NetworkPlan)) };
  if (!signal) return named(await optimize(network, search));
  return named(await (await import("./thread.js")).optimizeInThread(network, search, signal));
}
