// A plain network is its own flow: a place is a node, a route is an arc, and the columns are shared, not copied.
import {
  type Ends,
  endsOf,
  type Flow,
  type FlowPlan,
  type GridFlow,
  type GridSize,
  hasOwnBounds,
  type Optimum,
  type Place,
  rolesOf,
  sumOf,
} from "../problem";
import { type Fact, factOf, figureAt, figuresOf, limitAt, linkOf, matters, scopeKey } from "./facts";
import { type Link, linkAt, type Links } from "./links";
import { type Network, supplyAt } from "./network";
import { NO_COSTS, type Plan } from "./plan";
import { rulesOf } from "./rules";

/** Where each of a flow's numbers comes from. */
export interface FlowLinks {
  /** By place. A demand that is typed as a negative number has a formula that turns it round. */
  supply: Link[];
  demand: Link[];
  least?: Link[];
  most?: Link[];
  costs: Links;
  capacities?: Links;
  minimums?: Links;
}

export type GridNetwork = Network & { grid: GridSize };

/** It has only supplies, demands, prices and limits on routes. Figures that change nothing do not count. */
export function isPlain(network: Network): boolean {
  const { count, places } = network;
  return (
    count.products * count.periods === 1 &&
    rulesOf(network).length === 0 &&
    !matters(places.unitCost) &&
    !matters(places.capacity, Infinity) &&
    !places.shortageCost &&
    figuresOf(places.supply, (supply) => supply === Infinity).next().done === true
  );
}

function endsIn(ends: Ends): Ends {
  return ends.grid ? { grid: ends.grid } : { from: ends.from, to: ends.to };
}

export function networkOf(flow: GridFlow, links?: FlowLinks): GridNetwork;
export function networkOf(flow: Flow, links?: FlowLinks): Network;
export function networkOf(flow: Flow, links?: FlowLinks): Network {
  const { places, costs, capacities, minimums, sense, fixedCost } = flow;
  const ofPlaces = (name: keyof Place): Fact =>
    factOf(
      Float64Array.from(places, (place) => place[name] ?? NaN),
      links?.[name],
    );
  // A limit that is blank all along still has cells, which a report follows.
  const limit = (values: Float64Array | undefined, cells: Links | undefined, none: number): Fact | undefined =>
    values || cells ? factOf(values ?? new Float64Array(costs.length).fill(none), cells) : undefined;
  return {
    ...endsIn(flow),
    count: { places: places.length, routes: costs.length, products: 1, periods: 1 },
    places: { supply: ofPlaces("supply"), demand: ofPlaces("demand") },
    routes: {
      cost: factOf(costs, links?.costs),
      capacity: limit(capacities, links?.capacities, Infinity),
      minimum: limit(minimums, links?.minimums, 0),
    },
    forced: new Map(),
    bounds: places.some(hasOwnBounds) ? { least: ofPlaces("least"), most: ofPlaces("most") } : undefined,
    sense,
    fixedCost,
  };
}

/** The customers that no route reaches. Their demand is unmet whatever the plan, so the flow leaves it out. */
export function strandedIn(network: Network): number[] {
  if (network.grid || network.bounds) return [];
  const { sends, receives } = rolesOf(network, network.count.places);
  const { supply, demand } = network.places;
  return [...sends.keys()].filter(
    (place) => !sends[place] && !receives[place] && figureAt(demand, place) && !figureAt(supply, place),
  );
}

/** A fact's one column if it has no gaps. Otherwise the tighter of the one product's figure and that for all. */
function columnOf(network: Network, fact: Fact, none: number, tighter?: (...limits: number[]) => number): Float64Array {
  const own = fact.size === 1 ? fact.get(scopeKey())?.values : undefined;
  if (own && !own.includes(NaN)) return own;
  return new Float64Array(network.count.routes).map((_, route) =>
    tighter
      ? tighter(limitAt(fact, route, 0, 0) ?? none, limitAt(fact, route, undefined, 0) ?? none)
      : (figureAt(fact, route) ?? none),
  );
}

