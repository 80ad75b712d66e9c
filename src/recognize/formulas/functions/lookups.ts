// The functions that look for a key.
import { compared, isEqual, orderOf, patternTest } from "../comparing";
import { firstOf, GLANCE, type Operand, operandOf, partOf, scalarIn, single, type Surroundings } from "../operands";
import {
  asNumber,
  caught,
  dependsOnPlan,
  excelError,
  isBlank,
  isError,
  isNumber,
  isUndecided,
  merged,
  NOT_AVAILABLE,
  numberOf,
  type Scalar,
  type Settled,
  settled,
  settledTruth,
  Unfollowable,
} from "../scalars";
import { atPosition, whichever } from "./cases";
import { isGiven, type SheetFunction, taking, wholeIn } from "./signature";

/** A row or a column to search, in which errors are passed over as blanks are. */
interface Line {
  length: number;
  valueAt(index: number): Settled;
  /** Counts from 1. `last` takes the last of the places for which the line's final value stands. */
  positionOf(index: number, last: boolean): number;
}

interface Search {
  /** A position from 1, or 0 if the key is not found. */
  find(key: Settled, line: Line): number;
  /** The operation that searches in the same way where the plan has a say, if there is one. */
  operation?: "match" | "rank";
}

function isLine({ rows, columns }: Operand): boolean {
  return rows === 1 || columns === 1;
}

function positionIn(operand: Operand, key: Operand, search: Search, { spend }: Surroundings): number {
  const wanted = settled(firstOf(key));
  const cells = operand.cells();
  const length = cells.length * cells[0].length;
  spend(length * GLANCE);
  return search.find(wanted, {
    length,
    valueAt: (index) => {
      const scalar = cells.length > 1 ? cells[index][0] : cells[0][index];
      return isError(scalar) ? undefined : settled(scalar);
    },
    positionOf: (index, last) => (last && index === length - 1 ? operand.rows * operand.columns : index + 1),
  });
}

function testOf(key: Settled, byPattern: boolean): (value: Settled) => boolean {
  if (typeof key !== "string" || !byPattern) return (value) => isEqual(value, key);
  const fits = patternTest(key);
  return (value) => typeof value === "string" && fits(value);
}

const exactly: Search["find"] = (key, line) => {
  const fits = testOf(key ?? 0, true);
  for (let index = 0; index < line.length; index++) {
    if (!fits(line.valueAt(index))) continue;
    // It is not certain that a blank finds a 0.
    if (key === undefined) throw new Unfollowable("unknown");
    return index + 1;
  }
  return 0;
};

/** The last value up to the key, in a line that is sorted upwards (1) or downwards (−1). With 0, the key itself in any line. */
function inSorted(direction: number): Search {
  if (direction === 0) return { find: exactly, operation: "match" };
  const find: Search["find"] = (key, line) => {
    if (key === undefined) throw new Unfollowable("unknown");
    let position = 0;
    let reached = -1;
    for (let index = 0; index < line.length; index++) {
      const value = line.valueAt(index);
      if (value === undefined || typeof value !== typeof key) continue;
      const order = direction * orderOf(value, key);
      // Excel searches by halves, so among values that are out of order it finds one by chance.
      if (order < reached || (direction < 0 && order === 0 && reached === 0)) throw new Unfollowable("unknown");
      if (order <= 0) position = line.positionOf(index, true);
      reached = order;
    }
    return position;
  };
  return { find, operation: direction > 0 ? "rank" : undefined };
}

/** XLOOKUP and XMATCH, whose `match` takes the next smaller (−1), the next larger (1) or a pattern (2). */
function byModes([matching, searching]: Operand[]): Search {
  const [match, direction] = [wholeIn(matching), wholeIn(searching, 1)];
  if (match < -1 || match > 2 || Math.abs(direction) !== 1) throw new Unfollowable("unknown");
  const find: Search["find"] = (key, line) => {
    const fits = testOf(key, match === 2);
    let nearest: { index: number; value: NonNullable<Settled> } | undefined;
    for (let step = 0; step < line.length; step++) {
      const index = direction > 0 ? step : line.length - 1 - step;
      const value = line.valueAt(index);
      if (fits(value)) return line.positionOf(index, direction < 0);
      if (Math.abs(match) !== 1) continue;
      if (key === undefined || value === undefined || typeof value !== typeof key) throw new Unfollowable("unknown");
      if (orderOf(value, key) === match && (!nearest || orderOf(nearest.value, value) === match))
        nearest = { index, value };
    }
    return nearest ? line.positionOf(nearest.index, direction < 0) : 0;
  };
  return { find, operation: match === 0 && direction > 0 ? "match" : match < 0 ? "rank" : undefined };
}

