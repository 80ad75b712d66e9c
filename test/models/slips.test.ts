import fc from "fast-check";
import { compare } from "../../src/analysis";
import { en } from "../../src/messages";
import { describeSoundness, figuresOf } from "../../src/report";
import { ANY_SLIP, columnName } from "../../src/workbook";
import { workbookOf } from "../support/models";
import { seeded } from "../support/problems";
import { answerOf } from "../support/snapshots";

const MEND = { choices: { mend: ANY_SLIP } };

/** Changing cells from B2, profits under them, and a row for each resource from row 4, with its sum, sign and limit. */
function productMix({ profits, uses, limits }, signs = true) {
  const [n, m] = [profits.length, uses.length];
  const [last, used, limit] = [n, n + 1, n + 3].map(columnName);
  const line = (row, from = 1, to = n) => `${columnName(from)}${row}:${columnName(to)}${row}`;
  const blocks = {
    A1: [
      [null, ...profits.map((_, k) => `Product ${k + 1}`)],
      ["Units", ...profits.map(() => 0)],
      ["Profit", ...profits],
      ...uses.map((row, k) => [
        `Resource ${k + 1}`,
        ...row,
        `=SUMPRODUCT($B$2:$${last}$2,${line(4 + k)})`,
        signs ? "<=" : null,
        limits[k],
      ]),
      [],
      ["Total profit", `=SUMPRODUCT(${line(2)},${line(3)})`],
    ],
  };
  const column = (name, from = 0, to = m - 1) => `${name}${4 + from}:${name}${4 + to}`;
  const model = { plan: line(2), objective: `B${m + 5}`, sense: "max", constraints: [[column(used), "<=", column(limit)]] };
  const put = (cell, content) => (blocks[cell] = [[content]]);
  return { blocks, model, n, m, used, limit, line, column, put };
}

function workbookWith(mix, change = () => {}, signs = true) {
  const sheet = productMix(mix, signs);
  change(sheet);
  return workbookOf(sheet.blocks, sheet.model);
}

const list = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });
const mixes = fc.tuple(fc.integer({ min: 3, max: 6 }), fc.integer({ min: 3, max: 5 })).chain(([n, m]) =>
  fc.record({
    profits: list(fc.integer({ min: 10, max: 90 }), n),
    uses: list(list(fc.integer({ min: 2, max: 9 }), n), m),
    limits: list(fc.integer({ min: 300, max: 400 }), m),
  }),
);
const MIX = {
  profits: [70, 50, 90],
  uses: [
    [4, 3, 6],
    [2, 1, 2],
    [5, 2, 8],
  ],
  limits: [240, 100, 400],
};

const SLIPS = {
  "an objective of one product": ["rangeShort", ({ put, model }) => put(model.objective, "=SUMPRODUCT(B2:B2,B3:B3)")],
  "an objective without the first product": [
    "rangeShort",
    ({ put, model, line }) => put(model.objective, `=SUMPRODUCT(${line(2, 2)},${line(3, 2)})`),
  ],
  "a sum of each product's profit that stops short": [
    "rangeShort",
    ({ blocks, put, model, line, n }) => {
      blocks.B20 = [Array.from({ length: n }, (_, k) => `=${columnName(k + 1)}2*${columnName(k + 1)}3`)];
      put(model.objective, `=SUM(${line(20, 1, n - 1)})`);
    },
  ],
  "profits one column to the right": [
    "rangeShifted",
    ({ put, model, line, n }) => put(model.objective, `=SUMPRODUCT(${line(2)},${line(3, 2, n + 1)})`),
  ],
  "changing cells one column to the right": [
    "rangeShifted",
    ({ put, model, line, n }) => put(model.objective, `=SUMPRODUCT(${line(2, 2, n + 1)},${line(3)})`),
  ],
  "a constraint without the last product": [
    "rangeShort",
    ({ put, used, line, n }) => put(`${used}5`, `=SUMPRODUCT(${line(2, 1, n - 1)},${line(5, 1, n - 1)})`),
  ],
  "a constraint that starts in the labels": [
    "rangeShifted",
    ({ put, used, line, n }) => put(`${used}5`, `=SUMPRODUCT(${line(2)},${line(5, 0, n - 1)})`),
  ],
  "constraints filled down without $ signs": [
    "rangeShifted",
    ({ put, used, line, m }) => {
      for (let k = 0; k < m; k++) put(`${used}${4 + k}`, `=SUMPRODUCT(${line(2 + k)},${line(4 + k)})`);
    },
  ],
  "limits one row down": [
    "limitsShifted",
    ({ model, column, limit, m }) => (model.constraints[0][2] = column(limit, 1, m)),
  ],
  "changing cells without the last product": ["planMisses", ({ model, line, n }) => (model.plan = line(2, 1, n - 1))],
};

test.each(Object.entries(SLIPS))("%s is found, and mending it gives the right total", async (_, [kind, change]) => {
  const check = async (mix, signs) => {
    const { total } = await answerOf(workbookWith(mix));
    const workbook = workbookWith(mix, change, signs);
    const [written, mended] = [await answerOf(workbook), await answerOf(workbook, MEND)];
    expect(written.found.slip.notices.map((one) => one.kind)).toEqual([kind]);
    expect(written.found.warnings[0].kind).toBe(kind);
    expect([written.other.total, mended.total]).toEqual([total, total]);
    const comparison = await compare(workbook, { sheet: "Data" });
    expect([comparison.findings[0].kind, describeSoundness(comparison, en)]).toEqual([kind, undefined]);
  };
  await fc.assert(fc.asyncProperty(mixes, fc.boolean(), check), { ...seeded(4), endOnFailure: true });
});

