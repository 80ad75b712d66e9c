import { type Flow, outflowBoundsOf, type Whole } from "../problem";

/**
 * A flow as the engine sees it. Find an amount for each route, between its minimum and its capacity, so
 * that each node's net outflow is between its `least` and its `most`, at the least total cost.
 *
 * Whatever the nodes send or take on balance comes from the *slack node*, an extra node numbered after the others. Give
 * each node a *potential*, with 0 at the slack node, and call cost + potential[tail] − potential[head] a route's
 * *reduced cost* (the paper's S_ij). A flow is optimal exactly when there are potentials under which no route, and no
 * link to the slack node, has room to move in the direction that its reduced cost favours.
 */
export interface FlowGraph {
  least: Float64Array;
  most: Float64Array;
  /** The routes out of a node are numbered from first[node] up to first[node + 1]. */
  first: Int32Array;
  /** The head of each route. A dense graph lists its destinations once, as every source has the same ones. */
  heads: Int32Array;
  dense: boolean;
  /** Infinity is a closed route. */
  costs: Float64Array;
  capacities?: Float64Array;
  minimums?: Float64Array;
}

/** Amounts and potentials in exact units: an answer together with all that is needed to check it. */
export interface ExactFlow {
  /** The routes that carry something, in ascending order. */
  loads: ExactLoad[];
  potentials: Whole[];
  amountDecimals: number;
  costDecimals: number;
}

export interface ExactLoad {
  route: number;
  tail: number;
  head: number;
  units: Whole;
}

export function slackNodeOf(graph: FlowGraph): number {
  return graph.least.length;
}

/** What to subtract from the number of a route out of `tail` to index `heads`. */
export function headOffset(graph: FlowGraph, tail: number): number {
  return graph.dense ? graph.first[tail] : 0;
}

export function forEachOpenRoute(graph: FlowGraph, visit: (route: number, tail: number, head: number) => void): void {
  const { first, heads, costs } = graph;
  for (let tail = 0; tail < slackNodeOf(graph); tail++) {
    const offset = headOffset(graph, tail);
    for (let route = first[tail]; route < first[tail + 1]; route++) {
      if (costs[route] !== Infinity) visit(route, tail, heads[route - offset]);
    }
  }
}

/** Each node's net outflow, in the flow's units. */
export function outflowsOf(graph: FlowGraph, flow: ExactFlow): bigint[] {
  const outflows = Array.from(graph.least, () => 0n);
  for (const { tail, head, units } of flow.loads) {
    outflows[tail] += BigInt(units);
    outflows[head] -= BigInt(units);
  }
  return outflows;
}

/** Sources are the first nodes and destinations the rest. Routes are numbered in reading order. */
function denseGraph(least: Float64Array, most: Float64Array, sources: number, costs: Float64Array): FlowGraph {
  const destinations = least.length - sources;
  const first = new Int32Array(least.length + 1).fill(sources * destinations);
  const heads = new Int32Array(destinations);
  for (let source = 0; source < sources; source++) first[source] = source * destinations;
  for (let destination = 0; destination < destinations; destination++) heads[destination] = sources + destination;
  return { least, most, first, heads, dense: true, costs };
}

/** The graph's routes are sorted by their tails. `order` has each one's number in the flow, where that differs. */
export function graphOf(flow: Flow): { graph: FlowGraph; order?: Int32Array } {
  const { least, most } = outflowBoundsOf(flow);
  const { capacities, minimums } = flow;
  const costs = flow.sense === "min" ? flow.costs : negated(flow.costs);
  if (flow.grid) return { graph: { ...denseGraph(least, most, flow.grid.sources, costs), capacities, minimums } };
  const first = firstRoutesOf(flow.from, least.length);
  const next = first.slice();
  const order = new Int32Array(costs.length);
  const heads = new Int32Array(costs.length);
  const sorted = new Float64Array(costs.length);
  for (let route = 0, { from, to } = flow; route < order.length; route++) {
    const place = next[from[route]]++;
    order[place] = route;
    heads[place] = to[route];
    sorted[place] = costs[route];
  }
  const limits = {
    capacities: capacities && inOrder(capacities, order),
    minimums: minimums && inOrder(minimums, order),
  };
  return { graph: { least, most, first, heads, dense: false, costs: sorted, ...limits }, order };
}

/** A list with only some of its open routes. `kept` has the old number of each. */
export function withRoutes(graph: FlowGraph, test: (route: number) => boolean): { graph: FlowGraph; kept: Int32Array } {
  const [routes, tails]: number[][] = [[], []];
  forEachOpenRoute(graph, (route, tail) => test(route) && routes.push(route) && tails.push(tail));
  const kept = Int32Array.from(routes);
  const [costs, capacities, minimums] = [graph.costs, graph.capacities, graph.minimums].map(
    (column) => column && inOrder(column, kept),
  );
  const first = firstRoutesOf(Int32Array.from(tails), graph.least.length);
  const heads = kept.map((route) => graph.heads[route]);
  return { graph: { ...graph, first, heads, costs: costs as Float64Array, capacities, minimums }, kept };
}

function firstRoutesOf(tails: Int32Array, nodes: number): Int32Array {
  const first = new Int32Array(nodes + 1);
  for (let route = 0; route < tails.length; route++) first[tails[route] + 1]++;
  for (let node = 0; node < nodes; node++) first[node + 1] += first[node];
  return first;
}

function inOrder(column: Float64Array, order: Int32Array): Float64Array {
  const copy = new Float64Array(order.length);
  for (let route = 0; route < order.length; route++) copy[route] = column[order[route]];
  return copy;
}

function negated(prices: Float64Array): Float64Array {
  const costs = prices.slice();
  for (let route = 0; route < costs.length; route++) if (Number.isFinite(costs[route])) costs[route] = -costs[route];
  return costs;
}
