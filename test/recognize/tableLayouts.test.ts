import { solve } from "../../src";
import { ANY_SLIP } from "../../src/workbook";
import { randomLayout } from "../support/layouts";
import { answerOf, outcomeOf } from "../support/snapshots";

test.each([
  ["no", undefined, 150, 0.85],
  ["a sound", "sound", 40, 0.95],
  ["a broken", "broken", 60, 0.7],
])(
  "a random layout with %s model, mended, gives its own optimum, its model's or a question, never another number",
  async (_, model, count, share) => {
    const seeds = [...Array(count).keys()];
    const verdicts = [];
    for (const seed of seeds) {
      const { snapshot, problem } = randomLayout(seed, model);
      const { status, total, kind } = await answerOf(snapshot, { choices: { mend: ANY_SLIP } });
      const isAsWritten = model === "broken" && kind === "model";
      verdicts.push(
        status === "unclear"
          ? "asked"
          : total === solve(problem).total
            ? "right"
            : isAsWritten
              ? "as written"
              : "wrong",
      );
    }
    expect(seeds.filter((seed) => verdicts[seed] === "wrong")).toEqual([]);
    expect(verdicts.filter((verdict) => verdict === "right").length / seeds.length).toBeGreaterThan(share);
  },
);

const SEEDS = [...Array(60).keys()];

/** The optimum or a question. With closed routes there may be no plan, and so no total. */
function verdictOn({ snapshot, problem }) {
  const { status, total } = outcomeOf(snapshot);
  return status !== "found" ? "asked" : total === solve(problem).total ? "right" : "wrong";
}

test.each([
  ["real-sounding names", { towns: true }, 0.7],
  ["blank and closed prices", { closed: true }, 0.7],
  ["both", { towns: true, closed: true }, 0.7],
])("a random layout with %s never gives another total", (_, options, share) => {
  const verdicts = SEEDS.map((seed) => verdictOn(randomLayout(seed, undefined, options)));
  expect(SEEDS.filter((seed) => verdicts[seed] === "wrong")).toEqual([]);
  expect(verdicts.filter((verdict) => verdict === "right").length / SEEDS.length).toBeGreaterThan(share);
});

test.each([193, 1189])("a corner that may be a blank price is not assumed to be the table's own (seed %d)", (seed) => {
  expect(verdictOn(randomLayout(seed, undefined, { towns: true, closed: true }))).not.toBe("wrong");
});
