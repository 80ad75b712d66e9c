import { countAsEqual, sumOf } from "./decimal";

export type Sense = "min" | "max";
export type Relation = "<=" | "=" | ">=";

/** A source, a destination or a hub. A place with no amounts sends on exactly what it receives. */
export interface Place {
  supply?: number;
  demand?: number;
  /** Bounds on what it sends less what it receives, instead of those that its supply and demand imply. */
  least?: number;
  most?: number;
}

/** Indexes count from 0. */
export interface Route {
  from: number;
  to: number;
}

/** The places are the sources and then the destinations, and there is a route for each cell in reading order. */
export interface GridSize {
  sources: number;
  destinations: number;
}

/** Routes are numbered, and each of their facts is a column. Numbers mean the decimals that they print as. */
interface PlacesAndPrices {
  places: readonly Place[];
  /** The price of one unit. Infinity closes the route. */
  costs: Float64Array;
  /** Infinity is no limit. */
  capacities?: Float64Array;
  minimums?: Float64Array;
  sense: Sense;
  /** Added to the total, whatever the plan. */
  fixedCost?: number;
}

/** A grid need not list the ends of its routes. */
export type Ends = { grid: GridSize } | { grid?: undefined; from: Int32Array; to: Int32Array };

/** What the engine solves. With unequal totals, the smaller of supply and demand is shipped. */
export type Flow = PlacesAndPrices & Ends;
export type GridFlow = PlacesAndPrices & { grid: GridSize };

/** The columns of numbers that a route has, and what each holds where there is nothing to say. */
export const ROUTE_COLUMNS = { costs: Infinity, capacities: Infinity, minimums: 0 };
export type RouteColumn = keyof typeof ROUTE_COLUMNS;

/** A cost of `null` or Infinity closes the route. */
export interface PricedRoute extends Route {
  cost: number | null;
  capacity?: number | null;
  minimum?: number | null;
}

/** The same routes as columns. A limit that no route has gets no column. */
export function routeColumnsOf(
  routes: readonly PricedRoute[],
): Pick<Flow, RouteColumn> & Record<keyof Route, Int32Array> {
  const { length } = routes;
  const columns: ReturnType<typeof routeColumnsOf> = {
    from: new Int32Array(length),
    to: new Int32Array(length),
    costs: new Float64Array(length),
  };
  routes.forEach(({ from, to, cost, capacity, minimum }, route) => {
    columns.from[route] = from;
    columns.to[route] = to;
    columns.costs[route] = cost ?? Infinity;
    if (typeof capacity === "number" && capacity < Infinity)
      (columns.capacities ??= new Float64Array(length).fill(Infinity))[route] = capacity;
    if (minimum) (columns.minimums ??= new Float64Array(length))[route] = minimum;
  });
  return columns;
}

export function gridOf(supply: number[], demand: number[]): Pick<GridFlow, "places" | "grid"> {
  const places = supply
    .map((amount): Place => ({ supply: amount }))
    .concat(demand.map((amount) => ({ demand: amount })));
  return { places, grid: { sources: supply.length, destinations: demand.length } };
}

export function endsOf(ends: Ends, route: number): Route {
  if (!ends.grid) return { from: ends.from[route], to: ends.to[route] };
  const { sources, destinations } = ends.grid;
  return { from: Math.floor(route / destinations), to: sources + (route % destinations) };
}

export function forEachRoute(ends: Ends, visit: (route: number, from: number, to: number) => void): void {
  if (ends.grid) {
    const { sources, destinations } = ends.grid;
    for (let from = 0, route = 0; from < sources; from++)
      for (let to = sources; to < sources + destinations; to++) visit(route++, from, to);
  } else for (let route = 0; route < ends.from.length; route++) visit(route, ends.from[route], ends.to[route]);
}

/** The numbers of the routes whose ends pass the test. */
export function routesWhere(ends: Ends, test: (route: Route) => boolean): number[] {
  const routes: number[] = [];
  forEachRoute(ends, (route, from, to) => test({ from, to }) && routes.push(route));
  return routes;
}

/** Something for each route of a grid, as a row for each source. */
export function rowsOf<T>({ sources, destinations }: GridSize, byRoute: readonly T[]): T[][] {
  return Array.from({ length: sources }, (_, row) => byRoute.slice(row * destinations, (row + 1) * destinations));
}

