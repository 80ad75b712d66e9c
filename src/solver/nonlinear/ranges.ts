// The values that each variable can take in a plan, as far as the constraints show.
import { cellsIn, type Operation, type Part, type Row, type SheetModel } from "../../problem";
import { asSum } from "./sums";

export interface Range {
  least: number;
  most: number;
  /** Each value is a whole multiple of this. It is 0 where there is no such number, and infinite for the value 0 alone. */
  step: number;
}

/** Each round takes a bound one row further. */
const ROUNDS = 8;
/** A step that is a smaller share of the numbers than this is only their rounding. */
const FINEST_STEP = 1e-6;
const ANY: Range = { least: -Infinity, most: Infinity, step: 0 };

export function commonStep(steps: number[]): number {
  const sizes = steps.filter(Number.isFinite).map(Math.abs);
  if (sizes.includes(0)) return 0;
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  const divisor = (a: number, b: number): number =>
    b <= 1e-10 * largest ? a : divisor(b, Math.abs(a - b * Math.round(a / b)));
  const step = sizes.length > 0 ? sizes.reduce(divisor) : Infinity;
  return step >= FINEST_STEP * largest ? step : 0;
}

export function isBounded({ least, most }: Range): boolean {
  return Number.isFinite(most - least);
}

export function rangeOf(part: Part, ranges: Range[]): Range {
  const { constant, variables, coefficients } = asSum(part);
  const range = { least: constant, most: constant };
  const steps = variables.flatMap((variable, term) => {
    const [coefficient, { least, most, step }] = [coefficients[term], ranges[variable]];
    if (coefficient === 0) return [];
    range.least += coefficient * (coefficient > 0 ? least : most);
    range.most += coefficient * (coefficient > 0 ? most : least);
    return coefficient * step;
  });
  return { ...range, step: commonStep([constant || Infinity, ...steps]) };
}

export function hullOf(ranges: Range[]): Range {
  return {
    least: ranges.reduce((least, range) => Math.min(least, range.least), Infinity),
    most: ranges.reduce((most, range) => Math.max(most, range.most), -Infinity),
    step: commonStep(ranges.map(({ step }) => step)),
  };
}

function productOf(a: Range, b: Range): Range {
  const ends = [a.least * b.least, a.least * b.most, a.most * b.least, a.most * b.most].map((end) => end || 0);
  return { least: Math.min(...ends), most: Math.max(...ends), step: a.step * b.step || 0 };
}

/** The places of a pick's parts that its index can reach. */
export function reachedBy({ parts }: Operation, ranges: Range[]): number[] {
  const { least, most } = rangeOf(parts[0], ranges);
  return [...parts.keys()].filter((place) => place > 0 && place > least + 0.5 && place < most + 1.5);
}

function resultRange(operation: Operation, ranges: Range[]): Range {
  const all = operation.parts.map((part) => rangeOf(part, ranges));
  const [first, second] = all;
  const isBelow = (a: number, b: number): boolean => a < b - 1e-9 * (1 + Math.abs(b));
  switch (operation.kind) {
    case "same":
    case "max":
      return { ...hullOf(all), least: all.reduce((end, { least }) => Math.max(end, least), -Infinity) };
    case "min":
      return { ...hullOf(all), most: all.reduce((end, { most }) => Math.min(end, most), Infinity) };
    case "times":
      return productOf(first, second);
    case "over":
      return second.least > 0 || second.most < 0
        ? productOf(first, { least: 1 / second.most, most: 1 / second.least, step: 0 })
        : ANY;
    case "floor":
      return {
        least: Math.floor(first.least - 1e-9 * Math.abs(first.least)),
        most: Math.floor(first.most + 1e-6),
        step: 1,
      };
    case "rank": {
      const keys = all.slice(1);
      const most = keys.filter(({ least }) => !isBelow(first.most, least)).length;
      return { least: keys.filter((key) => first.least >= key.most).length, most, step: 1 };
    }
    case "match":
      return { least: 0, most: all.length - 1, step: 1 };
    case "fails":
      return { least: 0, most: 1, step: 1 };
    case "pick": {
      const reached = reachedBy(operation, ranges).filter((place) => !Number.isNaN(operation.parts[place]));
      return reached.length > 0 ? hullOf(reached.map((place) => all[place])) : ANY;
    }
    case "sqrt":
    case "exp":
      return { ...ANY, least: 0 };
    default:
      return ANY;
  }
}

/** No range is left empty. Where it would be there is no plan, and that is for a solver to show. */
function narrow(range: Range, least: number, most: number): void {
  const { step } = range;
  const isStepped = step > 0 && step < Infinity;
  const low = isStepped ? step * Math.ceil(least / step - 1e-6) : least;
  const high = isStepped ? step * Math.floor(most / step + 1e-6) : most;
  if (low > range.least) range.least = Math.min(low, range.most);
  if (high < range.most) range.most = Math.max(high, range.least);
}

/** Each term can go only as far as the others leave room for. */
function narrowBy({ variables, coefficients, least, most }: Row, ranges: Range[]): void {
  for (const [sign, limit] of [
    [1, most],
    [-1, -least],
  ]) {
    if (limit === Infinity) continue;
    const lowest = variables.map((variable, term) => {
      const coefficient = sign * coefficients[term];
      return coefficient && coefficient * ranges[variable][coefficient > 0 ? "least" : "most"];
    });
    // Sums from both ends, as taking a big term off the whole sum would lose the small ones.
    const after = lowest.map(() => 0);
    for (let term = lowest.length - 1; term > 0; term--) after[term - 1] = after[term] + lowest[term];
    let before = 0;
    variables.forEach((variable, term) => {
      const coefficient = sign * coefficients[term];
      const end = (limit - before - after[term]) / coefficient;
      if (coefficient > 0) narrow(ranges[variable], -Infinity, end);
      if (coefficient < 0) narrow(ranges[variable], end, Infinity);
      before += lowest[term];
    });
  }
}

/** By variable. That of a result holds wherever it is no error value. */
export function rangesOf(model: SheetModel, known?: Range[]): Range[] {
  const cells = cellsIn(model);
  const ranges = known ?? model.variables.map(({ least, most, whole }) => ({ least, most, step: Number(whole) }));
  for (let round = 0; round < ROUNDS; round++) {
    const before = ranges.map(({ least, most }) => most - least);
    for (const row of model.rows) narrowBy(row, ranges);
    model.operations.forEach((operation, place) => {
      const { least, most, step } = resultRange(operation, ranges);
      ranges[cells + place].step ||= step;
      narrow(ranges[cells + place], least, most);
    });
    if (round > 0 && ranges.every(({ least, most }, variable) => !(most - least < 0.99 * before[variable]))) break;
  }
  return ranges;
}
