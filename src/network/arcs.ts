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
  /** A "passage" is all that a place sends, a "delivery" what meets its demand, and a "component" what it uses up. */
  kind: "route" | "supply" | "passage" | "stock" | "short" | "opening" | "conversion" | "delivery" | "component";
  /** Its route or its place. */
  of: number;
  product: number;
  period: number;
  from: number;
  to: number;
  cost: number;
  capacity: number;
  minimum: number;
  /** Of a route: the part of its cost that is its price, where a rule has changed that. */
  price?: number;
  /** Of a conversion: the product that stands in. */
  using?: number;
}

export type Term = [index: number, weight: number];

/** A limit on a weighted sum of arcs. */
export interface SideRow {
  terms: Term[];
  least: number;
  most: number;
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
  rows: SideRow[];
}

/** Two nodes come before the places': one gives all the supply and takes all that is left at the end, and one makes up for demand that should have been met. */
export const SUPPLY = 0;
export const UNMET = 1;

export function nodeAt({ count }: Network, place: number, product: number, period: number): number {
  return UNMET + 1 + (place * count.products + product) * count.periods + period;
}

export function addArc({ arcs }: Lowered, arc: Omit<Arc, "cost" | "capacity" | "minimum"> & Partial<Arc>): number {
  return arcs.push({ cost: 0, capacity: Infinity, minimum: 0, ...arc }) - 1;
}

/** Those that can have more goods in a period than its supply. */
export function fedPlaces({ nodes, arcs }: Lowered): Set<number> {
  const places = new Set<number>();
  for (const { kind, to } of arcs)
    if (["route", "stock", "opening", "conversion"].includes(kind)) places.add(nodes[to].place);
  return places;
}

/** The numbers of the arcs in groups. One that has no key is in none. */
export function grouped(arcs: Arc[], keysOf: (arc: Arc) => number[]): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  arcs.forEach((arc, index) => {
    for (const key of keysOf(arc)) if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  });
  return groups;
}
