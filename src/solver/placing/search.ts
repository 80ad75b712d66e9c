// Places new sites by Cooper's method: customers go to their cheapest site, and each site moves to where it serves them
// best, in turns. Then one site at a time jumps to a customer who is served badly, and stays there if that pays.
import { type Point, RADIANS } from "../../geography";
import { type Allocation, type Market, Pricer } from "./market";

export type { Market };

/** A search ends after so many distances, or so many jumps for each site. */
const MOST = { work: 1.5e8, jumps: 60, turns: 25 };
/** Steps are halved down to this share of the first, and turns go on while they gain this share of the value. */
const ROUGH = { step: 1 / 30, gain: 1e-3, tries: 1 };
const FINE = { step: 1e-4, gain: 1e-6, tries: 3 };
const DIRECTIONS = 5;
const KM_PER_DEGREE = 111.2;
const MOST_KEPT = 4;

type Care = typeof ROUGH;

class Placing {
  private readonly pricer: Pricer;
  private seed = 1;

  constructor(private readonly market: Market) {
    this.pricer = new Pricer(market);
  }

  /** The same numbers each time, so the same data gives the same sites. */
  private random(): number {
    this.seed = (this.seed * 48_271) % 2_147_483_647;
    return this.seed / 2_147_483_647;
  }

  /** Steps in a few directions, and takes shorter steps once none gains. It needs no slopes, which a reach has none of. */
  private descend(start: Point, valueAt: (point: Point) => number, kilometres: number, care: Care): Point {
    let [best, least] = [start, valueAt(start)];
    for (let step = kilometres, misses = 0; step > care.step * kilometres;) {
      const [from, turn] = [best, this.random()];
      for (let k = 0; k < DIRECTIONS && best === from; k++) {
        const angle = (2 * Math.PI * (k + turn)) / DIRECTIONS;
        const y = Math.max(-89, Math.min(89, from.y + (step * Math.sin(angle)) / KM_PER_DEGREE));
        const point = { x: from.x + (step * Math.cos(angle)) / KM_PER_DEGREE / Math.cos(y * RADIANS), y };
        const value = valueAt(point);
        if (value < least) [best, least] = [point, value];
      }
      if (best === from && ++misses % care.tries === 0) step /= 2;
    }
    return best;
  }

  /** Where one site serves its load best, and keeps within reach what the others do not. */
  private moved(sites: Point[], site: number, load: Allocation["loads"][number], care: Care): Point {
    const { pricer, market } = this;
    const { customers, rate } = market;
    const others = sites.filter((_, other) => other !== site);
    const duties = market.reaches
      .map((reach) => ({ ...reach, ...pricer.unreached(reach, others) }))
      .filter(({ lack }) => lack > 0);
    const volume = load.reduce((sum, { amount }) => sum + amount, 0);
    const lackAt = (distanceTo: (customer: number) => number): number =>
      duties.reduce((sum, { left, lack, kilometres }) => {
        for (const k of left) if (distanceTo(k) <= kilometres[k]) lack -= customers[k].demand;
        return sum + Math.max(0, lack);
      }, 0);
    // How far it has to go to reach enough of the nearest customers. Unlike what it lacks, that leads it there.
    const wayAt = (distanceTo: (customer: number) => number): number =>
      duties.reduce((sum, { left, lack, kilometres }) => {
        const gaps = left.map((k) => ({ k, gap: distanceTo(k) - kilometres[k] })).sort((a, b) => a.gap - b.gap);
        for (let at = 0; at < gaps.length && lack > 0; lack -= customers[gaps[at++].k].demand)
          sum += Math.max(0, gaps[at].gap);
        return sum;
      }, 0);
    const valueBy =
      (missAt: typeof lackAt) =>
      (point: Point): number => {
        const distanceTo = pricer.distancesFrom(point);
        let carried = 0;
        for (const { customer, amount } of load) carried += amount * distanceTo(customer);
        return rate * carried + volume * pricer.startingPrice(distanceTo) + pricer.penalty * missAt(distanceTo);
      };
    const valueAt = valueBy(lackAt);
    const distanceTo = pricer.distancesFrom(sites[site]);
    const spread = 1 + load.reduce((sum, { customer }) => sum + distanceTo(customer), 0) / (load.length || 1) / 2;
    const near = this.descend(sites[site], valueAt, spread, care);
    if (lackAt(pricer.distancesFrom(near)) === 0) return near;
    const led = this.descend(near, valueBy(wayAt), spread, care);
    return valueAt(led) < valueAt(near) ? led : near;
  }

  private settled(start: Point[], care: Care): Allocation {
    let now = this.pricer.allocate(start);
    for (let turn = 0; turn < MOST.turns; turn++) {
      const sites = [...now.sites];
      for (const [site, load] of now.loads.entries()) sites[site] = this.moved(sites, site, load, care);
      const [before, after] = [now, this.pricer.allocate(sites)];
      if (after.value < before.value) now = after;
      if (before.value - after.value <= care.gain * before.value) break;
    }
    return now;
  }

  /** The more that a customer costs, the likelier it is. */
  private drawn({ burdens }: Allocation): Point {
    let left = this.random() * burdens.reduce((sum, burden) => sum + Math.abs(burden), 0);
    return this.market.customers[
      Math.max(
        0,
        burdens.findIndex((burden) => (left -= Math.abs(burden)) <= 0),
      )
    ].point;
  }

  run(count: number, start: Point[], effort: number): Point[][] {
    const { pricer } = this;
    const first = start.slice(0, count);
    while (first.length < count) first.push(this.drawn(pricer.allocate(first)));
    const found = [this.settled(first, ROUGH)];
    for (let jump = 0; jump < MOST.jumps * count && pricer.work < effort * MOST.work; jump++) {
      const staying = [...found[0].sites];
      // Now and then two jump, as two sites may have to change places with their neighbours at once.
      for (let left = jump % 4 === 3 ? 2 : 1; left > 0; left--)
        staying.splice(Math.floor(this.random() * staying.length), 1);
      while (staying.length < count) staying.push(this.drawn(jump % 2 === 0 ? found[0] : pricer.allocate(staying)));
      const next = this.settled(staying, ROUGH);
      const twin = found.findIndex(({ value }) => Math.abs(value - next.value) <= ROUGH.gain * value);
      if (twin < 0) found.push(next);
      else if (next.value < found[twin].value) found[twin] = next;
      found.sort((a, b) => a.value - b.value).splice(MOST_KEPT);
    }
    return found
      .slice(0, pricer.work < effort * MOST.work ? MOST_KEPT : 1)
      .map(({ sites }) => this.settled(sites, FINE))
      .sort((a, b) => a.value - b.value)
      .map(({ sites }) => sites);
  }
}

/** The best few sets of points that were found, the best first. `effort` is a share of the usual. */
export function placeSites(market: Market, count: number, start: Point[] = [], effort = 1): Point[][] {
  return new Placing(market).run(count, start, effort);
}
