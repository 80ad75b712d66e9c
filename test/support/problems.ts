import fc from "fast-check";

export { default as knownProblems } from "./known-problems.json";

export const paper = {
  supply: [35, 34, 42, 33],
  demand: [31, 37, 40, 21, 15],
  costs: [
    [40, 35, 24, 27, 30],
    [22, 25, 25, 24, 36],
    [16, 30, 25, 30, 18],
    [44, 18, 20, 32, 34],
  ],
};

export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const transpose = (rows) => rows?.[0].map((_, column) => rows.map((row) => row[column]));

/** The same cases on every run. */
export const seeded = (numRuns) => ({ seed: 2953, numRuns });

/** Small tables with many ties, zeros and unequal totals. `limits` adds capacities and minimums. */
export function problems({ size = 6, closed = true, limits = true, price = fc.integer({ min: -5, max: 20 }) } = {}) {
  const amount = fc.integer({ min: 0, max: 12 });
  const sometimes = (entry, freq) => fc.option(entry, { freq });
  return fc.tuple(fc.integer({ min: 1, max: size }), fc.integer({ min: 1, max: size })).chain(([m, n]) => {
    const list = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });
    const matrix = (entry) => list(list(entry, n), m);
    const optional = (entry) => (limits ? fc.oneof(fc.constant(undefined), matrix(entry)) : fc.constant(undefined));
    return fc
      .record({
        supply: list(amount, m),
        demand: list(amount, n),
        costs: fc.oneof(matrix(price), matrix(closed ? sometimes(price, 4) : price)),
        capacities: optional(sometimes(fc.integer({ min: 0, max: 9 }), 3)),
        minimums: optional(fc.constantFrom(...Array(14).fill(0), 1, 2)),
        sense: fc.constantFrom("min", "max"),
        balanced: fc.boolean(),
      })
      .map(({ balanced, ...problem }) => (balanced ? balance(problem) : problem));
  });
}

function balance(problem) {
  const gap = sum(problem.supply) - sum(problem.demand);
  const raise = ([first, ...rest], by) => [first + Math.max(0, by), ...rest];
  return { ...problem, supply: raise(problem.supply, -gap), demand: raise(problem.demand, gap) };
}