test("a short range is told with the formula that it should be, and with what it costs", async () => {
  const workbook = workbookWith(MIX, SLIPS["an objective of one product"][1]);
  expect(await answerOf(workbook)).toMatchObject({
    total: 3500,
    warnings: ["The formula in B8 stops short of C2:D2. Change it to =SUMPRODUCT(B2:D2,B3:D3)."],
  });
  expect((await compare(workbook, { sheet: "Data" })).findings).toMatchObject([
    { severity: "mistake", consequence: { solver: 3500, optimum: 4100 } },
  ]);
});

test.each([
  [true, "The sheet shows a constraint on E6 that Solver does not have."],
  [false, "Solver's constraint on E4:E5 stops short of E6"],
])("a constraint that Solver lacks is named, where signs are drawn: %s", async (signs, sentence) => {
  const mix = { ...MIX, limits: [240, 100, 150] };
  const answer = await answerOf(workbookWith(mix, ({ model }) => (model.constraints = [["E4:E5", "<=", "G4:G5"]]), signs));
  expect(answer).toMatchObject({ total: 4100, other: { total: 3750 }, warnings: [expect.stringContaining(sentence)] });
});

test("a total that misses a cell is found beside yes-or-no cells too, by the totals next to it", async () => {
  const row = (k, last = "D") => [`Site ${k}`, 0, 0, 0, `=SUM(B${k}:${last}${k})`, `=10*G${k}`, 0];
  const blocks = { A1: [row(1), row(2, "C"), row(3), ["Gain", "=SUM(B1:D3)+D2-SUM(G1:G3)"]] };
  const constraints = [
    ["E1:E3", "<=", "F1:F3"],
    ["B1:D3", "<=", 8],
    ["G1:G3", "bin", "binary"],
  ];
  expect(await answerOf(workbookOf(blocks, { plan: "B1:D3,G1:G3", objective: "B4", sense: "max", constraints }))).toMatchObject({
    total: 43,
    other: { total: 35 },
    warnings: ["The formula in E2 stops short of D2. Change it to =SUM(B2:D2)."],
  });
});

test("a right model has no slip, and Compare says only what it checked", async () => {
  const check = async (mix, signs) => {
    const workbook = workbookWith(mix, undefined, signs);
    expect(await answerOf(workbook)).toMatchObject({ status: "optimal", warnings: [] });
    expect(describeSoundness(await compare(workbook, { sheet: "Data" }), en)).toBe(en.compare.noFindings.model);
  };
  await fc.assert(fc.asyncProperty(mixes, fc.boolean(), check), seeded(15));
});

test("a blank price is named, and counts as 0", async () => {
  expect(await answerOf(workbookWith(MIX, ({ put }) => put("C3", "")))).toMatchObject({
    total: 3900,
    warnings: [expect.stringMatching(/^C3 is blank/)],
  });
});

test("an objective that does not depend on the plan is a question, with any plan as the offer", async () => {
  const workbook = workbookWith(MIX, ({ put, model }) => put(model.objective, "=SUM(B3:D3)"));
  expect(await answerOf(workbook)).toMatchObject({
    status: "unclear",
    why: expect.stringContaining("B8 does not depend on the plan"),
  });
  expect(await answerOf(workbook, MEND)).toMatchObject({ status: "optimal", total: 210 });
});

test.each([
  [101, ["Solver is set to ignore its integer constraints, so it reports 4,105, with fractions in B2:D2."]],
  [100, []],
])("with a limit of %s, Ignore Integer Constraints is told only if Solver's answer differs", async (limit, starts) => {
  const ignoring = ({ model }) => Object.assign(model, { rlx: 1 }).constraints.push([model.plan, "int", "integer"]);
  const { warnings } = await answerOf(workbookWith({ ...MIX, limits: [240, limit, 400] }, ignoring));
  expect(warnings).toEqual(starts.map((start) => expect.stringContaining(start)));
});

describe("the non-negative switch", () => {
  const lowest = async (settings, ...constraints) => {
    const blocks = { A1: [[0, "=A1", -3]] };
    return (await answerOf(workbookOf(blocks, { plan: "A1", objective: "B1", constraints, ...settings }))).total;
  };

  test.each([
    [1, 0],
    ["TRUE", 0],
    [undefined, 0],
    [2, -3],
    [0, -3],
    ["FALSE", -3],
  ])("stored as %s gives %s", async (neg, total) => expect(await lowest({ neg }, ["B1", ">=", "C1"])).toBe(total));

  test.each([
    [["A1", ">=", -3], -3],
    [["A1", ">=", "C1"], -3],
    [["C1", "<=", "A1"], 0],
    [["A1", ">=", "C1*1"], 0],
  ])("with the bound %j gives %s", async (bound, total) => expect(await lowest({}, bound)).toBe(total));
});

test("a model that happens to be a flow keeps its own labels, and its shadow prices", async () => {
  const uses = [
    [1, 1, 1],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const { kind, found, result } = await answerOf(workbookWith({ profits: [20, 30, 15], uses, limits: [100, 50, 30, 60] }));
  expect(kind).toBe("model");
  const { variables, constraints } = figuresOf(found, result);
  expect(variables.map(({ name, value }) => [name, value])).toEqual([
    ["Units / Product 1", 50],
    ["Units / Product 2", 30],
    ["Units / Product 3", 20],
  ]);
  expect(constraints.map(({ shadowPrice }) => shadowPrice)).toEqual([15, 5, 15, 0]);
});
