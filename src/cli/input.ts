import { type Command, Option } from "commander";
import { writeWorkbook } from "../files";
import type { Messages } from "../messages";
import type { Choices } from "../recognize";
import { type Layout, type Snapshot, sameSheet } from "../workbook";
import { type Destination, openFile, refuseDestination, saveFile } from "./disk";
import { type Found, areasOf, findTable, rangesOf } from "./find";
import { type Outcome, isOutcome } from "./outcome";

/** The options of every command that reads a table. */
export interface InputOptions extends Omit<Choices, "sense"> {
  sheet?: string;
  maximize?: boolean;
  minimize?: boolean;
  out?: string;
  force?: boolean;
}

export interface Input extends Found {
  snapshot: Snapshot;
  destination?: Destination;
}

export function withInputOptions(command: Command, { cli: { help } }: Messages): Command {
  return command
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
    .option("--json", help.json);
}

export async function readInput(file: string, options: InputOptions, messages: Messages): Promise<Input | Outcome> {
  const { sheet, costs, supply, demand, capacities, minimums, maximize, minimize, out, force } = options;
  const destination = out === undefined ? undefined : { out, force };
  const refused = destination && (await refuseDestination(file, destination, messages));
  if (refused) return refused;

  const opened = await openFile(file, messages);
  if (isOutcome(opened)) return opened;
  const sense = maximize ? "max" : minimize ? "min" : undefined;
  const found = findTable(opened, sheet, { costs, supply, demand, capacities, minimums, sense }, messages);
  return isOutcome(found) ? found : { ...found, snapshot: opened.snapshot, destination };
}

export function whatWasRead({ table, warnings }: Found): object {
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

/** With --out, saves the table's sheets and the report. Gives an outcome only if that fails. */
export async function saveReport(
  { snapshot, table, destination }: Input,
  report: () => Layout,
  messages: Messages,
): Promise<Outcome | undefined> {
  if (!destination) return undefined;
  const areas = areasOf(table.origin);
  const inputs = snapshot.sheets.filter(({ name }) => areas.some(([, area]) => sameSheet(area.sheet, name)));
  return saveFile(await writeWorkbook([report()], inputs), destination, messages);
}
