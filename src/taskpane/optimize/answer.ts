import type { Answer, BestSoFar } from "../../analysis";
import type { PlanCell } from "../../excel";
import type { Messages } from "../../messages";
import { amountsOf, type Optimum, type Plan } from "../../problem";
import { type Comparable, type Found, isCell, linkAt } from "../../recognize";
import { describeRemainders } from "../../report";
import { addressOf } from "../../workbook";

const MOST_REMAINDERS = 6;

export function someRemainders(found: Found, plan: Plan, messages: Messages): string[] {
  const all = describeRemainders(found, plan, messages);
  if (all.length <= MOST_REMAINDERS + 1) return all;
  return [...all.slice(0, MOST_REMAINDERS), messages.pane.moreRemainders({ rest: all.length - MOST_REMAINDERS })];
}

export function planIn({ result }: Answer): Optimum | BestSoFar | undefined {
  return "total" in result ? result : undefined;
}

/** The sheet's own plan cells with their amounts, unless a shipment has no cell to itself. */
export function planCellsOf(found: Comparable, plan: Optimum | BestSoFar): PlanCell[] | undefined {
  if (found.status === "found") return "certificate" in plan ? routeCellsOf(found, plan) : undefined;
  return "amounts" in plan
    ? found.plan.map((cell, variable) => ({ ...cell, amount: plan.amounts[variable] }))
    : undefined;
}

function routeCellsOf({ problem, links }: Found, optimum: Optimum): PlanCell[] | undefined {
  const cells = new Map<string, PlanCell>();
  for (const [route, amount] of amountsOf(problem, optimum).entries()) {
    const link = linkAt(links.plan, route);
    if (isCell(link) && !cells.has(addressOf(link))) cells.set(addressOf(link), { ...link, amount });
    else if (amount > 0) return undefined;
  }
  return cells.size > 0 ? [...cells.values()] : undefined;
}
