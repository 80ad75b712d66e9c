import { solve } from "../../src";
import { outcomeOf, snapshotOf } from "../support/snapshots";

/** A table of prices, of which one in `every` is open, over a grid of capacities. */
function problemOf(m, n, every) {
  const grid = (entry) => Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
  return {
    supply: Array.from({ length: m }, (_, i) => 9 * n + i),
    demand: Array.from({ length: n }, (_, j) => 6 + (j % 3)),
    costs: grid((i, j) => ((i + j) % every === 0 ? 10 + ((7 * i + 13 * j + i * j) % 41) : null)),
    capacities: grid((i, j) => 3 + ((i + 2 * j) % 4)),
  };
}

function rowsOf({ supply, demand, costs, capacities }, closed) {
  const shops = demand.map((_, j) => `Shop ${j + 1}`);
  return [
    ["Cost", ...shops, "Supply"],
    ...costs.map((row, i) => [`Mill ${i + 1}`, ...row.map((cost) => cost ?? closed), supply[i]]),
    ["Demand", ...demand],
    [],
    [],
    ["Capacity", ...shops],
    ...capacities.map((row, i) => [`Mill ${i + 1}`, ...row]),
  ];
}

test.each([
  ["thousands of closed routes", problemOf(90, 90, 5), "x"],
  ["thousands of names", problemOf(4, 2600, 1), "x"],
  ["prices that are mostly blank", problemOf(24, 24, 6), null],
])("a grid of capacities holds beside %s", (_, problem, closed) => {
  const { total } = solve(problem);
  expect(total).toBeGreaterThan(solve({ ...problem, capacities: undefined }).total);
  expect(outcomeOf(snapshotOf({ A1: rowsOf(problem, closed) })).total).toBe(total);
});

test("very small prices are not taken for totals of one another", () => {
  const rows = [
    ["Cost", "North", "South", "East", "Supply"],
    ["Mill", 4e-8, 6e-8, 2e-8, 30],
    ["Mine", 5e-8, 3e-8, 7e-8, 20],
    ["Port", 1e-8, 8e-8, 3e-8, 10],
    ["Demand", 25, 25, 10],
  ];
  expect(outcomeOf(snapshotOf({ A1: rows })).total).toBe(1.8e-6);
});
