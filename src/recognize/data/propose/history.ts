// Order lines or past shipments: which of their columns are the demand, today's plan and the prices.
import { type ColumnRole, currencyIn, SPANS, type Span } from "../../../workbook";
import { isForEachUnit, namesPlaces } from "../../headers";
import { unitsIn } from "../../headerUnits";
import { isWord, says } from "../../words";
import { periodIn } from "../calendar";
import { holdsDays } from "./dates";
import type { Field } from "./field";
import { idOf, labelsOf, type Line, partOf, sampleOf } from "./lines";
import { roleIn, roleNamed } from "./roles";
import { bestBy, type Labels, type Study } from "./tables";
import { townRoleOf } from "./towns";

export interface History {
  study: Study;
  /** One for each column. */
  fields: Field[];
  from?: Labels;
  to: Labels;
  /** What its dates are gathered into. */
  every: Span;
  /** The user has said what it is, or its words leave no doubt. */
  isSure: boolean;
}

const FEWEST_ROWS = 4;
/** A column with more different words than this holds no statuses. */
const MOST_STATUSES = 30;
/** Up to so many rows, a column that is headed as a demand is simply added up. */
const MOST_PLAIN = 5000;

function isMoney({ label }: Line): boolean {
  return says(label, "cost", "gain", "money") || currencyIn(label) !== undefined;
}

/** The one in the unit that the other tables count in comes first, and then the one that is plainly a quantity. */
function quantitiesAmong(figures: Line[], others: Study[]): Line[] {
  const units = new Set(others.flatMap(({ lines }) => lines.flatMap(({ label }) => unitsIn(label).goods ?? [])));
  const mayBe = figures.filter(
    (line) =>
      (says(line.label, "count", "volume", "bulk", "demand") || unitsIn(line.label).goods !== undefined) &&
      !isMoney(line) &&
      !says(line.label, "code", "document", "date", "minimum", "capacity", "fromQuantity", "distance", "emission") &&
      !holdsDays(line),
  );
  const isInUnit = ({ label }: Line): boolean => units.has(unitsIn(`(${label})`).goods ?? "");
  const scoreOf = (line: Line): number =>
    4 * Number(isInUnit(line)) + 2 * Number(says(line.label, "count")) - Number(says(line.label, "bulk"));
  return mayBe.sort((a, b) => scoreOf(b) - scoreOf(a));
}

/** A name that the other tables know comes before one that they do not, and a town or a state comes last. */
function endAmong({ named, names }: Study, end: "from" | "to", others: Study[]): Labels | undefined {
  const known = new Set(others.flatMap((other) => other.named.flatMap(({ ids }) => [...new Set(ids)])));
  const isOfEnd = ({ line }: Labels): boolean =>
    names.endHeaded(line.headerCell, line.label) === end ||
    line.chosen === end ||
    (end === "to" && line.chosen === "place") ||
    (end === "from" && !line.chosen && says(line.label, "site") && !says(line.label, "to"));
  const towns =
    end === "to" ? named.filter(({ line }) => townRoleOf(line) === "town" && !says(line.label, "from")) : [];
  const own = named.filter((labels) => isOfEnd(labels) && townRoleOf(labels.line) !== "region");
  return bestBy(own.length > 0 ? own : towns, ({ line }) => {
    const sample = sampleOf(line);
    const share = sample.filter((label) => known.has(idOf(label, names))).length / (sample.length || 1);
    return (
      4 * Number(Boolean(line.chosen)) + 2 * share - Number(townRoleOf(line) !== undefined) + Number(line.isText) / 2
    );
  });
}

/** Where another table has the demand of its customers, a history is at most today's plan. */
function isDemandGiven({ ids }: Labels, others: Study[]): boolean {
  const customers = new Set(ids);
  return others.some(({ lines, named, firstLabels, captions, names }) => {
    const words = [...captions, ...lines.map(({ label }) => label), ...firstLabels.labels.slice(-1)];
    const isDemand = (text: string): boolean => !namesPlaces(text) && roleNamed("places", text) === "demand";
    const own = [...named.flatMap((labels) => labels.ids), ...lines.map(({ label }) => idOf(label, names))];
    return (
      (lines.some(({ chosen }) => chosen === "demand") || words.some(isDemand)) && own.some((id) => customers.has(id))
    );
  });
}

/** The stretch of time that the other tables give their capacities for, or divide their rows into. */
function spanIn(others: Study[]): Span {
  const units = others.flatMap(({ lines }) =>
    lines.map((line) =>
      partOf(line) === "period"
        ? (periodIn(sampleOf(line)[0] ?? "")?.unit ?? "")
        : says(line.label, "supply", "capacity")
          ? unitsIn(line.label).span
          : undefined,
    ),
  );
  return SPANS.find((unit) => units.includes(unit)) ?? "all";
}

function isStatuses(line: Line): boolean {
  const words = new Set(line.isText ? line.values : []);
  const isTelling = (word: unknown): boolean => isWord(word, "cancelled", "noOrder", "unconfirmed", "returned");
  return (
    words.size > 0 &&
    words.size <= MOST_STATUSES &&
    (says(line.label, "closed") || [...words].some(isTelling) || (says(line.label, "status") && !townRoleOf(line)))
  );
}

