// One question about an expanded chain, as a flow that leaves out whatever a flow cannot hold.
import { type Network, type Place, timeAt } from "../../problem";
import { type Arc, type Expansion, LACK, WELL } from "./expand";

export interface Aim {
  /** To leave the least demand unmet, or to reach the best total. */
  goal: "unmet" | "total";
  /** The most demand that may go unmet, of that which has no shortage cost. */
  unmet: number;
  /** Slower routes are not to be used. */
  longest: number;
}

export function costOf({ from, cost }: Arc, { goal }: Aim): number {
  return goal === "total" ? cost : Number(from === LACK);
}

export function capacityOf({ chain }: Expansion, arc: Arc, { unmet, longest }: Aim): number {
  if (arc.from === LACK) return Math.min(arc.capacity, unmet);
  const isSlow = longest < Infinity && arc.kind === "route" && timeAt(chain, arc.of, arc.product, arc.period) > longest;
  return isSlow ? 0 : arc.capacity;
}

export function senseOf({ chain }: Expansion, { goal }: Aim): Network["sense"] {
  return goal === "total" ? chain.sense : "min";
}

export function flowOf(expansion: Expansion, aim: Aim): Network {
  const { nodes, arcs } = expansion;
  const places = nodes.map(({ demand }): Place => ({ demand, least: -demand, most: -demand }));
  places[WELL] = { least: 0 };
  places[LACK] = { least: 0, most: aim.unmet };
  const from = new Int32Array(arcs.length);
  const to = new Int32Array(arcs.length);
  const costs = new Float64Array(arcs.length);
  const capacities = new Float64Array(arcs.length);
  arcs.forEach((arc, index) => {
    from[index] = arc.from;
    to[index] = arc.to;
    costs[index] = costOf(arc, aim);
    capacities[index] = capacityOf(expansion, arc, aim);
  });
  return {
    places,
    from,
    to,
    costs,
    capacities,
    minimums: arcs.some(({ minimum }) => minimum > 0) ? Float64Array.from(arcs, ({ minimum }) => minimum) : undefined,
    sense: senseOf(expansion, aim),
  };
}
