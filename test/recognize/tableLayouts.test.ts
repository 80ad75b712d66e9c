import { solve } from "../../src/solver";
import { randomLayout } from "../support/layouts";
import { outcomeOf } from "../support/snapshots";

test("a problem laid out at random gives its own optimum or a question, never another number", () => {
  const seeds = [...Array(150).keys()];
  const verdicts = seeds.map((seed) => {
    const { snapshot, problem } = randomLayout(seed);
    const { status, total } = outcomeOf(snapshot);
    return status === "unclear" ? "asked" : total === solve(problem).total ? "right" : "wrong";
  });
  expect(seeds.filter((seed) => verdicts[seed] === "wrong")).toEqual([]);
  expect(verdicts.filter((verdict) => verdict === "right").length / seeds.length).toBeGreaterThan(0.85);
});
