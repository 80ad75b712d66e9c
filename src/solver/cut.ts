import { fromUnits, sumOf, toUnits } from "./decimal";
import { type Flow, forEachOpenRoute, groundOf, type Network, outflowsOf } from "./network";
import type { Bottleneck } from "./problem";
import { reachOf } from "./residual";

/** A group of nodes whose bounds cannot all be met, whatever the rest of the network does. */
export interface Cut extends Omit<Bottleneck, "sources" | "destinations"> {
  nodes: number[];
}

/** By how much each node's outflow is above its most (positive) or below its least (negative). */
export function missesOf(network: Network, flow: Flow): number[] {
  const { amountPlaces } = flow;
  return outflowsOf(network, flow).map((units, node) => {
    const [least, most] = [network.least[node], network.most[node]];
    const over = most < Infinity ? units - toUnits(most, amountPlaces) : 0n;
    const under = least > -Infinity ? units - toUnits(least, amountPlaces) : 0n;
    return over > 0n ? fromUnits(over, amountPlaces) : under < 0n ? fromUnits(under, amountPlaces) : 0;
  });
}

/** A route that cannot carry its own minimum. */
export function impossibleRoute({ first, heads, isTable, costs, capacities, minimums }: Network): Cut | undefined {
  const limitOf = (route: number): number => (costs[route] === Infinity ? 0 : (capacities?.[route] ?? Infinity));
  const route = minimums?.findIndex((minimum, index) => minimum > limitOf(index)) ?? -1;
  if (!minimums || route < 0) return undefined;
  const nodes = [first.findIndex((start) => start > route) - 1, heads[isTable ? route % heads.length : route]];
  const [need, available] = [minimums[route], limitOf(route)];
  return { kind: "route", nodes, need, available, minimums: need, capacities: available };
}

/** The group round the node that is furthest from its bounds, in a flow that comes as close to them as any can. */
export function cutOf(network: Network, flow: Flow, misses: number[]): Cut {
  for (const side of [1, -1]) {
    const worst = misses.reduce((best, miss, node) => (side * miss > side * misses[best] ? node : best), 0);
    if (side * misses[worst] <= 0) continue;
    const group = reachOf(network, flow, worst, side > 0);
    if (group.has(groundOf(network))) continue;
    const cut = measure(network, group, side);
    if (cut.need >= cut.available) return cut;
  }
  throw new Error("The search found no plan, but no group of places shows why.");
}

/** `side` is 1 for a group that cannot get enough, and -1 for one that cannot send enough away. */
function measure(network: Network, group: Set<number>, side: number): Cut {
  const minimums: number[] = [];
  const capacities: number[] = [];
  forEachOpenRoute(network, (route, tail, head) => {
    if (group.has(tail) === group.has(head)) return;
    const helps = group.has(side > 0 ? head : tail);
    if (helps) capacities.push(network.capacities?.[route] ?? Infinity);
    else if (network.minimums?.[route]) minimums.push(network.minimums[route]);
  });
  const nodes = [...group].sort((a, b) => a - b);
  const offers = nodes.map((node) => (side > 0 ? network.most[node] : -network.least[node]));
  return {
    kind: side > 0 ? "demand" : "supply",
    nodes,
    need: sumOf([...offers.filter((offer) => offer < 0).map((offer) => -offer), ...minimums]),
    available: sumOf([...offers.filter((offer) => offer > 0), ...capacities]),
    minimums: sumOf(minimums),
    capacities: sumOf(capacities),
  };
}
