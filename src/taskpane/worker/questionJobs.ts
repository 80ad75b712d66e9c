import { type Language, loadMessages } from "../../messages";
import type { NoPlan, Plan } from "../../network";
import type { Found } from "../../recognize";
import {
  describeNoOptimum,
  describePartial,
  type FlowPicture,
  flowPicture,
  partialReport,
  rangesOf,
  type Rasterise,
  type Ranges,
  sheetPicture,
  type Solution,
  type Ties,
  tiesOf,
  type Worths,
  worthsOf,
} from "../../report";
import { withPartialPlan } from "../../solver";
import type { Layout } from "../../workbook";

/** In pixels: the pane scrolls, so it has a row for some sixty places. */
const PICTURE_HEIGHT = 1900;

export interface Fallback {
  plan: Plan;
  summary: string;
  layout: Layout;
}

export const questionJobs = {
  async ties(solution: Solution, language: Language): Promise<Ties> {
    return tiesOf(solution, await loadMessages(language));
  },

  async worths(solution: Solution, language: Language): Promise<Worths> {
    return worthsOf(solution, await loadMessages(language));
  },

  async ranges(solution: Solution, language: Language, routes?: number[]): Promise<Ranges> {
    return rangesOf(solution, await loadMessages(language), routes);
  },

  async picture(solution: Solution, width: number, language: Language): Promise<FlowPicture> {
    return flowPicture(solution, await loadMessages(language), { width, height: PICTURE_HEIGHT, themed: true });
  },

  async partial(
    found: Found,
    result: NoPlan,
    language: Language,
    rasterise?: Rasterise,
  ): Promise<Fallback | undefined> {
    const messages = await loadMessages(language);
    const plan = withPartialPlan(found.problem, result);
    if (!("total" in plan)) return undefined;
    const reason = describeNoOptimum(found, result, messages).text;
    const picture = rasterise && (await sheetPicture({ found, plan }, messages, rasterise));
    const layout = partialReport(found, plan, { messages, picture, reason });
    return { plan, summary: describePartial(found, plan, messages)[0], layout };
  },
};
