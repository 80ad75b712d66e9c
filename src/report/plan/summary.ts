import type { Messages } from "../../messages";
import { isAssignment, type Plan, sumOf, totalsOf } from "../../problem";
import type { Picture, Position } from "../../workbook";
import { shortageOf } from "../describe";
import { formatFor, formatOfFigures, type NumberFormat } from "../page/formats";
import { difference, literal } from "../page/formulas";
import { type Entry, type Locate, type Page, valueOf } from "../page/page";
import { copyOf, fixedCostInput } from "./inputs";
import { calculated, type Mode, MOST_LIVE_ROUTES, type Solved } from "./solved";

export interface ReportOptions {
  messages: Messages;
  /** The top-left cell; A1 unless given. */
  corner?: Position;
  /** Adds the answers on ties, marginal values and price ranges. */
  sensitivity?: boolean;
  /** The flows, drawn by `flowPicture` and rasterised. */
  picture?: Picture;
  /** A mistake in the Solver model, and what the total is with it and without it. */
  slip?: string[];
  /** What the plan saves against today's: a headline, with sentences under it. A number is shown as the total is. */
  saving?: { label: string; value: number | string; sentences: string[] };
}

/** A plan, whether or not it is a full one, and how far its report follows the user's cells. */
export interface Planned extends Pick<Solved, "found" | "mode"> {
  optimum: Plan;
}

/** Demand that goes unmet stands right under the total, so that a shortage never looks like a saving. */
export function addUnmet(page: Page, unmet: Entry, format: NumberFormat, { chain }: Messages): void {
  page.headline(chain.unmetLabel, unmet, format, valueOf(unmet) === 0 ? "headline" : "alarm");
}

/** `input` is the number format of the prices. */
export function addSaving(page: Page, { saving }: ReportOptions, input?: string): void {
  if (!saving) return;
  page.headline(saving.label, saving.value, formatOfFigures([saving.value], input));
  for (const sentence of saving.sentences) page.sentence(sentence);
}

/**
 * The head of a result sheet. A live one must also be given patches named "plan", "prices" and "demand". A small table
 * is `terse`: it says nothing of unmet demand unless there is some.
 */
export function addSummary(page: Page, planned: Planned, proof: Entry, options: ReportOptions, terse = false): void {
  const { found, optimum } = planned;
  const { problem, formats } = found;
  const { messages } = options;
  const words = messages.report;
  const fixed = fixedCostInput(found);
  const sum = (at: Locate): string => `SUMPRODUCT(${at("plan")},${at("prices")})${fixed ? `+(${fixed.formula})` : ""}`;
  const format = formatFor([optimum.total, fixed?.value], formats.price);
  const { demand } = totalsOf(problem);
  const unmet = shortageOf(found, optimum);
  const undelivered = (at: Locate): string =>
    `MAX(0,${difference(`SUM(${at("demand")})`, literal(sumOf([demand, -unmet])))})`;
  page.title(words.title);
  page.headline(words.total(problem), calculated(planned, optimum.total, sum), format);
  if (unmet > 0 || (demand > 0 && !terse && !isAssignment(problem)))
    addUnmet(page, calculated(planned, unmet, undelivered), formatFor([unmet, demand], formats.amount), messages);
  page.headline(words.check, proof);
  if (fixed) page.headline(words.fixed, copyOf(planned, fixed), format);
  for (const sentence of options.slip ?? []) page.sentence(sentence);
  if (unmet > 0) page.sentence(words.onlyShipped);
  addSaving(page, options, formats.price);
}

/** Stands under what is printed: how far the report follows the user's cells. */
export function addFootnote(page: Page, mode: Mode, words: Messages["report"]): void {
  page.skip();
  page.sentence(
    `${words.notPrinted} ${mode === "values" ? words.values({ routes: MOST_LIVE_ROUTES }) : words[mode]}`,
    "note",
  );
}
