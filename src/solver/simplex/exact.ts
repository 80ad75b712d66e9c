import { fromUnits, mostDecimals, toUnits } from "../../problem";
import { type FlowGraph, forEachOpenRoute, slackNodeOf } from "../graph";
import { ARTIFICIAL, SLACK_ARC } from "./core/arcs";
import type { Basis } from "./core/basis";
import { baseOutflow } from "./core/slack";
import { SpanningTree } from "./core/tree";

export interface ExactArc {
  route: number;
  tail: number;
  head: number;
  cost: bigint;
  /** Above the route's minimum, as the amount is. Absent when there is no limit. */
  capacity?: bigint;
  amount: bigint;
}

/** Enough decimal places for all the values, found without printing each: a double has at most 17 digits. */
function enoughDecimals(values: Float64Array = new Float64Array()): number {
  const smallest = values.reduce((low, value) => (value % 1 ? Math.min(low, Math.abs(value)) : low), Infinity);
  return Math.max(0, 17 - Math.floor(Math.log10(smallest)));
}

/**
 * The same method in BigInt, for numbers with more digits than doubles can add: thirds, or 1e32 beside 0.001. It takes
 * over the tree that the fast search found for rounded numbers, so it seldom has more than a few pivots to make.
 */
export class ExactSimplex {
  readonly arcs: ExactArc[] = [];
  readonly potentials: bigint[];
  readonly tree: SpanningTree;
  readonly amountDecimals: number;
  readonly costDecimals: number;
  /** The potentials as doubles, which settle the sign of nearly every reduced cost. */
  private readonly rough: Float64Array;
  private readonly arcOfRoute = new Map<number, number>();
  private unbounded = false;

  constructor(
    private readonly graph: FlowGraph,
    rounded: Basis,
  ) {
    const bounds = [...graph.least, ...graph.most].filter(Number.isFinite);
    this.amountDecimals = Math.max(
      mostDecimals(bounds),
      enoughDecimals(graph.minimums),
      enoughDecimals(graph.capacities),
    );
    this.costDecimals = enoughDecimals(graph.costs);
    const { root, next } = (this.tree = this.adopt(rounded));
    this.potentials = Array.from(next, () => 0n);
    this.rough = new Float64Array(root + 1);
    for (let node = next[root]; node !== root; node = next[node]) this.setPotential(node);
  }

  /** Pivots until nothing helps. False when a cycle would lower the cost without end. */
  optimize(): boolean {
    const { graph, rough, arcs } = this;
    for (let moved = true; moved && !this.unbounded;) {
      moved = false;
      for (let index = 0; index < arcs.length; index++) moved = this.pivotIfHelpful(index) || moved;
      if (moved) continue;
      forEachOpenRoute(graph, (route, tail, head) => {
        const cost = graph.costs[route];
        const doubt = 1e-15 * (Math.abs(cost) + Math.abs(rough[tail]) + Math.abs(rough[head]));
        if (cost + rough[tail] - rough[head] > doubt || this.arcOfRoute.has(route)) return;
        if (toUnits(cost, this.costDecimals) + this.potentials[tail] >= this.potentials[head]) return;
        moved = this.pivotIfHelpful(this.add(route, tail, head)) || moved;
      });
    }
    return !this.unbounded;
  }

  /** Keeps each arc of the rounded tree that can carry its true amount, and hangs the other nodes from the root. */
  private adopt(listed: Basis): SpanningTree {
    const { root, previous } = new SpanningTree(listed.parent, listed.arc);
    const parents = listed.parent.slice();
    const treeArcs = listed.arc.slice();
    const excess = this.balances();
    const carry = (arc: ExactArc, amount: bigint): void => {
      excess[arc.tail] -= amount - arc.amount;
      excess[arc.head] += amount - arc.amount;
      arc.amount = amount;
    };
    const copies = new Map<number, number>();
    for (let old = 0; old < listed.route.length; old++) {
      if (listed.route[old] === ARTIFICIAL) continue;
      copies.set(old, this.add(listed.route[old], listed.tail[old], listed.head[old]));
      const arc = this.arcs[this.arcs.length - 1];
      if (listed.turned[old]) carry(arc, arc.capacity ?? 0n);
    }
    const dearest = this.graph.costs.reduce(
      (most, cost) => (cost < Infinity ? Math.max(most, Math.abs(cost)) : most),
      0,
    );
    const penalty = BigInt(root) * toUnits(dearest, this.costDecimals) + 1n;
    for (let node = previous[root]; node !== root; node = previous[node]) {
      treeArcs[node] = copies.get(treeArcs[node]) ?? -1;
      if (treeArcs[node] >= 0) {
        const arc = this.arcs[treeArcs[node]];
        const wanted = arc.amount + (arc.tail === node ? excess[node] : -excess[node]);
        carry(arc, wanted < 0n ? 0n : wanted > (arc.capacity ?? wanted) ? (arc.capacity ?? wanted) : wanted);
        if (excess[node] === 0n && roomFrom(node, arc) !== 0n) continue;
      }
      const artificial =
        excess[node] >= 0n
          ? { tail: node, head: root, cost: 0n, amount: excess[node] }
          : { tail: root, head: node, cost: penalty, amount: -excess[node] };
      parents[node] = root;
      treeArcs[node] = this.arcs.push({ route: ARTIFICIAL, ...artificial }) - 1;
    }
    return new SpanningTree(parents, treeArcs);
  }

