import fc from "fast-check";
import { solve } from "../../src";
import { ANY_SLIP, parseArea } from "../../src/workbook";
import { en } from "../../src/messages";
import { textbookModel, workbookOf } from "../support/models";
import { paper, problems, seeded } from "../support/problems";
import { outcomeOf, sheetOf } from "../support/snapshots";

/** The paper's problem, with prices in B2:F5, the plan in B10:F13, its totals in G and row 14, and the cost in B18. */
function paperWith(cells = {}, changes = {}, problem = paper, request = {}) {
  const { blocks, model } = textbookModel(problem);
  const changed = Object.fromEntries(
    Object.entries(cells).map(([address, content]) => [address, Array.isArray(content) ? content : [[content]]]),
  );
  return outcomeOf(workbookOf({ ...blocks, ...changed }, changes && { ...model, ...changes }), request);
}
const MEND = { choices: { mend: ANY_SLIP } };
const [bySupply, byDemand] = textbookModel(paper).model.constraints;
const also = (...more) => ({ constraints: [bySupply, byDemand, ...more] });
const grid = (entry) => paper.costs.map((row, i) => row.map((_, j) => entry(i, j)));

test("a Solver model is read with its labels and its plan cells", () => {
  expect(paperWith()).toMatchObject({
    total: 2953,
    warnings: [],
    problem: { grid: { sources: 4, destinations: 5 } },
    names: ["Plant 1", "Plant 2", "Plant 3", "Plant 4", "City 1", "City 2", "City 3", "City 4", "City 5"],
    origin: { plan: parseArea("B10:F13", "Data"), transposed: false },
  });
});

test("a random model gives the optimum of its problem, with or without Solver's names", () => {
  const tables = problems({ limits: false, price: fc.integer({ min: 2, max: 40 }) }).filter(
    ({ supply, demand }) => supply.length > 1 && demand.length > 1,
  );
  const check = (problem, saved) => {
    const { total } = solve(problem);
    fc.pre(total > 0);
    const { blocks, model } = textbookModel(problem);
    expect(outcomeOf(workbookOf(blocks, saved && model)).total).toBe(total);
  };
  fc.assert(fc.property(tables, fc.boolean(), check), seeded(100));
});

describe.each([
  ["with", {}],
  ["without", null],
])("%s Solver's names", (_, names) => {
  test("prices worked out from miles and a fee are followed", () => {
    const costs = grid((i, j) => `=${"BCDEF"[j]}${10 + i}*($K$1+$K$2*${"BCDEF"[j]}${2 + i})`);
    expect(paperWith({ K1: 10, K2: 0.5, B22: costs, B18: "=SUM(B22:F25)" }, names).total).toBe(1440 + 2953 / 2);
  });

  test("a production cost and a constant on another sheet are added", () => {
    const { blocks, model } = textbookModel(paper);
    const cost = [["=SUMPRODUCT(B10:F13,B2:F5)+SUMPRODUCT(G10:G13,Making)+'Other costs'!C1"]];
    const snapshot = workbookOf(
      { ...blocks, B18: cost },
      names && model,
      sheetOf({ A1: [[1, null, 500], [2], [3], [4]] }, "Other costs"),
    );
    snapshot.names.push({ name: "Making", formula: "='Other costs'!$A$1:$A$4" });
    expect(outcomeOf(snapshot).total).toBe(2953 + 35 + 68 + 126 + 132 + 500);
  });

  test("a blank price is named, and closes its route in the table that was meant", () => {
    const closed = solve({ ...paper, costs: grid((i, j) => (i === 0 && j === 2 ? null : paper.costs[i][j])) }).total;
    expect(paperWith({ D2: "" }, names, paper, MEND)).toMatchObject({
      total: closed,
      warnings: [expect.stringMatching(/^D2 (is blank|holds no number)/)],
    });
  });

  test("a flat linear programme is folded into a table only where Solver has no model of it", () => {
    const rows = [
      [1, 1, 0, 0, "<=", 20],
      [0, 0, 1, 1, "<=", 30],
      [1, 0, 1, 0, ">=", 25],
      [0, 1, 0, 1, ">=", 20],
    ];
    const blocks = {
      A1: [
        [0, 0, 0, 0],
        [4, 6, 5, 3, "=SUMPRODUCT(A1:D1,A2:D2)"],
        ...rows.map((row, k) => [...row.slice(0, 4), `=SUMPRODUCT($A$1:$D$1,A${k + 3}:D${k + 3})`, ...row.slice(4)]),
      ],
    };
    const model = {
      plan: "A1:D1",
      objective: "E2",
      constraints: [
        ["E3:E4", "<=", "G3:G4"],
        ["E5:E6", ">=", "G5:G6"],
      ],
    };
    expect(outcomeOf(workbookOf(blocks, names && model))).toMatchObject(
      names ? { status: "model" } : { total: 165, problem: { grid: { sources: 2, destinations: 2 } } },
    );
  });

  test("a route list with SUMIF balances has its hub, and the hub its limit", () => {
    const net = (row) => `=SUMIF(A:A,F${row},D:D)-SUMIFS(D:D,B:B,F${row})`;
    const blocks = {
      A1: [
        ["From", "To", "Cost", "Ship"],
        ["Mill", "Dock", 1, 0],
        ["Dock", "Town", 1, 0],
        ["Dock", "Farm", 2, 0],
        ["Mill", "Town", 9, 0],
        ["Mill", "Farm", 9, 0],
      ],
      F2: [
        ["Mill", net(2), "=", 10],
        ["Dock", net(3), "=", 0],
        ["Town", net(4), "=", -6],
        ["Farm", net(5), "=", -4],
        [],
        ["Through", '=SUMIF(A:A,"Dock",D:D)', "<=", 7],
        [],
        ["Total cost", "=SUMPRODUCT(C2:C6,D2:D6)"],
      ],
    };
    const model = {
      plan: "D2:D6",
      objective: "G9",
      constraints: [
        ["G2:G5", "=", "I2:I5"],
        ["G7", "<=", "I7"],
      ],
    };
    const { total, problem, names: places } = outcomeOf(workbookOf(blocks, names && model));
    expect([total, problem.grid, places.slice(0, 4)]).toEqual([
      12 + 3 + 27,
      undefined,
      ["Mill", "Dock", "Town", "Farm"],
    ]);
  });
});