type Take = (position: number) => Operand | Scalar;

/** What `take` makes of the position of the key, wherever the plan puts that. */
function located(line: Operand, key: Operand, search: Search, surroundings: Surroundings, take: Take): Operand {
  const position = caught(() => positionIn(line, key, search, surroundings));
  if (typeof position === "number") return operandOf(take(position));
  const { operation } = search;
  if (position.obstacle !== "nonlinear" || !operation) throw position;
  const { graph } = surroundings;
  const wanted = merged(firstOf(key));
  if (isUndecided(wanted))
    return whichever(wanted.index, wanted.cases, surroundings, (one) =>
      located(line, single(one), search, surroundings, take),
    );
  const all = line.cells().flat().map(merged);
  const byNumber = isNumber(wanted) && all.every((one) => isNumber(one) || !dependsOnPlan(one));
  const isPassedOver = (one: Scalar): boolean => isError(one) || (byNumber ? "value" in one : isBlank(one));
  const places = [...all.keys()].filter((place) => !isPassedOver(all[place]));
  const [sought, ...entries] = byNumber
    ? [wanted, ...places.map((place) => all[place])].map(asNumber)
    : [numberOf(1), ...places.map((place) => graph.truthOf(compared(all[place], "=", wanted, graph)))];
  const ascends = entries.every(
    (one, k) => !dependsOnPlan(one) && !(one.constant.value < entries[k - 1]?.constant.value),
  );
  const isPattern = "value" in wanted && /[*?~]/.test(String(wanted.value));
  if ((operation === "rank" && !ascends) || isPattern) throw position;
  return whichever(graph.add(operation, sought, entries), [-1, ...places], surroundings, (place) => take(place + 1));
}

function found(position: number): number {
  if (position === 0) throw excelError(NOT_AVAILABLE);
  return position;
}

/** VLOOKUP, or with `across` HLOOKUP. */
function inTable(across: boolean): SheetFunction {
  return taking("value range value value?", ([key, table, lines, sorted], surroundings) => {
    const part = (along: number, line: number): Operand =>
      across ? partOf(table, line, along, surroundings) : partOf(table, along, line, surroundings);
    const search = inSorted(Number(!sorted || settledTruth(firstOf(sorted))));
    return located(part(0, 1), key, search, surroundings, (position) =>
      atPosition(lines, across ? table.rows : table.columns, surroundings, (line) =>
        firstOf(part(found(position), line || -1)),
      ),
    );
  });
}

function lookUp([key, line, results = line]: Operand[], surroundings: Surroundings): Operand {
  const fits = isLine(line) && isLine(results) && results.rows * results.columns >= line.rows * line.columns;
  if (!fits) throw new Unfollowable("unknown");
  return located(line, key, inSorted(1), surroundings, (position) =>
    scalarIn(results, found(position) - 1, position - 1),
  );
}

function crossLookUp([key, line, results, otherwise, ...modes]: Operand[], surroundings: Surroundings): Operand {
  const isDown = line.columns === 1 && line.rows === results.rows;
  if (!isDown && !(line.rows === 1 && line.columns === results.columns)) throw excelError();
  return located(line, key, byModes(modes), surroundings, (position) =>
    position === 0 && isGiven(otherwise)
      ? otherwise
      : partOf(results, isDown ? found(position) : 0, isDown ? 0 : found(position), surroundings),
  );
}

const positionFound: Take = (position) => numberOf(found(position));

export const LOOKUPS: Record<string, SheetFunction> = {
  MATCH: taking("value range value?", ([key, line, sorted], surroundings) => {
    const search = inSorted(sorted ? Math.sign(wholeIn(sorted)) : 1);
    return isLine(line) ? located(line, key, search, surroundings, positionFound) : excelError(NOT_AVAILABLE);
  }),
  XMATCH: taking("value array value? value?", ([key, line, ...modes], surroundings) =>
    isLine(line) ? located(line, key, byModes(modes), surroundings, positionFound) : excelError(),
  ),
  VLOOKUP: inTable(false),
  HLOOKUP: inTable(true),
  LOOKUP: taking("value array array?", lookUp),
  XLOOKUP: taking("value array array branch? value? value?", crossLookUp),
};
