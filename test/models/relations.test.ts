// A shipping model's ranges and worths, held to solving the edited model again with another engine.
import fc from "fast-check";
import { sensitivityOf } from "../../src/analysis";
import { flowOf } from "../../src/network";
import { hasOwnBounds } from "../../src/problem";
import { seeded } from "../support/problems";
import { optimumFor, relatedModel, relatedModels } from "../support/relations";
import { answerOf } from "../support/snapshots";

test("every worth and price range is borne out by solving the model again", async () => {
  const kinds = new Set();
  const check = async (model) => {
    const { kind, found, result } = await answerOf(relatedModel(model));
    fc.pre(kind === "network" && result.status === "optimal");
    const [problem, names] = [flowOf(found.problem), found.names];
    const isOwn = problem.places.some(hasOwnBounds);
    kinds.add(`${problem.grid ? "grid" : "list"} ${isOwn}`);
    const answers = sensitivityOf(problem, result);
    for (const [figure, label] of [
      ["supply", "Plant"],
      ["demand", "City"],
    ]) {
      for (const k of model[figure].keys()) {
        const { more, less } = answers[figure][names.indexOf(`${label} ${k + 1}`)];
        for (const [slope, sign] of [
          [more, 1],
          [less, -1],
        ]) {
          const units = Math.min(slope?.units ?? 1, 50);
          const amounts = model[figure].map((own, other) => (other === k ? own + sign * units : own));
          const total = optimumFor({ ...model, [figure]: amounts });
          // Where a model that says just what its table does has no plan, the table ships what it can.
          if (total !== null || isOwn)
            expect(total).toEqual(slope && expect.closeTo(result.total + slope.change * units));
        }
      }
    }
    const amounts = new Map(result.shipments.map(({ route, amount }) => [route, amount]));
    answers.priceRanges.forEach(({ low, high }, route) => {
      const isBest = (price) => {
        const costs = [model.costs.flat().map((own, other) => (other === route ? price : own))];
        const best = optimumFor({ ...model, costs });
        return (
          best !== null &&
          Math.abs(best - result.total - (price - problem.costs[route]) * (amounts.get(route) ?? 0)) < 1e-6
        );
      };
      expect([Math.max(low, -99), Math.min(high, 99)].map(isBest)).toEqual([true, true]);
      expect([low - 0.5, high + 0.5].filter(Number.isFinite).map(isBest)).not.toContain(true);
    });
  };
  await fc.assert(fc.asyncProperty(relatedModels, check), { ...seeded(30), endOnFailure: true });
  expect([...kinds].sort()).toEqual(["grid false", "grid true", "list true"]);
});

test("more of a capacity that the model need not use is worth nothing", async () => {
  const costs = [
    [4, 6],
    [-2, 7],
  ];
  const upper = ["<=", "<="];
  const model = { supply: [20, 25], demand: [30, 25], costs, sense: "max", sent: upper, received: upper };
  const { found, result } = await answerOf(relatedModel(model));
  expect([result.total, sensitivityOf(flowOf(found.problem), result).supply[1].more]).toEqual([
    255,
    { change: 0, units: Infinity },
  ]);
});
