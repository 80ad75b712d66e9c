// A supply chain: places and routes, with further facts about them. docs/reference/networks.md explains each fact.
import type { Route, Sense } from "./network";

/** What a figure is for. One without a product or a period is for all of them. */
export interface Scope {
  product?: number;
  period?: number;
}

export const PLACE_FACTS = [
  "supply",
  "demand",
  "capacity",
  "unitCost",
  "openingCost",
  "shortageCost",
  "holdingCost",
] as const;
export const ROUTE_FACTS = [
  "cost",
  "capacity",
  "minimum",
  "fixedCost",
  "truckSize",
  "truckCost",
  "minimumLoad",
  "usage",
  "time",
] as const;
export type PlaceFact = (typeof PLACE_FACTS)[number];
export type RouteFact = (typeof ROUTE_FACTS)[number];

/** The figures of one fact, by `figureKey`. */
export type Figures = Map<number, number>;

/** Places, products and periods are numbered from 0. There is at least one product and one period. */
export interface Chain {
  places: number;
  products: number;
  periods: number;
  routes: Route[];
  ofPlaces: Partial<Record<PlaceFact, Figures>>;
  /** A route with no cost, or a cost of Infinity, is closed. */
  ofRoutes: Partial<Record<RouteFact, Figures>>;
  /** The places that must be open (true) or closed (false). */
  forced: Map<number, boolean>;
  /** With "max", a route's cost is its profit, and every other cost is taken off. */
  sense: Sense;
  singleSource?: boolean;
  /** How many of the places that have an opening cost are to be open. */
  open?: number;
  quickest?: boolean;
}

/** Without products or periods, their lists are empty. `modes` are by route, and tell two with the same ends apart. */
export interface ChainNames {
  places: string[];
  products: string[];
  periods: string[];
  modes: (string | undefined)[];
}

export const CHAIN_LIMITS = {
  /** Of products, and of periods. */
  parts: 1000,
  /** Routes and places, times products, times periods. */
  size: 1_000_000,
  /** The same, with yes-or-no decisions or whole trucks. */
  wholeSize: 200_000,
  /** The same, where the only such decision is which sites to open. */
  sitesSize: 600_000,
};

/** More places or routes than a chain can have. */
const SUBJECTS = 2 ** 23;

/**
 * `of` is a place or a route. Products and periods are numbered together in ever larger squares, which keeps the usual
 * keys small: a Map finds those several times faster.
 */
export function figureKey(of: number, product = -1, period = -1): number {
  const side = Math.max(product, period) + 1;
  return (side * (side + 1) + product - period) * SUBJECTS + of;
}

export function subjectOf(key: number): Scope & { of: number } {
  const scope = Math.floor(key / SUBJECTS);
  const side = Math.floor(Math.sqrt(scope));
  const lead = scope - side * (side + 1);
  const product = side - 1 + Math.min(0, lead);
  const period = product - lead;
  return {
    of: key - scope * SUBJECTS,
    product: product < 0 ? undefined : product,
    period: period < 0 ? undefined : period,
  };
}

/** The figure for just this product, or with none given the one that the products share. */
export function limitAt<Figure>(
  figures: Map<number, Figure> | undefined,
  of: number,
  product: number | undefined,
  period: number,
): Figure | undefined {
  return figures && (figures.get(figureKey(of, product, period)) ?? figures.get(figureKey(of, product)));
}

/** The figure for this product, or else the one for all. */
export function figureAt<Figure>(
  figures: Map<number, Figure> | undefined,
  of: number,
  product: number,
  period: number,
): Figure | undefined {
  return limitAt(figures, of, product, period) ?? limitAt(figures, of, undefined, period);
}

/** The most of one product that a place can provide. Once it names some products, it provides no others. */
export function supplyAt(
  { ofPlaces: { supply }, products }: Chain,
  place: number,
  product: number,
  period: number,
): number {
  const own = limitAt(supply, place, product, period);
  const shared = limitAt(supply, place, undefined, period);
  if (own !== undefined || shared === undefined) return own ?? 0;
  for (let other = 0; other < products; other++) if (limitAt(supply, place, other, period) !== undefined) return 0;
  return shared;
}

/** Where nothing arrives, a capacity is a supply. */
export function withSupplies(chain: Chain): Chain {
  const reached = new Set(chain.routes.map(({ to }) => to));
  const supply = new Map(chain.ofPlaces.supply);
  const capacity: Figures = new Map();
  for (const [key, value] of chain.ofPlaces.capacity ?? []) {
    const isHub = reached.has(subjectOf(key).of) || supply.has(key);
    (isHub ? capacity : supply).set(key, value);
  }
  return { ...chain, ofPlaces: { ...chain.ofPlaces, supply, capacity: capacity.size > 0 ? capacity : undefined } };
}

/** The places that have an opening cost. */
export function sitesOf({ ofPlaces }: Chain): number[] {
  return [...(ofPlaces.openingCost?.keys() ?? [])].map((key) => subjectOf(key).of).sort((a, b) => a - b);
}

export function hasWholeDecisions({
  ofPlaces,
  ofRoutes,
  singleSource,
}: Pick<Chain, "ofPlaces" | "ofRoutes" | "singleSource">): boolean {
  return Boolean(
    singleSource || ofPlaces.openingCost || ofRoutes.fixedCost || ofRoutes.truckCost || ofRoutes.minimumLoad,
  );
}

/** Its size, if that is past the limit. */
export function excessOf(
  chain: Omit<Chain, "routes" | "forced" | "sense"> & { routes: ArrayLike<unknown> },
): { size: number; limit: number } | undefined {
  const size = (chain.routes.length + chain.places) * chain.products * chain.periods;
  const hasOnlySites = !hasWholeDecisions({ ...chain, ofPlaces: {} }) && !chain.ofRoutes.usage && !chain.quickest;
  const limit = CHAIN_LIMITS[!hasWholeDecisions(chain) ? "size" : hasOnlySites ? "sitesSize" : "wholeSize"];
  return size > limit ? { size, limit } : undefined;
}

/** The first route whose figures do not make sense together. */
export function flawOf({
  routes,
  ofRoutes,
  quickest,
}: Chain): { kind: "noTruckSize" | "noTime" | "usageAtHub"; route: number } | undefined {
  const having = (fact: RouteFact, test: (value: number) => boolean = () => true): Set<number> =>
    new Set([...(ofRoutes[fact] ?? [])].flatMap(([key, value]) => (test(value) ? subjectOf(key).of : [])));
  const sized = having("truckSize", (size) => size > 0);
  const timed = having("time");
  const reached = new Set(routes.map(({ to }) => to));
  const flawed = {
    noTruckSize: [...having("truckCost")].find((route) => !sized.has(route)),
    noTime:
      quickest && timed.size > 0 ? [...having("cost", Number.isFinite)].find((route) => !timed.has(route)) : undefined,
    usageAtHub: [...having("usage", (usage) => usage !== 1)].find((route) => reached.has(routes[route].from)),
  };
  for (const kind of ["noTruckSize", "noTime", "usageAtHub"] as const) {
    const route = flawed[kind];
    if (route !== undefined) return { kind, route };
  }
  return undefined;
}
