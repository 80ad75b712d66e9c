import fc from "fast-check";
import { planGrid, solve } from "../../src";
import { compare } from "../../src/analysis";
import { en } from "../../src/messages";
import { describeComparison } from "../../src/report";
import { addressOf, intersection, parseArea } from "../../src/workbook";
import { textbookModel, workbookOf } from "../support/models";
import { paper, seeded, sum } from "../support/problems";

const best = planGrid(paper, solve(paper));
const leastCost = [
  [0, 0, 35, 0, 0],
  [0, 4, 5, 21, 4],
  [31, 0, 0, 0, 11],
  [0, 33, 0, 0, 0],
];

async function compared(problem, plan, change = () => {}, request = {}) {
  const sheet = textbookModel(problem, plan);
  const pointed = change(sheet);
  return { pointed, ...(await compare(workbookOf(sheet.blocks, sheet.model), { sheet: "Data", ...request })) };
}

describe("the verdict", () => {
  test("is the same plan, within Solver's precision", async () => {
    const noisy = best.map((row) => row.map((amount, j) => amount + (j % 2 ? 2e-5 : -2e-5)));
    expect(await compared(paper, noisy)).toMatchObject({
      verdict: "optimal",
      same: true,
      theirs: { total: 2953 },
      findings: [],
    });
  });

  test("is a different plan that is as good", async () => {
    const problem = {
      supply: [5, 5],
      demand: [5, 5],
      costs: [
        [2, 3],
        [4, 5],
      ],
    };
    expect(
      await compared(problem, [
        [2, 3],
        [3, 2],
      ]),
    ).toMatchObject({ verdict: "optimal", same: false });
  });

  test("is worse by 48, with the paper's contour", async () => {
    const { gap, percent, improvement } = await compared(paper, leastCost);
    expect([gap, percent.toFixed(2), improvement.criterion, improvement.shift]).toEqual([48, "1.63", -12, 4]);
    expect(improvement.corners.map(({ sign, price }) => sign * price)).toEqual([22, -16, 18, -36]);
  });

  test("is worse for one unit in a thousand million", async () => {
    const problem = {
      supply: [5e8, 5e8],
      demand: [5e8, 5e8],
      costs: [
        [2, 3],
        [3, 3],
      ],
    };
    expect(
      await compared(problem, [
        [5e8 - 1, 1],
        [1, 5e8 - 1],
      ]),
    ).toMatchObject({ verdict: "worse", gap: 1 });
  });

  test("names each limit that is broken", async () => {
    expect((await compared(paper, [[0, 0, 36, 0, 0], ...best.slice(1)])).breaches).toMatchObject([
      { kind: "sends", place: 0, amount: 36, limit: 35 },
      { kind: "receives", place: 6, amount: 41, limit: 40 },
    ]);
  });

  test("is none before Solver has run", async () =>
    expect(await compared(paper)).toMatchObject({ verdict: "none", why: "empty" }));

  test("is about the range that the user gives, where no names can be seen", async () => {
    const hide = (sheet) =>
      Object.assign(sheet, { model: undefined, blocks: { A1: sheet.blocks.A1 } }) &&
      Object.assign(sheet.blocks, { K20: leastCost });
    expect(await compared(paper, undefined, hide, { plan: "K20:O23" })).toMatchObject({
      verdict: "worse",
      gap: 48,
      hasModel: false,
    });
  });
});

const tables = fc.tuple(fc.integer({ min: 3, max: 5 }), fc.integer({ min: 3, max: 5 })).chain(([m, n]) => {
  const list = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });
  const distinct = (length) =>
    fc.uniqueArray(fc.integer({ min: 60, max: 140 }), { minLength: length, maxLength: length });
  return fc.record({
    problem: fc.record({
      supply: distinct(m),
      demand: distinct(n),
      costs: list(list(fc.integer({ min: 2, max: 50 }), n), m),
    }),
    i: fc.nat(m - 1),
    j: fc.nat(n - 1),
  });
});

const put = (sheet, address, content) => Object.assign(sheet.blocks, { [address]: [[content]] }) && address;
const setObjective = (sheet, formula) => put(sheet, sheet.at.objective, formula);

