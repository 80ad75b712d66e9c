import { endsOf, Groups, type Load, type Flow, type Optimum, sumOf } from "../../problem";
import type { Arc, Arcs } from "./arcs";
import { ResidualGraph } from "./residual";

/** Up to `most` other optimal plans, nearest first. There is one exactly when arcs that cost nothing form a loop. */
export function otherOptima(flow: Flow, { shipments, certificate }: Optimum, most: number): Load[][] {
  const keyOf = (loads: Load[]): string => loads.map(({ route, amount }) => [route, amount]).join();
  const found = new Map([[keyOf(shipments), shipments]]);
  for (const known of found.values()) {
    const residual = new ResidualGraph(flow, { shipments: known, certificate });
    for (const loop of loopsIn(residual.arcs(true))) {
      const other = shiftedRound(residual, loop);
      if (!found.has(keyOf(other))) found.set(keyOf(other), other);
      if (found.size > most) return [...found.values()].slice(1);
    }
  }
  return [...found.values()].slice(1);
}

/** A loop through each arc that has one. Going along a route and straight back is no loop. */
function* loopsIn(arcs: Arcs): Iterable<Arc[]> {
  const group = stronglyConnected(arcs);
  const ways = new Map<number, number>();
  for (const { route } of arcs.all) ways.set(route, (ways.get(route) ?? 0) + 1);
  const joined = new Groups(arcs.nodes);
  for (const arc of arcs.all) {
    const { from, to, route, sign } = arc;
    if (group[from] !== group[to]) continue;
    // Two-way arcs close a loop only when their ends are joined already.
    if (ways.get(route) === 2 && (sign < 0 || joined.join(from, to))) continue;
    const back = from === to ? [] : arcs.pathBetween(to, from, (other) => other.route !== route);
    if (back) yield [arc, ...back];
  }
}

/** For each node, a number that it shares with just those that it can reach and be reached from (Kosaraju). */
function stronglyConnected(arcs: Arcs): Int32Array {
  const next = arcs.first.slice();
  const seen = new Uint8Array(arcs.nodes);
  const finished: number[] = [];
  for (let start = 0; start < arcs.nodes; start++) {
    const stack = seen[start] ? [] : [start];
    seen[start] = 1;
    while (stack.length > 0) {
      const node = stack[stack.length - 1];
      if (next[node] === arcs.first[node + 1]) finished.push(stack.pop() as number);
      else {
        const { to } = arcs.all[next[node]++];
        if (!seen[to]) stack.push(to);
        seen[to] = 1;
      }
    }
  }
  const back = arcs.reversed();
  const group = new Int32Array(arcs.nodes).fill(-1);
  for (const start of finished.reverse()) {
    const members = group[start] < 0 ? [start] : [];
    for (const node of members) {
      if (group[node] >= 0) continue;
      group[node] = start;
      for (const { to } of back.outOf(node)) if (group[to] < 0) members.push(to);
    }
  }
  return group;
}

function shiftedRound({ flow, amounts }: ResidualGraph, loop: Arc[]): Load[] {
  const room = loop.reduce((least, arc) => Math.min(least, arc.room), Infinity);
  const shift = room === Infinity ? 1 : room;
  const shifted = new Map(amounts);
  for (const { route, sign } of loop)
    if (route >= 0) shifted.set(route, sumOf([shifted.get(route) ?? 0, sign * shift]));
  return [...shifted]
    .filter(([, amount]) => amount !== 0)
    .sort(([a], [b]) => a - b)
    .map(([route, amount]) => ({ route, ...endsOf(flow, route), amount }));
}
