import {
  asMeant,
  type LinearModel,
  meetsModel,
  type ModelPlan,
  type ModelResult,
  modelTotalOf,
  withoutCrumbs,
} from "../../problem";
import { diagnose } from "./diagnose";
import { type Highs, loadEngine, type Reached, run } from "./engine";
import { sift } from "./sift";

export interface SearchOptions {
  /** In seconds. */
  timeLimit?: number;
  /** Called with each better plan of a search for whole numbers, and now and then as its bound moves. */
  onPlan?: (best: ModelPlan) => void;
}

/** What takes time that a caller may not want spent. Without `explains`, the model must not be unbounded. */
interface Extras {
  explains?: boolean;
  withSensitivity?: boolean;
  /** For `sift`, where the model is long and has no whole numbers. */
  ranks?: ArrayLike<number>;
  /** The amounts of a plan to go on from. */
  start?: number[];
}

export const TIME_LIMIT = 60;
const POLISHING_MS = 5000;
export const REPORT_EVERY_MS = 500;

/** The amounts as a plan, if our own check finds them within every limit. */
function planFrom(model: LinearModel, raw: number[], bound: number): ModelPlan | undefined {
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
function polished(highs: Highs, model: LinearModel, amounts: number[]): number[] {
  if (new Set(model.variables.map(({ whole }) => whole)).size < 2) return amounts;
  const variables = model.variables.map((variable, k) =>
    variable.whole
      ? { ...variable, least: Math.round(amounts[k]), most: Math.round(amounts[k]), whole: false }
      : variable,
  );
  const again = run(highs, { ...model, variables }, { deadline: Date.now() + POLISHING_MS });
  return (again.status === "optimal" && again.amounts) || amounts;
}

function isAtBound({ variables }: LinearModel, { total, amounts, bound }: ModelPlan): boolean {
  const size = variables.reduce((sum, { cost }, k) => sum + Math.abs(cost * amounts[k]), 0);
  const cheapest = variables.reduce((least, { cost }) => (cost ? Math.min(least, Math.abs(cost)) : least), 1);
  return Math.abs(total - bound) <= 1e-7 * size + 1e-5 * cheapest;
}

/** Passes on the plans that stand our check, so that whoever stops the search has one to keep. */
function reporter(model: LinearModel, onPlan: (best: ModelPlan) => void): (reached: Reached) => void {
  let best: ModelPlan | undefined;
  let due = 0;
  return ({ amounts, bound }) => {
    const better = amounts && planFrom(model, amounts, bound);
    best = better ?? best;
    if (!best || (!better && Date.now() < due)) return;
    due = Date.now() + REPORT_EVERY_MS;
    onPlan({ ...best, bound });
  };
}

/** Nothing that HiGHS says is passed on unchecked. If its answer fails, it tries once more with finer tolerances. */
export async function solveModel(
  model: LinearModel,
  { timeLimit = TIME_LIMIT, onPlan, explains = true, withSensitivity = true, ranks, start }: SearchOptions & Extras,
): Promise<ModelResult> {
  const highs = await loadEngine();
  const deadline = Date.now() + 1000 * timeLimit;
  const onReached = onPlan && reporter(model, onPlan);
  let best: ModelPlan | undefined;
  for (const strict of [false, true]) {
    const options = { deadline, strict, onReached, withSensitivity, start };
    const { status, amounts, bound, sensitivity } = ranks
      ? sift(highs, model, ranks, options)
      : run(highs, model, options);
    if (status === "none")
      return (
        best ?? (explains ? diagnose(highs, model, deadline) : { status: "infeasible", clash: [], onlyWhole: false })
      );
    const plan = amounts && planFrom(model, polished(highs, model, amounts), bound);
    if (plan && status === "optimal" && isAtBound(model, plan))
      return { ...plan, status, bound: plan.total, sensitivity };
    best = plan ?? best;
    if (status === "time") return best ?? { status: "unfinished", why: "time" };
  }
  return best ?? { status: "unfinished", why: "scale" };
}
