// Starting from the basis of an earlier solve.
import type { FlowGraph } from "../graph";
import { type ArcList, ARTIFICIAL, SLACK_ARC } from "./arcs";
import type { Candidates } from "./candidates";
import type { Scale } from "./scale";
import type { Simplex } from "./simplex";
import type { Sketch } from "./start";

/** Where a search ended. */
export interface Basis {
  graph: FlowGraph;
  prices: Scale;
  simplex: Simplex;
  candidates: Candidates;
}

/**
 * Pass one of these to a series of solves, and each starts from the last one's basis if it has the same places and
 * routes. A copy branches the series. The networks' arrays must not be changed in place, as they are known by identity.
 */
export interface Memory {
  basis?: Basis;
}

/** A short list with more arcs than this for each node has grown stale, and is chosen afresh. */
const MOST_LISTED = 20;

export function haveSameRoutes(one: FlowGraph, other: FlowGraph): boolean {
  const areEqual = (a: Int32Array, b: Int32Array): boolean => {
    let index = 0;
    while (index < a.length && a[index] === b[index]) index++;
    return a.length === b.length && index === a.length;
  };
  return one.dense === other.dense && areEqual(one.first, other.first) && areEqual(one.heads, other.heads);
}

/** Lists the earlier search's routes again, after the slack arcs that `list` holds, and sketches its plan on them. */
export function sketchAgain(
  earlier: Basis,
  graph: FlowGraph,
  prices: Scale,
  list: ArcList,
  candidates: Candidates,
): Sketch {
  const { arcs: old, tree, potential } = earlier.simplex;
  const nodes = tree.root;
  const isBasic = new Uint8Array(old.count);
  for (let node = 0; node < nodes; node++) isBasic[tree.arc[node]] = 1;
  const slackKey = (tail: number, head: number): number => (tail < head ? tail : nodes + head);
  const slackArcs = new Int32Array(2 * nodes).fill(-1);
  for (let arc = 0; arc < list.count; arc++) slackArcs[slackKey(list.tail[arc], list.head[arc])] = arc;

  const isStale = old.count > MOST_LISTED * nodes;
  const used: number[] = [];
  const full: number[] = [];
  for (let before = 0; before < old.count; before++) {
    const route = old.route[before];
    const turned = old.turned[before];
    if (route === ARTIFICIAL || (route >= 0 && graph.costs[route] === Infinity)) continue;
    if (isStale && !isBasic[before] && !turned) continue;
    const tail = (turned ? old.head : old.tail)[before];
    const head = (turned ? old.tail : old.head)[before];
    const arc = route === SLACK_ARC ? slackArcs[slackKey(tail, head)] : candidates.add(tail, head, route);
    if (arc < 0) continue;
    if (isBasic[before]) used.push(arc);
    else if (turned && list.capacity[arc] < Infinity) full.push(arc);
  }
  const levels = potential.slice(0, nodes).map((level) => (level * prices.factor) / earlier.prices.factor);
  if (isStale) candidates.addFirst(levels);
  else if (graph.costs === earlier.graph.costs) candidates.floors.set(earlier.candidates.floors);
  return { used, full, levels };
}
