import { type Notice, notice } from "../../notices";
import { amountsOf, countAsEqual, isOutside } from "../../problem";
import {
  findToday,
  type Found,
  type FoundChain,
  type FoundModel,
  type Model,
  type PlanReading,
  type Reading,
  readPlan,
  type Request,
  routeCells,
  savedModel,
  seeksBest,
  shipsAnything,
  type Solvable,
} from "../../recognize";
import { optimize, type OptimizeOptions } from "../../solver";
import { ANY_SLIP, type Cell, keyOf, type Snapshot, valueAt } from "../../workbook";
import { answerTo, type ModelAnswer, modelAnswer } from "../answer";
import type { Finding } from "../audit/finding";
import { auditNetwork } from "../audit/network";
import { auditBigNumbers } from "../audit/objective";
import { auditOptions, auditParts, auditTolerance } from "../audit/settings";
import { recheck } from "../models/recheck";
import { readProblem } from "../models/read";
import { judge, judgeInModel, type Judgement, type PricedPlan, worse } from "./judgement";
import type { Saving } from "./saving";
import { auditSlips } from "./slips";
import { readToday, savingOf } from "./today";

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
  /** By route, or by changing cell. */
  planCells: (Cell | undefined)[];
  /** Absent when the problem has no optimum, or none was reached in time. */
  ours?: PricedPlan;
  /** The best total that was reached, when that is not known to be the optimum. */
  reached?: number;
  /** The plan is just what the model leads to as it is written, so the first finding is why it falls short. */
  isCaused?: boolean;
  /** What the objective cell makes of the plan, when that is not its true total. */
  shown?: { cell: Cell; total: number };
}

export type Comparison =
  | (Audited & { verdict: "unsupported"; notice: Notice })
  | (Compared & { verdict: "none"; why: "noCells" | "empty" | "unreadable" | "undecided"; notice?: Notice })
  | (Compared & Judgement);

function withoutPlan(compared: Compared, plan: Exclude<PlanReading, { status: "found" }>): Comparison {
  if (plan.status === "none") return { ...compared, verdict: "none", why: "noCells" };
  const why = plan.notice.kind === "severalPlans" ? "noCells" : "unreadable";
  return { ...compared, verdict: "none", why, notice: plan.notice };
}

function isIdle(amounts: number[] | undefined): boolean {
  return amounts !== undefined && amounts.every((amount) => amount === 0);
}

function compareModel(snapshot: Snapshot, request: CompareRequest, model: Model, answer: ModelAnswer): Comparison {
  const { found, result } = answer;
  const ours = result.status === "optimal" ? { total: result.total, amounts: result.amounts } : undefined;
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
  return judgement ? { ...compared, ...judgement } : { ...compared, verdict: "none", why: "undecided" };
}

/** Says what the model comes to as it is written, and whether the plan on the sheet is just that. */
async function withCause(
  compared: Compared & Partial<Judgement>,
  written: FoundModel,
  options: OptimizeOptions,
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
  const { table, findings } = model ? auditNetwork(snapshot, request, model, found) : { findings: [] as Finding[] };
  const result = await optimize(found.problem);
  const ours =
    result.status === "optimal" ? { total: result.total, amounts: amountsOf(found.problem, result) } : undefined;
  const ownCells = routeCells(found.links.plan, found.problem.costs.length);
  const changing = new Set(model?.plan.map(keyOf));
  const hasModel =
    model !== undefined && (changing.size === 0 || ownCells.some((cell) => cell && changing.has(keyOf(cell))));
  const today = hasModel || request.plan ? undefined : findToday(snapshot, found);
  const plan = today && today.status !== "none" ? today : readPlan(snapshot, found, request.plan, request.sheet);
  const planCells = plan.status === "found" ? plan.cells : ownCells;
  const isToday = !hasModel || (!!request.plan && !planCells.some((cell) => cell && changing.has(keyOf(cell))));
  const used = plan.status === "found" && shipsAnything(plan);
  const shipped = used ? plan.amounts.map((amount) => (amount > 1e-4 ? amount : 0)) : (ours?.amounts ?? []);
  if (model) findings.push(...auditBigNumbers(found, planCells, shipped));
  findings.sort((a, b) => Number(a.severity === "advice") - Number(b.severity === "advice"));

  const saving = isToday && used ? savingOf({ kind: "network", found, result }, plan) : undefined;
  const warnings = plan.status === "found" ? plan.warnings : [];
  const compared = { found, isToday, saving, warnings, table, planCells, ours, findings, hasModel };
  // Zeros are a plan not yet made, unless they are what this very model leads Solver to.
  const isAnswer = (cells: (Cell | undefined)[]): boolean =>
    findings.some(({ kind }) => kind === "shipsNothing") && cells.some((cell) => cell && valueAt(snapshot, cell) === 0);
  const comparison: Comparison =
    plan.status !== "found"
      ? withoutPlan(compared, plan)
      : used || isAnswer(plan.cells) || isIdle(ours?.amounts)
        ? { ...compared, ...judge(found.problem, plan.amounts, ours, plan.leftOut) }
        : { ...compared, verdict: "none", why: "empty" };
  return found.written && !isToday
    ? { ...comparison, ...(await withCause(comparison as Compared, found.written, request)) }
    : comparison;
}

/** A chain's plan is judged by its saving. Delivering less than could be, at no price for that, breaks a limit. */
function judgeSaving(
  { today: theirs, best, amount, unpriced, breaches }: Saving,
  { problem }: FoundChain,
): Judgement | undefined {
  const fallsShort = theirs.unmet > best.unmet && !countAsEqual(theirs.unmet, best.unmet);
  if (breaches.length > 0 || unpriced > 0 || (fallsShort && (amount < 0 || !problem.ofPlaces.shortageCost)))
    return { verdict: "infeasible", theirs, breaches };
  if (amount !== 0) return amount > 0 ? worse(theirs, amount, best) : undefined;
  return {
    verdict: "optimal",
    theirs,
    same: theirs.amounts.every((one, slot) => countAsEqual(one, best.amounts[slot])),
  };
}

async function compareChain(snapshot: Snapshot, request: CompareRequest, found: FoundChain): Promise<Comparison> {
  const audited = { hasModel: false, findings: [] };
  if (found.problem.quickest) return { ...audited, verdict: "unsupported", notice: notice("chainNotCompared", [], {}) };
  const plan = readToday(snapshot, found, request.plan, request.sheet);
  // The search may be long, so it waits until there is a plan to compare.
  if (plan.status !== "found") return withoutPlan({ ...audited, found, isToday: true, planCells: [] }, plan);
  const answer = await answerTo(found, { timeLimit: request.timeLimit });
  const saving = savingOf(answer, plan);
  const reached = answer.result.status === "feasible" ? saving?.best.total : undefined;
  const compared = {
    ...audited,
    found,
    isToday: true,
    saving,
    warnings: plan.warnings,
    planCells: plan.cells,
    ours: saving?.best,
    reached,
  };
  const judgement = saving && judgeSaving(saving, found);
  return judgement && (judgement.verdict !== "optimal" || reached === undefined)
    ? { ...compared, ...judgement }
    : { ...compared, verdict: "none", why: "undecided" };
}

/** The plan on a sheet held against the optimum, and the sheet's Solver model held against what the sheet shows. */
export async function compare(snapshot: Snapshot, asked: CompareRequest): Promise<Comparison> {
  const { sheet, choices = {} } = asked;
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
  if (reading.status === "chain") return compareChain(snapshot, request, reading);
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
