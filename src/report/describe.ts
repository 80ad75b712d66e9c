import type { Messages } from "../messages";
import {
  countAsEqual,
  endsOf,
  isAssignment,
  isBalanced,
  type NoOptimum,
  partiesTo,
  type Plan,
  rolesOf,
  sumOf,
  totalsOf,
} from "../problem";
import { cellOf, type Found, linkAt } from "../recognize";
import { type Area, at } from "../workbook";
import { cutSentence } from "./cut";

/** A sentence, with the cells that it is about. */
export interface Explanation {
  text: string;
  cells: Area[];
}

export function placeName({ names }: Found, place: number, messages: Messages): string {
  return names[place] || messages.problem.outside;
}

export function placeNames(found: Found, messages: Messages): string[] {
  return found.names.map((_, place) => placeName(found, place, messages));
}

/** "Leeds → York". */
export function routeName(found: Found, route: number, messages: Messages): string {
  const { from, to } = endsOf(found.problem, route);
  return messages.problem.route({ from: placeName(found, from, messages), to: placeName(found, to, messages) });
}

/** A hub both receives and sends. The world outside a model is not counted as a place. */
export function describeProblem({ problem, names }: Found, messages: Messages): string {
  if (problem.grid && isAssignment(problem) && !isBalanced(problem)) return messages.problem.assignment(problem.grid);
  const { supply, demand } = totalsOf(problem);
  const totals = { supply, demand, relation: countAsEqual(supply, demand) ? "=" : supply > demand ? ">" : "<" };
  if (problem.grid) return messages.problem.table({ ...problem.grid, ...totals });
  const { sends, receives } = rolesOf(problem);
  const inside = [...names.keys()].filter((place) => names[place] !== "");
  const hubs = inside.filter((place) => sends[place] && receives[place]).length;
  return messages.problem.list({ places: inside.length, hubs, routes: problem.costs.length, ...totals });
}

/** Whether some demand must go unmet, whatever the plan. */
export function lacksSupply({ problem }: Found): boolean {
  const { supply, demand } = totalsOf(problem);
  return supply < demand && !countAsEqual(supply, demand) && !isAssignment(problem);
}

/** The demand that a plan leaves unmet, and that has to be said beside its total. In an assignment nothing is owed. */
export function shortageOf({ problem }: Found, { short }: Plan): number {
  return isAssignment(problem) ? 0 : sumOf(short.map(({ amount }) => amount));
}

/** Who keeps stock and who goes short, or who is left without a partner. */
export function describeRemainders(found: Found, { kept, short }: Plan, { problem }: Messages): string[] {
  const { names } = found;
  if (isAssignment(found.problem))
    return [...kept, ...short].map(({ index }) => problem.unassigned({ name: names[index] }));
  return [
    ...kept.map(({ index, amount }) => problem.keeps({ name: names[index], amount })),
    ...short.map(({ index, amount }) => problem.goesShort({ name: names[index], amount })),
  ];
}

/** Why no plan is best, with the cells of the amounts that clash. */
export function describeNoOptimum(found: Found, result: NoOptimum, messages: Messages): Explanation {
  if (result.status === "unbounded") return { text: messages.problem.unbounded, cells: [] };
  const { problem, links } = found;
  const { cut } = result;
  const { sources, destinations } = partiesTo(problem, cut);
  const cells =
    cut.route === undefined
      ? [...new Set([...destinations, ...sources])].map((place) => links.amounts[place])
      : [cellOf(linkAt(links.minimums, cut.route))];
  return {
    text: cutSentence(problem, cut, placeNames(found, messages), messages),
    cells: cells.flatMap((cell) => at(cell)),
  };
}
