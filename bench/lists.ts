// Sparse networks of about 200,000 routes.
import type { PricedRoute, RouteProblem } from "../src";
import { amountsTotalling, type Random } from "./random";

const ROUTES = 200_000;
const NEIGHBOURS = 9;

/** Random routes at prices of 1 to 1000, and a staircase of dearer ones that makes sure there is a plan. */
export function routeList([sources, hubs, destinations]: number[], count: number, random: Random): RouteProblem {
  const demand = Array.from({ length: destinations }, () => random.whole(1000));
  const supply = amountsTotalling(
    demand.reduce((a, b) => a + b),
    sources,
    random,
  );
  const places = [
    ...supply.map((amount) => ({ supply: amount })),
    ...Array.from({ length: hubs }, () => ({})),
    ...demand.map((amount) => ({ demand: amount })),
  ];
  const routes: PricedRoute[] = [];
  for (let from = 0, to = 0, ahead = supply[0] - demand[0]; from < sources && to < destinations;) {
    routes.push({ from, to: sources + hubs + to, cost: 2000 });
    ahead += ahead < 0 ? supply[++from] : -demand[++to];
  }
  while (routes.length < count) {
    const [from, to] = [random.whole(sources + hubs) - 1, sources + random.whole(hubs + destinations) - 1];
    if (from !== to) routes.push({ from, to, cost: random.whole(1000) });
  }
  return { places, routes };
}

/** A place for each station and day. Goods wait, or go on to a near station. Each amount is wanted where a walk ends. */
export function overTime(stations: number, days: number, { real, whole }: Random): RouteProblem {
  const points = Array.from({ length: stations }, () =>
    [real(), real()].map((share) => 45 * Math.sqrt(stations) * share),
  );
  const sections = points.map(([x, y]) =>
    points
      .map(([u, v], station) => ({ station, km: Math.round(Math.hypot(x - u, y - v)) }))
      .sort((a, b) => a.km - b.km)
      .slice(0, 1 + NEIGHBOURS),
  );
  const onwards = Array.from({ length: stations * days }, (_, from) =>
    sections[from % stations]
      .map(({ station, km }) => {
        const day = Math.floor(from / stations) + 1 + Math.floor(km / 60);
        return { from, to: day * stations + station, cost: 5 + km };
      })
      .filter(({ to }) => to < stations * days),
  );
  const balances = onwards.map(() => 0);
  for (let count = 0; count < onwards.length / 2; count++) {
    const amount = whole(100);
    let place = whole(onwards.length) - 1;
    balances[place] += amount;
    for (let steps = whole(12); steps > 0 && onwards[place].length > 0; steps--)
      place = onwards[place][whole(onwards[place].length) - 1].to;
    balances[place] -= amount;
  }
  return {
    places: balances.map((balance) => (balance > 0 ? { supply: balance } : balance < 0 ? { demand: -balance } : {})),
    routes: onwards.flat(),
  };
}

export const LISTS: Record<string, (random: Random) => RouteProblem> = {
  "2,000 to 8,000": (random) => routeList([2000, 0, 8000], ROUTES, random),
  "10,000 to 10,000": (random) => routeList([10_000, 0, 10_000], ROUTES, random),
  "1,000 by 1,000 hubs to 8,000": (random) => routeList([1000, 1000, 8000], ROUTES, random),
  "500 stations over 42 days": (random) => overTime(500, 42, random),
};