/** Each makes its mistake at row i and column j, and returns a cell that the finding must point at. */
const MISTAKES = {
  "an empty objective": ["partMissing", ({ model }) => void (model.objective = undefined)],
  "a deleted objective": ["partMissing", ({ model }) => void (model.objective = "Data!#REF!")],
  "#REF! in the objective": [
    "formulaFails",
    (sheet, { m, n }) => setObjective(sheet, `=SUMPRODUCT(#REF!,${sheet.at.plan(0, 0, m, n)})`),
  ],
  "a constant objective": ["objectiveConstant", (sheet) => setObjective(sheet, 1234)],
  "an objective one column off": [
    "objectiveShifted",
    (sheet, { m, n }) => setObjective(sheet, `=SUMPRODUCT(${sheet.at.price(0, 1, m, n)},${sheet.at.plan(0, 0, m, n)})`),
  ],
  "an objective one row up": [
    "objectiveShifted",
    (sheet, { m, n }) =>
      setObjective(sheet, `=SUMPRODUCT(${sheet.at.price(-1, 0, m, n)},${sheet.at.plan(0, 0, m, n)})`),
  ],
  "an objective without a column": [
    "objectiveOmits",
    (sheet, { m, n, i }) =>
      setObjective(sheet, `=SUMPRODUCT(${sheet.at.price(0, 0, m, n - 1)},${sheet.at.plan(0, 0, m, n - 1)})`) &&
      sheet.at.plan(i, n - 1),
  ],
  "a row total that misses a column": [
    "totalMisses",
    (sheet, { n, i }) => put(sheet, sheet.at.plan(i, n), `=SUM(${sheet.at.plan(i, 1, 1, n - 1)})`),
  ],
  "a column total that misses a row": [
    "totalMisses",
    (sheet, { m, j }) => put(sheet, sheet.at.plan(m, j), `=SUM(${sheet.at.plan(0, j, m - 1, 1)})`),
  ],
  "no constraint on the supplies": [
    "noConstraint",
    ({ model, at }, { n, i }) => model.constraints.shift() && at.price(i, n),
  ],
  "no constraint on one demand": [
    "noConstraint",
    ({ model, at }, { m, n, j }) => {
      const [, relation] = model.constraints.pop();
      for (let other = 0; other < n; other++)
        if (other !== j) model.constraints.push([at.plan(m, other), relation, at.price(m, other)]);
      return at.price(m, j);
    },
  ],
  "a limit that is not the sheet's": [
    "limitDiffers",
    ({ model, at }, { m, n, i }) => {
      const [, relation] = model.constraints.shift();
      for (let row = 0; row < m; row++)
        model.constraints.push([at.plan(row, n), relation, row === i ? 150 : at.price(row, n)]);
      return at.plan(i, n);
    },
  ],
  "a sign that is not the sheet's": [
    "signDiffers",
    (sheet, { m, n, i, j, surplus }) =>
      surplus < 0
        ? put(sheet, sheet.at.plan(m + 1, j), ">=") && sheet.at.plan(m, j)
        : put(sheet, sheet.at.plan(i, n + 1), ">=") && sheet.at.plan(i, n),
  ],
  "equations on an unbalanced problem": [
    "unbalancedEquations",
    ({ model, at }, { n, i }) => model.constraints.forEach((constraint) => (constraint[1] = "=")) ?? at.plan(i, n),
  ],
  "relations that allow shipping nothing": [
    "shipsNothing",
    ({ model, at }, { m, j }) => model.constraints.forEach((constraint) => (constraint[1] = "<=")) ?? at.plan(m, j),
  ],
  "negative amounts allowed": [
    "negativeAllowed",
    ({ model, at }, { i, j }) => Object.assign(model, { neg: 2 }) && at.plan(i, j),
  ],
  "a blank price": ["freeRoutes", (sheet, { i, j }) => put(sheet, sheet.at.price(i, j), "")],
  "a dash for a price": ["freeRoutes", (sheet, { i, j }) => put(sheet, sheet.at.price(i, j), "-")],
  "a price stored as text": ["textPrices", (sheet, { i, j }) => put(sheet, sheet.at.price(i, j), "17")],
  "a big number in use": ["bigNumberUsed", (sheet, { used }) => put(sheet, sheet.at.price(used.from, used.to), 9999)],
  "changing cells without the last row": [
    "planMisses",
    ({ model, at }, { m, n, j }) => (model.plan = at.plan(0, 0, m - 1, n)) && at.plan(m - 1, j),
  ],
};

test.each(Object.entries(MISTAKES))("%s is found at its cells", async (_, [kind, make]) => {
  const check = async ({ problem, i, j }) => {
    const [solution, surplus] = [solve(problem), sum(problem.supply) - sum(problem.demand)];
    fc.pre(surplus !== 0);
    const place = { m: problem.supply.length, n: problem.demand.length, i, j, surplus, used: solution.shipments[i] };
    const { findings, pointed } = await compared(problem, planGrid(problem, solution), (sheet) => make(sheet, place));
    const found = findings.filter((finding) => finding.kind === kind && finding.severity === "mistake");
    expect([findings.map((finding) => finding.kind), found.length > 0]).toEqual([expect.arrayContaining([kind]), true]);
    if (pointed)
      expect(found.flatMap(({ cells }) => cells).some((area) => intersection(area, parseArea(pointed, "Data")))).toBe(
        true,
      );
  };
  await fc.assert(fc.asyncProperty(tables, check), { ...seeded(8), endOnFailure: true });
});

