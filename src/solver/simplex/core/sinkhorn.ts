// Sinkhorn's method finds a blurred plan, in which every arc carries something, by balancing each node in turn.
// Sharpened a few times, it shows most of the optimum's arcs for far less than their pivots cost.
import { ArcList } from "./arcs";
import { Balancer } from "./balancer";
import { orderByKey, picked } from "./order";
import { bytes, copied, Doubles, doubles, Int, int, Ints, ints } from "./platform";
import { Sketch } from "./start";

/** On a shorter list, the pivots cost less. */
const FEWEST_ARCS = 3000;
/** An arc whose reduced cost is so many times the blur carries next to nothing. */
const FAINT: number = 9;
/** An arc that is left out of a sketch carries less than this share of its size. */
const NEGLIGIBLE = 0.01;
const SAMPLE_STEP = 7;
/** The size of a hub, as a share of a usual supply or demand. */
const HUB_SIZE: number = 0.15;
/** Arcs are ranked by the logarithm of what they carry, in so many steps to each unit of it. The ranks cover any amount. */
const STEPS = 25;
const RANKS = 1000;

/** The last blur, as a share of the usual reduced cost. Each stage before it has twice as much. */
const BLUR = 0.014;
/** A table's places are all near one another. In a list, word of a shortage has further to go. */
const TABLE_STAGES = 4;
const LIST_STAGES = 5;
const SWEEPS = 8;

/** Null where there are few arcs, or most cost the same. */
export function blurredPlan(list: ArcList, balances: Doubles, guess: Doubles, isTable: boolean): BlurredPlan | null {
  if (list.count < FEWEST_ARCS) return null;
  const plan = new BlurredPlan(list, balances, copied(guess, doubles(guess.length)));
  const gap = plan.usualGap();
  if (!(gap > 0.5)) return null;
  const stages = isTable ? TABLE_STAGES : LIST_STAGES;
  plan.blur = BLUR * gap * Math.pow(2, stages);
  for (let stage = 0; stage < stages; stage++) plan.sharpen();
  return plan;
}

/** Each arc carries its size times exp(−reduced cost / blur), which is flattened as it nears its capacity. */
export class BlurredPlan {
  blur: number = 0;
  /** About how much passes each node. An arc's size is that of its smaller end. */
  private readonly sizes: Doubles;
  private readonly balancer: Balancer;
  /** The arcs that are not faint, and what each would carry without its capacity. */
  private readonly arcs: Ints;
  private readonly weights: Doubles;
  private count: Int = 0;

  constructor(
    private readonly list: ArcList,
    private readonly balances: Doubles,
    readonly levels: Doubles,
  ) {
    const nodes = balances.length;
    const receives = bytes(nodes);
    const isHub = bytes(nodes);
    const sizes = doubles(nodes);
    let sum: number = 0;
    let count: number = 0;
    for (let arc = 0; arc < list.count; arc++) receives[list.head[arc]] = 1;
    for (let node = 0; node < nodes; node++) {
      sizes[node] = Math.abs(balances[node]);
      sum += sizes[node];
      if (sizes[node] > 0) count++;
      if (!receives[node] && sizes[node] > 0) levels[node] = -Infinity;
    }
    for (let arc = 0; arc < list.count; arc++) {
      const tail = list.tail[arc];
      isHub[tail] = receives[tail];
      // A source starts level with its best arc.
      const level = levels[list.head[arc]] - list.cost[arc];
      if (!receives[tail] && level > levels[tail]) levels[tail] = level;
    }
    for (let node = 0; node < nodes; node++) {
      if (isHub[node]) sizes[node] += (HUB_SIZE * sum) / Math.max(1, count);
      if (levels[node] === -Infinity) levels[node] = 0;
    }
    this.sizes = sizes;
    this.arcs = ints(list.count);
    this.weights = doubles(list.count);
    this.balancer = new Balancer(list, balances);
  }

  /** The mean size of a reduced cost. A few prohibitive prices are left out of it. */
  usualGap(): number {
    let usual: number = Infinity;
    for (let pass = 0; pass < 2; pass++) {
      let sum: number = 0;
      for (let arc = 0; arc < this.list.count; arc += SAMPLE_STEP) {
        const gap = Math.abs(this.list.reducedCost(arc, this.levels));
        if (gap < 8 * usual) sum += gap;
      }
      usual = (SAMPLE_STEP * sum) / this.list.count;
    }
    return usual;
  }

  /** Halves the blur, and balances the nodes again. */
  sharpen(): void {
    this.blur /= 2;
    this.weigh();
    const factors = this.balancer.balance(this.arcs, this.weights, this.count, SWEEPS);
    for (let node = 0; node < factors.length; node++)
      this.levels[node] -= this.blur * Math.max(-FAINT, Math.min(FAINT, Math.log(factors[node])));
  }

  /** Fills the arcs that are all but full, and ranks the others by how far they are from empty and from full. */
  sketch(): Sketch {
    const list = this.list;
    this.weigh();
    const used = ints(this.count);
    const ranks = ints(this.count);
    let count = 0;
    for (let k = 0; k < this.count; k++) {
      const arc = this.arcs[k];
      const weight = this.weights[k];
      if (weight === 0) continue;
      const capacity = list.capacity[arc];
      const amount = weight / (1 + weight / capacity);
      const room = Math.min(amount, capacity - amount);
      if (room > NEGLIGIBLE * this.sizeOf(arc)) {
        used[count] = arc;
        ranks[count++] = int(Math.max(0, RANKS - STEPS * Math.log(1 + room / NEGLIGIBLE)));
      }
      if (room < amount) list.fill(arc, this.balances);
    }
    return new Sketch(picked(used, orderByKey(copied(ranks, ints(count)), RANKS + 1)), this.levels);
  }

  private sizeOf(arc: Int): number {
    const list = this.list;
    return smaller(smaller(this.sizes[list.tail[arc]], this.sizes[list.head[arc]]), list.capacity[arc]);
  }

  private weigh(): void {
    const list = this.list;
    const arcs = this.arcs;
    const weights = this.weights;
    const levels = this.levels;
    const bar = FAINT * this.blur;
    let count = 0;
    for (let arc = 0, end = list.count; arc < end; arc++) {
      const gap = list.reducedCost(arc, levels);
      arcs[count] = arc;
      weights[count] = gap;
      count += gap < bar ? 1 : 0;
    }
    const sharpness = -1 / this.blur;
    for (let k = 0; k < count; k++)
      weights[k] = this.sizeOf(arcs[k]) * roughExp(smaller(3 * FAINT, sharpness * weights[k]));
    this.count = count;
  }
}

/** Math.min is slower, as it looks out for NaN. */
function smaller(a: number, b: number): number {
  return a < b ? a : b;
}

/** (1 + x/256)²⁵⁶, which is far quicker than Math.exp. */
function roughExp(x: number): number {
  x = 1 + x / 256;
  x = x * x * (x * x);
  x = x * x * (x * x);
  x = x * x * (x * x);
  return x * x * (x * x);
}
