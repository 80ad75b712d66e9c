// A copy of a network that can be changed. The original is never written to.
import {
  type Chain,
  figureAt,
  figureKey,
  type Figures,
  hasOwnBounds,
  isUnlimited,
  limitAt,
  netSupplyOf,
  type Network,
  type Place,
  ROUTE_COLUMNS,
  type Route,
  routesWhere,
  type Scope,
  subjectOf,
} from "../../problem";
import type { How } from "../../workbook";

export type Alter = (figure: number) => number;

export interface Draft {
  readonly problem: Network | Chain;
  alterAmounts(figure: "supply" | "demand", places: Set<number>, scope: Scope, alter: Alter): void;
  /** A closed route has the price Infinity. Without `how`, routes are being opened or closed. */
  alterPrices(isMeant: (ends: Route) => boolean, scope: Scope, alter: Alter, how?: How): void;
  /** Gives these places a demand of 0 for each product and period of the scope that they do not ask for yet. */
  addDemand?(places: Set<number>, scope: Scope): void;
  /** Adds it as a closed route, unless it is there. */
  addRoute(ends: Route): void;
  force?(place: number, isOpen: boolean): void;
}

export function sameAs(ends: Route): (other: Route) => boolean {
  return ({ from, to }) => from === ends.from && to === ends.to;
}

/** A model's bound that stood at the old amount moves with it, and the other makes way. */
function withBoundsMoved(before: Place, after: Place): Place {
  if (!hasOwnBounds(before)) return after;
  const { least = -Infinity, most = Infinity } = before;
  const old = netSupplyOf(before);
  const now = netSupplyOf(after);
  return {
    ...after,
    least: least === old ? now : Math.min(least, now),
    most: most === old ? now : Math.max(most, now),
  };
}

export class NetworkDraft implements Draft {
  constructor(public problem: Network) {}

  alterAmounts(figure: "supply" | "demand", meant: Set<number>, _: Scope, alter: Alter): void {
    const places = this.problem.places.map((place, index) => {
      const amount = place[figure];
      if (!meant.has(index) || amount === undefined || isUnlimited(place)) return place;
      return withBoundsMoved(place, { ...place, [figure]: alter(amount) });
    });
    this.problem = { ...this.problem, places };
  }

  alterPrices(isMeant: (ends: Route) => boolean, _: Scope, alter: Alter): void {
    const { problem } = this;
    const costs = problem.costs.slice();
    const minimums = problem.minimums?.slice();
    for (const route of routesWhere(problem, isMeant)) {
      costs[route] = alter(costs[route]);
      if (minimums && costs[route] === Infinity) minimums[route] = 0;
    }
    this.problem = { ...problem, costs, minimums };
  }

  addRoute(ends: Route): void {
    const { problem } = this;
    if (problem.grid || routesWhere(problem, sameAs(ends)).length > 0) return;
    const longer = (column: Float64Array, last: number): Float64Array => Float64Array.from([...column, last]);
    this.problem = {
      ...problem,
      from: Int32Array.from([...problem.from, ends.from]),
      to: Int32Array.from([...problem.to, ends.to]),
      costs: longer(problem.costs, ROUTE_COLUMNS.costs),
      capacities: problem.capacities && longer(problem.capacities, ROUTE_COLUMNS.capacities),
      minimums: problem.minimums && longer(problem.minimums, ROUTE_COLUMNS.minimums),
    };
  }
}

/**
 * A figure for all products or periods gets an exception for those of the scope.
 * One that the products share, as a supply can be, is no figure of any one of them.
 */
function altered(
  figures: Figures | undefined,
  isMeant: (of: number) => boolean,
  scope: Scope,
  alter: Alter,
  isShared = false,
): Figures | undefined {
  const changed = new Map(figures);
  for (const key of figures?.keys() ?? []) {
    const { of, product = isShared ? undefined : scope.product, period = scope.period } = subjectOf(key);
    if (!isMeant(of) || (scope.product ?? product) !== product || (scope.period ?? period) !== period) continue;
    const figure = (isShared ? limitAt : figureAt)(figures, of, product ?? -1, period ?? -1) as number;
    changed.set(figureKey(of, product, period), alter(figure));
  }
  return figures && changed;
}

export class ChainDraft implements Draft {
  constructor(public problem: Chain) {}

  alterAmounts(figure: "supply" | "demand", places: Set<number>, scope: Scope, alter: Alter): void {
    const { ofPlaces, products } = this.problem;
    const isShared = figure === "supply" && products > 1;
    const figures = altered(ofPlaces[figure], (place) => places.has(place), scope, alter, isShared);
    this.problem = { ...this.problem, ofPlaces: { ...ofPlaces, [figure]: figures } };
  }

  addDemand(places: Set<number>, scope: Scope): void {
    const { ofPlaces, products, periods } = this.problem;
    const demand = new Map(ofPlaces.demand);
    const some = (count: number, one?: number): number[] => (one === undefined ? [...Array(count).keys()] : [one]);
    for (const place of places)
      for (const product of some(products, scope.product))
        for (const period of some(periods, scope.period))
          if (figureAt(demand, place, product, period) === undefined) demand.set(figureKey(place, product, period), 0);
    this.problem = { ...this.problem, ofPlaces: { ...ofPlaces, demand } };
  }

  /** A percentage goes on the price of a truck too. So does any change, where a route has no other price. */
  alterPrices(isMeant: (ends: Route) => boolean, scope: Scope, alter: Alter, how?: How): void {
    const { ofRoutes, routes } = this.problem;
    const having = (figures: Figures | undefined): Set<number> =>
      new Set([...(figures ?? [])].flatMap(([key, price]) => (price && price < Infinity ? subjectOf(key).of : [])));
    const perTruck = having(ofRoutes.truckCost);
    const perUnit = having(ofRoutes.truckCost && ofRoutes.cost);
    const isByTruck = (route: number): boolean => how !== undefined && perTruck.has(route) && !perUnit.has(route);
    const cost = altered(ofRoutes.cost, (route) => isMeant(routes[route]) && !isByTruck(route), scope, alter);
    const truckCost = altered(
      ofRoutes.truckCost,
      // Products share a truck, so it has no price for one of them.
      (route) => isMeant(routes[route]) && (how === "percent" || isByTruck(route)) && scope.product === undefined,
      scope,
      (price) => Math.max(0, alter(price)),
    );
    this.problem = { ...this.problem, ofRoutes: { ...ofRoutes, cost, truckCost } };
  }

  /** A product that has no price on it gets Infinity, which can be altered. */
  addRoute(ends: Route): void {
    const { ofRoutes, routes: old } = this.problem;
    const routes = old.some(sameAs(ends)) ? old : [...old, ends];
    const cost = new Map(ofRoutes.cost);
    routes.forEach((route, of) => sameAs(ends)(route) && !cost.has(figureKey(of)) && cost.set(figureKey(of), Infinity));
    this.problem = { ...this.problem, routes, ofRoutes: { ...ofRoutes, cost } };
  }

  force(place: number, isOpen: boolean): void {
    this.problem = { ...this.problem, forced: new Map(this.problem.forced).set(place, isOpen) };
  }
}
