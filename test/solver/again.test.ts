import fc from "fast-check";
import { FAMILIES } from "../../bench/families";
import { randomFrom } from "../../bench/random";
import { flowOfRoutes, flowOfTable } from "../../src/library/flows";
import { solveFlow } from "../../src/solver";
import { networks } from "../support/lists";
import { problems, seeded } from "../support/problems";

const set = (column, route, value) => column.map((old, index) => (index === route % column.length ? value : old));
const filled = ({ costs }, value) => new Float64Array(costs.length).fill(value);
const CHANGES = {
  price: (network, at, value) => ({ ...network, costs: set(network.costs, at, value - 2) }),
  closing: (network, at) => ({ ...network, costs: set(network.costs, at, Infinity) }),
  allPrices: (network, _, value) => ({ ...network, costs: network.costs.map((cost) => (cost * (1 + value)) / 8) }),
  capacity: (network, at, value) => ({
    ...network,
    capacities: set(network.capacities ?? filled(network, Infinity), at, value),
  }),
  minimum: (network, at, value) => ({
    ...network,
    minimums: set(network.minimums ?? filled(network, 0), at, value / 4),
  }),
  noLimits: (network) => ({ ...network, capacities: undefined, minimums: undefined }),
  amount: (network, at, value) => {
    const { supply } = network.places[at % network.places.length];
    return {
      ...network,
      places: set(network.places, at, supply === undefined ? { demand: value } : { supply: value }),
    };
  },
  dropping: (network, at) => {
    const without = (column) => column?.filter((_, route) => route !== at % column.length);
    const columns = ["from", "to", "costs", "capacities", "minimums"].map((name) => [name, without(network[name])]);
    return network.grid ? network : { ...network, ...Object.fromEntries(columns) };
  },
  sense: (network) => ({ ...network, sense: network.sense === "min" ? "max" : "min" }),
};
const changes = fc.array(fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.nat(), fc.nat(12)), { size: "small" });
const outcomeOf = ({ status, total }) => ({ status, total });

function expectSameAsAfresh(network, series) {
  const memory = {};
  solveFlow(network, {}, memory);
  for (const [change, at, value] of series) {
    network = CHANGES[change](network, at, value);
    expect(outcomeOf(solveFlow(network, {}, memory))).toEqual(outcomeOf(solveFlow(network)));
  }
}

const large = fc
  .tuple(fc.constantFrom(...Object.values(FAMILIES)), fc.nat())
  .map(([family, seed]) => flowOfTable(family(70, randomFrom(seed))));

test.each([
  ["small tables", problems().map((problem) => flowOfTable(problem)), 150],
  ["lists in sevenths", networks(7).map(flowOfRoutes), 100],
  ["tables too large for the first short list", large, 20],
])("solving %s again after each change gives what a fresh solve does", (_, kind, runs) =>
  fc.assert(fc.property(kind, changes, expectSameAsAfresh), seeded(runs)),
);

test("the basis of another network does no harm", () => {
  const memory = {};
  fc.assert(
    fc.property(problems({ size: 3 }), (problem) => {
      const network = flowOfTable(problem);
      expect(outcomeOf(solveFlow(network, {}, memory))).toEqual(outcomeOf(solveFlow(network)));
    }),
    seeded(200),
  );
});

test("a plan that is still the best is kept, though others tie with it", () => {
  const table = (costs) => flowOfTable({ supply: [1, 1], demand: [1, 1], costs: Float64Array.from(costs) });
  const memory = {};
  const { shipments } = solveFlow(table([2, 1, 1, 2]), {}, memory);
  expect(solveFlow(table([1, 1, 1, 1]), {}, memory).shipments).toEqual(shipments);
  expect(solveFlow(table([1, 1, 1, 1])).shipments).not.toEqual(shipments);
});
