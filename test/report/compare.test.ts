import fc from "fast-check";
import { planGrid, solve } from "../../src";
import { compare, readProblem } from "../../src/analysis";
import { readWorkbook } from "../../src/files";
import { writeWorkbook } from "../../src/files/write";
import { en } from "../../src/messages";
import { flowOf } from "../../src/network";
import { comparisonReport, describeComparison, solverSetUp } from "../../src/report";
import { solveFlow } from "../../src/solver";
import { addressOf, emptySheet, put, referenceTo } from "../../src/workbook";
import { paper, problems, seeded } from "../support/problems";
import { cellsIn, sheetOf, valuesIn } from "../support/reports";

/** The problem typed on a sheet, and read back. */
function typed({ supply, demand, costs, capacities, minimums, sense }) {
  const [rows, columns] = [supply.length, demand.length];
  const shown = (grid, none) => (grid ?? []).map((line) => line.map((entry) => entry ?? none));
  const values = [...shown(costs, "x").map((line, i) => [...line, supply[i]]), demand];
  shown(capacities, undefined).forEach((line, i) => (values[rows + 2 + i] = line));
  shown(minimums, 0).forEach((line, i) => (values[2 * rows + 3 + i] = line));
  const sheet = sheetOf(values);
  const at = (row, column, rows, columns) => addressOf({ sheet: sheet.name, row, column, rows, columns });
  const choices = {
    costs: at(0, 0, rows, columns),
    supply: at(0, columns, rows, 1),
    demand: at(rows, 0, 1, columns),
    capacities: capacities && at(rows + 2, 0, rows, columns),
    minimums: minimums && at(2 * rows + 3, 0, rows, columns),
    sense,
  };
  const reading = readProblem({ sheets: [sheet], names: [] }, { sheet: sheet.name, choices });
  return { sheet, table: reading.status === "found" ? reading : undefined };
}

/** The workbook after setting up, with `plan` in Solver's cells. */
function setUp({ sheet, table }, plan: number[][] = []) {
  const { layout } = solverSetUp(table, en);
  const model = { ...emptySheet(layout.name), values: valuesIn(layout) };
  for (const cell of cellsIn(layout)) if (cell.formula) put(model.formulas, cell, cell.formula);
  const corner = layout.names!.find(({ name }) => name === "solver_adj")!.refersTo;
  plan.forEach((line, i) =>
    line.forEach((amount, j) => put(model.values, { row: corner.row + i, column: corner.column + j }, amount)),
  );
  const names = layout.names!.map(({ name, refersTo }) => ({
    name,
    sheet: model.name,
    formula: `=${typeof refersTo === "object" ? referenceTo({ ...refersTo, sheet: model.name }) : refersTo}`,
  }));
  return { sheets: [sheet, model], names };
}

const home = en.compare.setUp.sheet;
const compared = (problem, plan?) => compare(setUp(typed(problem), plan), { sheet: home });
const small = {
  supply: [10, 10],
  demand: [10, 10],
  costs: [
    [1, 4],
    [3, 2],
  ],
};
const crossed = [
  [0, 10],
  [10, 0],
];

test("a model that we set up is read as the same problem, and has no finding", async () => {
  await fc.assert(
    fc.asyncProperty(problems(), async (problem) => {
      const input = typed(problem);
      const best = solve(problem);
      fc.pre(Math.min(problem.supply.length, problem.demand.length) > 1);
      fc.pre(input.table !== undefined && best.status === "optimal" && best.shipments.length > 0);
      const result = await compare(setUp(input, planGrid(problem, best)), { sheet: home });
      expect([result.verdict, result.notice, result.findings]).toEqual(["optimal", undefined, []]);
      const reading = readProblem(setUp(input), { sheet: home });
      expect(solveFlow(flowOf(reading.problem))).toMatchObject({ total: best.total });
    }),
    seeded(40),
  );
});

test("a fixed cost is part of the objective", async () => {
  const input = typed(paper);
  input.table!.problem.fixedCost = 47;
  expect(await compare(setUp(input), { sheet: home })).toMatchObject({ ours: { total: 3000 }, findings: [] });
});

test("the settings are given in words, and their names survive in a file", async () => {
  const input = typed({
    ...small,
    supply: [10, 5],
    costs: [
      [1, null],
      [3, 2],
    ],
  });
  const { layout, settings } = solverSetUp(input.table!, en);
  expect(settings.slice(0, 6)).toEqual([
    "Set Objective: B4",
    "To: Min",
    "By Changing Variable Cells: B8:C9",
    "Subject to the Constraint: D8:D9 = F8:F9",
    "Subject to the Constraint: B10:C10 ≤ B12:C12",
    "Subject to the Constraint: C8 = 0",
  ]);
  const file = await readWorkbook(writeWorkbook([layout], [input.sheet]), "model.xlsx");
  expect(file.snapshot.names).toEqual(setUp(input).names);
});

test.each([
  [20, false],
  [21, true],
])("10 by %i cells are too many for Solver: %s", (columns, tooMany) => {
  const ones = (length) => Array(length).fill(1);
  const { table } = typed({ supply: ones(10), demand: ones(columns), costs: ones(10).map(() => ones(columns)) });
  const { layout, tooManyCells } = solverSetUp(table!, en);
  expect([tooManyCells, String(valuesIn(layout)[1][0]).includes("will refuse")]).toEqual([tooMany, tooMany]);
});

test.each([
  [
    [
      [10, 0],
      [0, 10],
    ],
    "Your plan is the same as ours, and its total of 30 is optimal.",
  ],
  [crossed, "Your plan costs 70, which is 40 (133%) more than the optimum, 30."],
  [
    [
      [12, 0],
      [0, 8],
    ],
    "Your plan breaks a limit: A1 sends 12 but has only 10.",
  ],
  [[], en.compare.empty],
])("the plan %j gets its verdict in one sentence", async (plan, verdict) => {
  expect(describeComparison(await compared(small, plan), en, home).verdict).toBe(verdict);
});

test("the report gives the contour's arithmetic, and marks differences with a sign as well as a colour", async () => {
  const cells = cellsIn(
    comparisonReport(
      await compared(small, [
        [7, 3],
        [3, 7],
      ]),
      { messages: en, home },
    ),
  );
  expect(cells.map(({ value }) => value).join(" ")).toContain("= −4, so this loop changes it by −4 × 3 = −12.");
  const marked = cells.filter(({ block }) => block.format?.includes("◆"));
  expect(marked.map(({ value }) => value)).toEqual([7, 3, 10, 0, 3, 7, 0, 10]);
});
