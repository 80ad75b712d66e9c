import { ArcList } from "./arcs";
import { Doubles, doubles, Int, Ints, ints } from "./platform";

/** Small corrections are overdone by this share, which saves sweeps. */
const OVERSHOOT: number = 0.9;
const LARGEST_STEP: number = 20;
/** Of what a nearly full arc carries, at most this share is taken for fixed. All of it would make the steps wild. */
const STUCK = 0.9;
/** Every node is taken to send and receive this much more, so that one with no arcs stays as it is. */
const TRICKLE = 1e-6;

/** Some arcs, in the order of their tails or of their heads. Those of a node are from first[node] up to first[node + 1]. */
class Fan {
  readonly first: Ints;
  private readonly far: Ints;
  private readonly weight: Doubles;
  /** One over the capacity. */
  private readonly narrowness: Doubles;
  /** Of the last total, the part that would not grow with its weight. */
  stuck: number = 0;

  constructor(nodes: Int, room: Int, isLimited: boolean) {
    this.first = ints(nodes + 2);
    this.far = ints(room);
    this.weight = doubles(room);
    this.narrowness = doubles(isLimited ? room : 0);
  }

  arrange(arcs: Ints, weights: Doubles, count: Int, own: Ints, far: Ints, capacity: Doubles): void {
    const first = this.first.fill(0);
    for (let k = 0; k < count; k++) first[own[arcs[k]] + 2]++;
    for (let node = 2; node < first.length; node++) first[node] += first[node - 1];
    for (let k = 0, isLimited = this.narrowness.length > 0; k < count; k++) {
      const arc = arcs[k];
      const place = first[own[arc] + 1]++;
      this.far[place] = far[arc];
      this.weight[place] = weights[k];
      if (isLimited) this.narrowness[place] = 1 / capacity[arc];
    }
  }

  has(node: Int): boolean {
    return this.first[node] < this.first[node + 1];
  }

  /** What a node's arcs carry in all. */
  total(node: Int, factor: number, farFactors: Doubles): number {
    const far = this.far;
    const weight = this.weight;
    const narrowness = this.narrowness;
    const end = this.first[node + 1];
    let sum: number = 0;
    if (narrowness.length === 0) {
      for (let k = this.first[node]; k < end; k++) sum += weight[k] * farFactors[far[k]];
      return sum * factor;
    }
    let stuck: number = 0;
    for (let k = this.first[node]; k < end; k++) {
      const free = weight[k] * farFactors[far[k]] * factor;
      const amount = free / (1 + free * narrowness[k]);
      sum += amount;
      stuck += amount * amount * narrowness[k];
    }
    this.stuck = STUCK * stuck;
    return sum;
  }
}

/** Finds a factor for each node, by which the arcs out of it are multiplied and those into it divided, to balance it. */
export class Balancer {
  private readonly out: Fan;
  private readonly into: Fan;

  constructor(
    private readonly list: ArcList,
    private readonly balances: Doubles,
  ) {
    let isLimited = false;
    for (let arc = 0; arc < list.count; arc++) if (list.capacity[arc] < Infinity) isLimited = true;
    this.out = new Fan(balances.length, list.count, isLimited);
    this.into = new Fan(balances.length, list.count, isLimited);
  }

  balance(arcs: Ints, weights: Doubles, count: Int, sweeps: Int): Doubles {
    const list = this.list;
    this.out.arrange(arcs, weights, count, list.tail, list.head, list.capacity);
    this.into.arrange(arcs, weights, count, list.head, list.tail, list.capacity);
    const factors = doubles(this.balances.length).fill(1);
    const inverses = doubles(factors.length).fill(1);
    for (let sweep = 0; sweep < sweeps; sweep++) this.sweep(factors, inverses);
    return factors;
  }

  private sweep(factors: Doubles, inverses: Doubles): void {
    const out = this.out;
    const into = this.into;
    for (let node = 0; node < factors.length; node++) {
      let owed = this.balances[node];
      let sent: number = 0;
      let received: number = 0;
      if (out.has(node)) {
        sent = out.total(node, factors[node], inverses) - out.stuck;
        owed -= out.stuck;
      }
      if (into.has(node)) {
        received = into.total(node, inverses[node], factors) - into.stuck;
        owed += into.stuck;
      }
      factors[node] *= overdone(stepFor(sent, received, owed));
      inverses[node] = 1 / factors[node];
    }
  }
}

/** Solves sent × step − received / step = owed. */
function stepFor(sent: number, received: number, owed: number): number {
  if (received === 0 && owed > 0) return owed / sent;
  if (sent === 0 && owed < 0) return -received / owed;
  const root = Math.sqrt(owed * owed + 4 * (sent + TRICKLE) * (received + TRICKLE));
  return owed > 0 ? (owed + root) / (2 * (sent + TRICKLE)) : (2 * (received + TRICKLE)) / (root - owed);
}

function overdone(step: number): number {
  if (step > 0.5 && step < 2) return step * (1 + OVERSHOOT * (step - 1));
  return step > LARGEST_STEP ? LARGEST_STEP : step > 1 / LARGEST_STEP ? step : 1 / LARGEST_STEP;
}
