import { type Command, Option } from "commander";
import { writeWorkbook } from "../files";
import type { Messages } from "../messages";
import type { Choices, Table } from "../recognize";
import { describeBottleneck, planReport } from "../report";
import { type Bottleneck, type Optimum, criterionGrid, planGrid, solve } from "../solver";
import { type Snapshot, addressOf, sameSheet } from "../workbook";
import { openFile, refuseDestination, saveFile } from "./disk";
import { type Found, areasOf, findTable, rangesOf } from "./find";
import { type Context, EXIT, type Outcome, isOutcome } from "./outcome";
import { optimumLines } from "./print";

interface Options extends Omit<Choices, "sense"> {
  sheet?: string;
  maximize?: boolean;
  minimize?: boolean;
  out?: string;
  force?: boolean;
}

function whatWasRead({ table, warnings }: Found): object {
  const { problem, origin, sources, destinations } = table;
  return {
    warnings,
    sense: problem.sense,
    ranges: rangesOf(origin),
    transposed: origin.transposed,
    sources,
    destinations,
  };
}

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

function reportWorkbook(snapshot: Snapshot, table: Table, optimum: Optimum, messages: Messages): Promise<Uint8Array> {
  const areas = areasOf(table.origin);
  const inputs = snapshot.sheets.filter(({ name }) => areas.some(([, area]) => sameSheet(area.sheet, name)));
  return writeWorkbook([planReport(table, optimum, { messages })], inputs);
}

async function solveFile(file: string, options: Options, messages: Messages): Promise<Outcome> {
  const { sheet, costs, supply, demand, capacities, minimums, maximize, minimize, out, force } = options;
  const destination = out === undefined ? undefined : { out, force };
  const refused = destination && (await refuseDestination(file, destination, messages));
  if (refused) return refused;

  const opened = await openFile(file, messages);
  if (isOutcome(opened)) return opened;
  const sense = maximize ? "max" : minimize ? "min" : undefined;
  const found = findTable(opened, sheet, { costs, supply, demand, capacities, minimums, sense }, messages);
  if (isOutcome(found)) return found;

  const solution = solve(found.table.problem);
  if (solution.status === "infeasible") return infeasible(found, solution.bottleneck, messages);
  const unsaved =
    destination &&
    (await saveFile(await reportWorkbook(opened.snapshot, found.table, solution, messages), destination, messages));
  return unsaved ?? optimal(found, solution, out, messages);
}

export function addSolve(program: Command, { messages, finish }: Context): void {
  const { help } = messages.cli;
  program
    .command("solve")
    .description(help.solve)
    .argument("<file>", help.file)
    .option("--sheet <name>", help.sheet)
    .option("--costs <range>", help.costs)
    .option("--supply <range>", help.supply)
    .option("--demand <range>", help.demand)
    .option("--capacities <range>", help.capacities)
    .option("--minimums <range>", help.minimums)
    .option("--maximize", help.maximize)
    .addOption(new Option("--minimize", help.minimize).conflicts("maximize"))
    .option("--out <file>", help.out)
    .option("--force", help.force)
    .option("--json", help.json)
    .action(async (file: string, options: Options) => finish(await solveFile(file, options, messages)));
}
