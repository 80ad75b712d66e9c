// Solves a model that is linear in disguise.
import { type ModelPlan, type ModelResult, partAt, PRECISION, type SheetModel, signOf } from "../../problem";
import { searchSurely } from "../highs/cases";
import { diagnose } from "../highs/diagnose";
import type { Highs } from "../highs/engine";
import { type Extras, type SearchOptions, solveModel } from "../highs/solve";
import { betterOf, planAt, sizeOf } from "./plan";
import { rangesOf } from "./ranges";
import { type Rewritten, rewritten } from "./rewrite";
import { type Ratio, ratioOf } from "./rewrite/ratio";
import { objectiveOf, rowOf, weighted, withObjective } from "./sums";

export interface ExactOptions extends SearchOptions, Extras {
  /** As `Date.now` counts. */
  deadline: number;
}

/** Each round of Dinkelbach's method more than doubles the digits that are right. */
const MOST_ROUNDS = 30;

/** With the clash, if the model has no plan. Each try is rewritten anew, since a rewriting takes its bounds from all the rows. */
function whyNone(highs: Highs, model: SheetModel, deadline: number): ModelResult | undefined {
  const why = diagnose(highs, model, deadline, (_, some, options) => {
    const linear = rewritten(some as SheetModel)?.linear;
    return linear ? searchSurely(highs, linear, options) : { status: "failed" };
  });
  return why.status === "infeasible" ? why : undefined;
}

/**
 * With its strict limits closed, a rewriting gives a bound, and mostly the plan too. Where that plan has come to rest on
 * such a limit, another keeps just off it.
 */
async function solveRewritten(
  highs: Highs,
  model: SheetModel,
  closed: Rewritten,
  { deadline, onPlan }: ExactOptions,
): Promise<ModelResult | undefined> {
  const solve = ({ linear }: Rewritten): Promise<ModelResult> =>
    solveModel(linear, {
      timeLimit: (deadline - Date.now()) / 1000,
      explains: false,
      withSensitivity: false,
      onPlan:
        onPlan &&
        (({ amounts, bound }) => {
          const plan = planAt(model, amounts);
          if (plan) onPlan(linear === closed.linear ? { ...plan, bound } : plan);
        }),
    });
  const first = await solve(closed);
  if (!("amounts" in first)) return first.status === "infeasible" ? whyNone(highs, model, deadline) : undefined;
  const isAtBound = (plan: ModelPlan, share: number): boolean =>
    first.status === "optimal" && Math.abs(plan.total - first.total) <= share * sizeOf(model, plan) + 1e-9;
  let plan = planAt(model, first.amounts);
  const open = closed.hasOpenLimit && !(plan && isAtBound(plan, 1e-9)) && rewritten(model, true);
  const second = open && (await solve(open));
  if (second && "amounts" in second) plan = betterOf(model, plan, planAt(model, second.amounts));
  if (!plan || isAtBound(plan, PRECISION)) return plan && { ...plan, status: "optimal", bound: plan.total };
  // A bound that is only reached on a strict limit tells little.
  return first.status === "optimal" ? plan : { ...plan, bound: first.bound };
}

/** Dinkelbach's method: a plan beats the ratio r just when its dividend is less than r times its divisor. */
async function solveRatio(
  highs: Highs,
  model: SheetModel,
  { dividend, divisor }: Ratio,
  { deadline }: ExactOptions,
): Promise<ModelResult | undefined> {
  let best: ModelPlan | undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const ratio = best && signOf(model) * best.total;
    const aim = ratio === undefined ? weighted([]) : weighted([dividend, divisor], [1, -ratio]);
    // The first plan must have a ratio, and any will do.
    const rows = best ? model.rows : [...model.rows, rowOf(divisor, PRECISION, Infinity)];
    const own = withObjective({ ...model, rows }, aim);
    const closed = rewritten(own);
    const result = closed && (await solveRewritten(highs, own, closed, { deadline }));
    if (!result || !("amounts" in result))
      return best ?? (closed && whyNone(highs, withObjective(model, aim), deadline));
    const gain = best ? -result.total / partAt(divisor, best.amounts) : Infinity;
    if (best && gain <= 1e-9 * sizeOf(model, best) + 1e-12)
      return result.status === "optimal" ? { ...best, status: "optimal", bound: best.total } : best;
    const next = betterOf(model, best, planAt(model, result.amounts));
    if (next === best) break;
    best = next;
  }
  return best;
}

/** Nothing if it is not linear in disguise. A plan that is only "feasible" may still be bettered by a search. */
export async function solveExactly(
  highs: Highs,
  model: SheetModel,
  options: ExactOptions,
): Promise<ModelResult | undefined> {
  const ratio = ratioOf(model, objectiveOf(model), () => rangesOf(model));
  if (ratio) return solveRatio(highs, model, ratio, options);
  const closed = rewritten(model);
  return closed && solveRewritten(highs, model, closed, options);
}
