// The functions that add and weigh, and so keep an expression linear.
import { cellAt, formulaAt, type Snapshot, sheetNamed } from "../../../workbook";
import { criterionTest } from "../comparing";
import { type Linear, mapParts, negated, sumOfParts } from "../linear";
import {
  arrayOf,
  firstOf,
  gathered,
  GLANCE,
  listed,
  type Operand,
  scalarIn,
  spelledOut,
  type Surroundings,
  transposed,
} from "../operands";
import {
  asNumber,
  caught,
  countedAs,
  dependsOnPlan,
  derived,
  excelError,
  isBlank,
  isError,
  isNonNumber,
  linearOf,
  numberOf,
  power,
  product,
  quotient,
  type Scalar,
  settledNumber,
  Unfollowable,
} from "../scalars";
import { areaIn, reached } from "./places";
import { ofValues, type SheetFunction, taking, wholeIn } from "./signature";

/** How to make one number of many: which of them it takes, which it need not take twice, and what it does with them. */
interface Total {
  inRange(scalar: Scalar): Linear | undefined;
  alone(scalar: Scalar): Linear | undefined;
  isIdle?(part: Linear): boolean;
  of(parts: Linear[], surroundings: Surroundings): Linear;
}

const COUNTED = numberOf(1);

/** In a range, text, TRUE, FALSE and blanks are passed over. */
export const NUMBERS = {
  inRange: (scalar: Scalar): Linear | undefined => (isNonNumber(scalar) ? undefined : asNumber(scalar)),
  alone: asNumber,
};

function isZero({ constant, terms }: Linear): boolean {
  return constant.value === 0 && terms.size === 0;
}

function workOf(parts: Linear[]): number {
  return parts.reduce((work, { terms }) => work + terms.size, 0) / 2;
}

function sum(parts: Linear[], { spend }: Surroundings): Linear {
  spend(workOf(parts));
  return sumOfParts(parts);
}

function extreme(sign: 1 | -1, name: string): Total {
  return {
    ...NUMBERS,
    isIdle: () => true,
    of: (parts, surroundings) => {
      if (parts.length < 2) return parts[0] ?? numberOf(0);
      surroundings.spend(workOf(parts));
      if (parts.some(dependsOnPlan)) return surroundings.extreme(sign, parts, name);
      const most = parts.reduce((best, { constant }) => Math.max(best, sign * constant.value), -Infinity);
      return derived(sign * most, parts);
    },
  };
}

/** A plan cell always holds a number, so cells can be counted whatever the plan is. */
function counting(counts: (scalar: Scalar) => boolean, read = (scalar: Scalar): Scalar => scalar): Total {
  const inRange = (scalar: Scalar): Linear | undefined => {
    if (scalar instanceof Unfollowable && !isError(scalar)) throw scalar;
    return counts(scalar) ? COUNTED : undefined;
  };
  return { inRange, alone: (scalar) => inRange(read(scalar)), of: (parts) => numberOf(parts.length) };
}

const SUM: Total = { ...NUMBERS, isIdle: isZero, of: sum };
const AVERAGE: Total = {
  ...NUMBERS,
  of: (parts, surroundings) => quotient(sum(parts, surroundings), numberOf(parts.length)),
};
const PRODUCT: Total = { ...NUMBERS, of: (parts) => parts.reduce(product, numberOf(Math.min(1, parts.length))) };
const MAX = extreme(1, "MAX");
const MIN = extreme(-1, "MIN");
const COUNT = counting(
  (scalar) => "terms" in scalar,
  (scalar) => caught(() => asNumber(scalar)),
);
const COUNTA = counting(
  (scalar) => !isBlank(scalar),
  (scalar) => (isBlank(scalar) ? COUNTED : scalar),
);
const CELLS: Total = { ...COUNT, inRange: () => COUNTED };

function ofAll(total: Total): SheetFunction {
  return taking("list…", (operands, surroundings) =>
    total.of(listed(operands, surroundings, total, total.isIdle), surroundings),
  );
}

/** SUMIFS and its kin: the total of the amounts that meet every condition, which is a range and then a criterion. */
function conditional(total: Total, [amounts, ...conditions]: Operand[], surroundings: Surroundings): Linear {
  if (conditions.length % 2 === 1) throw excelError();
  const ranges = conditions.filter((_, place) => place % 2 === 0);
  const readsDates = !surroundings.snapshot.datesFrom1904;
  const tests = ranges.map((_, k) => criterionTest(firstOf(conditions[2 * k + 1]), readsDates));
  const take = (row: number, column: number): Linear | undefined =>
    tests.every((test, k) => test(scalarIn(ranges[k], row, column)))
      ? total.inRange(scalarIn(amounts, row, column))
      : undefined;
  return total.of(gathered([amounts, ...ranges], surroundings, take, total.isIdle), surroundings);
}

function withConditions(total: Total): SheetFunction {
  return taking("range range… value…", (operands, surroundings) => conditional(total, operands, surroundings));
}

/** Excel takes the amounts from their first cell on, in the shape of the range that is tested. */
function withOneCondition(total: Total): SheetFunction {
  return taking("range value range?", ([range, criterion, amounts = range], surroundings) => {
    const { rows, columns } = range;
    const shaped = amounts.area ? reached({ ...amounts.area, rows, columns }, surroundings) : amounts;
    return conditional(total, [shaped, range, criterion], surroundings);
  });
}

