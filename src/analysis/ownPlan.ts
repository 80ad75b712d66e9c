import { checkPlan, type PlanCheck, type PlanExtras } from "../method";
import type { GridFlow } from "../problem";
import { solveFlow } from "../solver";

/** Holds a student's plan, as rows without a dummy, against the table's limits and its optimum. */
export function checkOwnPlan(flow: GridFlow, plan: number[][], extras?: PlanExtras): PlanCheck {
  const best = solveFlow(flow);
  return checkPlan(flow, plan, best.status === "optimal" ? best.total : undefined, extras);
}
