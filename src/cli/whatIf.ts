import { type Base, baseOf, misfitIn, networkIn, type Question, whatIf } from "../analysis";
import { releasedWhatIf } from "../library/answers";
import type { Messages } from "../messages";
import {
  describeMisfit,
  routesListing,
  scenarioName,
  sideBySide,
  type Study,
  totalsListing,
  whatIfReport,
} from "../report";
import { optimize } from "../solver";
import { isOfCells, type Scenario, SWEEP_STEPS } from "../workbook";
import { namesCells, tryCells } from "./cellWhatIf";
import { readChange, readSweep } from "./changes";
import { warningsOf } from "./find";
import { type InputOptions, readInput, saveReport } from "./input";
import { goesByName, whatWasRead } from "./json";
import { EXIT, isOutcome, type Outcome, refusal, withWarnings } from "./outcome";
import { rasterise } from "./picture";
import { tableLines } from "./print";
import { mendAdvice } from "./slip";

export interface WhatIfOptions extends InputOptions {
  eachClosed?: boolean;
  eachHubClosed?: boolean;
  sweep?: string[];
  watch?: string[];
  steps?: string;
  timeLimit?: number;
}

export interface TypedScenario {
  name: string;
  changes: string[];
}

/** Of each scenario. --out and --json give more. */
const MOST_ROUTES = 10;

/** The question, or what is wrong with it. */
function questionIn(
  options: WhatIfOptions,
  typed: TypedScenario[],
  kept: Scenario[],
  { names }: Base,
  messages: Messages,
): Question | string {
  const { cli } = messages;
  const { least, most } = SWEEP_STEPS;
  const steps = options.steps === undefined ? undefined : Number(options.steps);
  // Of several, the last counts.
  const text = options.sweep?.[options.sweep.length - 1];
  if (steps !== undefined && !(options.sweep && Number.isInteger(steps) && steps >= least && steps <= most))
    return cli.badSteps({ least, most });
  if (text !== undefined) {
    const sweep = readSweep(text, names, steps);
    return sweep ? { sweep } : cli.badSweep({ text });
  }
  if (typed.length === 0 && kept.length > 0 && !options.eachClosed && !options.eachHubClosed)
    return { scenarios: kept };
  if (typed.length === 0) return { eachClosed: options.eachHubClosed ? "hubs" : "sources" };
  const scenarios: Scenario[] = [];
  for (const { name, changes: texts } of typed) {
    const changes: Scenario["changes"] = [];
    for (const text of texts) {
      const change = readChange(text, names);
      if (!change) return cli.badChange({ text });
      changes.push(change);
    }
    if (changes.length === 0) return cli.emptyScenario({ name });
    scenarios.push({ name, changes });
  }
  return { scenarios };
}

/** The totals come last, so that they stay in view. */
function studyLines(study: Study, messages: Messages): string[] {
  const { whatIf: words } = messages;
  const shown = sideBySide(study, messages);
  const routes = "scenarios" in study.question ? tableLines(routesListing(shown, MOST_ROUTES, messages), messages) : [];
  const isCut = shown.lines.some(({ plan }) => plan && plan.routes.length > MOST_ROUTES);
  return [
    ...(routes.length > 0
      ? [words.columns.routes, ...routes, ...(isCut ? [words.someRoutes({ count: MOST_ROUTES })] : []), ""]
      : []),
    shown.title,
    ...tableLines(totalsListing(study, shown, messages), messages),
    ...(shown.notes.length > 0 ? ["", ...shown.notes] : []),
  ];
}

export async function tryFiles(
  files: string[],
  options: WhatIfOptions,
  typed: TypedScenario[],
  messages: Messages,
): Promise<Outcome> {
  const read = await readInput(files, options, messages);
  if (isOutcome(read)) return read;
  const { sweep: sweeps = [], watch, steps, timeLimit } = options;
  const cells = { sweeps, scenarios: typed, watch, steps: steps === undefined ? undefined : Number(steps), timeLimit };
  const model = read.found.status === "model" ? read.found : read.found.written;
  const isOfModel = namesCells(cells) || (read.found.status === "model" && !read.found.slip);
  if (model && isOfModel) return tryCells(read, model, cells, messages);
  if (namesCells(cells)) return refusal("invalid", messages.cli.nameModel);
  const found = await networkIn(read.found);
  if (!found) {
    const message = [messages.whatIf.notANetwork, ...mendAdvice(read.found.slip, messages)].join(" ");
    return withWarnings(refusal("invalid", message), read.warnings);
  }
  const input = { ...read, found, warnings: warningsOf(found, read.remarks, messages) };
  const base = baseOf(found);
  const question = questionIn(options, typed, read.scenarios?.filter((one) => !isOfCells(one)) ?? [], base, messages);
  if (typeof question === "string") return refusal("invalid", question);
  const misfit = misfitIn(base, question);
  if (misfit) return refusal("invalid", describeMisfit(misfit, messages));

  const answer = await whatIf(base, question, {
    solve: (network, memory) => optimize(network, { timeLimit, memory }),
  });
  if ("eachClosed" in question && answer.scenarios.length === 0)
    return refusal("invalid", messages.whatIf.nothingToClose({ part: question.eachClosed }));
  const study = { found, question, answer };
  const out = input.destination?.out;
  const told = goesByName(found) ? releasedWhatIf(answer) : answer;
  const scenarios = told.scenarios.map((scenario) => ({ ...scenario, name: scenarioName(scenario, messages) }));
  return (
    (await saveReport(input, () => whatIfReport(study, messages, rasterise), messages)) ?? {
      exitCode: EXIT.answered,
      json: { status: told.base.status, base: told.base, scenarios, ...whatWasRead(input, messages), out },
      lines: () => [...studyLines(study, messages), ...(out ? [messages.cli.written({ file: out })] : [])],
      warnings: input.warnings,
    }
  );
}
