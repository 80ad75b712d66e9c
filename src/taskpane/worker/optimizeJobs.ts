import isSame from "fast-deep-equal/es6";
import {
  type AgainstToday,
  againstToday,
  type Answer,
  type AnswerOptions,
  answerTo,
  type BestSoFar,
  type ModelAnswer,
  modelAnswer,
  type NetworkAnswer,
  networkAnswer,
  type Other,
} from "../../analysis";
import type { Town } from "../../geography";
import { type Language, loadMessages } from "../../messages";
import type { Notice } from "../../notices";
import type { PlanReading, Solvable } from "../../recognize";
import {
  describeSlip,
  digestOf,
  modelReport,
  planReport,
  type Rasterise,
  type ReportOptions,
  savingOnSheet,
  sheetPicture,
} from "../../report";
import type { Digest, Layout } from "../../workbook";
import { warmUp } from "./warmUp";

export interface Order extends Pick<ReportOptions, "corner" | "sensitivity" | "brief"> {
  language: Language;
  /** For a longer search, with the plan of the last. */
  onwards?: Pick<AnswerOptions, "timeLimit" | "earlier">;
  /** A plan to lay out instead of solving: one of a network's best, or one that a search has found. */
  preferred?: BestSoFar;
  /** What was found with that plan of the model the other way. */
  other?: Other;
  today?: PlanReading;
  /** What was kept with the last result. */
  digests?: Digest[];
}

export interface Reply {
  /** A network may be large and the pane has it already, so only its warnings are sent back. */
  answer: ModelAnswer | (Pick<NetworkAnswer, "kind" | "result" | "other"> & { warnings: Notice[] });
  /** Absent when there is no plan to write. */
  layout?: Layout;
  saving?: AgainstToday;
  /** The new sites that were placed. */
  sites?: Town[];
  /** To keep with this result. */
  digests?: Digest[];
}

function answerWith(found: Solvable, plan: BestSoFar, other?: Other): Answer {
  if (found.status === "model" && "amounts" in plan) return { ...modelAnswer(found, plan), other };
  if (found.status === "found" && "shipments" in plan) return { ...networkAnswer(found, plan), other };
  throw new TypeError("The plan is for another kind of problem.");
}

export const optimizeJobs = {
  warmUp,

  /** Solves and lays out the report. A plan of shipments gets a picture if `rasterise` is given and succeeds. */
  async optimize(
    read: Solvable,
    { language, onwards, preferred, other, today, digests: kept = [], ...rest }: Order,
    onProgress?: (fraction: number) => void,
    onPlan?: (best: BestSoFar) => void,
    rasterise?: Rasterise,
  ): Promise<Reply> {
    const messages = await loadMessages(language);
    const answer = preferred
      ? answerWith(read, preferred, other)
      : await answerTo(read, { ...onwards, onProgress, onPlan });
    const wishes = { ...rest, slip: describeSlip(answer, messages) };
    if (answer.kind === "model") {
      const { found, result } = answer;
      return { answer, layout: "amounts" in result ? modelReport(found, result, { messages, ...wishes }) : undefined };
    }
    const { found, ...sent } = answer;
    const saving = againstToday(answer, today);
    const reply = { answer: { ...sent, warnings: found.warnings }, saving, sites: found.placed?.sites };
    if (!("total" in answer.result)) return reply;
    const digest = found.origin.joined && digestOf({ found, plan: answer.result });
    // Solving the same data again goes on telling of the last change.
    const earlier = digest && kept.find((one) => !isSame(one, digest));
    const plan = { ...answer.result, earlier };
    const onSheet = saving && savingOnSheet(found, saving, messages);
    const picture = rasterise && (await sheetPicture({ found, plan, today: onSheet?.today }, messages, rasterise));
    return {
      ...reply,
      answer: { ...reply.answer, result: plan },
      layout: planReport(found, plan, { messages, picture, saving: onSheet, ...wishes }),
      digests: digest && [digest, ...(earlier ? [earlier] : [])],
    };
  },
};
