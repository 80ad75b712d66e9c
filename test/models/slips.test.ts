import fc from "fast-check";
import { compare } from "../../src/analysis";
import { en } from "../../src/messages";
import { describeSoundness, figuresOf, worthsOf } from "../../src/report";
import { ANY_SLIP, columnName } from "../../src/workbook";
import { textbookModel, workbookOf } from "../support/models";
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
  const model = {
    plan: line(2),
    objective: `B${m + 5}`,
    sense: "max",
    constraints: [[column(used), "<=", column(limit)]],
  };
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
  "a constraint on the row above its own": [
    "rangeShifted",
    ({ put, used, line }) => put(`${used}5`, `=SUMPRODUCT(${line(2)},${line(4)})`),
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

test("a short range is told with what it should be, and with what it costs", async () => {
  const workbook = workbookWith(MIX, SLIPS["an objective of one product"][1]);
  expect(await answerOf(workbook)).toMatchObject({
    total: 3500,
    warnings: ["The formula in B8 stops short of C2:D2. Correct it: B2:B2 → B2:D2 and B3:B3 → B3:D3."],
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
  const answer = await answerOf(
    workbookWith(mix, ({ model }) => (model.constraints = [["E4:E5", "<=", "G4:G5"]]), signs),
  );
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
  expect(
    await answerOf(workbookOf(blocks, { plan: "B1:D3,G1:G3", objective: "B4", sense: "max", constraints })),
  ).toMatchObject({
    total: 43,
    other: { total: 35 },
    warnings: ["The formula in E2 stops short of D2. Correct it: B2:C2 → B2:D2."],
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

test("ranges that were filled without $ signs are given them", async () => {
  const { warnings } = await answerOf(workbookWith(MIX, SLIPS["constraints filled down without $ signs"][1]));
  expect(warnings[0]).toContain("B3:D3 → $B$2:$D$2. Do the same in 1 more formula.");
});

test.each([
  ["a range that skips a blank coefficient", ({ put }) => (put("D5", ""), put("E5", "=SUMPRODUCT($B$2:$C$2,B5:C5)"))],
  [
    "a limit that is worked out from the one that is drawn",
    ({ put, model }) => {
      for (const row of [4, 5, 6]) put(`H${row}`, `=G${row}-10`);
      model.constraints[0][2] = "H4:H6";
    },
  ],
  [
    "a limit that overtime adds to",
    ({ put, model }) => {
      put("H4", "=G4+B10");
      model.plan += ",B10";
      model.constraints = [
        ["E4", "<=", "H4"],
        ["E5:E6", "<=", "G5:G6"],
        ["B10", "<=", 9],
      ];
    },
  ],
])("%s is no slip", async (_, change) => {
  expect(await answerOf(workbookWith(MIX, change))).toMatchObject({ status: "optimal", warnings: [] });
});

test("a sum under the changing cells that misses the last of them is found", async () => {
  const blocks = {
    A1: [
      ["Early", 0],
      ["Late", 0],
      ["Night", 0],
      ["Staff", "=SUM(B1:B2)"],
      ["Cover", "=B1+2*B2+3*B3"],
    ],
  };
  const answer = await answerOf(
    workbookOf(blocks, { plan: "B1:B3", objective: "B4", constraints: [["B5", ">=", 12]] }),
  );
  expect(answer).toMatchObject({ total: 0, other: { total: 4 } });
});

test("a link to a yes-or-no cell that is drawn under a grid of changing cells, and not entered, is found", async () => {
  const blocks = {
    A1: [
      ["Open", 0, 0],
      ["Make", 0, 0],
      [null, "<=", "<="],
      ["Link", "=10*B1", "=10*C1"],
      ["Hours", "=B2+C2"],
      ["Profit", "=3*B2+2*C2-5*B1-5*C1"],
    ],
  };
  const constraints = [
    ["B5", "<=", 12],
    ["B1:C1", "bin", "binary"],
  ];
  const answer = await answerOf(workbookOf(blocks, { plan: "B1:C2", objective: "B6", sense: "max", constraints }));
  expect(answer).toMatchObject({ total: 36, other: { total: 25 } });
});

test.each([
  ["=AVERAGE(B2:D2)", { error: "#DIV/0!" }, 80 / 3],
  ["=PRODUCT(B2:B3)", 70, 3500],
])("%s is followed over a blank plan, whose stored value is not that of zeros", async (formula, stored, total) => {
  const workbook = workbookWith(MIX, ({ put, blocks }) => (put("B8", formula), (blocks.A1[1] = ["Units"])));
  workbook.sheets[0].values[7][1] = stored;
  expect((await answerOf(workbook)).total).toBeCloseTo(total);
});

describe("a shipping model", () => {
  const TABLE = {
    supply: [45, 60, 50],
    demand: [45, 20, 30, 30],
    costs: [
      [8, 6, 10, 9],
      [9, 12, 13, 7],
      [14, 9, 16, 5],
    ],
  };
  const shipping = (...changes) => {
    const { blocks, model } = textbookModel(TABLE);
    const put = (cell, content) => (blocks[cell] = [[content]]);
    for (const change of changes) change({ put, model });
    return workbookOf(blocks, model);
  };
  const ownSigns = ({ put, model }) => {
    for (const row of [9, 10, 11]) put(`G${row}`, "=");
    for (const column of "BCDE") put(`${column}13`, ">=");
    [model.constraints[0][1], model.constraints[1][1]] = ["=", ">="];
  };
  const withYield = ({ put }) => [..."BCDE"].forEach((one) => put(`${one}12`, `=0.95*SUM(${one}9:${one}11)`));
  const objective =
    (start, last) =>
    ({ put }) =>
      put("B16", `=${start}SUMPRODUCT(B2:${last}4,B9:${last}11)`);

  test.each([
    ["its own signs", [ownSigns], objective("", "D")],
    ["its own signs, where a total stops short", [ownSigns], ({ put }) => put("F11", "=SUM(B11:D11)")],
    ["its overhead", [objective("500+", "E")], objective("500+", "D")],
    ["its rate", [({ put }) => put("J1", 0.5), objective("J1*", "E")], objective("J1*", "D")],
    ["its yield", [withYield], objective("", "D")],
  ])("keeps %s when it is mended", async (_, meant, slip) => {
    const { total } = await answerOf(shipping(...meant));
    expect(total).not.toBe(990);
    expect((await answerOf(shipping(...meant, slip), MEND)).total).toBeCloseTo(total);
  });

  test.each([
    ["a yield", withYield],
    ["stock on hand", ({ put }) => (put("J1", 5), put("B12", "=SUM(B9:B11)+J1"))],
  ])("with %s in a total is answered in its own terms, and has no mistake", async (_, change) => {
    expect(await answerOf(shipping(change))).toMatchObject({ kind: "model", warnings: [] });
    expect((await compare(shipping(change), { sheet: "Data" })).findings).toEqual([]);
  });

  test("whose objective only adds up the plan is offered the table's prices", async () => {
    const answer = await answerOf(shipping(({ put }) => put("B16", "=SUM(F9:F11)")));
    expect(answer).toMatchObject({ kind: "model", total: 125, other: { total: 990 } });
  });

  test("may draw a check on the grand total", async () => {
    const checked = ({ put }) => (put("F12", "=SUM(F9:F11)"), put("G12", "<="), put("H12", "=SUM(F2:F4)"));
    expect(await answerOf(shipping(checked))).toMatchObject({ total: 990, warnings: [] });
  });

  test("with its own signs has worths only for the amounts that it has", async () => {
    const { found, result } = await answerOf(shipping(ownSigns));
    expect(worthsOf({ found, plan: result }, en).tables.map(({ rows }) => rows.length)).toEqual([3, 4]);
  });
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
  const { kind, found, result } = await answerOf(
    workbookWith({ profits: [20, 30, 15], uses, limits: [100, 50, 30, 60] }),
  );
  expect(kind).toBe("model");
  const { variables, constraints } = figuresOf(found, result);
  expect(variables.map(({ name, value }) => [name, value])).toEqual([
    ["Units / Product 1", 50],
    ["Units / Product 2", 30],
    ["Units / Product 3", 20],
  ]);
  expect(constraints.map(({ shadowPrice }) => shadowPrice)).toEqual([15, 5, 15, 0]);
});
