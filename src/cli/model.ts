// What `solve` prints for a Solver model that is not shown as a network.
import type { CheckedModelPlan, ModelAnswer } from "../analysis";
import type { Messages } from "../messages";
import type { FoundModel } from "../recognize";
import {
  constraintTable,
  describeBound,
  describeClaim,
  describeGoal,
  describeModel,
  describeNoPlan,
  figuresOf,
  formatOfFigures,
  modelReport,
  noPlanReport,
  totalName,
  variableTable,
  writerOf,
} from "../report";
import { addressOf } from "../workbook";
import { type Input, saveReport, withNoPlanReport } from "./input";
import { whatWasRead } from "./json";
import { EXIT, type Outcome, refusal } from "./outcome";
import { tableLines } from "./print";

/** Beyond this many lines, only those that matter are printed: cells in use, and constraints that bind. */
const MOST_LINES = 60;

function planLines(found: FoundModel, plan: CheckedModelPlan, inFull: boolean, messages: Messages): string[] {
  const { variables, constraints } = figuresOf(found, plan);
  const some = <Line>(lines: Line[], matters: (line: Line) => boolean): Line[] =>
    inFull || lines.length <= MOST_LINES ? lines : lines.filter(matters);
  const used = some(variables, ({ value }) => value !== 0);
  const binding = some(constraints, ({ slack }) => slack === 0);
  const total = writerOf(formatOfFigures([plan.total], found.objective?.format), messages)(plan.total);
  const claim = describeClaim(found, plan, messages);
  return [
    describeModel(found, messages),
    describeGoal(found, messages),
    ...tableLines(variableTable(used, inFull, messages), messages),
    ...tableLines(constraintTable(binding, inFull, messages), messages),
    "",
    ...(used.length + binding.length < variables.length + constraints.length ? [messages.cli.shortened] : []),
    ...describeBound(found, plan, messages),
    messages.cli.total({ label: totalName(found, messages), total, claim }),
  ];
}

export async function modelOutcome(
  input: Input,
  { found, result, other }: ModelAnswer,
  inFull: boolean | undefined,
  messages: Messages,
): Promise<Outcome> {
  const { warnings } = input;
  const read = whatWasRead(input, messages);
  if (!("amounts" in result)) {
    const { text: message, cells } = describeNoPlan(found, result, messages);
    const json = { status: result.status, message, ...read, cells: cells.map((area) => addressOf(area)) };
    if (result.status === "unclear") return { ...refusal("unclear", message, json), warnings };
    // Where a slip that we cannot mend is to blame, the problem itself may well have a plan.
    if (result.status === "infeasible" && (!found.mistake || other?.total !== undefined)) {
      const outcome = { exitCode: EXIT.infeasible, json, lines: () => [message], warnings };
      return withNoPlanReport(outcome, input, () => noPlanReport(message, { messages }), messages);
    }
    const reason = result.status === "unfinished" ? result.why : result.status;
    return { ...refusal("invalid", message, { ...json, status: "invalid", reason }), warnings };
  }
  const unsaved = await saveReport(input, () => modelReport(found, result, { messages, slip: input.slip }), messages);
  const out = input.destination?.out;
  const { status, total, bound, starts } = result;
  const { variables, constraints } = figuresOf(found, result);
  const bare = (line: object): object => ({ ...line, format: undefined });
  const figures = { variables: variables.map(bare), constraints: constraints.map(bare) };
  return (
    unsaved ?? {
      exitCode: EXIT.answered,
      json: {
        status,
        total,
        ...(status === "feasible" && Number.isFinite(bound) && { bound }),
        starts,
        ...figures,
        ...read,
        out,
      },
      lines: () => [
        ...planLines(found, result, inFull ?? false, messages),
        ...(out ? [messages.cli.written({ file: out })] : []),
      ],
      warnings,
    }
  );
}
