// Models that Solver has not saved: proposed, typed on the command line, or given to the library.
import { solveWorkbook } from "../../src";
import { readProblem } from "../../src/analysis";
import { reviewOf } from "../../src/recognize";
import { specOn, withSpec } from "../../src/workbook";
import { printed, saved } from "../support/commandLine";
import { fileOf } from "../support/libreOffice";
import { MIX, MIX_MODEL } from "../support/productMix";
import { answerOf, outcomeOf, snapshotOf } from "../support/snapshots";

const mix = snapshotOf({ A1: MIX });
const solved = async (...options: string[]) =>
  JSON.parse(await printed("solve", saved("mix.xlsx", fileOf(MIX)), ...options, "--json"));

test("a model comes back from Solver's names as it went in", () => {
  const spec = {
    objective: "B8",
    goal: "valueOf",
    target: 2.5,
    changing: ["B2:C2", "'Other sheet'!$A$1"],
    constraints: [
      { left: "D4:D6", sign: "<=", right: "F4:F6" },
      { left: "B2", sign: ">=", right: "0.5*C2" },
      { left: "C2", sign: "int" },
      { left: "B2", sign: "=", right: "7", isOff: true },
    ],
    nonNegative: false,
  };
  const named = withSpec(mix, "Data", spec);
  expect(specOn(named, "Data")).toEqual(spec);
  expect(named.names).toContainEqual({ name: "solver_num", sheet: "Data", formula: "=3" });
  expect(named.names).toContainEqual({ name: "solver_rhs2", sheet: "Data", formula: "=0.5*'Data'!$C$2" });
});

test("a model is proposed from the formulas and the signs, as a question", async () => {
  const { status, questions } = readProblem(mix, { sheet: "Data" });
  expect([status, questions.map(({ answer }) => answer)]).toEqual(["unclear", [{ model: MIX_MODEL }]]);
  expect((await answerOf(mix, { choices: questions[0].answer })).total).toBe(3600);
});

test("a shipping table whose formulas weigh its amounts is not solved by its looks", () => {
  const table = (weight: string) =>
    snapshotOf({
      A1: [
        ["Cost", "North", "South", "Supply"],
        ["Mill", 4, 6, 50],
        ["Quarry", 5, 3, 50],
        ["Demand", 30, 40],
        [],
        ["Ship", "North", "South"],
        ["Mill", 0, 0, `=${weight}SUM(B7:C7)`, "<=", 50],
        ["Quarry", 0, 0, "=SUM(B8:C8)", "<=", 50],
        [null, "=SUM(B7:B8)", "=SUM(C7:C8)"],
        [null, ">=", ">="],
        [null, 30, 40],
        ["Total cost", "=SUMPRODUCT(B2:C3,B7:C8)"],
      ],
    });
  expect(outcomeOf(table("")).total).toBe(240);
  expect(outcomeOf(table("2*")).message).toMatch(/^The formulas look like a model: minimize B12 by changing B7:C8/);
});

const SHIPPING = [
  ["Cost", "York", "Hull", "Bath", "Supply"],
  ["Leeds", 4, 6, 9, 100],
  ["Derby", 7, 5, 3, 120],
  ["Demand", 60, 70, 50],
  [],
  ["Ship", "York", "Hull", "Bath", "Sent"],
  ["Leeds", 0, 0, 0, "=SUM(B7:D7)"],
  ["Derby", 0, 0, 0, "=SUM(B8:D8)"],
  ["Received", "=SUM(B7:B8)", "=SUM(C7:C8)", "=SUM(D7:D8)"],
  [],
  ["Total cost", "=SUMPRODUCT(B2:D3,B7:D8)"],
  [],
];

