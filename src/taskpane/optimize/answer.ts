import type { Answer, BestSoFar } from "../../analysis";
import type { PlanCell } from "../../excel";
import type { Messages } from "../../messages";
import { isCell, linkAt, type Plan, slotAmountsOf } from "../../network";
import type { Found, Solvable } from "../../recognize";
import { describeRemainders } from "../../report";
import { addressOf } from "../../workbook";

const MOST_REMAINDERS = 6;

export function someRemainders(found: Found, plan: Plan, messages: Messages): string[] {
  const all = describeRemainders(found, plan, messages);
  if (all.length <= MOST_REMAINDERS + 1) return all;
  return [...all.slice(0, MOST_REMAINDERS), messages.pane.moreRemainders({ rest: all.length - MOST_REMAINDERS })];
}

export function planIn({ result }: Answer): BestSoFar | undefined {
  return "total" in result ? result : undefined;
}

/** The sheet's own plan cells with their amounts, unless a shipment has no cell to itself. */
export function planCellsOf(found: Solvable, plan: BestSoFar): PlanCell[] | undefined {
  if (found.status === "found") return "shipments" in plan ? routeCellsOf(found, plan) : undefined;
  return "amounts" in plan
    ? found.plan.map((cell, variable) => ({ ...cell, amount: plan.amounts[variable] }))
    : undefined;
}

function routeCellsOf({ problem, links }: Found, plan: Plan): PlanCell[] | undefined {
  const cells = new Map<string, PlanCell>();
  for (const [slot, amount] of slotAmountsOf(problem, plan).entries()) {
    const link = linkAt(links.plan, slot);
    if (isCell(link) && !cells.has(addressOf(link))) cells.set(addressOf(link), { ...link, amount });
    else if (amount > 0) return undefined;
  }
  return cells.size > 0 ? [...cells.values()] : undefined;
}
