import fc from "fast-check";
import type { Place, RouteProblem } from "../../src";
import { flowOfRoutes } from "../../src/library/flows";
import { en } from "../../src/messages";
import type { Found } from "../../src/recognize";
import { stated } from "../../src/recognize/links";
import { planReport } from "../../src/report";
import { addressOf, type Value } from "../../src/workbook";
import { bestPlanOf, sheetOf } from "./reports";

/** Small networks with hubs, limits, circles, loops, parallel and closed routes, and places with bounds of their own. */
export function networks(divisor: number): fc.Arbitrary<RouteProblem> {
  const number = (min: number, max: number) => fc.integer({ min, max }).map((units) => units / divisor);
  const sometimes = (value: fc.Arbitrary<number>, odds: number) =>
    fc.tuple(fc.noBias(fc.nat(odds - 1)), value).map(([draw, amount]) => (draw === 0 ? amount : undefined));
  const place = fc.oneof(
    { weight: 5, arbitrary: fc.record({ supply: sometimes(number(0, 20), 2), demand: sometimes(number(0, 20), 2) }) },
    { weight: 1, arbitrary: fc.record({ least: sometimes(number(-9, 2), 2), most: sometimes(number(2, 9), 2) }) },
  );
  return fc.array(place, { minLength: 2, maxLength: 6 }).chain((places) => {
    const route = fc
      .record({
        from: fc.nat(places.length - 1),
        step: fc.oneof({ weight: 9, arbitrary: fc.integer({ min: 1, max: places.length - 1 }) }, fc.constant(0)),
        cost: fc.option(number(-4, 20), { freq: 12 }),
        capacity: sometimes(number(0, 25), 2),
        minimum: sometimes(number(0, 4), 8),
      })
      .map(({ step, ...rest }) => ({ ...rest, to: (rest.from + step) % places.length }));
    const routes = fc.array(route, { minLength: places.length, maxLength: 18, size: "max" });
    return fc.record({ places: fc.constant(places), routes, sense: fc.constantFrom("min", "min", "max") });
  });
}

/** Names that a formula could take for a pattern, a sum or each other. */
const NAMES = ["Mill*", "mill", "=1+1", ">5", "Mill?", "Port"];

/** Two plants, a hub and two shops. The best plan costs 500. */
export const HUB: RouteProblem = {
  places: [{ supply: 60 }, { supply: 40 }, {}, { demand: 50 }, { demand: 50 }],
  routes: [
    { from: 0, to: 2, cost: 2 },
    { from: 1, to: 2, cost: 3 },
    { from: 2, to: 3, cost: 2, capacity: 30 },
    { from: 2, to: 4, cost: 2 },
    { from: 0, to: 3, cost: 7 },
    { from: 1, to: 3, cost: 9 },
    { from: 1, to: 4, cost: null },
  ],
};

/** A sheet with a row for each route (A price, B capacity, C minimum) and place (D supply, E demand, F least, G most). */
export function listOf(problem: RouteProblem) {
  const { places, routes, fixedCost } = problem;
  const values: Value[][] = Array.from({ length: Math.max(places.length, routes.length) }, () => []);
  const sheet = sheetOf(values);
  const typed = new Map<string, string>();
  const column = (column: number, numbers: (number | null | undefined)[]) =>
    numbers.map((number, row) => {
      const cell = { sheet: sheet.name, row, column };
      if (typeof number === "number") values[row][column] = number;
      else typed.set(addressOf(cell), "");
      return cell;
    });
  const [costs, capacities, minimums] = (["cost", "capacity", "minimum"] as const).map((name, c) =>
    column(
      c,
      routes.map((route) => route[name]),
    ),
  );
  const [supply, demand, least, most] = (["supply", "demand", "least", "most"] as (keyof Place)[]).map((name, c) =>
    column(
      3 + c,
      places.map((place) => place[name]),
    ),
  );
  column(7, [fixedCost && fixedCost / 2]);
  const list: Found = {
    status: "found",
    names: places.map((_, k) => NAMES[k] ?? `P${k}`),
    origin: { costs: { ...costs[0], rows: routes.length, columns: 1 } },
    ...stated(flowOfRoutes(problem), {
      costs,
      capacities,
      minimums,
      supply,
      demand,
      least,
      most,
      amounts: supply,
      fixedCost: fixedCost ? "2*'Bob''s data'!$H$1" : undefined,
    }),
    formats: {},
    typed,
    warnings: [],
  };
  return { list, values };
}

export function routeReportOn(list: Found) {
  return planReport(list, bestPlanOf(list), { messages: en });
}
