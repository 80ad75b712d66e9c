import type { Compared, Comparison, Finding, Improvement, Judgement, Saving } from "../../analysis";
import type { Messages } from "../../messages";
import type { Notice } from "../../notices";
import { type Found, seeksBest } from "../../recognize";
import { addressOf, type Area, at, spanOf } from "../../workbook";
import { RouteNames } from "../names";
import { describeNotice } from "../notice";
import { shortened } from "../page/formats";
import { faultsOf } from "./breaches";
import { describeSaving, ROOM, savingDetails } from "./saving";

export interface ComparisonText {
  /** One sentence. */
  verdict: string;
  details: string[];
  /** The cells that the sentences are about. */
  cells: Area[];
}

const MOST_BREACHES = 8;
/** Advice that keeps a model from being called sound. */
const DOUBTS: Notice["kind"][] = ["constraintShort", "planMisses", "drawnOnly", "limitDiffers", "objectiveConstant"];

function planArea({ planCells }: Compared): Area[] {
  const span = spanOf(planCells);
  return span ? [span] : [];
}

function optimumOf({ found, ours, reached }: Compared, { compare }: Messages): string {
  const shown = (total: number): number => (found.status === "model" ? shortened(total) : total);
  if (reached !== undefined) return compare.bestFound({ total: shown(reached) });
  return ours ? compare.optimum({ total: shown(ours.total) }) : compare.noOptimum;
}

/** The saving, where the plan is today's and there is a best one to hold it against. */
export function savingIn(comparison: Comparison): { found: Found; saving: Saving } | undefined {
  if (comparison.verdict === "unsupported") return undefined;
  const { found, saving } = comparison;
  return saving && found.status !== "model" ? { found, saving } : undefined;
}

/** The findings that the verdict has not told already. */
export function otherFindings(comparison: Comparison): Finding[] {
  return comparison.findings.slice("isCaused" in comparison && comparison.isCaused ? 1 : 0);
}

function describeBreaches(
  compared: Compared & { verdict: "infeasible" } & Judgement,
  messages: Messages,
): ComparisonText {
  const words = messages.compare;
  const { breaches } = compared;
  if (breaches.length === 0) return { verdict: words.noOptimum, details: [], cells: planArea(compared) };
  const { faults, cells } = faultsOf(compared, breaches, MOST_BREACHES, messages);
  const [verdict, ...others] = faults.map((fault, k) => (k === 0 ? words.breaks : words.alsoBreaks)({ fault }));
  const rest = breaches.length - faults.length;
  return {
    verdict,
    details: [...others, ...(rest > 0 ? [words.moreBroken({ rest })] : []), optimumOf(compared, messages)],
    cells,
  };
}

function describeImprovement(found: Found, improvement: Improvement, messages: Messages): string[] {
  const names = new RouteNames(found, messages);
  const routes = (wanted: number): string[] =>
    improvement.corners.filter(({ sign }) => sign === wanted).map(({ route }) => names.slot(route));
  const { compare, number } = messages;
  const gaining = routes(1);
  const losing = routes(-1);
  const contour = compare.contour[gaining.length === 0 ? "less" : losing.length === 0 ? "more" : "both"];
  const terms = improvement.corners
    .map(({ sign, price }) => `${sign > 0 ? "+" : "−"} ${price < 0 ? `(${number(price)})` : number(price)}`)
    .join(" ")
    .replace(/^\+ /, "");
  return [contour({ shift: improvement.shift, gaining, losing }), compare.contourGain({ ...improvement, terms })];
}

function gapText(gap: number, percent: number | undefined, { compare, number }: Messages): string {
  if (percent === undefined) return number(gap);
  return compare.withPercent({ gap, percent: Number(percent.toPrecision(percent < 1 ? 2 : 3)) });
}

