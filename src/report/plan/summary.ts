import type { Messages } from "../../messages";
import { type Plan, totalsIn } from "../../network";
import { sumOf } from "../../problem";
import type { Picture, Position } from "../../workbook";
import { isPairing } from "../describe";
import { headlineOf } from "../network/present";
import { formatFor, formatOfFigures, type NumberFormat } from "../page/formats";
import { difference, literal } from "../page/formulas";
import { type Entry, type Locate, type Page, valueOf } from "../page/page";
import { copyOf, fixedCostInput } from "./inputs";
import { calculated, isExact, type Planned } from "./planned";
import { MOST_LIVE_ROUTES } from "./solved";

export interface ReportOptions {
  messages: Messages;
  /** The top-left cell; A1 unless given. */
  corner?: Position;
  /** Adds the answers on ties, marginal values and price ranges. */
  sensitivity?: boolean;
  /** Lists only the routes in use, so that its size follows the places. */
  brief?: boolean;
  /** The flows, drawn by `flowPicture` and rasterised. */
  picture?: Picture;
  /** A mistake in the Solver model, and what the total is with it and without it. */
  slip?: string[];
  /** What the plan saves against today's: a headline, with sentences under it. A number is shown as the total is. */
  saving?: {
    label: string;
    value: number | string;
    sentences: string[];
    today?: Pick<Plan, "shipments" | "short" | "total">;
  };
}

/** Demand that goes unmet stands right under the total, so that a shortage never looks like a saving. */
export function addUnmet(page: Page, unmet: Entry, format: NumberFormat, { network }: Messages): void {
  page.headline(network.unmetLabel, unmet, format, valueOf(unmet) === 0 ? "headline" : "alarm");
}

function totalOf(planned: Planned): Entry {
  const { found, plan, mode } = planned;
  const { total, costs } = plan;
  const fixed = fixedCostInput(found);
  if (mode !== "linked")
    return calculated(
      planned,
      total,
      (at) => `SUMPRODUCT(${at("plan")},${at("prices")})${fixed ? `+(${fixed.formula})` : ""}`,
    );
  const rest = sumOf([total, -costs.shipping]);
  return { value: total, formula: (at) => `SUM(${at("listedCost")})${rest ? `+(${literal(rest)})` : ""}` };
}

/**
 * The head of a result sheet. One with a `proof` must also be given patches named "plan", "prices" and "demand". A small
 * table is `terse`: it says nothing of unmet demand unless there is some.
 */
export function addSummary(page: Page, planned: Planned, options: ReportOptions, proof?: Entry, terse = false): void {
  const { found, plan } = planned;
  const { problem, formats } = found;
  const { messages, slip = [], saving } = options;
  const words = messages.report;
  const { claim, unmet, isOnlyShipped, sentences } = headlineOf(planned, messages);
  const fixed = fixedCostInput(found);
  const formatOf = isExact(planned) ? formatFor : formatOfFigures;
  const format = formatOf([plan.total, fixed?.value, ...Object.values(plan.costs)], formats.price);
  const { demand } = totalsIn(problem);
  const undelivered = (at: Locate): string =>
    `MAX(0,${difference(`SUM(${at("demand")})`, literal(sumOf([demand, -unmet])))})`;
  page.title(words.title);
  page.headline(words.total(problem), totalOf(planned), format);
  if (unmet > 0 || (demand > 0 && !terse && !isPairing(found)))
    addUnmet(page, calculated(planned, unmet, undelivered), formatOf([unmet, demand], formats.amount), messages);
  page.headline(words.check, proof ?? (found.placed ? claim : words.whenWritten({ claim })));
  if (fixed) page.headline(words.fixed, copyOf(planned, fixed), format);
  for (const sentence of [...slip, ...(isOnlyShipped ? [words.onlyShipped] : []), ...sentences])
    page.sentence(sentence);
  if (!saving) return;
  page.headline(saving.label, saving.value, formatOfFigures([saving.value], formats.price));
  for (const sentence of saving.sentences) page.sentence(sentence);
}

/** Stands under what is printed: how far the report follows the user's cells. */
export function addFootnote(page: Page, { found, mode }: Planned, words: Messages["report"]): void {
  const routes = found.problem.count.routes > MOST_LIVE_ROUTES ? MOST_LIVE_ROUTES : undefined;
  const note = mode !== "values" ? words[mode] : routes ? words.manyValues({ routes }) : words.values;
  page.skip();
  page.sentence(`${words.notPrinted} ${note}`, "note");
}
