import { countAsEqual, fromUnits, sumOf } from "./decimal";
import { reducer } from "./grids";
import { type Flow, type Network, networkWith, outflowsOf } from "./network";
import { costOf, optimize, realLoads } from "./optimize";
import type { Bottleneck, Plan, Problem, Remainder, Route, Sense, Shipment } from "./problem";
import type { SolveOptions } from "./simplex/search";
import { entryAt, signOf } from "./table";

/** A source, a destination or a hub. A place with no amounts sends on exactly what it receives. */
export interface Place {
  supply?: number;
  demand?: number;
  /** Bounds on what it sends less what it receives, instead of those that its supply and demand imply. */
  least?: number;
  most?: number;
}

/** `from` and `to` are indexes of places. A cost of `null` or Infinity closes the route. */
export interface PricedRoute extends Route {
  cost: number | null;
  capacity?: number | null;
  minimum?: number | null;
}

/** Any network of routes. With unequal totals the smaller is shipped, as in a table. */
export interface RouteProblem {
  places: readonly Place[];
  routes: readonly PricedRoute[];
  sense?: Sense;
  fixedCost?: number;
}

export interface RouteOptimum extends Plan {
  status: "optimal";
  /** In the order of the routes, each with its index among them. */
  shipments: (Shipment & { route: number })[];
  /** For each route, S = cost + potential[from] − potential[to]; null when it is closed. */
  criteria: (number | null)[];
  /** For each place. It is 0 where the place's outflow could go both up and down. */
  potentials: number[];
}

/** "unbounded": sending ever more, round a circle of routes or between unlimited places, always improves the total. */
export type RouteSolution = RouteOptimum | { status: "infeasible"; bottleneck: Bottleneck } | { status: "unbounded" };

/**
 * The best flow over a list of routes, proven optimal. Throws a RangeError when the problem is malformed.
 *
 * @example
 * solveRoutes({ places: [{ supply: 5 }, {}, { demand: 5 }], routes: [{ from: 0, to: 1, cost: 2 }, { from: 1, to: 2, cost: 1 }] });
 */
export function solveRoutes(problem: RouteProblem, options: SolveOptions = {}): RouteSolution {
  const { network, order } = routeNetworkOf(problem);
  const outcome = optimize(network, options);
  if (outcome.status === "optimal") return optimumOf(problem, network, order, outcome.flow);
  if (outcome.status === "unbounded") return outcome;
  const { nodes, ...figures } = outcome.cut;
  const having = (amount: "supply" | "demand"): number[] => nodes.filter((node) => problem.places[node][amount]);
  const [sources, destinations] =
    figures.kind === "route" ? [[nodes[0]], [nodes[1]]] : [having("supply"), having("demand")];
  return { status: "infeasible", bottleneck: { ...figures, sources, destinations, places: nodes } };
}

/** A table as a route list: sources and then destinations, and a route for each cell in reading order. */
export function routesOfTable({
  supply,
  demand,
  costs,
  capacities,
  minimums,
  sense,
  fixedCost,
}: Problem): RouteProblem {
  const [m, n] = [supply.length, demand.length];
  const places = [
    ...Array.from(supply, (amount) => ({ supply: amount })),
    ...Array.from(demand, (amount) => ({ demand: amount })),
  ];
  const routes = Array.from({ length: m * n }, (_, cell): PricedRoute => {
    const [from, to] = [Math.floor(cell / n), cell % n];
    const [cost, capacity, minimum] = [costs, capacities, minimums].map((matrix) =>
      matrix ? entryAt(matrix, from, to, n) : null,
    );
    return { from, to: m + to, cost, capacity, minimum };
  });
  return { places, routes, sense, fixedCost };
}

/** The bounds on each place's net outflow. Only the side with the larger total may fall short of its amounts. */
export function outflowBoundsOf({ places, routes }: RouteProblem): Pick<Network, "least" | "most"> {
  const surplus = sumOf(places.flatMap(({ supply = 0, demand = 0 }) => [supply, -demand]));
  const [sends, receives] = [new Uint8Array(places.length), new Uint8Array(places.length)];
  for (const { from, to } of routes) sends[from] = receives[to] = 1;
  const [least, most] = [new Float64Array(places.length), new Float64Array(places.length)];
  places.forEach((place, node) => {
    const { supply = 0, demand = 0 } = place;
    least[node] = most[node] = supply && demand ? sumOf([supply, -demand]) : supply - demand;
    // A bound that the routes already enforce is left open, which keeps the potentials those of a textbook's dummy.
    if (surplus > 0 && supply > 0) least[node] = receives[node] || demand > 0 ? -demand : -Infinity;
    if (surplus < 0 && demand > 0) most[node] = sends[node] || supply > 0 ? supply : Infinity;
    if (place.least !== undefined || place.most !== undefined)
      [least[node], most[node]] = [place.least ?? -Infinity, place.most ?? Infinity];
  });
  return { least, most };
}

