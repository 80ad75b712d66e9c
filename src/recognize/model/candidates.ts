import type { Sense } from "../../solver";
import { addressOf, type Area, areaOf, type Cell, intersection, sizeOf, type Snapshot } from "../../workbook";
import { keyOf } from "../formulas";
import { at, attempt, type Candidate, type Found, type Notice, notice, Refusal, subjectOf } from "../reading";
import { drawnModels } from "./drawn";
import { interpret, type Verdict } from "./interpret";
import type { Model } from "./model";
import { withModel } from "./overlay";
import { priceCellsOf } from "./prices";
import { spanOf } from "./routes";
import { savedModel } from "./saved";

/** A sheet's models, each with the same plan as the sheet draws it, to fall back on. */
export function modelsOn(snapshot: Snapshot, sheet: string): { model: Model; twin?: Model }[] {
  const saved = savedModel(snapshot, sheet);
  const drawn = drawnModels(snapshot, sheet);
  const planKeys = new Set(saved?.plan.map(keyOf));
  const twins = drawn.filter(({ plan }) => plan.some((cell) => planKeys.has(keyOf(cell))));
  const twin = twins.find(({ plan }) => plan.length >= planKeys.size);
  return [
    ...(saved ? [{ model: saved, twin }] : []),
    ...drawn.filter((one) => !twins.includes(one)).map((model) => ({ model })),
  ];
}

/** Holds each model against the tables and lists found by their look. A sound model replaces those that it touches. */
export function withModels(snapshot: Snapshot, models: ReturnType<typeof modelsOn>, plain: Candidate[]): Candidate[] {
  const taken = new Set<Candidate>();
  const candidates = models.flatMap(({ model, twin }) => {
    const related = plain.filter((candidate) => !taken.has(candidate) && touches(model, candidate));
    const own = candidatesOf(snapshot, model, twin, related);
    for (const candidate of related) taken.add(candidate);
    return own.map((candidate) => ({ ...candidate, preferred: model.source === "saved" }));
  });
  return [...candidates, ...plain.filter((candidate) => !taken.has(candidate))];
}

export function shownBy(snapshot: Snapshot, model: Model, plain: Candidate[]): Found | undefined {
  const [table, rival] = plain.filter((candidate) => !candidate.doubt && touches(model, candidate));
  if (!table || rival || table.kind !== "table" || sizeOf(table.prices) !== model.plan.length) return undefined;
  const found = attempt(() => withModel(snapshot, table.read(model.sense), model));
  return found instanceof Refusal ? undefined : found;
}

/** A plan cell that Solver may not change, though the sheet's totals count it and its cost formula prices it. */
function leftOut(model: Model, twin: Model | undefined): Cell | undefined {
  const changing = new Set(model.plan.map(keyOf));
  // Leaving single routes out is a way to close them. A whole line, whose total is then a constant, is a slip.
  if (!model.constraints.some(({ expression }) => expression.terms.size === 0)) return undefined;
  return twin?.plan.find(
    (cell, variable) => !changing.has(keyOf(cell)) && twin.objective?.expression.terms.get(variable)?.value,
  );
}

function areasOf(model: Model): Area[] {
  const limits = model.constraints.flatMap(({ cell, limit }) => at(cell, limit));
  return [
    ...[spanOf(model.plan), spanOf(priceCellsOf(model))].flatMap((area) => area ?? []),
    ...limits,
    ...at(model.objective?.cell),
  ];
}

/** A model whose plan was deleted has no place, and is taken to be about whatever the sheet holds. */
function touches(model: Model, { prices, areas }: Candidate): boolean {
  if (model.plan.length === 0) return true;
  const own = priceCellsOf(model).flatMap((cell) => cell ?? []);
  if ([...own, ...model.plan].some((cell) => intersection(areaOf(cell), prices))) return true;
  return areasOf(model).some((area) => areas.some((other) => intersection(area, other)));
}

/** The objective takes some of a table's prices and some other cells, so it has slipped. */
function isShifted(model: Model, { prices, doubt }: Candidate): boolean {
  const own = priceCellsOf(model).flatMap((cell) => cell ?? []);
  const inside = own.filter((cell) => intersection(areaOf(cell), prices)).length;
  return !doubt && sizeOf(prices) === model.plan.length && inside > 0 && inside < own.length;
}

function hasOtherAmounts(shown: Candidate, found: Found): boolean {
  const amountsOf = (one: Found): string | undefined =>
    one.status === "found" ? [...one.table.problem.supply, ...one.table.problem.demand].sort().join() : undefined;
  const own = attempt(() => shown.read());
  return found.status === "found" && !(own instanceof Refusal) && amountsOf(own) !== amountsOf(found);
}