  /** What each node, and last the slack node, has to send once every route carries its minimum. */
  private balances(): bigint[] {
    const { graph, amountDecimals } = this;
    const balances = Array.from(graph.least, (least, node) =>
      toUnits(baseOutflow(least, graph.most[node]), amountDecimals),
    );
    balances.push(-balances.reduce((sum, balance) => sum + balance, 0n));
    forEachOpenRoute(graph, (route, tail, head) => {
      if (!graph.minimums?.[route]) return;
      const minimum = toUnits(graph.minimums[route], amountDecimals);
      balances[tail] -= minimum;
      balances[head] += minimum;
    });
    return balances;
  }

  private add(route: number, tail: number, head: number): number {
    const { graph, amountDecimals } = this;
    const node = tail === slackNodeOf(graph) ? head : tail;
    const [price, low, high] =
      route === SLACK_ARC
        ? [0, graph.least[node], graph.most[node]]
        : [graph.costs[route], graph.minimums?.[route] ?? 0, graph.capacities?.[route] ?? Infinity];
    const capacity = high - low < Infinity ? toUnits(high, amountDecimals) - toUnits(low, amountDecimals) : undefined;
    this.arcOfRoute.set(route, this.arcs.length);
    return this.arcs.push({ route, tail, head, cost: toUnits(price, this.costDecimals), capacity, amount: 0n }) - 1;
  }

  private pivotIfHelpful(index: number): boolean {
    const { arcs, tree } = this;
    const entering = arcs[index];
    const reduced = entering.cost + this.potentials[entering.tail] - this.potentials[entering.head];
    const [from, to] = reduced < 0n ? [entering.tail, entering.head] : [entering.head, entering.tail];
    // A route from a node to itself can only fill up: it has no other end to go back from.
    if (reduced === 0n || (from === to && reduced > 0n) || roomFrom(from, entering) === 0n) return false;

    tree.traceCycle(from, to);
    const { down, downs, up, ups } = tree;
    const cycle = [
      ...[...down.subarray(0, downs)]
        .reverse()
        .map((top) => ({ arc: arcs[tree.arc[top]], start: tree.parent[top], top, inner: from })),
      { arc: entering, start: from, top: -1, inner: from },
      ...[...up.subarray(0, ups)].map((top) => ({ arc: arcs[tree.arc[top]], start: top, top, inner: to })),
    ];
    let shift: bigint | undefined;
    let leaving = cycle[0];
    for (const step of cycle) {
      const room = roomFrom(step.start, step.arc);
      if (room !== undefined && room <= (shift ?? room)) [shift, leaving] = [room, step];
    }
    if (shift === undefined) return (this.unbounded = true);
    for (const { arc, start } of cycle) arc.amount += arc.tail === start ? shift : -shift;
    const { top, inner } = leaving;
    if (top < 0) return true;
    tree.exchange(top, inner, inner === from ? to : from, index);
    for (let node = inner, left = tree.size[inner]; left > 0; node = tree.next[node], left--) this.setPotential(node);
    return true;
  }

  private setPotential(node: number): void {
    const { tail, head, cost } = this.arcs[this.tree.arc[node]];
    this.potentials[node] = head === node ? this.potentials[tail] + cost : this.potentials[head] - cost;
    this.rough[node] = fromUnits(this.potentials[node], this.costDecimals);
  }
}

/** How much more can cross the arc from this end; undefined when there is no limit. */
function roomFrom(node: number, { tail, capacity, amount }: ExactArc): bigint | undefined {
  if (node !== tail) return amount;
  return capacity === undefined ? undefined : capacity - amount;
}
