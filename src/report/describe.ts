// A network in words, and why it has no plan.
import type { Messages } from "../messages";
import {
  cellOf,
  isPositive,
  subjectsOf,
  flowOf,
  hasRule,
  linkOf,
  type NoPlan,
  type Plan,
  type Scope,
  sitesOf,
  totalsIn,
} from "../network";
import { countAsEqual, isAssignment, partiesTo, rolesOf } from "../problem";
import { type Found, isTable } from "../recognize";
import { type Area, at } from "../workbook";
import { cutSentence } from "./cut";
import { partName, placeNames } from "./names";
import { describeRequirement } from "./network/rules";

/** A sentence, with the cells that it is about. */
export interface Explanation {
  text: string;
  cells: Area[];
}

/** In an assignment nothing is owed, and what is left over has no partner. */
export function isPairing(found: Found): boolean {
  return isTable(found) && isAssignment(flowOf(found.problem));
}

/** "3 sources, 4 hubs to choose from, 120 destinations, 2 products; 492 routes". The world outside a model is no place. */
function describeSize({ problem, names }: Found, { network: words }: Messages): string {
  const { count, forced, grid } = problem;
  const { sends, receives } = rolesOf(problem, count.places);
  const free = new Set(sitesOf(problem).filter((site) => !forced.has(site)));
  // Where all routes go both ways, the amounts tell the places apart.
  const isTwoWay = sends.every((sending, place) => sending === receives[place]);
  const [supplied, asking] = [problem.places.supply, problem.places.demand].map((fact) =>
    subjectsOf(isTwoWay ? fact : undefined, isPositive),
  );
  const kindOf = (place: number): string =>
    supplied.has(place)
      ? "sources"
      : asking.has(place) || !sends[place]
        ? "destinations"
        : receives[place]
          ? "hubs"
          : "sources";
  const places = (["sources", "hubs", "destinations"] as const).flatMap((kind) => {
    const those = [...names.keys()].filter((place) => names[place] !== "" && kindOf(place) === kind);
    const choice = those.filter((place) => free.has(place)).length;
    const some = words[kind]({ count: those.length });
    if (those.length === 0) return [];
    return choice === 0
      ? some
      : choice === those.length
        ? words.allToChoose({ some })
        : words.someToChoose({ some, choice });
  });
  const parts = (["products", "periods"] as const).flatMap((part) =>
    count[part] > 1 ? words[part]({ count: count[part] }) : [],
  );
  return [...places, ...parts, ...(grid ? [] : [words.routes({ count: count.routes })])].join(", ");
}

export function describeProblem(found: Found, messages: Messages): string {
  const { supply, demand } = totalsIn(found.problem);
  const relation = countAsEqual(supply, demand) ? "=" : supply > demand ? ">" : "<";
  if (isPairing(found) && relation !== "=")
    return messages.problem.assignment({ sources: supply, destinations: demand });
  const size = describeSize(found, messages);
  return supply < Infinity && isOneForOne(found) ? messages.problem.totals({ size, supply, relation, demand }) : size;
}

/** A unit of supply meets a unit of demand, so their totals can be compared. */
function isOneForOne({ problem }: Found): boolean {
  return !hasRule(problem, "usage") && !hasRule(problem, "recipes");
}

/** Whether some demand must go unmet, whatever the plan. */
export function lacksSupply(found: Found): boolean {
  const { supply, demand } = totalsIn(found.problem);
  return supply < demand && !countAsEqual(supply, demand) && !isPairing(found) && isOneForOne(found);
}

/** Who keeps stock and who goes short in a table, or who is left without a partner. */
export function describeRemainders(found: Found, { kept, short }: Plan, { problem }: Messages): string[] {
  const { names } = found;
  if (isPairing(found)) return [...kept, ...short].map(({ index }) => problem.unassigned({ name: names[index] }));
  return [
    ...kept.map(({ index, amount }) => problem.keeps({ name: names[index], amount })),
    ...short.map(({ index, amount }) => problem.goesShort({ name: names[index], amount })),
  ];
}

/** "Flour, in Feb and Mar", or "none" where there are neither products nor periods. */
export function describeScopes(found: Found, scopes: Scope[], { network }: Messages): string {
  const namesOf = (part: keyof Scope): string[] =>
    [...new Set(scopes.map((scope) => scope[part] ?? -1))]
      .sort((a, b) => a - b)
      .flatMap((index) => partName(found, part, { [part]: index }) ?? []);
  const [products, periods] = [namesOf("product"), namesOf("period")];
  const parts = [
    products.length > 0 && network.ofProducts({ products }),
    periods.length > 0 && network.inPeriods({ periods }),
  ];
  return parts.filter(Boolean).join(", ") || "none";
}

/** Why no plan is best, with the cells of the amounts that clash. */
export function describeNoOptimum(found: Found, result: NoPlan, messages: Messages): Explanation {
  const { problem, links } = found;
  const { network: words } = messages;
  const names = placeNames(found, messages);
  if (result.status === "unbounded") return { text: messages.problem.unbounded, cells: [] };
  if (result.status === "unfinished") return { text: words.unfinished[result.why], cells: [] };
  if (result.cause === "open") return { text: words.cannotOpen(result), cells: [] };
  if (result.cause === "rules") {
    const rules = result.clash.map((one) => describeRequirement(found, one, messages));
    return {
      text: messages.rulesReport.clash({ rules }),
      cells: at(...result.clash.map(({ limit }) => cellOf(limit?.link))),
    };
  }
  const amountsAt = (places: number[]): Area[] => at(...[...new Set(places)].map((place) => links.amounts[place]));
  if (result.cause === "minimums") {
    const { places, products, periods } = result;
    const scope = describeScopes(
      found,
      [...products.map((product) => ({ product })), ...periods.map((period) => ({ period }))],
      messages,
    );
    return {
      text: words.cannotCarry({ places: places.map((place) => names[place]), scope }),
      cells: amountsAt(places),
    };
  }
  const { cut } = result;
  const { sources, destinations } = partiesTo(flowOf(problem), cut);
  return {
    text: cutSentence(flowOf(problem), cut, names, messages),
    cells:
      cut.route === undefined
        ? amountsAt([...destinations, ...sources])
        : at(cellOf(linkOf(problem.routes.minimum, cut.route))),
  };
}
