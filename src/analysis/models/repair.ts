// The network that a saved shipping model was meant to be.
import { isPositive, subjectsOf } from "../../network";
import { type Notice, notice } from "../../notices";
import type { Sense } from "../../problem";
import {
  attempt,
  bearsOut,
  captionsOf,
  floorsOf,
  type Found,
  isPlanList,
  type Model,
  priceCellsOf,
  Refusal,
  withModel,
} from "../../recognize";
import { at, keyOf, valueAt } from "../../workbook";
import type { Sound } from "./settle";
import { beside, type Subject, verdictOn } from "./subject";

export interface Repair {
  found: Found;
  mistake: Notice;
}

/** The network of a model whose sums are right, with blank prices closed, and its options and relations a table's. */
export function repairedFlow(subject: Subject, { found, mistake, repriced }: Sound): Repair | undefined {
  const { snapshot, model } = subject;
  const prices = priceCellsOf(model);
  // In a grid of prices a blank closes the route. In a line of coefficients it is simply 0.
  const isMisread = (variable: number): boolean => {
    const price = prices[variable] && valueAt(snapshot, prices[variable]);
    return typeof price === "string" || (prices[variable] !== undefined && price === undefined && !isPlanList(model));
  };
  if (!repriced.every(isMisread)) return undefined;
  const floors = floorsOf(model);
  if (floors.some((floor) => floor < 0 && floor > -Infinity)) return undefined;
  const free = model.plan[floors.indexOf(-Infinity)];
  const option =
    model.saved?.target !== undefined
      ? notice("valueOf", at(model.objective?.cell), {})
      : free && notice("negativeAllowed", at(free), {});
  const unpriced = at(...repriced.slice(0, 1).map((variable) => prices[variable]));
  const why = option ?? (unpriced.length > 0 ? notice("freeRoutes", unpriced, { count: 1 }) : mistake);
  const isEvident = why?.kind === "negativeAllowed" || why?.kind === "freeRoutes";
  return why && { found: { ...beside(subject, found), repair: isEvident ? "evident" : "possible" }, mistake: why };
}

/** One side's limits may be left out on purpose, unless the sheet draws them. Leaving out only some is a slip. */
function cannotBeMeant(why: Notice, model: Model, twin: Model | undefined, { problem }: Found): boolean {
  if (why.kind !== "modelIncomplete") return ["modelPrices", "modelLeavesOut", "modelGap"].includes(why.kind);
  const totalsIn = ({ constraints }: Model): number =>
    new Set(constraints.flatMap(({ cell, expression }) => (expression.terms.size > 1 ? keyOf(cell) : []))).size;
  const sides = [problem.places.supply, problem.places.demand].map((fact) => subjectsOf(fact, isPositive).size);
  return totalsIn(model) > Math.max(...sides) || (twin !== undefined && totalsIn(twin) > totalsIn(model));
}

/** An objective that prices only a small part of the plan, or is named after a place, is for that part on purpose. */
function isPartial({ snapshot, model: { objective, plan } }: Subject, { names }: Found): boolean {
  const priced = objective?.expression.terms.size ?? 0;
  if (!objective || priced === 0 || priced === plan.length) return false;
  const caption = captionsOf(snapshot, objective.cell).join(" ").toLowerCase();
  return 2 * priced < plan.length || names.some((name) => name.length > 2 && caption.includes(name.toLowerCase()));
}

/** The problem that the sheet shows, if it bears out that a broken model was meant to be just that. */
export function repairedByTable(
  subject: Subject,
  twin: Model | undefined,
  why: Notice,
  sense: Sense,
): Repair | undefined {
  const { snapshot, model, related } = subject;
  const drawn =
    twin?.source === "drawn" ? verdictOn({ ...subject, model: { ...twin, sense: model.sense } }, sense) : undefined;
  // The signs that the sheet draws may show that it is more than its table.
  if (drawn && "status" in drawn && drawn.status === "foreign") return undefined;
  // Solver's objective may be the very thing that is missing, while the sheet still has its cost formula.
  const formulas =
    twin && (why.kind === "modelLeavesOut" || !model.objective)
      ? { ...twin, constraints: twin.plan.length === model.plan.length ? model.constraints : [] }
      : model;
  const tables = related.map((one) => attempt(() => withModel(snapshot, one.read(sense), formulas)));
  const found = [...tables, ...(drawn && "found" in drawn ? [drawn.found] : [])].find(
    (one): one is Found => !(one instanceof Refusal) && bearsOut(model, one, why.kind === "modelIncomplete"),
  );
  if (!found || (why.kind === "modelPrices" && isPartial(subject, found))) return undefined;
  return { found: { ...found, repair: cannotBeMeant(why, model, twin, found) ? "evident" : "possible" }, mistake: why };
}
