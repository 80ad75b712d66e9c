// A tour: different cells give the order of the stops, and one table prices the leg from each to the next. Then only the
// sum of the legs matters, and it takes one switch for each pair of stops, wherever in the order they come.
import type { Part } from "../../../problem";
import { minus, only, weighted } from "../sums";
import type { Rewriter } from "./rewriter";
import type { Table } from "./table";

/** By variable, where it is used and with which coefficients. Two that have the same are only ever added up. */
export type Users = (variable: number) => string[];

/** The lifted constraints of Miller, Tucker and Zemlin: a leg leads to the next place in the order. */
function lengthOf(rewriter: Rewriter, group: number[], distances: number[][]): Part {
  const count = group.length;
  const indicators = group.map((cell) => rewriter.indicatorsOf(cell));
  rewriter.release([...group.map(only), ...indicators.flat()]);
  const legs = distances.map((line, from) =>
    line.map((distance, to) => (from === to || Number.isNaN(distance) ? 0 : rewriter.addSwitch())),
  );
  const places = group.map((_, stop) => {
    const place = rewriter.add(0, count - 1);
    rewriter.equate(
      place,
      weighted(
        indicators.map((own) => own[stop]),
        [...group.keys()],
      ),
    );
    rewriter.equate(weighted([...legs[stop], indicators[count - 1][stop]]), 1);
    rewriter.equate(weighted([...legs.map((line) => line[stop]), indicators[0][stop]]), 1);
    return place;
  });
  legs.forEach((line, from) =>
    line.forEach((leg, to) => {
      const jump = weighted([minus(places[from], places[to]), leg, legs[to][from]], [1, count, count - 2]);
      if (from !== to) rewriter.keepBelow(jump, count - 1);
    }),
  );
  return weighted(
    legs.flat(),
    distances.flat().map((distance) => distance || 0),
  );
}

/** What the legs of a group's tour come to, by their variables. The first has the whole length. None, if it is no tour. */
export function legsOf(
  rewriter: Rewriter,
  group: number[],
  tables: Map<number, Table>,
  users: Users,
): Map<number, Part> {
  const between = (one: number, other: number): number[] =>
    [...tables.keys()].filter((variable) => String(tables.get(variable)?.cells) === String([one, other]));
  const valuesOf = (variable: number): number[][] => (tables.get(variable) as Table).values;
  const [first] = between(group[0], group[1]);
  const isAlike = (variable: number, values = valuesOf(variable)): boolean =>
    String(users(variable)) === String(users(first)) && String(values) === String(valuesOf(first));
  const legs = group.slice(1).flatMap((cell, k) => between(group[k], cell).find((one) => first && isAlike(one)) ?? []);
  const isFull = group.every((cell) => rewriter.valuesOf(cell).length === group.length);
  if (group.length < 4 || legs.length < group.length - 1 || !isFull) return new Map();

  // A round trip whose cells mean nothing else is the same wherever it starts.
  const [back] = between(group[0], group[group.length - 1]);
  const isRound =
    back &&
    isAlike(
      back,
      group.map((_, to) => valuesOf(back).map((line) => line[to])),
    );
  if (isRound && group.every((cell) => users(cell).length === 2))
    rewriter.equate(rewriter.indicatorsOf(group[0])[0], 1);
  return new Map(legs.map((leg) => [leg, leg === first ? lengthOf(rewriter, group, valuesOf(first)) : 0]));
}
