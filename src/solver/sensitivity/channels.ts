import { type Move, Moves } from "./moves";

/** Moves as pipes of limited room, to ask how much can pass through them. */
export class Channels {
  /** Pipe 2k is a move, and pipe 2k + 1 its empty twin, by which a later path can undo it. `route` is that number. */
  private readonly pipes: Moves;
  private readonly rooms: Float64Array;

  constructor(moves: Moves) {
    const pipes = moves.all.flatMap((move, index): Move[] => [
      { ...move, route: 2 * index },
      { ...move, route: 2 * index + 1, from: move.to, to: move.from, room: 0 },
    ]);
    this.pipes = new Moves(moves.nodes, pipes);
    this.rooms = Float64Array.from(pipes, ({ room }) => room);
  }

  /** The maximum flow (Edmonds and Karp), up to `enough`. */
  throughput(start: number, goal: number, enough: number): number {
    const rooms = this.rooms.slice();
    let total = 0;
    while (total < enough) {
      const path = this.pipes.pathBetween(start, goal, ({ route }) => rooms[route] > 0);
      if (!path) break;
      const amount = path.reduce((least, { route }) => Math.min(least, rooms[route]), Infinity);
      total += amount;
      for (const { route } of path) {
        rooms[route] -= amount;
        rooms[route ^ 1] += amount;
      }
    }
    return total < enough ? Number(total.toPrecision(15)) : enough;
  }
}
