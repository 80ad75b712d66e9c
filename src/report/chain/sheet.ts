import type { Messages } from "../../messages";
import type { ChainPlan } from "../../problem";
import type { FoundChain } from "../../recognize";
import type { Layout } from "../../workbook";
import { describeBound, describeClaim } from "../model/describe";
import { describeNotice } from "../notice";
import { formatOfFigures } from "../page/formats";
import { Page } from "../page/page";
import { addList, addSection, columnsOf, withRoomForNames } from "../page/table";
import { endFirstPage, MOST_LINES } from "../plan/overview";
import { addSaving, addUnmet, type ReportOptions } from "../plan/summary";
import { describeChain, describeHeadlines, unmetOf } from "./describe";
import { chainTables } from "./tables";

function optionsOf({ problem: { singleSource, open } }: FoundChain, { chain }: Messages): string[] {
  return [
    ...(singleSource ? [chain.withSingleSource] : []),
    ...(open === undefined ? [] : [chain.withOpen({ count: open })]),
  ];
}

function addHeadlines(page: Page, found: FoundChain, plan: ChainPlan, options: ReportOptions): void {
  const { messages } = options;
  const { chain, report } = messages;
  page.title(chain.title);
  page.headline(chain.totals[found.problem.sense], plan.total, formatOfFigures([plan.total], found.format));
  addUnmet(page, unmetOf(plan), formatOfFigures([unmetOf(plan)]), messages);
  page.headline(report.check, describeClaim(found, plan, messages));
  for (const sentence of [...describeBound(found, plan, messages), ...describeHeadlines(found, plan, messages)])
    page.sentence(sentence);
  addSaving(page, options, found.format);
  for (const warning of found.warnings) page.sentence(describeNotice(warning, messages, ""));
  page.sentence([`${describeChain(found, messages)}.`, ...optionsOf(found, messages), chain.values].join(" "), "note");
}

/** A first page with the total, what it is made of and how full the sites are; then the shipments. */
export function chainReport(found: FoundChain, plan: ChainPlan, options: ReportOptions): Layout {
  const { messages, corner } = options;
  const page = new Page(corner);
  const { chain, report } = messages;
  const whole = chainTables(found, plan, messages);
  const first = chainTables(found, plan, messages, MOST_LINES);
  addHeadlines(page, found, plan, options);
  const addFirst = (name: string): void =>
    first[name] && addSection(page, first[name], withRoomForNames(columnsOf(first[name])));
  ["costs", "short", "sites"].forEach(addFirst);
  endFirstPage(page, options, () => {
    // Only the last table in print can repeat its header.
    addFirst("stock");
    page.heading(chain.shipments);
    if (whole.shipments) addList(page, columnsOf(whole.shipments));
    else page.sentence(report.nothingShipped);
  });
  const shortened = ["short", "sites", "stock"].filter((name) => whole[name]?.rows.length !== first[name]?.rows.length);
  const rest = [...shortened, "unused"].flatMap((name) => whole[name] ?? []);
  page.skip();
  if (rest.length > 0) page.sentence(report.notPrinted, "note");
  for (const section of rest) addSection(page, section);
  return page.result(chain.sheet);
}
