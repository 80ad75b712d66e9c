import { type LinearModel, meetsModel, signOf, withoutFixed } from "../../problem";
import { type Highs, run } from "./engine";

/** The variable that gains most along a direction in which a plan can go on for ever, if there is such a direction. */
export function runawayIn(highs: Highs, model: LinearModel, deadline: number): number | undefined {
  const step = (bound: number, far: number): number => (Number.isFinite(bound) ? 0 : far);
  const directions = withoutFixed({
    sense: model.sense,
    variables: model.variables.map(({ cost, least, most }) => ({
      cost,
      least: step(least, -1),
      most: step(most, 1),
      whole: false,
    })),
    rows: model.rows.map((row) => ({
      ...row,
      swallowed: 0,
      least: step(row.least, -Infinity),
      most: step(row.most, Infinity),
    })),
  });
  const { amounts } = run(highs, directions, { deadline });
  if (!amounts || !meetsModel(directions, amounts)) return undefined;
  const gains = amounts.map((amount, variable) => -signOf(model) * amount * model.variables[variable].cost);
  const best = gains.reduce((most, gain) => Math.max(most, gain), 0);
  return gains.reduce((sum, gain) => sum + gain, 0) > 1e-9 * best ? gains.indexOf(best) : undefined;
}
