// Order lines or past shipments: which of their columns are the demand, today's plan and the prices.
import { type ColumnRole, currencyIn, SPANS, type Span, type Value } from "../../../workbook";
import { distinctIn } from "../../distinct";
import { isForEachUnit, namesPlaces } from "../../headers";
import { unitsIn } from "../../headerUnits";
import { closes } from "../../status";
import { isWord, says } from "../../words";
import { periodIn } from "../calendar";
import { holdsDays } from "./dates";
import type { Field } from "./field";
import { idOf, labelsOf, type Line, partOf, sampleOf } from "./lines";
import { isShare, roleIn, roleNamed } from "./roles";
import { bestBy, type Labels, type Study } from "./tables";
import { townRoleOf } from "./towns";

export interface History {
  study: Study;
  /** One for each column. */
  fields: Field[];
  from?: Labels;
  to: Labels;
  /** The headers of the other columns that could be the quantity. */
  rivals: string[];
  /** What its dates are gathered into. */
  every: Span;
  /** The user has said what it is, or its words leave no doubt. */
  isSure: boolean;
}

const LEAST_SERIAL = 100;
const FEWEST_ROWS = 4;
/** A column with more different words than this holds no statuses. */
const MOST_STATUSES = 30;
/** Up to so many rows, a column that is headed as a demand is simply added up. */
const MOST_PLAIN = 5000;

function isMoney({ label }: Line): boolean {
  return says(label, "cost", "gain", "money") || currencyIn(label) !== undefined;
}

/** Whole numbers that only rise are those of the documents, whatever their header is. */
function isSerial({ values }: Line): boolean {
  const rises = values.every(
    (value, k) => Number.isInteger(value) && (k === 0 || Number(value) >= Number(values[k - 1])),
  );
  return rises && Number(values[0]) >= LEAST_SERIAL && 2 * distinctIn(values).size > values.length;
}

/** The one in the unit that the other tables count in comes first, and then the one that is plainly a quantity. */
function quantitiesAmong(figures: Line[], others: Study[]): Line[] {
  const units = new Set(others.flatMap(({ lines }) => lines.flatMap(({ label }) => unitsIn(label).goods ?? [])));
  const mayBe = figures.filter(
    (line) =>
      (says(line.label, "count", "volume", "bulk", "demand") || unitsIn(line.label).goods !== undefined) &&
      !isMoney(line) &&
      !line.label.includes("#") &&
      !isSerial(line) &&
      !says(
        line.label,
        "code",
        "record",
        "document",
        "date",
        "minimum",
        "capacity",
        "fromQuantity",
        "distance",
        "emission",
      ) &&
      !holdsDays(line),
  );
  const isInUnit = ({ label }: Line): boolean => units.has(unitsIn(`(${label})`).goods ?? "");
  const scoreOf = (line: Line): number =>
    4 * Number(isInUnit(line)) +
    2 * Number(says(line.label, "count")) +
    Number(unitsIn(`(${line.label})`).goods !== undefined) -
    2 * Number(says(line.label, "bulk"));
  return mayBe.sort((a, b) => scoreOf(b) - scoreOf(a));
}

/** A name that the other tables know comes before one that they do not, and a town or a state comes last. */
function endAmong({ named, names }: Study, end: "from" | "to", others: Study[]): Labels | undefined {
  const known = new Set(others.flatMap((other) => other.named.flatMap(({ ids }) => [...distinctIn(ids)])));
  const isOfEnd = ({ line }: Labels): boolean =>
    names.endHeaded(line.headerCell, line.label) === end ||
    line.chosen === end ||
    (end === "to" && line.chosen === "place") ||
    (end === "from" && !line.chosen && says(line.label, "site") && !says(line.label, "to"));
  const shareOf = ({ line }: Labels): number => {
    const sample = sampleOf(line);
    return sample.filter((label) => known.has(idOf(label, names))).length / (sample.length || 1);
  };
  // Under a header that we do not know, the customers are the names that the other tables have.
  const mayBe = (labels: Labels): boolean =>
    end === "to" &&
    !says(labels.line.label, "from", "site", "carrier", "area") &&
    (townRoleOf(labels.line) === "town" || shareOf(labels) > 0.5);
  const own = named.filter((labels) => isOfEnd(labels) && townRoleOf(labels.line) !== "region");
  return bestBy(own.length > 0 ? own : named.filter(mayBe), (labels) => {
    const { line } = labels;
    return (
      4 * Number(Boolean(line.chosen)) +
      2 * shareOf(labels) -
      Number(townRoleOf(line) !== undefined) +
      Number(line.isText) / 2
    );
  });
}

