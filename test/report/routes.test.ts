import type { RouteProblem } from "../../src";
import { sheetsOf } from "../../src/cli/ranges";
import { en } from "../../src/messages";
import { flowLinksOf, flowOf } from "../../src/network";
import { describeNoOptimum, describeProblem, MOST_LIVE_ROUTES, placeNames } from "../../src/report";
import { solveFlow } from "../../src/solver";
import { addressOf } from "../../src/workbook";
import { HUB, listOf, routeReportOn } from "../support/lists";
import { cellsIn, headlineIn, sheetOf, valuesIn } from "../support/reports";

function whyNot(problem: RouteProblem) {
  const { list } = listOf(problem);
  const solution = solveFlow(flowOf(list.problem));
  if (solution.status !== "infeasible") throw new Error("The list has a plan.");
  const { text, cells } = describeNoOptimum(list, { ...solution, cause: "flow" }, en);
  return { text, cells: cells.map((area) => addressOf(area, area.sheet)) };
}

test("a list is described by its places, hubs, routes and totals", () => {
  expect(describeProblem(listOf(HUB).list, en)).toBe(
    "2 sources, 1 hub, 2 destinations, 7 routes; supply 100 = demand 100",
  );
});

test("the world outside a model is given a name", () => {
  expect(placeNames({ ...listOf(HUB).list, names: ["Mill", ""] }, en)).toEqual(["Mill", "Outside"]);
});

test("the report has a line for each route and each place", () => {
  const rows = valuesIn(routeReportOn(listOf(HUB).list));
  expect(rows[1]).toEqual(["Total cost", 500]);
  expect(rows).toContainEqual(["=1+1", ">5", 2, 0, 30, 30, 60, -3, 3, 4]);
  expect(rows.find((row) => row?.[0] === "=1+1" && row[1] === 0)?.slice(3, 5)).toEqual([80, 80]);
});

test("a very long list is reported as values", () => {
  const routes = Array.from({ length: MOST_LIVE_ROUTES + 1 }, (_, k) => ({ from: 0, to: 1, cost: k + 1 }));
  const report = routeReportOn(listOf({ places: [{ supply: 2 }, { demand: 2 }], routes }).list);
  expect(cellsIn(report).some(({ formula }) => formula)).toBe(false);
  expect(headlineIn(valuesIn(report), "Check")).toBe("proven optimal when written");
});

test("among parallel routes, the one with the impossible minimum is pointed at", () => {
  const routes = [
    { from: 0, to: 1, cost: 1 },
    { from: 0, to: 1, cost: 1, minimum: 5, capacity: 2 },
  ];
  expect(whyNot({ places: [{ supply: 9 }, { demand: 9 }], routes }).cells).toEqual(["C2"]);
});

test("a hub that cannot meet a minimum is named", () => {
  const routes = [
    { from: 0, to: 1, cost: 1, capacity: 2 },
    { from: 1, to: 2, cost: 1, minimum: 5 },
    { from: 0, to: 2, cost: 1 },
  ];
  expect(whyNot({ places: [{ supply: 9 }, {}, { demand: 9 }], routes }).text).toMatch(
    /At least 5 must leave mill, and at most 2/,
  );
});

test("a saved report takes along the sheets that only its formulas reach", () => {
  const { list } = listOf(HUB);
  flowLinksOf(list.problem).costs[0] = "2*'Fuel rates'!$A$1";
  const sheets = ["Bob's data", "Fuel rates", "Notes"].map((name) => sheetOf([], name));
  expect(sheetsOf(list, sheets)).toEqual(sheets.slice(0, 2));
});
