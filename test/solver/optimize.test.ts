import fc from "fast-check";
import { flowOfRoutes, flowOfTable } from "../../src/library/flows";
import { flowOf, networkOf, strandedIn } from "../../src/network";
import { optimize, solveFlow } from "../../src/solver";
import { networks } from "../support/lists";
import { problems, seeded } from "../support/problems";

test("optimize gives what solveFlow gives, for tables and lists, with a plan or without", async () => {
  const outcomes = new Set();
  const check = async (flow) => {
    const network = networkOf(flow);
    fc.pre(strandedIn(network).length === 0);
    const [result, expected] = [await optimize(network), solveFlow(flow)];
    outcomes.add(result.status);
    // A list that cannot ship enough gets the plan that ships the most, with the reason.
    expect(result).toMatchObject(result.cut && "total" in result ? { cut: expected.cut } : expected);
  };
  const anyFlow = fc.oneof(problems().map(flowOfTable), networks(10).map(flowOfRoutes));
  await fc.assert(fc.asyncProperty(anyFlow, check), seeded(200));
  expect(outcomes).toEqual(new Set(["optimal", "infeasible", "unbounded"]));
});

test("a table becomes a network and a flow again without a copy of its prices", () => {
  const flow = flowOfTable({ supply: [1], demand: [1], costs: [[2]] });
  expect(flowOf(networkOf(flow)).costs).toBe(flow.costs);
});
