import { ArcList, ARTIFICIAL } from "./arcs";
import { Doubles, doubles, Int, Ints, ints } from "./platform";

/** A strongly feasible tree, and the amount on each node's arc to its parent. */
export class Start {
  readonly parents: Ints;
  readonly arcs: Ints;
  readonly amounts: Doubles;

  constructor(root: Int) {
    this.parents = ints(root + 1).fill(-1, root);
    this.arcs = ints(root + 1);
    this.amounts = doubles(root + 1);
  }
}

/**
 * What a plan may look like: the arcs that are thought to be part full, the surest first, and the potentials. It need
 * not meet any limit. A poor sketch costs time, but never the optimum.
 */
export class Sketch {
  constructor(
    readonly used: Ints,
    readonly levels: Doubles,
  ) {}
}

/**
 * The tree nearest to a sketch. An arc that cannot carry what its subtree has to send is left out, and the rest goes by
 * an artificial arc. Those into a node cost more than any path of real ones, which is below `longest`. They also carry
 * the sketch's potentials, so that the simplex joins the parts by the arcs that are likely to stay.
 */
export function startFrom(list: ArcList, sketch: Sketch, balances: Doubles, longest: number): Start {
  const root = balances.length;
  const start = new Start(root);
  const order = plantForest(start, list, sketch.used);
  const levels = sketch.levels;
  let lowest: number = Infinity;
  for (let node = 0; node < root; node++) if (levels[node] < lowest && levels[node] > -Infinity) lowest = levels[node];
  for (let k = 0; k < root; k++) {
    const node = order[k];
    if (start.parents[node] !== root && passUp(start, list, node, balances)) continue;
    const level: number = levels[node] > lowest ? Math.min(longest, Math.round(levels[node] - lowest)) : 0;
    start.parents[node] = root;
    start.arcs[node] =
      balances[node] >= 0
        ? list.add(node, root, -level, Infinity, ARTIFICIAL)
        : list.add(root, node, 2 * longest + level, Infinity, ARTIFICIAL);
    start.amounts[node] = Math.abs(balances[node]);
  }
  return start;
}

/** Hands a node's balance to its parent, if their arc can carry it and still has room upwards. */
function passUp(start: Start, list: ArcList, node: Int, balances: Doubles): boolean {
  const arc = start.arcs[node];
  const upwards = list.tail[arc] === node;
  const amount = upwards ? balances[node] : -balances[node];
  const fits = upwards ? amount >= 0 && amount < list.capacity[arc] : amount > 0 && amount <= list.capacity[arc];
  if (fits) {
    start.amounts[node] = amount;
    balances[start.parents[node]] += balances[node];
  } else if (amount > 0) list.fill(arc, balances);
  return fits;
}

/** Takes each arc that closes no cycle, and hangs each part from the root by its middle. Returns the nodes, children first. */
function plantForest(start: Start, list: ArcList, used: Ints): Ints {
  // All of a node's arcs, and all its neighbours, are XORed together: once it is a leaf, just one of each is left.
  const arcs = start.arcs;
  const parents = start.parents;
  const root = parents.length - 1;
  const leaders = ints(root).fill(-1);
  const degrees = ints(root);
  for (let k = 0; k < used.length; k++) {
    const arc = used[k];
    const from = list.tail[arc];
    const to = list.head[arc];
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
  const order = ints(root);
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
  return order;
}

function leaderOf(leaders: Ints, node: Int): Int {
  for (let above = leaders[node]; above >= 0; above = leaders[node]) {
    if (leaders[above] >= 0) leaders[node] = leaders[above];
    node = leaders[node];
  }
  return node;
}
