import { FAMILIES } from "../../bench/families";
import { randomFrom } from "../../bench/random";
import { VARIANTS } from "../../bench/variants";
import { solve } from "../../src";
import { highsOptimum } from "../support/highs";
import { transpose } from "../support/problems";

// These are large enough for the short lists and for the coarse table that guides them.
const SHAPES = { ...VARIANTS, plain: (problem) => problem, maximised: (problem) => ({ ...problem, sense: "max" }) };

function asRows({ costs, capacities, ...problem }) {
  const n = problem.demand.length;
  const rows = (flat) =>
    flat &&
    problem.supply.map((_, i) =>
      Array.from(flat.subarray(i * n, (i + 1) * n), (entry) => (entry === Infinity ? null : entry)),
    );
  return { ...problem, costs: rows(costs), capacities: rows(capacities) };
}

describe.each(Object.keys(FAMILIES))("%s", (family) => {
  test.each(Object.keys(SHAPES))("%s has the optimum of HiGHS, either way round", (shape) => {
    const random = randomFrom(7);
    const problem = asRows(SHAPES[shape](FAMILIES[family](family === "lopsided" ? 105 : 66, random), random));
    const turned = {
      supply: problem.demand,
      demand: problem.supply,
      costs: transpose(problem.costs),
      capacities: transpose(problem.capacities),
      sense: problem.sense,
    };
    const { total = null } = solve(problem);
    expect(solve(turned).total ?? null).toBe(total);
    expect((total ?? 1) / (highsOptimum(problem) ?? 1)).toBeCloseTo(1, 9);
  });
});

test("distances with every digit, and amounts in sevenths, are still solved exactly", () => {
  const { supply, demand, costs } = FAMILIES.geometric(80, randomFrom(8));
  const problem = { supply, demand, costs: costs.map(Math.sqrt) };
  const sevenths = {
    ...problem,
    supply: supply.map((amount) => amount / 7),
    demand: demand.map((amount) => amount / 7),
  };
  expect((7 * solve(sevenths).total) / highsOptimum(asRows(problem))).toBeCloseTo(1, 9);
});

test("equal prices give the plain diagonal", () => {
  const ones = Array(8).fill(1);
  expect(
    solve({ supply: ones, demand: ones, costs: ones.map(() => ones) }).shipments.map(({ from, to }) => to - from),
  ).toEqual(Array(8).fill(0));
});

test("a table past the limit is refused before its prices are read", () => {
  expect(() => solve({ supply: new Float64Array(5001), demand: new Float64Array(5000), costs: [] })).toThrow(
    "the limit is 25000000",
  );
});
