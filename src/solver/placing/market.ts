// What new sites at given points would cost, in a network cut down to one table of sources and customers.
import { EARTH_RADIUS_KM, type Point, RADIANS } from "../../geography";
import { solveFlow } from "../flow";

/** So much of the demand is to have a site within its reach, in straight kilometres. It is `met` for some already. */
export interface Reach {
  kilometres: number[];
  met: boolean[];
  need: number;
}

export interface Market {
  customers: { point: Point; demand: number }[];
  /** The sites that exist, with the price of a unit to each customer. */
  rivals: { prices: number[]; room: number }[];
  /** A new site's routes cost `base`, and `rate` for each straight kilometre. Its goods cost `handling`. */
  base: number;
  rate: number;
  handling: number;
  room: number;
  /** Where there are any, its goods come from the cheapest of these. */
  plants: { point: Point; price: number }[];
  reaches: Reach[];
}

/** Who serves whom. `value` is the cost, with a penalty for what is not served or not reached. */
export interface Allocation {
  sites: Point[];
  value: number;
  /** By new site. */
  loads: { customer: number; amount: number }[][];
  /** By customer: what it adds to the value. */
  burdens: Float64Array;
}

/** A unit that is not served or not reached weighs so many times the dearest delivery. */
const PENALTY = 1000;
/** A solve takes about as long as so many distances for each of its cells. */
const WORK_OF_CELL = 30;

function vectorOf({ x, y }: Point): number[] {
  return [
    Math.cos(y * RADIANS) * Math.cos(x * RADIANS),
    Math.cos(y * RADIANS) * Math.sin(x * RADIANS),
    Math.sin(y * RADIANS),
  ];
}

export class Pricer {
  /** Counts the distances that were measured, so that a search can end without looking at the clock. */
  work = 0;
  readonly penalty: number;
  /** Of the customers, and then of the plants. */
  private readonly vectors: Float64Array;

  constructor(readonly market: Market) {
    const { customers, plants, rivals, base, rate, handling } = market;
    this.vectors = Float64Array.from([...customers, ...plants].flatMap(({ point }) => vectorOf(point)));
    const distanceTo = this.distancesFrom(customers[0].point);
    const farthest = [...customers, ...plants].reduce((most, _, k) => Math.max(most, distanceTo(k)), 1);
    const dearest = rivals.reduce(
      (most, { prices }) => prices.reduce((a, b) => (b > a && b < Infinity ? b : a), most),
      0,
    );
    this.penalty = PENALTY * (dearest + handling + 2 * base + 4 * rate * farthest);
  }

  /** Gives the kilometres to a customer. */
  distancesFrom(point: Point): (customer: number) => number {
    const [{ vectors }, [x, y, z]] = [this, vectorOf(point)];
    return (k) => {
      this.work++;
      const chord = Math.sqrt(
        (x - vectors[3 * k]) ** 2 + (y - vectors[3 * k + 1]) ** 2 + (z - vectors[3 * k + 2]) ** 2,
      );
      return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chord / 2));
    };
  }

  /** What a unit from a new site costs before it has gone a kilometre. */
  startingPrice(distanceTo: (customer: number) => number): number {
    const { plants, customers, base, rate, handling } = this.market;
    const inbound = plants.reduce(
      (least, { price }, k) => Math.min(least, price + base + rate * distanceTo(customers.length + k)),
      Infinity,
    );
    return base + handling + (plants.length > 0 ? inbound : 0);
  }

  /** The customers that none of these sites reach, and how much of their demand still has to be reached. */
  unreached({ kilometres, met, need }: Reach, sites: Point[]): { left: number[]; lack: number } {
    const { customers } = this.market;
    const distances = sites.map((site) => this.distancesFrom(site));
    const left: number[] = [];
    customers.forEach(({ demand }, k) => {
      if (met[k] || distances.some((distanceTo) => distanceTo(k) <= kilometres[k])) need -= demand;
      else left.push(k);
    });
    return { left, lack: need };
  }

  allocate(sites: Point[]): Allocation {
    const { customers, rivals, rate, room, reaches } = this.market;
    const { length } = customers;
    const rooms = [...sites.map(() => room), ...rivals.map((rival) => rival.room), Infinity];
    const prices = new Float64Array(rooms.length * length).fill(this.penalty);
    sites.forEach((site, source) => {
      const distanceTo = this.distancesFrom(site);
      const start = this.startingPrice(distanceTo);
      for (let k = 0; k < length; k++) prices[source * length + k] = start + rate * distanceTo(k);
    });
    rivals.forEach((rival, k) => prices.set(rival.prices, (sites.length + k) * length));
    const loads = sites.map((): Allocation["loads"][number] => []);
    const burdens = new Float64Array(length);
    for (const { source, customer, amount } of this.cheapest(prices, rooms)) {
      loads[source]?.push({ customer, amount });
      burdens[customer] += amount * prices[source * length + customer];
    }
    let value = burdens.reduce((a, b) => a + b, 0);
    for (const reach of reaches) {
      const { left, lack } = this.unreached(reach, sites);
      if (lack <= 0) continue;
      value += this.penalty * lack;
      for (const k of left) burdens[k] += this.penalty * customers[k].demand;
    }
    return { sites, value, loads, burdens };
  }

  /** Each customer takes its cheapest source. Where that overfills one, our engine decides. */
  private cheapest(prices: Float64Array, rooms: number[]): { source: number; customer: number; amount: number }[] {
    const { customers } = this.market;
    const { length } = customers;
    const left = [...rooms];
    const free = customers.map(({ demand: amount }, customer) => {
      let source = 0;
      for (let other = 1; other < rooms.length; other++)
        if (prices[other * length + customer] < prices[source * length + customer]) source = other;
      left[source] -= amount;
      return { source, customer, amount };
    });
    this.work += prices.length / 4;
    if (left.every((room) => room >= 0)) return free;
    this.work += WORK_OF_CELL * prices.length;
    const all = Math.ceil(customers.reduce((sum, { demand }) => sum + demand, 0));
    const result = solveFlow({
      grid: { sources: rooms.length, destinations: length },
      places: [
        ...rooms.map((room) => ({ supply: Math.min(room, all) })),
        ...customers.map(({ demand }) => ({ demand })),
      ],
      costs: prices.map((price) => Math.round((1e9 * price) / this.penalty)),
      sense: "min",
    });
    return result.status === "optimal"
      ? result.shipments.map(({ from, to, amount }) => ({ source: from, customer: to - rooms.length, amount }))
      : free;
  }
}
