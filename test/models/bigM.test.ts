import { compare } from "../../src/analysis";
import { meetsModel } from "../../src/problem";
import { optimize } from "../../src/solver";
import { bigModel, KINDS, onlyIf, sheetWithBigM, when } from "../support/bigM";
import { enumerated } from "../support/enumeration";
import { workbookOf } from "../support/models";
import { answerOf } from "../support/snapshots";

const sheetOf = (model, plan) => sheetWithBigM({ style: "limit", binary: true, sense: "min", ...model }, plan);
const priced = (costs, whole = false) => costs.map((cost) => ({ cost, whole }));
const times = (count, make) => Array.from({ length: count }, (_, k) => make(k));
const only = (k, values) => [...times(k, () => 0), ...values];

/** Ten of the first and its charge cost 106, and seventeen of the second 394. */
const charges = {
  amounts: priced([5, 17], true),
  switches: priced([56, 105]),
  rows: [{ x: [7, 4], relation: ">=", limit: 66 }, onlyIf(0), onlyIf(1)],
};

test.each([1e6, 1e7, 1.6e7, 1e8, 1e10, 1e15, 1e30, 9.99e307])(
  "a fixed charge with an M of %d gets its optimum",
  async (m) => {
    expect(await answerOf(sheetOf({ ...charges, m }))).toMatchObject({ status: "optimal", total: 106 });
  },
);

test.each(["matrix", "limit", "left"])("an M of 1E+30 swallows no constant in the style %s", async (style) => {
  const rows = [
    when(1, [0], { x: [1], relation: "<=", limit: 5.5 }),
    when(0, [0], { x: [2], relation: "<=", limit: 7 }),
  ];
  const model = { m: 1e30, sense: "max", amounts: priced([2]), switches: priced([-1]), rows, style };
  expect(await answerOf(sheetOf(model))).toMatchObject({ status: "optimal", total: 10 });
});

test("random models from 1e5 to 1e12 get the optimum that enumeration gives, all proven", async () => {
  const seen = new Set();
  for (let seed = 0, count = 0; count < 150; seed++) {
    const model = bigModel(seed);
    const exact = enumerated(model);
    // An objective of nothing but zeros is a question.
    if (exact === "unknown" || [...model.amounts, ...model.switches].every((one) => !one.cost && !one.penalty))
      continue;
    count++;
    const { status, total } = await answerOf(sheetWithBigM(model));
    const isExact = Math.abs(total - exact) <= 1e-6 + 1e-12 * Math.abs(exact);
    const expected = typeof exact === "number" ? { status: "optimal", total: exact } : { status: exact };
    expect({ seed, status, total: isExact ? exact : total }).toEqual({ seed, ...expected });
    seen.add(model.kind).add(status);
  }
  expect([...seen].sort()).toEqual([...Object.keys(KINDS), "optimal", "infeasible", "unbounded"].sort());
}, 300_000);

test("many amounts that either one row limits or another are proven together", async () => {
  const rows = times(15, (k) => [
    when(0, [k], { x: only(k, [2]), relation: "<=", limit: 10 }),
    when(1, [k], { x: only(k, [1]), relation: "<=", limit: k }),
  ]).flat();
  const model = {
    m: 1e9,
    sense: "max",
    amounts: priced(times(15, () => 1)),
    switches: priced(times(15, () => 0)),
    rows,
  };
  expect(await answerOf(sheetOf(model))).toMatchObject({ status: "optimal", total: 120 });
});

test("whole amounts as large as M are found", async () => {
  const rows = [{ x: [2, -3], relation: "=", limit: 1 }, onlyIf(0)];
  const model = { m: 1e12, sense: "max", amounts: priced([1, 1], true), switches: priced([-7]), rows };
  expect(await answerOf(sheetOf(model))).toMatchObject({ status: "optimal", amounts: [1e12 - 2, 666_666_666_665, 1] });
});

test("a penalty of 1e19 leaves a good plan, but no proof", async () => {
  const model = bigModel(170, [19]);
  expect(model.kind).toBe("penalties");
  const total = expect.closeTo(enumerated(model), 6);
  expect(await answerOf(sheetWithBigM(model))).toMatchObject({ status: "feasible", total, bound: -Infinity });
});

test("a plan that cannot be proven is only feasible, and says that the numbers are why", async () => {
  const model = { m: 1e30, sense: "max", amounts: priced([1]), switches: priced([-7]), rows: [onlyIf(0)] };
  expect((await answerOf(sheetOf(model))).result).toMatchObject({ status: "feasible", why: "scale", bound: Infinity });
});

test.each([
  ["a coefficient", { x: [1, -1e30], relation: "<=", limit: 0 }],
  ["a lower limit", { x: [1, 2], relation: ">=", limit: 1e30 }],
])("%s of 1E+30 that cannot be made smaller is refused in a sentence", async (_, row) => {
  const answer = await answerOf(sheetOf({ m: 1, amounts: priced([1, 2]), switches: [], rows: [row] }));
  expect(answer.why).toMatch(/differ too much in size/);
});

