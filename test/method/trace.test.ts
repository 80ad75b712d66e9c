import fc from "fast-check";
import { checkPlan, planGrid, solve, trace } from "../../src";
import { flowOfTable } from "../../src/library/flows";
import { LOOP_METHODS, optimumTableau, RULES, STARTS } from "../../src/method";
import { solveFlow } from "../../src/solver";
import { knownProblems, paper, problems, seeded } from "../support/problems";

const tables = problems({ limits: false, price: fc.integer({ min: -20, max: 60 }).map((tenths) => tenths / 10) });
const ways = fc.record({
  method: fc.constantFrom(...LOOP_METHODS),
  start: fc.constantFrom(...STARTS),
  rule: fc.constantFrom(...RULES),
});
const route = ([from, to]) => ({ from, to });

test("every start with every rule reaches the total of solve, with m + n − 1 basic cells all the way", () => {
  const check = (problem) => {
    const { status, total } = solve(problem);
    for (const start of STARTS) {
      for (const rule of RULES) {
        const steps = trace(problem, { start, rule });
        expect(steps).toMatchObject(status === "optimal" ? { status, total } : { status });
        const needed = steps.table.supply.length + steps.table.demand.length - 1;
        expect(steps.tableaus.filter(({ basis }) => basis.length !== needed)).toEqual([]);
      }
    }
  };
  fc.assert(fc.property(tables, check), seeded(200));
});

test("every method reaches the total of solve, on degenerate and unbalanced tables too", () => {
  const met = new Set<string>();
  const check = (problem, start) => {
    const { status, total } = solve(problem);
    for (const method of LOOP_METHODS) {
      const steps = trace(problem, { method, start });
      expect(steps).toMatchObject(status === "optimal" ? { method, status, total } : { method, status });
      met
        .add(steps.table.dummy ?? "balanced")
        .add(status)
        .add(problem.sense);
      if (steps.pivots.some(({ contour }) => contour.shift === 0)) met.add("degenerate");
    }
  };
  fc.assert(fc.property(tables, fc.constantFrom(...STARTS), check), seeded(200));
  expect([...met].sort().join()).toBe("balanced,degenerate,destination,infeasible,max,min,optimal,source");
});

test("MODI starts from u1 = 0, and each equation gives a new potential from a known one", () => {
  const check = (problem) => {
    for (const { u, v, equations } of trace(problem, { method: "modi" }).tableaus) {
      const known = new Set(["u0"]);
      for (const { from, to, gives } of equations) {
        expect([known.has(`u${from}`), known.has(`v${to}`)]).toEqual([gives === "v", gives === "u"]);
        known.add(`u${from}`).add(`v${to}`);
      }
      expect([Math.abs(u[0].m), Math.abs(u[0].rest), known.size]).toEqual([0, 0, u.length + v.length]);
    }
  };
  fc.assert(fc.property(tables, check), seeded(60));
});

test("contour sums equal C − U − V at every step, M included", () => {
  const check = (problem, way) => {
    const { table, tableaus } = trace(problem, way);
    const errors = tableaus.flatMap(({ criteria, u, v }) =>
      table.prices.flatMap((row, i) =>
        row.flatMap((price, j) =>
          ["m", "rest"].map((part) => price[part] - u[i][part] - v[j][part] - (criteria[i][j]?.[part] ?? 0)),
        ),
      ),
    );
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-9);
  };
  fc.assert(fc.property(tables, ways, check), seeded(300));
});

test("the optimum of solve is shown with no helpful cell, wherever no route is closed", () => {
  const check = (problem) => {
    const network = flowOfTable(problem);
    const optimum = solveFlow(network);
    const { cost, criteria } = optimumTableau(network, optimum).tableau;
    expect(cost).toEqual({ m: 0, rest: optimum.total });
    expect(criteria.flat().filter((s) => s && (problem.sense === "min" ? s.rest < 0 : s.rest > 0))).toEqual([]);
  };
  fc.assert(fc.property(problems({ limits: false, closed: false }), check), seeded(300));
});

test("the steps go on to the optimum from the mean of the best and the worst plan", () => {
  const check = (problem) => {
    const [best, worst] = [solve(problem), solve({ ...problem, sense: problem.sense === "min" ? "max" : "min" })];
    fc.pre(best.status === "optimal");
    const other = planGrid(problem, worst);
    const plan = planGrid(problem, best).map((row, i) => row.map((amount, j) => (amount + other[i][j]) / 2));
    const [checked, steps] = [checkPlan(problem, plan), trace(problem, { plan })];
    expect(checked.gap).toBeCloseTo(Math.abs(worst.total - best.total) / 2, 9);
    expect([steps.total, steps.unwindings.length > 0]).toEqual([best.total, checked.shape === "loop"]);
  };
  fc.assert(fc.property(tables, check), seeded(200));
});

test("a plan is told to be basic, degenerate or to contain a loop", () => {
  const problem = {
    supply: [4, 4],
    demand: [4, 4],
    costs: [
      [1, 2],
      [3, 1],
    ],
  };
  expect(
    checkPlan(problem, [
      [0, 4],
      [4, 0],
    ]),
  ).toMatchObject({ shape: "degenerate", used: 2, needed: 3, total: 20, gap: 12 });
  expect(
    checkPlan(problem, [
      [3, 1],
      [1, 3],
    ]),
  ).toMatchObject({
    shape: "loop",
    loop: [
      [1, 1],
      [1, 0],
      [0, 0],
      [0, 1],
    ].map(route),
  });
  expect(
    checkPlan({ ...problem, demand: [5, 3] }, [
      [4, 0],
      [1, 3],
    ]),
  ).toMatchObject({ shape: "basic", gap: 0 });
});

test("choices that return to an earlier basis are pointed out, and the rule still finishes", () => {
  const { problem, cyclingPivots } = knownProblems.find((known) => known.cyclingPivots);
  const choices = cyclingPivots.map(([entering, leaving]) => ({ entering: route(entering), leaving: route(leaving) }));
  for (const rule of RULES) {
    const { pivots, total } = trace(problem, { start: "north-west", rule, choices });
    expect(pivots.slice(0, 16).map(({ returnsTo }) => returnsTo)).toEqual([...Array(15).fill(undefined), 4]);
    expect(total).toBe(4);
  }
});

test("a closed route is M, and unequal totals get a dummy", () => {
  const { table, tableaus, startTotal, total } = trace(
    {
      supply: [5, 5],
      demand: [5, 3],
      costs: [
        [null, 1],
        [2, 4],
      ],
    },
    { start: "north-west" },
  );
  expect([table.dummy, table.demand]).toEqual(["destination", [5, 3, 2]]);
  expect([tableaus[0].cost, startTotal, total]).toEqual([{ m: 5, rest: 12 }, Infinity, 13]);
});

test("capacities and tables past 30 × 30 are not covered", () => {
  expect(trace({ ...paper, capacities: paper.costs })).toEqual({ status: "not-covered", reason: "route-limits" });
  expect(trace({ supply: [31], demand: Array(31).fill(1), costs: [Array(31).fill(1)] }).reason).toBe("too-large");
});

test("the rule takes the steps that the user leaves out", () => {
  const { pivots } = trace(paper, { choices: [undefined, { entering: { from: 3, to: 2 } }] });
  expect(pivots.slice(0, 2).map(({ reason }) => reason)).toEqual(["dearest-first", "chosen"]);
});
