import { NodeQueue } from "./queue";

/** One way in which a plan could change: more on a route, less on it, or a change in what a place keeps or lacks. */
export interface Move {
  from: number;
  to: number;
  /** The reduced cost in whole units, never below 0. */
  cost: number;
  room: number;
  /** The route, or for a move by the ground the bitwise complement of its place. */
  route: number;
  sign: 1 | -1;
}

/** The moves out of each node, flat for speed. */
export class Moves {
  readonly first: Int32Array;
  readonly all: Move[];
  private readonly to: Int32Array;
  private readonly cost: Float64Array;
  private readonly route: Int32Array;

  constructor(
    readonly nodes: number,
    moves: Move[],
  ) {
    const first = (this.first = new Int32Array(nodes + 1));
    for (const { from } of moves) first[from + 1]++;
    for (let node = 0; node < nodes; node++) first[node + 1] += first[node];
    const next = first.slice();
    this.all = moves.slice();
    for (const move of moves) this.all[next[move.from]++] = move;
    this.to = new Int32Array(moves.length).map((_, index) => this.all[index].to);
    this.cost = new Float64Array(moves.length).map((_, index) => this.all[index].cost);
    this.route = new Int32Array(moves.length).map((_, index) => this.all[index].route);
  }

  outOf(node: number): Move[] {
    return this.all.slice(this.first[node], this.first[node + 1]);
  }

  reversed(): Moves {
    return new Moves(
      this.nodes,
      this.all.map((move) => ({ ...move, from: move.to, to: move.from })),
    );
  }

  /** The least cost of reaching each node (Dijkstra). With a `detour`, it avoids that route and stops at that goal. */
  distancesFrom(start: number, detour?: { route: number; goal: number }): Float64Array {
    const { first, to, cost, route } = this;
    const [avoided, goal] = [detour?.route ?? -(2 ** 31), detour?.goal ?? -1];
    const distances = new Float64Array(this.nodes).fill(Infinity);
    const queue = new NodeQueue(distances);
    distances[start] = 0;
    queue.raise(start);
    for (let node = queue.pop(); node >= 0 && node !== goal; node = queue.pop()) {
      const here = distances[node];
      for (let move = first[node], end = first[node + 1]; move < end; move++) {
        if (here + cost[move] >= distances[to[move]] || route[move] === avoided) continue;
        distances[to[move]] = here + cost[move];
        queue.raise(to[move]);
      }
    }
    return distances;
  }

  /** The moves that lie on a cheapest path from where these distances were measured. */
  cheapest(distances: Float64Array): Moves {
    return new Moves(
      this.nodes,
      this.all.filter(({ from, to, cost }) => distances[from] < Infinity && distances[from] + cost === distances[to]),
    );
  }

  /** The fewest moves from one node to another that are all `usable`. */
  pathBetween(start: number, goal: number, usable: (move: Move) => boolean): Move[] | undefined {
    const cameBy = new Array<Move | undefined>(this.nodes);
    const reached = [start];
    for (const node of reached) {
      for (let index = this.first[node]; index < this.first[node + 1] && !cameBy[goal]; index++) {
        const move = this.all[index];
        if (move.to === start || cameBy[move.to] || !usable(move)) continue;
        cameBy[move.to] = move;
        reached.push(move.to);
      }
    }
    const path: Move[] = [];
    for (let move = cameBy[goal]; move; move = cameBy[move.from]) path.push(move);
    return path.length > 0 ? path.reverse() : undefined;
  }
}
