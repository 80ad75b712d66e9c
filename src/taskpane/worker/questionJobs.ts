import { en } from "../../messages";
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
  answers(found: Found, best: Best): Answers {
    return { ...answersOf(found, best, en), ranges: undefined };
  },

  /** By route. Absent past the limit. */
  ranges(found: Found, best: Best): string[] | undefined {
    return answersOf(found, best, en).ranges?.map(({ sentence }) => sentence);
  },

  someRanges(found: Found, best: Best, routes: number[]): RouteRange[] {
    return routes.map((route) => describeRange(found, best, route, en));
  },

  picture(found: Found, shipments: Shipment[], width: number): FlowPicture {
    return flowPicture(found, shipments, en, { width, themed: false });
  },

  partial(found: Found): Fallback | undefined {
    const plan = found.status === "listed" ? partialRoutePlan(found.list.problem) : partialPlan(found.table.problem);
    return (
      plan && {
        plan,
        summary: describePartial(found, plan, en)[0],
        layout: partialReport(found, plan, { messages: en }),
      }
    );
  },
};
