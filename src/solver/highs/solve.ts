import { type LinearModel, type ModelPlan, type ModelResult, signOf } from "../../problem";
import { searchSurely } from "./cases";
import { diagnose } from "./diagnose";
import { loadEngine, type Reached, run } from "./engine";
import { planFrom, search } from "./search";

export interface SearchOptions {
  /** In seconds. */
  timeLimit?: number;
  /** Called with each better plan of a search for whole numbers, and now and then as its bound moves. */
  onPlan?: (best: ModelPlan) => void;
}

/** What takes time that a caller may not want spent. Without `explains`, the model must not be unbounded. */
export interface Extras {
  explains?: boolean;
  withSensitivity?: boolean;
  /** We built the model, and no switch in it lets more through than a plan could use. */
  isTight?: boolean;
  /** For `sift`, where the model is tight, long and has no whole numbers. */
  doubts?: Float64Array;
  /** The amounts of a plan to go on from. */
  start?: number[];
  /** Ends a search for whole numbers as its time limit would. */
  isEnough?: () => boolean;
}

export const TIME_LIMIT = 60;
export const REPORT_EVERY_MS = 500;

/** Passes on the plans that stand our check, so that whoever stops the search has one to keep. */
function reporter(model: LinearModel, onPlan: (best: ModelPlan) => void): (reached: Reached) => void {
  let best: ModelPlan | undefined;
  let due = 0;
  return ({ amounts, bound }) => {
    const plan = amounts && planFrom(model, amounts, bound);
    const better = plan && (!best || signOf(model) * (plan.total - best.total) < 0) ? plan : undefined;
    best = better ?? best;
    if (!best || (!better && Date.now() < due)) return;
    due = Date.now() + REPORT_EVERY_MS;
    onPlan({ ...best, bound });
  };
}

export async function solveModel(
  model: LinearModel,
  {
    timeLimit = TIME_LIMIT,
    onPlan,
    explains = true,
    withSensitivity = true,
    isTight,
    doubts,
    start,
    isEnough,
  }: SearchOptions & Extras,
): Promise<ModelResult> {
  const highs = await loadEngine();
  const deadline = Date.now() + 1000 * timeLimit;
  const onReached = onPlan && reporter(model, onPlan);
  const options = { deadline, onReached, withSensitivity, start, isEnough };
  const { status, plan, bound, sensitivity } = isTight
    ? search(highs, model, options, doubts)
    : searchSurely(highs, model, options);
  if (status === "none")
    return explains
      ? diagnose(highs, model, deadline, isTight ? run : searchSurely)
      : { status: "infeasible", clash: [], onlyWhole: false };
  if (!plan) return { status: "unfinished", why: status === "time" ? "time" : "scale" };
  if (status === "optimal") return { ...plan, status, bound: plan.total, sensitivity };
  return { ...plan, bound, ...(status === "failed" && { why: "scale" }) };
}
