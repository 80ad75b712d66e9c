import { againstToday, type Answer, answerTo, type ExplainedPlan, readToday } from "../analysis";
import type { Messages } from "../messages";
import { type NoPlan, unmetOf } from "../network";
import { anchorOf, type Found } from "../recognize";
import { describeNoOptimum, describeReasons, describeSlip, type ReportOptions, savingOnSheet } from "../report";
import { withPartialPlan } from "../solver";
import { addressOf, type Layout } from "../workbook";
import { type Destination, refuseDestination } from "./disk";
import { warningsOf } from "./find";
import { type Input, type InputOptions, readInput, saveReport, withNoPlanReport } from "./input";
import { cutJson, explanationJson, goesByName, resultJson, whatWasRead } from "./json";
import { EXIT, explained, isOutcome, type Outcome, refusal } from "./outcome";
import { partialLines, planLines } from "./print";
import { watching } from "./progress";
import type { Questions } from "./questions";
import { withSaving } from "./saving";
import { withSlip } from "./slip";

export interface SolveOptions extends InputOptions {
  sensitivity?: boolean;
  route?: string;
  picture?: string;
  json?: boolean;
  explain?: boolean;
  timeLimit?: number;
}

interface Job extends Input, Questions, Pick<ReportOptions, "saving"> {
  found: Found;
  /** A program is reading. Only then are the full grids built. */
  json?: boolean;
  picture?: Destination;
}

/** A table or a model may still have a partial plan, which ships the most. */
async function withoutPlan(job: Job, result: NoPlan, messages: Messages): Promise<Outcome> {
  const { found, warnings } = job;
  const { text, cells } = describeNoOptimum(found, result, messages);
  const read = whatWasRead(job, messages);
  if (result.status !== "infeasible") {
    const reason = result.status === "unfinished" ? result.why : result.status;
    return { ...refusal("invalid", text, { reason, ...read }), warnings };
  }
  const most = withPartialPlan(found.problem, result);
  const partial = "total" in most ? { found, plan: most } : undefined;
  const cause =
    result.cause === "flow" && !goesByName(found)
      ? cutJson(found, result.cut, partial?.plan)
      : resultJson(found, result);
  const json = { ...read, ...cause, message: text, cells: cells.map((area) => addressOf(area)) };
  const lines = (): string[] => [text, ...(partial ? partialLines(partial, messages) : [])];
  const report = async (): Promise<Layout> => (await import("./sheets.js")).noPlanSheet(text, partial, messages);
  return withNoPlanReport({ exitCode: EXIT.infeasible, json, lines, warnings }, job, report, messages);
}

/** To a program, a route list that cannot ship the smaller of its totals is infeasible, and its plan a partial one. */
function verdictOf({ found, json }: Job, plan: ExplainedPlan, messages: Messages): Pick<Outcome, "exitCode" | "json"> {
  const { cut } = plan;
  if (!cut || goesByName(found))
    return { exitCode: EXIT.answered, json: { ...(json && resultJson(found, plan)), unmet: unmetOf(plan) } };
  const { text, cells } = describeNoOptimum(found, { status: "infeasible", cause: "flow", cut }, messages);
  return {
    exitCode: EXIT.infeasible,
    json: { ...cutJson(found, cut, plan), message: text, cells: cells.map((area) => addressOf(area)) },
  };
}

async function withPlan(job: Job, plan: ExplainedPlan, messages: Messages): Promise<Outcome> {
  const { found, sensitivity, saving, slip } = job;
  const solution = { found, plan, today: saving?.today };
  const report = async (): Promise<Layout> =>
    (await import("./sheets.js")).planSheet(solution, { messages, sensitivity, saving, slip });
  const unsaved =
    (await saveReport(job, report, messages)) ??
    (job.picture && (await (await import("./picture.js")).savePicture(solution, job.picture, messages)));
  if (unsaved) return unsaved;
  const out = job.destination?.out;
  const picture = job.picture?.out;
  const answers =
    sensitivity || job.routes ? (await import("./questions.js")).answer(solution, job, messages) : undefined;
  const { exitCode, json } = verdictOf(job, plan, messages);
  const reasons = plan.bottlenecks?.length ? describeReasons(found, plan, messages) : undefined;
  return {
    exitCode,
    json: {
      ...json,
      reasons,
      ...(job.json && explanationJson(found, plan)),
      ...answers?.json,
      ...whatWasRead(job, messages),
      out,
      picture,
    },
    lines: () => [
      ...planLines(solution, messages),
      ...(plan.status === "feasible" && !found.placed ? [messages.cli.searchOn] : []),
      ...(answers?.lines ?? []),
      ...(out ? [messages.cli.written({ file: out })] : []),
      ...(picture ? [messages.cli.drawn({ file: picture })] : []),
    ],
    warnings: job.warnings,
  };
}

export async function solveFile(files: string[], options: SolveOptions, messages: Messages): Promise<Outcome> {
  const { force, explain } = options;
  const picture: Destination | undefined =
    options.picture === undefined ? undefined : { out: options.picture, force, option: "--picture" };
  const input =
    (picture && (await refuseDestination(files, picture, messages))) ?? (await readInput(files, options, messages));
  if (isOutcome(input)) return explain && input.why ? explained(input, input.why()) : input;
  const { timeLimit } = options;
  const answer = await watching(input.found, messages, (onPlan) => answerTo(input.found, { timeLimit, onPlan }));
  const outcome = withSlip(await outcomeOf(input, answer, picture, options, messages), answer, messages);
  return explain && input.why ? explained(outcome, input.why()) : outcome;
}

async function outcomeOf(
  input: Input,
  answered: Answer,
  picture: Destination | undefined,
  options: SolveOptions,
  messages: Messages,
): Promise<Outcome> {
  const { sensitivity, route, json } = options;
  const warnings = warningsOf(answered.found, input.remarks, messages);
  const solved = { ...input, found: answered.found, warnings, slip: describeSlip(answered, messages) };
  if (answered.kind === "model") {
    const option = route !== undefined ? "--route" : picture?.option;
    return option
      ? refusal("invalid", messages.cli.noRoutes({ option }))
      : (await import("./model.js")).modelOutcome(solved, answered, sensitivity, messages);
  }
  const plan = readToday(input.snapshot, input.found, options.plan, anchorOf(answered.found).sheet);
  const today = againstToday(answered, plan);
  const saving = today && savingOnSheet(answered.found, today, messages);
  const { found } = answered;
  const result = goesByName(found) ? withPartialPlan(found.problem, answered.result) : answered.result;
  const routes = route === undefined ? undefined : (await import("./questions.js")).routesNamed(found, route, messages);
  if (routes && isOutcome(routes)) return routes;
  const job = { ...solved, found, sensitivity, routes, picture, saving, json };
  return "total" in result
    ? withSaving(await withPlan(job, result, messages), found, today, messages)
    : withoutPlan(job, result, messages);
}
