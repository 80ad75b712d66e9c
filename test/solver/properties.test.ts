import fc from "fast-check";
import { criterionGrid, planGrid, solve } from "../../src";
import { highsOptimum } from "../support/highs";
import { problems, seeded, sum, transpose } from "../support/problems";

const eachEntry = (rows, change) => rows?.map((row) => row.map((entry) => (entry === null ? null : change(entry))));
const scaleAmounts = (problem, change) => ({
  ...problem,
  supply: problem.supply.map(change),
  demand: problem.demand.map(change),
  capacities: eachEntry(problem.capacities, change),
  minimums: eachEntry(problem.minimums, change),
});
const always = (arbitrary, runs, check) => fc.assert(fc.property(arbitrary, check), seeded(runs));

function expectSameAsHighs(problem) {
  const [solution, optimum] = [solve(problem), highsOptimum(problem)];
  expect(solution.status).toBe(optimum === null ? "infeasible" : "optimal");
  if (optimum !== null) expect(solution.total).toBeCloseTo(optimum, 5);
}

test("the optimum is that of HiGHS", () => always(problems(), 400, expectSameAsHighs));

test("so it is on tables too wide for the first list of candidates", () =>
  always(problems({ size: 30, price: fc.integer({ min: 0, max: 300 }) }), 40, expectSameAsHighs));

test("so it is when prices use every digit of a double", () =>
  always(problems({ size: 12, price: fc.integer({ min: 0, max: 50 }).map(Math.sqrt) }), 100, expectSameAsHighs));

test("whole amounts give a whole plan within every limit", () =>
  always(problems(), 500, (problem) => {
    const solution = solve(problem);
    fc.pre(solution.status === "optimal");
    const plan = planGrid(problem, solution);
    const rest = (remainders, index) => remainders.find((one) => one.index === index)?.amount ?? 0;
    expect(plan.flat().every(Number.isInteger)).toBe(true);
    expect(plan.map((row, i) => sum(row) + rest(solution.kept, i))).toEqual(problem.supply);
    expect(transpose(plan).map((column, j) => sum(column) + rest(solution.short, j))).toEqual(problem.demand);
  }));

test("transposing keeps the optimum", () =>
  always(problems(), 500, (problem) => {
    const { supply, demand, costs, capacities, minimums, sense } = problem;
    const turned = {
      supply: demand,
      demand: supply,
      costs: transpose(costs),
      capacities: transpose(capacities),
      minimums: transpose(minimums),
      sense,
    };
    expect(solve(turned).total).toBe(solve(problem).total);
  }));

test("permuting the sources keeps the optimum", () =>
  always(fc.tuple(problems(), fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 })), 500, ([problem, order]) => {
    const permute = (rows) => rows && order.filter((i) => i < rows.length).map((i) => rows[i]);
    const { supply, costs, capacities, minimums } = problem;
    const permuted = {
      ...problem,
      supply: permute(supply),
      costs: permute(costs),
      capacities: permute(capacities),
      minimums: permute(minimums),
    };
    expect(solve(permuted).total).toBe(solve(problem).total);
  }));

test("rescaling by powers of ten rescales the optimum exactly", () =>
  always(
    fc.tuple(problems(), fc.integer({ min: -40, max: 40 }), fc.integer({ min: -30, max: 30 })),
    800,
    ([problem, a, b]) => {
      const shift = (power) => (value) => Number(`${value}e${power}`);
      const { total } = solve(problem);
      const scaled = { ...scaleAmounts(problem, shift(b)), costs: eachEntry(problem.costs, shift(a)) };
      expect(solve(scaled).total).toBe(total && shift(a + b)(total));
    },
  ));

test("amounts in sevenths, which no decimal holds, give a seventh of the optimum", () =>
  always(problems({ limits: false }), 800, (problem) => {
    const [whole, sevenths] = [solve(problem), solve(scaleAmounts(problem, (amount) => amount / 7))];
    expect(sevenths.status).toBe(whole.status);
    if (whole.status === "optimal") expect(sevenths.total).toBeCloseTo(whole.total / 7, 9);
  }));

test("a price of 1e32 is avoided just as a closed route is", () =>
  always(
    problems({ size: 12, price: fc.integer({ min: 1, max: 99 }).map((price) => price / 1000) }),
    500,
    (problem) => {
      const closed = solve({ ...problem, sense: "min" });
      fc.pre(closed.status === "optimal");
      const costs = problem.costs.map((row) => row.map((price) => price ?? 1e32));
      expect(solve({ ...problem, costs, sense: "min" }).total).toBe(closed.total);
    },
  ));

test("a balanced table has at least m + n − 1 criteria of 0, and none of the wrong sign", () =>
  always(problems({ closed: false, limits: false }), 500, (problem) => {
    fc.pre(sum(problem.supply) === sum(problem.demand));
    const criteria = criterionGrid(problem, solve(problem)).flat();
    expect(criteria.filter((s) => s === 0).length).toBeGreaterThanOrEqual(
      problem.supply.length + problem.demand.length - 1,
    );
    expect(criteria.filter((s) => (problem.sense === "min" ? s < 0 : s > 0))).toEqual([]);
  }));

test("a bottleneck's destinations are reached by its sources alone, and need more than those hold", () =>
  always(problems({ limits: false }), 60, (problem) => {
    const { bottleneck } = solve(problem);
    fc.pre(bottleneck?.kind === "demand");
    const { sources, destinations, need, available } = bottleneck;
    const reaching = problem.costs.flatMap((row, i) => (destinations.some((j) => row[j] !== null) ? [i] : []));
    expect(sources).toEqual(reaching);
    expect([need, available]).toEqual([
      sum(destinations.map((j) => problem.demand[j])),
      sum(sources.map((i) => problem.supply[i])),
    ]);
    expect(need).toBeGreaterThan(available);
  }));
