// A saved model read exactly as it is written.
import { type Notice, notice } from "../../notices";
import { isLinear, pointOf, type Sense } from "../../problem";
import {
  at,
  type Cell,
  formatAt,
  intersection,
  keyOf,
  readPlainNumber,
  type Sheet,
  sizeOf,
  type Snapshot,
  tidy,
  valueAt,
} from "../../workbook";
import { dependsOnPlan, type Linear } from "../formulas";
import { textAt } from "../labels";
import { type FoundModel, Refusal } from "../reading";
import { captionsOf } from "./captions";
import { boundsOf } from "./graph";
import { type Gap, isBroken, type Model, MOST_CONSTRAINTS, MOST_PLAN_CELLS } from "./model";
import { blocksOf, nameOf, namesIn } from "./names";
import { priceCellsOf } from "./prices";
import { boundedBy, programmeOf } from "./programme";
import { recalculate } from "./saved";

/** How far a stored result may be from ours, since a file may keep few digits. */
const STORED_PRECISION = 1e-4;
const MOST_TEXTS = 12;
/** These give another value for a blank cell than for a 0, so a blank plan's stored values say nothing. */
const SKIPS_BLANKS = /\b(AVERAGE|COUNT|PRODUCT|SUBTOTAL|MIN|MAX)\w*\(/i;

/** Why the formulas cannot be taken as they stand, if they cannot. */
export function gapNotice({ part, obstacle, cell, culprit = "" }: Gap): Notice {
  if (culprit === "whole") return notice("modelWholeFormula", at(cell), {});
  if (obstacle === "nonlinear") return notice("modelNonlinear", at(cell), { culprit: culprit || "comparison" });
  if (obstacle === "unknown") return notice("modelUnfollowed", at(cell), { culprit: culprit || "none" });
  if (obstacle === "noStoredValue") return notice("noStoredValue", at(cell), {});
  if (obstacle === "tooLong")
    return notice("modelTooLarge", at(cell), { part, changing: MOST_PLAN_CELLS, constraints: MOST_CONSTRAINTS });
  return notice("modelGap", at(cell), { part, obstacle });
}

/** Names the cells of text that the formulas count as numbers. A closed route's mark is meant to count for nothing. */
export function textWarnings(snapshot: Snapshot, model: Model): Notice[] {
  const bounds = boundsOf(model);
  const numbers = [model.objective, ...model.constraints].flatMap((part) =>
    [...(part?.expression.terms ?? [])].flatMap(([variable, coefficient]) =>
      bounds[variable]?.high?.value === 0 ? [] : coefficient,
    ),
  );
  for (const { limit } of model.constraints)
    if (limit) numbers.push({ value: 0, cells: readPlainNumber(textAt(snapshot, limit)) ? [] : [limit] });
  const texts = numbers.flatMap(({ cells, value }) =>
    cells.filter((cell) => {
      const text = valueAt(snapshot, cell);
      return typeof text === "string" && tidy(text) !== "" && (cells.length > 1 || value === 0);
    }),
  );
  const cells = [...new Map(texts.map((cell) => [keyOf(cell), cell])).values()].slice(0, MOST_TEXTS);
  return cells.length > 0 ? [notice("modelText", at(...cells), {})] : [];
}

/** A cell whose stored value is not what we make of its formula: either the workbook is stale, or we misread it. */
function staleCell(snapshot: Snapshot, model: Model, { sheet, formulas, problem }: FoundModel): Cell | undefined {
  const typed = model.plan.map((cell) => valueAt(snapshot, cell) ?? 0);
  if (!typed.every((amount) => typeof amount === "number")) return undefined;
  const hasBlanks = model.plan.some((cell) => valueAt(snapshot, cell) === undefined);
  const skipsBlanks = ({ formulas: own }: Sheet): boolean => own.flat().some((text) => text?.match(SKIPS_BLANKS));
  if (hasBlanks && (!isLinear(problem) || formulas.sheets.some(skipsBlanks))) return undefined;
  const point = pointOf(problem, typed);
  const { total, sides } = recalculate(formulas, sheet, model.plan, typed);
  const differs = (cell: Cell, ours: number, { terms }: Linear): boolean => {
    const stored = valueAt(snapshot, cell);
    const size = [...terms].reduce(
      (sum, [variable, { value }]) => sum + Math.abs(value * (point[variable] || 0)),
      Math.abs(ours),
    );
    if (typeof stored === "object") return !Number.isNaN(ours);
    return typeof stored === "number" && !(Math.abs(stored - ours) <= STORED_PRECISION * size + 1e-6);
  };
  if (model.objective && differs(model.objective.cell, total, model.objective.expression)) return model.objective.cell;
  return model.constraints.find(({ cell, mirrored, expression }, row) =>
    differs(cell, sides[row][mirrored ? 1 : 0], expression),
  )?.cell;
}

/** A part that is deleted or broken leaves it with a `question`. Throws a `Refusal` if one cannot be followed. */
export function asWritten(snapshot: Snapshot, model: Model, sense: Sense = model.sense): FoundModel {
  const { saved, plan, objective, constraints, gaps } = model;
  const unfollowed = gaps.find((gap) => !isBroken(gap));
  if (!saved || unfollowed) throw new Refusal(gapNotice(unfollowed ?? gaps[0]));
  const isConstant = objective && !dependsOnPlan(objective.expression);
  const problem = programmeOf(model, saved, sense);
  const figures = [
    ...plan,
    ...constraints.flatMap(({ cell, limit }) => [cell, limit ?? cell]),
    ...priceCellsOf(model).flatMap((cell) => cell ?? []),
  ];
  const areas = saved.areas.filter(
    (area, k) =>
      !saved.areas
        .slice(0, k)
        .some((other) => sizeOf(intersection(area, other) ?? { ...area, rows: 0 }) === sizeOf(area)),
  );
  const keys = new Set(figures.map(keyOf));
  const blocks = blocksOf(snapshot, areas, keys);
  const names = namesIn(blocks, plan);
  const bounded = boundedBy(model);
  return {
    status: "model",
    problem,
    sheet: saved.sheet,
    plan,
    start: plan.map((cell) => Number(valueAt(snapshot, cell)) || 0),
    names,
    formats: plan.map((cell) => formatAt(snapshot, cell)),
    blocks,
    objective: objective && {
      cell: objective.cell,
      name: captionsOf(snapshot, objective.cell)[0] ?? "",
      format: formatAt(snapshot, objective.cell),
      target: saved.target,
    },
    constraints: constraints.map(({ cell, limit, relation, mirrored }, row) => {
      const variable = bounded[row];
      return {
        cell,
        limit,
        relation,
        mirrored,
        variable,
        format: formatAt(snapshot, cell) ?? (limit && formatAt(snapshot, limit)),
        name: variable === undefined ? nameOf(snapshot, cell, keys) : names[variable],
      };
    }),
    formulas: saved.excerpt(),
    ignoresWhole: saved.ignoresWhole,
    question: gaps[0]
      ? gapNotice(gaps[0])
      : isConstant
        ? notice("objectiveConstant", at(objective.cell), {})
        : undefined,
    warnings: textWarnings(snapshot, model),
  };
}

/** Throws a `Refusal` unless the workbook's own results bear out our reading of its formulas. */
export function confirm(snapshot: Snapshot, model: Model, found: FoundModel): void {
  if (model.gaps.length > 0) throw new Refusal(gapNotice(model.gaps[0]));
  const cell = staleCell(snapshot, model, found);
  if (!cell) return;
  const isError = typeof valueAt(snapshot, cell) === "object";
  const part = cell === model.objective?.cell ? "objective" : "constraint";
  throw new Refusal(isError ? gapNotice({ part, obstacle: "error", cell }) : notice("modelStale", at(cell), {}));
}

/** The same model under the same labels, with the figures that it has when some of its cells hold other numbers. */
export function withFigures(found: FoundModel, model: Model | undefined): FoundModel {
  if (!model?.saved || model.gaps.length > 0)
    throw new Refusal(gapNotice(model?.gaps[0] ?? { part: "plan", obstacle: "missing" }));
  const constraints = model.constraints.map(({ relation, mirrored }, row) => ({
    ...found.constraints[row],
    relation,
    mirrored,
  }));
  return {
    ...found,
    constraints,
    problem: programmeOf(model, model.saved, found.problem.sense),
    formulas: model.saved.excerpt(),
  };
}
