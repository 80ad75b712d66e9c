import { fromUnits, minus, plus, toWhole, type Whole } from "../problem";
import type { ExactFlow, FlowGraph } from "./graph";

/** Far more than the rounding in a sum of three doubles. */
const MARGIN = 1e-14;
/** Keeps the margin above 0 where potentials are too small for doubles to hold well. */
const TINY = 1e-280;

/**
 * Checks the conditions of optimality stated in graph.ts, exactly and on every route. It takes nothing on trust
 * from the search and shares no code with it. Returns the first flaw, or undefined when the flow is proven optimal.
 */
export function flawIn(graph: FlowGraph, flow: ExactFlow): string | undefined {
  const signOf = exactSigns(flow);
  return flawOnIdleRoutes(graph, flow, signOf) ?? flawInAmounts(graph, flow, signOf);
}

/** The sign of a route's reduced cost. */
type Signs = (cost: number, tail: number, head: number) => number;

/** Each used route and each node is within its bounds, and at the bound that its reduced cost or potential favours. */
function flawInAmounts(
  graph: FlowGraph,
  { loads, potentials, amountDecimals }: ExactFlow,
  signOf: Signs,
): string | undefined {
  const { least, most, first, heads, dense, costs, capacities, minimums } = graph;
  const isSettled = (units: Whole, low: number, high: number, sign: number): boolean => {
    const floor = low === -Infinity ? low : toWhole(low, amountDecimals);
    const ceiling = high === Infinity ? high : high === low ? floor : toWhole(high, amountDecimals);
    return units >= (sign < 0 ? ceiling : floor) && units <= (sign > 0 ? floor : ceiling) && floor <= ceiling;
  };
  const outflows = potentials.map((): Whole => 0);
  let tail = 0;
  let previous = -1;
  for (const { route, units } of loads) {
    if (route <= previous || !(costs[route] < Infinity)) return `route ${route} is closed or listed twice`;
    previous = route;
    while (route >= first[tail + 1]) tail++;
    const head = heads[dense ? route - first[tail] : route];
    outflows[tail] = plus(outflows[tail], units);
    outflows[head] = minus(outflows[head], units);
    if (!isSettled(units, minimums?.[route] ?? 0, capacities?.[route] ?? Infinity, signOf(costs[route], tail, head))) {
      return `route ${route} should carry another amount`;
    }
  }
  for (let node = 0; node < outflows.length; node++)
    if (!isSettled(outflows[node], least[node], most[node], -Number(potentials[node])))
      return `node ${node} should send another amount`;
  return undefined;
}

/** No route that carries nothing has a minimum, or would lower the cost. */
function flawOnIdleRoutes(
  graph: FlowGraph,
  { loads, potentials, costDecimals }: ExactFlow,
  signOf: Signs,
): string | undefined {
  const { first, heads, dense, costs, capacities, minimums } = graph;
  const used = new Uint8Array((costs.length >> 3) + 1);
  for (const { route } of loads) used[route >> 3] |= 1 << (route & 7);
  const isIdle = (route: number): boolean => !(used[route >> 3] & (1 << (route & 7)));
  const missed = minimums?.findIndex((minimum, route) => minimum > 0 && isIdle(route)) ?? -1;
  if (missed >= 0) return `route ${missed} is below its minimum`;

  const rough = potentials.map((potential) => fromUnits(potential, costDecimals));
  // Doubles add whole numbers of this size exactly, and then a tie leaves no doubt.
  const margin = costDecimals === 0 && rough.every((potential) => Math.abs(potential) < 1e15) ? 0 : MARGIN;
  const highest = new Float64Array(rough.map((potential) => potential + margin * Math.abs(potential)));
  const doubtful = new Int32Array(rough.reduce((most, _, tail) => Math.max(most, first[tail + 1] - first[tail]), 0));
  const atHeads = dense ? highest.subarray(heads[0]) : new Float64Array(doubtful.length);
  for (let tail = 0; tail < rough.length; tail++) {
    const start = first[tail];
    const count = first[tail + 1] - first[tail];
    if (count === 0) continue;
    for (let k = 0; !dense && k < count; k++) atHeads[k] = highest[heads[start + k]];
    const bar = margin * (Math.abs(rough[tail]) + TINY) - rough[tail];
    const found = collectDoubtful(costs, start, count, atHeads, bar, doubtful);
    for (let k = 0; k < found; k++) {
      const route = start + doubtful[k];
      if (costs[route] === Infinity || signOf(costs[route], tail, heads[dense ? doubtful[k] : route]) >= 0) continue;
      if (isIdle(route) && capacities?.[route] !== 0) return `route ${route} would lower the cost`;
    }
  }
  return undefined;
}

/** Doubles settle nearly every route: these are the few whose reduced cost may be below 0. */
function collectDoubtful(
  costs: Float64Array,
  start: number,
  count: number,
  atHeads: Float64Array,
  bar: number,
  into: Int32Array,
): number {
  let found = 0;
  for (let k = 0; k < count; k++) {
    // Four at a time is twice as fast. The |0 tells the compiler that no index overflows.
    for (let route = (start + k) | 0; k < count - 4; k = (k + 4) | 0, route = (route + 4) | 0) {
      const areClear =
        costs[route] >= atHeads[k] + bar &&
        costs[(route + 1) | 0] >= atHeads[(k + 1) | 0] + bar &&
        costs[(route + 2) | 0] >= atHeads[(k + 2) | 0] + bar &&
        costs[(route + 3) | 0] >= atHeads[(k + 3) | 0] + bar;
      if (!areClear) break;
    }
    if (!(costs[start + k] >= atHeads[k] + bar)) into[found++] = k;
  }
  return found;
}

/** Ties are common, so short decimals are compared as whole doubles and only long ones as BigInts. */
function exactSigns({ potentials, costDecimals }: ExactFlow): Signs {
  const whole = potentials.map((potential) => Number(potential));
  const factor =
    costDecimals <= 22 && whole.every((units) => Math.abs(units) < 1e15) ? Number(`1e${costDecimals}`) : NaN;
  return (cost, tail, head) => {
    const units = Math.floor(cost * factor + 0.5);
    if (Math.abs(units) < 1e15 && units / factor === cost) return units + whole[tail] - whole[head];
    return Number(plus(toWhole(cost, costDecimals), minus(potentials[tail], potentials[head])));
  };
}
