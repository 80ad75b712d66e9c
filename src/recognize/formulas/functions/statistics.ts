// Sums of squares, spreads, and the numbers at a place in a sorted list.
import type { ExpressionGraph } from "../expressionGraph";
import { difference, type Linear, sumOfParts } from "../linear";
import { firstOf, gathered, listed, type Operand, scalarIn, type Surroundings } from "../operands";
import {
  asNumber,
  excelError,
  isNonNumber,
  isUndecided,
  merged,
  numberOf,
  type Scalar,
  settledNumber,
  Unfollowable,
} from "../scalars";
import { type SheetFunction, taking } from "./signature";

type OfList = (graph: ExpressionGraph, numbers: Linear[]) => Linear;
type OfPairs = (graph: ExpressionGraph, one: Linear[], other: Linear[]) => Linear;

/** Text, TRUE, FALSE and blanks are passed over, so the plan must have no say in which cells those are. */
function inRange(scalar: Scalar): Linear | undefined {
  if (isUndecided(merged(scalar))) throw new Unfollowable("nonlinear");
  return isNonNumber(scalar) ? undefined : asNumber(scalar);
}

export function numbersIn(operands: Operand[], surroundings: Surroundings): Linear[] {
  return listed(operands, surroundings, { inRange, alone: asNumber });
}

function ofList(calculate: OfList): SheetFunction {
  return taking("list…", (operands, surroundings) => calculate(surroundings.graph, numbersIn(operands, surroundings)));
}

/** A pair that lacks one of its numbers is passed over. */
function ofPairs(calculate: OfPairs): SheetFunction {
  return taking("array array", (operands, surroundings) => {
    const pairs = gathered(operands, surroundings, (row, column) => {
      const [one, other] = operands.map((operand) => inRange(scalarIn(operand, row, column)));
      return one && other && [one, other];
    });
    const [one, other] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
    return calculate(surroundings.graph, one, other);
  });
}

const products: OfPairs = (graph, one, other) => sumOfParts(one.map((number, k) => graph.product(number, other[k])));
const meanOf: OfList = (graph, numbers) => graph.quotient(sumOfParts(numbers), numberOf(numbers.length));
const squares: OfList = (graph, numbers) => products(graph, numbers, numbers);

function deviationsOf(graph: ExpressionGraph, numbers: Linear[]): Linear[] {
  // With a variable of its own, the mean does not bring all of its terms into each deviation.
  const mean = graph.add("same", meanOf(graph, numbers));
  return numbers.map((number) => difference(number, mean));
}

/** `fewer` is 1 for a sample, and 0 for a whole population. */
function covariance(fewer: number): OfPairs {
  return (graph, one, other) =>
    graph.quotient(products(graph, deviationsOf(graph, one), deviationsOf(graph, other)), numberOf(one.length - fewer));
}

function variance(fewer: number): OfList {
  return (graph, numbers) => covariance(fewer)(graph, numbers, numbers);
}

function deviation(fewer: number): OfList {
  return (graph, numbers) => graph.add("sqrt", variance(fewer)(graph, numbers));
}

const correlation: OfPairs = (graph, one, other) =>
  graph.quotient(covariance(0)(graph, one, other), graph.product(deviation(0)(graph, one), deviation(0)(graph, other)));
const slope: OfPairs = (graph, ys, xs) => graph.quotient(covariance(0)(graph, ys, xs), variance(0)(graph, xs));

/** Counts from 0, upwards. */
function nth(graph: ExpressionGraph, numbers: Linear[], place: number): Linear {
  if (!(place >= 0 && place < numbers.length)) throw excelError();
  if (place === 0 || place === numbers.length - 1) return graph.add(place === 0 ? "min" : "max", numbers);
  return graph.add("nth", numberOf(place), numbers);
}

function between(graph: ExpressionGraph, numbers: Linear[], share: number): Linear {
  const place = share * (numbers.length - 1);
  const [low, high] = [Math.floor(place), Math.ceil(place)].map((own) => nth(graph, numbers, own));
  return sumOfParts([low, graph.product(difference(high, low), numberOf(place % 1))]);
}

function atPlace(calculate: (graph: ExpressionGraph, numbers: Linear[], place: number) => Linear): SheetFunction {
  return taking("list value", ([list, place], surroundings) =>
    calculate(surroundings.graph, numbersIn([list], surroundings), settledNumber(firstOf(place))),
  );
}

const BY_NAMES: [names: string, known: SheetFunction][] = [
  ["SUMSQ", ofList(squares)],
  ["DEVSQ", ofList((graph, numbers) => squares(graph, deviationsOf(graph, numbers)))],
  [
    "GEOMEAN",
    ofList((graph, numbers) =>
      graph.add(
        "exp",
        meanOf(
          graph,
          numbers.map((number) => graph.add("ln", number)),
        ),
      ),
    ),
  ],
  ["VAR VAR.S", ofList(variance(1))],
  ["VARP VAR.P", ofList(variance(0))],
  ["STDEV STDEV.S", ofList(deviation(1))],
  ["STDEVP STDEV.P", ofList(deviation(0))],
  ["COVARIANCE.S", ofPairs(covariance(1))],
  ["COVAR COVARIANCE.P", ofPairs(covariance(0))],
  ["CORREL PEARSON", ofPairs(correlation)],
  ["RSQ", ofPairs((graph, one, other) => squares(graph, [correlation(graph, one, other)]))],
  ["SLOPE", ofPairs(slope)],
  [
    "INTERCEPT",
    ofPairs((graph, ys, xs) => difference(meanOf(graph, ys), graph.product(slope(graph, ys, xs), meanOf(graph, xs)))),
  ],
  [
    "SUMXMY2",
    ofPairs((graph, one, other) =>
      squares(
        graph,
        one.map((number, k) => difference(number, other[k])),
      ),
    ),
  ],
  ["MEDIAN", ofList((graph, numbers) => between(graph, numbers, 0.5))],
  ["PERCENTILE PERCENTILE.INC", atPlace(between)],
  ["SMALL", atPlace((graph, numbers, place) => nth(graph, numbers, Math.trunc(place) - 1))],
  ["LARGE", atPlace((graph, numbers, place) => nth(graph, numbers, numbers.length - Math.trunc(place)))],
];

export const STATISTICS: Record<string, SheetFunction> = Object.fromEntries(
  BY_NAMES.flatMap(([names, known]) => names.split(" ").map((name) => [name, known])),
);
