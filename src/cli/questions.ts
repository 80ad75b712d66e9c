import type { Messages } from "../messages";
import { routesWhere } from "../problem";
import type { Found } from "../recognize";
import {
  type Answers,
  answersOf,
  placeNames,
  rangesOf,
  type RouteRange,
  type Solution,
  unusedSection,
} from "../report";
import { planJson } from "./json";
import { type Outcome, refusal } from "./outcome";
import { sectionLines } from "./print";

export interface Questions {
  sensitivity?: boolean;
  /** The numbers of the routes asked about. */
  routes?: number[];
}

/** A name may hold a comma itself, so every comma is tried as the divider. */
export function routesNamed(found: Found, pair: string, messages: Messages): number[] | Outcome {
  const plain = (name: string): string => name.trim().toLowerCase();
  const names = placeNames(found, messages).map(plain);
  const routes = [...pair.matchAll(/,/g)].flatMap(({ index }) => {
    const start = plain(pair.slice(0, index));
    const end = plain(pair.slice(index + 1));
    return routesWhere(found.problem, ({ from, to }) => names[from] === start && names[to] === end);
  });
  return routes.length > 0 ? routes : refusal("invalid", messages.cli.noSuchRoute({ pair }));
}

function answerLines(answers: Answers, messages: Messages): string[] {
  const words = messages.questions;
  const { uniqueness, ranges = [], rangesNote, tables, marginalsNote, bargains } = answers;
  return [
    [words.tiesHeading, uniqueness],
    [words.rangesHeading, rangesNote, ...ranges.map(({ sentence }) => sentence)],
    [words.marginalsHeading, marginalsNote, ...bargains],
    ...tables.map((table) => sectionLines(table, messages)),
  ].flatMap((section) => ["", ...section]);
}

/** What --sensitivity and --route add. JSON has no infinity, so an open end becomes null. */
export function answer(
  solution: Solution,
  { sensitivity, routes }: Questions,
  messages: Messages,
): { json: object; lines: string[] } {
  const answers = sensitivity ? answersOf(solution, messages) : undefined;
  const asked = routes && rangesOf(solution, messages, routes);
  const alternatives = answers?.alternatives.map((plan) => ({ ...planJson(solution.found, plan), total: undefined }));
  const plain = (ranges?: RouteRange[]): object | undefined => ranges?.map(({ carriage: _, ...range }) => range);
  const nearest =
    answers && !answers.ranges && !solution.plan.certificate ? unusedSection(solution, messages) : undefined;
  return {
    json: {
      sensitivity: answers && {
        ...answers,
        ranges: plain(answers.ranges),
        alternatives,
        tables: undefined,
        caveat: undefined,
      },
      routeRanges: plain(asked?.ranges),
    },
    lines: [
      ...(answers ? answerLines(answers, messages) : []),
      ...(nearest?.rows.length ? ["", ...sectionLines(nearest, messages)] : []),
      ...(answers && !answers.ranges && !routes ? ["", messages.cli.nameRoute] : []),
      ...(asked
        ? ["", ...(asked.ranges ?? []).map(({ sentence }) => sentence), ...(asked.caveat ? [asked.caveat] : [])]
        : []),
    ],
  };
}
