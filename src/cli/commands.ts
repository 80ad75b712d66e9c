// What each command takes. The code that does its work is loaded only when it is called.
import { type Command, Option } from "commander";
import type { Messages } from "../messages";
import { METHODS, RULES, STARTS } from "../method";
import { HOME } from "../site";
import type { CompareOptions } from "./compare";
import { repeated, withInputOptions, withSolvingOptions } from "./options";
import { type Context, type Outcome, refusal, withVerdict } from "./outcome";
import type { ServeOptions } from "./serve";
import type { SolveOptions } from "./solve";
import type { StepsOptions } from "./steps";
import type { TypedScenario, WhatIfOptions } from "./whatIf";

function addSolve(program: Command, { messages, finish }: Context): void {
  const { help } = messages.cli;
  withSolvingOptions(program.command("solve").description(help.solve), messages)
    .option("--plan <range>", help.comparedPlan)
    .option("--mend", help.mend)
    .option("--explain", help.explain)
    .option("--sensitivity", help.sensitivity)
    .option("--route <from,to>", help.route)
    .option("--picture <file>", help.picture)
    .action(async (files: string[], options: SolveOptions) =>
      finish(await (await import("./solve.js")).solveFile(files, options, messages)),
    );
}

function refuseLoopOptions(command: Command, messages: Messages): Outcome | undefined {
  const given = ["start", "rule", "potentials", "plan"].filter((name) => command.getOptionValueSource(name) === "cli");
  if (command.opts<StepsOptions>().method !== "hungarian" || given.length === 0) return undefined;
  return refusal("invalid", messages.hungarian.otherOptions({ options: given.map((name) => `--${name}`) }));
}

function addSteps(program: Command, { messages, finish }: Context): void {
  const { help } = messages.cli;
  withInputOptions(program.command("steps").description(help.steps), messages)
    .addOption(new Option("--method <method>", help.method).choices(METHODS).default("contour"))
    .addOption(new Option("--start <start>", help.start).choices(STARTS).default("least-cost"))
    .addOption(new Option("--rule <rule>", help.rule).choices(RULES))
    .option("--potentials", help.potentials)
    .addOption(new Option("--plan <range>", help.plan).conflicts("start"))
    .action(async (files: string[], options: StepsOptions, command: Command) =>
      finish(
        refuseLoopOptions(command, messages) ??
          (await (await import("./steps.js")).traceFile(files, options, messages)),
      ),
    );
}

function addCompare(program: Command, { messages, finish }: Context): void {
  const { help } = messages.cli;
  withSolvingOptions(program.command("compare").description(help.compare), messages)
    .option("--plan <range>", help.comparedPlan)
    .action(async (files: string[], options: CompareOptions) =>
      finish(withVerdict(await (await import("./compare.js")).compareFile(files, options, messages))),
    );
}

function addWhatIf(program: Command, { messages, finish }: Context): void {
  const { help } = messages.cli;
  const typed: TypedScenario[] = [];
  const own = ["scenario", "change"];
  withSolvingOptions(program.command("what-if").description(help.whatIf), messages)
    .addOption(new Option("--each-closed", help.eachClosed).conflicts([...own, "eachHubClosed", "sweep"]))
    .addOption(new Option("--each-hub-closed", help.eachHubClosed).conflicts([...own, "sweep"]))
    .option("--scenario <name>", help.scenario)
    .option("--change <change>", help.change)
    .addOption(new Option("--sweep <range>", help.sweep).conflicts(own).argParser(repeated))
    .option("--watch <cells>", help.watch, repeated)
    .option("--steps <number>", help.sweepSteps)
    .option("--mend", help.mend)
    .on("option:scenario", (name: string) => typed.push({ name, changes: [] }))
    .on("option:change", (change: string) => {
      if (typed.length === 0) typed.push({ name: "", changes: [] });
      typed[typed.length - 1].changes.push(change);
    })
    .action(async (files: string[], options: WhatIfOptions) =>
      finish(await (await import("./whatIf.js")).tryFiles(files, options, typed, messages)),
    );
}

function addServe(program: Command, { messages, finish }: Context): void {
  const { help } = messages.cli;
  program
    .command("serve")
    .description(help.serve)
    .addOption(new Option("--port <number>", help.port).default(new URL(HOME).port))
    .option("--cert <file>", help.cert)
    .option("--key <file>", help.key)
    .action(async (options: ServeOptions) => finish(await (await import("./serve/index.js")).serve(options, messages)));
}

export const COMMANDS = [addSolve, addSteps, addCompare, addWhatIf, addServe];
