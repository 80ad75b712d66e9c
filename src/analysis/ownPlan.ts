import { checkPlan, type PlanCheck, type PlanExtras } from "../method";
import type { GridNetwork } from "../problem";
import { solveNetwork } from "../solver";

/** Holds a student's plan, as rows without a dummy, against the table's limits and its optimum. */
export function checkOwnPlan(network: GridNetwork, plan: number[][], extras?: PlanExtras): PlanCheck {
  const best = solveNetwork(network);
  return checkPlan(network, plan, best.status === "optimal" ? best.total : undefined, extras);
}
