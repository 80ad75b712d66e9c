// A model held against the constraints that its sheet draws with signs.
import { type Notice, notice } from "../../notices";
import { countAsEqual, type Relation } from "../../problem";
import { type Constraint, drawnConstraintsOf, floorsOf, MIRRORED, type Model } from "../../recognize";
import { asShown, at, type Cell, keyOf, type Snapshot } from "../../workbook";
import { reads } from "./calls";
import { gathered } from "./finding";

/**
 * The constraints that the sheet draws, less those that are not meant for Solver: one whose limit Solver has by way of
 * another formula, such as 90% of it, and a check on the grand total.
 */
export function drawnLimitsOf(snapshot: Snapshot, model: Model): Constraint[] {
  const saved = new Map(model.constraints.map((one) => [keyOf(one.cell), one]));
  const isWorkedFrom = ({ limit, isTyped, expression }: Constraint, cell: Cell): boolean =>
    isTyped
      ? expression.constant.cells.some((one) => keyOf(one) === keyOf(cell))
      : limit !== undefined && reads(snapshot, limit, cell);
  const addsLimits = (cell: Cell): boolean =>
    model.constraints.filter(({ limit }) => limit && reads(snapshot, cell, limit)).length > 1;
  return drawnConstraintsOf(snapshot, model).filter(({ cell, limit = cell, expression }) => {
    const own = saved.get(keyOf(cell));
    return own ? !isWorkedFrom(own, limit) : expression.terms.size < model.plan.length || !addsLimits(limit);
  });
}

/** A constraint as a limit on a sum whose first coefficient is 1, so that two spellings of it look the same. */
interface Bound {
  sum: string;
  /** Present when the sum is of this one changing cell. */
  variable?: number;
  relation: Relation;
  limit: number;
  /** What it was divided by. */
  unit: number;
  constraint: Constraint;
}

function boundOf(constraint: Constraint): Bound[] {
  const { expression, relation } = constraint;
  const terms = [...expression.terms].filter(([, { value }]) => value !== 0).sort(([a], [b]) => a - b);
  if (terms.length === 0) return [];
  const [[first, { value: unit }]] = terms;
  return [
    {
      sum: terms.map(([variable, { value }]) => `${variable} ${asShown(value / unit)}`).join(),
      variable: terms.length === 1 ? first : undefined,
      relation: unit > 0 ? relation : MIRRORED[relation],
      limit: -expression.constant.value / unit,
      unit,
      constraint,
    },
  ];
}

/** How the saved constraints on the same sum fall short of a drawn one, with the one that is nearest to it. */
function differenceFrom(
  drawn: Bound,
  saved: Bound[],
): { kind: "absent" } | { kind: "limit" | "sign"; own: Bound } | undefined {
  const atLimit = saved.filter(({ limit }) => countAsEqual(limit, drawn.limit));
  const relations = new Set(atLimit.map(({ relation }) => relation));
  if (relations.has(drawn.relation) || (drawn.relation === "=" && relations.size > 1)) return undefined;
  if (atLimit.length > 0) return { kind: "sign", own: atLimit[0] };
  const own = saved.find(
    ({ relation, variable, constraint }) =>
      relation !== { "<=": ">=", ">=": "<=", "=": "" }[drawn.relation] &&
      (variable === undefined || keyOf(constraint.cell) === keyOf(drawn.constraint.cell)),
  );
  return own ? { kind: "limit", own } : { kind: "absent" };
}

export interface SignDifferences {
  /** The constraints that the sheet draws and Solver does not have. */
  absent: Constraint[];
  /** Those that Solver has with another limit or sign. */
  others: Notice[];
}

export function signDifferencesOf(model: Model, drawn: Constraint[]): SignDifferences {
  const differences: SignDifferences = { absent: [], others: [] };
  if (drawn.length === 0) return differences;
  const saved = new Map<string, Bound[]>();
  for (const bound of model.constraints.flatMap(boundOf))
    saved.set(bound.sum, [...(saved.get(bound.sum) ?? []), bound]);
  const floors = floorsOf(model);
  const isImplied = ({ variable = -1, relation, limit }: Bound): boolean =>
    relation === ">=" ? floors[variable] >= limit : relation === "<=" && model.binary.has(variable) && limit >= 1;
  const signs = new Map<string, Constraint[]>();
  for (const bound of drawn.flatMap(boundOf)) {
    const { constraint, unit } = bound;
    const difference = differenceFrom(bound, saved.get(bound.sum) ?? []);
    if (difference?.kind === "absent" && !isImplied(bound)) differences.absent.push(constraint);
    if (difference?.kind === "limit") {
      const [own, shown] = [difference.own, bound].map(({ limit }) => asShown(limit * unit) || 0);
      differences.others.push(
        notice("drawnLimitDiffers", at(constraint.cell, constraint.limit), { saved: own, shown }),
      );
    }
    if (difference?.kind === "sign") {
      const { relation } = difference.own;
      const key = `${unit > 0 ? relation : MIRRORED[relation]} ${constraint.relation}`;
      if (!signs.get(key)?.push(constraint)) signs.set(key, [constraint]);
    }
  }
  for (const [key, own] of signs) {
    const [relation, shown] = key.split(" ");
    differences.others.push(notice("signDiffers", gathered(own.map(({ cell }) => cell)), { saved: relation, shown }));
  }
  return differences;
}

export function drawnOnly(absent: Constraint[]): Notice[] {
  return absent.length > 0 ? [notice("drawnOnly", gathered(absent.map(({ cell }) => cell)), {})] : [];
}
