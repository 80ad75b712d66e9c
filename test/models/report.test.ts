import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compare } from "../../src/analysis";
import { run } from "../../src/cli/program";
import { readWorkbook } from "../../src/files";
import { writeWorkbook } from "../../src/files/write";
import { en } from "../../src/messages";
import { describeClaim, describeComparison, describeModel, modelReport } from "../../src/report";
import { parseArea } from "../../src/workbook";
import { workbookOf } from "../support/models";
import { valuesIn } from "../support/reports";
import { answerOf } from "../support/snapshots";

const folder = mkdtempSync(join(tmpdir(), "transport-model-"));
afterAll(() => rmSync(folder, { recursive: true }));

const rowsOf = (chairs, tables) => [
  [null, "Chairs", "Tables"],
  ["Make", chairs, tables],
  ["Profit", 30, 50, "=SUMPRODUCT(B2:C2,B3:C3)"],
  ["Carpentry", 1, 2, "=SUMPRODUCT(B2:C2,B4:C4)", "<=", 40],
  ["Finishing", 2, 1, "=SUMPRODUCT(B2:C2,B5:C5)", "<=", 50],
];
const within = ["D4:D5", "<=", "F4:F5"];
const workshop = (more = [], [chairs, tables] = [0, 0]) =>
  workbookOf(
    { A1: rowsOf(chairs, tables) },
    { plan: "B2:C2", objective: "D3", sense: "max", constraints: [within, ...more] },
  );

async function linesOf(workbook) {
  const { found, result } = await answerOf(workbook);
  const shown = (value) => (typeof value === "number" ? Number(value.toFixed(3)) : value);
  return valuesIn(modelReport(found, result, { messages: en })).map((line) =>
    line
      .filter((value) => value !== null && value !== undefined)
      .map(shown)
      .join("|"),
  );
}

test("the sheet has the cells in their shape, and the columns of Solver's Sensitivity report", async () => {
  expect(await linesOf(workshop())).toEqual(
    expect.arrayContaining([
      "Profit|1100",
      "Check|optimal",
      "B2:C2|Chairs|Tables",
      "Make|20|10",
      "Carpentry|D4|40|≤|40|0|23.333|60|15",
      "Make / Chairs|B2|20|0|30|70|5",
    ]),
  );
});

test("the worth of a bound on one cell is its reduced cost", async () => {
  expect(await linesOf(workshop([["B2", "<=", 10]]))).toEqual(
    expect.arrayContaining(["Finishing|D5|35|≤|50|15|0|no limit|15", "Make / Chairs|B2|10|5|30|no limit|5"]),
  );
});

test("whole numbers are counted, and get no shadow prices", async () => {
  const workbook = workshop([
    ["B2", "int", "integer"],
    ["C2", "bin", "binary"],
  ]);
  expect(describeModel((await answerOf(workbook)).found, en)).toBe(
    "2 changing cells, 1 yes-or-no, 1 whole number; 2 constraints",
  );
  expect(await linesOf(workbook)).toContain("Name|Cell|Final value||Limit|Slack");
});

test.each([
  [1000, 1012.3, "within 1.3% of the best"],
  [-5, 7.01, "within 13 of the best"],
  [1000, Infinity, "not known to be the best"],
])("a plan of %d under a bound of %d is %s", async (total, bound, claim) => {
  expect(describeClaim((await answerOf(workshop())).found, { status: "feasible", total, bound }, en)).toBe(claim);
});

test.each([
  [[20, 10], [], "Your plan is the same as ours, and its total of 1,100 is optimal."],
  [[20.000001, 9.9999999], [], "Your plan is the same as ours, and its total of 1,100 is optimal."],
  [[25, 0], [], "Your plan comes to 750, which is 350 (31.8%) less than the optimum, 1,100."],
  [[0, 21], [], "Your plan breaks a limit: Carpentry (D4) is 42 but must be at most 40."],
  [[-1, 2], [], "Your plan breaks a limit: Make / Chairs (B2) is −1 but may not be negative."],
  [
    [1.5, 2],
    [["B2", "int", "integer"]],
    "Your plan breaks a limit: Make / Chairs (B2) is 1.5 but must be a whole number.",
  ],
  [[0, 0], [], en.compare.empty],
])("compare says of %j with %j: %s", async (plan, more, verdict) => {
  expect(describeComparison(await compare(workshop(more, plan), { sheet: "Data" }), en, "Data").verdict).toBe(verdict);
});

describe("the command line", () => {
  async function saved(name, { names }) {
    const content = (entry) => (typeof entry === "string" && /^=./.test(entry) ? { formula: entry, value: 0 } : entry);
    const blocks = rowsOf(0, 0).map((line, row) => ({ row, column: 0, cells: [line.map(content)], style: "text" }));
    const hidden = names.map(({ name, formula }) => ({
      name,
      refersTo: parseArea(formula, "Data") ?? Number(formula.slice(1)),
    }));
    const file = join(folder, name);
    writeFileSync(file, writeWorkbook([{ name: "Data", blocks, columnWidths: {}, rowHeights: {}, names: hidden }], []));
    return file;
  }
  async function json(...args) {
    const { stdout, exitCode } = await run([...args, "--json"], en);
    return { ...JSON.parse(stdout), exitCode };
  }

  test("solves a model and writes its sheet", async () => {
    const out = join(folder, "result.xlsx");
    const file = await saved("workshop.xlsx", workshop());
    expect(await json("solve", file, "--out", out)).toMatchObject({
      exitCode: 0,
      kind: "model",
      status: "optimal",
      total: 1100,
      variables: [
        { cell: "B2", value: 20 },
        { cell: "C2", value: 10, allowableIncrease: 10 },
      ],
    });
    expect((await readWorkbook(readFileSync(out), out)).snapshot.sheets.map(({ name }) => name)).toEqual([
      "Data",
      en.model.sheet,
    ]);
    expect((await run(["solve", file], en)).stdout).toMatch(/\nProfit: 1,100 \(optimal\)\n$/);
    expect(await json("solve", file, "--time-limit", "soon")).toMatchObject({
      exitCode: 2,
      message: expect.stringContaining("number of seconds"),
    });
    expect(await json("steps", file)).toMatchObject({ exitCode: 2, reason: "model" });
  });

  test("ends with code 1 and the cells that clash when there is no plan", async () => {
    const file = await saved("clash.xlsx", workshop([["C2", ">=", 21]]));
    expect(await json("solve", file)).toMatchObject({
      exitCode: 1,
      status: "infeasible",
      cells: ["Data!D4", "Data!C2"],
    });
  });
});
