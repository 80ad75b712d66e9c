// Sinkhorn's method finds a blurred plan, in which every arc carries something, by scaling the sources and the
// destinations in turn. Sharpened a few times, it shows most of the optimum's arcs for far less than their pivots cost.
import { ArcList } from "./arcs";
import { orderByKey, picked } from "./order";
import { copied, Doubles, doubles, Int, int, Ints, ints } from "./platform";
import { Sketch } from "./start";

/** On a shorter list, the pivots cost less. */
const FEWEST_ARCS = 3000;
/** The first blur, as a share of the mean gap between an arc's cost and the best from its tail. Each stage halves it. */
const BLUR = 0.1;
const STAGES = 4;
const SWEEPS = 10;
/** Small corrections are overdone by this share, which saves sweeps. */
const OVERSHOOT = 0.8;
/** An arc is dropped once it carries less than this share of what it could. */
const NEGLIGIBLE = 0.01;
/** Arcs are ranked by the logarithm of what they carry, in so many steps to each unit of it. The ranks cover any amount. */
const STEPS = 25;
const RANKS = 1000;

/** Null, unless every arc leads straight from a supply to a demand without a limit, and most costs differ. */
export function sinkhornSketch(list: ArcList, balances: Doubles, guess: Doubles): Sketch | null {
  if (list.count < FEWEST_ARCS) return null;
  const levels = copied(guess, doubles(guess.length));
  for (let node = 0; node < levels.length; node++) if (balances[node] > 0) levels[node] = -Infinity;
  for (let arc = 0; arc < list.count; arc++) {
    const tail = list.tail[arc];
    if (balances[tail] < 0 || balances[list.head[arc]] > 0 || list.capacity[arc] < Infinity) return null;
    const level = levels[list.head[arc]] - list.cost[arc];
    if (level > levels[tail]) levels[tail] = level;
  }
  const gaps = doubles(list.count);
  let sum: number = 0;
  for (let arc = 0; arc < list.count; arc++) {
    gaps[arc] = list.cost[arc] + levels[list.tail[arc]] - levels[list.head[arc]];
    sum += gaps[arc];
  }
  if (!(2 * sum > list.count)) return null;

  let blur = (BLUR * sum) / list.count;
  const plan = new BlurredPlan(list, balances, gaps, blur);
  for (let stage = 1; stage <= STAGES; stage++, blur /= 2) {
    const factors = plan.balance();
    for (let node = 0; node < levels.length; node++)
      levels[node] -= Math.sign(balances[node]) * blur * Math.log(factors[node]);
    plan.sharpen(factors, stage < STAGES);
  }
  return new Sketch(plan.heaviestFirst(), levels);
}

/** Each arc that is left carries its weight times the factors of its two ends. */
class BlurredPlan {
  private count: Int;
  private readonly arc: Ints;
  private readonly tail: Ints;
  private readonly head: Ints;
  private readonly weight: Doubles;

  /** The weights take the place of the gaps. */
  constructor(
    list: ArcList,
    private readonly balances: Doubles,
    gaps: Doubles,
    blur: number,
  ) {
    this.count = list.count;
    this.arc = ints(list.count);
    this.tail = copied(list.tail, ints(list.count));
    this.head = copied(list.head, ints(list.count));
    this.weight = gaps;
    for (let k = 0; k < list.count; k++) {
      this.arc[k] = k;
      gaps[k] = Math.exp(-gaps[k] / blur) * this.mostOn(k);
    }
  }

  /** The factors under which each node sends or receives about its own amount. */
  balance(): Doubles {
    const factors = doubles(this.balances.length).fill(1);
    const sums = doubles(factors.length);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      this.rescale(this.tail, this.head, factors, sums);
      this.rescale(this.head, this.tail, factors, sums);
    }
    return factors;
  }

  /** Takes the factors into the weights, and drops the negligible arcs. Squaring each arc's share halves the blur. */
  sharpen(factors: Doubles, squares: boolean): void {
    let kept = 0;
    for (let k = 0; k < this.count; k++) {
      const amount = this.weight[k] * factors[this.tail[k]] * factors[this.head[k]];
      const share = amount / this.mostOn(k);
      this.arc[kept] = this.arc[k];
      this.tail[kept] = this.tail[k];
      this.head[kept] = this.head[k];
      this.weight[kept] = squares ? amount * share : amount;
      kept += share > NEGLIGIBLE ? 1 : 0;
    }
    this.count = kept;
  }

  heaviestFirst(): Ints {
    const ranks = ints(this.count);
    for (let k = 0; k < this.count; k++)
      ranks[k] = int(Math.max(0, RANKS - STEPS * Math.log(1 + this.weight[k] / NEGLIGIBLE)));
    return picked(this.arc, orderByKey(ranks, RANKS + 1));
  }

  private mostOn(k: Int): number {
    return Math.min(this.balances[this.tail[k]], -this.balances[this.head[k]]);
  }

  /** Corrects the factors at the arcs' `own` ends. The sums are 0 before and after. */
  private rescale(own: Ints, other: Ints, factors: Doubles, sums: Doubles): void {
    const weight = this.weight;
    for (let k = 0, count = this.count; k < count; k++) sums[own[k]] += weight[k] * factors[other[k]];
    for (let node = 0, nodes = sums.length; node < nodes; node++) {
      if (!(sums[node] > 0)) continue;
      const ratio = Math.abs(this.balances[node]) / (sums[node] * factors[node]);
      factors[node] *= ratio > 0.5 && ratio < 2 ? ratio * (1 + OVERSHOOT * (ratio - 1)) : ratio;
      sums[node] = 0;
    }
  }
}
