// Places and routes, with facts about them. docs/reference/networks.md explains each fact.
import { type Ends, endsOf, type Sense } from "../problem";
import { type Fact, figureAt, limitAt } from "./facts";

/** A rule adds its own facts to these two, and its own choices to the third. */
export interface PlaceFacts {
  supply?: Fact;
  demand?: Fact;
  /** The most that passes through a hub. */
  capacity?: Fact;
  unitCost?: Fact;
  shortageCost?: Fact;
  holdingCost?: Fact;
}

export interface RouteFacts {
  /** A route with no cost, or a cost of Infinity, is closed. */
  cost?: Fact;
  capacity?: Fact;
  minimum?: Fact;
}

/** The facts that a rule makes out of those that were given. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface DerivedFacts {}

export interface NetworkChoices {
  /** With "max", a route's cost is its profit, and every other cost is taken off. */
  sense: Sense;
}

export type PlaceFact = keyof PlaceFacts;
export type RouteFact = keyof RouteFacts;

/** All four are numbered from 0. There is at least one product and one period. */
export type Counts = Record<"places" | "routes" | "products" | "periods", number>;

/** A textbook table is a network with a grid and no rules. A network is never changed, only copied. */
export type Network = Ends &
  NetworkChoices & {
    count: Counts;
    places: PlaceFacts & DerivedFacts;
    routes: RouteFacts & DerivedFacts;
    /** The places that must be open (true) or closed (false). */
    forced: Map<number, boolean>;
    /** A model's bounds on what a place sends less what it receives, instead of those that its amounts imply. */
    bounds?: Record<"least" | "most", Fact>;
    /** Added to the total, whatever the plan. */
    fixedCost?: number;
  };

/** Without products or periods, their lists are empty. `modes` are by route, and tell two with the same ends apart. */
export interface NetworkNames {
  places: string[];
  products: string[];
  periods: string[];
  modes: (string | undefined)[];
}

/** One product on one route in one period. */
export interface Carriage {
  route: number;
  product: number;
  period: number;
}

/** A plan can be one list of amounts, with a slot for each carriage. In a plain network, a slot is a route. */
export function slotsIn({ count }: Network): number {
  return count.routes * count.products * count.periods;
}

export function slotOf({ count }: Pick<Network, "count">, { route, product, period }: Carriage): number {
  return (route * count.products + product) * count.periods + period;
}

export function carriageAt({ count: { products, periods } }: Network, slot: number): Carriage {
  const load = Math.floor(slot / periods);
  return { route: Math.floor(load / products), product: load % products, period: slot % periods };
}

export function slotAmountsOf(
  network: Network,
  { shipments }: { shipments: (Carriage & { amount: number })[] },
): number[] {
  const amounts = new Array<number>(slotsIn(network)).fill(0);
  for (const one of shipments) amounts[slotOf(network, one)] = one.amount;
  return amounts;
}

/** Each product in each period. */
export function eachScope({ count: { products, periods } }: Network): Omit<Carriage, "route">[] {
  return Array.from({ length: products * periods }, (_, k) => ({
    product: Math.floor(k / periods),
    period: k % periods,
  }));
}

export function hasHubs(network: Network): boolean {
  if (network.grid) return false;
  const reached = new Set(network.to);
  return network.from.some((place) => reached.has(place));
}

/** What a cost is multiplied by to count in the total. */
export function costSign({ sense }: NetworkChoices): number {
  return sense === "max" ? -1 : 1;
}

/** A route's own price for a unit. It is Infinity where the route is closed, or its place is. */
export function priceAt(network: Network, { route, product, period }: Carriage): number {
  const isShut = network.forced.size > 0 && network.forced.get(endsOf(network, route).from) === false;
  return isShut ? Infinity : (figureAt(network.routes.cost, route, product, period) ?? Infinity);
}

/** The most of one product that a place can provide. Once it names some products, it provides no others. */
export function supplyAt(
  { places: { supply }, count }: Network,
  place: number,
  product: number,
  period: number,
): number {
  const own = limitAt(supply, place, product, period);
  const shared = limitAt(supply, place, undefined, period);
  if (own !== undefined || shared === undefined) return Math.min(own ?? 0, shared ?? Infinity);
  for (let other = 0; other < count.products; other++)
    if (limitAt(supply, place, other, period) !== undefined) return 0;
  return shared;
}
