import type { Survey } from "./survey";

/**
 * The one problem that the engine solves. Find an amount for each route, between its minimum and its capacity, so
 * that each node's net outflow is between its `least` and its `most`, at the least total cost.
 *
 * Whatever the nodes send or take on balance comes from the *ground*, an extra node numbered after the others. Give
 * each node a *potential*, with 0 at the ground, and call cost + potential[tail] − potential[head] a route's *reduced
 * cost* (the paper's S_ij). A flow is optimal exactly when there are potentials under which no route, and no link to
 * the ground, has room to move in the direction that its reduced cost favours.
 */
export interface Network {
  least: Float64Array;
  most: Float64Array;
  /** The routes out of a node are numbered from first[node] up to first[node + 1]. */
  first: Int32Array;
  /** The head of each route. A table lists its destinations once, as every source has the same ones. */
  heads: Int32Array;
  isTable: boolean;
  /** Infinity is a closed route. */
  costs: Float64Array;
  /** Of the costs, where checking them has made it already. */
  survey?: Survey;
  capacities?: Float64Array;
  minimums?: Float64Array;
}

/** Amounts and potentials in exact units: an answer together with all that is needed to check it. */
export interface Flow {
  /** The routes that carry something, in ascending order. */
  loads: Load[];
  potentials: bigint[];
  amountPlaces: number;
  pricePlaces: number;
}

export interface Load {
  route: number;
  tail: number;
  head: number;
  units: bigint;
}

export function groundOf(network: Network): number {
  return network.least.length;
}

/** What to subtract from the number of a route out of `tail` to index `heads`. */
export function headOffset(network: Network, tail: number): number {
  return network.isTable ? network.first[tail] : 0;
}

export function forEachOpenRoute(network: Network, visit: (route: number, tail: number, head: number) => void): void {
  const { first, heads, costs } = network;
  for (let tail = 0; tail < groundOf(network); tail++) {
    const offset = headOffset(network, tail);
    for (let route = first[tail]; route < first[tail + 1]; route++) {
      if (costs[route] !== Infinity) visit(route, tail, heads[route - offset]);
    }
  }
}

/** Each node's net outflow, in the flow's units. */
export function outflowsOf(network: Network, flow: Flow): bigint[] {
  const outflows = Array.from(network.least, () => 0n);
  for (const { tail, head, units } of flow.loads) {
    outflows[tail] += units;
    outflows[head] -= units;
  }
  return outflows;
}

/** Sources are the first nodes and destinations the rest. Routes are numbered in reading order. */
export function tableNetwork(least: Float64Array, most: Float64Array, sources: number, costs: Float64Array): Network {
  const destinations = least.length - sources;
  const first = new Int32Array(least.length + 1).map((_, node) => Math.min(node, sources) * destinations);
  const heads = new Int32Array(destinations).map((_, destination) => sources + destination);
  return networkWith({ least, most, first, heads, isTable: true, costs });
}

/** Every network is made here, with the same fields in the same order. A spread would cost the engine its compiled code. */
export function networkWith({
  least,
  most,
  first,
  heads,
  isTable,
  costs,
  survey,
  capacities,
  minimums,
}: Network): Network {
  return { least, most, first, heads, isTable, costs, survey, capacities, minimums };
}
