import {
  type AgainstToday,
  againstToday,
  type Answer,
  answerTo,
  type BestSoFar,
  type ChainAnswer,
  type ModelAnswer,
  modelAnswer,
  type NetworkAnswer,
  type Other,
} from "../../analysis";
import { type Language, loadMessages } from "../../messages";
import type { Notice } from "../../notices";
import type { Optimum } from "../../problem";
import type { PlanReading, Solvable } from "../../recognize";
import {
  chainReport,
  describeSlip,
  modelReport,
  planReport,
  type Rasterise,
  type ReportOptions,
  savingOnSheet,
  sheetPicture,
  type Solution,
} from "../../report";
import type { Layout } from "../../workbook";
import { warmUp } from "./warmUp";

export interface Order extends Pick<ReportOptions, "corner" | "sensitivity"> {
  language: Language;
  /** A plan to lay out instead of solving: one of a network's best, or one that a search has found. */
  preferred?: Optimum | BestSoFar;
  /** What was found with that plan of the model the other way. */
  other?: Other;
  /** Only the routes in use are laid out. */
  brief?: boolean;
  today?: PlanReading;
}

export interface Reply {
  /** A network may be large and the pane has it already, so only its warnings are sent back. */
  answer: ModelAnswer | (Pick<NetworkAnswer | ChainAnswer, "kind" | "result" | "other"> & { warnings: Notice[] });
  /** Absent when there is no plan to write. */
  layout?: Layout;
  saving?: AgainstToday;
}

function answerWith(found: Solvable, plan: Optimum | BestSoFar, other?: Other): Answer {
  if (found.status === "model" && "amounts" in plan) return { ...modelAnswer(found, plan), other };
  if (found.status === "found" && "certificate" in plan) return { kind: "network", found, result: plan, other };
  if (found.status === "chain" && "costs" in plan) return { kind: "chain", found, result: plan };
  throw new TypeError("The plan is for another kind of problem.");
}

export const optimizeJobs = {
  warmUp,

  /** Solves and lays out the report. A plan of shipments gets a picture if `rasterise` is given and succeeds. */
  async optimize(
    read: Solvable,
    { language, preferred, other, brief, today, ...rest }: Order,
    onProgress?: (fraction: number) => void,
    onPlan?: (best: BestSoFar) => void,
    rasterise?: Rasterise,
  ): Promise<Reply> {
    const messages = await loadMessages(language);
    const answer = preferred ? answerWith(read, preferred, other) : await answerTo(read, { onProgress, onPlan });
    const wishes = { ...rest, slip: describeSlip(answer, messages) };
    if (answer.kind === "model") {
      const { found, result } = answer;
      return { answer, layout: "amounts" in result ? modelReport(found, result, { messages, ...wishes }) : undefined };
    }
    const saving = againstToday(answer, today);
    const {
      found: { warnings },
      ...sent
    } = answer;
    const reply = { answer: { ...sent, warnings }, saving };
    const optionsFor = async (solution: Solution): Promise<ReportOptions> => {
      const picture = rasterise && (await sheetPicture(solution, messages, rasterise));
      return { messages, picture, saving: saving && savingOnSheet(answer.found, saving, messages), ...wishes };
    };
    if (answer.kind === "chain") {
      const { found, result: plan } = answer;
      return "total" in plan
        ? { ...reply, layout: chainReport(found, plan, await optionsFor({ found, plan })) }
        : reply;
    }
    const { found, result: plan } = answer;
    return plan.status === "optimal"
      ? { ...reply, layout: planReport(found, plan, { ...(await optionsFor({ found, plan })), brief }) }
      : reply;
  },
};
