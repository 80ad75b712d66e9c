import { en } from "../../src/messages";
import { answersOf, describePartial, partialReport, planReport, rangesOf } from "../../src/report";
import { optimize, withPartialPlan } from "../../src/solver";
import { type Choices, type Value } from "../../src/workbook";
import {
  bestPlanOf,
  cellsIn,
  edited,
  foundOn,
  isTakenForResult,
  PAPER,
  PAPER_RANGES,
  sheetOf,
  valuesIn,
} from "../support/reports";

function read(rows: Value[][], choices: Choices = { costs: "B2:C3", supply: "D2:D3", demand: "B4:C4" }) {
  const found = foundOn(sheetOf(rows), choices);
  return { found, optimum: bestPlanOf(found) };
}

const small = (leeds: Value[], hull: Value[]) => [
  ["", "North", "East", "Supply"],
  ["Leeds", ...leeds, 20],
  ["Hull", ...hull, 30],
  ["Demand", 25, 25],
];

test("ranges and marginal values are told in the user's names", () => {
  const { found, optimum } = read(small([4, 6], [5, 3]));
  const { uniqueness, ranges, marginals } = answersOf({ found, plan: optimum }, en);
  expect(uniqueness).toBe("This is the only best plan.");
  expect(ranges?.slice(0, 2).map(({ sentence }) => sentence)).toEqual([
    "Leeds → North carries 20 at a price of 4. This plan stays best at any price up to 8.",
    "Leeds → East is unused at a price of 6. It becomes worth using below 2.",
  ]);
  expect(marginals[0].sentence).toBe(
    "Each extra unit of supply at Leeds lowers the total cost by 1, for up to 5 units. Each unit less lowers the total cost by 4, for up to 20 units.",
  );
  expect(rangesOf({ found, plan: optimum }, en, [2]).ranges).toEqual([ranges?.[2]]);
});

test("the worth of a unit is a table, which says where less is shipped", () => {
  const { found, optimum } = read(small([4, 6], [5, 3]));
  const [supply, demand] = answersOf({ found, plan: optimum }, en).tables;
  expect([supply.header, ...supply.rows]).toEqual([
    ["Place", "One more", "For how many units", "One less (ships less)", "For how many units"],
    ["Leeds", -1, 5, -4, 20],
    ["Hull", 0, "no limit", -5, 5],
  ]);
  expect(supply.note).toMatch(/less is shipped and demand goes unmet, so a lower cost is no saving/);
  expect(demand.rows.map(([name]) => name)).toEqual(["North", "East"]);
  const rows = valuesIn(planReport(found, optimum, { messages: en, sensitivity: true }));
  expect(rows).toEqual(expect.arrayContaining([supply.header, ...supply.rows, ...demand.rows]));
});

test.each([15, 20, 25])("with a supply of %i, a column says that it ships more or less just when it does", (supply) => {
  const rows = edited(small([4, 6], [5, 3]), { D2: supply });
  const shipped = (edits = {}) => read(edited(rows, edits)).optimum.shipments.reduce((sum, one) => sum + one.amount, 0);
  const { found, optimum } = read(rows);
  const said = answersOf({ found, plan: optimum }, en).tables.flatMap(({ header }) => [header[1], header[3]]);
  const changes = [{ D3: 31 }, { D3: 29 }, { B4: 26 }, { B4: 24 }];
  expect(said.map((label) => label.includes("ships"))).toEqual(changes.map((edits) => shipped(edits) !== shipped()));
});

test("when maximising, an unused route needs a higher price", () => {
  const { found, optimum } = read(small([4, 6], [5, 3]), {
    costs: "B2:C3",
    supply: "D2:D3",
    demand: "B4:C4",
    sense: "max",
  });
  const { ranges, marginals } = answersOf({ found, plan: optimum }, en);
  expect(ranges?.[0].sentence).toMatch(/worth using above 8\.$/);
  expect(marginals[0].sentence).toContain("raises the total profit by 3");
});

test("a tie comes with another plan", () => {
  const { found, optimum } = read(small([1, 1], [1, 1]));
  const { uniqueness, alternatives } = answersOf({ found, plan: optimum }, en);
  expect(uniqueness).toMatch(/not the only/);
  expect(alternatives[0].shipments).not.toEqual(optimum.shipments);
});

test("a partial plan says that it is not a full one, and its sheet is not taken for a table", async () => {
  const found = foundOn(sheetOf(small([4, 6], ["x", 3])), { costs: "B2:C3", supply: "D2:D3", demand: "B4:C4" });
  const plan = withPartialPlan(found.problem, await optimize(found.problem));
  const sentences = describePartial(found, plan, en);
  expect(sentences[0]).toMatch(/not a full plan.* 45 of the 50 units .* 155\.$/);
  const layout = partialReport(found, plan, { messages: en });
  const values = valuesIn(layout);
  expect(values).toContainEqual(["Hull", "East", 25, 3, 75]);
  expect(values).toEqual(expect.arrayContaining([[sentences[0]], ["Not delivered", 5]]));
  expect(isTakenForResult(layout)).toBe(true);
});

test("the report has the answers only on request, and no cell under its picture", () => {
  const { found, optimum } = read(PAPER, PAPER_RANGES);
  const picture = { png: "", width: 640, height: 200, description: "Flows" };
  const layout = planReport(found, optimum, { messages: en, sensitivity: true, picture });
  expect(valuesIn(layout)).toContainEqual(["A1", "B1", 0, 40, 21, "no limit"]);
  expect(valuesIn(planReport(found, optimum, { messages: en })).flat()).not.toContain("no limit");
  const top = layout.pictures![0].row;
  expect(cellsIn(layout).filter(({ row }) => row >= top && row <= top + 200 / 20)).toEqual([]);
});
