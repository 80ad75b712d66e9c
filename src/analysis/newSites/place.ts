// Where new sites should go. The search works on a rough copy of the network, and the whole one judges what it finds.
import { gazetteerAtHand, type Point, type Town, withGazetteer } from "../../geography";
import {
  eachScope,
  figureAt,
  limitAt,
  measureOf,
  type Network,
  priceAt,
  sitesOf,
  slotsIn,
  unmetOf,
} from "../../network";
import type { Found, Siting } from "../../recognize";
import { optimize } from "../../solver";
import { type Market, placeSites } from "../../solver/placing/search";
import { handlingOf, routesIn, tiersOf, withSites } from "./extend";

/** In kilometres: a site keeps this far inside a reach, as its point is rounded afterwards. */
const MARGIN = 0.02;
/** A larger network takes the search's best set of points without solving the others. */
const MOST_JUDGED = 20_000;
const MOST_ROUNDS = 3;
const JUDGING_SECONDS = 3;

/** Over all periods. */
function roomOf(network: Network, place: number): number {
  const { places, count } = network;
  const mostOf = (fact: Network["places"]["supply"], period: number): number => {
    const own = Array.from(
      { length: count.products },
      (_, product) => limitAt(fact, place, product, period) ?? [],
    ).flat();
    return limitAt(fact, place, undefined, period) ?? (own.length > 0 ? own.reduce((a, b) => a + b) : Infinity);
  };
  let room = 0;
  for (let period = 0; period < count.periods; period++)
    room += Math.min(mostOf(places.supply, period), mostOf(places.capacity, period));
  return room;
}

/** All products and periods are taken together, and a route has its lowest price. */
function marketOf({ problem, coordinates, siting }: Found, closed: number[]): Market {
  const { places, limits = [] } = problem;
  const { base, rate, stretch, capacity = Infinity } = siting as Siting;
  const tiers = tiersOf(problem);
  const scopes = eachScope(problem);
  const pointAt = (place: number): Point => coordinates?.points[place] as Point;
  const routes = routesIn(problem)
    .map((ends, route) => ({
      ...ends,
      price: scopes.reduce((least, scope) => Math.min(least, priceAt(problem, { route, ...scope })), Infinity),
      distance: figureAt(measureOf(problem, "distance")?.values, route) ?? Infinity,
    }))
    .filter(({ from, price }) => price < Infinity && !closed.includes(from));
  const handlingAt = (place: number): number => figureAt(places.unitCost, place) ?? 0;
  const numbers = new Map(tiers.customers.map((place, k) => [place, k]));
  const rivals = new Map(
    tiers.servers.map((place) => {
      const inbound = routes.flatMap(({ from, to, price }) =>
        to === place && tiers.plants.includes(from) ? price + handlingAt(from) : [],
      );
      const start = handlingAt(place) + (inbound.length > 0 ? Math.min(...inbound) : 0);
      return [place, { start, prices: tiers.customers.map(() => Infinity), room: roomOf(problem, place) }];
    }),
  );
  const nearest = tiers.customers.map(() => Infinity);
  for (const { from, to, price, distance } of routes) {
    const [rival, k] = [rivals.get(from), numbers.get(to)];
    if (!rival || k === undefined || distance > (figureAt(places.maxDistance, to) ?? Infinity)) continue;
    rival.prices[k] = Math.min(rival.prices[k], rival.start + price);
    nearest[k] = Math.min(nearest[k], distance);
  }
  const customers = tiers.customers.map((place) => ({
    point: pointAt(place),
    demand: scopes.reduce(
      (sum, { product, period }) => sum + (figureAt(places.demand, place, product, period) ?? 0),
      0,
    ),
  }));
  const reachOf = (share: number, distances: number[]): Market["reaches"][number] => ({
    kilometres: distances.map((distance) => distance / stretch - MARGIN),
    met: distances.map((distance, k) => nearest[k] <= distance),
    need: share * (1 - 1e-9) * customers.reduce((sum, { demand }) => sum + demand, 0),
  });
  return {
    customers,
    rivals: [...rivals.values()],
    base,
    rate: rate * stretch,
    handling: handlingOf(problem, tiers),
    room: capacity * problem.count.periods,
    plants: tiers.plants.map((place) => ({ point: pointAt(place), price: handlingAt(place) })),
    reaches: [
      ...limits.flatMap(({ within, bound, isShare, value }) =>
        within !== undefined && bound === "least" && isShare
          ? reachOf(
              value,
              nearest.map(() => within),
            )
          : [],
      ),
      ...(places.maxDistance
        ? [
            reachOf(
              1,
              tiers.customers.map((place) => figureAt(places.maxDistance, place) ?? Infinity),
            ),
          ]
        : []),
    ],
  };
}

/** From west to east. Without the gazetteer, a site goes by its coordinates. */
function named(points: Point[]): Town[] {
  const gazetteer = gazetteerAtHand();
  return points
    .map(({ x, y }) => ({ x: Number((((x + 540) % 360) - 180).toFixed(4)), y: Number(y.toFixed(4)) }))
    .sort((a, b) => a.x - b.x)
    .map((point) => ({
      ...(gazetteer?.nearest(point) ?? { name: `${point.y}, ${point.x}`, state: "", country: "" }),
      point,
    }));
}

/** The network with its new sites, at the best points that were found. The search starts from `start`. */
export async function withNewSites(found: Found, count: number, start: Point[] = [], effort = 1): Promise<Found> {
  const optional = sitesOf(found.problem).filter((site) => !found.problem.forced.get(site));
  let best: { found: Found; unmet: number; total: number; closed: number[] } | undefined;
  // Once the whole network has said which of its own sites close, the new ones may belong elsewhere.
  for (let round = 0, closed: number[] = []; round < MOST_ROUNDS; round++) {
    for (const points of placeSites(marketOf(found, closed), count, start, effort / (optional.length > 0 ? 2 : 1))) {
      const own = withSites(found, await withGazetteer(() => named(points)));
      if (slotsIn(own.problem) > MOST_JUDGED && optional.length === 0) return own;
      const plan = await optimize(own.problem, { timeLimit: JUDGING_SECONDS });
      const judged =
        "total" in plan
          ? { unmet: unmetOf(plan), total: plan.total, closed: optional.filter((site) => !plan.open.includes(site)) }
          : { unmet: Infinity, total: Infinity, closed };
      if (!best || judged.unmet < best.unmet || (judged.unmet === best.unmet && judged.total < best.total))
        best = { ...judged, found: own };
    }
    if (!best || String(best.closed) === String(closed)) break;
    ({ closed } = best);
  }
  return (best as { found: Found }).found;
}
