// A planner's network as plain data, with names for its places, products and periods.
import {
  assemble,
  type Break,
  figureKey,
  Figures,
  type Flaw,
  type Gathering,
  type Limit,
  type Measure,
  type Network,
  NETWORK_LIMITS,
  type NetworkNames,
  PLACE_FACTS,
  type PlaceFact,
  ROUTE_FACTS,
  type RouteFact,
  type Scope,
  type Size,
  subjectOf,
} from "../network";
import { type Sense, sumOf } from "../problem";

export interface Parts {
  /** A row without one is for all products. */
  product?: string;
  period?: string;
}

/** Several rows may speak of one place. Their demands add up. */
export interface PlaceRow extends Parts, Partial<Record<PlaceFact, number>> {
  name: string;
  status?: "open" | "closed";
  /** The row's `capacity` and `openingCost` are those of this one of the site's sizes. */
  size?: string;
}

/** Rows with the same ends and the same `mode` speak of one route. */
export interface RouteRow extends Parts, Partial<Record<RouteFact, number>> {
  from: string;
  to: string;
  mode?: string;
  bothWays?: boolean;
  /** The row's `cost` is that of the quantity break which starts here. */
  fromQuantity?: number;
  distance?: number;
  /** For each unit, by name. Limits know `distance` and `time` as measures too. */
  measures?: Readonly<Record<string, number>>;
}

/** A limit on the routes of one `mode`, on what is delivered from `within` a distance, or else on all routes. */
export interface LimitRow extends Parts {
  mode?: string;
  within?: number;
  /** Each amount is multiplied by it. */
  measure?: string;
  atLeast?: number;
  atMost?: number;
  /** The bounds are shares, from 0 to 1. */
  share?: boolean;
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
  limits?: readonly LimitRow[];
  /** By measure, the price of one of its units. */
  measurePrices?: Readonly<Record<string, number>>;
  recipes?: readonly { product: string; component: string; quantity: number }[];
  substitutes?: readonly { ordered: string; accepted: string; cost?: number }[];
  /** By product, what a unit takes up of the capacity that the products share on a route. */
  bulk?: Readonly<Record<string, number>>;
}

