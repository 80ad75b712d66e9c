// A function whose choice the plan has a say in is worked out for each case.
import type { Linear } from "../linear";
import { cellByCell, failureOf, firstOf, type Operand, operandOf, single, type Surroundings } from "../operands";
import {
  asNumber,
  caught,
  dependsOnPlan,
  excelError,
  isUndecided,
  numberOf,
  type Scalar,
  Unfollowable,
} from "../scalars";
import { type Apply, type SheetFunction, wholeIn } from "./signature";

/** What `work` gives for the case at the place that `index` gives, from 0. */
export function whichever<Case>(
  index: Linear,
  cases: Case[],
  surroundings: Surroundings,
  work: (one: Case) => Operand | Scalar,
): Operand {
  if (!dependsOnPlan(index)) return operandOf(work(cases[index.constant.value]));
  const results = cases.map((one) => operandOf(caught(() => work(one))));
  const shapes = new Set(results.flatMap((one) => (failureOf(one) ? [] : `${one.rows},${one.columns}`)));
  if (shapes.size > 1) throw new Unfollowable("nonlinear");
  return cellByCell(results, surroundings, (scalars) => surroundings.graph.chosen(index, scalars));
}

/** For an argument that is a position among `count`. One that the plan gives is an error outside of them. */
export function atPosition(
  position: Operand | undefined,
  count: number,
  surroundings: Surroundings,
  work: (position: number) => Operand | Scalar,
): Operand {
  if (!position || !dependsOnPlan(firstOf(position))) return operandOf(work(wholeIn(position)));
  surroundings.spend(10 * count);
  const all = Array.from({ length: count + 2 }, (_, place) => place);
  const index = surroundings.graph.add("rank", asNumber(firstOf(position)), all.slice(1).map(numberOf));
  return whichever(index, all, surroundings, (own) => (own < 1 || own > count ? excelError() : work(own)));
}

/** The same function, which now takes undecided values too. */
export function byCases(known: SheetFunction): SheetFunction {
  const apply: Apply = (operands, surroundings, home) => {
    for (const [place, operand] of operands.entries()) {
      const scalar = /value|single/.test(known.passingAt(place) ?? "") && firstOf(operand);
      if (!scalar || !isUndecided(scalar)) continue;
      return whichever(scalar.index, scalar.cases, surroundings, (one) => {
        const own = operands.map((other, k) => (k === place ? single(one) : other));
        return apply(own, surroundings, home);
      });
    }
    return known.apply(operands, surroundings, home);
  };
  return { ...known, apply };
}
