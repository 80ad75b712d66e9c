// Which sites to open, once each has a value of its own.
import { FREE, OPEN, type Site, type Statuses } from "./layout";

export interface Cover {
  /** No choice has a lower sum of values. Infinity when there is no choice. */
  value: number;
  open: Statuses;
}

/** What every choice of sites must meet. */
export interface Rules {
  sites: Site[];
  /** The least room that the open sites have between them. */
  need: number;
  count?: number;
}

/** Past so many tries, a knapsack's fractional answer serves as its bound. */
const MOST_TRIES = 2000;

export function cheapestCover({ sites, need, count }: Rules, values: Float64Array, statuses: Statuses): Cover {
  const open = new Uint8Array(sites.length);
  const free: number[] = [];
  let value = 0;
  let opened = 0;
  const take = (site: number): void => {
    open[site] = OPEN;
    value += values[site];
    need -= sites[site].room;
    opened++;
  };
  statuses.forEach((status, site) => {
    if (status === OPEN || (status === FREE && count === undefined && values[site] <= 0)) take(site);
    else if (status === FREE) free.push(site);
  });
  if (count !== undefined) {
    const more = count - opened;
    const rooms = free.map((site) => sites[site].room).sort((a, b) => b - a);
    if (more < 0 || more > free.length || rooms.slice(0, more).reduce((a, b) => a + b, 0) < need)
      return { value: Infinity, open };
    for (const site of free.sort((a, b) => values[a] - values[b]).slice(0, more)) take(site);
  } else if (need > 0) {
    const useful = free.filter((site) => sites[site].room > 0);
    useful.sort((a, b) => values[a] / sites[a].room - values[b] / sites[b].room);
    const { least, taken } = knapsack(
      useful.map((site) => values[site]),
      useful.map((site) => sites[site].room),
      need,
    );
    value += least;
    for (const item of taken) open[useful[item]] = OPEN;
  }
  return { value, open };
}

/** The cheapest items whose sizes add up to the need. They come in the order of their cost for a unit of size. */
function knapsack(costs: number[], sizes: number[], need: number): { least: number; taken: number[] } {
  const fractional = (item: number, left: number): number => {
    let cost = 0;
    for (; item < costs.length && sizes[item] < left; left -= sizes[item++]) cost += costs[item];
    return item < costs.length ? cost + (costs[item] * left) / sizes[item] : Infinity;
  };
  const path: number[] = [];
  let taken: number[] = [];
  let least = Infinity;
  let tries = 0;
  const extend = (first: number, cost: number, left: number): void => {
    if (left <= 0) {
      if (cost < least) [least, taken] = [cost, [...path]];
      return;
    }
    for (let item = first; cost + fractional(item, left) < least && ++tries <= MOST_TRIES; item++) {
      path.push(item);
      extend(item + 1, cost + costs[item], left - sizes[item]);
      path.pop();
    }
  };
  extend(0, 0, need);
  return { least: tries > MOST_TRIES ? fractional(0, need) : least, taken };
}
