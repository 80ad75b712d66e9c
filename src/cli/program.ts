import { Command, CommanderError } from "commander";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Messages } from "../messages";
import { addCompare, withVerdict } from "./compare";
import { EXIT, type Outcome, type Output, asJson, asText, refusal } from "./outcome";
import { addSolve } from "./solve";
import { addSteps } from "./steps";

const COMMANDS = [addSolve, addSteps, addCompare];

function version(): string {
  return (JSON.parse(readFileSync(join(__dirname, "../../package.json"), "utf8")) as { version: string }).version;
}

function failure(error: unknown, { cli }: Messages): Outcome {
  if (!(error instanceof CommanderError)) {
    return { ...refusal("invalid", cli.unexpected(String(error))), exitCode: EXIT.crashed };
  }
  const problem =
    error.code === "commander.help"
      ? cli.noCommand
      : error.message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase());
  return refusal("invalid", cli.usage(problem));
}

/** Runs a command line and gives back what to print. It never throws. */
export async function run(args: string[], messages: Messages): Promise<Output> {
  let help = "";
  let outcome: Outcome | undefined;
  const program = new Command("transport-solver")
    .description(messages.cli.help.program)
    .version(version())
    .exitOverride()
    .configureOutput({ writeOut: (text) => (help += text), writeErr: () => {} });
  for (const add of COMMANDS) add(program, { messages, finish: (result) => (outcome = result) });
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!help) outcome = args[0] === "compare" ? withVerdict(failure(error, messages)) : failure(error, messages);
  }
  if (!outcome) return { stdout: help, stderr: "", exitCode: EXIT.answered };
  return args.includes("--json") ? asJson(outcome) : asText(outcome, messages);
}
