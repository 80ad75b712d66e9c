// The smooth functions of single numbers: roots, logarithms, angles, the normal distribution and annuities.
import type { Curve } from "../../../problem";
import type { ExpressionGraph } from "../expressionGraph";
import { difference, type Linear, opposite, sumOfParts } from "../linear";
import { excelError, merged, numberOf, type Scalar } from "../scalars";
import { ofNumbers, type SheetFunction } from "./signature";

const [NOUGHT, ONE, TEN] = [0, 1, 10].map(numberOf);

function curve(name: Curve): SheetFunction {
  return ofNumbers("value", (graph, value) => graph.add(name, value));
}

function timesFixed(factor: number): SheetFunction {
  return ofNumbers("value", (graph, value) => graph.product(value, numberOf(factor)));
}

function logarithm(graph: ExpressionGraph, value: Linear, base = TEN): Linear {
  return graph.quotient(graph.add("ln", value), graph.add("ln", base));
}

/** By the half angle, which fails only along the negative x axis, where the angle is π. */
function angle(graph: ExpressionGraph, x: Linear, y: Linear): Scalar {
  const length = graph.add("sqrt", sumOfParts([graph.product(x, x), graph.product(y, y)]));
  const base = sumOfParts([length, x]);
  const isFlat = graph.test(base, "<=", NOUGHT);
  const half = graph.add("atan", graph.quotient(y, sumOfParts([base, isFlat])));
  const whole = graph.pick(isFlat, [sumOfParts([half, half]), numberOf(Math.PI)]);
  return merged(graph.chosen(graph.test(length, ">", NOUGHT), [excelError(), whole]));
}

function ifSpread(graph: ExpressionGraph, spread: Linear, value: Linear): Scalar {
  return merged(graph.chosen(graph.test(spread, ">", NOUGHT), [excelError(), value]));
}

function normal(graph: ExpressionGraph, value: Linear, mean: Linear, spread: Linear, isCumulative: Linear): Scalar {
  const z = graph.quotient(difference(value, mean), spread);
  const bell = graph.add("exp", graph.product(graph.product(z, z), numberOf(-0.5)));
  const density = graph.quotient(bell, graph.product(spread, numberOf(Math.sqrt(2 * Math.PI))));
  return ifSpread(graph, spread, graph.pick(graph.truthOf(isCumulative), [density, graph.add("normalShare", z)]));
}

function weibull(graph: ExpressionGraph, value: Linear, shape: Linear, scale: Linear, isCumulative: Linear): Scalar {
  const { product, quotient, power } = graph;
  const z = quotient(value, scale);
  const rest = graph.add("exp", opposite(power(z, shape)));
  const density = product(product(quotient(shape, scale), power(z, difference(shape, ONE))), rest);
  const result = graph.pick(graph.truthOf(isCumulative), [density, difference(ONE, rest)]);
  const isSound = product(graph.test(value, ">=", NOUGHT), graph.add("min", shape, scale));
  return ifSpread(graph, isSound, result);
}

const WEIBULL = ofNumbers("value value value value", weibull);
const NORMAL = ofNumbers("value value value value", normal);
const QUANTILE = ofNumbers("value value value", (graph, share, mean, spread) =>
  ifSpread(graph, spread, sumOfParts([mean, graph.product(spread, graph.add("normalQuantile", share))])),
);

/** PV × growth + PMT × annuity + FV = 0. `solve` gives one of the three from the other two, in that order. */
function ofLoan(
  solve: (graph: ExpressionGraph, terms: Record<"growth" | "annuity", Linear>, a: Linear, b: Linear) => Linear,
): SheetFunction {
  return ofNumbers("value value value value? value?", (graph, rate, periods, a, b = NOUGHT, isEarly = NOUGHT) => {
    const growth = graph.power(sumOfParts([ONE, rate]), periods);
    const early = sumOfParts([ONE, graph.product(rate, graph.truthOf(isEarly))]);
    const isFree = graph.test(rate, "=", NOUGHT);
    const gained = graph.product(early, difference(growth, ONE));
    const annuity = graph.pick(isFree, [graph.quotient(gained, sumOfParts([rate, isFree])), periods]);
    return opposite(solve(graph, { growth, annuity }, a, b));
  });
}

export const CURVES: Record<string, SheetFunction> = {
  POWER: ofNumbers("value value", (graph, base, exponent) => graph.power(base, exponent)),
  SQRT: curve("sqrt"),
  EXP: curve("exp"),
  LN: curve("ln"),
  LOG: ofNumbers("value value?", logarithm),
  LOG10: ofNumbers("value", logarithm),
  PI: ofNumbers("", () => numberOf(Math.PI)),
  SIN: curve("sin"),
  COS: curve("cos"),
  TAN: curve("tan"),
  ASIN: curve("asin"),
  ACOS: curve("acos"),
  ATAN: curve("atan"),
  ATAN2: ofNumbers("value value", angle),
  RADIANS: timesFixed(Math.PI / 180),
  DEGREES: timesFixed(180 / Math.PI),
  NORMDIST: NORMAL,
  "NORM.DIST": NORMAL,
  NORMSDIST: curve("normalShare"),
  "NORM.S.DIST": ofNumbers("value value", (graph, value, isCumulative) =>
    normal(graph, value, NOUGHT, ONE, isCumulative),
  ),
  NORMINV: QUANTILE,
  "NORM.INV": QUANTILE,
  NORMSINV: curve("normalQuantile"),
  "NORM.S.INV": curve("normalQuantile"),
  WEIBULL,
  "WEIBULL.DIST": WEIBULL,
  PMT: ofLoan(({ product, quotient }, { growth, annuity }, present, future) =>
    quotient(sumOfParts([product(present, growth), future]), annuity),
  ),
  PV: ofLoan(({ product, quotient }, { growth, annuity }, payment, future) =>
    quotient(sumOfParts([product(payment, annuity), future]), growth),
  ),
  FV: ofLoan(({ product }, { growth, annuity }, payment, present) =>
    sumOfParts([product(present, growth), product(payment, annuity)]),
  ),
};
