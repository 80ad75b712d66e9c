import { checkPlan, contourOf, trace } from "../../src";
import { knownProblems, paper } from "../support/problems";

const named = ({ from, to }) => `${from + 1}${to + 1}`;
const cell = (name) => ({ from: Math.floor(name / 10) - 1, to: (name % 10) - 1 });
const rests = (figures) => figures.map((figure) => figure?.rest ?? 0);
const gridOf = ({ basis, criteria }) =>
  criteria.map((row, i) => row.map((_, j) => basis.find(({ from, to }) => from === i && to === j)?.amount ?? 0));
const best = [
  [0, 0, 35, 0, 0],
  [4, 4, 5, 21, 0],
  [27, 0, 0, 0, 15],
  [0, 33, 0, 0, 0],
];
const steps = trace(paper);

test("the north-west corner starts at 4381", () => {
  const { startTotal, tableaus } = trace(paper, { start: "north-west" });
  expect(startTotal).toBe(4381);
  expect(gridOf(tableaus[0])).toEqual([
    [31, 4, 0, 0, 0],
    [0, 33, 1, 0, 0],
    [0, 0, 39, 3, 0],
    [0, 0, 0, 18, 15],
  ]);
});

test("least cost fills the paper's cells in the paper's order, for 3001", () => {
  expect(steps.fills.map((fill) => `${named(fill)}=${fill.amount}`).join(" ")).toBe(
    "31=31 42=33 35=11 13=35 24=21 23=5 22=4 25=4",
  );
  expect(steps.fills[1].tie).toEqual({ rivals: [cell(35)], by: "amount" });
  expect(steps.startTotal).toBe(3001);
  expect(steps.tableaus[0].criteria.map(rests)).toEqual([
    [7, 11, 0, 4, -5],
    [-12, 0, 0, 0, 0],
    [0, 23, 18, 24, 0],
    [17, 0, 2, 15, 5],
  ]);
});

test("one step round (2,1) (2,5) (3,5) (3,1) lowers the cost by 12 a unit", () => {
  const [{ dear, entering, leaving, contour, byUnit }, ...more] = steps.pivots;
  expect([dear, entering, leaving].map(named)).toEqual(["25", "21", "25"]);
  expect(contour.corners.map(named)).toEqual(["21", "25", "35", "31"]);
  expect(contour.corners.map(({ sign, price }) => sign * price.rest)).toEqual([22, -36, 18, -16]);
  expect([contour.criterion.rest, contour.shift, more]).toEqual([-12, 4, []]);
  expect(rests(byUnit)).toEqual([2989, 2977, 2965, 2953]);
});

test("the optimum has the paper's plan and potentials, and the corrected criteria", () => {
  const last = steps.tableaus[1];
  expect([steps.total, gridOf(last)]).toEqual([2953, best]);
  expect(last.criteria.map(rests)).toEqual([
    [19, 11, 0, 4, 7],
    [0, 0, 0, 0, 12],
    [0, 11, 6, 12, 0],
    [29, 0, 2, 15, 17],
  ]);
  expect([rests(last.u), rests(last.v)]).toEqual([
    [-1, 0, -6, -7],
    [22, 25, 25, 24, 24],
  ]);
});

test.each([
  [11, "11 13 23 21"],
  [15, "15 13 23 21 31 35"],
  [45, "45 42 22 21 31 35"],
  [12, "12 13 23 22"],
])("at the optimum the contour of %d is %s", (name, corners) =>
  expect(contourOf(steps.table, steps.tableaus[1].basis, cell(name)).corners.map(named).join(" ")).toBe(corners),
);

test("one unit sent by (4,3) gives 2955", () => {
  const { pivots } = trace(paper, { plan: best, choices: [{ entering: cell(43) }] });
  expect([pivots[0].contour.effect, pivots[0].byUnit[0].rest]).toEqual(["worse", 2955]);
});

test("Vogel's start is optimal at once", () => {
  const { startTotal, pivots, fills } = trace(paper, { start: "vogel" });
  expect([startTotal, pivots]).toEqual([2953, []]);
  expect([rests(fills[0].penalties.rows), rests(fills[0].penalties.columns)]).toEqual([
    [3, 2, 2, 2],
    [6, 7, 4, 3, 12],
  ]);
});

test("from the north-west corner the paper's rule takes 9 steps, the last by the full scan, and most-negative 7", () => {
  const reasons = trace(paper, { start: "north-west" }).pivots.map(({ reason }) => reason);
  expect(reasons).toEqual([...Array(8).fill("dearest-first"), "full-scan"]);
  expect(trace(paper, { start: "north-west", rule: "most-negative" }).pivots).toHaveLength(7);
});

test("where the paper's rule stops short at 260, the full scan reaches 250", () => {
  const { startTotal, pivots } = trace({
    supply: [20, 10, 30],
    demand: [15, 20, 25],
    costs: [
      [2, 9, 7],
      [1, 8, 4],
      [5, 6, 3],
    ],
  });
  expect(startTotal).toBe(260);
  expect(pivots).toMatchObject([
    { reason: "full-scan", entering: cell(23), contour: { criterion: { rest: -1 } }, total: 250 },
  ]);
});

test("the paper's misprinted 32 breaks row 4 and column 2", () => {
  expect(checkPlan(paper, [...best.slice(0, 3), [0, 32, 0, 0, 0]]).breaches).toEqual([
    { kind: "supply", index: 3, amount: 32, limit: 33 },
    { kind: "demand", index: 1, amount: 36, limit: 37 },
  ]);
});

describe.each(knownProblems.filter(({ problem }) => !problem.capacities))("$name", (known) => {
  const { problem, optimum, northWestCost, starts = {}, criterion, tolerance = 1e-9 } = known;
  const expectNear = (actual, expected) =>
    expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * expected);

  test("has its published start costs and optimum", () => {
    const published = { "north-west": northWestCost, "least-cost": starts.leastCost, vogel: starts.vogel };
    for (const [start, cost] of Object.entries(published)) {
      const { status, startTotal, total, tableaus } = trace(problem, { start });
      expect(status).toBe(optimum === null ? "infeasible" : "optimal");
      if (optimum !== null) expectNear(total, optimum);
      if (cost !== undefined) expectNear(startTotal, cost);
      if (criterion) expect(tableaus.at(-1).criteria.map(rests)).toEqual(criterion);
    }
  });
});
