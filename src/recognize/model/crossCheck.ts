// A model held against the tables and lists that were found by their look.
import { flowOf, routeCells } from "../../network";
import { countAsEqual, endsOf, netSupplyOf } from "../../problem";
import { type Area, areaOf, at, type Cell, holds, intersection, keyOf, sizeOf, spanOf } from "../../workbook";
import { plainOf } from "../links";
import { attempt, type Candidate, type Found, isTable, Refusal } from "../reading";
import { type Balance, balancesOf } from "./balances";
import type { Model } from "./model";
import { priceCellsOf } from "./prices";
import { boundedBy } from "./programme";

/** A plan cell that Solver may not change, though the sheet's totals count it and its cost formula prices it. */
export function leftOut(model: Model, twin: Model | undefined): Cell | undefined {
  const changing = new Set(model.plan.map(keyOf));
  // Leaving single routes out is a way to close them. A whole line, whose total is then a constant, is a slip.
  if (!model.constraints.some(({ expression }) => expression.terms.size === 0)) return undefined;
  return twin?.plan.find(
    (cell, variable) => !changing.has(keyOf(cell)) && twin.objective?.expression.terms.get(variable)?.value,
  );
}

export function areasOf(model: Model): Area[] {
  const limits = model.constraints.flatMap(({ cell, limit }) => at(cell, limit));
  return [
    ...[spanOf(model.plan), spanOf(priceCellsOf(model))].flatMap((area) => area ?? []),
    ...limits,
    ...at(model.objective?.cell),
  ];
}

/** A model whose plan was deleted has no place, and is taken to be about whatever the sheet holds. */
export function touches(model: Model, { prices, areas }: Candidate): boolean {
  if (model.plan.length === 0) return true;
  const own = priceCellsOf(model).flatMap((cell) => cell ?? []);
  if ([...own, ...model.plan].some((cell) => intersection(areaOf(cell), prices))) return true;
  return areasOf(model).some((area) => areas.some((other) => intersection(area, other)));
}

/** The objective has slipped: it takes some of a table's prices and some other cells, or only adds the plan up. */
export function isShifted(model: Model, { prices, doubt }: Candidate): boolean {
  if (doubt || sizeOf(prices) !== model.plan.length) return false;
  const isInside = (cell: Cell | undefined): boolean => cell !== undefined && holds(prices, areaOf(cell));
  const own = priceCellsOf(model).filter(Boolean);
  const terms = [...(model.objective?.expression.terms.values() ?? [])];
  const isCount = terms.length === model.plan.length && terms.every(({ value, cells }) => value === 1 && !cells[0]);
  // The most that can flow is such a sum on purpose, and its table holds limits.
  if (isCount)
    return model.sense === "min" && ![...model.plan, ...model.constraints.map(({ limit }) => limit)].some(isInside);
  return own.some(isInside) && !own.every(isInside);
}

export function hasOtherAmounts(shown: Candidate, found: Found): boolean {
  const amountsOf = ({ problem }: Found): string =>
    flowOf(problem)
      .places.map(({ supply, demand }) => supply ?? demand)
      .sort()
      .join();
  const own = attempt(() => shown.read());
  return isTable(found) && !(own instanceof Refusal) && amountsOf(own) !== amountsOf(found);
}

/** Limits on single routes are given to Solver alone, so formulas do not show that a table of them applies. */
export function hasMoreLimits(shown: Candidate, found: Found): boolean {
  const own = attempt(() => shown.read());
  const fields = ["capacities", "minimums"] as const;
  return !(own instanceof Refusal) && fields.some((field) => own.origin[field] && !plainOf(found).links[field]);
}

/**
 * Whether a table or list, with the model's plan cells laid over it, is what the model was meant to say. The objective
 * must be built on its prices, if on anything, and each constraint must hold one of its places to that place's amount.
 * `isPricedRight` says that the mistake is elsewhere, so the objective may leave out no price.
 */
export function bearsOut(model: Model, found: Found, isPricedRight: boolean): boolean {
  const { flow, links } = plainOf(found);
  const { plan, objective, constraints } = model;
  const cells = routeCells(links.plan, flow.costs.length);
  const routes = new Map(cells.map((cell, route) => [cell && keyOf(cell), route]));
  if (!plan.every((cell) => routes.has(keyOf(cell)))) return false;
  const prices = new Set(routeCells(links.costs, cells.length).map((cell) => cell && keyOf(cell)));
  const own = [...(objective?.expression.terms.values() ?? [])].filter(({ value, cells }) => value !== 1 || cells[0]);
  if (3 * own.filter((price) => price.cells.some((cell) => prices.has(keyOf(cell)))).length < own.length) return false;

  const isUnpriced = (cell: Cell, variable: number): boolean =>
    !objective?.expression.terms.has(variable) &&
    ![0, Infinity].includes(flow.costs[routes.get(keyOf(cell)) as number]);
  if (isPricedRight && plan.some(isUnpriced)) return false;

  const isOwnPlace = ({ signs, low, high, constraints: [{ limit }] }: Balance): boolean => {
    const counts = new Map<number, number>();
    for (const variable of signs.keys()) {
      const { from, to } = endsOf(flow, routes.get(keyOf(plan[variable])) as number);
      for (const place of [from, to]) counts.set(place, (counts.get(place) ?? 0) + 1);
    }
    return [...counts].some(([place, count]) => {
      const amount = Math.abs(netSupplyOf(flow.places[place]));
      const cell = links.amounts[place];
      const isAmount = [low, high].some((bound) => bound && countAsEqual(Math.abs(bound.value), amount));
      return 2 * count >= signs.size && (isAmount || (cell && limit && keyOf(cell) === keyOf(limit)));
    });
  };
  const bounded = boundedBy(model);
  const { balances, weighted } = balancesOf(constraints.filter((_, row) => bounded[row] === undefined));
  return (
    weighted.length === 0 && balances.every((balance) => balance.signs.size === plan.length || isOwnPlace(balance))
  );
}
