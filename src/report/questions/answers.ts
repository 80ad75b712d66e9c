// The planner's next questions, answered in the user's own names.
import { type HeldFlow, heldFlowOf, routeRangesOf, tiedPlansOf, worthsIn } from "../../analysis";
import type { Messages } from "../../messages";
import { type Carriage, linkOf, type Plan, priceAt, slotOf } from "../../network";
import { moneyOf } from "../money";
import { placeName, RouteNames, scoped } from "../names";
import type { Section } from "../page/table";
import type { Solution } from "../plan/planned";
import { describeMarginal, describePriceRange, type PlaceFacts, type RouteFacts, slopePhrases } from "./sentences";
import { worthTables } from "./worth";

export interface RouteRange extends RouteFacts {
  carriage: Carriage;
  sentence: string;
}

export interface PlaceWorth extends PlaceFacts {
  sentence: string;
}

export interface Ties {
  /** Absent where it is not known. */
  unique?: boolean;
  uniqueness: string;
  alternatives: Plan[];
}

export interface Ranges {
  /** In the order of the routes. Absent past the limit, and then `rangesNote` says so. */
  ranges?: RouteRange[];
  rangesNote: string;
  /** The part of that note which a single range needs too. */
  caveat?: string;
}

export interface Worths {
  /** For programs. People are shown the tables. */
  marginals: PlaceWorth[];
  tables: Section[];
  marginalsNote: string;
  bargains: string[];
}

export type Answers = Ties & Ranges & Worths;

export function answersOf(solution: Solution, messages: Messages): Answers {
  return { ...tiesOf(solution, messages), ...rangesOf(solution, messages), ...worthsOf(solution, messages) };
}

/** The decisions that an answer holds fixed. */
function heldNames({ held }: HeldFlow, { questions }: Messages): string[] {
  return held.map((name) => questions.held[name as keyof typeof questions.held]);
}

function caveatOf(held: HeldFlow, messages: Messages): string | undefined {
  return held.held.length > 0 ? messages.questions.heldFixed({ held: heldNames(held, messages) }) : undefined;
}

function withHeld(note: string, held: HeldFlow, messages: Messages): string {
  return [note, caveatOf(held, messages)].filter(Boolean).join(" ");
}

function whyUnanswered({ plan }: Solution, { questions }: Messages): string {
  return questions.unanswered[plan.status];
}

export function tiesOf(solution: Solution, messages: Messages): Ties {
  const { problem } = solution.found;
  const held = heldFlowOf(problem, solution.plan);
  if (!held) return { uniqueness: whyUnanswered(solution, messages), alternatives: [] };
  const { questions } = messages;
  const alternatives = tiedPlansOf(held);
  const unique = alternatives.length === 0;
  const only = held.held.length > 0 ? questions.uniqueIfHeld({ held: heldNames(held, messages) }) : questions.unique;
  return {
    unique,
    uniqueness: unique ? only : questions.tied(problem),
    alternatives,
  };
}

/** Those of a few `routes` can be had in a network of any size. */
export function rangesOf(solution: Solution, messages: Messages, routes?: number[]): Ranges {
  const { found, plan } = solution;
  const { problem } = found;
  const { questions } = messages;
  const held = heldFlowOf(problem, plan);
  if (!held)
    return { ranges: [], rangesNote: whyUnanswered(solution, messages), caveat: whyUnanswered(solution, messages) };
  const money = moneyOf(found, messages);
  const names = new RouteNames(found, messages);
  const amounts = new Map(plan.shipments.map((one) => [slotOf(problem, one), one.amount]));
  const ranges = routeRangesOf(held, routes)?.map(({ low, high, ...carriage }): RouteRange => {
    const price = priceAt(problem, carriage);
    const amount = amounts.get(slotOf(problem, carriage)) ?? 0;
    const facts = { name: names.route(carriage), price: price < Infinity ? price : null, amount, low, high };
    return { ...facts, sentence: describePriceRange(facts, problem.sense, questions, money), carriage };
  });
  return {
    ranges,
    rangesNote: withHeld(ranges ? questions.rangesLegend : questions.oneAtATime, held, messages),
    caveat: caveatOf(held, messages),
  };
}

export function worthsOf(solution: Solution, messages: Messages): Worths {
  const { found, plan } = solution;
  const { problem } = found;
  const words = messages.questions;
  const held = heldFlowOf(problem, plan);
  if (!held) return { marginals: [], tables: [], marginalsNote: whyUnanswered(solution, messages), bargains: [] };
  const { worths, bargains } = worthsIn(held);
  const marginals = worths.flatMap(({ place, product, period, amount, kind, more, less }): PlaceWorth[] => {
    // A model gives each of its places both amounts, and the one that it lacks as 0.
    if (amount === 0 && found.written && !linkOf(problem.places[kind], place)) return [];
    const facts = { name: scoped(found, placeName(found, place, messages), { product, period }), kind, more, less };
    return [{ ...facts, sentence: describeMarginal(facts, amount, problem.sense, words) }];
  });
  marginals.sort((a, b) => Number(a.kind === "demand") - Number(b.kind === "demand"));
  const note = problem.bounds ? words.oneChangeInModel : plan.certificate ? words.oneChange : words.oneChangeInNetwork;
  return {
    marginals,
    tables: worthTables(solution, marginals, messages),
    marginalsNote: marginals.length === 0 && problem.bounds ? words.noMarginals : withHeld(note, held, messages),
    bargains: bargains.map((pair) =>
      words.bargain({
        from: placeName(found, pair.from, messages),
        to: placeName(found, pair.to, messages),
        ...slopePhrases(pair, "min", words),
      }),
    ),
  };
}
