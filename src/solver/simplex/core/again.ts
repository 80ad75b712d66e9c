// Starting from the basis of an earlier search, on a graph with the same nodes.
import { ArcList, ARTIFICIAL, SLACK_ARC } from "./arcs";
import { Basis } from "./basis";
import { Candidates } from "./candidates";
import { Input } from "./input";
import { bytes, copied, Doubles, Int, Ints, ints } from "./platform";
import { Sketch } from "./start";

/** A short list with more arcs than this for each node has grown stale, and is chosen afresh. */
const MOST_LISTED = 20;

/** Lists the earlier search's routes again, after the slack arcs that `list` holds, and sketches its plan on them. */
export function sketchAgain(
  old: Basis,
  input: Input,
  list: ArcList,
  candidates: Candidates,
  balances: Doubles,
): Sketch {
  const nodes = balances.length;
  const count = old.route.length;
  const isBasic = bytes(count);
  for (let node = 0; node < nodes; node++) isBasic[old.arc[node]] = 1;
  const slackArcs = ints(2 * nodes).fill(-1);
  for (let arc = 0; arc < list.count; arc++) slackArcs[slackKey(list.tail[arc], list.head[arc])] = arc;
  const numbers = renumbering(old, input.columns.first, input.columns.heads);

  const isStale = count > MOST_LISTED * nodes;
  const basic = ints(nodes);
  let used = 0;
  for (let before = 0; before < count; before++) {
    let route = old.route[before];
    if (route === ARTIFICIAL || (isStale && !isBasic[before] && !old.turned[before])) continue;
    let arc = -1;
    if (route === SLACK_ARC) arc = slackArcs[slackKey(old.tail[before], old.head[before])];
    else {
      if (!input.dense) route = numbers[route];
      if (route >= 0 && input.columns.costs[route] < Infinity)
        arc = candidates.add(old.tail[before], old.head[before], route);
    }
    if (arc < 0) continue;
    if (isBasic[before]) basic[used++] = arc;
    else if (old.turned[before] && list.capacity[arc] < Infinity) list.fill(arc, balances);
  }
  if (isStale) candidates.addFirst(old.potential);
  else copied(old.floors, candidates.floors);
  return new Sketch(copied(basic, ints(used)), old.potential);
}

/** The slack node has the highest number. */
function slackKey(tail: Int, head: Int): Int {
  return tail < head ? 2 * tail : 2 * head + 1;
}

/** For each route of an old list, the one with the same ends in the new list, or -1. Parallel routes pair off in order. */
function renumbering(old: Basis, first: Ints, heads: Ints): Ints {
  const numbers = ints(old.heads.length);
  const waiting = ints(first.length).fill(-1);
  const behind = ints(heads.length);
  for (let tail = 0; tail < first.length - 1; tail++) {
    for (let route = first[tail + 1] - 1; route >= first[tail]; route--) {
      behind[route] = waiting[heads[route]];
      waiting[heads[route]] = route;
    }
    for (let route = old.first[tail]; route < old.first[tail + 1]; route++) {
      const match = waiting[old.heads[route]];
      numbers[route] = match >= first[tail] ? match : -1;
      if (match >= first[tail]) waiting[old.heads[route]] = behind[match];
    }
  }
  return numbers;
}
