import { Command, CommanderError, Option } from "commander";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LANGUAGES, type Messages } from "../messages";
import { COMMANDS } from "./commands";
import { asJson, asText, EXIT, type Outcome, type Output, refusal, withVerdict } from "./outcome";
import { ROOT } from "./root";
import { complaint, helpIn } from "./usage";

function version(): string {
  return (JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")) as { version: string }).version;
}

function failure(error: unknown, messages: Messages): Outcome {
  return error instanceof CommanderError
    ? refusal("invalid", messages.cli.usage({ problem: complaint(error, messages) }))
    : { ...refusal("invalid", messages.cli.unexpected({ reason: String(error) })), exitCode: EXIT.crashed };
}

/** Runs a command line and gives back what to print. It never throws. */
export async function run(args: string[], messages: Messages): Promise<Output> {
  const words = messages.cli.help;
  let help = "";
  let outcome: Outcome | undefined;
  const program = new Command("transport-solver")
    .description(words.program)
    .version(version(), "-V, --version", words.version)
    .helpOption("-h, --help", words.help)
    .helpCommand("help [command]", words.help)
    .configureHelp(helpIn(messages))
    .exitOverride()
    .configureOutput({ writeOut: (text) => (help += text), writeErr: () => {} });
  for (const add of COMMANDS) add(program, { messages, finish: (result) => (outcome = result) });
  // It has chosen the messages already, and is declared to be checked and listed.
  for (const command of [program, ...program.commands])
    command.addOption(new Option("--lang <language>", words.lang).choices(Object.keys(LANGUAGES)));
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!help) outcome = args[0] === "compare" ? withVerdict(failure(error, messages)) : failure(error, messages);
  }
  if (!outcome) return { stdout: help, stderr: "", exitCode: EXIT.answered };
  return args.includes("--json") ? asJson(outcome) : asText(outcome, messages);
}
