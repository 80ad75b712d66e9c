import { orderByKey } from "../order";
import type { ArcList } from "./arcs";
import type { Sketch } from "./start";

const BUCKETS = 200;

/** The least-cost method: each arc in turn carries all it can from a node that has something to one that wants it. */
export function greedySketch(list: ArcList, balances: Float64Array, levels: Float64Array): Sketch {
  const { tail, head, capacity } = list;
  const left = balances.slice();
  const used: number[] = [];
  const full: number[] = [];
  const order = cheapestFirst(list, levels);
  for (let k = 0; k < order.length; k++) {
    const arc = order[k];
    if (left[tail[arc]] <= 0 || left[head[arc]] >= 0) continue;
    const amount = Math.min(left[tail[arc]], -left[head[arc]], capacity[arc]);
    left[tail[arc]] -= amount;
    left[head[arc]] += amount;
    (amount === capacity[arc] ? full : used).push(arc);
  }
  return { used, full, levels };
}

/**
 * The clearly cheap arcs from the cheapest up, after taking the nodes' levels off, and then the slack arcs.
 * A rough order will do. The dearer arcs are left to the simplex: placed greedily, they make the tree deep and slow.
 */
function cheapestFirst({ count, tail, head, cost, route }: ArcList, levels: Float64Array): Int32Array {
  const keys = new Float64Array(count);
  let low = Infinity;
  let sum = 0;
  for (let arc = 0; arc < count; arc++) {
    if (route[arc] < 0) continue;
    keys[arc] = cost[arc] + levels[tail[arc]] - levels[head[arc]];
    low = Math.min(low, keys[arc]);
    sum += keys[arc];
  }
  const spread = BUCKETS / (0.8 * (sum / count - low)) || 0;
  const buckets = new Int32Array(count);
  let taken = 0;
  for (let arc = 0; arc < count; arc++) {
    const bucket = keys[arc] === low ? 0 : Math.abs((keys[arc] - low) * spread);
    buckets[arc] = route[arc] < 0 ? BUCKETS : bucket < BUCKETS ? bucket : BUCKETS + 1;
    if (buckets[arc] <= BUCKETS) taken++;
  }
  return orderByKey(buckets, BUCKETS + 2).subarray(0, taken);
}
