import { ARTIFICIAL, type ArcList } from "./arcs";
import { SpanningTree } from "./tree";

/**
 * The network simplex method on whole numbers held in doubles, so that nothing is ever rounded.
 *
 * The tree is kept strongly feasible: every node has room to send a little more towards the root. That is what rules
 * out cycling (Cunningham, 1976).
 */
export class Simplex {
  readonly tree: SpanningTree;
  readonly potential: Float64Array;
  /** How much more can pass from a node up to its parent, and from the parent down to it. */
  private readonly roomUp: Float64Array;
  private readonly roomDown: Float64Array;
  private nextArc = 0;

  /** Starts with each node's balance on an artificial arc. `penalty` is dearer than any path of real ones. */
  constructor(
    readonly arcs: ArcList,
    balances: Float64Array,
    penalty: number,
  ) {
    const root = balances.length;
    const treeArcs = new Int32Array(root + 1);
    this.potential = new Float64Array(root + 1);
    this.roomUp = new Float64Array(root + 1);
    this.roomDown = new Float64Array(root + 1);
    balances.forEach((balance, node) => {
      const sends = balance >= 0;
      treeArcs[node] = sends
        ? arcs.add(node, root, 0, Infinity, ARTIFICIAL)
        : arcs.add(root, node, penalty, Infinity, ARTIFICIAL);
      this.potential[node] = sends ? 0 : penalty;
      this.roomUp[node] = sends ? Infinity : -balance;
      this.roomDown[node] = sends ? balance : Infinity;
    });
    this.tree = new SpanningTree(new Int32Array(root + 1).fill(root).fill(-1, root), treeArcs);
  }

  /** Pivots until no listed arc helps. False when a cycle would lower the cost without end. */
  optimize(): boolean {
    for (let arc = this.findEnteringArc(); arc >= 0; arc = this.findEnteringArc()) {
      if (!this.pivot(arc)) return false;
    }
    return true;
  }

  /** The amount on each arc, in the direction that it was added with. */
  amounts(): Float64Array {
    const { arcs, tree } = this;
    const amounts = new Float64Array(arcs.count);
    for (let arc = 0; arc < arcs.count; arc++) if (arcs.turned[arc]) amounts[arc] = arcs.capacity[arc];
    for (let node = 0; node < tree.root; node++) {
      const arc = tree.arc[node];
      amounts[arc] = arcs.endsOf(arc)[0] === node ? this.roomDown[node] : this.roomUp[node];
    }
    return amounts;
  }

  /** The best arc of the next block that has a helpful one. */
  private findEnteringArc(): number {
    const { count, tail, head, cost } = this.arcs;
    const { potential } = this;
    const block = Math.ceil(Math.sqrt(count));
    let best = -1;
    let lowest = 0;
    let arc = this.nextArc;
    for (let seen = 0; seen < count && best < 0;) {
      const end = Math.min(arc + block, count);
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

  private pivot(arc: number): boolean {
    const { arcs, tree, roomUp, roomDown, potential } = this;
    const { parent } = tree;
    const from = arcs.tail[arc];
    const to = arcs.head[arc];
    const join = tree.join(from, to);

    // The cycle runs down from the join, along the arc, and up again. Of its tightest arcs, the last one leaves.
    let shift = arcs.capacity[arc];
    let top = -1;
    let inner = from;
    for (let node = from; node !== join; node = parent[node]) {
      if (roomDown[node] < shift) {
        shift = roomDown[node];
        top = node;
      }
    }
    for (let node = to; node !== join; node = parent[node]) {
      if (roomUp[node] <= shift) {
        shift = roomUp[node];
        top = node;
        inner = to;
      }
    }
    if (shift === Infinity) return false;
    if (shift > 0) {
      this.sendUp(from, join, -shift);
      this.sendUp(to, join, shift);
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
    tree.exchange(top, inner, leftDownwards ? to : from, arc, join);
    this.shiftPotentials(inner, leftDownwards ? -reduced : reduced);
    return true;
  }

  private sendUp(from: number, join: number, amount: number): void {
    const { roomUp, roomDown } = this;
    const { parent } = this.tree;
    for (let node = from; node !== join; node = parent[node]) {
      roomUp[node] -= amount;
      roomDown[node] += amount;
    }
  }

  /** The path from `inner` to `top` is about to be reversed, and `inner` to hang by an arc with these rooms. */
  private turnRoomsOver(top: number, inner: number, up: number, down: number): void {
    const { roomUp, roomDown } = this;
    const { parent } = this.tree;
    for (let node = inner, stop = parent[top]; node !== stop; node = parent[node]) {
      const oldUp = roomUp[node];
      const oldDown = roomDown[node];
      roomUp[node] = up;
      roomDown[node] = down;
      up = oldDown;
      down = oldUp;
    }
  }

  private shiftPotentials(top: number, change: number): void {
    const { potential } = this;
    const { next, size } = this.tree;
    for (let node = top, left = size[top]; left > 0; node = next[node], left--) potential[node] += change;
  }
}