/** By SUBTOTAL's number for each. */
const SUBTOTALS: Record<number, Total> = { 1: AVERAGE, 2: COUNT, 3: COUNTA, 4: MAX, 5: MIN, 6: PRODUCT, 9: SUM };
const WITHOUT_HIDDEN = 100;
/** Of a longer sheet, Excel is asked only for the first hidden rows. */
const MOST_ROWS_TOLD = 2500;

export function isSubtotal(formula = ""): boolean {
  return /\bSUBTOTAL\(/i.test(formula.replace(/"[^"]*"/g, ""));
}

function hiddenRowsOn(snapshot: Snapshot, name: string): Set<number> {
  const { hiddenRows = [], values = [] } = sheetNamed(snapshot, name) ?? {};
  if (hiddenRows.length > 0 && values.length > MOST_ROWS_TOLD) throw new Unfollowable("unknown");
  return new Set(hiddenRows);
}

/** It passes over other subtotals and over filtered rows. A snapshot cannot tell those from rows that were hidden by hand. */
function subtotal([kind, ...operands]: Operand[], surroundings: Surroundings): Linear {
  const { snapshot } = surroundings;
  const skipsHidden = wholeIn(kind) > WITHOUT_HIDDEN;
  const total = SUBTOTALS[wholeIn(kind) - (skipsHidden ? WITHOUT_HIDDEN : 0)];
  if (!total) throw new Unfollowable("unknown");
  const partsIn = (operand: Operand): Linear[] => {
    const area = areaIn(operand);
    const hidden = hiddenRowsOn(snapshot, area.sheet);
    return gathered([operand], surroundings, (row, column) => {
      const cell = cellAt(area, row * area.columns + column);
      const formula = formulaAt(snapshot, cell);
      if (isSubtotal(formula) || (skipsHidden && hidden.has(cell.row))) return undefined;
      const part = total.inRange(scalarIn(operand, row, column));
      if (part && (hidden.has(cell.row) || /\bAGGREGATE\(/i.test(formula ?? ""))) throw new Unfollowable("unknown");
      return part;
    });
  };
  return total.of(operands.flatMap((operand) => operand.parts ?? operand).flatMap(partsIn), surroundings);
}

/** In SUMPRODUCT whatever is no number counts as 0, even TRUE. */
function factorOf(scalar: Scalar, { literal }: Surroundings): Linear {
  return isNonNumber(scalar) && (literal || typeof scalar.value !== "string") ? countedAs(0, scalar) : linearOf(scalar);
}

function sumOfProducts(operands: Operand[], surroundings: Surroundings): Linear {
  const take = (row: number, column: number): Linear =>
    operands.map((operand) => factorOf(scalarIn(operand, row, column), surroundings)).reduce(product);
  const products = gathered(operands, surroundings, take, isZero);
  surroundings.spend(workOf(products));
  return sum(products, surroundings);
}

function matrixProduct([left, right]: Operand[], surroundings: Surroundings): Operand {
  if (left.columns !== right.rows) throw excelError();
  const [rows, columns] = [left, transposed(right)].map((operand) => spelledOut(operand, surroundings));
  if (surroundings.literal && [rows, columns].some((lines) => lines.some((line) => line.some(isNonNumber))))
    throw excelError();
  surroundings.spend(rows.length * columns.length * GLANCE);
  return arrayOf(
    rows.map((row) => columns.map((column) => sumOfProducts([arrayOf([row]), arrayOf([column])], surroundings))),
  );
}

function presentValue([rate, ...payments]: Operand[], surroundings: Surroundings): Linear {
  const growth = 1 + settledNumber(firstOf(rate));
  const discounted = listed(payments, surroundings, NUMBERS).map((payment, period) =>
    quotient(payment, derived(growth ** (period + 1), [firstOf(rate)])),
  );
  return sum(discounted, surroundings);
}

export const SUMS: Record<string, SheetFunction> = {
  SUM: ofAll(SUM),
  AVERAGE: ofAll(AVERAGE),
  PRODUCT: ofAll(PRODUCT),
  COUNT: ofAll(COUNT),
  COUNTA: ofAll(COUNTA),
  MAX: ofAll(MAX),
  MIN: ofAll(MIN),
  SUBTOTAL: taking("single list…", subtotal),
  SUMIF: withOneCondition(SUM),
  AVERAGEIF: withOneCondition(AVERAGE),
  SUMIFS: withConditions(SUM),
  AVERAGEIFS: withConditions(AVERAGE),
  MAXIFS: withConditions(MAX),
  MINIFS: withConditions(MIN),
  COUNTIF: withOneCondition(CELLS),
  COUNTIFS: taking("range… value…", (operands, surroundings) =>
    conditional(CELLS, [operands[0], ...operands], surroundings),
  ),
  SUMPRODUCT: taking("array…", sumOfProducts),
  MMULT: taking("array array", matrixProduct),
  TRANSPOSE: taking("array", ([operand]) => transposed(operand)),
  NPV: taking("value list…", presentValue),
  ABS: taking("value", ([operand], surroundings) => {
    const number = asNumber(firstOf(operand));
    return extreme(1, "ABS").of([number, mapParts(number, negated)], surroundings);
  }),
  POWER: ofValues("value value", (base, exponent) => power(asNumber(base), asNumber(exponent))),
  N: taking("single", ([operand]) => {
    const scalar = firstOf(operand);
    return isNonNumber(scalar) && typeof scalar.value === "string" ? countedAs(0, scalar) : asNumber(scalar);
  }),
  VALUE: ofValues("value", (scalar) =>
    isNonNumber(scalar) && typeof scalar.value === "boolean" ? excelError() : asNumber(scalar),
  ),
};
