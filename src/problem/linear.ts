import { productOf, sumOf } from "./decimal";
import type { Sense } from "./flow";

/** An open end is infinite. */
interface Bounds {
  least: number;
  most: number;
}

export interface Variable extends Bounds {
  cost: number;
  whole: boolean;
}

/** least ≤ Σ coefficient × variable ≤ most. */
export interface Row extends Bounds {
  variables: number[];
  coefficients: number[];
  /** What the limit lacks because a big M swallowed it: the 5 of 1E+30 + 5. */
  swallowed?: number;
}

/** A problem that is no network: a linear programme, some of whose variables may have to be whole. */
export interface LinearModel {
  variables: Variable[];
  rows: Row[];
  sense: Sense;
  /** Added to the total, whatever the plan. */
  fixedCost?: number;
}

export function sumAlong({ variables, coefficients }: Row, amounts: readonly number[]): number {
  return variables.reduce((sum, variable, term) => sum + coefficients[term] * amounts[variable], 0);
}

export function modelTotalOf({ variables, fixedCost = 0 }: LinearModel, amounts: readonly number[]): number {
  return variables.reduce((sum, { cost }, variable) => sum + cost * amounts[variable], fixedCost);
}

/** What a total is multiplied by, so that less is better. */
export function signOf({ sense }: LinearModel): number {
  return sense === "max" ? -1 : 1;
}

export function withoutCosts(model: LinearModel): LinearModel {
  return { ...model, variables: model.variables.map((variable) => ({ ...variable, cost: 0 })) };
}

export function hasWholes({ variables }: LinearModel): boolean {
  return variables.some(({ whole }) => whole);
}

export function withoutWholes(model: LinearModel): LinearModel {
  return { ...model, variables: model.variables.map((variable) => ({ ...variable, whole: false })) };
}

/** What a row's coefficients are big beside: the smallest of them, or 1, for the row may hold nothing but an M. */
export function finestOf({ coefficients }: Row): number {
  return coefficients.reduce((least, value) => Math.min(least, Math.abs(value) || Infinity), 1);
}

/** The row with exactly so much added to its limits. */
export function raisedBy(row: Row, parts: number[]): Row {
  const added = [row.swallowed ?? 0, ...parts];
  const exact = (values: number[]): number =>
    values.every(Number.isFinite) ? sumOf(values) : values.reduce((a, b) => a + b);
  const [least, most] = [row.least, row.most].map((limit) =>
    Number.isFinite(limit) ? exact([limit, ...added]) : limit,
  );
  const [before, after] = Number.isFinite(most) ? [row.most, most] : [row.least, least];
  return { ...row, least, most, swallowed: Number.isFinite(after) ? exact([before, ...added, -after]) : 0 };
}

/** The row without the terms whose amounts are given. They move to its limits exactly, so that a big M cancels. */
export function withKnown(row: Row, amountOf: (variable: number, coefficient: number) => number | undefined): Row {
  const amounts = row.variables.map((variable, term) => amountOf(variable, row.coefficients[term]));
  const isLeft = (_: number, term: number): boolean => amounts[term] === undefined;
  if (amounts.every((amount) => amount === undefined)) return row;
  // Excel keeps 15 digits, and any beyond them are crumbs.
  const moved = amounts.flatMap((amount, term) =>
    amount ? -productOf(Number(row.coefficients[term].toPrecision(15)), amount) : [],
  );
  const left = { ...row, variables: row.variables.filter(isLeft), coefficients: row.coefficients.filter(isLeft) };
  if (moved.length === 0) return left;
  const raised = raisedBy(left, moved);
  // Three times a third leaves a crumb, which would pass for a limit.
  const crumb = Math.min(1e-6 * finestOf(row), 1e-9 * moved.reduce((sum, part) => sum + Math.abs(part), 0));
  const tidy = (limit: number): number => (Math.abs(limit) <= crumb ? 0 : limit);
  return { ...raised, least: tidy(raised.least), most: tidy(raised.most) };
}

/** The same model, whose rows hold no variable that its bounds fix, nor one that a row then ties to a whole number. */
export function withoutFixed(model: LinearModel): LinearModel {
  const without = (rows: Row[], known: Variable[]): Row[] =>
    rows.map((row) => withKnown(row, (k) => (known[k].least === known[k].most ? known[k].least : undefined)));
  const rows = without(model.rows, model.variables);
  const variables = [...model.variables];
  for (const { variables: own, coefficients, least, most } of rows) {
    if (own.length !== 1) continue;
    const variable = variables[own[0]];
    const ends = [least / coefficients[0], most / coefficients[0]];
    const value = Math.max(variable.least, Math.min(...ends));
    if (Number.isSafeInteger(value) && value === Math.min(variable.most, Math.max(...ends)))
      variables[own[0]] = { ...variable, least: value, most: value };
  }
  return { ...model, variables, rows: without(rows, variables) };
}
