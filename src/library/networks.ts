// A planner's network as plain data, with names for its places, products and periods.
import {
  assemble,
  type Costs,
  figureKey,
  type Figures,
  type Gathering,
  type Network,
  NETWORK_LIMITS,
  type NetworkNames,
  PLACE_FACTS,
  type PlaceAmount,
  type PlaceFact,
  type Result,
  ROUTE_FACTS,
  type RouteFact,
  sitesInUse,
  subjectOf,
  subjectsOf,
} from "../network";
import { type Sense, sumOf } from "../problem";

interface Parts {
  /** A row without one is for all products. */
  product?: string;
  period?: string;
}

/** Several rows may speak of one place. Their demands add up. */
export interface PlaceRow extends Parts, Partial<Record<PlaceFact, number>> {
  name: string;
  status?: "open" | "closed";
}

/** Rows with the same ends and the same `mode` speak of one route. */
export interface RouteRow extends Parts, Partial<Record<RouteFact, number>> {
  from: string;
  to: string;
  mode?: string;
}

export interface NetworkProblem {
  places: readonly PlaceRow[];
  routes: readonly RouteRow[];
  /** In their order. When absent, as they first appear. */
  periods?: readonly string[];
  sense?: Sense;
  singleSource?: boolean;
  open?: number;
  quickest?: boolean;
}

export interface NetworkPlan {
  status: "optimal" | "feasible";
  total: number;
  costs: Costs;
  /** The longest time on a route in use, for the quickest plan. */
  longest?: number;
  /** It passed the exact proof that every flow gets. */
  proven: boolean;
  /** For a feasible plan, the total that no plan can beat, if one is known. */
  bound?: number;
  open: string[];
  shipments: (Parts & { from: string; to: string; mode?: string; amount: number; trucks?: number })[];
  stock: (Parts & { place: string; amount: number })[];
  short: (Parts & { place: string; amount: number })[];
}

export type NetworkSolution =
  | NetworkPlan
  | { status: "infeasible"; cause: "open"; least: number; most: number }
  | { status: "infeasible"; cause: "minimums"; places: string[]; products: string[]; periods: string[] }
  | { status: "unbounded" }
  | { status: "unfinished"; why: "time" | "scale" };

const SIGNED = ["cost", "unitCost"];
const UNLIMITED = ["supply", "capacity", "cost"];

function checked(fact: string, value: number, row: string): number {
  const isSound =
    (Number.isFinite(value) || (value === Infinity && UNLIMITED.includes(fact))) &&
    (fact === "truckSize" ? value > 0 : value >= 0 || SIGNED.includes(fact));
  if (isSound) return value;
  throw new RangeError(`${row}.${fact} is ${value}, which it cannot be.`);
}

function numbering(first: readonly string[] = []): { names: string[]; of(name: string): number } {
  const numbers = new Map(first.map((name, index) => [name, index]));
  const names = [...first];
  return { names, of: (name) => numbers.get(name) ?? (numbers.set(name, names.length), names.push(name) - 1) };
}

