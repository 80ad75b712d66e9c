import { en } from "../../src/messages";
import { isLarge, planReport } from "../../src/report";
import type { Value } from "../../src/workbook";
import { bestPlanOf, foundOn, sheetOf, valuesIn } from "../support/reports";

const _ = undefined;

function found(values: Value[][]) {
  return foundOn(sheetOf(values, "Data"));
}

function briefOn(values: Value[][]) {
  const problem = found(values);
  return valuesIn(planReport(problem, bestPlanOf(problem), { messages: en, brief: true }));
}

function square(size: number) {
  const line = (cell: (k: number) => Value) => Array.from({ length: size }, (_, k) => cell(k));
  const rows = line((i) => i).map((i) => [`Depot ${i}`, ...line((j) => 1 + ((Number(i) * j) % 17)), 5]);
  return found([[_, ...line((j) => `Shop ${j}`), "Supply"], ...rows, ["Demand", ...line(() => 5)]]);
}

const SHIPPED = [
  ["Total cost", 175],
  ["Mill", "Leeds", 25, 4, 100],
  ["Farm", "York", 25, 3, 75],
  ["Mill", 30, 25, 5, 25 / 30],
  ["Farm", 40, 25, 15, 25 / 40],
];

test("a table's brief report has the total, the shipments and the stock that is kept", () => {
  const rows = briefOn([
    [_, "Leeds", "York", "Supply"],
    ["Mill", 4, 6, 30],
    ["Farm", 5, 3, 40],
    ["Demand", 25, 25],
  ]);
  expect(rows).toEqual(expect.arrayContaining(SHIPPED));
  expect(rows).not.toContainEqual(["Amounts to ship"]);
});

test("a route list's brief report has the same", () => {
  const rows = briefOn([
    ["From", "To", "Cost", _, "Place", "Supply", "Demand"],
    ["Mill", "Leeds", 4, _, "Mill", 30],
    ["Mill", "York", 6, _, "Farm", 40],
    ["Farm", "Leeds", 5, _, "Leeds", _, 25],
    ["Farm", "York", 3, _, "York", _, 25],
  ]);
  expect(rows).toEqual(expect.arrayContaining(SHIPPED));
});

test("a table is large from 201 places a side", () => {
  expect([200, 201].map((size) => isLarge(square(size)))).toEqual([false, true]);
});
