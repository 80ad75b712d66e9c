// The sheets that `solve --out` writes for a network.
import type { Messages } from "../messages";
import { noPlanReport, partialReport, planReport, type ReportOptions, type Solution } from "../report";
import type { Layout } from "../workbook";
import { reportPicture } from "./picture";

export async function planSheet(solution: Solution, options: ReportOptions): Promise<Layout> {
  return planReport(solution.found, solution.plan, {
    ...options,
    picture: await reportPicture(solution, options.messages),
  });
}

/** Why there is no full plan, with the most that can be shipped. */
export async function noPlanSheet(reason: string, partial: Solution | undefined, messages: Messages): Promise<Layout> {
  if (!partial) return noPlanReport(reason, { messages });
  return partialReport(partial.found, partial.plan, {
    messages,
    picture: await reportPicture(partial, messages),
    reason,
  });
}
