import type { Messages } from "../messages";
import { flowOf, type Plan } from "../network";
import { amountsOf, rowsOf, sidesOf } from "../problem";
import { type Found, isTable, sideNamesOf, type Table } from "../recognize";
import {
  describePartial,
  describeProblem,
  describeRemainders,
  headlineOf,
  type Listing,
  overviewOf,
  type Section,
  shipmentSection,
  type Solution,
  textRows,
} from "../report";
import { printable } from "./outcome";
import { rangesOf } from "./ranges";

const WIDEST_GRID = 120;
const MOST_GRID_ROUTES = 1000;

/** Terminal columns: none for an accent, two for an East Asian letter. */
export function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, "").replace(/[\u2E80-\uD7AF\uFF00-\uFF60]/g, "..")].length;
}

/** The first columns hold names and are set to the left; the rest hold numbers and are set to the right. */
export function aligned(rows: string[][], nameColumns: number): string[] {
  const texts = rows.map((row) => row.map(printable));
  const widths = texts[0].map((_, c) => texts.reduce((most, row) => Math.max(most, widthOf(row[c] ?? "")), 0));
  const pad = (text: string, c: number): string => {
    const gap = " ".repeat(widths[c] - widthOf(text));
    return c < nameColumns ? text + gap : gap + text;
  };
  return texts.map((row) => row.map(pad).join("  ").trimEnd());
}

/** Nothing when the grid would be too large to take in. */
function gridLines(table: Table, plan: Plan, { number, report }: Messages): string[] {
  const problem = flowOf(table.problem);
  if (problem.costs.length > MOST_GRID_ROUTES) return [];
  const { sources, destinations } = sideNamesOf(table);
  const limits = sidesOf(
    problem.grid,
    problem.places.map(({ supply, demand }) => number(supply ?? demand ?? 0)),
  );
  const amounts = rowsOf(
    problem.grid,
    amountsOf(problem, plan).map((amount) => (amount > 0 ? number(amount) : "·")),
  );
  const rows = [
    ["", ...destinations, report.supply],
    ...amounts.map((line, i) => [sources[i], ...line, limits.sources[i]]),
    [report.demand, ...limits.destinations],
  ];
  const lines = aligned(rows, 1);
  return widthOf(lines[0]) > WIDEST_GRID ? [] : [...lines, ""];
}

function shipmentLines(solution: Solution, messages: Messages): string[] {
  const lines = tableLines(shipmentSection({ ...solution, mode: "values" }, messages), messages);
  return lines.length > 0 ? lines.slice(1) : [messages.report.nothingShipped];
}

function rangesLine({ origin }: Found, { cli }: Messages): string[] {
  const ranges = rangesOf(origin).map(([name, address]) => cli.ranges[name]({ address }));
  return ranges.length > 0 ? [ranges.join(", ")] : [];
}

/** What was read, the plan and, last so that it stays in view, the total with the demand that it leaves unmet. */
export function planLines(solution: Solution, messages: Messages): string[] {
  const { found, plan } = solution;
  const { cli, number, report } = messages;
  const { fixedCost } = found.problem;
  const { total, claim, unmet, sentences } = headlineOf(solution, messages);
  const shipments = [...shipmentLines(solution, messages), ""];
  const overview = (): string[] =>
    overviewOf({ ...solution, mode: "values" }, messages, "all").flatMap((section) => [
      ...sectionLines(section, messages),
      "",
    ]);
  const headline = cli.total({ label: report.total(found.problem), total: number(total), claim });
  return [
    describeProblem(found, messages),
    ...rangesLine(found, messages),
    "",
    ...(isTable(found)
      ? [...gridLines(found, plan, messages), ...shipments, ...describeRemainders(found, plan, messages)]
      : [...shipments, ...overview()]),
    ...sentences,
    ...(fixedCost ? [report.fixedPart({ amount: fixedCost })] : []),
    unmet > 0 ? cli.withUnmet({ total: headline, amount: unmet }) : headline,
  ];
}

export function partialLines(solution: Solution, messages: Messages): string[] {
  const [summary, ...remainders] = describePartial(solution.found, solution.plan, messages);
  return ["", summary, "", ...shipmentLines(solution, messages), "", ...remainders];
}

/** Several listings with the same header are parts of one table. */
export function tableLines(listing: Listing | Listing[], messages: Messages): string[] {
  const parts = [listing].flat();
  const texts = parts.flatMap((part) => textRows(part, messages));
  return texts.length > 0 ? ["", ...aligned([parts[0].header, ...texts], parts[0].words)] : [];
}

export function sectionLines(section: Section, messages: Messages): string[] {
  const { heading, note } = section;
  return [heading, ...(note ? [note] : []), ...tableLines(section, messages).slice(1)];
}
