import { type Decimal, decimalPlaces, fromUnits, mostPlaces, toUnits } from "./decimal";
import type { Optimum, Plan, Problem } from "./problem";
import { entryAt } from "./table";

/** The amounts as rows, one for each source. */
export function planGrid({ supply, demand }: Problem, { shipments }: Pick<Plan, "shipments">): number[][] {
  const grid = Array.from(supply, () => new Array<number>(demand.length).fill(0));
  for (const { from, to, amount } of shipments) grid[from][to] = amount;
  return grid;
}

/** S_ij = C_ij − U_i − V_j as rows, exactly: 0 on basic cells and null on closed routes. */
export function criterionGrid({ supply, demand, costs }: Problem, optimum: Optimum): (number | null)[][] {
  const potentials: Decimal[] = optimum.exactPotentials ?? [...optimum.u, ...optimum.v];
  const places = mostPlaces(potentials);
  const criterion = reducer(
    potentials.map((potential) => toUnits(potential, places)),
    places,
  );
  return Array.from(supply, (_, from) =>
    Array.from(demand, (_, to) => {
      const price = entryAt(costs, from, to, demand.length);
      return price === null ? null : criterion(price, from, supply.length + to);
    }),
  );
}

/** A function that takes two of the potentials from a price, with no rounding on the way. */
export function reducer(exact: bigint[], places: number): (price: number, a: number, b: number) => number {
  const whole = exact.map(Number);
  const factor = places <= 22 && whole.every((units) => Math.abs(units) < 1e15) ? Number(`1e${places}`) : NaN;
  return (price, a, b) => {
    const units = Math.round(price * factor);
    if (Math.abs(units) < 1e15 && units / factor === price) return (units - whole[a] - whole[b]) / factor || 0;
    const more = Math.max(0, decimalPlaces(price) - places);
    return fromUnits(toUnits(price, places + more) - (exact[a] + exact[b]) * 10n ** BigInt(more), places + more);
  };
}
