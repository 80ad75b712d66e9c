// The sheets that `solve --out` writes for a table or a route list.
import type { PartialPlan } from "../analysis";
import type { Messages } from "../messages";
import type { Optimum } from "../problem";
import type { Found } from "../recognize";
import { noPlanReport, partialReport, planReport, type ReportOptions } from "../report";
import type { Layout } from "../workbook";
import { reportPicture } from "./picture";

export async function optimumSheet(found: Found, plan: Optimum, options: ReportOptions): Promise<Layout> {
  return planReport(found, plan, { ...options, picture: await reportPicture({ found, plan }, options.messages) });
}

/** Why there is no full plan, with the most that can be shipped. */
export async function noOptimumSheet(
  found: Found,
  plan: PartialPlan | undefined,
  reason: string,
  messages: Messages,
): Promise<Layout> {
  if (!plan) return noPlanReport(reason, { messages });
  return partialReport(found, plan, { messages, picture: await reportPicture({ found, plan }, messages), reason });
}
