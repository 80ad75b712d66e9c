// A model that is linear in disguise, as a linear one. Its first variables and rows are the model's own.
import {
  cellsIn,
  isExtreme,
  type LinearModel,
  type OperationKind,
  type Part,
  type SheetModel,
  type Sum,
} from "../../../problem";
import { reachedBy } from "../ranges";
import { asSum, objectiveOf, only, sumOfRow } from "../sums";
import { isHeld, supportsOf, type Use, usesOf } from "../uses";
import { matched, ranked } from "./comparison";
import { keepDifferent } from "./different";
import { holdExtreme } from "./extreme";
import { floored } from "./floor";
import { picked } from "./pick";
import { divided, multiplied } from "./product";
import { withoutRatios } from "./ratio";
import { NoRewriting, Rewriter, type Rewriting } from "./rewriter";
import { fitsTable, lookedUp, rangeOfTable, type Table, tableOf } from "./table";
import { legsOf, type Users } from "./tour";

export interface Rewritten {
  linear: LinearModel;
  /** It only has more rows, which take nothing for granted. So its shadow prices and its clashes are the model's. */
  isPlain: boolean;
  /** It has a strict limit, and so depends on `keepsOff`. */
  hasOpenLimit: boolean;
}

const REWRITINGS: Partial<Record<OperationKind, Rewriting>> = {
  times: multiplied,
  over: divided,
  rank: ranked,
  match: matched,
  floor: floored,
  pick: picked,
};
const LARGEST_GROUP = 60;

function usersIn(model: SheetModel, parts: Part[]): Users {
  const users = new Map<number, string[]>();
  [objectiveOf(model), ...model.rows.map(sumOfRow), ...parts.map(asSum)].forEach(({ variables, coefficients }, user) =>
    variables.forEach((variable, term) =>
      (users.get(variable) ?? users.set(variable, []).get(variable))?.push(`${user}:${coefficients[term]}`),
    ),
  );
  return (variable) => users.get(variable) ?? [];
}

/** Which results are used, and the tables of those that fit one. The parts of these need no rewriting. */
function surveyed(rewriter: Rewriter): { uses: (Use | undefined)[]; tables: Map<number, Table>; parts: Part[] } {
  const { model } = rewriter;
  const supports = supportsOf(model, 2);
  const tables = new Map<number, Table>();
  const parts: Part[][] = [];
  const uses = usesOf(model, (operation, variable) => {
    const cells = supports[variable];
    if (!isExtreme(operation) && fitsTable(rewriter, cells)) {
      tables.set(variable, tableOf(rewriter, variable, cells));
      parts.push(cells.map(only));
      return [];
    }
    const reached = operation.kind === "pick" && new Set([0, ...reachedBy(operation, rewriter.ranges)]);
    parts.push(operation.parts);
    return operation.parts.map((part, place) => (!reached || reached.has(place) ? part : 0));
  });
  return { uses, tables, parts: parts.flat() };
}

/** Whether all of it was plain. */
function rewrite(rewriter: Rewriter, divisors: Sum[]): boolean {
  const { model } = rewriter;
  if (model.different.some((group) => group.length > LARGEST_GROUP)) throw new NoRewriting();
  const { uses, tables, parts: used } = surveyed(rewriter);
  const sure = new Map([...tables].filter(([variable]) => uses[variable]?.isSure));
  rewriter.learn([...tables].map(([variable, table]) => [variable, rangeOfTable(table)]));
  const legs = new Map(model.different.flatMap((group) => [...legsOf(rewriter, group, sure, usersIn(model, used))]));
  for (const group of model.different) keepDifferent(rewriter, group);
  let isPlain = divisors.length + model.different.length === 0;
  model.operations.forEach((operation, place) => {
    const variable = cellsIn(model) + place;
    const [use, table, result] = [uses[variable], tables.get(variable), only(variable)];
    const { kind, parts } = operation;
    if (!use) return Object.assign(rewriter.variables[variable], { least: 0, most: 0 });
    isPlain &&= isHeld(operation, use);
    if (kind === "same") return rewriter.equate(result, parts[0]);
    if (isExtreme(operation))
      return holdExtreme(rewriter, result, parts, kind === "max" ? 1 : -1, isHeld(operation, use));
    if (table) return rewriter.equate(result, legs.get(variable) ?? lookedUp(rewriter, table, use.isSure));
    const rewriting = REWRITINGS[kind];
    if (!rewriting) throw new NoRewriting();
    rewriter.equate(result, rewriting(rewriter, parts, { ...rewriter.ranges[variable], ...use }));
  });
  for (const divisor of divisors) {
    const range = rewriter.rangeOf(divisor);
    if (range.least <= 0) rewriter.keepBelow(rewriter.gapIn(range), divisor);
  }
  return isPlain;
}

export function rewritten(given: SheetModel, keepsOff = false): Rewritten | undefined {
  const { model, divisors } = withoutRatios(given);
  const rewriter = new Rewriter(model, keepsOff);
  try {
    const isPlain = rewrite(rewriter, divisors);
    const { variables, rows, hasOpenLimit } = rewriter;
    return { linear: { variables, rows, sense: model.sense, fixedCost: model.fixedCost }, isPlain, hasOpenLimit };
  } catch (error) {
    if (error instanceof NoRewriting) return undefined;
    throw error;
  }
}
