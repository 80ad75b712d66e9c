// The best flow that keeps one side row. A toll on the row's weights is raised until the row holds, and the flows just
// below and just above that toll are mixed.
import type { SideRow } from "../../network";
import { isOutside } from "../../problem";
import type { Flows, Routing } from "./flows";

/** Tolls are rounded so that our engine stays on whole numbers. */
const DECIMALS = 6;
const MOST_RAISES = 5;
const MOST_STEPS = 25;

export interface Tolled {
  /** Absent where none was found. */
  flow?: Routing;
  /** No flow through these arcs that keeps the row costs less. */
  bound: number;
}

function sumOn({ terms }: SideRow, { loads }: Routing): number {
  return terms.reduce((sum, [arc, weight]) => sum + weight * (loads.get(arc) ?? 0), 0);
}

/** `free` is the best flow without the rows. Only the first row that it breaks is seen to. `prices` end with a guess at each row's toll. */
export function withinRows(flows: Flows, rows: SideRow[], arcs: number[], free: Routing, prices: Float64Array): Tolled {
  const row = rows.find((one) => isOutside(sumOn(one, free), one.least, one.most));
  if (!row) return { flow: free, bound: free.cost };
  const [sign, limit] = sumOn(row, free) > row.most ? [1, row.most] : [-1, row.least];
  const excessOf = (flow: Routing): number => sign * (sumOn(row, flow) - limit);
  const volume = [...free.loads.values()].reduce((a, b) => a + b, 0);
  let bound = free.cost;
  let over = free;
  let within = undefined as Routing | undefined;
  /** Says whether the toll has told anything new. */
  const tryToll = (toll: number): boolean => {
    const tolls = new Map(row.terms.map(([arc, weight]) => [arc, Number((sign * toll * weight).toFixed(DECIMALS))]));
    const flow = flows.through(arcs, undefined, tolls);
    if (!flow) return false;
    const [value, known] = [flow, over].map((one) => one.cost + toll * excessOf(one));
    const rounding = 2 * volume * 10 ** -DECIMALS;
    bound = Math.max(bound, value - rounding);
    if (excessOf(flow) > 0) over = flow;
    else within = flow;
    return value < known - rounding;
  };
  const heaviest = row.terms.reduce((most, [, weight]) => Math.max(most, Math.abs(weight)), 0);
  const usual =
    Math.abs(prices[prices.length - rows.length + rows.indexOf(row)]) || (Math.abs(free.cost) / volume || 1) / heaviest;
  for (let raise = 0; !within && raise < MOST_RAISES && usual < Infinity; raise++) tryToll(usual * 8 ** raise);
  for (let step = 0; within && step < MOST_STEPS; step++)
    if (!tryToll((within.cost - over.cost) / (excessOf(over) - excessOf(within)))) break;
  if (!within) return { bound };
  const share = excessOf(over) / (excessOf(over) - excessOf(within));
  const loads = new Map<number, number>();
  for (const arc of new Set([...over.loads.keys(), ...within.loads.keys()])) {
    const [first, second] = [over, within].map((one) => one.loads.get(arc) ?? 0);
    loads.set(arc, first + share * (second - first));
  }
  return { flow: { ...within, loads, cost: over.cost + share * (within.cost - over.cost) }, bound };
}
