import type { Compared, Comparison, PricedPlan } from "../../analysis";
import type { Messages } from "../../messages";
import { countAsEqual, sumOf } from "../../problem";
import { amountsIn, isTable, sideNamesOf, type Solvable, type Table } from "../../recognize";
import type { Layout } from "../../workbook";
import { describeNotice } from "../notice";
import { formatFor, type NumberFormat, shortened, withQuietZero } from "../page/formats";
import { across, down, Page, type Patch } from "../page/page";
import { describeComparison, describeSoundness, otherFindings } from "./describe";
import { amountNames } from "./names";

export interface ComparisonOptions {
  messages: Messages;
  /** The sheet that was compared. */
  home: string;
}

/** The plans that there are, and on which routes they differ. */
interface Plans {
  plans: (PricedPlan & { label: string })[];
  differences: number[];
  format: NumberFormat;
}

const MARK = "◆";
/** With more destinations, two grids side by side are too wide to read. */
const WIDEST_GRID = 12;

function plansOf(comparison: Compared & { theirs?: PricedPlan; same?: boolean }, { compare, saving }: Messages): Plans {
  const { theirs, ours, same, found, isToday } = comparison;
  const plans = [
    ...(theirs ? [{ ...theirs, label: isToday ? saving.plan : compare.theirs }] : []),
    ...(ours ? [{ ...ours, label: compare.ours }] : []),
  ];
  const differences =
    theirs && ours && !same
      ? theirs.amounts.map((amount, route) =>
          countAsEqual(amount, ours.amounts[route]) ? 0 : sumOf([amount, -ours.amounts[route]]),
        )
      : [];
  const amounts = plans.flatMap((plan) => plan.amounts);
  return {
    plans,
    differences,
    format: found.status === "found" ? formatFor(amounts, found.formats.amount) : formatFor(amounts.map(shortened)),
  };
}

/** Amounts stay numbers: the mark is part of their format. Neighbours that look alike share a patch. */
function marked(amounts: number[], differences: number[], format: NumberFormat): Patch[] {
  const { code = "General", width } = format;
  const mark = { code: `"${MARK} "${code};"${MARK} "-${code}`, width: width + 2 };
  const patches: Patch[] = [];
  amounts.forEach((amount, k) => {
    const [style, last] = [differences[k] ? "corner" : "number", patches[patches.length - 1]] as const;
    if (last?.style === style) last.cells[0].push(amount);
    else patches.push({ cells: [[amount]], style, format: differences[k] ? mark : withQuietZero(format) });
  });
  return patches;
}

function addGrids(page: Page, table: Table, { plans, differences, format }: Plans): void {
  const { sources, destinations } = sideNamesOf(table);
  const beside = (draw: (plan: Plans["plans"][number]) => Patch[]): void =>
    page.band(
      ...plans.flatMap((plan, k) => [...(k > 0 ? [{ cells: [[null]], style: "text" as const }] : []), ...draw(plan)]),
    );
  beside(({ label }) => [
    { cells: [[label]], style: "rowLabel" },
    { cells: across(destinations), style: "columnLabel" },
  ]);
  sources.forEach((source, from) => {
    const row = (all: number[]): number[] => all.slice(from * destinations.length, (from + 1) * destinations.length);
    beside(({ amounts }) => [
      { cells: [[source]], style: "rowLabel" },
      ...marked(row(amounts), row(differences), format),
    ]);
  });
}

function addColumns(page: Page, found: Solvable, { plans, differences, format }: Plans, messages: Messages): void {
  const used = [...plans[0].amounts.keys()].filter((route) => plans.some(({ amounts }) => amounts[route] !== 0));
  page.band(
    { cells: [[found.status === "model" ? messages.model.changing : messages.report.routes]], style: "rowLabel" },
    { cells: across(plans.map(({ label }) => label)), style: "columnLabel" },
  );
  const nameOf = amountNames(found, messages);
  for (const route of used) {
    const amounts = plans.map((plan) => plan.amounts[route]);
    const row = marked(
      amounts,
      amounts.map(() => differences[route]),
      format,
    );
    page.band({ cells: down([nameOf(route)]), style: "name" }, ...row);
  }
  if (used.length < amountsIn(found)) page.sentence(messages.compare.onlyUsed, "note");
}

function addPlans(page: Page, compared: Compared, messages: Messages): void {
  const plans = plansOf(compared, messages);
  const { found } = compared;
  if (plans.plans.length === 0) return;
  page.heading(found.status === "model" ? messages.model.changing : messages.report.plan);
  if (isTable(found) && found.problem.grid.destinations <= WIDEST_GRID) addGrids(page, found, plans);
  else addColumns(page, found, plans, messages);
  if (plans.differences.some(Boolean)) page.sentence(messages.compare.marked({ mark: MARK }), "note");
}

/** The verdict with the contour that improves the plan, the two plans side by side, and the audit of the model. */
export function comparisonReport(comparison: Comparison, { messages, home }: ComparisonOptions): Layout {
  const page = new Page();
  const words = messages.compare;
  const { verdict, details } = describeComparison(comparison, messages, home);
  page.title("isToday" in comparison && comparison.isToday ? messages.saving.title : words.title);
  page.sentence(words.about({ sheet: home }), "note");
  for (const sentence of [verdict, ...details]) page.sentence(sentence);
  if (comparison.verdict !== "unsupported") addPlans(page, comparison, messages);

  const soundness = describeSoundness(comparison, messages);
  if (soundness || otherFindings(comparison).length > 0) {
    page.heading(words.findings);
    if (soundness) page.sentence(soundness);
    for (const finding of otherFindings(comparison))
      page.sentence(words.finding({ severity: finding.severity, text: describeNotice(finding, messages, home) }));
  }
  page.skip();
  page.sentence(words.asWritten, "note");
  return page.result(words.sheet);
}
