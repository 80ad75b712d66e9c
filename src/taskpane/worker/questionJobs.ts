import { type Language, loadMessages } from "../../messages";
import type { Found } from "../../recognize";
import {
  type Answers,
  answersOf,
  describePartial,
  describeRange,
  type FlowPicture,
  flowPicture,
  type Load,
  partialReport,
  type RouteRange,
} from "../../report";
import {
  type Optimum,
  type PartialPlan,
  partialPlan,
  partialRoutePlan,
  type RouteOptimum,
  type Shipment,
} from "../../solver";
import type { Layout } from "../../workbook";

type Best = Optimum | RouteOptimum;

export interface Fallback {
  plan: PartialPlan<Load[]>;
  summary: string;
  layout: Layout;
}

export const questionJobs = {
  /** The ranges are left behind, as there is one for every route. */
  async answers(found: Found, best: Best, language: Language): Promise<Answers> {
    return { ...answersOf(found, best, await loadMessages(language)), ranges: undefined };
  },

  /** By route. Absent past the limit. */
  async ranges(found: Found, best: Best, language: Language): Promise<string[] | undefined> {
    return answersOf(found, best, await loadMessages(language)).ranges?.map(({ sentence }) => sentence);
  },

  async someRanges(found: Found, best: Best, routes: number[], language: Language): Promise<RouteRange[]> {
    const messages = await loadMessages(language);
    return routes.map((route) => describeRange(found, best, route, messages));
  },

  async picture(found: Found, shipments: Shipment[], width: number, language: Language): Promise<FlowPicture> {
    return flowPicture(found, shipments, await loadMessages(language), { width });
  },

  async partial(found: Found, language: Language): Promise<Fallback | undefined> {
    const messages = await loadMessages(language);
    const plan = found.status === "listed" ? partialRoutePlan(found.list.problem) : partialPlan(found.table.problem);
    return (
      plan && {
        plan,
        summary: describePartial(found, plan, messages)[0],
        layout: partialReport(found, plan, { messages }),
      }
    );
  },
};