test.each([
  ["a limit on two routes", [...SHIPPING, ["Over the bridge", "=C8+D8", "<=", 80]], 780],
  ["a least amount on one", [...SHIPPING, ["Contract", "=D7", ">=", 20]], 860],
  [
    "stock with no signs",
    [
      [null, "Jan", "Feb", "Mar", "Apr"],
      ["Unit cost", 10, 12, 14, 11],
      ["Demand", 80, 150, 260, 120],
      ["Produce", 0, 0, 0, 0],
      ["Capacity", 180, 180, 180, 180],
      ["Ending inventory", "=B4-B3", "=B6+C4-C3", "=C6+D4-D3", "=D6+E4-E3"],
      [],
      ["Total cost", "=SUMPRODUCT(B2:E2,B4:E4)+SUM(B6:E6)"],
    ],
    7330,
  ],
])("%s is asked about, and is in the proposal", async (_, rows, total) => {
  const sheet = snapshotOf({ A1: rows });
  const [{ answer }] = readProblem(sheet, { sheet: "Data" }).questions;
  expect((await answerOf(sheet, { choices: answer })).total).toBe(total);
});

test("a constraint that is typed for a shipping table is not passed over", async () => {
  const solve = async (...options) =>
    JSON.parse(await printed("solve", saved("ship.xlsx", fileOf(SHIPPING)), ...options, "--json"));
  expect((await solve()).total).toBe(740);
  const { suggested } = await solve("--constraint", "C8 <= 10");
  expect((await solve(...suggested)).total).toBe(860);
});

test.each([
  [["--constraint", "D4:D6 <= F4:F5"], /two sides have different numbers of cells/],
  [["--constraint", "D4 int"], /Only changing cells can be whole/],
  [["--constraint", "B2 <= 1,000"], /is no constraint/],
  [["--changing", "D4:D6"], /hold formulas/],
])("%j is refused for what it is", async (options, message) => {
  expect((await solved("--objective", "B8", "--changing", "B2:C2", ...options)).message).toMatch(message);
});

test.each([
  [{ objective: "F4" }, "objective", "constant"],
  [{ objective: "D4:D6" }, "objective", "notOneCell"],
  [{ changing: ["B2:C2", "D4"] }, "changing", "formulas"],
  [{ constraints: [{ left: "D4:D6", sign: "<=", right: "F4:F5" }] }, "constraints", "wrongShape"],
  [{ constraints: [{ left: "D4", sign: "int" }] }, "constraints", "notChanging"],
  [{ constraints: [{ left: "Nowhere!D4", sign: "<=", right: "1" }] }, "constraints", "noRange"],
])("%j is named as trouble", (some, part, trouble) => {
  expect([reviewOf(mix, "Data", { ...MIX_MODEL, ...some })[part]].flat()[0].trouble).toBe(trouble);
});

test("the command line suggests the model as options, and takes more constraints", async () => {
  const { suggested } = await solved();
  expect(suggested).toEqual(expect.arrayContaining(["--maximize", "--objective", "B8", "D4:D6 <= F4:F6"]));
  expect((await solved(...suggested)).total).toBe(3600);
  expect((await solved(...suggested, "--constraint", "C2 ≤ 45.5", "--constraint", "B2:C2 int")).total).toBe(3150);
  await expect(solved(...suggested, "--constraint", "C2 about 4")).resolves.toMatchObject({ status: "invalid" });
});

test("the library solves a workbook's model from its bytes", async () => {
  expect(await solveWorkbook(fileOf(MIX), { spec: MIX_MODEL })).toMatchObject({
    status: "optimal",
    total: 3600,
    variables: [
      { cell: "Data!B2", value: 20 },
      { cell: "Data!C2", value: 60 },
    ],
  });
  await expect(solveWorkbook(fileOf(MIX))).rejects.toThrow("no sheet has a model");
});

test("a running balance over ten years of days is solved", async () => {
  const days = 3650;
  const last = days + 1;
  const rows = Array.from({ length: days }, (_, k) => [0, 10, k % 2 ? 3 : 1, `=D${k + 1}+A${k + 2}-B${k + 2}`]);
  const blocks = { D1: [[0, `=SUMPRODUCT(A2:A${last},C2:C${last})+0.5*SUM(D2:D${last})`]], A2: rows };
  const constraints = [{ left: `D2:D${last}`, sign: ">=", right: "0" }];
  const model = { objective: "E1", goal: "min", changing: [`A2:A${last}`], constraints, nonNegative: true };
  // Each cheap day makes for the dear one after it too, and holds that for a night.
  expect((await answerOf(snapshotOf(blocks), { choices: { model } })).total).toBe((days / 2) * 25);
});
