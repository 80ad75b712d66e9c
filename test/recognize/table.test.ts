import { gridOf } from "../../src/problem";
import { readPlan } from "../../src/recognize";
import { addressOf, parseArea } from "../../src/workbook";
import { paper, transpose } from "../support/problems";
import { outcomeOf, sheetOf, snapshotOf } from "../support/snapshots";

const { supply, demand, costs } = paper;
const cities = ["North", "South", "East", "West", "Centre"];
const plants = ["Mill", "Mine", "Port", "Farm"];
const labelled = { problem: { grid: { sources: 4, destinations: 5 } }, names: [...plants, ...cities] };
const classic = [
  [null, ...cities, "Supply"],
  ...costs.map((row, i) => [plants[i], ...row, supply[i]]),
  ["Demand", ...demand],
];
const changed = (changes) =>
  outcomeOf(
    snapshotOf({
      A1: classic,
      ...Object.fromEntries(Object.entries(changes).map(([cell, value]) => [cell, [[value]]])),
    }),
  );

test("the classic table is read with its labels", () => {
  expect(outcomeOf(snapshotOf({ C4: classic }))).toMatchObject({
    total: 2953,
    ...labelled,
    warnings: [],
  });
});

test("a reading names the rules that spoke for and against it, with their cells", () => {
  const said = changed({ G6: 7 }).evidence.map(
    ({ rule, weight, cells }) => `${rule} ${weight} ${cells.map((area) => addressOf(area, "Data"))}`,
  );
  expect(said).toEqual([
    "nextToPrices 3 G2:G5",
    "amountsHeader 3 G2:G5",
    "nextToPrices 3 B6:F6",
    "amountsHeader 3 B6:F6",
    "totalsAgree 2 G2:G5,B6:F6",
    "oddCorner -5 G2:G5,B6:F6",
  ]);
});

test("supply may stand on the left and demand above", () => {
  const rows = [
    [null, null, ...cities],
    [null, null, ...demand],
    ...costs.map((row, i) => [plants[i], supply[i], ...row]),
  ];
  expect(outcomeOf(snapshotOf({ A1: rows }))).toMatchObject({
    total: 2953,
    ...labelled,
  });
});

test("a grand total in the corner is no price", () => expect(changed({ G6: 144 }).total).toBe(2953));

test("of two tables, the selected one is read, and with no selection neither is guessed", () => {
  const snapshot = snapshotOf({ A1: classic, A10: classic, D11: [[14]] });
  expect(outcomeOf(snapshot, { selection: parseArea("C12", "Data") }).total).toBe(2953 - 350);
  expect(outcomeOf(snapshot)).toMatchObject({
    status: "unclear",
    message: expect.stringContaining("B2:F5 and B11:F14"),
  });
});

test("given ranges may be rows or columns on any sheet, round transposed prices", () => {
  const snapshot = snapshotOf({ A1: transpose(costs) }, sheetOf({ A1: [supply], A3: transpose([demand]) }, "My lists"));
  const choices = { costs: "A1:D5", supply: "'My lists'!A1:D1", demand: "'my lists'!A3:A7" };
  expect(outcomeOf(snapshot, { choices })).toMatchObject({ total: 2953, origin: { transposed: true } });
});

test.each(["x", "-", "M", "∞", "n/a", " Х "])("a price of %j closes the route", (mark) => {
  const { flow: problem, warnings } = changed({ D2: mark });
  expect([problem.costs[2], warnings]).toEqual([Infinity, []]);
});

test("a blank price closes the route and says which cell", () => {
  expect(changed({ C3: "" }).warnings).toEqual(["C3 is blank, so that route is closed. Type 0 if it is free."]);
});

test.each([
  [{ C3: "ask" }, "C3 holds “ask” where a price should be."],
  [{ C3: { error: "#REF!" } }, "C3 shows #REF!"],
  [{ C3: true }, "C3 holds “TRUE”"],
  [{ G3: -34 }, "G3 holds −34, but a supply cannot be negative."],
  [{ C3: "1,200" }, "“1,200” in C3 is ambiguous"],
])("%j is refused by its cell", (changes, message) => {
  expect(changed(changes)).toMatchObject({ status: "invalid", message: expect.stringContaining(message) });
});

test("1,200 goes by the other numbers, or by the totals", () => {
  expect(changed({ B2: "1,200", C2: "35,5" }).flow.costs[0]).toBe(1.2);
  expect(changed({ G2: "1,035", B6: 1031 })).toMatchObject({
    flow: gridOf([1035, 34, 42, 33], [1031, 37, 40, 21, 15]),
    warnings: [expect.stringContaining("read as 1035")],
  });
});

test.each([
  [{ supply: "G2:G4" }, "Supply (G2:G4) has 3 cells"],
  [{ demand: "B6:F7" }, "must be one row or one column"],
  [{ capacities: "B2:C3" }, "must have the shape of Costs"],
  [{ costs: "Gone!A1" }, "no sheet called “Gone”"],
  [{ costs: "the prices" }, "is not a range"],
  [{ costs: "J1:ZZ90000" }, "the limit is 4,000,000"],
])("the choice %j is refused with its remedy", (choices, message) => {
  expect(outcomeOf(snapshotOf({ A1: classic }), { choices }).message).toContain(message);
});

test("a blank row or a row of dashes inside the table is only spacing", () => {
  for (const spacing of [[], [null, ...Array(6).fill("-")]]) {
    const rows = [...classic.slice(0, 3), spacing, ...classic.slice(3)];
    expect(outcomeOf(snapshotOf({ A1: rows }))).toMatchObject({
      total: 2953,
      ...labelled,
      warnings: [],
    });
  }
});

test("a plan is read with blanks as 0, either way round, and refused in another shape", () => {
  const plan = [
    [0, 0, 35, 0, 0],
    [4, 4, 5, 21, 0],
    [27, 0, 0, 0, 15],
    [0, 33, 0, 0, 0],
  ];
  const snapshot = snapshotOf(
    { A1: classic },
    sheetOf({ A1: plan.map((row) => row.map((amount) => amount || null)), A9: transpose(plan) }, "Mine"),
  );
  const read = (address) => readPlan(snapshot, outcomeOf(snapshot), address, "Mine");
  expect([read("A1:E4").amounts, read("A9:D13").amounts]).toEqual([plan.flat(), plan.flat()]);
  expect(read("A1:C3").notice).toMatchObject({ kind: "wrongShape", facts: { rows: 4, columns: 5 } });
});

test("prices whose first happens to be the sum of its row are not a table with a corner total", () => {
  const prices = [
    [null, "Cut", "Sew", "Pack"],
    ["Early", 9, 2, 7],
    ["Day", 6, 4, 3],
    ["Late", 5, 8, 1],
  ];
  expect(outcomeOf(snapshotOf({ A1: prices })).candidates.map(({ kind }) => kind)).toContain("assignment");
});
