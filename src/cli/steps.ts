import { checkOwnPlan } from "../analysis";
import type { Messages } from "../messages";
import { type LoopMethod, type Method, type PlanCheck, type Rule, type Start, trace } from "../method";
import { flowOf } from "../network";
import { type Route, rowsOf } from "../problem";
import { isTable, readWholePlan, type SheetPlan, sideNamesOf, type Table } from "../recognize";
import { describeNotCovered, describeNotice, describePlanCheck, describeProblem, stepsReport } from "../report";
import { addressOf } from "../workbook";
import { hungarianSteps } from "./hungarian";
import { type Input, type InputOptions, readInput, saveReport } from "./input";
import { whatWasRead } from "./json";
import { EXIT, isOutcome, type Outcome, refusal } from "./outcome";
import { stepsLines } from "./printSteps";

export interface StepsOptions extends InputOptions {
  method: Method;
  start: Start;
  rule?: Rule;
  potentials?: boolean;
  plan?: string;
}

function ownPlan(
  input: Input,
  table: Table,
  address: string,
  messages: Messages,
): { plan: number[][]; zeros?: Route[]; check: PlanCheck } | Outcome {
  const { snapshot, warnings } = input;
  const reading = readWholePlan(snapshot, table, address, table.origin.costs.sheet);
  if (reading.status === "invalid") {
    const cells = reading.notice.cells.map((area) => addressOf(area));
    return refusal("invalid", describeNotice(reading.notice, messages, ""), { cells });
  }
  const { amounts = [], dummy, zeros }: Partial<SheetPlan> = reading.status === "found" ? reading : {};
  const plan = rowsOf(table.problem.grid, amounts);
  const check = checkOwnPlan(flowOf(table.problem), plan, { dummy, zeros });
  if (check.status === "feasible") return { plan, zeros, check };
  return { ...refusal("invalid", describePlanCheck(check, table, messages).join("\n"), { check, warnings }), warnings };
}

export async function traceFile(files: string[], options: StepsOptions, messages: Messages): Promise<Outcome> {
  const { method } = options;
  const preferAssignment = method === "hungarian";
  // The steps are about the table, whatever slip a Solver model beside it has.
  const input = await readInput(files, { ...options, preferAssignment, mend: true }, messages);
  if (isOutcome(input)) {
    const mayBeMisread = preferAssignment && !options.assignment && "cells" in input.json;
    return mayBeMisread ? { ...input, lines: () => [...input.lines(), messages.hungarian.namePrices] } : input;
  }
  const { found: table } = input;
  if (table.status === "model")
    return refusal("invalid", `${messages.cli.noStepsForModels}\n${messages.cli.useSolve}`, { reason: "model" });
  if (!isTable(table))
    return refusal("invalid", `${messages.cli.noStepsForLists}\n${messages.cli.useSolve}`, { reason: "list" });
  return method === "hungarian"
    ? hungarianSteps(input, table, messages)
    : loopSteps(input, table, { ...options, method }, messages);
}

async function loopSteps(
  input: Input,
  table: Table,
  options: StepsOptions & { method: LoopMethod },
  messages: Messages,
): Promise<Outcome> {
  const { warnings } = input;
  const own = options.plan === undefined ? undefined : ownPlan(input, table, options.plan, messages);
  if (own && isOutcome(own)) return own;

  const { method, rule, potentials, out } = options;
  const start = own ? undefined : options.start;
  const traced = trace(flowOf(table.problem), { method, start, rule, plan: own?.plan, zeros: own?.zeros });
  const verdict = own ? describePlanCheck(own.check, table, messages) : [];
  if (traced.status === "not-covered") {
    const message = [...verdict, describeNotCovered(traced, messages), messages.cli.useSolve].join("\n");
    return refusal("invalid", message, { reason: traced.reason, check: own?.check });
  }
  const telling = { messages, potentials };
  const unsaved = await saveReport(input, () => stepsReport(traced, sideNamesOf(table), telling), messages);
  const lines = (): string[] => [
    describeProblem(table, messages),
    ...verdict,
    ...stepsLines(traced, sideNamesOf(table), telling),
    ...(out ? [messages.cli.written({ file: out })] : []),
  ];
  const json = { ...traced, ...whatWasRead(input, messages), check: own?.check, out };
  return unsaved ?? { exitCode: traced.status === "optimal" ? EXIT.answered : EXIT.infeasible, json, lines, warnings };
}
