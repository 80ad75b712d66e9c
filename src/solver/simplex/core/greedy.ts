import { ArcList } from "./arcs";
import { orderByKey } from "./order";
import { copied, Doubles, doubles, int, Ints, ints } from "./platform";
import { Sketch } from "./start";

const BUCKETS = 200;

/** The least-cost method: each arc in turn carries all it can from a node that has something to one that wants it. */
export function greedySketch(list: ArcList, balances: Doubles, levels: Doubles): Sketch {
  const left = copied(balances, doubles(balances.length));
  const order = cheapestFirst(list, levels);
  let used = 0;
  for (let k = 0; k < order.length; k++) {
    const arc = order[k];
    const tail = list.tail[arc];
    const head = list.head[arc];
    if (left[tail] <= 0 || left[head] >= 0) continue;
    const amount = Math.min(Math.min(left[tail], -left[head]), list.capacity[arc]);
    left[tail] -= amount;
    left[head] += amount;
    if (amount === list.capacity[arc]) list.fill(arc, balances);
    else order[used++] = arc;
  }
  return new Sketch(copied(order, ints(used)), levels);
}

/**
 * The clearly cheap arcs from the cheapest up, after taking the nodes' levels off, and then the slack arcs.
 * A rough order will do. The dearer arcs are left to the simplex: placed greedily, they make the tree deep and slow.
 */
function cheapestFirst(list: ArcList, levels: Doubles): Ints {
  const count = list.count;
  const keys = doubles(count);
  let low: number = Infinity;
  let sum: number = 0;
  for (let arc = 0; arc < count; arc++) {
    if (list.route[arc] < 0) continue;
    keys[arc] = list.reducedCost(arc, levels);
    if (keys[arc] < low) low = keys[arc];
    sum += keys[arc];
  }
  const spread = BUCKETS / (0.8 * (sum / count - low));
  const buckets = ints(count);
  let taken = 0;
  for (let arc = 0; arc < count; arc++) {
    const bucket: number = keys[arc] === low ? 0 : Math.abs((keys[arc] - low) * spread);
    buckets[arc] = list.route[arc] < 0 ? BUCKETS : bucket < BUCKETS ? int(bucket) : BUCKETS + 1;
    if (buckets[arc] <= BUCKETS) taken++;
  }
  return copied(orderByKey(buckets, BUCKETS + 2), ints(taken));
}
