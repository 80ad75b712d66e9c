import { isPlain, routeCells, slotAmountsOf, slotsIn } from "../../network";
import { type Notice, notice } from "../../notices";
import { countAsEqual, isOutside } from "../../problem";
import {
  findToday,
  type Found,
  type FoundModel,
  type Model,
  type PlanReading,
  type Reading,
  readPlan,
  type Request,
  savedModel,
  seeksBest,
  type SheetPlan,
  shipsAnything,
  type Solvable,
} from "../../recognize";
import { isLocalOptimum, optimize } from "../../solver";
import { ANY_SLIP, type Cell, keyOf, type Snapshot, valueAt, withSpec } from "../../workbook";
import { answerTo, type ModelAnswer, modelAnswer } from "../answer";
import type { Finding } from "../audit/finding";
import { auditNetwork } from "../audit/network";
import { auditBigNumbers } from "../audit/objective";
import { auditOptions, auditParts, auditTolerance } from "../audit/settings";
import { readProblem } from "../models/read";
import { recheck } from "../models/recheck";
import { judge, judgeInModel, type Judgement, type PricedPlan } from "./judgement";
import { type Saving, savingOf } from "./saving";
import { auditSlips } from "./slips";

export interface CompareRequest extends Request {
  /** The cells of the plan to compare, when they are not Solver's. It comes before the choice of that name. */
  plan?: string;
  /** In seconds. */
  timeLimit?: number;
}

interface Audited {
  /** Mistakes first. */
  findings: Finding[];
  /** Whether the sheet has a Solver model of this problem that could be seen. */
  hasModel: boolean;
}

export interface Compared extends Audited {
  found: Solvable;
  /** The plan is today's, or would be: no Solver model has it in its changing cells. */
  isToday: boolean;
  /** Of today's plan, where both it and the best one could be priced. */
  saving?: Saving;
  /** They name the plan's labels that match nothing. */
  warnings?: Notice[];
  /** The table that the sheet shows, where the model is mistaken about its amounts. */
  table?: Found;
  /** By slot, or by changing cell. */
  planCells: (Cell | undefined)[];
  /** Absent when the problem has no optimum, or none was reached in time. */
  ours?: PricedPlan;
  /** Nothing was solved, as there is no plan to compare. */
  isUnsolved?: boolean;
  /** The best total that was reached, when that is not known to be the optimum. */
  reached?: number;
  /** No small change improves the plan, though ours is better. */
  isLocal?: boolean;
  /** The plan is just what the model leads to as it is written, so the first finding is why it falls short. */
  isCaused?: boolean;
  /** What the objective cell makes of the plan, when that is not its true total. */
  shown?: { cell: Cell; total: number };
}

export type Comparison =
  | (Audited & { verdict: "unsupported"; notice: Notice })
  | (Compared & {
      verdict: "none";
      why: "noCells" | "empty" | "unreadable" | "undecided" | "unbeaten";
      notice?: Notice;
    })
  | (Compared & Judgement);

function withoutPlan(compared: Compared, plan: Exclude<PlanReading, { status: "found" }>): Comparison {
  if (plan.status === "none") return { ...compared, verdict: "none", why: "noCells" };
  const why = plan.notice.kind === "severalPlans" ? "noCells" : "unreadable";
  return { ...compared, verdict: "none", why, notice: plan.notice };
}

function isIdle(amounts: number[] | undefined): boolean {
  return amounts !== undefined && amounts.every((amount) => amount === 0);
}

async function compareModel(
  snapshot: Snapshot,
  request: CompareRequest,
  model: Model,
  answer: ModelAnswer,
): Promise<Comparison> {
  const { found, result } = answer;
  const ours = "amounts" in result ? { total: result.total, amounts: result.amounts } : undefined;
  const plan = readPlan(snapshot, found, request.plan, request.sheet);
  const compared = {
    found,
    isToday: false,
    planCells: plan.status === "found" ? plan.cells : found.plan,
    ours,
    reached: result.status === "feasible" ? result.total : undefined,
    findings: [...auditSlips(answer), ...auditParts(model), ...auditOptions(snapshot, request.sheet, model)],
    hasModel: true,
  };
  if (plan.status !== "found") return withoutPlan(compared, plan);
  const judgement = judgeInModel(found, plan.amounts, ours);
  compared.findings.unshift(...auditTolerance(snapshot, found, judgement));
  if (isIdle(plan.amounts) && judgement?.verdict !== "optimal") return { ...compared, verdict: "none", why: "empty" };
  if (!judgement) return { ...compared, verdict: "none", why: "undecided" };
  if (judgement.verdict === "optimal" && result.status === "feasible" && seeksBest(found))
    return { ...compared, verdict: "none", why: "unbeaten" };
  const isLocal = judgement.verdict === "worse" && (await isLocalOptimum(found.problem, plan.amounts));
  return { ...compared, ...judgement, isLocal };
}

/** Says what the model comes to as it is written, and whether the plan on the sheet is just that. */
async function withCause(
  compared: Compared & Partial<Judgement>,
  written: FoundModel,
  options: CompareRequest,
): Promise<Partial<Compared>> {
  const {
    findings: [first, ...others],
    ours,
    theirs,
    planCells,
    verdict,
  } = compared;
  if (first?.severity !== "mistake" || !ours || written.question?.kind === "modelGap") return {};
  const { result } = modelAnswer(written, await optimize(written.problem, options));
  if (result.status === "feasible" || result.status === "unfinished" || result.status === "unclear") return {};
  const solver = result.status === "optimal" ? result.total : result.status;
  const amounts = new Map(planCells.map((cell, route) => [cell && keyOf(cell), theirs?.amounts[route]]));
  const own =
    theirs && written.plan.every((cell) => amounts.has(keyOf(cell)))
      ? recheck(
          written,
          written.plan.map((cell) => amounts.get(keyOf(cell)) ?? 0),
        )
      : undefined;
  const isAt = (total: number): boolean => own !== undefined && !isOutside(own.total, total, total, own.noise);
  const isCaused = verdict !== "optimal" && typeof solver === "number" && own?.breaches.length === 0 && isAt(solver);
  const cell = seeksBest(written) ? written.objective?.cell : undefined;
  const shown = own && theirs && cell && !isAt(theirs.total) ? { cell, total: own.total } : undefined;
  const isTold =
    typeof solver === "number" && (!seeksBest(written) || countAsEqual(solver, ours.total) || (isCaused && shown));
  return {
    isCaused,
    shown,
    findings: [isTold ? first : { ...first, consequence: { solver, optimum: ours.total } }, ...others],
  };
}

