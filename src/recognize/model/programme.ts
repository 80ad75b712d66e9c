// A saved model as a linear programme, whatever it is about.
import { notice } from "../../notices";
import { type LinearModel, raisedBy, type Relation, type Row, type Sense, type Variable } from "../../problem";
import { asShown, at, keyOf } from "../../workbook";
import { constantOf, difference, type Extreme, type Linear, plain, variableOf, ZERO } from "../formulas";
import { Refusal } from "../reading";
import type { Model, Saved } from "./model";

function rowOf({ constant, terms }: Linear, relation: Relation): Row {
  const used = [...terms].filter(([, { value }]) => value !== 0);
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

/**
 * A variable that is only held above its parts is their maximum just when everything pushes it down, and likewise for
 * a minimum. This is the first extreme that something pushes the other way.
 */
function loosened(
  { variables, rows, sense }: LinearModel,
  extremes: Extreme[],
  owners: Map<Row, number>,
): Extreme | undefined {
  const first = variables.length - extremes.length;
  const isLoosened = (variable: number, push: number): boolean =>
    variable >= first && push * extremes[variable - first].sign > 0;
  const byTotal = variables.findIndex(({ cost }, variable) => isLoosened(variable, sense === "max" ? cost : -cost));
  const byRows = rows.flatMap((row) =>
    row.variables.filter((variable, term) => {
      const pushes = [row.least > -Infinity ? 1 : 0, row.most < Infinity ? -1 : 0];
      return owners.get(row) !== variable && pushes.some((push) => isLoosened(variable, push * row.coefficients[term]));
    }),
  );
  return extremes[(byTotal >= 0 ? byTotal : byRows[0]) - first];
}

/** Its rows are the constraints in their order, then the target, and then those that make the extremes. */
export function programmeOf(model: Model, { extremes, target }: Saved, sense: Sense): LinearModel {
  const { objective, whole, binary } = model;
  const { constant = ZERO, terms } = objective?.expression ?? {};
  const floors = floorsOf(model);
  const variables = [...model.plan, ...extremes].map((_, variable): Variable => ({
    cost: target === undefined ? (terms?.get(variable)?.value ?? 0) : 0,
    // A floor other than 0 is a constraint, and so has its row.
    least: floors[variable] === 0 || binary.has(variable) ? 0 : -Infinity,
    most: binary.has(variable) ? 1 : Infinity,
    whole: whole.has(variable) || binary.has(variable),
  }));
  const rows = model.constraints.map(({ expression, relation }) => rowOf(expression, relation));
  if (objective && target !== undefined)
    rows.push(rowOf(difference(objective.expression, constantOf(plain(target))), "="));
  const owners = new Map<Row, number>();
  extremes.forEach(({ sign, parts }, index) => {
    const variable = model.plan.length + index;
    for (const part of parts)
      owners.set(rowOf(difference(variableOf(variable), part), sign > 0 ? ">=" : sign < 0 ? "<=" : "="), variable);
  });
  const programme = {
    variables,
    rows: [...rows, ...owners.keys()],
    sense,
    fixedCost: target ?? asShown(constant.value),
  };
  const loose = loosened(programme, extremes, owners);
  if (loose) throw new Refusal(notice("modelExtreme", at(loose.cell), { culprit: loose.culprit }));
  return programme;
}
