import type { Command } from "commander";
import type { Messages } from "../messages";
import { describeBottleneck, planReport } from "../report";
import { type Bottleneck, type Optimum, criterionGrid, planGrid, solve } from "../solver";
import { addressOf } from "../workbook";
import type { Found } from "./find";
import { type InputOptions, readInput, saveReport, whatWasRead, withInputOptions } from "./input";
import { type Context, EXIT, type Outcome, isOutcome } from "./outcome";
import { optimumLines } from "./print";

function infeasible(found: Found, bottleneck: Bottleneck, messages: Messages): Outcome {
  const { text, cells } = describeBottleneck(found.table, bottleneck, messages);
  const json = {
    status: "infeasible",
    message: text,
    ...whatWasRead(found),
    cells: cells.map((area) => addressOf(area)),
    bottleneck,
  };
  return { exitCode: EXIT.infeasible, json, lines: () => [text], warnings: found.warnings };
}

function optimal(found: Found, optimum: Optimum, out: string | undefined, messages: Messages): Outcome {
  const { table, warnings } = found;
  const { status, total, shipments, kept, short, u, v } = optimum;
  const grids = { plan: planGrid(table.problem, optimum), criterion: criterionGrid(table.problem, optimum) };
  const json = { status, total, ...whatWasRead(found), shipments, kept, short, ...grids, u, v, out };
  const lines = (): string[] => [
    ...optimumLines(table, optimum, messages),
    ...(out ? [messages.cli.written(out)] : []),
  ];
  return { exitCode: EXIT.answered, json, lines, warnings };
}

async function solveFile(file: string, options: InputOptions, messages: Messages): Promise<Outcome> {
  const input = await readInput(file, options, messages);
  if (isOutcome(input)) return input;
  const solution = solve(input.table.problem);
  if (solution.status === "infeasible") return infeasible(input, solution.bottleneck, messages);
  const unsaved = await saveReport(input, () => planReport(input.table, solution, { messages }), messages);
  return unsaved ?? optimal(input, solution, options.out, messages);
}

export function addSolve(program: Command, { messages, finish }: Context): void {
  const command = withInputOptions(program.command("solve").description(messages.cli.help.solve), messages);
  command.action(async (file: string, options: InputOptions) => finish(await solveFile(file, options, messages)));
}
