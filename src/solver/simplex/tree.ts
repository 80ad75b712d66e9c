/**
 * The basis of the simplex method: a spanning tree whose root is its last node. The nodes are threaded in preorder,
 * so a subtree is the stretch of `size[node]` nodes from `node` to `last[node]`.
 */
export class SpanningTree {
  readonly root: number;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly size: Int32Array;
  private readonly last: Int32Array;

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

  /** The lowest node that has both in its subtree. */
  join(a: number, b: number): number {
    const { parent, size } = this;
    while (a !== b) {
      if (size[a] < size[b]) a = parent[a];
      else b = parent[b];
    }
    return a;
  }

  /** Cuts off the subtree of `top`, and hangs it by its node `inner` from `outer`. The cycle turned at `join`. */
  exchange(top: number, inner: number, outer: number, arc: number, join: number): void {
    const { parent, size, last, next, previous } = this;
    const moved = size[top];
    for (let node = parent[top]; node !== join; node = parent[node]) size[node] -= moved;
    for (let node = outer; node !== join; node = parent[node]) size[node] += moved;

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
