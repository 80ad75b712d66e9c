import type { PartialPlan } from "../analysis";
import type { Messages } from "../messages";
import { amountsOf, type Load, type Optimum, type Plan, productOf, rowsOf, sidesOf } from "../problem";
import { type Found, isTable, sideNamesOf, type Table } from "../recognize";
import {
  describePartial,
  describeProblem,
  describeRemainders,
  formatFor,
  formatOfFigures,
  type Listing,
  placeNames,
  type Section,
  shortageOf,
  writerOf,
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
function planLines(table: Table, optimum: Optimum, { number, report }: Messages): string[] {
  const { problem } = table;
  if (problem.costs.length > MOST_GRID_ROUTES) return [];
  const { sources, destinations } = sideNamesOf(table);
  const limits = sidesOf(
    problem.grid,
    problem.places.map(({ supply, demand }) => number(supply ?? demand ?? 0)),
  );
  const amounts = rowsOf(
    problem.grid,
    amountsOf(problem, optimum).map((amount) => (amount > 0 ? number(amount) : "·")),
  );
  const rows = [
    ["", ...destinations, report.supply],
    ...amounts.map((line, i) => [sources[i], ...line, limits.sources[i]]),
    [report.demand, ...limits.destinations],
  ];
  const lines = aligned(rows, 1);
  return widthOf(lines[0]) > WIDEST_GRID ? [] : [...lines, ""];
}

function shipmentLines(found: Found, loads: Load[], messages: Messages): string[] {
  const { report } = messages;
  const { sense, costs } = found.problem;
  const { amount: ofAmounts, price: ofPrices } = found.formats;
  if (loads.length === 0) return [report.nothingShipped];
  const names = placeNames(found, messages);
  const rows = loads.map(({ from, to, route, amount }) => [
    names[from],
    names[to],
    amount,
    costs[route],
    productOf(amount, costs[route]),
  ]);
  const header = [report.from, report.to, report.amount, report.price, report.value({ sense })];
  return tableLines(
    { header, rows, words: 2, formats: [undefined, undefined, ofAmounts, ofPrices, ofPrices] },
    messages,
    formatFor,
  ).slice(1);
}

/** A total is never given without the demand that it leaves unmet. */
export function withUnmet(total: string, amount: number, { cli }: Messages): string {
  return amount > 0 ? cli.withUnmet({ total, amount }) : total;
}

function totalLines(found: Found, plan: Plan, messages: Messages): string[] {
  const { cli, number, report } = messages;
  const { sense, fixedCost } = found.problem;
  const total = cli.total({ label: report.total({ sense }), total: number(plan.total) });
  return [
    ...(fixedCost ? [report.fixedPart({ amount: fixedCost })] : []),
    withUnmet(total, shortageOf(found, plan), messages),
  ];
}

function rangesLine({ origin }: Found, { cli }: Messages): string {
  return rangesOf(origin)
    .map(([name, address]) => cli.ranges[name]({ address }))
    .join(", ");
}

/** What was read, the plan, the shipments and, last so that it stays in view, the total. */
export function optimumLines(found: Found, optimum: Optimum, messages: Messages): string[] {
  return [
    describeProblem(found, messages),
    rangesLine(found, messages),
    "",
    ...(isTable(found) ? planLines(found, optimum, messages) : []),
    ...shipmentLines(found, optimum.shipments, messages),
    "",
    ...describeRemainders(found, optimum, messages),
    ...totalLines(found, optimum, messages),
  ];
}

export function partialLines(found: Found, plan: PartialPlan, messages: Messages): string[] {
  const [summary, ...remainders] = describePartial(found, plan, messages);
  return ["", summary, "", ...shipmentLines(found, plan.shipments, messages), "", ...remainders];
}

/** Several listings with the same header are parts of one table. */
export function tableLines(listing: Listing | Listing[], messages: Messages, formatOf = formatOfFigures): string[] {
  const parts = [listing].flat();
  const texts = parts.flatMap(({ header, rows, formats }) => {
    const writers = header.map((_, column) =>
      writerOf(
        formatOf(
          rows.map((row) => row[column]),
          formats?.[column],
        ),
        messages,
      ),
    );
    return rows.map((row) =>
      row.map((entry, column) => (typeof entry === "number" ? writers[column](entry) : (entry ?? ""))),
    );
  });
  return texts.length > 0 ? ["", ...aligned([parts[0].header, ...texts], parts[0].words)] : [];
}

export function sectionLines(section: Section, messages: Messages): string[] {
  const { heading, note } = section;
  return [heading, ...(note ? [note] : []), ...tableLines(section, messages).slice(1)];
}
