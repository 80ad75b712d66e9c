// A sheet whose formulas are a model, with none saved, is a question. It is not read as a shipping table by its looks.
import { notice } from "../../notices";
import { type Found, proposedModel, type Reading, type Request, savedModel } from "../../recognize";
import {
  type Area,
  constraintText,
  isBegun,
  keyOf,
  type ModelSpec,
  parseArea,
  type Snapshot,
  specOn,
  withSpec,
} from "../../workbook";

/**
 * Whether the model says no more than the table: a changing cell for each route, and limits on plain sums of them.
 * Workings by hand have formulas too, but most of the cells that they add up are under no limit.
 */
function isOfTable(snapshot: Snapshot, sheet: string, spec: ModelSpec, { problem }: Found): boolean {
  const { plan = [], constraints = [] } = savedModel(withSpec(snapshot, sheet, spec), sheet) ?? {};
  if (new Set(constraints.flatMap(({ expression }) => [...expression.terms.keys()])).size < plan.length / 2)
    return true;
  const isSum = constraints.every(({ expression }) =>
    [...expression.terms.values()].every(({ value }) => [0, 1].includes(Math.abs(value))),
  );
  const isBounded = constraints.some(
    ({ cell, relation }) => relation === "<=" && plan.some((one) => keyOf(one) === keyOf(cell)),
  );
  return (
    isSum &&
    plan.length >= problem.count.routes / 2 &&
    spec.goal === problem.sense &&
    (!isBounded || problem.routes.capacity !== undefined)
  );
}

export function orProposal(snapshot: Snapshot, { sheet, choices = {} }: Request, reading: Reading): Reading {
  const saved = specOn(snapshot, sheet);
  if (isBegun(saved))
    return saved.changing.length > 0 || "problem" in reading
      ? reading
      : { status: "unclear", notice: notice("noChangingCells", [], {}), candidates: [] };
  const isSettled = reading.status === "model" || choices.costs || choices.around || choices.assignment;
  const model = isSettled ? undefined : proposedModel(snapshot, sheet);
  if (!model || (reading.status === "found" && isOfTable(snapshot, sheet, model, reading))) return reading;
  const { objective = "", goal, changing, constraints } = model;
  const cells = [objective, ...changing].map((address) => parseArea(address, sheet) as Area);
  const why = notice("proposedModel", cells, { goal, changing, constraints: constraints.map(constraintText) });
  const candidates = reading.status === "unclear" ? reading.candidates : [];
  return { status: "unclear", notice: why, candidates, questions: [{ notice: why, answer: { model } }] };
}
