import type { Command } from "commander";
import type { Messages } from "../messages";
import type { RouteList, Table } from "../recognize";
import { describeBottleneck, describeListBottleneck, type Explanation, planReport, routeReport } from "../report";
import { type Bottleneck, criterionGrid, planGrid, solve, solveRoutes } from "../solver";
import { addressOf } from "../workbook";
import { isList } from "./find";
import { type Input, type InputOptions, readInput, saveReport, whatWasRead, withInputOptions } from "./input";
import { type Context, EXIT, type Outcome, isOutcome, refusal } from "./outcome";
import { listLines, optimumLines } from "./print";

function infeasible(input: Input, bottleneck: Bottleneck, { text, cells }: Explanation, messages: Messages): Outcome {
  const json = {
    status: "infeasible",
    message: text,
    ...whatWasRead(input, messages),
    cells: cells.map((area) => addressOf(area)),
    bottleneck,
  };
  return { exitCode: EXIT.infeasible, json, lines: () => [text], warnings: input.warnings };
}

function optimal(input: Input, answer: object, lines: () => string[], messages: Messages): Outcome {
  const out = input.destination?.out;
  return {
    exitCode: EXIT.answered,
    json: { ...answer, ...whatWasRead(input, messages), out },
    lines: () => [...lines(), ...(out ? [messages.cli.written(out)] : [])],
    warnings: input.warnings,
  };
}

async function solveTable(input: Input, table: Table, messages: Messages): Promise<Outcome> {
  const solution = solve(table.problem);
  if (solution.status === "infeasible") {
    return infeasible(input, solution.bottleneck, describeBottleneck(table, solution.bottleneck, messages), messages);
  }
  const { status, total, shipments, kept, short, u, v } = solution;
  const grids = { plan: planGrid(table.problem, solution), criterion: criterionGrid(table.problem, solution) };
  const answer = { status, total, shipments, kept, short, ...grids, u, v };
  const unsaved = await saveReport(input, () => planReport(table, solution, { messages }), messages);
  return unsaved ?? optimal(input, answer, () => optimumLines(table, solution, messages), messages);
}

async function solveList(input: Input, list: RouteList, messages: Messages): Promise<Outcome> {
  const solution = solveRoutes(list.problem);
  if (solution.status === "unbounded") {
    const details = { reason: "unbounded", ...whatWasRead(input, messages) };
    return { ...refusal("invalid", messages.problem.unbounded, details), warnings: input.warnings };
  }
  if (solution.status === "infeasible") {
    const { bottleneck } = solution;
    return infeasible(input, bottleneck, describeListBottleneck(list, bottleneck, messages), messages);
  }
  const unsaved = await saveReport(input, () => routeReport(list, solution, { messages }), messages);
  return unsaved ?? optimal(input, solution, () => listLines(list, solution, messages), messages);
}

async function solveFile(file: string, options: InputOptions, messages: Messages): Promise<Outcome> {
  const input = await readInput(file, options, messages);
  if (isOutcome(input)) return input;
  const { subject } = input;
  return isList(subject) ? solveList(input, subject, messages) : solveTable(input, subject, messages);
}

export function addSolve(program: Command, { messages, finish }: Context): void {
  const command = withInputOptions(program.command("solve").description(messages.cli.help.solve), messages);
  command.action(async (file: string, options: InputOptions) => finish(await solveFile(file, options, messages)));
}