/** Something for each place of a grid, for the sources and for the destinations. */
export function sidesOf<T>({ sources }: GridSize, byPlace: readonly T[]): Record<keyof GridSize, T[]> {
  return { sources: byPlace.slice(0, sources), destinations: byPlace.slice(sources) };
}

/** For each place, 1 if some route leaves it for another, and 1 if some route arrives from another. */
export function rolesOf(ends: Ends, places: number): Record<"sends" | "receives", Uint8Array> {
  const sends = new Uint8Array(places);
  const receives = new Uint8Array(places);
  if (ends.grid) return { sends: sends.fill(1, 0, ends.grid.sources), receives: receives.fill(1, ends.grid.sources) };
  for (let route = 0, { from, to } = ends; route < from.length; route++)
    if (from[route] !== to[route]) sends[from[route]] = receives[to[route]] = 1;
  return { sends, receives };
}

export function hasOwnBounds({ least, most }: Place): boolean {
  return least !== undefined || most !== undefined;
}

/** A model's place whose bounds come from no supply or demand, such as the world outside it. */
export function isUnlimited(place: Place): boolean {
  return hasOwnBounds(place) && ![place.least, place.most].includes(netSupplyOf(place));
}

export function totalsOf({ places }: Pick<Flow, "places">): Record<"supply" | "demand", number> {
  return {
    supply: sumOf(places.map(({ supply = 0 }) => supply)),
    demand: sumOf(places.map(({ demand = 0 }) => demand)),
  };
}

/** Whether supply and demand differ by no more than rounding. */
export function isBalanced(flow: Pick<Flow, "places">): boolean {
  const { supply, demand } = totalsOf(flow);
  return countAsEqual(supply, demand);
}

/** A table in which every supply and demand is 1, so that a plan pairs its two sides. */
export function isAssignment({ grid, places }: Flow): boolean {
  return grid !== undefined && places.every(({ supply, demand }) => (supply ?? demand) === 1);
}

/** Whether every plan ships all the supply and meets all the demand. */
export function usesAll(flow: Flow): boolean {
  const { places } = flow;
  const isHeldBy = (bound: "least" | "most"): boolean => places.every((place) => place[bound] === netSupplyOf(place));
  return isBalanced(flow) && (!places.some(hasOwnBounds) || isHeldBy("least") || isHeldBy("most"));
}

/** How a model holds what a place sends, or what it receives, to its one amount. Nothing if it has other bounds. */
export function relationOf(place: Place, amount: "supply" | "demand"): Relation | undefined {
  const { least = -Infinity, most = Infinity } = place;
  const net = netSupplyOf(place);
  if (least === net && most === net) return "=";
  if (most === net && least === -Infinity) return amount === "supply" ? "<=" : ">=";
  return least === net && most === Infinity ? (amount === "supply" ? ">=" : "<=") : undefined;
}

/** Its supply less its demand. */
export function netSupplyOf({ supply = 0, demand = 0 }: Place): number {
  return supply && demand ? sumOf([supply, -demand]) : supply - demand;
}

/** The bounds on what each place sends less what it receives. Only the side with the larger total may fall short. */
export function outflowBoundsOf(flow: Flow): Record<"least" | "most", Float64Array> {
  const { places } = flow;
  const { sends, receives } = rolesOf(flow, places.length);
  const given = places.map(netSupplyOf);
  const least = new Float64Array(given);
  const most = least.slice();
  const surplus = sumOf(given);
  places.forEach((place, index) => {
    const { supply, demand } = place;
    if (hasOwnBounds(place)) {
      least[index] = place.least ?? -Infinity;
      most[index] = place.most ?? Infinity;
    }
    // A bound that the routes already enforce is left open, which keeps the potentials those of a textbook's dummy.
    else if (surplus > 0 && (supply || (supply === 0 && demand === undefined)))
      least[index] = receives[index] || demand ? -(demand ?? 0) : -Infinity;
    else if (surplus < 0 && (demand || (demand === 0 && supply === undefined)))
      most[index] = sends[index] || supply ? (supply ?? 0) : Infinity;
  });
  return { least, most };
}

/** Every finite amount that the flow is given: supplies, demands and limits on routes. */
export function limitsOf({ places, capacities, minimums }: Flow): number[] {
  const amounts = places.flatMap(({ supply = 0, demand = 0 }) => [supply, demand]);
  return [...amounts, ...(capacities ?? []), ...(minimums ?? [])].filter(Number.isFinite);
}