/** Dated rows, or rows with the numbers of their documents, that repeat their customers and say how much each got. */
function guessedIn(study: Study, others: Study[]): History | undefined {
  const { frame, lines, figures } = study;
  const isSaid = frame.mapped?.is === "history";
  const dates = lines.filter((line) => (line.chosen ? line.chosen === "date" : holdsDays(line)));
  const isRecord = dates.length > 0 || lines.some(({ label }) => says(label, "document", "record"));
  if (!isSaid && (frame.mapped?.is || !frame.down || frame.positions.length < FEWEST_ROWS || !isRecord))
    return undefined;
  const chosen = (role: ColumnRole): Line | undefined => lines.find((line) => line.chosen === role);
  const open = figures.filter((line) => !line.chosen);
  const quantities = quantitiesAmong(open, others);
  const quantity = chosen("demand") ?? quantities[0];
  const to = quantity && endAmong(study, "to", others);
  if (!to) return undefined;
  const from = endAmong(study, "from", others);
  const statuses = lines.filter((line) => line.chosen === "status" || (!line.chosen && isStatuses(line)));
  const isPlain =
    roleIn("places", quantity)?.role === "demand" &&
    frame.positions.length <= MOST_PLAIN &&
    !quantity.values.some((value) => Number(value) < 0) &&
    statuses.every((line) => line.chosen || roleIn("places", line)?.rule !== "unknownStatus") &&
    (dates.length === 0 || spanIn(others) === "all" || lines.some((line) => partOf(line) === "period"));
  const hasSupplies = open.some(({ label }) => says(label, "supply") && !says(label, "code"));
  const isTimed = others.some((other) => other.lines.some(({ label }) => says(label, "deadline", "wagon")));
  const repeats = new Set(to.ids).size < to.ids.length;
  if (!isSaid && (isPlain || hasSupplies || isTimed || !repeats || isDemandGiven(to, others))) return undefined;

  const freights = open.filter(
    ({ label }) => says(label, "cost") && !says(label, "money", "gain", "price", "surcharge"),
  );
  const roles = new Map<Line | undefined, ColumnRole>([
    ...lines.map((line): [Line, ColumnRole] => [
      line,
      (!says(line.label, "from") && townRoleOf(line)) ||
        (partOf(line) === "product" && others.some((other) => hasProducts(other, line)) ? "product" : "unused"),
    ]),
    ...statuses.map((line): [Line, ColumnRole] => [line, "status"]),
    [chosen("date") ?? dates[0], "date"],
    [from && !chosen("cost") ? bestBy(freights, ({ label }) => Number(says(label, "freight"))) : undefined, "cost"],
    [from && open.find((line) => roleIn("routes", line)?.role === "distance"), "distance"],
    [quantity, "demand"],
    [from?.line, "from"],
    [to.line, "to"],
  ]);
  // Other figures are left to the audit, which asks about those that may matter.
  const isAside = (line: Line): boolean => isMoney(line) || quantities.includes(line) || isWord(line.label, "position");
  const fields = lines.map((line): Field => {
    const role = line === to.line ? "to" : (line.chosen ?? roles.get(line) ?? "unused");
    return {
      line,
      role,
      rule: line.chosen ? "chosenRole" : role !== "unused" ? "headerWords" : isAside(line) ? "ofHistory" : "describes",
    };
  });
  const isKnown = (word: unknown): boolean =>
    isWord(word, "fulfilled", "open", "allowed", "yes", "no", "cancelled", "noOrder", "unconfirmed", "returned");
  const isClear =
    (quantity.chosen !== undefined || (quantities.length === 1 && !says(quantity.label, "bulk"))) &&
    statuses.every(({ values, mapped }) => mapped?.only ?? [...new Set(values)].every(isKnown)) &&
    fields.every(
      ({ role, line }) => role !== "cost" || line.chosen || (freights.length === 1 && says(line.label, "freight")),
    );
  return { study, fields, from, to, every: frame.mapped?.every ?? spanIn(others), isSure: isSaid || isClear };
}

/** Products matter only where another table tells them apart. */
function hasProducts({ lines, names }: Study, own: Line): boolean {
  const products = new Set(sampleOf(own).map((label) => idOf(label, names)));
  const isOwn = (label: string): boolean => products.has(idOf(label, names));
  const hasPlaces = lines.some(({ label }) => !partOf({ label }) && says(label, "from", "to", "site"));
  return (
    hasPlaces && lines.some((line) => isOwn(line.label) || (partOf(line) === "product" && labelsOf(line).some(isOwn)))
  );
}

/** Whether a column has the price of one unit, and not what was paid for the whole row. */
export function isUnitPrice({ label, mapped }: Line): boolean {
  return isForEachUnit(mapped?.unit ?? label) || isWord(label, "rate");
}

const known = new WeakMap<Study, History | undefined>();

/** `all` are the workbook's tables. */
export function historiesAmong(all: Study[]): History[] {
  return all.flatMap((study) => {
    if (!known.has(study))
      known.set(
        study,
        guessedIn(
          study,
          all.filter((other) => other !== study),
        ),
      );
    return known.get(study) ?? [];
  });
}
