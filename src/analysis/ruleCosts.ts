// What each rule costs: the difference that solving without it makes.
import { costSign, liftedIn, type Plan, type Requirement, unmetOf } from "../network";
import { countAsEqual, sumOf, withoutCrumbs } from "../problem";
import type { Found } from "../recognize";
import { optimize } from "../solver";

export interface RuleCost extends Requirement {
  /** How much better the total is without it, and how much more is delivered. The cost is absent if that is anything, and both if time ran out. */
  cost?: number;
  more?: number;
  /** Both plans are optimal. */
  isExact?: boolean;
}

/** The rules share the time. The days that a wagon travels are no rule that could be eased. */
export async function ruleCostsOf(
  { problem: network, waits }: Found,
  plan: Plan,
  seconds: number,
): Promise<RuleCost[]> {
  const deadline = Date.now() + 1000 * seconds;
  const all = liftedIn(network).filter(({ rule }) => !waits || rule !== "leadTimes");
  const costs: RuleCost[] = [];
  for (const { without, ...requirement } of all) {
    const timeLimit = (deadline - Date.now()) / 1000 / (all.length - costs.length);
    const free = timeLimit > 0 ? await optimize(without, { timeLimit }) : undefined;
    if (!free || !("total" in free)) {
      costs.push(requirement);
      continue;
    }
    const gap = (own: number, other: number): number =>
      countAsEqual(own, other) ? 0 : withoutCrumbs(sumOf([own, -other]));
    const [cost, more] = [costSign(network) * gap(plan.total, free.total) + 0, gap(unmetOf(plan), unmetOf(free))];
    const isExact = plan.status === "optimal" && free.status === "optimal";
    // Two searches that were cut short tell nothing unless the free one is ahead.
    costs.push(
      isExact || cost > 0 || more > 0
        ? { ...requirement, cost: more > 0 ? undefined : cost, more, isExact }
        : requirement,
    );
  }
  return costs;
}