/** Throws a RangeError when the problem is malformed or too large. */
export function networkOfRows(problem: NetworkProblem): { network: Network; names: NetworkNames } {
  const { sense = "min", singleSource, open, quickest } = problem;
  if (sense !== "min" && sense !== "max") throw new RangeError(`sense is ${sense}, but must be "min" or "max".`);
  if (open !== undefined && !Number.isInteger(open))
    throw new RangeError(`open is ${open}, but must be a whole number.`);
  const places = numbering();
  const products = numbering();
  const periods = numbering(problem.periods);
  const lanes = numbering();
  const given: Omit<Gathering, "count"> = {
    ends: [],
    places: {},
    routes: {},
    forced: new Map(),
    sense,
    singleSource,
    open,
    quickest,
  };
  const modes: NetworkNames["modes"] = [];

  function enter<Fact extends string>(
    facts: readonly Fact[],
    into: Partial<Record<string, Figures>>,
    of: number,
    row: Parts & Partial<Record<Fact, number>>,
    label: string,
  ): void {
    const product = row.product === undefined ? undefined : products.of(row.product);
    const period = row.period === undefined ? undefined : periods.of(row.period);
    if (Math.max(products.names.length, periods.names.length) > NETWORK_LIMITS.parts)
      throw new RangeError(`There are more than ${NETWORK_LIMITS.parts} products or periods.`);
    for (const fact of facts) {
      const typed: number | undefined = row[fact];
      if (typed === undefined) continue;
      const value = checked(fact, typed, label);
      const figures = (into[fact] ??= new Map());
      const key = fact === "openingCost" ? figureKey(of) : figureKey(of, product, period);
      const earlier = figures.get(key);
      if (fact !== "demand" && earlier !== undefined && earlier !== value)
        throw new RangeError(`${label}.${fact} is ${value}, but an earlier row has ${earlier}.`);
      figures.set(key, fact === "demand" ? sumOf([earlier ?? 0, value]) : value);
    }
  }

  problem.places.forEach((row, index) => {
    const place = places.of(row.name);
    enter(PLACE_FACTS, given.places, place, row, `places[${index}]`);
    if (row.status) given.forced.set(place, row.status === "open");
  });
  const listed = places.names.length;
  problem.routes.forEach((row, index) => {
    const ends = { from: places.of(row.from), to: places.of(row.to) };
    if (places.names.length > listed)
      throw new RangeError(`routes[${index}] names "${places.names[listed]}", which is not among the places.`);
    if (ends.from === ends.to) throw new RangeError(`routes[${index}] leads from a place to itself.`);
    const route = lanes.of(`${ends.from} ${ends.to} ${row.mode}`);
    given.ends[route] = ends;
    modes[route] = row.mode;
    enter(ROUTE_FACTS, given.routes, route, row, `routes[${index}]`);
  });
  // A minimum counts only where its route is open.
  const priced = new Set(
    [...(given.routes.cost ?? [])].flatMap(([key, cost]) => (cost < Infinity ? subjectOf(key).of : [])),
  );
  for (const key of given.routes.minimum?.keys() ?? [])
    if (!priced.has(subjectOf(key).of)) given.routes.minimum?.delete(key);
  const made = assemble({
    ...given,
    count: { places: listed, products: products.names.length || 1, periods: periods.names.length || 1 },
  });
  if ("flaw" in made) {
    const { from, to } = given.ends[made.flaw.route];
    throw new RangeError(`The route from "${places.names[from]}" to "${places.names[to]}" ${FLAWS[made.flaw.kind]}.`);
  }
  if ("excess" in made)
    throw new RangeError(
      `Routes and places, times products and periods, come to ${made.excess.size}. The limit is ${made.excess.limit}.`,
    );
  return { ...made, names: { places: places.names, products: products.names, periods: periods.names, modes } };
}

const FLAWS = {
  noTruckSize: "has a truckCost but no truckSize",
  noTime: "has no time, though other routes have",
  usageAtHub: "has a usage, which only a route from a place that receives nothing can have",
};

export function namedSolution(network: Network, names: NetworkNames, result: Result): NetworkSolution {
  const named = (list: keyof NetworkNames, indexes: number[]): string[] =>
    indexes.flatMap((index) => names[list][index] ?? []);
  if (result.status === "infeasible") {
    const { status } = result;
    if (result.cause === "open") return { status, cause: "open", least: result.least, most: result.most };
    const { places, products, periods } =
      result.cause === "flow" ? { ...result.cut, products: [0], periods: [0] } : result;
    return {
      status,
      cause: "minimums",
      places: named("places", places),
      products: named("products", products),
      periods: named("periods", periods),
    };
  }
  if (!("total" in result)) return result;
  const parts = (product: number, period: number): Parts => ({
    ...(names.products.length > 0 && { product: names.products[product] }),
    ...(names.periods.length > 0 && { period: names.periods[period] }),
  });
  const atPlace = ({ index, product, period, amount }: PlaceAmount): NetworkPlan["stock"][number] => ({
    place: names.places[index],
    ...parts(product, period),
    amount,
  });
  const { status, total, costs, longest, bound } = result;
  // Sites that cost nothing to open are no rule, but they are named all the same.
  const open =
    result.open.length > 0
      ? result.open
      : sitesInUse(network, result.shipments, [...subjectsOf(network.places.openingCost)]);
  return {
    status,
    total,
    proven: result.isProven,
    ...(status === "feasible" && Number.isFinite(bound) && { bound }),
    ...(longest !== undefined && { longest }),
    costs,
    open: named("places", open),
    shipments: result.shipments.map(({ route, from, to, product, period, ...load }) => ({
      from: names.places[from],
      to: names.places[to],
      ...(names.modes[route] !== undefined && { mode: names.modes[route] }),
      ...parts(product, period),
      ...load,
    })),
    stock: result.stock.map(atPlace),
    short: result.short.map(atPlace),
  };
}
