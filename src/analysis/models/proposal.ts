// A sheet whose formulas are a model, with none saved, is a question. It is not read as a shipping table by its looks.
import { notice } from "../../notices";
import { type Found, proposedModel, type Reading, type Request, savedModel } from "../../recognize";
import {
  constraintText,
  isBegun,
  keyOf,
  type ModelSpec,
  NO_MODEL,
  parseArea,
  type Snapshot,
  specOn,
  withSpec,
} from "../../workbook";

/**
 * Whether the model says no more than the table: a changing cell for each route, which counts in the plain sums of its two ends.
 * Workings by hand have formulas too, but no limits, except where two of their figures happen to be equal.
 */
function isOfTable(snapshot: Snapshot, sheet: string, spec: ModelSpec, { problem }: Found): boolean {
  const { plan = [], constraints = [] } = savedModel(withSpec(snapshot, sheet, spec), sheet) ?? {};
  const { capacity, minimum } = problem.routes;
  const sums = plan.map(() => new Set<string>());
  let isPlain = true;
  for (const { expression, relation } of constraints) {
    const terms = [...expression.terms].filter(([, { value }]) => value !== 0);
    const sum = String(terms.map(([variable]) => variable));
    for (const [variable] of terms) sums[variable]?.add(terms.length > 1 ? sum : "");
    isPlain &&= terms.every(([, { value }]) => Math.abs(value) === 1);
    // Among few routes, one may be all that a place has.
    if (terms.length === 1 && problem.grid) isPlain &&= Boolean(relation === "<=" ? capacity : minimum);
  }
  const limited = sums.filter(({ size }) => size > 0).length;
  if (limited < plan.length / 2 && constraints.every(({ relation }) => relation === "=")) return true;
  const hasTwoEnds = !problem.grid || sums.every((own) => [...own].filter(Boolean).length <= 2);
  const isBounded = constraints.some(
    ({ cell, relation }) => relation === "<=" && plan.some((one) => keyOf(one) === keyOf(cell)),
  );
  return (
    isPlain &&
    hasTwoEnds &&
    limited === plan.length &&
    plan.length >= problem.count.routes / 2 &&
    (!isBounded || capacity !== undefined)
  );
}

export function orProposal(snapshot: Snapshot, { sheet, choices = {} }: Request, reading: Reading): Reading {
  const saved = specOn(snapshot, sheet) ?? NO_MODEL;
  // An objective that was left in Solver says nothing against a table. A constraint does.
  const isUnfinished: boolean = "problem" in reading ? saved.constraints.length > 0 : isBegun(saved);
  const isPicked = reading.status === "model" || choices.costs || choices.around || choices.assignment;
  if (saved.changing.length > 0 || isPicked) return reading;
  const { model: proposed, hasGoal } = proposedModel(snapshot, sheet) ?? {};
  if (!proposed)
    return isUnfinished ? { status: "unclear", notice: notice("noChangingCells", [], {}), candidates: [] } : reading;
  const isAlike =
    reading.status === "found" && (!hasGoal || (choices.sense ?? proposed.goal) === reading.problem.sense);
  if (!isUnfinished && isAlike && isOfTable(snapshot, sheet, proposed, reading)) return reading;
  const objective = saved.objective || (proposed.objective as string);
  const constraints = [...proposed.constraints, ...saved.constraints];
  const model = { ...proposed, objective, goal: choices.sense ?? proposed.goal, constraints };
  const { goal, changing } = model;
  const cells = [objective, ...changing].flatMap((address) => parseArea(address, sheet) ?? []);
  const why = notice("proposedModel", cells, { goal, changing, constraints: constraints.map(constraintText) });
  const candidates = reading.status === "unclear" ? reading.candidates : [];
  return { status: "unclear", notice: why, candidates, questions: [{ notice: why, answer: { model } }] };
}
