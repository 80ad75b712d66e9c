// The certificate of an optimum, as people read it.
import { decimalPlaces, fromUnits, minus, toUnits } from "./decimal";
import { forEachRoute, type GridSize, type Flow } from "./flow";
import type { ExactPotentials, Load } from "./result";

export function roundedPotentials({ units, decimals }: ExactPotentials): number[] {
  return units.map((potential) => fromUnits(potential, decimals));
}

/** S for each route, with no rounding on the way: 0 on basic routes, and null on closed ones. */
export function criteriaOf(flow: Flow, { units, decimals }: ExactPotentials): (number | null)[] {
  const whole = units.map(Number);
  const factor = decimals <= 22 && whole.every((one) => Math.abs(one) < 1e15) ? Number(`1e${decimals}`) : NaN;
  const criterionOf = (cost: number, from: number, to: number): number => {
    const scaled = Math.round(cost * factor);
    if (Math.abs(scaled) < 1e15 && scaled / factor === cost) return (scaled + whole[from] - whole[to]) / factor || 0;
    const more = Math.max(0, decimalPlaces(cost) - decimals);
    const gap = BigInt(minus(units[from], units[to])) * 10n ** BigInt(more);
    return fromUnits(toUnits(cost, decimals + more) + gap, decimals + more);
  };
  const { costs } = flow;
  const criteria = new Array<number | null>(costs.length);
  forEachRoute(flow, (route, from, to) => {
    criteria[route] = costs[route] === Infinity ? null : criterionOf(costs[route], from, to);
  });
  return criteria;
}

/** With equal totals only differences matter, and a textbook puts 0 on the row that has the most basic cells. */
export function anchored(
  { sources }: GridSize,
  shipments: Load[],
  { units, decimals }: ExactPotentials,
): ExactPotentials {
  const used = new Int32Array(sources);
  for (const { from } of shipments) used[from]++;
  const zero = units[used.indexOf(used.reduce((a, b) => Math.max(a, b)))];
  return { units: units.map((potential) => minus(potential, zero)), decimals };
}