test("nothing is found on a correct model, with a closed route, leftovers or either goal", async () => {
  const check = async ({ problem, i, j }, sense, closed) => {
    const costs = problem.costs.map((row, from) =>
      row.map((price, to) => (closed && from === i && to === j ? null : price)),
    );
    const whole = { ...problem, costs, sense };
    const leftover = ({ model }) => (model.num = model.constraints.push(["Data!#REF!", "=", 7]) - 1);
    expect(await compared(whole, planGrid(whole, solve(whole)), leftover)).toMatchObject({
      verdict: "optimal",
      findings: [],
    });
  };
  await fc.assert(fc.asyncProperty(tables, fc.constantFrom("min", "max"), fc.boolean(), check), seeded(40));
});

test("a mistake says what it leads Solver to", async () => {
  const { findings } = await compared(paper, best, ({ model }) => model.constraints.shift());
  // With no limit on supply, each destination takes its cheapest source.
  expect(findings[0].consequence).toEqual({ solver: 31 * 16 + 37 * 18 + 40 * 20 + 21 * 24 + 15 * 18, optimum: 2953 });
});

test("GRG, needless integers and more than 200 cells are only advice", async () => {
  const problem = {
    supply: Array(15).fill(14),
    demand: Array(14).fill(15),
    costs: Array.from({ length: 15 }, (_, i) => Array.from({ length: 14 }, (__, j) => 2 + ((i * j) % 11))),
  };
  const { findings } = await compared(
    problem,
    undefined,
    ({ model }) => Object.assign(model, { eng: 1 }) && model.constraints.push([model.plan, "int", "integer"]),
  );
  expect(findings.map(({ kind, severity }) => `${severity} ${kind}`)).toEqual([
    "advice engine",
    "advice tooManyCells",
    "advice needlessIntegers",
  ]);
  expect(addressOf(findings[2].cells[0], "Data")).toBe("B21:O35");
});

test("a cost that is maximised is only a hunch, and so advice", async () => {
  const { findings } = await compared(paper, best, ({ model }) => Object.assign(model, { sense: "max" }));
  expect(findings.map(({ kind, severity }) => `${severity} ${kind}`)).toEqual(["advice wrongSense"]);
});

test("a hub's fixed total, and a limit a few cells away, are no mistakes", async () => {
  const blocks = {
    A1: [
      ["From", "To", "Cost", "Flow"],
      ["Mill", "Hub", 2, 10],
      ["Hub", "Shop", 3, 10],
      ["Mill", "Shop", 9, 5],
      [],
      ["Mill", "=D2+D4", null, null, 15],
      ["Hub in", "=D2", null, null, 10],
      ["Hub out", "=D3"],
      ["Shop", "=D3+D4", null, null, 15],
      ["Cost", "=SUMPRODUCT(C2:C4,D2:D4)"],
    ],
  };
  const constraints = [
    ["B6", "<=", "E6"],
    ["B7", "=", "E7"],
    ["B7", "=", "B8"],
    ["B9", "=", "E9"],
  ];
  const comparison = await compare(workbookOf(blocks, { plan: "D2:D4", objective: "B10", constraints }), {
    sheet: "Data",
  });
  expect(comparison).toMatchObject({ verdict: "optimal", ours: { total: 95 }, findings: [] });
});

test("a plan that a mistake led to gets its cause, the corrected formula and the sheet's own total explained", async () => {
  const problem = {
    supply: [5, 5],
    demand: [5, 5],
    costs: [
      [2, 3],
      [3, 9],
    ],
  };
  const comparison = await compared(
    problem,
    [
      [5, 0],
      [0, 5],
    ],
    (sheet) => setObjective(sheet, "=SUMPRODUCT(B2:B3,B8:B9)"),
  );
  expect(describeComparison(comparison, en, "Data")).toMatchObject({
    verdict: "Your plan costs 55, which is 25 (83.3%) more than the optimum, 30.",
    details: [
      expect.stringMatching(/^The cause is .* leaves out C8:C9.* Change B14 to =SUMPRODUCT\(B2:C3,B8:C9\)\.$/),
      expect.stringMatching(/^Your sheet shows 10 in B14 .* comes to 55\.$/),
    ],
  });
});
