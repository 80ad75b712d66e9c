import type { ExplainedPlan } from "../analysis";
import { hasCertificate } from "../network";
import { type Found, isTable } from "../recognize";
import type { Layout } from "../workbook";
import { addGridReport } from "./grid/sheet";
import { Page } from "./page/page";
import { solvedOf } from "./plan/solved";
import type { ReportOptions } from "./plan/summary";
import { addRouteReport } from "./routes/sheet";

/** The result sheet. */
export function planReport(found: Found, plan: ExplainedPlan, options: ReportOptions): Layout {
  const page = new Page(options.corner);
  if (isTable(found) && hasCertificate(plan) && !options.brief) addGridReport(page, solvedOf(found, plan), options);
  else addRouteReport(page, { found, plan }, options);
  return page.result(options.messages.report.sheet);
}
