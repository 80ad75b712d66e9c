import fc from "fast-check";
import { FAMILIES } from "../../bench/families";
import { randomFrom } from "../../bench/random";
import { routeList } from "../../bench/lists";
import { VARIANTS } from "../../bench/variants";
import { seeded } from "../support/problems";

/** The library, loaded anew, and how many WebAssembly instances it has made. */
function libraryWith(Module) {
  const made = { instances: 0 };
  const host = {
    Module,
    Instance: function (module) {
      made.instances++;
      return new REAL.Instance(module);
    },
  };
  let library;
  jest.isolateModules(() => (library = jest.requireActual("../../src")));
  const call = (problem, options?) => {
    globalThis.WebAssembly = host;
    try {
      return (problem.routes ? library.solveRoutes : library.solve)(problem, options);
    } finally {
      globalThis.WebAssembly = REAL;
    }
  };
  return { call, made };
}

const REAL = WebAssembly;
const fast = libraryWith(REAL.Module);
const plain = libraryWith(undefined);

const SHAPES = [
  ...Object.values(VARIANTS),
  (problem) => problem,
  (problem) => ({ ...problem, sense: "max" }),
  (problem) => ({ ...problem, costs: problem.costs.map(Math.sqrt) }),
  (problem, random) => ({ ...problem, minimums: problem.costs.map(() => Number(random.real() < 0.002)) }),
  (problem, random) => ({ ...problem, costs: problem.costs.map((cost) => (random.real() < 0.95 ? Infinity : cost)) }),
];
const tables = fc
  .tuple(
    fc.constantFrom(...Object.values(FAMILIES)),
    fc.constantFrom(...SHAPES),
    fc.integer({ min: 25, max: 150 }),
    fc.nat(),
  )
  .map(([family, shape, size, seed]) => shape(family(size, randomFrom(seed)), randomFrom(seed)));
const lists = fc
  .tuple(fc.integer({ min: 1, max: 200 }), fc.constantFrom(0, 30), fc.integer({ min: 200, max: 400 }), fc.nat())
  .map(([sources, hubs, destinations, seed]) => routeList([sources, hubs, destinations], 5000, randomFrom(seed)));

test.each([
  ["tables", tables, 30],
  ["lists", lists, 5],
])("large %s get the same answer with and without WebAssembly", (_, problems, runs) => {
  fc.assert(
    fc.property(problems, (problem) => expect(fast.call(problem)).toEqual(plain.call(problem))),
    seeded(runs),
  );
  expect([fast.made.instances, plain.made.instances]).toEqual([1, 0]);
});

test("a solve that is started from another's progress callback leaves that one whole", () => {
  const [outer, inner] = [1, 2].map((seed) => FAMILIES.geometric(200, randomFrom(seed)));
  const totals = new Set();
  const solution = fast.call(outer, { onProgress: () => totals.add(fast.call(inner).total) });
  expect([solution.total, ...totals]).toEqual([plain.call(outer).total, plain.call(inner).total]);
});

test.each([NaN, -Infinity])("a price of %d deep in a large table is named, and the next solve is sound", (price) => {
  const problem = FAMILIES.uniform(40, randomFrom(3));
  const costs = problem.costs.map((cost, route) => (route === 1234 ? price : cost));
  expect(() => fast.call({ ...problem, costs })).toThrow("costs[30][34]");
  expect(fast.call(problem).total).toBe(plain.call(problem).total);
});
