import { type NoPlan, type Plan, type Result, routeCells, slotAmountsOf } from "../network";
import { type Notice, notice } from "../notices";
import { countAsEqual, isLinear, isOutside, type ModelPlan, type SheetResult } from "../problem";
import { type Found, type FoundModel, isTable, type Solvable } from "../recognize";
import { type Extras, optimize, type OptimizeOptions, type SearchOptions } from "../solver";
import { keyOf } from "../workbook";
import { gathered } from "./audit/finding";
import { bottlenecksOf, type ExplainedPlan } from "./bottlenecks";
import { type Recalculated, recheck } from "./models/recheck";
import { mayBeMeant } from "./models/saved";
import { warned } from "./models/subject";
import { placed } from "./newSites";
import { ruleCostsOf } from "./ruleCosts";

/** The most time that goes on a total which only stands beside the answer. */
const ASIDE_SECONDS = 10;

/** A model's plan that has been through the sheet's own formulas. */
export type CheckedModelPlan = ModelPlan & Pick<Recalculated, "sides">;

/** What a model with a slip comes to the other way: mended, or as it is written. */
export interface Other {
  status: (Result | ModelAnswer["result"])["status"];
  total?: number;
}

export interface ModelAnswer {
  kind: "model";
  found: FoundModel;
  result: CheckedModelPlan | Exclude<SheetResult, ModelPlan> | { status: "unclear"; question: Notice };
  other?: Other;
}

export interface NetworkAnswer {
  kind: "network";
  found: Found;
  result: ExplainedPlan | NoPlan;
  other?: Other;
}

export type Answer = NetworkAnswer | ModelAnswer;

/** A plan that a search posts on its way, and that Stop would keep. */
export type BestSoFar = ModelPlan | Plan;

export interface AnswerOptions extends Omit<OptimizeOptions, "onPlan"> {
  onPlan?: (best: BestSoFar) => void;
}

/** A table's totals show why it is short, and a model's own constraints do. */
export function networkAnswer(found: Found, solved: Result): NetworkAnswer {
  // No bound says how good the points of new sites are.
  const unproven = {
    status: "feasible",
    bound: -Infinity,
    isProven: false,
    certificate: undefined,
    unused: undefined,
  } as const;
  const result: Result = found.placed && "total" in solved ? { ...solved, ...unproven } : solved;
  const isExplained = "total" in result && !isTable(found) && !found.problem.bounds;
  return {
    kind: "network",
    found,
    result: isExplained ? { ...result, bottlenecks: bottlenecksOf(found.problem, result) } : result,
  };
}

/** No plan is passed on unless the formulas find it within every constraint, and at the total that was claimed. */
export function modelAnswer(found: FoundModel, result: SheetResult): ModelAnswer {
  if (!("amounts" in result)) return { kind: "model", found, result };
  const { amounts, total, sides, breaches, noise } = recheck(found, result.amounts);
  // Short of the optimum, the variable for a MAX may stand higher than the formula does.
  const isSame = result.status === "feasible" || !isOutside(total, result.total, result.total, noise);
  if (breaches.length > 0 || !isSame) return { kind: "model", found, result: { status: "unfinished", why: "scale" } };
  const bound = result.status === "optimal" ? total : result.bound;
  return { kind: "model", found, result: { ...result, amounts, total, bound, sides } };
}

/** A search of a model that is not linear sets out from what its cells hold. */
export async function solvedModel(found: FoundModel, options: SearchOptions & Extras): Promise<ModelAnswer> {
  const { problem, start } = found;
  return modelAnswer(found, await optimize(problem, { ...options, start: isLinear(problem) ? undefined : start }));
}

/** Amounts by route, as the model's plan cells would hold them. */
function inPlanCells({ problem, links }: Found, { plan }: FoundModel, amounts: number[]): number[] {
  const byCell = new Map(
    routeCells(links.plan, problem.count.routes).map((cell, route) => [cell && keyOf(cell), amounts[route]]),
  );
  return plan.map((cell) => byCell.get(keyOf(cell)) ?? 0);
}

