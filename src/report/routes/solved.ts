import type { RouteList } from "../../recognize";
import { outflowBoundsOf, type Place, type Route, type RouteOptimum, sumOf } from "../../solver";
import { ceilingOf, type Comparison, forestOf } from "../plan/forest";
import { differenceOf } from "../page/formulas";

/** A place in the plan. `net` is what it sends less what it receives, and lies between `least` and `most`. */
export interface Balance {
  sent: number;
  received: number;
  net: number;
  least: number;
  most: number;
}

/** A solved list, with the amount on every route and the balance of every place. */
export interface SolvedList {
  list: RouteList;
  optimum: RouteOptimum;
  plan: number[];
  balances: Balance[];
}

/** How a sheet can work each potential out from a neighbour's, through one route. The others stand as numbers. */
export interface Derivation {
  through: Map<number, Route & { route: number }>;
  ceiling: number;
}

/** Whether a place has bounds of its own, rather than those that its supply and demand imply. */
export function isBounded({ least, most }: Place): boolean {
  return least !== undefined || most !== undefined;
}

export function solvedList(list: RouteList, optimum: RouteOptimum): SolvedList {
  const { places, routes } = list.problem;
  const plan = routes.map(() => 0);
  const [leaving, arriving] = [places.map((): number[] => []), places.map((): number[] => [])];
  for (const { route, from, to, amount } of optimum.shipments) {
    plan[route] = amount;
    leaving[from].push(amount);
    arriving[to].push(amount);
  }
  const { least, most } = outflowBoundsOf(list.problem);
  const balances = places.map((_, place) => {
    const [sent, received] = [sumOf(leaving[place]), sumOf(arriving[place])];
    return { sent, received, net: sumOf([sent, -received]), least: least[place], most: most[place] };
  });
  return { list, optimum, plan, balances };
}

/** Undefined when a spreadsheet's 15 digits are too few for these prices. */
export function derivePotentials({ list, optimum, plan, balances }: SolvedList): Derivation | undefined {
  const { routes } = list.problem;
  const { potentials, criteria } = optimum;
  const prices = Float64Array.from(routes, ({ cost }) => cost ?? Infinity);
  const anchors = balances.flatMap(({ net, least, most }, place) =>
    least < net && net < most && potentials[place] === 0 ? [place] : [],
  );
  const atLimit = (route: number): number =>
    Number([0, routes[route].capacity, routes[route].minimum].includes(plan[route]));
  const tight = routes.flatMap(({ from, to }, route) => (criteria[route] === 0 ? [{ from, to, route }] : []));
  const through = forestOf(
    potentials,
    anchors,
    tight.sort((a, b) => atLimit(a.route) - atLimit(b.route)),
  );

  const onSheet = [...potentials];
  for (const [place, { from, to, route }] of through) {
    onSheet[place] =
      place === to ? differenceOf(onSheet[from], -prices[route]) : differenceOf(onSheet[to], prices[route]);
  }
  const compared = routes.flatMap(({ from, to }, route): Comparison[] => {
    const exact = criteria[route];
    return exact === null ? [] : [[differenceOf(prices[route], -onSheet[from], onSheet[to]), exact]];
  });
  const ceiling = ceilingOf(
    prices,
    potentials.map((exact, place) => [onSheet[place], exact]),
    compared,
  );
  return ceiling === undefined ? undefined : { through, ceiling };
}
