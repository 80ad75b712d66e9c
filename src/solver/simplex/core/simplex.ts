import { ArcList } from "./arcs";
import { Doubles, doubles, Int, int, Ints } from "./platform";
import { Start } from "./start";
import { SpanningTree } from "./tree";

/** How far the root's potential may wander from 0. It fits within the spare bits that scale.ts leaves. */
const MOST_DRIFT: number = 0x8000_0000_0000;

/**
 * The network simplex method on whole numbers held in doubles, so that nothing is ever rounded.
 *
 * The tree is kept strongly feasible: every node has room to send a little more towards the root. That is what rules
 * out cycling (Cunningham, 1976).
 */
export class Simplex {
  readonly tree: SpanningTree;
  readonly potential: Doubles;
  /** How much more can pass from a node up to its parent, and from the parent down to it. */
  private readonly roomUp: Doubles;
  private readonly roomDown: Doubles;
  private nextArc: Int = 0;
  /** A running mean of how many potentials a pivot changes. */
  private usualShift: number = 0;

  constructor(
    readonly arcs: ArcList,
    start: Start,
  ) {
    const tree = new SpanningTree(start.parents, start.arcs);
    const root = tree.root;
    this.tree = tree;
    this.potential = doubles(root + 1);
    this.roomUp = doubles(root + 1);
    this.roomDown = doubles(root + 1);
    for (let node = tree.next[root]; node !== root; node = tree.next[node]) {
      const arc = start.arcs[node];
      const amount = start.amounts[node];
      const upwards = arcs.tail[arc] === node;
      this.potential[node] = this.potential[tree.parent[node]] + (upwards ? -arcs.cost[arc] : arcs.cost[arc]);
      this.roomUp[node] = upwards ? arcs.capacity[arc] - amount : amount;
      this.roomDown[node] = upwards ? amount : arcs.capacity[arc] - amount;
    }
  }

  /** Pivots until no listed arc helps. False when a cycle would lower the cost without end. */
  optimize(): boolean {
    for (let arc = this.findEnteringArc(); arc >= 0; arc = this.findEnteringArc()) {
      if (!this.pivot(arc)) return false;
    }
    return true;
  }

  /** Whether the artificial arcs are all empty. Those that carry something hang from the root. */
  isComplete(): boolean {
    const tree = this.tree;
    for (let node = 0; node < tree.root; node++)
      if (tree.parent[node] === tree.root && this.roomDown[node] !== 0) return false;
    return true;
  }

  /** The amount on each arc, in the direction that it was added with. */
  amounts(): Doubles {
    const arcs = this.arcs;
    const amounts = doubles(arcs.count);
    for (let arc = 0; arc < arcs.count; arc++) if (arcs.turned[arc]) amounts[arc] = arcs.capacity[arc];
    for (let node = 0; node < this.tree.root; node++) {
      const arc = this.tree.arc[node];
      amounts[arc] = (arcs.turned[arc] ? arcs.head : arcs.tail)[arc] === node ? this.roomDown[node] : this.roomUp[node];
    }
    return amounts;
  }

  /** The best arc of the next block that has a helpful one. */
  private findEnteringArc(): Int {
    const count = this.arcs.count;
    const tail = this.arcs.tail;
    const head = this.arcs.head;
    const cost = this.arcs.cost;
    const potential = this.potential;
    // The more a pivot costs, the more it pays to look for a good one.
    const block = int(Math.max(Math.sqrt(count), this.usualShift / 2)) + 1;
    let best = -1;
    let lowest: number = 0;
    let arc = this.nextArc;
    for (let seen = 0; seen < count && best < 0;) {
      const end = arc + block < count ? arc + block : count;
      for (seen += end - arc; arc < end; arc++) {
        const reduced = cost[arc] + potential[tail[arc]] - potential[head[arc]];
        if (reduced < lowest) {
          lowest = reduced;
          best = arc;
        }
      }
      if (arc === count) arc = 0;
    }
    this.nextArc = arc;
    return best;
  }

  private pivot(arc: Int): boolean {
    const arcs = this.arcs;
    const tree = this.tree;
    const roomUp = this.roomUp;
    const roomDown = this.roomDown;
    const potential = this.potential;
    const from = arcs.tail[arc];
    const to = arcs.head[arc];
    tree.traceCycle(from, to);
    const down = tree.down;
    const up = tree.up;

    // The cycle runs down from the join, along the arc, and up again. Of its tightest arcs, the last one leaves.
    let shift = arcs.capacity[arc];
    let top = -1;
    let inner = from;
    for (let k = 0; k < tree.downs; k++) {
      if (roomDown[down[k]] < shift) {
        top = down[k];
        shift = roomDown[top];
      }
    }
    for (let k = 0; k < tree.ups; k++) {
      if (roomUp[up[k]] <= shift) {
        top = up[k];
        shift = roomUp[top];
        inner = to;
      }
    }
    if (shift === Infinity) return false;
    if (shift > 0) {
      this.sendUp(down, tree.downs, -shift);
      this.sendUp(up, tree.ups, shift);
    }
    if (top < 0) {
      arcs.turn(arc);
      return true;
    }

    const leftDownwards = inner === from;
    const leaving = tree.arc[top];
    if ((arcs.head[leaving] === top) === leftDownwards) arcs.turn(leaving);
    const spare = arcs.capacity[arc] - shift;
    const reduced = arcs.cost[arc] + potential[from] - potential[to];
    this.turnRoomsOver(top, inner, leftDownwards ? spare : shift, leftDownwards ? shift : spare);
    tree.exchange(top, inner, leftDownwards ? to : from, arc);
    this.shiftPotentials(inner, leftDownwards ? -reduced : reduced);
    return true;
  }

  private sendUp(path: Ints, length: Int, amount: number): void {
    const roomUp = this.roomUp;
    const roomDown = this.roomDown;
    for (let k = 0; k < length; k++) {
      roomUp[path[k]] -= amount;
      roomDown[path[k]] += amount;
    }
  }

  /** The path from `inner` to `top` is about to be reversed, and `inner` to hang by an arc with these rooms. */
  private turnRoomsOver(top: Int, inner: Int, up: number, down: number): void {
    const roomUp = this.roomUp;
    const roomDown = this.roomDown;
    const parent = this.tree.parent;
    for (let node = inner, stop = parent[top]; node !== stop; node = parent[node]) {
      const oldUp = roomUp[node];
      const oldDown = roomDown[node];
      roomUp[node] = up;
      roomDown[node] = down;
      up = oldDown;
      down = oldUp;
    }
  }

  /** Only differences matter, so for a large subtree the rest moves instead, while the root's own stays small. */
  private shiftPotentials(top: Int, change: number): void {
    const tree = this.tree;
    const size = tree.size[top];
    if (2 * size > tree.root && Math.abs(this.potential[tree.root] - change) < MOST_DRIFT) {
      this.shiftStretch(tree.next[tree.last[top]], tree.previous[top], tree.root + 1 - size, -change);
    } else this.shiftStretch(top, tree.last[top], size, change);
  }

  /** Walks the thread from both ends at once, as each step has to wait for the one before it. */
  private shiftStretch(first: Int, last: Int, count: Int, change: number): void {
    const potential = this.potential;
    const next = this.tree.next;
    const previous = this.tree.previous;
    this.usualShift += (count - this.usualShift) / 64;
    for (; count > 1; count -= 2, first = next[first], last = previous[last]) {
      potential[first] += change;
      potential[last] += change;
    }
    if (count === 1) potential[first] += change;
  }
}
