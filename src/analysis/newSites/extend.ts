// A network with new sites at given points. They stand beside the places that serve its customers now.
import { kilometres, type Point, type Town } from "../../geography";
import { type Fact, figureAt, isPositive, type Network, scopeKey, subjectsOf } from "../../network";
import { endsOf, type Route } from "../../problem";
import type { Found, Siting } from "../../recognize";

export interface Tiers {
  customers: number[];
  /** The places that serve them, and those that supply these in turn. */
  servers: number[];
  plants: number[];
}

export function routesIn(network: Network): Route[] {
  return Array.from({ length: network.count.routes }, (_, route) => endsOf(network, route));
}

export function tiersOf(network: Network): Tiers {
  const routes = routesIn(network);
  const customers = subjectsOf(network.places.demand, isPositive);
  const tailsInto = (heads: Set<number>): Set<number> =>
    new Set(routes.flatMap(({ from, to }) => (heads.has(to) && network.forced.get(from) !== false ? from : [])));
  const servers = tailsInto(customers);
  const supplied = subjectsOf(network.places.supply, isPositive);
  const hubs = new Set([...servers].filter((place) => !supplied.has(place)));
  return {
    customers: [...customers],
    servers: [...servers],
    plants: [...tailsInto(hubs)].filter((place) => !hubs.has(place)),
  };
}

/** A new site handles a unit at the mean cost of the places that it stands beside. */
export function handlingOf({ places }: Network, { servers, plants }: Tiers): number {
  const peers = servers.filter((place) => !plants.includes(place));
  const sum = peers.reduce((so, place) => so + (figureAt(places.unitCost, place) ?? 0), 0);
  return Number((sum / (peers.length || 1)).toFixed(4));
}

/** With these figures after its own, for all products and periods. */
function longer(fact: Fact | undefined, count: number, more: number[]): Fact {
  const columns = new Map(fact);
  if (!columns.has(scopeKey()) && more.some((value) => !Number.isNaN(value)))
    columns.set(scopeKey(), { values: new Float64Array(count).fill(NaN) });
  for (const [key, column] of columns) {
    const values = new Float64Array(count + more.length).fill(NaN);
    values.set(column.values);
    if (key === scopeKey()) values.set(more, count);
    columns.set(key, { ...column, values });
  }
  return columns;
}

function allLonger<Facts extends object>(
  facts: Facts,
  count: number,
  added: number,
  own: Record<string, number[] | false>,
): Facts {
  const given = facts as Record<string, Fact | undefined>;
  const names = new Set([...Object.keys(given), ...Object.keys(own)].filter((name) => given[name] ?? own[name]));
  const none = new Array<number>(added).fill(NaN);
  return Object.fromEntries([...names].map((name) => [name, longer(given[name], count, own[name] || none)])) as Facts;
}

/** Each site is the town that is nearest to it, at its own point. `found` is as it was read. */
export function withSites(found: Found, sites: Town[]): Found {
  const { problem, coordinates, rated, fit } = found;
  const siting = found.siting as Siting;
  const { count, measures = [] } = problem;
  const tiers = tiersOf(problem);
  const points = [...(coordinates?.points ?? []), ...sites.map(({ point }) => point)] as Point[];
  const routes = sites.flatMap((_, k) => [
    ...tiers.plants.map((from) => ({ from, to: count.places + k })),
    ...tiers.customers.map((to) => ({ from: count.places + k, to })),
  ]);
  const rounded = (figure: number): number => Math.round(1e6 * figure) / 1e6;
  const distances = routes.map(({ from, to }) => rounded(siting.stretch * kilometres(points[from], points[to])));
  const each = (figure: number): number[] => sites.map(() => figure);
  const isFed = tiers.plants.length > 0;
  const handling = handlingOf(problem, tiers);
  const ends = [...routesIn(problem), ...routes];
  const added = routes.map((_, k) => count.routes + k);
  const hasDistance = measures.some(({ kind }) => kind === "distance");
  const names = [...found.names];
  for (const { name } of sites) {
    let own = name;
    for (let copy = 2; names.includes(own); copy++) own = `${name} ${copy}`;
    names.push(own);
  }
  return {
    ...found,
    problem: {
      ...problem,
      grid: undefined,
      from: Int32Array.from(ends, ({ from }) => from),
      to: Int32Array.from(ends, ({ to }) => to),
      count: { ...count, places: names.length, routes: ends.length },
      places: allLonger(problem.places, count.places, sites.length, {
        supply: !isFed && each(siting.capacity ?? Infinity),
        capacity: isFed && siting.capacity !== undefined && each(siting.capacity),
        unitCost: handling !== 0 && each(handling),
      }),
      routes: allLonger(problem.routes, count.routes, routes.length, {
        cost: distances.map((distance) => rounded(siting.base + siting.rate * distance)),
      }),
      measures: [
        ...measures,
        ...(hasDistance ? [] : [{ name: "km", kind: "distance" as const, values: new Map() }]),
      ].map((one) => ({
        ...one,
        values: longer(one.values, count.routes, one.kind === "distance" ? distances : added.map(() => NaN)),
      })),
    },
    names,
    coordinates: { inDegrees: true, points },
    links: { amounts: found.links.amounts },
    reopened: undefined,
    rated: rated && { ...rated, routes: [...rated.routes, ...added] },
    fit: fit && { ...fit, routes: [...fit.routes, ...added] },
    siting: { ...siting, count: sites.length },
    placed: { sites, asRead: found },
  };
}
