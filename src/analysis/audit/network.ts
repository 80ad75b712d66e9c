import { routeCells } from "../../network";
import {
  attempt,
  candidatesByLook,
  type Found,
  type Model,
  plainOf,
  Refusal,
  type Request,
  touches,
  withModel,
} from "../../recognize";
import { keyOf, sizeOf, type Snapshot } from "../../workbook";
import { auditConstraints, auditSigns } from "./constraints";
import { type Case, type Finding, mistake } from "./finding";
import { auditObjective } from "./objective";
import { auditFlowOptions, auditOptions, auditParts } from "./settings";
import { drawnLimitsOf } from "./signs";

/** `isOwn` says that the problem was read from this very model, so that their totals cannot differ. */
export function auditShipping(
  snapshot: Snapshot,
  sheet: string,
  model: Model,
  found: Found,
  isOwn: boolean,
): Finding[] {
  const { flow, links } = plainOf(found);
  const planCells = routeCells(links.plan, flow.costs.length);
  const numbers = new Map(model.plan.map((cell, variable) => [keyOf(cell), variable]));
  const variables = planCells.map((cell) => cell && numbers.get(keyOf(cell)));
  // The model may be about another table than the one that the user chose.
  if (variables.every((variable) => variable === undefined)) return auditParts(model);
  const subject: Case = { snapshot, model, found, flow, variables, drawn: drawnLimitsOf(snapshot, model) };
  const settings = [...auditOptions(snapshot, sheet, model), ...auditFlowOptions(subject)];
  const fixed = planCells.filter(
    (cell, route) => cell && variables[route] === undefined && flow.costs[route] !== Infinity,
  );
  if (fixed.length > 0) return [mistake("planMisses", [fixed], {}), ...auditParts(model), ...settings];
  return [
    ...auditObjective(subject),
    ...(isOwn ? auditSigns(subject, true, false) : auditConstraints(subject)),
    ...auditParts(model, found),
    ...settings,
  ];
}

/** The one table that the sheet shows beside a model's plan, read by its look alone. */
function shownProblem(snapshot: Snapshot, sheet: string, model: Model): Found | undefined {
  const [table, rival] = candidatesByLook(snapshot, sheet, model.plan).filter(
    (candidate) => !candidate.doubt && touches(model, candidate),
  );
  if (!table || rival || table.kind !== "table" || sizeOf(table.prices) !== model.plan.length) return undefined;
  const found = attempt(() => withModel(snapshot, table.read(model.sense), model));
  return found instanceof Refusal ? undefined : found;
}

/** A model can be sound in itself and still not say what the table beside it does. */
export function auditNetwork(
  snapshot: Snapshot,
  { sheet, choices = {} }: Request,
  model: Model,
  found: Found,
): { table?: Found; findings: Finding[] } {
  const isOwn = found.written !== undefined && !found.repair;
  const findings = auditShipping(snapshot, sheet, model, found, isOwn);
  const table =
    isOwn && !choices.costs && !choices.supply && !choices.demand ? shownProblem(snapshot, sheet, model) : undefined;
  const differences = table
    ? auditShipping(snapshot, sheet, model, table, false).filter(({ kind }) => kind === "limitDiffers")
    : [];
  const told = new Set(differences.map(({ cells }) => keyOf(cells[0])));
  return {
    table: differences.some(({ severity }) => severity === "mistake") ? table : undefined,
    findings: [
      ...differences,
      ...findings.filter(({ kind, cells }) => kind !== "drawnLimitDiffers" || !told.has(keyOf(cells[0]))),
    ],
  };
}
