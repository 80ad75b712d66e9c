// Models that are not linear, as people type them.
import { randomFrom } from "../../bench/random";
import { answerToModel } from "../../src/analysis/models/written";
import { loadFunctionsFor } from "../../src/recognize";
import { columnName, constraintIn, withSpec } from "../../src/workbook";
import { snapshotOf } from "./snapshots";

/** `constraints` are as on the command line: "A1:A3 <= 5", "A1 int". */
export function modelOf(blocks, { objective = "B1", goal = "min", changing, constraints = [], ...rest }) {
  const spec = { objective, goal, changing: changing.split(","), nonNegative: true, ...rest };
  return withSpec(snapshotOf(blocks), "Data", { ...spec, constraints: constraints.map(constraintIn) });
}

/** The result, or the notice that refuses the model. */
export async function resultOf(snapshot, timeLimit?: number) {
  await loadFunctionsFor(snapshot);
  const answer = await answerToModel(snapshot, "Data", timeLimit);
  return "found" in answer ? answer.result : answer;
}

export const down = (count: number, entry: (row: number) => unknown) =>
  Array.from({ length: count }, (_, k) => [entry(k + 1)].flat());

/** The order of the stops is in column A, the legs beside it in C, and the distances from E1 on. */
export function tour(count: number, seed: number, isRound = true) {
  const { whole } = randomFrom(seed);
  const points = down(count, () => [whole(100), whole(100)]);
  const distances = points.map(([x, y]) => points.map(([u, v]) => Math.round(Math.hypot(x - u, y - v))));
  const table = `$E$1:$${columnName(3 + count)}$${count}`;
  const legs = down(count - Number(!isRound), (row) => `=INDEX(${table},A${row},A${(row % count) + 1})`);
  const blocks = { A1: down(count, (row) => row), B1: [[`=SUM(C1:C${count})`]], C1: legs, E1: distances };
  return { blocks, distances, model: { changing: `A1:A${count}`, constraints: [`A1:A${count} dif`] } };
}

export function permutationsOf(values: number[]): number[][] {
  if (values.length < 2) return [values];
  return values.flatMap((first) =>
    permutationsOf(values.filter((other) => other !== first)).map((rest) => [first, ...rest]),
  );
}
