import { compare, type Comparison } from "../analysis";
import type { Messages } from "../messages";
import { countAsEqual } from "../problem";
import { anchorOf, SolverNames } from "../recognize";
import {
  amountNames,
  comparisonReport,
  describeComparison,
  describeNotice,
  describeSaving,
  describeSoundness,
  otherFindings,
  ROOM,
  savingIn,
  warningsBeside,
} from "../report";
import { addressOf, type Choices, parseArea, sheetNamed } from "../workbook";
import { type OpenFile, openFiles, refuseDestination } from "./disk";
import { findProblem } from "./find";
import { choicesIn, type InputOptions } from "./input";
import { EXIT, isOutcome, type Outcome, refusal, withWarnings } from "./outcome";
import { aligned } from "./print";
import { sheetsOf } from "./ranges";
import { saveWorkbook } from "./save";
import { savingJson } from "./saving";

export interface CompareOptions extends InputOptions {
  timeLimit?: number;
}

/** The sheet that was named, or else the one with a Solver model, or else the one that `solve` would take. */
function chooseSheet(
  opened: OpenFile,
  sheet: string | undefined,
  choices: Choices,
  messages: Messages,
): string | Outcome {
  const { snapshot, activeSheet } = opened;
  const names = snapshot.sheets.map(({ name }) => name);
  const named = sheet ?? parseArea(choices.costs ?? choices.around ?? "", "")?.sheet;
  if (named)
    return (
      sheetNamed(snapshot, named)?.name ?? refusal("invalid", messages.cli.noSuchSheet({ sheet: named, sheets: names }))
    );
  const modelled = names.filter((name) => new SolverNames(snapshot, name).formula("adj") !== undefined);
  if (activeSheet && modelled.includes(activeSheet)) return activeSheet;
  if (modelled.length > 1)
    return refusal("unclear", messages.cli.severalModels({ sheets: modelled }), { sheets: modelled });
  if (modelled.length === 1) return modelled[0];
  const { found: chosen } = findProblem(opened, undefined, choices, messages);
  return isOutcome(chosen) ? chosen : anchorOf(chosen.found).sheet;
}

function differenceLines(comparison: Comparison, messages: Messages): string[] {
  if (!("theirs" in comparison) || !comparison.ours || ("same" in comparison && comparison.same)) return [];
  const { found, isToday, theirs, ours } = comparison;
  const nameOf = amountNames(found, messages);
  const rows = theirs.amounts.flatMap((amount, route) =>
    countAsEqual(amount, ours.amounts[route])
      ? []
      : [[nameOf(route), messages.number(amount), messages.number(ours.amounts[route])]],
  );
  return [
    "",
    ...aligned(
      [
        [
          messages.cli[found.status === "model" ? "differingCells" : "differingRoutes"],
          isToday ? messages.saving.plan : messages.compare.theirs,
          messages.compare.ours,
        ],
        ...rows,
      ],
      1,
    ),
  ];
}

function figuresOf(comparison: Comparison): object {
  if (comparison.verdict === "unsupported") return {};
  const optimum = comparison.ours?.total;
  if (comparison.verdict === "none") return { optimum };
  const totals = { optimum, total: comparison.theirs.total };
  if (comparison.verdict === "worse") return { ...totals, gap: comparison.gap, percent: comparison.percent };
  return comparison.verdict === "optimal" ? { ...totals, same: comparison.same } : totals;
}

function outcomeOf(comparison: Comparison, sheet: string, out: string | undefined, messages: Messages): Outcome {
  const { verdict, hasModel } = comparison;
  const text = describeComparison(comparison, messages, "");
  const findings = comparison.findings.map((finding) => ({
    severity: finding.severity,
    kind: finding.kind,
    cells: finding.cells.map((area) => addressOf(area)),
    message: describeNotice(finding, messages, ""),
  }));
  const notices = warningsBeside(comparison);
  const warnings = notices.map((notice) => describeNotice(notice, messages, ""));
  const soundness = describeSoundness(comparison, messages);
  const today = savingIn(comparison);
  const cells = text.cells.map((area) => addressOf(area));
  return {
    exitCode: "notice" in comparison && comparison.notice ? EXIT.refused : EXIT.answered,
    json: {
      verdict,
      message: text.verdict,
      details: text.details,
      cells,
      ...figuresOf(comparison),
      saving:
        today &&
        savingJson(today.saving, describeSaving(today.found, today.saving, { messages, home: "", most: ROOM.full })),
      sheet,
      hasModel,
      findings,
      warnings,
      out,
    },
    lines: () => [
      text.verdict,
      ...text.details,
      ...(comparison.verdict === "none" && comparison.why === "noCells" ? [messages.cli.namePlan] : []),
      ...differenceLines(comparison, messages),
      ...(soundness ? ["", soundness] : []),
      ...findings
        .slice(findings.length - otherFindings(comparison).length)
        .flatMap(({ severity, message }) => ["", messages.compare.finding({ severity, text: message })]),
      ...(out ? [messages.cli.written({ file: out })] : []),
    ],
    warnings,
  };
}

export async function compareFile(
  files: string[],
  { encoding, ...options }: CompareOptions,
  messages: Messages,
): Promise<Outcome> {
  const { out, force } = options;
  const refused = out !== undefined && (await refuseDestination(files, { out, force }, messages));
  if (refused) return refused;
  const opened = await openFiles(files, encoding, messages);
  return isOutcome(opened) ? opened : withWarnings(await compareOpened(opened, options, messages), opened.warnings);
}

async function compareOpened(opened: OpenFile, options: CompareOptions, messages: Messages): Promise<Outcome> {
  const { sheet: named, out, force, timeLimit } = options;
  const choices = choicesIn(options);
  const sheet = chooseSheet(opened, named, choices, messages);
  if (typeof sheet !== "string") return sheet;

  const { snapshot } = opened;
  const comparison = await compare(snapshot, { sheet, choices, timeLimit });
  if (out === undefined || "notice" in comparison) return outcomeOf(comparison, sheet, undefined, messages);
  const inputs = sheetsOf(comparison.found, snapshot.sheets);
  const report = comparisonReport(comparison, { messages, home: sheet });
  return (await saveWorkbook(report, inputs, { out, force }, messages)) ?? outcomeOf(comparison, sheet, out, messages);
}
