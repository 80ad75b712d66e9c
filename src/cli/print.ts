import type { Messages } from "../messages";
import type { Table } from "../recognize";
import { describeRemainders, describeTable } from "../report";
import { type Optimum, planGrid, productOf } from "../solver";
import { addressOf } from "../workbook";
import { printable } from "./outcome";

const WIDEST_GRID = 120;
const MOST_GRID_ROUTES = 1000;

/** Terminal columns: none for an accent, two for an East Asian letter. */
export function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, "").replace(/[\u2E80-\uD7AF\uFF00-\uFF60]/g, "..")].length;
}

/** The first columns hold names and are set to the left; the rest hold numbers and are set to the right. */
function aligned(rows: string[][], nameColumns: number): string[] {
  const texts = rows.map((row) => row.map(printable));
  const widths = texts[0].map((_, c) => texts.reduce((most, row) => Math.max(most, widthOf(row[c] ?? "")), 0));
  const pad = (text: string, c: number): string => {
    const gap = " ".repeat(widths[c] - widthOf(text));
    return c < nameColumns ? text + gap : gap + text;
  };
  return texts.map((row) => row.map(pad).join("  ").trimEnd());
}

/** Nothing when the grid would be too large to take in. */
function planLines(
  { problem, sources, destinations }: Table,
  optimum: Optimum,
  { number, report }: Messages,
): string[] {
  if (problem.costs.length > MOST_GRID_ROUTES) return [];
  const amounts = planGrid(problem, optimum).map((line) => line.map((amount) => (amount > 0 ? number(amount) : "·")));
  const rows = [
    ["", ...destinations, report.supply],
    ...amounts.map((line, i) => [sources[i], ...line, number(problem.supply[i])]),
    [report.demand, ...problem.demand.map((amount) => number(amount))],
  ];
  const lines = aligned(rows, 1);
  return widthOf(lines[0]) > WIDEST_GRID ? [] : [...lines, ""];
}

function shipmentLines(
  { problem, sources, destinations }: Table,
  optimum: Optimum,
  { number, report }: Messages,
): string[] {
  if (optimum.shipments.length === 0) return [report.nothingShipped];
  const rows = optimum.shipments.map(({ from, to, amount }) => {
    const price = problem.costs[from * destinations.length + to];
    return [sources[from], destinations[to], number(amount), number(price), number(productOf(amount, price))];
  });
  return aligned([[report.from, report.to, report.amount, report.price, report.value(problem.sense)], ...rows], 2);
}

/** What was read, the plan, the shipments and, last so that it stays in view, the total. */
export function optimumLines(table: Table, optimum: Optimum, messages: Messages): string[] {
  const { costs, supply, demand } = table.origin;
  return [
    describeTable(table, messages),
    messages.cli.ranges(addressOf(costs), addressOf(supply), addressOf(demand)),
    "",
    ...planLines(table, optimum, messages),
    ...shipmentLines(table, optimum, messages),
    "",
    ...describeRemainders(table, optimum, messages),
    messages.cli.total(messages.report.total(table.problem.sense), messages.number(optimum.total)),
  ];
}
