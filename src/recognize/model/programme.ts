// A saved model as the solvers take it, whatever it is about.
import { raisedBy, type Relation, type Row, type Sense, type SheetModel, type Variable } from "../../problem";
import { asShown, keyOf } from "../../workbook";
import { constantOf, difference, type Linear, plain, ZERO } from "../formulas";
import type { Model, Saved } from "./model";

/** An operation's result counts even with a coefficient of 0, since it may be an error value. */
function rowOf({ constant, terms }: Linear, relation: Relation, cells: number): Row {
  const used = [...terms].filter(([variable, { value }]) => value !== 0 || variable >= cells);
  const [large, small = 0] = constant.parts ?? [constant.value];
  // Solver's own reports write 1E+30 for no limit, and so do people. Beside a coefficient as large, it is a big M.
  const isEndless = Math.abs(large) >= 1e20 && used.every(([, { value }]) => Math.abs(value) < 1e20);
  const limit = isEndless ? -large * Infinity : -Number(large.toPrecision(15)) || 0;
  const row = {
    variables: used.map(([variable]) => variable),
    coefficients: used.map(([, { value }]) => value),
    least: relation === "<=" ? -Infinity : limit,
    most: relation === ">=" ? Infinity : limit,
  };
  return small === 0 ? row : raisedBy(row, [asShown(-small)]);
}

/** For each constraint, the variable that it limits directly, as Solver's bounds do. */
export function boundedBy({ plan, constraints }: Model): (number | undefined)[] {
  const variables = new Map(plan.map((cell, variable) => [keyOf(cell), variable]));
  return constraints.map(({ cell, expression }) =>
    expression.terms.size === 1 ? variables.get(keyOf(cell)) : undefined,
  );
}

/**
 * The lowest that each plan cell may hold. Solver's switch leaves alone a cell that has a lower limit of its own, but
 * only if the cell is on the left, and a number or a cell on the right.
 */
export function floorsOf(model: Model): number[] {
  const floors = model.plan.map(() => -Infinity);
  const lifted = new Set<number>();
  boundedBy(model).forEach((variable, index) => {
    const { expression, relation, mirrored, isTyped } = model.constraints[index];
    if (variable === undefined || relation === "<=" || expression.terms.get(variable)?.value !== 1) return;
    floors[variable] = Math.max(floors[variable], -expression.constant.value);
    if (!mirrored && !isTyped) lifted.add(variable);
  });
  const isKeptUp = model.saved?.nonNegative ?? true;
  return floors.map((floor, variable) =>
    model.binary.has(variable) || (isKeptUp && !lifted.has(variable)) ? Math.max(floor, 0) : floor,
  );
}

/** Its rows are the constraints in their order, and then the target. */
export function programmeOf(model: Model, { operations, different, target }: Saved, sense: Sense): SheetModel {
  const { plan, objective, whole, binary } = model;
  const { constant = ZERO, terms } = objective?.expression ?? {};
  const floors = floorsOf(model);
  const variables = [...plan, ...operations].map((_, variable): Variable => ({
    cost: target === undefined ? (terms?.get(variable)?.value ?? 0) : 0,
    // A floor other than 0 is a constraint, and so has its row.
    least: floors[variable] === 0 || binary.has(variable) ? 0 : -Infinity,
    most: binary.has(variable) ? 1 : Infinity,
    whole: whole.has(variable) || binary.has(variable),
  }));
  for (const group of different)
    for (const own of group.map((variable) => variables[variable]))
      Object.assign(own, { least: 1, most: Math.min(own.most, group.length), whole: true });
  const rows = model.constraints.map(({ expression, relation }) => rowOf(expression, relation, plan.length));
  if (objective && target !== undefined)
    rows.push(rowOf(difference(objective.expression, constantOf(plain(target))), "=", plan.length));
  return { variables, rows, sense, fixedCost: target ?? asShown(constant.value), operations, different };
}
