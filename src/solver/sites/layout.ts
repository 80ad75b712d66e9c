// A network as the search for sites sees it: always minimising, with each arc in the knapsack of whoever sends on it.
import { fedPlaces, figureAt, figureKey, limitAt, type Lowered, sitesOf, SUPPLY, UNMET } from "../../network";
import { type Goal, capacityOf } from "../network/goal";
import { boundsOf } from "../network/bounds";

/** In a list by site, which tells what has been decided. */
export const CLOSED = 0;
export const OPEN = 1;
export const FREE = 2;
export type Statuses = Uint8Array;

/** Arcs that together carry at most `room`, and nothing while their site is closed. */
export interface Knapsack {
  /** -1 where there is nothing to open. */
  site: number;
  room: number;
  arcs: number;
}

export interface Site {
  place: number;
  /** As the user has set it. */
  status: number;
  cost: number;
  /** The most that it sends, in all periods. */
  room: number;
}

export interface Layout {
  sites: Site[];
  knapsacks: Knapsack[];
  /** By arc. A passage is in no knapsack (-1): its two ends count as one node, which is the tail of the routes out. */
  knapsackOf: Int32Array;
  tails: Int32Array;
  costs: Float64Array;
  bounds: number[];
  /** By node: about how much passes through it. It is 0 at a mere source, which its knapsack says enough about. */
  volumes: Float64Array;
}

export function layoutOf(lowered: Lowered, goal: Goal): Layout {
  const { network, nodes, arcs } = lowered;
  const { openingCost, capacity, supply } = network.places;
  const sign = network.sense === "max" ? -1 : 1;
  const bounds = boundsOf(
    lowered,
    arcs.map((arc) => capacityOf(lowered, arc, goal)),
  );
  const entries = Int32Array.from(nodes.keys());
  const arriving = new Float64Array(nodes.length);
  const leaving = Float64Array.from(nodes, ({ demand }) => demand);
  const fed = fedPlaces(lowered);
  arcs.forEach(({ kind, from, to }, arc) => {
    if (kind === "passage") entries[to] = from;
    if (kind !== "short") arriving[to] += bounds[arc];
    leaving[from] += bounds[arc];
  });

  const sites = sitesOf(network).map((place) => ({
    place,
    status: network.forced.has(place) ? Number(network.forced.get(place)) : FREE,
    cost: figureAt(openingCost, place) ?? 0,
    room: 0,
  }));
  const siteAt = new Map(sites.map(({ place }, site) => [place, site]));
  const knapsacks: Knapsack[] = [];
  const add = (site: number, room: number): number => {
    if (site >= 0) sites[site].room += room;
    return knapsacks.push({ site, room, arcs: 0 }) - 1;
  };
  const unlimited = add(-1, Infinity);
  const lacking = add(-1, goal.unmet);
  const exits = new Map<number, number[]>();
  const sends = new Uint8Array(nodes.length);
  for (const { kind, from } of arcs) if (kind === "route") sends[from] = 1;
  nodes.forEach(({ place, period }, node) => {
    const key = figureKey(place, undefined, period);
    if (sends[node] && !exits.get(key)?.push(node)) exits.set(key, [node]);
  });
  const knapsackAt = new Int32Array(nodes.length);
  const roomAt = (node: number): number => Math.min(arriving[node], leaving[node]);
  for (const own of exits.values()) {
    const { place, period } = nodes[own[0]];
    const site = siteAt.get(place) ?? -1;
    const pool = fed.has(place) ? undefined : limitAt(supply, place, undefined, period);
    const room = Math.min(limitAt(capacity, place, undefined, period) ?? Infinity, pool ?? Infinity);
    // The products' own limits are left out where the one that they share is tighter.
    const shared = room < own.reduce((sum, node) => sum + roomAt(node), 0) ? add(site, room) : undefined;
    for (const node of own) knapsackAt[node] = shared ?? add(site, roomAt(node));
  }

  const knapsackOf = new Int32Array(arcs.length).fill(-1);
  const tails = new Int32Array(arcs.length);
  const costs = new Float64Array(arcs.length);
  arcs.forEach(({ kind, from, cost }, arc) => {
    tails[arc] = entries[from];
    costs[arc] = sign * cost;
    if (kind === "passage") return;
    knapsackOf[arc] = kind === "route" ? knapsackAt[from] : from === UNMET ? lacking : unlimited;
    knapsacks[knapsackOf[arc]].arcs++;
  });
  const volumes = leaving.map((volume, node) =>
    node !== SUPPLY && node !== UNMET && entries[node] === node && fed.has(nodes[node].place) ? volume : 0,
  );
  return { sites, knapsacks, knapsackOf, tails, costs, bounds, volumes };
}

/** All but the routes out of closed sites. */
export function arcsWith({ knapsacks, knapsackOf }: Layout, statuses: Statuses): number[] {
  const isShut = knapsacks.map(({ site }) => site >= 0 && statuses[site] === CLOSED);
  const arcs: number[] = [];
  knapsackOf.forEach((knapsack, arc) => (knapsack < 0 || !isShut[knapsack]) && arcs.push(arc));
  return arcs;
}
