// The planner's next questions, answered in the user's own names.
import { allPriceRangesOf, alternativesTo, marginalValuesOf, type PriceRange, priceRangesOf } from "../../analysis";
import type { Messages } from "../../messages";
import { hasOwnBounds, isUnlimited, type Optimum } from "../../problem";
import type { Found } from "../../recognize";
import { placeNames, routeName } from "../describe";
import { moneyOf } from "../money";
import type { Section } from "../page/table";
import { describeMarginal, describePriceRange, type PlaceFacts, type RouteFacts, slopePhrases } from "./sentences";
import { worthTables } from "./worth";

export interface RouteRange extends RouteFacts {
  sentence: string;
}

export interface PlaceWorth extends PlaceFacts {
  sentence: string;
}

export interface Ties {
  unique: boolean;
  uniqueness: string;
  alternatives: Optimum[];
}

export interface Ranges {
  /** By route. Absent past the limit, and then `rangesNote` says so. */
  ranges?: RouteRange[];
  rangesNote: string;
}

export interface Worths {
  /** For programs. People are shown the tables. */
  marginals: PlaceWorth[];
  tables: Section[];
  marginalsNote: string;
  bargains: string[];
}

export type Answers = Ties & Ranges & Worths;

export function answersOf(found: Found, optimum: Optimum, messages: Messages): Answers {
  return {
    ...tiesOf(found, optimum, messages),
    ...rangesOf(found, optimum, messages),
    ...worthsOf(found, optimum, messages),
  };
}

export function tiesOf({ problem }: Found, optimum: Optimum, { questions }: Messages): Ties {
  const alternatives = alternativesTo(problem, optimum);
  const unique = alternatives.length === 0;
  return { unique, uniqueness: unique ? questions.unique : questions.tied(problem), alternatives };
}

export function rangesOf(found: Found, optimum: Optimum, messages: Messages): Ranges {
  const ranges = allPriceRangesOf(found.problem, optimum)?.map(rangeWriter(found, optimum, messages));
  return { ranges, rangesNote: ranges ? messages.questions.rangesLegend : messages.questions.oneAtATime };
}

/** The ranges of a few routes, on a problem of any size. */
export function someRangesOf(found: Found, optimum: Optimum, routes: number[], messages: Messages): RouteRange[] {
  const write = rangeWriter(found, optimum, messages);
  return priceRangesOf(found.problem, optimum, routes).map((range, k) => write(range, routes[k]));
}

function rangeWriter(
  found: Found,
  optimum: Optimum,
  messages: Messages,
): (range: PriceRange, route: number) => RouteRange {
  const { costs, sense } = found.problem;
  const money = moneyOf(found, messages);
  const amounts = new Map(optimum.shipments.map(({ route, amount }) => [route, amount]));
  return ({ low, high }, route) => {
    const price = costs[route] === Infinity ? null : costs[route];
    const facts = { name: routeName(found, route, messages), price, amount: amounts.get(route) ?? 0, low, high };
    return { ...facts, sentence: describePriceRange(facts, sense, messages.questions, money) };
  };
}

export function worthsOf(found: Found, optimum: Optimum, messages: Messages): Worths {
  const words = messages.questions;
  const { places, sense } = found.problem;
  const names = placeNames(found, messages);
  const values = marginalValuesOf(found.problem, optimum);
  const marginals = (["supply", "demand"] as const).flatMap((kind) =>
    values[kind].flatMap((marginal, place): PlaceWorth[] => {
      const amount = places[place][kind];
      const facts = { name: names[place], kind, ...marginal };
      // A model gives each of its places both amounts, and the one that it lacks as 0.
      const isAbsent = amount === undefined || (amount === 0 && found.written && !found.links[kind][place]);
      return isAbsent || isUnlimited(places[place])
        ? []
        : [{ ...facts, sentence: describeMarginal(facts, amount, sense, words) }];
    }),
  );
  return {
    marginals,
    tables: worthTables(found, marginals, messages),
    marginalsNote:
      marginals.length === 0 ? words.noMarginals : places.some(hasOwnBounds) ? words.oneChangeInModel : words.oneChange,
    bargains: (values.bargains ?? []).map((pair) =>
      words.bargain({ from: names[pair.from], to: names[pair.to], ...slopePhrases(pair, "min", words) }),
    ),
  };
}
