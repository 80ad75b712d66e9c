import { countAsEqual, productOf, sumOf } from "./decimal";
import type { Problem, Route } from "./problem";
import { entryAt } from "./table";

/** A limit that a plan breaks: it has `amount` where the limit is `limit`. */
export type Breach = { amount: number; limit: number } & (
  { kind: "supply" | "demand"; index: number } | ({ kind: "negative" | "closed" | "capacity" | "minimum" } & Route)
);

/** Every limit that a plan, given as rows, breaks. Only the side with the larger total may fall short of its amounts. */
export function breachesOf(problem: Problem, plan: number[][]): Breach[] {
  const { supply, demand, costs, capacities, minimums } = problem;
  const n = demand.length;
  if (plan.length !== supply.length || plan.some((row) => row.length !== n || !row.every(Number.isFinite))) {
    throw new RangeError(`plan must have ${supply.length} rows of ${n} numbers.`);
  }
  const breaches: Breach[] = [];
  plan.forEach((row, from) =>
    row.forEach((amount, to) => {
      const capacity = (capacities && entryAt(capacities, from, to, n)) ?? Infinity;
      const minimum = (minimums && entryAt(minimums, from, to, n)) ?? 0;
      if (amount < minimum)
        breaches.push({ kind: amount < 0 ? "negative" : "minimum", from, to, amount, limit: minimum });
      else if (amount > 0 && entryAt(costs, from, to, n) === null)
        breaches.push({ kind: "closed", from, to, amount, limit: 0 });
      else if (amount > capacity) breaches.push({ kind: "capacity", from, to, amount, limit: capacity });
    }),
  );
  const [held, wanted] = [sumOf(supply), sumOf(demand)];
  const checkLines = (kind: "supply" | "demand", lines: number[][], mayFallShort: boolean): void =>
    lines.forEach((line, index) => {
      const [amount, limit] = [sumOf(line), problem[kind][index]];
      if (!countAsEqual(amount, limit) && (amount > limit || !mayFallShort))
        breaches.push({ kind, index, amount, limit });
    });
  checkLines("supply", plan, held > wanted && !countAsEqual(held, wanted));
  checkLines(
    "demand",
    Array.from(demand, (_, to) => plan.map((row) => row[to])),
    wanted > held && !countAsEqual(held, wanted),
  );
  return breaches;
}

/** The total of a plan given as rows. Closed routes count for nothing. */
export function costOfPlan({ costs, fixedCost = 0 }: Problem, plan: number[][]): number {
  const parts = plan.flatMap((row, from) =>
    row.map((amount, to) => productOf(amount, entryAt(costs, from, to, row.length) ?? 0)),
  );
  return sumOf([...parts, fixedCost]);
}