async function compareNetwork(
  snapshot: Snapshot,
  request: CompareRequest,
  model: Model | undefined,
  found: Found,
): Promise<Comparison> {
  const { problem, links } = found;
  if (problem.quickest)
    return { hasModel: false, findings: [], verdict: "unsupported", notice: notice("quickestNotCompared", [], {}) };
  const isAudited = model && isPlain(problem);
  const { table, findings } = isAudited ? auditNetwork(snapshot, request, model, found) : { findings: [] as Finding[] };
  const ownCells = links.plan ? routeCells(links.plan, slotsIn(problem)) : [];
  const changing = new Set(model?.plan.map(keyOf));
  const isChanging = (cells: (Cell | undefined)[]): boolean => cells.some((cell) => cell && changing.has(keyOf(cell)));
  const hasModel = isAudited === true && (changing.size === 0 || isChanging(ownCells));
  const today = hasModel || request.plan ? undefined : findToday(snapshot, found);
  const plan = today && today.status !== "none" ? today : readPlan(snapshot, found, request.plan, request.sheet);
  const planCells = plan.status === "found" ? plan.cells : ownCells;
  const isToday = !hasModel || (!!request.plan && !isChanging(planCells));
  const used = plan.status === "found" && shipsAnything(plan);
  // A search may be long, so it waits until there is a plan to compare.
  const result = used || isPlain(problem) ? await optimize(problem, { timeLimit: request.timeLimit }) : undefined;
  const best = result && "total" in result && !(hasModel && result.cut) ? result : undefined;
  const ours = best && { total: best.total, amounts: slotAmountsOf(problem, best) };
  const shipped = used ? plan.amounts.map((amount) => (amount > 1e-4 ? amount : 0)) : (ours?.amounts ?? []);
  if (isAudited) findings.push(...auditBigNumbers(found, planCells, shipped));
  findings.sort((a, b) => Number(a.severity === "advice") - Number(b.severity === "advice"));

  const saving = isToday && used && best ? savingOf(problem, plan, best) : undefined;
  const warnings = plan.status === "found" ? plan.warnings : [];
  const reached = best?.status === "feasible" ? best.total : undefined;
  const compared = {
    found,
    isToday,
    saving,
    warnings,
    table,
    planCells,
    ours,
    reached,
    findings,
    hasModel,
    isUnsolved: !result,
  };
  // Zeros are a plan not yet made, unless they are what this very model leads Solver to.
  const isAnswer = (cells: (Cell | undefined)[]): boolean =>
    findings.some(({ kind }) => kind === "shipsNothing") && cells.some((cell) => cell && valueAt(snapshot, cell) === 0);
  const judged = ({ amounts, cells, leftOut }: SheetPlan): Comparison => {
    if (!used && !isAnswer(cells) && !isIdle(ours?.amounts)) return { ...compared, verdict: "none", why: "empty" };
    const judgement = result?.status === "unfinished" ? undefined : judge(problem, amounts, best, leftOut);
    return judgement ? { ...compared, ...judgement } : { ...compared, verdict: "none", why: "undecided" };
  };
  const comparison = plan.status === "found" ? judged(plan) : withoutPlan(compared, plan);
  return found.written && !isToday
    ? { ...comparison, ...(await withCause(comparison as Compared, found.written, request)) }
    : comparison;
}

/** The plan on a sheet held against the optimum, and the sheet's Solver model held against what the sheet shows. */
export async function compare(given: Snapshot, asked: CompareRequest): Promise<Comparison> {
  const { sheet, choices = {} } = asked;
  const snapshot = choices.model ? withSpec(given, sheet, choices.model) : given;
  const request = { ...asked, plan: asked.plan || choices.plan };
  const model = savedModel(snapshot, sheet);
  // With a Solver model on the sheet, that is the problem in question, wherever the selection happens to be.
  const read = (mend?: string): Reading =>
    readProblem(snapshot, { ...(model && !request.plan ? { sheet } : request), choices: { ...choices, mend } });
  const reading = read();
  if ("notice" in reading)
    return {
      verdict: "unsupported",
      notice: reading.notice,
      hasModel: model !== undefined,
      findings: model ? auditParts(model) : [],
    };
  const other = reading.slip?.other;
  const table = other?.status === "found" && other.repair ? (read(ANY_SLIP) as Found) : undefined;
  if (table?.repair === "evident") return compareNetwork(snapshot, request, model, table);
  // Where there is no objective to speak of, a plan is still held against the constraints.
  const answer = await answerTo(
    reading.status === "model" && reading.question && other?.status === "model"
      ? { ...reading, question: undefined }
      : reading,
    request,
  );
  if (table && answer.found.slip) return compareNetwork(snapshot, request, model, table);
  return answer.kind === "model"
    ? compareModel(snapshot, request, savedModel(snapshot, answer.found.sheet) as Model, answer)
    : compareNetwork(snapshot, request, model, answer.found);
}
