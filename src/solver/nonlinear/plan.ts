// The check of a plan against the graph itself, whatever found it.
import {
  asMeant,
  meetsModel,
  type ModelPlan,
  modelTotalOf,
  partAt,
  pointOf,
  type SheetModel,
  signOf,
  sumAlong,
  withoutCrumbs,
} from "../../problem";
import { objectiveOf } from "./sums";

/** The amounts as a plan with no bound, if they meet every limit and make no error value. */
export function planAt(model: SheetModel, amounts: number[]): ModelPlan | undefined {
  const raw = pointOf(model, asMeant(model, amounts.slice(0, model.variables.length)));
  const sums = [partAt(objectiveOf(model), raw), ...model.rows.map((row) => sumAlong(row, raw))];
  const point = raw.map((value) => value || 0);
  const isDifferent = (group: number[]): boolean => new Set(group.map((cell) => point[cell])).size === group.length;
  if (!sums.every(Number.isFinite) || !model.different.every(isDifferent) || !meetsModel(model, point))
    return undefined;
  const total = withoutCrumbs(modelTotalOf(model, point));
  return { status: "feasible", total, amounts: point, bound: -signOf(model) * Infinity };
}

/** Of two that are as good, the first. */
export function betterOf(model: SheetModel, one?: ModelPlan, other?: ModelPlan): ModelPlan | undefined {
  return one && other ? (signOf(model) * (other.total - one.total) < 0 ? other : one) : (one ?? other);
}

/** How large the terms are that make up its total. */
export function sizeOf({ variables }: SheetModel, { amounts }: ModelPlan): number {
  return variables.reduce((size, { cost }, variable) => size + Math.abs(cost * amounts[variable]), 0);
}
