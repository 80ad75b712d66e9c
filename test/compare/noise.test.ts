// Solver leaves amounts a hair from their limits. Compare and the steps must make the same of them.
import fc from "fast-check";
import { checkPlan, planGrid, solve, trace } from "../../src";
import { compare } from "../../src/analysis";
import { RULES } from "../../src/method";
import { textbookModel, workbookOf } from "../support/models";
import { problems, seeded } from "../support/problems";

function compared(problem, plan) {
  const { blocks, model } = textbookModel(problem, plan);
  return compare(workbookOf(blocks, model), { sheet: "Data" });
}

const small = {
  supply: [20, 30],
  demand: [25, 25],
  costs: [
    [4, 6],
    [5, 3],
  ],
};
const startingWith = (amount) => [
  [amount, 0],
  [5, 25],
];

test("19.99998 for 20 is the optimum to both", async () => {
  expect(await compared(small, startingWith(19.99998))).toMatchObject({
    verdict: "optimal",
    same: true,
    theirs: { total: 180 },
  });
  expect(checkPlan(small, startingWith(19.99998))).toMatchObject({
    status: "feasible",
    shape: "basic",
    total: 180,
    gap: 0,
  });
});

test("19.9 for 20 breaks the same two limits for both", async () => {
  const breaches = [
    { amount: 19.9, limit: 20 },
    { amount: 24.9, limit: 25 },
  ];
  expect(await compared(small, startingWith(19.9))).toMatchObject({ verdict: "infeasible", breaches });
  expect(checkPlan(small, startingWith(19.9))).toMatchObject({ status: "breaks-limits", breaches });
});

test("both agree on whether a noisy or broken plan is within the limits, and on its total", async () => {
  const tables = problems({ size: 4, limits: false, price: fc.integer({ min: 2, max: 40 }) }).filter(
    ({ supply, demand }) => supply.length > 1 && demand.length > 1,
  );
  const slip = fc.tuple(
    fc.nat(3),
    fc.nat(3),
    fc.constantFrom(1e-9, 2e-6, 2e-5, 1e-4, 1e-3, 0.3, 2),
    fc.constantFrom(1, -1),
  );
  const seen = new Set();
  const check = async (problem, slips) => {
    const solution = solve(problem);
    fc.pre(solution.total > 0);
    const plan = planGrid(problem, solution);
    for (const [i, j, size, sign] of slips) plan[i % plan.length][j % plan[0].length] += sign * size;
    fc.pre(plan.flat().some((amount) => amount !== 0));
    const [{ verdict, theirs, gap = 0, breaches }, checked] = [await compared(problem, plan), checkPlan(problem, plan)];
    seen.add(checked.status);
    if (checked.status === "feasible")
      expect([verdict, theirs.total, gap]).toEqual([checked.gap > 0 ? "worse" : "optimal", checked.total, checked.gap]);
    else expect([verdict, breaches?.length]).toEqual(["infeasible", checked.breaches.length]);
  };
  await fc.assert(fc.asyncProperty(tables, fc.array(slip, { minLength: 1, maxLength: 3 }), check), seeded(60));
  expect(seen.size).toBe(2);
});

test.each([
  ["equal totals", [20, 30]],
  ["stock to spare", [20, 40]],
])("with %s, the steps from amounts such as 6.66666 end exactly at the optimum", (_, supply) => {
  const problem = { ...small, supply };
  const plan = [
    [6.66666, 13.33333],
    [18.33333, 11.66666],
  ];
  expect(checkPlan(problem, plan).status).toBe("feasible");
  for (const rule of RULES)
    expect(trace(problem, { plan, rule })).toMatchObject({ status: "optimal", total: solve(problem).total });
});

test("so they do from any mix of the best and the worst plan, cut to five decimals", () => {
  const check = (problem) => {
    const [best, worst] = [solve(problem), solve({ ...problem, sense: problem.sense === "min" ? "max" : "min" })];
    fc.pre(best.status === "optimal");
    const other = planGrid(problem, worst);
    const plan = planGrid(problem, best).map((row, i) =>
      row.map((amount, j) => Math.floor(((amount + 2 * other[i][j]) / 3) * 1e5) / 1e5),
    );
    fc.pre(checkPlan(problem, plan).status === "feasible");
    expect(trace(problem, { plan }).total).toBe(best.total);
  };
  fc.assert(fc.property(problems({ size: 4, limits: false }), check), seeded(200));
});