test("several areas are read with either list separator", () => {
  for (const separator of [",", ";"]) expect(paperWith({}, { plan: "B12:F13,B10:F11", separator }).total).toBe(2953);
});

test("pinned, capped and closed routes are kept to", () => {
  const limit = (limits) => grid((i, j) => limits[`${i}${j}`] ?? null);
  const { total } = solve({
    ...paper,
    capacities: limit({ "00": 5, "02": 20, "31": 0 }),
    minimums: limit({ "00": 5 }),
  });
  expect(paperWith({}, also(["B10", "=", 5], ["D10", "<=", 20], ["C13", "=", 0])).total).toBe(total);
});

test("leftover constraints and integer cells change nothing", () => {
  expect(paperWith({}, { ...also(["B10:F13", "int", '"целое"'], ["B10", ">=", 9]), num: 3 })).toMatchObject({
    status: "found",
    problem: { grid: { sources: 4, destinations: 5 } },
    total: 2953,
  });
});

test("a constraint that no table has, such as one on the grand total, keeps it a model", () => {
  expect(paperWith({ G14: "=SUM(G10:G13)" }, also(["G14", "=", 144]))).toMatchObject({ status: "model", warnings: [] });
});

test("a sound model outranks the table, as when it may ship more than is asked for", () => {
  const problem = {
    supply: [10, 10],
    demand: [4, 5],
    costs: [
      [3, 2],
      [4, 6],
    ],
    sense: "max",
  };
  const { blocks, model } = textbookModel(problem);
  model.constraints[1][1] = ">=";
  expect(outcomeOf(workbookOf(blocks, model)).total).toBe(90);
});

test.each([
  ["a shifted objective", { B18: "=SUMPRODUCT(C2:G5,B10:F13)" }, {}, "by other cells than its prices"],
  ["an objective that leaves a row out", { B18: "=SUMPRODUCT(B2:F4,B10:F12)" }, {}, "leaves out B13:F13"],
  ["a deleted objective", {}, { objective: "Data!#REF!" }, "its cell has been deleted"],
  ["a missing constraint", {}, { constraints: [byDemand] }, "No constraint ties Plant 1"],
  ["a total that misses a column", { G10: "=SUM(B10:E10)" }, {}, "leaves out F10"],
  [
    "relations that allow shipping nothing",
    {},
    { constraints: [bySupply, [byDemand[0], "<=", byDemand[2]]] },
    "shipping nothing",
  ],
  ["a circular total", { G10: "=SUM(B10:G10)" }, {}, "circular"],
])("with %s, the model stays as it is, and the table is solved only on request", (_, cells, changes, warning) => {
  expect(paperWith(cells, changes).status).toBe("model");
  expect(paperWith(cells, changes, paper, MEND)).toMatchObject({
    total: 2953,
    warnings: expect.arrayContaining([expect.stringContaining(warning)]),
  });
});

test("with its changing cells deleted, no model is left to contradict the table", () => {
  expect(paperWith({}, { plan: "Data!#REF!" })).toMatchObject({
    total: 2953,
    warnings: expect.arrayContaining([expect.stringContaining("have been deleted")]),
  });
});

