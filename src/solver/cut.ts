import { type Cut, fromUnits, sumOf, toUnits } from "../problem";
import { type ExactFlow, type FlowGraph, forEachOpenRoute, outflowsOf, slackNodeOf } from "./graph";
import { reachOf } from "./residual";

/** By how much each node's outflow is above its most (positive) or below its least (negative). */
export function missesOf(graph: FlowGraph, flow: ExactFlow): number[] {
  const { amountDecimals } = flow;
  return outflowsOf(graph, flow).map((units, node) => {
    const least = graph.least[node];
    const most = graph.most[node];
    const over = most < Infinity ? units - toUnits(most, amountDecimals) : 0n;
    const under = least > -Infinity ? units - toUnits(least, amountDecimals) : 0n;
    return over > 0n ? fromUnits(over, amountDecimals) : under < 0n ? fromUnits(under, amountDecimals) : 0;
  });
}

/** A route that cannot carry its own minimum. */
export function impossibleRoute({ first, heads, dense, costs, capacities, minimums }: FlowGraph): Cut | undefined {
  const limitOf = (route: number): number => (costs[route] === Infinity ? 0 : (capacities?.[route] ?? Infinity));
  const route = minimums?.findIndex((minimum, index) => minimum > limitOf(index)) ?? -1;
  if (!minimums || route < 0) return undefined;
  const places = [first.findIndex((start) => start > route) - 1, heads[dense ? route % heads.length : route]];
  const need = minimums[route];
  const available = limitOf(route);
  return { kind: "route", places, route, need, available, minimums: need, capacities: available };
}

/** The group round the node that is furthest from its bounds, in a flow that comes as close to them as any can. */
export function cutOf(graph: FlowGraph, flow: ExactFlow, misses: number[]): Cut {
  for (const side of [1, -1]) {
    const worst = misses.reduce((best, miss, node) => (side * miss > side * misses[best] ? node : best), 0);
    if (side * misses[worst] <= 0) continue;
    const group = reachOf(graph, flow, worst, side > 0);
    if (group.has(slackNodeOf(graph))) continue;
    const cut = measure(graph, group, side);
    if (cut.need >= cut.available) return cut;
  }
  throw new Error("The search found no plan, but no group of places shows why.");
}

/** `side` is 1 for a group that cannot get enough, and -1 for one that cannot send enough away. */
function measure(graph: FlowGraph, group: Set<number>, side: number): Cut {
  const minimums: number[] = [];
  const capacities: number[] = [];
  forEachOpenRoute(graph, (route, tail, head) => {
    if (group.has(tail) === group.has(head)) return;
    const helps = group.has(side > 0 ? head : tail);
    if (helps) capacities.push(graph.capacities?.[route] ?? Infinity);
    else if (graph.minimums?.[route]) minimums.push(graph.minimums[route]);
  });
  const nodes = [...group].sort((a, b) => a - b);
  const offers = nodes.map((node) => (side > 0 ? graph.most[node] : -graph.least[node]));
  return {
    kind: side > 0 ? "demand" : "supply",
    places: nodes,
    need: sumOf([...offers.filter((offer) => offer < 0).map((offer) => -offer), ...minimums]),
    available: sumOf([...offers.filter((offer) => offer > 0), ...capacities]),
    minimums: sumOf(minimums),
    capacities: sumOf(capacities),
  };
}
