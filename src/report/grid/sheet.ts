import type { Messages } from "../../messages";
import { isAssignment, ROUTE_COLUMNS, type RouteColumn, rowsOf } from "../../problem";
import { sideNamesOf, type Table } from "../../recognize";
import { withQuietZero } from "../page/formats";
import { addRouteGrid, type Margin } from "../page/grid";
import { formatOf, Page } from "../page/page";
import { routeCopies } from "../plan/inputs";
import { addOverview, addShipments } from "../plan/overview";
import { criterionRule, proofCell } from "../plan/proof";
import type { Solved } from "../plan/solved";
import { addFootnote, addSummary, type ReportOptions } from "../plan/summary";
import { addAnswers, addPicture } from "../questions/sections";
import { dualsOf, marginsOf } from "./figures";
import { lineConditions } from "./proof";

type Words = Messages["report"];

/** The most sources or destinations of a small table, with names of any length and with short ones. */
const SMALL = { side: 6, sideIfShort: 10, shortName: 15 };

/** Its grids fit across a page, and can be taken in at a glance. */
function isSmall({ problem: { grid }, names }: Table): boolean {
  const isShort = names.every((name) => name.length <= SMALL.shortName);
  return Math.max(grid.sources, grid.destinations) <= (isShort ? SMALL.sideIfShort : SMALL.side);
}

function addPlan(page: Page, solved: Solved<Table>, words: Words): void {
  const { found, flow, amounts: plan } = solved;
  const { right, below } = marginsOf(solved);
  const amounts = flow.places.map(({ supply, demand }) => supply ?? demand ?? 0);
  const format = formatOf([plan, amounts], found.formats.amount);
  const labelled = ([name, entries]: (typeof right)[number]): Margin => {
    const isLeft = (name === "kept" || name === "short") && isAssignment(flow);
    return { name, entries, format, label: words[isLeft ? "unassigned" : name] };
  };
  page.heading(words.plan);
  addRouteGrid(page, {
    ...sideNamesOf(found),
    body: {
      name: "plan",
      cells: rowsOf(found.problem.grid, plan),
      format: withQuietZero(format),
      highlightPositive: true,
    },
    right: right.map(labelled),
    below: below.map(labelled),
  });
}

function addCriterion(page: Page, solved: Solved<Table>, words: Words): void {
  const { found } = solved;
  const { criterion, u, v } = dualsOf(solved);
  page.heading(words.criterion);
  addRouteGrid(page, {
    ...sideNamesOf(found),
    body: { name: "criterion", cells: criterion, format: formatOf([...criterion, u, v], found.formats.price) },
    right: [{ name: "u", label: "U", entries: u }],
    below: [{ name: "v", label: "V", entries: v }],
  });
  page.sentence(`${words.legend} ${criterionRule(solved.flow, words)}`, "note");
}

/** The prices, and any capacities and minimums, each as a grid that follows the user's cells. */
export function addInputGrids(page: Page, solved: Pick<Solved<Table>, "found" | "mode">, words: Words): void {
  const { problem, formats } = solved.found;
  for (const column of Object.keys(ROUTE_COLUMNS) as RouteColumn[]) {
    const entries = routeCopies(solved, column);
    if (!entries) continue;
    const name = column === "costs" ? "prices" : column;
    const format = formatOf([entries], column === "costs" ? formats.price : formats.amount);
    page.heading(words[name]);
    addRouteGrid(page, { ...sideNamesOf(solved.found), body: { name, cells: rowsOf(problem.grid, entries), format } });
  }
}

/** A table's result. A small one opens with its grids, and a larger one with an overview and the shipments. */
export function addGridReport(page: Page, solved: Solved<Table>, options: ReportOptions): void {
  const { messages } = options;
  const { found, mode } = solved;
  const words = messages.report;
  const addGrids = (): void => {
    addPlan(page, solved, words);
    addCriterion(page, solved, words);
  };
  addSummary(page, solved, options, proofCell(solved, lineConditions, ["u", "v"], messages), isSmall(found));
  if (isSmall(found)) {
    addGrids();
    addShipments(page, solved, messages);
    addPicture(page, options);
    addAnswers(page, solved, options);
    page.endPrint();
    addFootnote(page, solved, words);
  } else {
    addOverview(page, solved, options);
    addFootnote(page, solved, words);
    addAnswers(page, solved, options);
    addGrids();
    page.freezeFirstColumn();
  }
  if (mode !== "values") addInputGrids(page, solved, words);
}
