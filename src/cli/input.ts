import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { keepGazetteerAt, withGazetteer } from "../geography";
import type { Messages } from "../messages";
import {
  ANY_SLIP,
  type Choices,
  type Layout,
  parseArea,
  readNumber,
  type Scenario,
  sheetNamed,
  type Snapshot,
  type StatedLimit,
  type Value,
} from "../workbook";
import { type Destination, openFiles, refuseDestination } from "./disk";
import { saveWorkbook } from "./save";
import { type Chosen, findProblem } from "./find";
import { type ModelOptions, saysModel, withModelOf } from "./modelOptions";
import { isOutcome, type Outcome, refusal, withWarnings } from "./outcome";
import { sheetsOf } from "./ranges";
import { ROOT } from "./root";

keepGazetteerAt((piece) => readFile(join(ROOT, "dist/addin/gazetteer", `${piece}.bin`)));

/** The options of every command that reads a table. */
export interface InputOptions
  extends Omit<Choices, "sense" | "roles" | "mend" | "mapping" | "limits" | "model">, ModelOptions {
  within?: StatedLimit[];
  limit?: StatedLimit[];
  mapping?: string;
  saveMapping?: string;
  mend?: boolean;
  role?: Choices["roles"];
  sheet?: string;
  encoding?: string;
  maximize?: boolean;
  minimize?: boolean;
  out?: string;
  force?: boolean;
  /** Prices that stand alone are taken for an assignment without asking. */
  preferAssignment?: boolean;
}

export interface Input extends Chosen {
  snapshot: Snapshot;
  destination?: Destination;
  /** For the top of its report. */
  slip?: string[];
  /** Those that the pane has kept in the workbook. */
  scenarios?: Scenario[];
}

/** It has words, such as a row of headers, but not one figure or formula. */
function lacksNumbers({ sheets }: Snapshot): boolean {
  const isFigure = (value: Value): boolean =>
    typeof value === "number" || (typeof value === "string" && readNumber(value) !== undefined);
  return (
    sheets.some(({ values }) => values.length > 0) &&
    sheets.every(({ values, formulas }) => formulas.length === 0 && !values.some((line) => line?.some(isFigure)))
  );
}

export function choicesIn(options: InputOptions): Choices {
  const { costs, supply, demand, capacities, minimums, from, to, places, around, assignment, role: roles } = options;
  const sense = options.maximize ? "max" : options.minimize ? "min" : undefined;
  const mend = options.mend ? ANY_SLIP : undefined;
  const { plan, singleSource, open, rate, quickest, bothWays, within = [], limit = [], ignoreRest } = options;
  const limits = within.length + limit.length > 0 ? [...within, ...limit] : undefined;
  const { roadFactor, estimate, newSites, newCapacity } = options;
  const ranges = { costs, supply, demand, capacities, minimums, from, to, places, around, plan };
  return {
    ...ranges,
    assignment,
    roles,
    sense,
    mend,
    singleSource,
    open,
    rate,
    quickest,
    bothWays,
    limits,
    roadFactor,
    estimate,
    newSites,
    newCapacity,
    ignoreRest,
  };
}

export async function readInput(files: string[], options: InputOptions, messages: Messages): Promise<Input | Outcome> {
  const { out, force } = options;
  const kept: Destination | undefined =
    options.saveMapping === undefined ? undefined : { out: options.saveMapping, force, option: "--save-mapping" };
  const destination = out === undefined ? undefined : { out, force };
  const refused =
    (destination && (await refuseDestination(files, destination, messages))) ??
    (kept && (await refuseDestination(files, kept, messages)));
  if (refused) return refused;

  const given =
    options.mapping === undefined ? {} : await (await import("./mapping.js")).openMapping(options.mapping, messages);
  if (isOutcome(given)) return given;
  const opened = await openFiles(files, options.encoding, messages);
  if (isOutcome(opened)) return opened;
  const named = options.sheet || parseArea(options.objective ?? options.changing?.[0] ?? "", "")?.sheet;
  const sheet = saysModel(options) ? named || opened.activeSheet || opened.snapshot.sheets[0].name : options.sheet;
  const modelled = saysModel(options) && sheet && sheetNamed(opened.snapshot, sheet);
  const snapshot = modelled ? withModelOf(opened.snapshot, modelled.name, options, messages) : opened.snapshot;
  if (isOutcome(snapshot)) return snapshot;
  opened.snapshot = snapshot;
  const stored = opened.settings && (await import("./kept.js")).keptIn(opened.settings, opened.snapshot);
  const fromPane = options.mapping === undefined ? stored?.choices : undefined;
  if (fromPane) opened.warnings.push(messages.cli.usesKept);
  const typed = Object.entries(choicesIn(options)).filter(([, choice]) => choice !== undefined);
  const choices: Choices = { ...fromPane, ...Object.fromEntries(typed), ...given };
  const { found, home } = await withGazetteer(() =>
    findProblem(opened, sheet, choices, messages, options.preferAssignment),
  );
  const unsaved =
    kept && (await (await import("./mapping.js")).saveMapping(kept, opened.snapshot, home, choices, messages));
  if (unsaved) return unsaved;
  if (isOutcome(found)) {
    const isBare = files.length === 1 && lacksNumbers(opened.snapshot);
    return withWarnings(
      isBare ? refusal("invalid", messages.files.noNumbers({ file: files[0] })) : found,
      opened.warnings,
    );
  }
  const remarks = [...opened.warnings, ...found.remarks];
  const warnings = [...opened.warnings, ...found.warnings];
  return { ...found, remarks, warnings, snapshot: opened.snapshot, destination, scenarios: stored?.scenarios };
}

/** With --out, saves why there is no plan, and says where. */
export async function withNoPlanReport(
  outcome: Outcome,
  input: Input,
  report: () => Layout | Promise<Layout>,
  messages: Messages,
): Promise<Outcome> {
  const out = input.destination?.out;
  if (!out) return outcome;
  const lines = (): string[] => [...outcome.lines(), messages.cli.written({ file: out })];
  return (await saveReport(input, report, messages)) ?? { ...outcome, json: { ...outcome.json, out }, lines };
}

/** With --out, saves the table's sheets and the report. Gives an outcome only if that fails. */
export async function saveReport(
  { snapshot, found, destination }: Input,
  report: () => Layout | Promise<Layout>,
  messages: Messages,
): Promise<Outcome | undefined> {
  if (!destination) return undefined;
  return saveWorkbook(await report(), sheetsOf(found, snapshot.sheets), destination, messages);
}
