// Starting from the basis of an earlier solve.
import { type FlowGraph, slackNodeOf } from "../graph";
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
 * Pass one of these to a series of solves, and each starts from the last one's basis if it has the same places.
 * A copy branches the series. The networks' arrays must not be changed in place, as they are known by identity.
 */
export interface Memory {
  basis?: Basis;
}

/** A short list with more arcs than this for each node has grown stale, and is chosen afresh. */
const MOST_LISTED = 20;

/** Whether its basis is of any use for this graph. A list may have gained or lost some routes. */
export function isKin({ graph: old }: Basis, graph: FlowGraph): boolean {
  const isAlike = old.dense === graph.dense && slackNodeOf(old) === slackNodeOf(graph);
  return isAlike && (!graph.dense || old.heads.length === graph.heads.length);
}

/** For each route of an old list, the one with the same ends in the new list, or -1. Parallel routes pair off in order. */
function renumbering(old: FlowGraph, { first, heads }: FlowGraph): Int32Array {
  const numbers = new Int32Array(old.heads.length);
  const waiting = new Int32Array(first.length).fill(-1);
  const behind = new Int32Array(heads.length);
  for (let tail = 0; tail < first.length - 1; tail++) {
    for (let route = first[tail + 1] - 1; route >= first[tail]; route--) {
      behind[route] = waiting[heads[route]];
      waiting[heads[route]] = route;
    }
    for (let route = old.first[tail]; route < old.first[tail + 1]; route++) {
      const twin = waiting[old.heads[route]];
      numbers[route] = twin >= first[tail] ? twin : -1;
      if (twin >= first[tail]) waiting[old.heads[route]] = behind[twin];
    }
  }
  return numbers;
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

  const numbers = graph.dense ? undefined : renumbering(earlier.graph, graph);
  const isStale = old.count > MOST_LISTED * nodes;
  const used: number[] = [];
  const full: number[] = [];
  for (let before = 0; before < old.count; before++) {
    const turned = old.turned[before];
    if (old.route[before] === ARTIFICIAL || (isStale && !isBasic[before] && !turned)) continue;
    const tail = (turned ? old.head : old.tail)[before];
    const head = (turned ? old.tail : old.head)[before];
    const route = numbers?.[old.route[before]] ?? old.route[before];
    let arc = -1;
    if (old.route[before] === SLACK_ARC) arc = slackArcs[slackKey(tail, head)];
    else if (route >= 0 && graph.costs[route] < Infinity) arc = candidates.add(tail, head, route);
    if (arc < 0) continue;
    if (isBasic[before]) used.push(arc);
    else if (turned && list.capacity[arc] < Infinity) full.push(arc);
  }
  const levels = potential.slice(0, nodes).map((level) => (level * prices.factor) / earlier.prices.factor);
  if (isStale) candidates.addFirst(levels);
  else if (graph.costs === earlier.graph.costs) candidates.floors.set(earlier.candidates.floors);
  return { used, full, levels };
}
