// The options that several commands share.
import { type Command, CommanderError, Option } from "commander";
import { encodingNamed } from "../files";
import type { Messages } from "../messages";
import {
  type Choices,
  COLUMN_ROLES,
  constraintIn,
  type ConstraintSpec,
  MOST_NEW_SITES,
  MOST_ROAD_FACTOR,
  type StatedLimit,
} from "../workbook";
import { EXIT } from "./outcome";

export function withInputOptions(command: Command, { cli: { help, badRole }, files }: Messages): Command {
  const role = (text: string, roles: Choices["roles"]): Choices["roles"] => {
    const [, column, name] = /^(.+)=\s*(.*?)\s*$/.exec(text) ?? [];
    const known = COLUMN_ROLES.find((one) => one.toLowerCase() === name?.toLowerCase().replace(/[ _-]/g, ""));
    if (known) return { ...roles, [column.trim()]: known };
    throw new CommanderError(EXIT.refused, "role", badRole({ text, roles: COLUMN_ROLES.join(", ") }));
  };
  const encoding = (name: string): string => {
    const known = encodingNamed(name);
    if (known) return known;
    throw new CommanderError(EXIT.refused, "encoding", files.unknownEncoding({ name }));
  };
  return command
    .argument("<file...>", help.file)
    .option("--encoding <name>", help.encoding, encoding)
    .option("--sheet <name>", help.sheet)
    .option("--costs <range>", help.costs)
    .option("--supply <range>", help.supply)
    .option("--demand <range>", help.demand)
    .option("--capacities <range>", help.capacities)
    .option("--minimums <range>", help.minimums)
    .option("--from <range>", help.from)
    .option("--to <range>", help.to)
    .option("--places <range>", help.places)
    .option("--role <column=role>", help.role, role)
    .option("--mapping <file>", help.mapping)
    .option("--save-mapping <file>", help.saveMapping)
    .option("--around <cell>", help.around)
    .option("--ignore-rest", help.ignoreRest)
    .option("--assignment", help.assignment)
    .option("--maximize", help.maximize)
    .addOption(new Option("--minimize", help.minimize).conflicts("maximize"))
    .option("--out <file>", help.out)
    .option("--force", help.force)
    .option("--json", help.json);
}

export function withSolvingOptions(command: Command, messages: Messages): Command {
  return [withInputOptions, withNetworkOptions, withModelOptions, withTimeLimit].reduce(
    (so, add) => add(so, messages),
    command,
  );
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

function withModelOptions(command: Command, { cli }: Messages): Command {
  const constraint = (text: string, earlier: ConstraintSpec[] = []): ConstraintSpec[] => {
    const one = constraintIn(text);
    if (one) return [...earlier, one];
    throw new CommanderError(EXIT.refused, "constraint", cli.badConstraint({ text }));
  };
  return command
    .option("--objective <cell>", cli.help.objective)
    .option("--changing <range>", cli.help.changing, repeated)
    .option("--constraint <constraint>", cli.help.constraint, constraint);
}

function withTimeLimit(command: Command, { cli }: Messages): Command {
  const seconds = (text: string): number => {
    if (Number(text) > 0) return Number(text);
    throw new CommanderError(EXIT.refused, "timeLimit", cli.badTimeLimit);
  };
  return command.option("--time-limit <seconds>", cli.help.timeLimit, seconds);
}

function withNetworkOptions(command: Command, { cli, places }: Messages): Command {
  const checked =
    (holds: (value: number) => boolean, complaint: string) =>
    (text: string): number => {
      if (holds(Number(text)) && Number(text) > 0) return Number(text);
      throw new CommanderError(EXIT.refused, "network", complaint);
    };
  const stated =
    (read: (text: string) => StatedLimit | undefined, complaint: string) =>
    (text: string, earlier: StatedLimit[] = []): StatedLimit[] => {
      const limit = read(text.trim());
      if (limit && !(limit.isShare && limit.value > 1)) return [...earlier, limit];
      throw new CommanderError(EXIT.refused, "network", complaint);
    };
  return command
    .option("--single-source", cli.help.singleSource)
    .option("--open <number>", cli.help.open, checked(Number.isInteger, cli.badOpen))
    .option("--rate <per-km>", cli.help.rate, checked(Number.isFinite, cli.badRate))
    .option("--quickest", cli.help.quickest)
    .option("--both-ways", cli.help.bothWays)
    .option("--within <share-and-distance>", cli.help.within, stated(withinIn, cli.badWithin))
    .option("--limit <limit>", cli.help.limit, stated(limitIn, cli.badLimit))
    .option(
      "--road-factor <number>",
      cli.help.roadFactor,
      checked((value) => value >= 1 && value <= MOST_ROAD_FACTOR, `--road-factor: ${places.badRoadFactor}`),
    )
    .option("--estimate", cli.help.estimate)
    .option(
      "--new-sites <number>",
      cli.help.newSites,
      checked(
        (value) => Number.isInteger(value) && value <= MOST_NEW_SITES,
        `--new-sites: ${places.badNewSites({ most: MOST_NEW_SITES })}`,
      ),
    )
    .option(
      "--new-capacity <amount>",
      cli.help.newCapacity,
      checked(Number.isFinite, `--new-capacity: ${places.badNewCapacity}`),
    );
}

/** "90% 400". */
function withinIn(text: string): StatedLimit | undefined {
  const [, share, within] = /^(\d+(?:\.\d+)?) ?%\s*(\d+(?:\.\d+)?)$/.exec(text) ?? [];
  return within ? { within: Number(within), bound: "least", value: Number(share) / 100, isShare: true } : undefined;
}

/** "Redline <= 60%" or "CO2 <= 9200". */
function limitIn(text: string): StatedLimit | undefined {
  const [, subject, sign, value, percent] = /^(.+?)\s*(<=|>=)\s*(\d+(?:\.\d+)?) ?(%)?$/.exec(text) ?? [];
  if (!subject) return undefined;
  return {
    subject,
    bound: sign === "<=" ? "most" : "least",
    ...(percent ? { value: Number(value) / 100, isShare: true } : { value: Number(value) }),
  };
}
