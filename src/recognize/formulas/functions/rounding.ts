// The functions that round, each by way of rounding down.
import { asShown } from "../../../workbook";
import { complementOf, type ExpressionGraph } from "../expressionGraph";
import { difference, type Linear, opposite, sumOfParts } from "../linear";
import { dependsOnPlan, derived, excelError, numberOf, settledNumber } from "../scalars";
import { isOdd } from "./choices";
import { ofNumbers, type SheetFunction } from "./signature";

type Rounding = (graph: ExpressionGraph, value: Linear) => Linear;

const [NOUGHT, HALF] = [0, 0.5].map(numberOf);

const down: Rounding = (graph, value) => graph.add("floor", value);
const up: Rounding = (graph, value) => opposite(down(graph, opposite(value)));
const nearest: Rounding = (graph, value) => down(graph, sumOfParts([value, HALF]));

/** It takes a negative number as it would its size. */
function bySize(round: Rounding): Rounding {
  return (graph, value) =>
    graph.pick(graph.test(value, ">=", NOUGHT), [opposite(round(graph, opposite(value))), round(graph, value)]);
}

const cut = bySize(down);

/** 0.3, not 0.30000000000000004. */
function tidy(number: Linear, from: Linear): Linear {
  return dependsOnPlan(number) ? number : derived(asShown(number.constant.value), [from]);
}

function toDigits(round: Rounding): SheetFunction {
  return ofNumbers("value value?", (graph, value, digits = NOUGHT) => {
    const scale = numberOf(10 ** Math.trunc(settledNumber(digits)));
    return tidy(graph.quotient(bySize(round)(graph, graph.product(value, scale)), scale), value);
  });
}

function multipleOf(graph: ExpressionGraph, step: Linear, value: Linear, round: Rounding): Linear {
  return tidy(graph.product(step, round(graph, graph.quotient(value, step))), value);
}

/** A step below 0 suits no number above 0. */
function toStep(round: Rounding): SheetFunction {
  return ofNumbers("value value", (graph, value, step) => {
    const size = settledNumber(step);
    if (size === 0) return round !== down || settledNumber(value) === 0 ? NOUGHT : excelError();
    const isWrong = size < 0 ? graph.test(value, ">", NOUGHT) : NOUGHT;
    return graph.chosen(isWrong, [multipleOf(graph, step, value, round), excelError()]);
  });
}

/** The step's sign does not count. */
function toSize(round: Rounding): SheetFunction {
  return ofNumbers("value value?", (graph, value, step = numberOf(1)) => {
    const size = Math.abs(settledNumber(step));
    return size === 0 ? NOUGHT : multipleOf(graph, numberOf(size), value, round);
  });
}

export const ROUNDING: Record<string, SheetFunction> = {
  ROUND: toDigits(nearest),
  ROUNDUP: toDigits(up),
  ROUNDDOWN: toDigits(down),
  TRUNC: toDigits(down),
  INT: ofNumbers("value", down),
  CEILING: toStep(up),
  FLOOR: toStep(down),
  "CEILING.MATH": toSize(up),
  "FLOOR.MATH": toSize(down),
  MOD: ofNumbers("value value", (graph, value, by) => {
    const rest = difference(value, multipleOf(graph, by, value, down));
    return dependsOnPlan(rest) ? rest : derived(rest.constant.value, [value, by]);
  }),
  QUOTIENT: ofNumbers("value value", (graph, value, by) => cut(graph, graph.quotient(value, by))),
  SIGN: ofNumbers("value", (graph, value) =>
    difference(graph.test(value, ">", NOUGHT), graph.test(value, "<", NOUGHT)),
  ),
  ISODD: ofNumbers("value", (graph, value) => graph.logical(isOdd(graph, cut(graph, value)))),
  ISEVEN: ofNumbers("value", (graph, value) => graph.logical(complementOf(isOdd(graph, cut(graph, value))))),
};
