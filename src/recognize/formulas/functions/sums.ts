// The functions that add, count and weigh.
import { cellAt, formulaAt, type Snapshot, sheetNamed } from "../../../workbook";
import { criterionTest } from "../comparing";
import type { ExpressionGraph } from "../expressionGraph";
import { type Linear, opposite, sumOfParts } from "../linear";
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
import { rowsWith } from "../rowsByEntry";
import {
  asNumber,
  caught,
  countedAs,
  excelError,
  isBlank,
  isError,
  isNonNumber,
  isUndecided,
  linearOf,
  numberOf,
  type Scalar,
  Unfollowable,
} from "../scalars";
import { byCases } from "./cases";
import { areaIn, reached } from "./places";
import { ofNumbers, ofValues, type SheetFunction, taking, wholeIn } from "./signature";
import { numbersIn } from "./statistics";

/** A number that a total takes. With `when`, it takes it only where that is 1, and elsewhere the number is 0. */
type Taken = Linear & { when?: Linear };

/** How to make one number of many: which of them it takes, which it need not take twice, and what it does with them. */
interface Total {
  inRange(scalar: Scalar): Taken | undefined;
  alone(scalar: Scalar): Taken | undefined;
  isIdle?(part: Linear): boolean;
  of(parts: Taken[], surroundings: Surroundings): Linear;
}

const [NOUGHT, COUNTED] = [0, 1].map(numberOf);

function inEachCase(take: (scalar: Scalar) => Linear | undefined): Total["inRange"] {
  return (scalar) => {
    if (!isUndecided(scalar)) return take(scalar);
    const number = scalar.number((one) => take(one) ?? NOUGHT);
    const isAlways = scalar.cases.every((one) => caught(() => take(one)));
    return isAlways ? number : { ...number, when: scalar.number((one) => (take(one) ? COUNTED : NOUGHT)) };
  };
}

/** In a range, text, TRUE, FALSE and blanks are passed over. */
const NUMBERS = {
  inRange: inEachCase((scalar) => (isNonNumber(scalar) ? undefined : asNumber(scalar))),
  alone: asNumber,
};

/** Each part, with `filler` where it is not taken. */
function filled(parts: Taken[], filler: Linear, graph: ExpressionGraph): Linear[] {
  return parts.map((part) => (part.when ? graph.pick(part.when, [filler, part]) : part));
}

function countOf(parts: Taken[]): Linear {
  const uncertain = parts.flatMap(({ when }) => when ?? []);
  return sumOfParts([numberOf(parts.length - uncertain.length), ...uncertain]);
}

/** MAX and PRODUCT give 0 for no numbers. */
function ifAny(parts: Taken[], total: Linear, graph: ExpressionGraph): Linear {
  return parts.some(({ when }) => !when)
    ? total
    : graph.pick(graph.test(countOf(parts), ">=", COUNTED), [NOUGHT, total]);
}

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

function extreme(kind: "max" | "min"): Total {
  return {
    ...NUMBERS,
    isIdle: () => true,
    of: (parts, { graph, spend }) => {
      if (parts.length < 2) return parts.length === 0 ? NOUGHT : sumOfParts(parts);
      spend(workOf(parts));
      if (!parts.some(({ when }) => when)) return graph.add(kind, parts);
      const beaten = graph.add(kind === "max" ? "min" : "max", parts);
      return ifAny(parts, graph.add(kind, filled(parts, beaten, graph)), graph);
    },
  };
}

/** A plan cell always holds a number, so cells can be counted whatever the plan is. */
function counting(counts: (scalar: Scalar) => boolean, read = (scalar: Scalar): Scalar => scalar): Total {
  const take = (scalar: Scalar): Linear | undefined => {
    if (scalar instanceof Unfollowable && !isError(scalar)) throw scalar;
    return counts(scalar) ? COUNTED : undefined;
  };
  return { inRange: inEachCase(take), alone: inEachCase((scalar) => take(read(scalar))), of: countOf };
}

const SUM: Total = { ...NUMBERS, isIdle: isZero, of: sum };
const AVERAGE: Total = {
  ...NUMBERS,
  of: (parts, surroundings) => surroundings.graph.quotient(sum(parts, surroundings), countOf(parts)),
};
const PRODUCT: Total = {
  ...NUMBERS,
  of: (parts, { graph }) => ifAny(parts, filled(parts, COUNTED, graph).reduce(graph.product, COUNTED), graph),
};
const MAX = extreme("max");
const MIN = extreme("min");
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
  const { graph } = surroundings;
  const tests = ranges.map((_, k) => criterionTest(firstOf(conditions[2 * k + 1]), readsDates, graph));
  const take = (row: number, column: number): Taken | undefined => {
    let when: Linear | undefined;
    for (let k = 0; k < tests.length; k++) {
      const met = tests[k](scalarIn(ranges[k], row, column));
      if (met === false) return undefined;
      if (met !== true) when = graph.product(when ?? COUNTED, met);
    }
    const part = total.inRange(scalarIn(amounts, row, column));
    return part && when
      ? { ...graph.pick(when, [NOUGHT, part]), when: graph.product(when, part.when ?? COUNTED) }
      : part;
  };
  const [fewest] = tests
    .map(({ entry }, k) => rowsWith(entry, ranges[k], readsDates))
    .filter((rows) => rows !== undefined)
    .sort((a, b) => a.length - b.length);
  return total.of(gathered([amounts, ...ranges], surroundings, take, total.isIdle, fewest), surroundings);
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
  const partsIn = (operand: Operand): Taken[] => {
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
function factorOf(scalar: Scalar, surroundings: Surroundings): Linear {
  if (isUndecided(scalar)) return scalar.number((one) => factorOf(one, surroundings));
  return isNonNumber(scalar) && (surroundings.literal || typeof scalar.value !== "string")
    ? countedAs(0, scalar)
    : linearOf(scalar);
}

function sumOfProducts(operands: Operand[], surroundings: Surroundings): Linear {
  const take = (row: number, column: number): Linear =>
    operands
      .map((operand) => factorOf(scalarIn(operand, row, column), surroundings))
      .reduce(surroundings.graph.product);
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
  const { power, quotient } = surroundings.graph;
  const growth = sumOfParts([COUNTED, asNumber(firstOf(rate))]);
  const discounted = numbersIn(payments, surroundings).map((payment, period) =>
    quotient(payment, power(growth, numberOf(period + 1))),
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
  ABS: ofNumbers("value", (graph, number) => graph.add("max", number, opposite(number))),
  N: byCases(
    taking("single", ([operand]) => {
      const scalar = firstOf(operand);
      return isNonNumber(scalar) && typeof scalar.value === "string" ? countedAs(0, scalar) : asNumber(scalar);
    }),
  ),
  VALUE: byCases(
    ofValues("value", (scalar) =>
      isNonNumber(scalar) && typeof scalar.value === "boolean" ? excelError() : asNumber(scalar),
    ),
  ),
};
