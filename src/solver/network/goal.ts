// One question about a lowered network, as a flow that leaves out whatever a flow cannot hold.
import { type Arc, isSlower, type Lowered, SUPPLY, UNMET } from "../../network";
import type { Flow, Place } from "../../problem";

export interface Goal {
  /** To leave the least demand unmet, or to reach the best total. */
  kind: "unmet" | "total";
  /** The most demand that may go unmet, of that which has no shortage cost. */
  unmet: number;
  /** Slower routes are not to be used. */
  longest: number;
}

export function costOf({ from, cost }: Arc, { kind }: Goal): number {
  return kind === "total" ? cost : Number(from === UNMET);
}

export function capacityOf({ network }: Lowered, arc: Arc, { unmet, longest }: Goal): number {
  if (arc.from === UNMET) return Math.min(arc.capacity, unmet);
  return isSlower(network, arc, longest) ? 0 : arc.capacity;
}

export function senseOf({ network }: Lowered, { kind }: Goal): Flow["sense"] {
  return kind === "total" ? network.sense : "min";
}

/** Some of a network's nodes, the first two among them, and the arcs between those. */
export interface Part {
  nodes: number[];
  arcs: number[];
}

export function flowFor(lowered: Lowered, goal: Goal, part?: Part): Flow {
  const [nodes, arcs] = part
    ? [part.nodes.map((node) => lowered.nodes[node]), part.arcs.map((arc) => lowered.arcs[arc])]
    : [lowered.nodes, lowered.arcs];
  const numbers = Int32Array.from(lowered.nodes.keys());
  part?.nodes.forEach((node, index) => (numbers[node] = index));
  const places = nodes.map(({ demand }): Place => ({ demand, least: -demand, most: -demand }));
  places[SUPPLY] = { least: 0 };
  places[UNMET] = { least: 0, most: goal.unmet };
  const from = new Int32Array(arcs.length);
  const to = new Int32Array(arcs.length);
  const costs = new Float64Array(arcs.length);
  const capacities = new Float64Array(arcs.length);
  arcs.forEach((arc, index) => {
    from[index] = numbers[arc.from];
    to[index] = numbers[arc.to];
    costs[index] = costOf(arc, goal);
    capacities[index] = capacityOf(lowered, arc, goal);
  });
  return {
    places,
    from,
    to,
    costs,
    capacities,
    minimums: arcs.some(({ minimum }) => minimum > 0) ? Float64Array.from(arcs, ({ minimum }) => minimum) : undefined,
    sense: senseOf(lowered, goal),
  };
}
