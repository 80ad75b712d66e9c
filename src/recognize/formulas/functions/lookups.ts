// The functions that look for a key. What they give may depend on the plan, but not where they find it.
import { isEqual, orderOf, patternTest } from "../comparing";
import { firstOf, GLANCE, type Operand, partOf, scalarIn, single, type Surroundings } from "../operands";
import {
  excelError,
  isError,
  NOT_AVAILABLE,
  numberOf,
  type Scalar,
  type Settled,
  settled,
  settledTruth,
  Unfollowable,
} from "../scalars";
import { isGiven, type SheetFunction, taking, wholeIn } from "./signature";

/** A row or a column to search, in which errors are passed over as blanks are. */
interface Line {
  length: number;
  valueAt(index: number): Settled;
  /** Counts from 1. `last` takes the last of the places for which the line's final value stands. */
  positionOf(index: number, last: boolean): number;
}

/** Gives a position from 1, or 0 if the key is not found. */
type Search = (key: Settled, line: Line) => number;

function isLine({ rows, columns }: Operand): boolean {
  return rows === 1 || columns === 1;
}

function positionIn(operand: Operand, key: Operand, search: Search, { spend }: Surroundings): number {
  const wanted = settled(firstOf(key));
  const cells = operand.cells();
  const length = cells.length * cells[0].length;
  spend(length * GLANCE);
  return search(wanted, {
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

const exactly: Search = (key, line) => {
  const fits = testOf(key ?? 0, true);
  for (let index = 0; index < line.length; index++) {
    if (!fits(line.valueAt(index))) continue;
    // It is not certain that a blank finds a 0.
    if (key === undefined) throw new Unfollowable("unknown");
    return index + 1;
  }
  return 0;
};

/** The last value up to the key, in a line that is sorted upwards (1) or downwards (−1). */
function inSorted(direction: number): Search {
  return (key, line) => {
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
}

/** XLOOKUP and XMATCH, whose `match` takes the next smaller (−1), the next larger (1) or a pattern (2). */
function byModes([matching, searching]: Operand[]): Search {
  const [match, direction] = [wholeIn(matching), wholeIn(searching, 1)];
  if (match < -1 || match > 2 || Math.abs(direction) !== 1) throw new Unfollowable("unknown");
  return (key, line) => {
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
    const search = !sorted || settledTruth(firstOf(sorted)) ? inSorted(1) : exactly;
    const line = wholeIn(lines);
    return firstOf(part(found(positionIn(part(0, 1), key, search, surroundings)), line || -1));
  });
}

function lookUp([key, line, results = line]: Operand[], surroundings: Surroundings): Scalar {
  const fits = isLine(line) && isLine(results) && results.rows * results.columns >= line.rows * line.columns;
  if (!fits) throw new Unfollowable("unknown");
  const index = found(positionIn(line, key, inSorted(1), surroundings)) - 1;
  return scalarIn(results, index, index);
}

function crossLookUp([key, line, results, otherwise, ...modes]: Operand[], surroundings: Surroundings): Operand {
  const isDown = line.columns === 1 && line.rows === results.rows;
  if (!isDown && !(line.rows === 1 && line.columns === results.columns)) throw excelError();
  const position = positionIn(line, key, byModes(modes), surroundings);
  if (position === 0) return isGiven(otherwise) ? otherwise : single(excelError(NOT_AVAILABLE));
  return partOf(results, isDown ? position : 0, isDown ? 0 : position, surroundings);
}

export const LOOKUPS: Record<string, SheetFunction> = {
  MATCH: taking("value range value?", ([key, line, sorted], surroundings) => {
    const direction = sorted ? Math.sign(wholeIn(sorted)) : 1;
    const search = direction === 0 ? exactly : inSorted(direction);
    return numberOf(found(isLine(line) ? positionIn(line, key, search, surroundings) : 0));
  }),
  XMATCH: taking("value array value? value?", ([key, line, ...modes], surroundings) =>
    isLine(line) ? numberOf(found(positionIn(line, key, byModes(modes), surroundings))) : excelError(),
  ),
  VLOOKUP: inTable(false),
  HLOOKUP: inTable(true),
  LOOKUP: taking("value array array?", lookUp),
  XLOOKUP: taking("value array array branch? value? value?", crossLookUp),
};