function placesOf(network: Network): Place[] {
  const { places, bounds, forced, count } = network;
  const stranded = new Set(strandedIn(network));
  return Array.from({ length: count.places }, (_, place) => {
    const hasSupply = figureAt(places.supply, place) !== undefined && forced.get(place) !== false;
    const figures = {
      supply: hasSupply ? supplyAt(network, place, 0, 0) : undefined,
      demand: stranded.has(place) ? undefined : figureAt(places.demand, place),
      least: figureAt(bounds?.least, place),
      most: figureAt(bounds?.most, place),
    };
    return Object.fromEntries(Object.entries(figures).filter(([, figure]) => figure !== undefined));
  });
}

const flows = new WeakMap<Network, Flow>();

/** Only of a plain network. */
export function flowOf(network: GridNetwork): GridFlow;
export function flowOf(network: Network): Flow;
export function flowOf(network: Network): Flow {
  const known = flows.get(network);
  if (known) return known;
  const { routes, forced, sense, fixedCost } = network;
  const unlessShut = (column: Float64Array, none: number): Float64Array =>
    forced.size > 0
      ? column.map((value, route) => (forced.get(endsOf(network, route).from) === false ? none : value))
      : column;
  const flow: Flow = {
    ...endsIn(network),
    places: placesOf(network),
    costs: unlessShut(columnOf(network, routes.cost ?? new Map(), Infinity), Infinity),
    capacities: routes.capacity && columnOf(network, routes.capacity, Infinity, Math.min),
    minimums: routes.minimum && unlessShut(columnOf(network, routes.minimum, 0, Math.max), 0),
    sense,
    fixedCost,
  };
  flows.set(network, flow);
  return flow;
}

/** A blank amount has a link, so that a report sees it filled. What a closed place would send has none. */
export function flowLinksOf(network: Network): FlowLinks {
  const { places, routes, bounds, count, forced } = network;
  const listed = (fact: Fact | undefined, length: number, placeOf = (of: number) => of): Link[] =>
    Array.from({ length }, (_, of) =>
      forced.get(placeOf(of)) === false ? undefined : (linkOf(fact, of) ?? linkAt(fact?.get(scopeKey())?.links, of)),
    );
  const ofRoutes = (fact: Fact): Links | undefined =>
    fact.size === 1 && forced.size === 0
      ? [...fact.values()][0].links
      : listed(fact, count.routes, (route) => endsOf(network, route).from);
  const ofPlaces = (fact: Fact | undefined): Link[] => listed(fact, count.places);
  return {
    supply: ofPlaces(places.supply),
    demand: listed(places.demand, count.places, () => -1),
    least: bounds && ofPlaces(bounds.least),
    most: bounds && ofPlaces(bounds.most),
    costs: (routes.cost && ofRoutes(routes.cost)) ?? [],
    capacities: routes.capacity && ofRoutes(routes.capacity),
    minimums: routes.minimum && ofRoutes(routes.minimum),
  };
}

/** The way back, from the best plan of a plain network's flow. */
export function provenPlan(network: Network, best: FlowPlan & Partial<Optimum>): Plan {
  const { total, shipments, kept, short, certificate } = best;
  const stranded = strandedIn(network).map((index) => ({ index, amount: figureAt(network.places.demand, index) ?? 0 }));
  return {
    status: "optimal",
    total,
    bound: total,
    isProven: true,
    certificate,
    costs: { ...NO_COSTS, shipping: sumOf([total, -(network.fixedCost ?? 0)]) },
    shipments: shipments.map((load) => ({ ...load, product: 0, period: 0 })),
    short: [...short, ...stranded].map((rest) => ({ ...rest, product: 0, period: 0 })),
    kept,
    stock: [],
    open: [],
  };
}

export function hasCertificate<Some extends Plan>(plan: Some): plan is Some & Optimum {
  return plan.certificate !== undefined;
}