test("the plans that are posted on the way get better, and their bounds hold", async () => {
  let count = 0;
  for (let seed = 0; seed < 30; seed++) {
    const model = bigModel(seed, [9]);
    const exact = enumerated(model);
    if (typeof exact !== "number") continue;
    const posted = [];
    await answerOf(sheetWithBigM(model), {}, { onPlan: (plan) => posted.push(plan) });
    const sign = model.sense === "max" ? -1 : 1;
    posted.forEach(({ total, bound }, k) => {
      expect(sign * (bound - exact)).toBeLessThan(1e-3);
      expect(sign * total).toBeLessThanOrEqual(sign * posted[Math.max(0, k - 1)].total);
    });
    count += posted.length;
  }
  expect(count).toBeGreaterThan(20);
});

test("an M on a cell that only copies a switch is no different", async () => {
  const variable = (cost, most, whole) => ({ cost, least: 0, most, whole });
  const rows = [
    { variables: [0, 1], coefficients: [1, -1e12], least: -Infinity, most: 0 },
    { variables: [0, 1], coefficients: [1, -28], least: 0, most: Infinity },
    { variables: [1, 2], coefficients: [1, -1], least: 0, most: 0 },
  ];
  const variables = [variable(8, 38, true), variable(-53, 1, false), variable(0, 1, true)];
  expect(await optimize({ sense: "max", variables, rows })).toMatchObject({ status: "optimal", total: 251 });
});

test.each([
  [300_310, [2, 3, 4, 5, 6]],
  [401_051, undefined],
])("a total that can improve without end is not optimal, though HiGHS says so (%d)", async (seed, powers) => {
  const model = bigModel(seed, powers);
  expect([enumerated(model), (await answerOf(sheetWithBigM(model))).status]).toEqual(["unbounded", "unbounded"]);
});

test("a limit that only billions could meet does not hold the search up", async () => {
  expect((await answerOf(sheetWithBigM(bigModel(502_809)))).status).toBe("optimal");
});

test("three thirds make a whole beside a big M", async () => {
  const whole = (cost, least, most) => ({ cost, least, most, whole: true });
  const rows = [
    { variables: [0, 1], coefficients: [1 / 3, 1], least: 1, most: 1 },
    { variables: [0, 2], coefficients: [1, -1e9], least: -Infinity, most: 0 },
  ];
  const variables = [whole(1, 3, 3), whole(1, 0, Infinity), whole(10, 0, 1)];
  expect(await optimize({ sense: "min", variables, rows })).toMatchObject({ status: "optimal", total: 13 });
});

describe("a big M widens no tolerance", () => {
  const limited = {
    sense: "max",
    amounts: priced([1]),
    switches: priced([0]),
    rows: [when(1, [0], { x: [1], relation: "<=", limit: 5 }), { y: [1], relation: ">=", limit: 1 }],
  };

  describe.each(["matrix", "limit", "left"])("in formulas of the style %s", (style) => {
    test.each([1e7, 1e12])("with an M of %d", async (m) => {
      const verdictOn = async (x) =>
        (await compare(sheetOf({ ...limited, m, style }, [x, 1]), { sheet: "Data" })).verdict;
      expect([await verdictOn(5), await verdictOn(5.01), await verdictOn(4.99)]).toEqual([
        "optimal",
        "infeasible",
        "worse",
      ]);
    });
  });

  test.each([
    ["a crumb of a coefficient", "=0.1*B2+0.2*C2+(0.3-0.1-0.2)*D2", "=0.3", [1, 1, -1e-12]],
    ["a large constant", "=98765432.1+1234.56*B2+0.07*C2", 98766666.73, [1, 1, 0]],
  ])("nor does %s make rounding a breach", async (_, formula, limit, plan) => {
    const blocks = {
      A2: [
        ["Amount", ...plan],
        ["Total", "=B2+C2-D2"],
        ["Rule", formula, limit],
      ],
    };
    const constraints = [
      ["B4", "=", "C4"],
      ["B2:C2", "bin", "binary"],
    ];
    const workbook = workbookOf(blocks, { plan: "B2:D2", objective: "B3", sense: "max", constraints });
    expect((await compare(workbook, { sheet: "Data" })).verdict).toBe("optimal");
    expect(await answerOf(workbook)).toMatchObject({ status: "optimal", total: 2 });
  });

  test("where the row holds nothing but an M", async () => {
    const rows = [when(1, [0], { relation: "<=", limit: -0.17 }), onlyIf(0), { x: [1], relation: "<=", limit: 9 }];
    const model = { m: 1e10, sense: "max", amounts: priced([1]), switches: priced([0]), rows, style: "matrix" };
    expect(await answerOf(sheetOf(model))).toMatchObject({ status: "optimal", total: 0 });
  });

  test("where its switch need not be whole", () => {
    const variables = times(3, () => ({ cost: 0, least: 0, most: Infinity, whole: false }));
    const rows = [
      { variables: [0, 1], coefficients: [1, -1e9], least: -Infinity, most: 0 },
      { variables: [1], coefficients: [1], least: -Infinity, most: 0 },
    ];
    const meets = (amounts) => meetsModel({ sense: "min", variables, rows }, [...amounts, 1]);
    expect([meets([0, 1e-13]), meets([100, 0]), meets([100, 1e-7])]).toEqual([true, false, false]);
  });
});
