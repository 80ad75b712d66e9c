// How near a limit is near enough, and the check of a linear model's plan.
import { countAsEqual, sumOf } from "./decimal";
import { finestOf, type LinearModel, type Row, sumAlong, withKnown } from "./linear";

/** Solver stops within about a millionth of a limit, and its GRG engine often within ten times that. */
export const PRECISION = 1e-5;
export const MOST_NOISE = 0.02;
/** A coefficient that is over so many times the finest of its row may be a big M, which must widen no tolerance. */
const BIG = 1000;

/** Whether an amount is outside its bounds by more than rounding and `noise` explain. */
export function isOutside(amount: number, least: number, most: number, noise = 0): boolean {
  const limit = Math.max(least, Math.min(most, amount));
  return Math.abs(amount - limit) > noise && !countAsEqual(amount, limit);
}

/**
 * How far each amount of a linear model's plan may be from the one that was meant. A whole number has no noise. Nor has
 * a 0 or a 1 so much that a big M could make a real amount of it.
 */
export function noiseOf({ variables, rows }: LinearModel, amounts: readonly number[]): number[] {
  const unit = Math.min(
    1,
    amounts.reduce((most, amount) => Math.max(most, Math.abs(amount)), 0),
  );
  const shares = variables.map(() => 1);
  // Beside such a crumb as 0.3 − 0.1 − 0.2 leaves, no coefficient counts as big.
  for (const row of rows.filter((one) => finestOf(one) >= 1e-12)) {
    const big = BIG * finestOf(row);
    row.variables.forEach((k, term) => (shares[k] = Math.min(shares[k], big / Math.abs(row.coefficients[term]))));
  }
  return variables.map(({ whole }, variable) => {
    const amount = Math.abs(amounts[variable] ?? 0);
    const noise = whole ? 0 : Math.min(MOST_NOISE, PRECISION * Math.max(unit, amount));
    return Math.min(amount, Math.abs(amount - 1)) <= noise ? noise * shares[variable] : noise;
  });
}

/** What rounding may do to a number that holds a big M. However big it is, that is about a thousandth of a unit. */
export function roundingOf(big: number, finest: number): number {
  const size = Math.abs(big);
  return 1e-7 * Math.min(size, BIG * finest) + Math.min(1e-15 * size, 1 / BIG);
}

/** How far that noise, and the rounding of its terms, can move a row's sum. */
export function leewayOf(row: Row, amounts: readonly number[], noise: number[]): number {
  const finest = finestOf(row);
  return row.variables.reduce((sum, variable, term) => {
    const size = Math.abs(row.coefficients[term]);
    const part = size * Math.abs(amounts[variable] ?? 0);
    return sum + size * noise[variable] + (size > BIG * finest ? roundingOf(part, finest) : 1e-13 * part);
  }, 0);
}

export function hasBigM(row: Row): boolean {
  const big = BIG * finestOf(row);
  return row.coefficients.some((coefficient) => Math.abs(coefficient) > big);
}

/** Big terms move to the limits first, which then show how large the rest of the row is. */
export function meetsRow(row: Row, amounts: readonly number[], noise: number[]): boolean {
  const big = BIG * finestOf(row);
  const rest = withKnown(row, (variable, coefficient) => (Math.abs(coefficient) > big ? amounts[variable] : undefined));
  return !isOutside(sumAlong(rest, amounts), rest.least, rest.most, leewayOf(row, amounts, noise));
}

/** Amounts that have to be whole are rounded, where only noise keeps them from it. */
export function asMeant({ variables }: LinearModel, typed: readonly number[]): number[] {
  return typed.map((amount, variable) =>
    variables[variable].whole && Math.abs(amount - Math.round(amount)) <= PRECISION ? Math.round(amount) || 0 : amount,
  );
}

export function meetsModel(model: LinearModel, amounts: readonly number[]): boolean {
  const noise = noiseOf(model, amounts);
  return (
    model.variables.every(
      ({ least, most, whole }, variable) =>
        !isOutside(amounts[variable], least, most, noise[variable]) && (!whole || Number.isInteger(amounts[variable])),
    ) && model.rows.every((row) => meetsRow(row, amounts, noise))
  );
}

/** How far a plan's total is from the optimum: 0 when its own noise explains the difference. */
export function gapOf({ total, noise }: Record<"total" | "noise", number>, optimum: number): number {
  const gap = Math.abs(sumOf([total, -optimum]));
  return gap <= (noise > 0 ? PRECISION : 1e-12) * Math.abs(optimum) ? 0 : gap;
}