/** The network's routes are sorted by their tails. `order` has each one's index in the problem. */
export function routeNetworkOf(problem: RouteProblem): { network: Network; order: Int32Array } {
  checkRouteProblem(problem);
  const { places, routes } = problem;
  const sign = signOf(problem.sense);
  const first = new Int32Array(places.length + 1);
  for (const { from } of routes) first[from + 1]++;
  for (let node = 0; node < places.length; node++) first[node + 1] += first[node];
  const next = first.slice();
  const [order, heads, costs] = [
    new Int32Array(routes.length),
    new Int32Array(routes.length),
    new Float64Array(routes.length),
  ];
  let capacities: Float64Array | undefined;
  let minimums: Float64Array | undefined;
  routes.forEach(({ from, to, cost, capacity, minimum }, index) => {
    const route = next[from]++;
    order[route] = index;
    heads[route] = to;
    costs[route] = cost === null || cost === Infinity ? Infinity : sign * cost;
    if (typeof capacity === "number" && capacity < Infinity)
      (capacities ??= new Float64Array(routes.length).fill(Infinity))[route] = capacity;
    if (minimum) (minimums ??= new Float64Array(routes.length))[route] = minimum;
  });
  return {
    network: networkWith({ ...outflowBoundsOf(problem), first, heads, isTable: false, costs, capacities, minimums }),
    order,
  };
}

function checkRouteProblem({ places, routes }: RouteProblem): void {
  if (!places?.length || !Array.isArray(routes))
    throw new RangeError("places and routes must be lists, with at least one place.");
  const isAmount = (value: unknown): boolean => typeof value === "number" && value >= 0 && value < Infinity;
  places.forEach(({ supply = 0, demand = 0, least = -Infinity, most = Infinity }, index) => {
    if (!isAmount(supply) || !isAmount(demand))
      throw new RangeError(`places[${index}] must have finite amounts, 0 or more.`);
    if (!(least <= most && least < Infinity && most > -Infinity))
      throw new RangeError(`places[${index}] must have least ≤ most.`);
  });
  const isPlace = (index: number): boolean => Number.isInteger(index) && index >= 0 && index < places.length;
  routes.forEach(({ from, to, cost, capacity, minimum }, index) => {
    if (!isPlace(from) || !isPlace(to) || from === to)
      throw new RangeError(`routes[${index}] must join two different places, by their indexes.`);
    if (cost !== null && !(typeof cost === "number" && cost > -Infinity))
      throw new RangeError(`routes[${index}].cost must be a number, or null.`);
    if (!(capacity === Infinity || isAmount(capacity ?? 0)) || !isAmount(minimum ?? 0))
      throw new RangeError(`routes[${index}] must have limits of 0 or more.`);
  });
}

function optimumOf(problem: RouteProblem, network: Network, order: Int32Array, flow: Flow): RouteOptimum {
  const { places, routes, sense, fixedCost } = problem;
  const { amountPlaces, pricePlaces } = flow;
  const loads = realLoads(network, flow);
  const shipments = loads.map(({ route, tail, head, units }) => ({
    route: order[route],
    from: tail,
    to: head,
    amount: fromUnits(units, amountPlaces),
  }));
  const totalOf = (amount: "supply" | "demand"): number => sumOf(places.map((place) => place[amount] ?? 0));
  const outflows =
    countAsEqual(totalOf("supply"), totalOf("demand")) && places.every(({ least, most }) => least === most)
      ? []
      : outflowsOf(network, flow);
  const unused = outflows.map((units, node) => {
    const { supply = 0, demand = 0 } = places[node];
    return sumOf([supply, -demand, -fromUnits(units, amountPlaces)]);
  });
  const remainders = (amount: "supply" | "demand", sign: number): Remainder[] =>
    unused.flatMap((rest, index) =>
      sign * rest > 1e-14 * (places[index][amount] || Infinity) ? [{ index, amount: sign * rest }] : [],
    );
  const exact = flow.potentials.map((units) => (sense === "max" ? -units : units));
  const criterion = reducer([...exact.map((units) => -units), ...exact], pricePlaces);
  return {
    status: "optimal",
    total: sumOf([signOf(sense) * costOf(network, flow, loads), fixedCost ?? 0]),
    shipments: shipments.sort((a, b) => a.route - b.route),
    kept: remainders("supply", 1),
    short: remainders("demand", -1),
    criteria: routes.map(({ from, to, cost }) =>
      cost === null || cost === Infinity ? null : criterion(cost, from, places.length + to),
    ),
    potentials: exact.map((units) => fromUnits(units, pricePlaces)),
  };
}