test("equations on both sides of an unbalanced problem are mended to ship the smaller total", () => {
  const problem = { ...paper, supply: [50, 34, 42, 33] };
  const equations = { constraints: [[bySupply[0], "=", bySupply[2]], byDemand] };
  const { total, warnings } = paperWith({}, equations, problem, MEND);
  expect([total, warnings[0]]).toEqual([solve(problem).total, expect.stringContaining("must be met exactly")]);
});

test.each([
  ["weights", { K1: "=2*B12+3*C13" }, also(["K1", "<=", 40])],
  [
    "fixed charges",
    { K1: 0, K2: "=G10-35*K1" },
    { plan: "B10:F13,K1", ...also(["K1", "bin", "binary"], ["K2", "<=", 0]) },
  ],
  ["a charge by IF", { B18: "=SUMPRODUCT(B2:F5,B10:F13)+IF(G10>0,100,0)" }, {}],
  ["routes tied across places", { K1: "=D10+C13" }, also(["K1", "<=", 10])],
])("a model with %s is no network, and is read as it is written", (_, cells, changes) => {
  expect(paperWith(cells, changes)).toMatchObject({ status: "model", warnings: [] });
});

test("the table under a larger model is still read when the user points at it, with a warning", () => {
  const { blocks, model } = textbookModel(paper);
  const snapshot = workbookOf({ ...blocks, K1: [["=D10+C13"]] }, { ...model, ...also(["K1", "<=", 10]) });
  expect(outcomeOf(snapshot, { choices: { around: "B2:F5" } })).toMatchObject({
    total: 2953,
    warnings: [en.notices.tableInstead],
  });
});

test("the selection outranks the Solver model, which outranks another table", () => {
  const { blocks, model } = textbookModel(paper);
  const snapshot = workbookOf(
    {
      ...blocks,
      M1: [
        [null, "East", "West", "Supply"],
        ["Mill", 4, 6, 20],
        ["Mine", 5, 3, 30],
        ["Demand", 25, 25],
      ],
    },
    model,
  );
  expect([outcomeOf(snapshot).total, outcomeOf(snapshot, { selection: parseArea("N2", "Data") }).total]).toEqual([
    2953, 180,
  ]);
});

test("correcting the supply keeps prices that formulas work out", () => {
  const { blocks, model } = textbookModel(paper);
  const snapshot = workbookOf({ ...blocks, B18: [["=2*SUMPRODUCT(B2:F5,B10:F13)"]], K1: [[144, 0, 0, 0]] }, model);
  expect(outcomeOf(snapshot, { choices: { supply: "K1:N1" } }).total).toBe(
    2 * (31 * 40 + 37 * 35 + 40 * 24 + 21 * 27 + 15 * 30),
  );
});

test("a chain of 30,000 formulas is followed to its end", () => {
  const chain = [["=SUMPRODUCT(B2:F5,B10:F13)"], ...Array.from({ length: 30_000 }, (_, k) => [`=Z${k + 1}`])];
  expect(paperWith({ Z1: chain, B18: "=Z30001" })).toMatchObject({ total: 2953, warnings: [] });
});

test("a formula over the whole sheet, or nested without end, is given up on with a reason", () => {
  expect(paperWith({ B18: "=SUMPRODUCT(B2:F5,B10:F13)+SUM(H30:XFD1000000+1)" }).message).toContain("too large at B18");
  expect(paperWith({ B18: `=${"(".repeat(5000)}B10${")".repeat(5000)}` }).message).toContain(
    "B18 cannot be worked through",
  );
});

test("any formula in a model gives an answer or a sentence, never a crash", () => {
  const pieces = [
    "B10",
    "B2:F5",
    "B10:F13",
    "G10",
    "B18",
    "K1",
    "K2",
    "B:B",
    "3:3",
    "Nowhere!A1",
    "#REF!",
    "solver_adj",
    '"x"',
    "0",
    "2",
    "{1,2}",
    "T[c]",
  ];
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...pieces),
      fc.tuple(tie("formula"), fc.constantFrom(..."+-*/^&=<:, (%"), tie("formula")).map((parts) => parts.join("")),
      fc
        .tuple(
          fc.constantFrom("SUM", "SUMPRODUCT", "SUMIF", "SUMIFS", "IF", "MAX", "PRODUCT", "OFFSET", "-"),
          fc.array(tie("formula"), { maxLength: 3 }),
        )
        .map(([name, parts]) => `${name}(${parts})`),
    ),
  }));
  const check = (cells, saved) => {
    const outcome = paperWith(Object.fromEntries(cells.map(([cell, text]) => [cell, `=${text}`])), saved ? {} : null);
    expect(outcome.message ?? outcome.warnings.join()).not.toMatch(/undefined|NaN/);
    expect(outcome.total).not.toBeNaN();
  };
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom("B18", "G10", "B14", "K1", "K2", "C3"), formula), {
        minLength: 1,
        maxLength: 3,
      }),
      fc.boolean(),
      check,
    ),
    seeded(100),
  );
});
