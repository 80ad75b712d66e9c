// Enters the limits: those of a list of carriers, of labelled cells, and those that the user has stated.
import { figureKey, isPositive, type Limit, subjectOf } from "../../../network";
import { notice } from "../../../notices";
import { asShown, at, type Cell, type StatedLimit } from "../../../workbook";
import { ratioOf } from "../../headerUnits";
import { Refusal } from "../../reading";
import { says } from "../../words";
import { measureFor } from "../propose/asides";
import type { Field, RuleTable } from "../propose/field";
import { cellIn, labelsOf } from "../propose/lines";
import { type Draft, havingIn } from "./draft";
import { unitsOf } from "./measures";

const BOUNDS = { minimum: "least", minShare: "least", capacity: "most", maxShare: "most" } as const;

/** The routes that have this entry in a column of words, and all that have any there. */
function groupNamed({ groups, sources }: Draft, name: string): Limit["group"] {
  for (const entries of groups.values()) {
    const routes = [...entries].filter(([, entry]) => sources.idOf(entry) === sources.idOf(name));
    if (routes.length > 0)
      return { name: routes[0][1], routes: routes.map(([route]) => route), among: [...entries.keys()] };
  }
  return undefined;
}

function listedLimits(draft: Draft, { fields }: RuleTable): Limit[] {
  const { ledger, sources } = draft;
  const key = fields.find(({ role }) => role === "group")?.line;
  const scopeAt = draft.scopesOf(fields);
  const eachPeriod = [...sources.periods.names.keys()];
  return (key ? labelsOf(key) : []).flatMap((name, index) =>
    fields.flatMap(({ role, line, part }): Limit[] => {
      const bound = BOUNDS[role as keyof typeof BOUNDS];
      const isShare = role.endsWith("Share");
      const value = !bound ? undefined : ledger.read(role, line, index);
      if (value === undefined || value === Infinity || (bound === "least" && value === 0)) return [];
      const group = groupNamed(draft, name);
      if (!group) throw new Refusal(notice("unknownGroup", at(key && cellIn(key, index)), { name }));
      const { product, period } = scopeAt(index, part);
      const isForEach = period === undefined && eachPeriod.length > 1 && sources.periods.isEach(unitsOf(line).span);
      return (isForEach ? eachPeriod : [period]).map((one) => ({
        bound,
        value,
        isShare,
        group,
        product,
        period: one,
        link: cellIn(line, index),
      }));
    }),
  );
}

/** A cap in tonnes may be on a measure in kilograms. */
function capOrPrice(draft: Draft, { role, line }: Field): Limit[] {
  const column = measureFor(
    line,
    draft.sources.routed.flatMap(({ fields }) => fields),
  );
  const measure = draft.measures.all.find((one) => one.line === column?.line);
  const typed = draft.ledger.readAsTyped(line, 0);
  if (typed === undefined) return [];
  if (!measure || !column) throw new Refusal(notice("unknownSubject", at(line.headerCell), { name: line.label }));
  const [own, theirs] = [line, column.line].map(unitsOf);
  if (role === "measurePrice") {
    measure.price = asShown(typed * ratioOf(theirs.weight, own.goods ?? own.weight));
    return [];
  }
  const limit: Limit = {
    bound: "most",
    value: asShown(typed * own.scale * ratioOf(own.weight, theirs.weight)),
    measure: measure.name,
    link: cellIn(line, 0),
  };
  const { periods } = draft.sources;
  return periods.names.length > 1 && periods.isEach(own.span)
    ? periods.names.map((_, period) => ({ ...limit, period }))
    : [limit];
}

/** A subject is a carrier or the like, or else the start of a measure's header. */
function stated(draft: Draft, { subject = "", ...limit }: StatedLimit): Limit {
  if (limit.within !== undefined) return limit;
  const { all } = draft.measures;
  const starts = ({ name }: { name: string }): boolean =>
    name.toLowerCase().startsWith(subject.toLowerCase()) || (says(name, "emission") && says(subject, "emission"));
  const words = subject.split(/\s+/);
  const [group] = words.flatMap((_, start) => groupNamed(draft, words.slice(start).join(" ")) ?? []);
  const measure = all.find(({ name }) => name === subject) ?? (group ? undefined : all.find(starts));
  if (measure && !limit.isShare) return { ...limit, measure: measure.name };
  if (group) return { ...limit, group };
  throw new Refusal(notice("unknownSubject", [], { name: subject }));
}

/** The longest distance and time are put in the unit of the routes' own. One in a labelled cell is for every customer. */
function enterReach(draft: Draft): void {
  const { ledger, sources, measures } = draft;
  const asking = havingIn(ledger.figures.places.demand, isPositive);
  for (const [role, kind, unit] of [
    ["maxDistance", "distance", "length"],
    ["maxTime", "time", "duration"],
  ] as const) {
    const theirs = measures.all.find((one) => one.kind === kind)?.line;
    const ratioFor = ({ line }: Field): number => ratioOf(unitsOf(line)[unit], theirs ? unitsOf(theirs)[unit] : "km");
    const figures = ledger.figures.places[role];
    const column = sources.listed.flatMap(({ fields }) => fields).find((field) => field.role === role);
    if (figures && column)
      for (const [key, value] of figures) figures.set(key, asShown(value * ratioFor(column)), figures.linkOf(key));
    const setting = sources.settings.find((field) => field.role === role);
    const forAll = setting && ledger.readAsTyped(setting.line, 0);
    if (!setting || forAll === undefined) continue;
    const own = new Set([...(figures?.keys ?? [])].map((key) => subjectOf(key).of));
    const link: Cell = cellIn(setting.line, 0);
    for (const place of asking)
      if (!own.has(place)) ledger.set("places", role, figureKey(place), asShown(forAll * ratioFor(setting)), link);
  }
}

export function limitsOf(draft: Draft): Limit[] | undefined {
  const { ruled, settings } = draft.sources;
  enterReach(draft);
  const limits = [
    ...ruled.flatMap((table) => (table.of === "limits" ? listedLimits(draft, table) : [])),
    ...settings.flatMap((field) =>
      field.role === "measureCap" || field.role === "measurePrice" ? capOrPrice(draft, field) : [],
    ),
    ...(draft.choices.limits ?? []).map((limit) => stated(draft, limit)),
  ];
  return limits.length > 0 ? limits : undefined;
}