function holdsInFormulas(found: Found, written: FoundModel, optimum: Plan): boolean {
  const { total, breaches, noise } = recheck(
    written,
    inPlanCells(found, written, slotAmountsOf(found.problem, optimum)),
  );
  return breaches.length === 0 && !isOutside(total, optimum.total, optimum.total, noise);
}

/** The answer about the very problem that was read, with no word on any other. */
export async function plainAnswerTo(found: Solvable, options: AnswerOptions): Promise<Answer> {
  if (found.status === "model") {
    const { question } = found;
    return question
      ? { kind: "model", found, result: { status: "unclear", question } }
      : await solvedModel(found, options);
  }
  const { written, repair, slip, warnings } = found;
  const best = await optimize(found.problem, options);
  // A model means every one of its constraints, so a plan that only ships the most is none.
  const result: Result =
    written && "total" in best && best.cut ? { status: "infeasible", cause: "flow", cut: best.cut } : best;
  const holds =
    !written ||
    repair ||
    (result.status === "optimal" ? holdsInFormulas(found, written, result) : result.status === "infeasible");
  return holds ? networkAnswer(found, result) : plainAnswerTo({ ...written, slip, warnings }, options);
}

/** Solver's own answer, where it is told to ignore its integer constraints and that makes a difference. */
async function withoutWholes({ found, result }: ModelAnswer, timeLimit: number): Promise<Notice[]> {
  const { problem, plan, ignoresWhole } = found;
  const cells = plan.filter((_, variable) => problem.variables[variable].whole);
  if (!ignoresWhole || problem.different.length > 0 || cells.length === 0 || result.status === "unclear") return [];
  const variables = problem.variables.map((variable) => ({ ...variable, whole: false }));
  const loose = await optimize({ ...problem, variables }, { timeLimit });
  if (!("amounts" in loose) || ("total" in result && countAsEqual(loose.total, result.total))) return [];
  return [notice("solverIgnoresWhole", gathered(cells), { total: loose.total })];
}

/** Shares that add up to more than the whole are kept only by shipping nothing, and that is no plan. */
async function withRuleCosts(found: Found, plan: ExplainedPlan, timeLimit: number): Promise<NetworkAnswer["result"]> {
  const ruleCosts = await ruleCostsOf(found, plan, timeLimit);
  const clash = ruleCosts.flatMap(({ rule, limit, more }) => (more ? { rule, limit } : []));
  return plan.shipments.length === 0 && clash.length > 0
    ? { status: "infeasible", cause: "rules", clash }
    : { ...plan, ruleCosts };
}

/** Solves what was read. A model with a slip is solved the other way too, so that the user sees both totals. */
export async function answerTo(found: Solvable, options: AnswerOptions = {}): Promise<Answer> {
  // A rule's cost would need the sites placed anew, and a plan on the way would be for a network that the caller lacks.
  if (found.status === "found" && found.siting)
    return plainAnswerTo(await placed(found), { ...options, onPlan: undefined });
  const answer = await plainAnswerTo(found, options);
  const timeLimit = Math.min(options.timeLimit ?? ASIDE_SECONDS, ASIDE_SECONDS);
  if (answer.kind === "model") answer.found = warned(answer.found, [], await withoutWholes(answer, timeLimit));
  else if ("total" in answer.result) answer.result = await withRuleCosts(answer.found, answer.result, timeLimit);
  const { slip } = found;
  if (!slip) return answer;
  const { result } = await plainAnswerTo(slip.other, { timeLimit });
  const other = { status: result.status, total: "total" in result ? result.total : undefined };
  if (!mayBeMeant(slip) || answer.kind !== "model") return { ...answer, other };
  // A model that departs from its table is taken at its word if it leads to a plan, with a total of its own.
  const own = answer.result;
  if ("amounts" in own && own.amounts.some((amount) => amount !== 0) && !countAsEqual(own.total, other.total ?? NaN))
    return { ...answer, found: { ...answer.found, slip: undefined } };
  return { ...answer, found: { ...answer.found, warnings: answer.found.question ? [] : slip.notices }, other };
}
