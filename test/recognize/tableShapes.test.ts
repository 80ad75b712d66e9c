import { gridOf } from "../../src/problem";
import { paper, transpose } from "../support/problems";
import { answerOf, outcomeOf, sheetOf, snapshotOf } from "../support/snapshots";

const { supply, demand, costs } = paper;
const cities = ["North", "South", "East", "West", "Centre"];
const plants = ["Mill", "Mine", "Port", "Farm"];
const labelled = (title, rows) => [[title, ...cities], ...rows.map((row, i) => [plants[i], ...row])];
const prices = labelled("Cost", costs);
const classic = { A1: prices, G1: transpose([["Supply", ...supply]]), A6: [["Demand", ...demand]] };
const list = (title, names, amounts) => [[null, title], ...names.map((name, k) => [name, amounts[k]]).reverse()];

test.each([
  ["no text", { A1: [...costs.map((row, i) => [...row, supply[i]]), demand] }],
  ["gaps", { A1: prices, I1: transpose([["Supply", ...supply]]), A8: [["Demand", ...demand]] }],
  ["lists in another order", { A1: prices, A10: list("Supply", plants, supply), E10: list("Demand", cities, demand) }],
  ["one list of all places", { A1: prices, A10: list("Tonnes", [...plants, ...cities], [...supply, ...demand]) }],
])("a table with %s is read", (_, blocks) => expect(outcomeOf(snapshotOf(blocks)).total).toBe(2953));

test("lists may be on another sheet", () => {
  const lists = sheetOf({ A1: list("Supply", plants, supply), E1: list("Demand", cities, demand) }, "Lists");
  expect(outcomeOf(snapshotOf({ A1: prices }, lists)).total).toBe(2953);
});

test("prices alone are offered as an assignment problem", () => {
  const snapshot = snapshotOf({ A1: prices });
  const [{ kind, choices }] = outcomeOf(snapshot).candidates;
  expect(kind).toBe("assignment");
  expect(outcomeOf(snapshot, { choices }).flow).toMatchObject(gridOf([1, 1, 1, 1], [1, 1, 1, 1, 1]));
});

test("a column of production costs adds to the prices of each source", async () => {
  const making = [4, 9, 2, 7];
  const beside = await answerOf(snapshotOf({ ...classic, H1: transpose([["Production cost", ...making]]) }));
  const dearer = costs.map((row, source) => row.map((cost) => cost + making[source]));
  expect(beside.total).toBe(outcomeOf(snapshotOf({ ...classic, A1: labelled("Cost", dearer) })).total);
  expect(beside.total).toBeGreaterThan(outcomeOf(snapshotOf(classic)).total);
});

test("a block titled as route capacities is applied", () => {
  const limits = costs.map((row) => row.map(() => 20));
  const { flow: problem } = outcomeOf(snapshotOf({ ...classic, A10: labelled("Route capacity", limits) }));
  expect([...problem.capacities]).toEqual(limits.flat());
});

test("profits are maximised, with a warning", () => {
  expect(outcomeOf(snapshotOf({ ...classic, A1: labelled("Profit", costs) }))).toMatchObject({
    problem: { grid: { sources: 4, destinations: 5 }, sense: "max" },
    warnings: [expect.stringContaining("maximized")],
  });
});
