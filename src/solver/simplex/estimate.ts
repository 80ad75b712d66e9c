import { type FlowGraph, slackNodeOf } from "../graph";
import type { Candidates } from "./candidates";
import type { Coarse } from "./coarse";
import type { Simplex } from "./simplex";

/**
 * Lists the open routes between the groups that a coarse optimum joins, which alone can carry a whole plan, and returns
 * the potentials that it suggests: for a destination by the rows that were kept, and for a source by its new routes.
 */
export function estimateFrom(
  graph: FlowGraph,
  { rows, ofRows, ofColumns }: Coarse,
  { arcs, tree, potential }: Simplex,
  candidates: Candidates,
  factor: number,
): Float64Array {
  const { costs, heads } = graph;
  const n = heads.length;
  const m = slackNodeOf(graph) - n;
  const levels = new Float64Array(m + n + 1).fill(-Infinity, 0, m).fill(Infinity, m);
  const arrivals = levels.subarray(m, m + n);
  rows.forEach((source, row) => lowerArrivals(arrivals, costs, source * n, potential[row] / factor));
  const join = (row: number, column: number): void => {
    for (let k = row * ofRows.size; k < (row + 1) * ofRows.size && k < m; k++) {
      const i = ofRows.order[k];
      for (let l = column * ofColumns.size; l < (column + 1) * ofColumns.size && l < n; l++) {
        const j = ofColumns.order[l];
        if (costs[i * n + j] === Infinity) continue;
        candidates.add(i, m + j, i * n + j);
        if (arrivals[j] < Infinity) levels[i] = Math.max(levels[i], arrivals[j] - costs[i * n + j]);
      }
    }
  };
  for (let node = 0; node < tree.root; node++) {
    const arc = tree.arc[node];
    const ends = arcs.tail[arc] + arcs.head[arc];
    const row = Math.min(arcs.tail[arc], arcs.head[arc]);
    if (arcs.route[arc] >= 0) join(row, ends - row - rows.length);
  }
  const ofSlack = potential[tree.root - 1];
  return levels.map((level) => (Number.isFinite(level) ? level * factor : ofSlack));
}

function lowerArrivals(arrivals: Float64Array, costs: Float64Array, start: number, level: number): void {
  for (let k = 0; k < arrivals.length; k++) {
    const arrival = level + costs[(start + k) | 0];
    if (arrival < arrivals[k]) arrivals[k] = arrival;
  }
}
