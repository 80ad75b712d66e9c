/** The nodes below the join on the path down to an arc's tail, and on the path up from its head, each lowest first. */
export interface Cycle {
  down: Int32Array;
  downs: number;
  up: Int32Array;
  ups: number;
}

/**
 * The basis of the simplex method: a spanning tree whose root is its last node. The nodes are threaded in preorder,
 * so a subtree is the stretch of `size[node]` nodes from `node` to `last[node]`.
 */
export class SpanningTree {
  readonly root: number;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly size: Int32Array;
  readonly last: Int32Array;
  private readonly cycle: Cycle;

  /** `arc[node]` joins the node to `parent[node]`. The root's parent is -1. */
  constructor(
    readonly parent: Int32Array,
    readonly arc: Int32Array,
  ) {
    const root = (this.root = parent.length - 1);
    this.next = new Int32Array(root + 1).fill(-1);
    this.previous = new Int32Array(root + 1);
    this.size = new Int32Array(root + 1).fill(1);
    this.last = parent.map((_, node) => node);
    this.cycle = { down: new Int32Array(root), downs: 0, up: new Int32Array(root), ups: 0 };
    this.link(root, root);
    const unthreaded: number[] = [];
    for (let start = 0; start < root; start++) {
      for (let node = start; this.next[node] < 0; node = parent[node]) unthreaded.push(node);
      for (let node = unthreaded.pop(); node !== undefined; node = unthreaded.pop()) {
        this.link(node, this.next[parent[node]]);
        this.link(parent[node], node);
      }
    }
    for (let node = this.previous[root]; node !== root; node = this.previous[node]) {
      if (this.size[parent[node]] === 1) this.last[parent[node]] = this.last[node];
      this.size[parent[node]] += this.size[node];
    }
  }

  /** Finds the two paths that join these nodes, and leaves them in `cycle`. */
  traceCycle(from: number, to: number): Cycle {
    const { parent, size, cycle } = this;
    const { down, up } = cycle;
    let downs = 0;
    let ups = 0;
    // Climbing by turns to ever larger subtrees is far easier to predict than comparing at every step.
    for (let bound = Math.min(16, size.length); from !== to; bound = Math.min(4 * bound, size.length)) {
      for (; size[from] < bound; from = parent[from]) down[downs++] = from;
      for (; size[to] < bound; to = parent[to]) up[ups++] = to;
    }
    for (; downs > 0 && ups > 0 && down[downs - 1] === up[ups - 1]; ups--) downs--;
    cycle.downs = downs;
    cycle.ups = ups;
    return cycle;
  }

  /** Cuts off the subtree of `top`, on one path of the cycle just traced, and hangs it by `inner` from `outer`. */
  exchange(top: number, inner: number, outer: number, arc: number): void {
    const { parent, size, last, next, previous } = this;
    const { down, downs, up, ups } = this.cycle;
    const moved = size[top];
    const fromDown = downs > 0 && down[0] === inner;
    const own = fromDown ? down : up;
    const other = fromDown ? up : down;
    for (let k = (fromDown ? downs : ups) - 1; own[k] !== top; k--) size[own[k]] -= moved;
    for (let k = (fromDown ? ups : downs) - 1; k >= 0; k--) size[other[k]] += moved;

    this.replaceLast(parent[top], last[top], previous[top]);
    this.link(previous[top], next[last[top]]);
    const end = this.turnOver(top, inner);
    parent[inner] = outer;
    this.arc[inner] = arc;
    size[inner] = moved;
    for (let node = top; node !== outer; node = parent[node]) last[node] = end;
    this.link(end, next[outer]);
    this.link(outer, inner);
    this.replaceLast(outer, outer, end);
  }

  /** Reverses the path from `inner` up to `top`, threads the subtree from `inner`, and returns its last node. */
  private turnOver(top: number, inner: number): number {
    const { parent, arc, size, last, next, previous } = this;
    const moved = size[top];
    let end = last[inner];
    let before = previous[inner];
    let after = next[end];
    let childArc = arc[inner];
    let childSize = size[inner];
    for (let child = inner, node = parent[inner]; child !== top;) {
      // The node's stretch follows, with the child's stretch (between `before` and `after`) taken out.
      const beforeNode = previous[node];
      this.link(end, node);
      end = before;
      before = beforeNode;
      if (last[node] !== last[child]) {
        this.link(end, after);
        end = last[node];
        after = next[end];
      }
      const above = parent[node];
      const ownArc = arc[node];
      const ownSize = size[node];
      parent[node] = child;
      arc[node] = childArc;
      size[node] = moved - childSize;
      childArc = ownArc;
      childSize = ownSize;
      child = node;
      node = above;
    }
    return end;
  }

  private replaceLast(from: number, old: number, replacement: number): void {
    const { parent, last } = this;
    for (let node = from; node >= 0 && last[node] === old; node = parent[node]) last[node] = replacement;
  }

  private link(a: number, b: number): void {
    this.next[a] = b;
    this.previous[b] = a;
  }
}