const SIGNED = ["cost", "unitCost", "surcharge"];
const UNLIMITED = ["supply", "capacity", "cost", "maxDistance", "maxTime"];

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

  const [sizes, breaks]: [Size[], Break[]] = [[], []];
  const measured: Record<string, Figures> = Object.create(null);
  const scopeOf = ({ product, period }: Parts): Scope => ({
    product: product === undefined ? undefined : products.of(product),
    period: period === undefined ? undefined : periods.of(period),
  });

  function enter<Fact extends string>(
    facts: readonly Fact[],
    into: Partial<Record<string, Figures>>,
    of: number,
    row: Parts,
    label: string,
    values = row as Partial<Record<Fact, number>>,
  ): void {
    const { product, period } = scopeOf(row);
    if (Math.max(products.names.length, periods.names.length) > NETWORK_LIMITS.parts)
      throw new RangeError(`There are more than ${NETWORK_LIMITS.parts} products or periods.`);
    for (const fact of facts) {
      const typed: number | undefined = values[fact];
      if (typed === undefined) continue;
      const value = checked(fact, typed, label);
      const figures = (into[fact] ??= new Figures());
      const key = fact === "openingCost" ? figureKey(of) : figureKey(of, product, period);
      const earlier = figures.get(key);
      if (fact !== "demand" && earlier !== undefined && earlier !== value)
        throw new RangeError(`${label}.${fact} is ${value}, but an earlier row has ${earlier}.`);
      figures.set(key, fact === "demand" ? sumOf([earlier ?? 0, value]) : value);
    }
  }

  problem.places.forEach((row, index) => {
    const place = places.of(row.name);
    const { size: name, capacity = Infinity, openingCost = 0 } = row;
    const label = `places[${index}]`;
    if (name !== undefined)
      sizes.push({
        place,
        name,
        capacity: checked("capacity", capacity, label),
        cost: checked("openingCost", openingCost, label),
      });
    enter(
      PLACE_FACTS.filter((fact) => name === undefined || !["capacity", "openingCost"].includes(fact)),
      given.places,
      place,
      row,
      label,
    );
    if (row.status) given.forced.set(place, row.status === "open");
  });
  const listed = places.names.length;
  problem.routes.forEach((row, index) => {
    const ends = { from: places.of(row.from), to: places.of(row.to) };
    if (places.names.length > listed)
      throw new RangeError(`routes[${index}] names "${places.names[listed]}", which is not among the places.`);
    if (ends.from === ends.to) throw new RangeError(`routes[${index}] leads from a place to itself.`);
    const { mode, bothWays, fromQuantity, cost = Infinity, distance, time } = row;
    const label = `routes[${index}]`;
    const measures: Record<string, number | undefined> = { ...row.measures, distance, time };
    for (const way of bothWays ? [ends, { from: ends.to, to: ends.from }] : [ends]) {
      const route = lanes.of(`${way.from} ${way.to} ${mode}`);
      given.ends[route] = way;
      modes[route] = mode;
      if (fromQuantity !== undefined && checked("cost", cost, label) < Infinity)
        breaks.push({ route, ...scopeOf(row), from: checked("fromQuantity", fromQuantity, label), price: cost });
      enter(
        ROUTE_FACTS.filter((fact) => fromQuantity === undefined || fact !== "cost"),
        given.routes,
        route,
        row,
        label,
      );
      enter(Object.keys(measures), measured, route, row, label, measures);
    }
  });
  const unknown = [
    ...Object.keys(problem.measurePrices ?? {}),
    ...(problem.limits ?? []).flatMap(({ measure }) => measure ?? []),
  ].find((name) => !measured[name]);
  if (unknown !== undefined) throw new RangeError(`No route has the measure "${unknown}".`);
  const measures = Object.entries(measured).map(([name, figures]): Measure => {
    const price = problem.measurePrices?.[name];
    const kind = name === "distance" || name === "time" ? name : "other";
    return {
      name,
      kind,
      values: figures.toFact(given.ends.length),
      price: price && checked(name, price, "measurePrices"),
    };
  });
  const limits = (problem.limits ?? []).flatMap((row, index) => limitsOf(row, scopeOf(row), modes, `limits[${index}]`));
  const recipes = (problem.recipes ?? []).map(({ product, component, quantity }, index) => ({
    product: products.of(product),
    component: products.of(component),
    quantity: checked("quantity", quantity, `recipes[${index}]`),
  }));
  const substitutes = (problem.substitutes ?? []).map(({ ordered, accepted, cost = 0 }, index) => ({
    ordered: products.of(ordered),
    accepted: products.of(accepted),
    cost: checked("unitCost", cost, `substitutes[${index}]`),
  }));
  const bulk: number[] = [];
  for (const [product, size] of Object.entries(problem.bulk ?? {}))
    bulk[products.of(product)] = checked(product, size, "bulk");
  const ruled = Object.entries({ sizes, breaks, measures, limits, recipes, substitutes, bulk }).filter(
    ([, some]) => some.length > 0,
  );
  // A minimum counts only where its route is open.
  const priced = new Set(
    [...(given.routes.cost ?? [])].flatMap(([key, cost]) => (cost < Infinity ? subjectOf(key).of : [])),
  );
  for (const { route } of breaks) priced.add(route);
  given.routes.minimum = new Figures(given.routes.minimum, (key) => priced.has(subjectOf(key).of));
  const made = assemble({
    ...given,
    ...Object.fromEntries(ruled),
    count: { places: listed, products: products.names.length || 1, periods: periods.names.length || 1 },
  });
  if ("flaw" in made) {
    const { kind, route = -1 } = made.flaw;
    const ends = given.ends[route];
    throw new RangeError(
      ends ? `The route from "${places.names[ends.from]}" to "${places.names[ends.to]}" ${FLAWS[kind]}.` : FLAWS[kind],
    );
  }
  if ("excess" in made)
    throw new RangeError(
      `Routes and places, times products and periods, come to ${made.excess.size}. The limit is ${made.excess.limit}.`,
    );
  return { ...made, names: { places: places.names, products: products.names, periods: periods.names, modes } };
}

function limitsOf(
  { mode, within, measure, atLeast, atMost, share: isShare }: LimitRow,
  scope: Scope,
  modes: NetworkNames["modes"],
  label: string,
): Limit[] {
  const routesWith = (test: (own?: string) => boolean): number[] =>
    [...modes.keys()].filter((route) => test(modes[route]));
  if (mode !== undefined && !modes.includes(mode))
    throw new RangeError(`${label} names the mode "${mode}", which no route has.`);
  const group =
    mode === undefined
      ? undefined
      : { name: mode, routes: routesWith((own) => own === mode), among: routesWith((own) => own !== undefined) };
  return Object.entries({ least: atLeast, most: atMost }).flatMap(([bound, value]) =>
    value === undefined
      ? []
      : {
          ...scope,
          group,
          within,
          measure,
          isShare,
          bound: bound as Limit["bound"],
          value: checked(bound === "least" ? "atLeast" : "atMost", value, label),
        },
  );
}

const FLAWS: Record<Flaw["kind"], string> = {
  noMeasure: "lacks a distance, a time or another measure that a rule needs",
  strayCharge: "has a minimumCharge, which cannot go with a truckCost or with a profit",
  breaksOverlap: "has two breaks with the same fromQuantity",
  badLimit: "A limit's share is above 1.",
  circularRecipe: "A recipe needs its own product.",
  noTruckSize: "has a truckCost but no truckSize",
  noTime: "has no time, though other routes have",
  usageAtHub: "has a usage, which only a route from a place that receives nothing can have",
};
