import { againstToday, answerTo, type Answer, partialPlanOf, readToday } from "../analysis";
import { releasedBottleneck, releasedPlan, routeOptimum, tableOptimum } from "../library/answers";
import type { Messages } from "../messages";
import { amountsOf, criteriaOf, type Network, type NoOptimum, type Optimum, rowsOf } from "../problem";
import { anchorOf, type Found } from "../recognize";
import { describeNoOptimum, describeSlip, type ReportOptions, savingOnSheet, unmetOf } from "../report";
import { addressOf, type Layout } from "../workbook";
import { type Destination, refuseDestination } from "./disk";
import { warningsOf } from "./find";
import { type Input, type InputOptions, readInput, saveReport, whatWasRead, withNoPlanReport } from "./input";
import { EXIT, explained, isOutcome, type Outcome, refusal } from "./outcome";
import { optimumLines, partialLines } from "./print";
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
  timeLimit: number;
}

interface Job extends Input, Questions, Pick<ReportOptions, "saving"> {
  found: Found;
  /** A program is reading. Only then are the full grids built. */
  json?: boolean;
  picture?: Destination;
}

async function noOptimum(job: Job, result: NoOptimum, messages: Messages): Promise<Outcome> {
  const { found, warnings } = job;
  const { problem } = found;
  const { text, cells } = describeNoOptimum(found, result, messages);
  const read = whatWasRead(job, messages);
  if (result.status === "unbounded") return { ...refusal("invalid", text, { reason: "unbounded", ...read }), warnings };
  const partial = partialPlanOf(problem);
  const json = {
    status: "infeasible",
    message: text,
    ...read,
    cells: cells.map((area) => addressOf(area)),
    bottleneck: releasedBottleneck(problem, result.cut),
    partial: partial && { ...partial, ...releasedPlan(problem, partial), unmet: unmetOf(partial) },
  };
  const lines = (): string[] => [text, ...(partial ? partialLines(found, partial, messages) : [])];
  const report = async (): Promise<Layout> =>
    (await import("./planSheets.js")).noOptimumSheet(found, partial, text, messages);
  return withNoPlanReport({ exitCode: EXIT.infeasible, json, lines, warnings }, job, report, messages);
}

function jsonOf(problem: Network, optimum: Optimum): object {
  if (!problem.grid) return routeOptimum(problem, optimum);
  const plan = rowsOf(problem.grid, amountsOf(problem, optimum));
  const criterion = rowsOf(problem.grid, criteriaOf(problem, optimum.certificate));
  return { ...tableOptimum(problem, optimum), exactPotentials: undefined, plan, criterion };
}

async function optimal(job: Job, optimum: Optimum, messages: Messages): Promise<Outcome> {
  const { found, sensitivity, saving, slip } = job;
  const report = async (): Promise<Layout> =>
    (await import("./planSheets.js")).optimumSheet(found, optimum, { messages, sensitivity, saving, slip });
  const unsaved =
    (await saveReport(job, report, messages)) ??
    (job.picture &&
      (await (await import("./picture.js")).savePicture({ found, plan: optimum }, job.picture, messages)));
  if (unsaved) return unsaved;
  const out = job.destination?.out;
  const picture = job.picture?.out;
  const answers =
    sensitivity || job.routes ? (await import("./questions.js")).answer(found, optimum, job, messages) : undefined;
  return {
    exitCode: EXIT.answered,
    json: {
      ...(job.json && jsonOf(found.problem, optimum)),
      unmet: unmetOf(optimum),
      ...answers?.json,
      ...whatWasRead(job, messages),
      out,
      picture,
    },
    lines: () => [
      ...optimumLines(found, optimum, messages),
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
  const plan = readToday(input.snapshot, answered.found, options.plan, anchorOf(answered.found).sheet);
  const today = againstToday(answered, plan);
  const saving = today && savingOnSheet(answered.found, today, messages);
  const withToday = (outcome: Outcome): Outcome => withSaving(outcome, answered.found, today, messages);
  if (answered.kind === "chain") {
    if (route !== undefined) return refusal("invalid", messages.cli.notForChains({ option: "--route" }));
    const { chainOutcome } = await import("./chain.js");
    return withToday(await chainOutcome({ ...solved, picture, saving }, answered, Boolean(sensitivity), messages));
  }
  const { found, result } = answered;
  const routes = route === undefined ? undefined : (await import("./questions.js")).routesNamed(found, route, messages);
  if (routes && isOutcome(routes)) return routes;
  const job = { ...solved, found, sensitivity, routes, picture, saving, json };
  return result.status === "optimal"
    ? withToday(await optimal(job, result, messages))
    : noOptimum(job, result, messages);
}