function describeVerdict(comparison: Comparison, messages: Messages, home: string): ComparisonText {
  const words = messages.compare;
  switch (comparison.verdict) {
    case "unsupported": {
      const { notice } = comparison;
      const why = describeNotice(notice, messages, home);
      if (notice.kind === "quickestNotCompared") return { verdict: why, details: [], cells: [] };
      return { verdict: words.unsupported, details: [why], cells: notice.cells };
    }
    case "none": {
      const { why, notice } = comparison;
      const optimum = comparison.isUnsolved ? [] : [optimumOf(comparison, messages)];
      const details = [...(notice ? [describeNotice(notice, messages, home)] : []), ...optimum];
      return { verdict: words[why], details, cells: notice?.cells ?? planArea(comparison) };
    }
    case "infeasible":
      return describeBreaches(comparison, messages);
    case "optimal": {
      const { same, theirs, ours = theirs } = comparison;
      const total = comparison.found.status === "model" ? shortened(ours.total) : ours.total;
      const isAimless = comparison.found.status === "model" && !seeksBest(comparison.found);
      return {
        verdict: isAimless ? words.meetsAll : (same ? words.same : words.equallyGood)({ total }),
        details: [],
        cells: planArea(comparison),
      };
    }
    case "worse": {
      const { found, planCells, theirs, ours = theirs, gap, percent, improvement, reached, isLocal } = comparison;
      const shown = (value: number): number =>
        found.status === "model" && shortened(gap) > 0.001 ? shortened(value) : value;
      const figures = {
        sense: found.problem.sense,
        theirs: shown(theirs.total),
        ours: shown(ours.total),
        gap: gapText(shown(gap), percent, messages),
      };
      if (found.status !== "found")
        return {
          verdict: (reached === undefined ? words.worseInModel : words.beaten)(figures),
          details: isLocal ? [words.localOptimum] : [],
          cells: planArea(comparison),
        };
      return {
        verdict: words.worse(figures),
        details: improvement && !comparison.isCaused ? describeImprovement(found, improvement, messages) : [],
        cells: improvement ? at(...improvement.corners.map(({ route }) => planCells[route])) : planArea(comparison),
      };
    }
  }
}

/** The verdict, then its cause where the model is to blame, and why the sheet's own total is another. */
export function describeComparison(comparison: Comparison, messages: Messages, home: string): ComparisonText {
  const today = savingIn(comparison);
  if (today) {
    const text = describeSaving(today.found, today.saving, { messages, home, most: ROOM.full });
    const { area } = today.saving;
    return { verdict: text.verdict, details: savingDetails(text, messages), cells: area ? [area] : [] };
  }
  const { verdict, details, cells } = describeVerdict(comparison, messages, home);
  if (!("theirs" in comparison)) return { verdict, details, cells };
  const { isCaused, shown, theirs, findings, warnings = [] } = comparison;
  details.push(...warnings.map((notice) => describeNotice(notice, messages, home)));
  const cause = isCaused ? [messages.compare.cause({ text: describeNotice(findings[0], messages, home) })] : [];
  const other = shown
    ? [messages.compare.shown({ shown: shown.total, cell: addressOf(shown.cell, home), total: theirs.total })]
    : [];
  return { verdict, details: [...cause, ...other, ...details], cells: isCaused ? findings[0].cells : cells };
}

/** What was checked in a Solver model, where that turned up no mistake. */
export function describeSoundness(comparison: Comparison, { compare }: Messages): string | undefined {
  if (!comparison.hasModel || comparison.verdict === "unsupported") return undefined;
  const isSound = comparison.findings.every(({ severity, kind }) => severity === "advice" && !DOUBTS.includes(kind));
  return isSound ? compare.noFindings[comparison.found.status === "model" ? "model" : "network"] : undefined;
}

/** The reading's warnings, without those about the model when its audit says the same more exactly. */
export function warningsBeside(comparison: Comparison): Notice[] {
  const warnings = "found" in comparison ? comparison.found.warnings : [];
  const { findings } = comparison;
  const hasMistake = findings.some(({ severity }) => severity === "mistake");
  return warnings.filter(
    ({ kind, severity }) =>
      !severity &&
      !findings.some((finding) => finding.kind === kind) &&
      !(hasMistake && /^(model|tableInstead|blankPrices)/.test(kind)),
  );
}
