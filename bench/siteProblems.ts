import type { NetworkProblem } from "../src";
import { randomFrom } from "./random";

export interface SiteKind {
  sites: number;
  customers: number;
  /** All the sites' capacity, over the demand. */
  room: number;
  singleSource?: boolean;
}

export interface SiteProblem {
  capacities: number[];
  openingCosts: number[];
  demands: number[];
  /** By site and customer, for one unit. */
  costs: number[][];
  singleSource?: boolean;
}

/** Points in a square, with a unit's cost by distance. A site twice as large costs about 1.4 times as much to open. */
export function siteProblemOf({ sites, customers, room, singleSource }: SiteKind, seed: number): SiteProblem {
  const random = randomFrom(seed);
  const drawn = <T>(length: number, draw: () => T): T[] => Array.from({ length }, draw);
  const sum = (values: number[]): number => values.reduce((a, b) => a + b);
  const point = (): number[] => [random.real(), random.real()];
  const demands = drawn(customers, () => 4 + random.whole(31));
  const sizes = drawn(sites, () => 9 + random.whole(151));
  const capacities = sizes.map((size) => Math.round((size * room * sum(demands)) / sum(sizes)));
  const openingCosts = capacities.map((capacity) =>
    Math.round((1000 + random.whole(100)) * Math.sqrt(capacity) + random.whole(900)),
  );
  const ends = drawn(customers, point);
  const costs = drawn(sites, point).map(([x, y]) =>
    ends.map(([u, v]) => Math.round(10_000 * Math.hypot(x - u, y - v)) / 100),
  );
  return { capacities, openingCosts, demands, costs, singleSource };
}

export function networkOf({ capacities, openingCosts, demands, costs, singleSource }: SiteProblem): NetworkProblem {
  return {
    places: [
      ...capacities.map((supply, site) => ({ name: `S${site}`, supply, openingCost: openingCosts[site] })),
      ...demands.map((demand, customer) => ({ name: `C${customer}`, demand })),
    ],
    routes: costs.flatMap((row, site) => row.map((cost, customer) => ({ from: `S${site}`, to: `C${customer}`, cost }))),
    singleSource,
  };
}

/** What one solver reached. Without a plan, the total is Infinity. */
export interface SiteRun {
  total: number;
  bound: number;
  /** Each better plan, and when it was found. */
  plans: { total: number; seconds: number }[];
  seconds: number;
  megabytes: number;
}
