import type { Messages } from "../../messages";
import { type Plan, totalsIn, unmetOf } from "../../network";
import { type Remainder, sumOf } from "../../problem";
import type { Found } from "../../recognize";
import type { Layout } from "../../workbook";
import { describeRemainders } from "../describe";
import { formatFor } from "../page/formats";
import { Page } from "../page/page";
import { addOverview, addWholeSections } from "../plan/overview";
import type { Planned } from "../plan/planned";
import { addUnmet, type ReportOptions } from "../plan/summary";

/** What the places that ask for something get of it. */
export function shippedIn({ problem }: Found, plan: Plan): number {
  return sumOf([totalsIn(problem).demand, ...plan.short.map(({ amount }) => -amount)]);
}

/** How much can be shipped and for what total; then who keeps stock and who goes short. */
export function describePartial(found: Found, plan: Plan, messages: Messages): string[] {
  const { total, kept, short } = plan;
  const shipped = shippedIn(found, plan);
  const words = messages.questions;
  const { sense } = found.problem;
  const whole = (rests: Remainder[]): number => sumOf([shipped, ...rests.map(({ amount }) => amount)]);
  const wanted = Math.min(whole(kept), whole(short));
  return [
    wanted > shipped
      ? words.partial({ shipped, wanted, sum: total, sense })
      : words.partialWithinLimits({ shipped, sum: total, sense }),
    ...describeRemainders(found, plan, messages),
  ];
}

/** The best plan that ships as much as possible, as values. `reason` says why there is no full one. */
export function partialReport(found: Found, plan: Plan, options: ReportOptions & { reason?: string }): Layout {
  const { messages, corner, reason } = options;
  const page = new Page(corner);
  const { report, questions } = messages;
  const { problem, formats } = found;
  const planned: Planned = { found, plan, mode: "values" };
  const [unmet, shipped] = [unmetOf(plan), shippedIn(found, plan)];
  const format = formatFor([unmet, shipped], formats.amount);

  page.title(questions.partialTitle);
  page.headline(report.shipped, shipped, format);
  page.headline(report.total(problem), plan.total, formatFor([plan.total], formats.price));
  if (unmet > 0) addUnmet(page, unmet, format, messages);
  if (reason) page.sentence(reason);
  page.sentence(describePartial(found, plan, messages)[0]);
  if (problem.fixedCost) page.sentence(report.fixedPart({ amount: problem.fixedCost }));
  addOverview(page, planned, options);
  page.skip();
  page.sentence(`${report.notPrinted} ${questions.asWritten}`, "note");
  addWholeSections(page, planned, messages);
  return page.result(questions.partialSheet);
}

/** Why there is no plan, where not even a partial one can be given. */
export function noPlanReport(reason: string, { messages: { questions }, corner }: ReportOptions): Layout {
  const page = new Page(corner);
  page.title(questions.noPlanTitle);
  page.sentence(reason);
  return page.result(questions.noPlanTitle);
}
