import {
  asMeant,
  finestOf,
  hasBigM,
  isOutside,
  leewayOf,
  meetsRow,
  noiseOf,
  pointOf,
  roundingOf,
  type Row,
  withoutCrumbs,
} from "../../problem";
import { type FoundModel, recalculate } from "../../recognize";

/** A limit of a saved model that a plan breaks. */
export type ModelBreach = { amount: number; limit: number } & (
  | { kind: "constraint" | "error"; constraint: number }
  | { kind: "whole" | "binary" | "belowZero" | "different"; variable: number }
  | { kind: "target" | "error" }
);

/** A plan as the model's own formulas have it. */
export interface Recalculated {
  /** By plan cell. */
  amounts: number[];
  total: number;
  /** By constraint. A slack of 0 is a limit that binds. */
  sides: { value: number; limit: number; slack: number }[];
  breaches: ModelBreach[];
  /** How far the total may be from the one that was meant. */
  noise: number;
}

/** Puts amounts in the changing cells, calculates the formulas, and holds each constraint's two sides together. */
export function recheck(found: FoundModel, typed: readonly number[]): Recalculated {
  const { problem, plan, constraints, objective } = found;
  const amounts = asMeant(problem, typed.slice(0, plan.length));
  // An operation's result has its share of the noise too.
  const point = pointOf(problem, amounts).map((value) => value || 0);
  const noise = noiseOf(problem, point);
  const calculated = recalculate(found.formulas, found.sheet, plan, amounts);
  const total = withoutCrumbs(calculated.total);
  const breaches: ModelBreach[] = [];
  const faint = noise.map((one) => one / 100);
  const differ = (row: Row, value: number, limit: number, by: number[]): boolean =>
    // Sides that may hold a big M do not show how small a difference matters.
    hasBigM(row)
      ? Math.abs(value - limit) > leewayOf(row, point, by) + roundingOf(limit, finestOf(row))
      : isOutside(withoutCrumbs(value), withoutCrumbs(limit), withoutCrumbs(limit), leewayOf(row, point, by));
  // A formula that adds a big M to a small amount loses the amount, and the row does not.
  const isHiddenBreach = (row: Row): boolean =>
    hasBigM(row) && row.variables.every((variable) => variable < plan.length) && !meetsRow(row, amounts, noise);
  const sides = constraints.map(({ relation, mirrored }, constraint) => {
    const row = problem.rows[constraint];
    const [left, right] = mirrored ? calculated.sides[constraint].reverse() : calculated.sides[constraint];
    const [value, limit] = [left, right].map(withoutCrumbs);
    const isBeyond = relation !== (left < right ? "<=" : ">=");
    if (Number.isNaN(left - right)) breaches.push({ kind: "error", constraint, amount: 0, limit: 0 });
    else if ((isBeyond && differ(row, left, right, noise)) || isHiddenBreach(row))
      breaches.push({ kind: "constraint", constraint, amount: value, limit });
    const slack = differ(row, left, right, faint) ? withoutCrumbs(Math.abs(value - limit)) : 0;
    return { value: slack === 0 ? limit : value, limit, slack };
  });
  amounts.forEach((amount, variable) => {
    const { least, most, whole } = problem.variables[variable];
    const isOut = isOutside(amount, least, most, noise[variable]);
    const isWrong = isOut || (whole && !Number.isInteger(amount));
    const group = problem.different.find((own) => own.includes(variable));
    if (group && (isWrong || group.some((other) => other < variable && amounts[other] === amount)))
      breaches.push({ kind: "different", variable, amount, limit: group.length });
    else if (isWrong)
      breaches.push({ kind: most === 1 ? "binary" : isOut ? "belowZero" : "whole", variable, amount, limit: least });
  });
  const target = objective?.target;
  if (Number.isNaN(total)) breaches.push({ kind: "error", amount: 0, limit: 0 });
  else if (target !== undefined && differ(problem.rows[constraints.length], calculated.total, target, noise))
    breaches.push({ kind: "target", amount: total, limit: target });
  return {
    amounts,
    total: breaches.length === 0 ? (target ?? total) : total,
    sides,
    breaches,
    noise: problem.variables.reduce((sum, { cost }, k) => sum + Math.abs(cost) * noise[k], 0),
  };
}
