// One network's answer, in the same terms whatever its kind.
import {
  type Chain,
  type ChainPlan,
  type ChainResult,
  checkChain,
  countAsEqual,
  isUnlimited,
  type Network,
  type Plan,
  sumOf,
  withoutCrumbs,
} from "../../problem";
import { type Memory, solveNetwork } from "../../solver";
import { partialPlanOf } from "../partial";
import { nearestOptimum } from "./nearest";

export interface Solved {
  /** "partial": no plan meets every limit, and this one ships the most that any can. */
  status: "optimal" | "feasible" | "partial";
  total: number;
  /** In units of demand. */
  unmet: number;
  /** What the routes in use carry, of all products in all periods. */
  loads: Map<number, number>;
  plan?: ChainPlan;
}

export interface Unsolved {
  status: "infeasible" | "unbounded" | "unfinished";
}

function solvedOf(
  status: Solved["status"],
  { total, short, shipments }: Pick<Plan | ChainPlan, "total" | "short" | "shipments">,
): Solved {
  const loads = new Map<number, number>();
  for (const { route, amount } of shipments) loads.set(route, sumOf([loads.get(route) ?? 0, amount]));
  return { status, total, unmet: withoutCrumbs(sumOf(short.map(({ amount }) => amount))), loads };
}

export function solvedNetwork(network: Network, memory: Memory, base?: Solved): Solved | Unsolved {
  const result = solveNetwork(network, {}, memory);
  if (result.status === "optimal")
    return solvedOf("optimal", base ? nearestOptimum(network, result, base.loads) : result);
  const partial = result.status === "infeasible" && !network.places.some(isUnlimited) && partialPlanOf(network);
  return partial ? solvedOf("partial", partial) : { status: result.status };
}

/** The base's own plan stays for as long as it is still allowed and no worse. */
export function solvedChain(chain: Chain, result: ChainResult, base?: Solved): Solved | Unsolved {
  if (!("total" in result)) return { status: result.status };
  const found = { ...solvedOf(result.status, result), plan: result };
  const old = base?.plan && checkChain(chain, base.plan);
  if (!old || !countAsEqual(base.unmet, found.unmet) || old.longest !== result.longest) return found;
  const gain = chain.sense === "max" ? result.total - old.total : old.total - result.total;
  return gain > 1e-12 * Math.abs(old.total) ? found : { ...solvedOf(result.status, old), plan: { ...result, ...old } };
}
