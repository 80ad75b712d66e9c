import { type ArcList, ARTIFICIAL } from "./arcs";

/** A strongly feasible tree, and the amount on each node's arc to its parent. */
export interface Start {
  parents: Int32Array;
  arcs: Int32Array;
  amounts: Float64Array;
}

/** What a plan may look like. It need not meet any limit: a poor sketch costs time, but never the optimum. */
export interface Sketch {
  /** The arcs that are thought to be part full, the surest first. */
  used: ArrayLike<number>;
  full: number[];
  /** The potentials, in the arcs' scale. */
  levels: Float64Array;
}

/**
 * The tree nearest to a sketch. An arc that cannot carry what its subtree has to send is left out, and the rest goes by
 * an artificial arc. Those into a node cost more than any path of real ones, which is below `longest`. They also carry
 * the sketch's potentials, so that the simplex joins the parts by the arcs that are likely to stay.
 */
export function startFrom(
  list: ArcList,
  { used, full, levels }: Sketch,
  balances: Float64Array,
  longest: number,
): Start {
  const root = balances.length;
  for (const arc of full) fill(list, arc, balances);
  const { parents, arcs, order } = forestOf(list, used, root);
  const amounts = new Float64Array(root + 1);
  const lowest = levels.reduce((low, level) => (level < low ? level : low), Infinity);
  for (let k = 0; k < root; k++) {
    const node = order[k];
    if (parents[node] !== root) {
      const arc = arcs[node];
      const upwards = list.tail[arc] === node;
      const amount = upwards ? balances[node] : -balances[node];
      if (upwards ? amount >= 0 && amount < list.capacity[arc] : amount > 0 && amount <= list.capacity[arc]) {
        amounts[node] = amount;
        balances[parents[node]] += balances[node];
        continue;
      }
      if (amount > 0) fill(list, arc, balances);
      parents[node] = root;
    }
    const level = Math.min(longest, Math.round(levels[node] - lowest) || 0);
    arcs[node] =
      balances[node] >= 0
        ? list.add(node, root, -level, Infinity, ARTIFICIAL)
        : list.add(root, node, 2 * longest + level, Infinity, ARTIFICIAL);
    amounts[node] = Math.abs(balances[node]);
  }
  return { parents, arcs, amounts };
}

function fill(list: ArcList, arc: number, balances: Float64Array): void {
  balances[list.tail[arc]] -= list.capacity[arc];
  balances[list.head[arc]] += list.capacity[arc];
  list.turn(arc);
}

/** Takes each arc that closes no cycle, and hangs each part from the root by its middle. `order` has children first. */
function forestOf(
  { tail, head }: ArcList,
  used: ArrayLike<number>,
  root: number,
): Record<"parents" | "arcs" | "order", Int32Array> {
  const leaders = new Int32Array(root).fill(-1);
  const degrees = new Int32Array(root);
  // All of a node's arcs, and all its neighbours, are XORed together: once it is a leaf, just one of each is left.
  const arcs = new Int32Array(root + 1);
  const parents = new Int32Array(root + 1).fill(-1, root);
  for (let k = 0; k < used.length; k++) {
    const arc = used[k];
    const from = tail[arc];
    const to = head[arc];
    const one = leaderOf(leaders, from);
    const other = leaderOf(leaders, to);
    if (one === other) continue;
    leaders[other] = one;
    degrees[from]++;
    degrees[to]++;
    arcs[from] ^= arc;
    arcs[to] ^= arc;
    parents[from] ^= to;
    parents[to] ^= from;
  }
  const order = new Int32Array(root);
  let leaves = 0;
  for (let node = 0; node < root; node++) if (degrees[node] <= 1) order[leaves++] = node;
  for (let k = 0; k < root; k++) {
    const node = order[k];
    const parent = parents[node];
    if (degrees[node] === 0) parents[node] = root;
    else {
      arcs[parent] ^= arcs[node];
      parents[parent] ^= node;
      if (--degrees[parent] === 1) order[leaves++] = parent;
    }
  }
  return { parents, arcs, order };
}

function leaderOf(leaders: Int32Array, node: number): number {
  for (let above = leaders[node]; above >= 0; above = leaders[node]) {
    if (leaders[above] >= 0) leaders[node] = leaders[above];
    node = leaders[node];
  }
  return node;
}
