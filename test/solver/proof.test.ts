import { flowOfTable } from "../../src/library/flows";
import { graphOf } from "../../src/solver/graph";
import { flawIn } from "../../src/solver/proof";

const problem = {
  supply: [2, 1],
  demand: [1, 2],
  costs: [
    [1, 4],
    [3, 2],
  ],
};
const graphOfTable = (table) => graphOf(flowOfTable(table)).graph;
const flowOf = (amounts, potentials) => ({
  loads: amounts
    .map((units, route) => ({ route, tail: Math.floor(route / 2), head: 2 + (route % 2), units: BigInt(units) }))
    .filter(({ units }) => units > 0),
  potentials: potentials.map(BigInt),
  amountDecimals: 0,
  costDecimals: 0,
});
const best = flowOf([1, 1, 0, 1], [0, 2, 1, 4]);

test("the proof accepts an optimum with its potentials", () => {
  expect(flawIn(graphOfTable(problem), best)).toBeUndefined();
});

test.each([
  ["a dearer plan", {}, flowOf([0, 2, 1, 0], [0, 2, 5, 4]), "route 0 would lower the cost"],
  ["potentials of another plan", {}, flowOf([1, 1, 0, 1], [0, 0, 1, 4]), "route 3 should carry"],
  ["a plan that ships too little", {}, flowOf([1, 0, 0, 1], [0, 2, 1, 4]), "node 0"],
  [
    "a closed route in use",
    {
      costs: [
        [1, null],
        [3, 2],
      ],
    },
    best,
    "route 1 is closed",
  ],
  [
    "a broken capacity",
    {
      capacities: [
        [0, 9],
        [9, 9],
      ],
    },
    best,
    "route 0 should carry",
  ],
  [
    "a missed minimum",
    {
      minimums: [
        [0, 0],
        [1, 0],
      ],
    },
    best,
    "route 2 is below its minimum",
  ],
  ["stock kept at a source whose potential is not 0", { supply: [2, 5] }, best, "node 1"],
])("the proof rejects %s", (_, change, flow, flaw) => {
  expect(flawIn(graphOfTable({ ...problem, ...change }), flow)).toContain(flaw);
});