/** Where another table has the demand of its customers, a history is at most today's plan. */
function isDemandGiven({ ids }: Labels, others: Study[]): boolean {
  const customers = distinctIn(ids);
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

/** By its first words, as in "Cancelled by customer". Under a header such as Rejection reason, any entry drops its row. */
export function fateOf(entry: Value, header: string): "dropped" | "returned" | "counted" | undefined {
  if (says(header, "rejection")) return isWord(entry, "no") ? "counted" : "dropped";
  if (says(header, "closed") && isWord(entry, "yes", "no")) return closes(entry, header) ? "dropped" : "counted";
  const starts = [entry, ...[/\s.*/, /\s*[^\p{L}\s].*/u].map((rest) => String(entry).replace(rest, ""))];
  if (starts.some((start) => isWord(start, "returned"))) return "returned";
  if (starts.some((start) => isWord(start, "cancelled", "noOrder", "unconfirmed"))) return "dropped";
  if (says(header, "closed") && closes(entry, header)) return "dropped";
  return isWord(entry, "fulfilled", "open", "allowed", "yes") ? "counted" : undefined;
}

function isStatuses(line: Line): boolean {
  const { label, values, isText } = line;
  if (says(label, "rejection", "closed")) return values.length > 0;
  const words = [...new Set(isText ? values : [])];
  const isTelling = (word: Value): boolean => (fateOf(word, label) ?? "counted") !== "counted";
  return (
    words.length > 0 &&
    words.length <= MOST_STATUSES &&
    !namesPlaces(label) &&
    (words.some(isTelling) || says(label, "status"))
  );
}

/** A total of the costs if there is one, and else the freight with its surcharges. */
function freightsAmong(costs: Line[]): Line[] {
  const total = costs.find(({ label }) => says(label, "total"));
  const extras = costs.filter((line) => says(line.label, "surcharge") && !isShare(line));
  const main = bestBy(
    costs.filter(({ label }) => !says(label, "surcharge")),
    ({ label }) => Number(says(label, "freight")),
  );
  return total ? [total] : main ? [main, ...extras] : [];
}

/** Dated rows, or rows with the numbers of their documents, that repeat their customers and say how much each got. */
function guessedIn(study: Study, others: Study[]): History | undefined {
  const { frame, lines, figures } = study;
  const isSaid = frame.mapped?.is === "history" || lines.some(({ chosen }) => chosen === "date");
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
    roleIn("places", { ...quantity, chosen: undefined })?.role === "demand" &&
    frame.positions.length <= MOST_PLAIN &&
    !quantity.values.some((value) => /^\s*[-−(]\s*\d|\d-$/.test(String(value))) &&
    statuses.every((line) => line.chosen || roleIn("places", line)?.rule !== "unknownStatus") &&
    (dates.length === 0 || spanIn(others) === "all" || lines.some((line) => partOf(line) === "period"));
  const hasSupplies = open.some(({ label }) => says(label, "supply") && !says(label, "code"));
  const isTimed = others.some((other) => other.lines.some(({ label }) => says(label, "deadline", "wagon")));
  const repeats = distinctIn(to.ids).size < to.ids.length;
  if (!isSaid && (isPlain || hasSupplies || isTimed || !repeats || isDemandGiven(to, others))) return undefined;

  const costs = open.filter(({ label }) => says(label, "cost") && !says(label, "money", "gain", "price"));
  const freights = from && !chosen("cost") ? freightsAmong(costs) : [];
  const roles = new Map<Line | undefined, ColumnRole>([
    ...lines.map((line): [Line, ColumnRole] => [
      line,
      (!says(line.label, "from") && townRoleOf(line)) ||
        (partOf(line) === "product" && others.some((other) => hasProducts(other, line)) ? "product" : "unused"),
    ]),
    ...statuses.map((line): [Line, ColumnRole] => [line, "status"]),
    [chosen("date") ?? dates[0], "date"],
    ...freights.map((line): [Line, ColumnRole] => [line, "cost"]),
    [from && open.find((line) => roleIn("routes", line)?.role === "distance"), "distance"],
    [quantity, "demand"],
    [from?.line, "from"],
    [to.line, "to"],
  ]);
  // Other figures are left to the audit, which asks about those that may matter.
  const isAside = (line: Line): boolean =>
    isMoney(line) || quantities.includes(line) || isWord(line.label, "position") || says(line.label, "record");
  const fields = lines.map((line): Field => {
    const role = line === to.line ? "to" : (line.chosen ?? roles.get(line) ?? "unused");
    return {
      line,
      role,
      rule: line.chosen ? "chosenRole" : role !== "unused" ? "headerWords" : isAside(line) ? "ofHistory" : "describes",
    };
  });
  const isClear =
    (quantity.chosen !== undefined || (quantities.length === 1 && !says(quantity.label, "bulk"))) &&
    statuses.every(
      ({ values, mapped, label }) => mapped?.only ?? [...distinctIn(values)].every((word) => fateOf(word, label)),
    ) &&
    fields.every(
      ({ role, line }) => role !== "cost" || line.chosen || (costs.length === 1 && says(line.label, "freight")),
    );
  const rivals = quantity.chosen ? [] : quantities.slice(1).map(({ label }) => label);
  return { study, fields, from, to, rivals, every: frame.mapped?.every ?? spanIn(others), isSure: isSaid || isClear };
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

/** `all` are the workbook's tables. */
export function historiesAmong(all: Study[]): History[] {
  return all.flatMap(
    (study) =>
      guessedIn(
        study,
        all.filter((other) => other !== study),
      ) ?? [],
  );
}
