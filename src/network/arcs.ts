// A network in the engine's terms: a node for each place, product and period, and arcs that know where they come from.
import type { Network } from "./network";

export interface Node {
  place: number;
  /** Absent for a supply that the products share. */
  product?: number;
  period: number;
  demand: number;
}

export interface Arc {
  /** A "passage" is all that a place sends. */
  kind: "route" | "supply" | "passage" | "stock" | "short";
  /** Its route or its place. */
  of: number;
  product: number;
  period: number;
  from: number;
  to: number;
  cost: number;
  capacity: number;
  minimum: number;
}

/** A limit that several products share, which no flow can hold. */
export interface Bundle {
  arcs: number[];
  least: number;
  most: number;
}

export interface Lowered {
  network: Network;
  nodes: Node[];
  arcs: Arc[];
  bundles: Bundle[];
}

/** Two nodes come before the places': one gives all the supply, and one makes up for demand that should have been met. */
export const SUPPLY = 0;
export const UNMET = 1;

export function nodeAt({ count }: Network, place: number, product: number, period: number): number {
  return UNMET + 1 + (place * count.products + product) * count.periods + period;
}

/** The numbers of the arcs in groups. One that has no key is in none. */
export function grouped(arcs: Arc[], keysOf: (arc: Arc) => number[]): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  arcs.forEach((arc, index) => {
    for (const key of keysOf(arc)) if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  });
  return groups;
}
