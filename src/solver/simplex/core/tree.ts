import { Int, Ints, ints } from "./platform";

/**
 * The basis of the simplex method: a spanning tree whose root is its last node. The nodes are threaded in preorder,
 * so a subtree is the stretch of `size[node]` nodes from `node` to `last[node]`.
 */
export class SpanningTree {
  readonly root: Int;
  readonly next: Ints;
  readonly previous: Ints;
  readonly size: Ints;
  readonly last: Ints;
  /** The cycle last traced: the nodes below the join on the paths down to its first node and up from its second, lowest first. */
  readonly down: Ints;
  readonly up: Ints;
  downs: Int = 0;
  ups: Int = 0;

  /** `arc[node]` joins the node to `parent[node]`. The root's parent is -1. */
  constructor(
    readonly parent: Ints,
    readonly arc: Ints,
  ) {
    const root = parent.length - 1;
    this.root = root;
    this.next = ints(root + 1).fill(-1);
    this.previous = ints(root + 1);
    this.size = ints(root + 1).fill(1);
    this.last = ints(root + 1);
    this.down = ints(root);
    this.up = ints(root);
    this.link(root, root);
    const unthreaded = this.up;
    for (let start = 0; start <= root; start++) {
      this.last[start] = start;
      let count = 0;
      for (let node = start; this.next[node] < 0; node = parent[node]) unthreaded[count++] = node;
      while (count > 0) {
        const node = unthreaded[--count];
        this.link(node, this.next[parent[node]]);
        this.link(parent[node], node);
      }
    }
    for (let node = this.previous[root]; node !== root; node = this.previous[node]) {
      if (this.size[parent[node]] === 1) this.last[parent[node]] = this.last[node];
      this.size[parent[node]] += this.size[node];
    }
  }

  /** Finds the two paths that join these nodes. */
  traceCycle(from: Int, to: Int): void {
    const parent = this.parent;
    const size = this.size;
    const down = this.down;
    const up = this.up;
    let downs = 0;
    let ups = 0;
    // Climbing by turns to ever larger subtrees is far easier to predict than comparing at every step.
    for (let most = 16; from !== to; most *= 4) {
      const bound = most < size.length ? most : size.length;
      for (; size[from] < bound; from = parent[from]) down[downs++] = from;
      for (; size[to] < bound; to = parent[to]) up[ups++] = to;
    }
    for (; downs > 0 && ups > 0 && down[downs - 1] === up[ups - 1]; ups--) downs--;
    this.downs = downs;
    this.ups = ups;
  }

  /** Cuts off the subtree of `top`, on one path of the cycle just traced, and hangs it by `inner` from `outer`. */
  exchange(top: Int, inner: Int, outer: Int, arc: Int): void {
    const parent = this.parent;
    const size = this.size;
    const last = this.last;
    const next = this.next;
    const previous = this.previous;
    const down = this.down;
    const downs = this.downs;
    const up = this.up;
    const ups = this.ups;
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
  private turnOver(top: Int, inner: Int): Int {
    const parent = this.parent;
    const arc = this.arc;
    const size = this.size;
    const last = this.last;
    const next = this.next;
    const previous = this.previous;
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

  private replaceLast(from: Int, old: Int, replacement: Int): void {
    const parent = this.parent;
    const last = this.last;
    for (let node = from; node >= 0 && last[node] === old; node = parent[node]) last[node] = replacement;
  }

  private link(a: Int, b: Int): void {
    this.next[a] = b;
    this.previous[b] = a;
  }
}
