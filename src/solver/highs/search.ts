// One search by HiGHS. Nothing that it says is passed on unchecked.
import {
  asMeant,
  type LinearModel,
  meetsModel,
  type ModelPlan,
  modelTotalOf,
  signOf,
  withoutCrumbs,
  withoutFixed,
} from "../../problem";
import { type Highs, type Run, run, type RunOptions } from "./engine";
import { sift } from "./sift";

/** How a search ended, with the best plan that stood our check. "optimal" has one. */
export interface Searched extends Pick<Run, "status" | "bound" | "sensitivity"> {
  plan?: ModelPlan;
}

const POLISHING_MS = 5000;

/** The amounts as a plan, if our own check finds them within every limit. */
export function planFrom(model: LinearModel, raw: number[], bound: number): ModelPlan | undefined {
  const dust =
    1e-9 *
    Math.min(
      1,
      raw.reduce((most, amount) => Math.max(most, Math.abs(amount)), 0),
    );
  const tidy = raw.map((amount) => (Math.abs(amount) < dust ? 0 : withoutCrumbs(amount)));
  const amounts = [tidy, raw].map((some) => asMeant(model, some)).find((some) => meetsModel(model, some));
  return amounts && { status: "feasible", total: withoutCrumbs(modelTotalOf(model, amounts)), amounts, bound };
}

/** A yes-or-no of 0.000001 times a big number lets real amounts through, so the rest is solved again after rounding. */
export function polished(highs: Highs, model: LinearModel, amounts: number[]): number[] {
  if (new Set(model.variables.map(({ whole }) => whole)).size < 2) return amounts;
  const variables = model.variables.map((variable, k) =>
    variable.whole
      ? { ...variable, least: Math.round(amounts[k]), most: Math.round(amounts[k]), whole: false }
      : variable,
  );
  const again = run(highs, withoutFixed({ ...model, variables }), { deadline: Date.now() + POLISHING_MS });
  return (again.status === "optimal" && again.amounts) || amounts;
}

function isAtBound({ variables }: LinearModel, { total, amounts, bound }: ModelPlan): boolean {
  const size = variables.reduce((sum, { cost }, k) => sum + Math.abs(cost * amounts[k]), 0);
  const cheapest = variables.reduce((least, { cost }) => (cost ? Math.min(least, Math.abs(cost)) : least), 1);
  return Math.abs(total - bound) <= 1e-7 * size + 1e-5 * cheapest;
}

/** Unless tolerances were chosen, an answer that fails our check gets one more try with the finest. */
export function search(highs: Highs, model: LinearModel, options: RunOptions, doubts?: Float64Array): Searched {
  let best: ModelPlan | undefined;
  const sign = signOf(model);
  const failed = (): Searched => ({
    status: "failed",
    plan: best,
    // A bound that its own plan beats is none.
    bound: best && sign * best.bound <= sign * best.total ? best.bound : -sign * Infinity,
  });
  for (const tolerances of options.tolerances ? [options.tolerances] : [undefined, "finest" as const]) {
    const own = { ...options, tolerances };
    const { status, amounts, bound, sensitivity } = doubts ? sift(highs, model, doubts, own) : run(highs, model, own);
    if (status === "none") return best ? failed() : { status, bound };
    const plan = amounts && planFrom(model, polished(highs, model, amounts), bound);
    if (plan && status === "optimal" && isAtBound(model, plan)) return { status, plan, bound, sensitivity };
    best = plan ?? best;
    if (status === "time") return { status, plan: best, bound };
  }
  return failed();
}
