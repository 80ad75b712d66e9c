import { sumOf } from "../decimal";
import { type Move, Moves } from "./moves";
import type { Allocation, Standing } from "./standing";

/** Up to `most` other optimal plans, nearest first. There is one exactly when moves that cost nothing form a loop. */
export function otherOptima(standing: Standing, allocation: Allocation, most: number): Allocation[] {
  const keyOf = ({ amounts }: Allocation): string => [...amounts].sort(([a], [b]) => a - b).join();
  const found = new Map([[keyOf(allocation), allocation]]);
  for (const known of found.values()) {
    const free = [...standing.routeMoves(known, true), ...standing.groundMoves(known).filter(({ cost }) => cost === 0)];
    for (const loop of loopsIn(new Moves(standing.ground + 1, free))) {
      const other = shiftedRound(known, loop);
      if (!found.has(keyOf(other))) found.set(keyOf(other), other);
      if (found.size > most) return [...found.values()].slice(1);
    }
  }
  return [...found.values()].slice(1);
}

/** A loop through each move that has one. Going along a route and straight back is no loop. */
function* loopsIn(moves: Moves): Iterable<Move[]> {
  const group = stronglyConnected(moves);
  const ways = new Map<number, number>();
  for (const { route } of moves.all) ways.set(route, (ways.get(route) ?? 0) + 1);
  const leader = Array.from({ length: moves.nodes }, (_, node) => node);
  const leaderOf = (node: number): number => {
    while (leader[node] !== node) node = leader[node] = leader[leader[node]];
    return node;
  };
  for (const move of moves.all) {
    const { from, to, route, sign } = move;
    if (group[from] !== group[to]) continue;
    // Two-way moves close a loop only when their ends are joined already.
    if (ways.get(route) === 2 && (sign < 0 || leaderOf(from) !== leaderOf(to))) {
      if (sign > 0) leader[leaderOf(from)] = leaderOf(to);
      continue;
    }
    const back = moves.pathBetween(to, from, (other) => other.route !== route);
    if (back) yield [move, ...back];
  }
}

/** For each node, a number that it shares with just those that it can reach and be reached from (Kosaraju). */
function stronglyConnected(moves: Moves): Int32Array {
  const next = moves.first.slice();
  const seen = new Uint8Array(moves.nodes);
  const finished: number[] = [];
  for (let start = 0; start < moves.nodes; start++) {
    const stack = seen[start] ? [] : [start];
    seen[start] = 1;
    while (stack.length > 0) {
      const node = stack[stack.length - 1];
      if (next[node] === moves.first[node + 1]) finished.push(stack.pop() as number);
      else {
        const { to } = moves.all[next[node]++];
        if (!seen[to]) stack.push(to);
        seen[to] = 1;
      }
    }
  }
  const back = moves.reversed();
  const group = new Int32Array(moves.nodes).fill(-1);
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

function shiftedRound(allocation: Allocation, loop: Move[]): Allocation {
  const room = loop.reduce((least, move) => Math.min(least, move.room), Infinity);
  const shift = room === Infinity ? 1 : room;
  const [amounts, unused] = [new Map(allocation.amounts), [...allocation.unused]];
  for (const { route, sign } of loop) {
    if (route < 0) unused[~route] = sumOf([unused[~route], -sign * shift]);
    else amounts.set(route, sumOf([amounts.get(route) ?? 0, sign * shift]));
    if (amounts.get(route) === 0) amounts.delete(route);
  }
  return { amounts, unused };
}
