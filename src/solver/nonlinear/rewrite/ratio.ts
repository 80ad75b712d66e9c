// A limit on ratios whose divisor keeps its sign is a limit on their dividends: a / b ≤ 0.3 just when a ≤ 0.3 b.
import { cellsIn, type Part, type Row, type SheetModel, type Sum } from "../../../problem";
import { type Range, rangeOf, rangesOf } from "../ranges";
import { rowOf, sumOfRow, weighted } from "../sums";

/** Its divisor is never negative. */
export interface Ratio {
  dividend: Sum;
  divisor: Sum;
}

/** A sum of quotients that share their divisor, as one. */
export function ratioOf(
  model: SheetModel,
  { constant, variables, coefficients }: Sum,
  ranges: () => Range[],
): Ratio | undefined {
  const quotients = variables.map((variable) => model.operations[variable - cellsIn(model)]);
  const divisor: Part | undefined = quotients[0]?.parts[1];
  const isShared = quotients.every(
    (one) => one?.kind === "over" && JSON.stringify(one.parts[1]) === JSON.stringify(divisor),
  );
  if (!divisor || !isShared) return undefined;
  const { least, most } = rangeOf(divisor, ranges());
  if (least < 0 && most > 0) return undefined;
  const sign = least < 0 ? -1 : 1;
  const dividend = weighted([divisor, ...quotients.map(({ parts }) => parts[0])], [constant, ...coefficients]);
  return { dividend: weighted([dividend], [sign]), divisor: weighted([divisor], [sign]) };
}

/** The same model with those limits multiplied out, and the divisors, which must not be 0. */
export function withoutRatios(model: SheetModel): { model: SheetModel; divisors: Sum[] } {
  let ranges: Range[] | undefined;
  const divisors: Sum[] = [];
  const rows = model.rows.map((row): Row => {
    const limit = Number.isFinite(row.most) ? row.most : row.least;
    const ratio = Number.isFinite(limit) && ratioOf(model, sumOfRow(row), () => (ranges ??= rangesOf(model)));
    if (!ratio) return row;
    divisors.push(ratio.divisor);
    return rowOf(weighted([ratio.dividend, ratio.divisor], [1, -limit]), row.least - limit, row.most - limit);
  });
  // Its sign may have come from the very rows that are now changed.
  return { model: { ...model, rows: [...rows, ...divisors.map((one) => rowOf(one, 0, Infinity))] }, divisors };
}