/** Limits on single routes are given to Solver alone, so formulas do not show that a table of them applies. */
function hasMoreLimits(shown: Candidate, found: Found): boolean {
  const own = attempt(() => shown.read());
  const has = (one: Found, field: "capacities" | "minimums"): boolean => subjectOf(one).links[field] !== undefined;
  const fields = ["capacities", "minimums"] as const;
  return !(own instanceof Refusal) && fields.some((field) => subjectOf(own).origin[field] && !has(found, field));
}

function verdictOn(snapshot: Snapshot, model: Model, related: Candidate[], sense?: Sense): Verdict | Refusal {
  if (related.some((candidate) => isShifted(model, candidate)))
    return { status: "broken", notice: notice("modelPrices", at(model.objective?.cell), {}) };
  return attempt(() => interpret(snapshot, model, sense));
}

function candidatesOf(snapshot: Snapshot, model: Model, twin: Model | undefined, related: Candidate[]): Candidate[] {
  const prices = spanOf(priceCellsOf(model)) ?? spanOf(model.plan);
  const warned = (found: Found, why?: Notice): Found =>
    why && model.source === "saved"
      ? { ...found, warnings: [why, notice("tableInstead", [], {}), ...found.warnings] }
      : found;
  const itself = (read: Candidate["read"], doubt?: Notice): Candidate[] =>
    prices
      ? [{ kind: "model", prices, areas: areasOf(model), choices: { around: addressOf(model.plan[0]) }, doubt, read }]
      : [];
  const refusing = (why: Notice) => (): never => {
    throw new Refusal(why);
  };
  const reading =
    (source: Model, found: Found, why?: Notice) =>
    (sense?: Sense): Found => {
      const again = sense && sense !== source.sense ? verdictOn(snapshot, source, [], sense) : undefined;
      if (!again) return warned(found, why);
      if (again instanceof Refusal || again.status !== "sound") throw new Refusal(again.notice);
      return warned(again.found, why);
    };

  const fixed = leftOut(model, twin);
  const verdict: Verdict | Refusal = fixed
    ? { status: "broken", notice: notice("modelLeavesOut", at(fixed), {}) }
    : verdictOn(snapshot, model, related);
  const status = verdict instanceof Refusal ? "refused" : verdict.status;
  const sure = related.filter(({ doubt }) => !doubt);
  // Limits that cannot be met may be the wrong cells altogether, so a table of the plan's size then has the last word.
  const [shown] = sure.filter(
    (candidate) => candidate.kind === "table" && sizeOf(candidate.prices) === model.plan.length,
  );
  if (
    "found" in verdict &&
    !(model.source !== "saved" && related.some((one) => hasMoreLimits(one, verdict.found))) &&
    !(model.source === "implied" ? sure.length > 0 : verdict.repair && shown && sure.length === 1)
  ) {
    const differs = shown && hasOtherAmounts(shown, verdict.found) ? [notice("modelDiffers", [shown.prices], {})] : [];
    return itself(reading(model, { ...verdict.found, warnings: [...verdict.found.warnings, ...differs] }));
  }
  const why = "notice" in verdict ? verdict.notice : verdict.repair;
  if (why && status === "foreign" && model.source !== "implied") {
    return related.length > 0 ? related.map((candidate) => ({ ...candidate, doubt: why })) : itself(refusing(why), why);
  }
  const fallback = twin && twin.source === "drawn" && { ...twin, sense: model.sense };
  const second = fallback && verdictOn(snapshot, fallback, related);
  if (fallback && second && "found" in second && sure.length === 0) return itself(reading(fallback, second.found, why));
  if (second && !(second instanceof Refusal) && second.status === "foreign")
    return related.map((candidate) => ({ ...candidate, doubt: second.notice }));
  if (related.length === 0)
    return why && (model.source === "saved" || status === "refused")
      ? itself(refusing(why), status === "refused" ? undefined : why)
      : [];

  // Solver's objective may be the very thing that is missing, while the sheet still has its cost formula.
  const drawn = twin && { ...twin, constraints: twin.plan.length === model.plan.length ? model.constraints : [] };
  const source = drawn && (fixed || !model.objective) ? drawn : model;
  const stated = model.source === "saved" || model.sense === "max" ? model.sense : undefined;
  return related.map((candidate) => ({
    ...candidate,
    choices: related.length === 1 ? { around: addressOf(candidate.prices) } : candidate.choices,
    read: (sense) =>
      warned(
        withModel(snapshot, candidate.read(sense ?? stated), source),
        status === "refused" ? notice("modelPrices", at(model.objective?.cell), {}) : why,
      ),
  }));
}
