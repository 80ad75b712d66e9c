// What a column is for, in a list of routes and in a list of places alike.
import { type ColumnRule, type Notice, notice } from "../../notices";
import { type Cell, closesRoute, type ColumnRole, saysNoLimit, tidy, unitNamed, type Value } from "../../workbook";
import type { Column } from "../reading";
import { type Meaning, says, saysOnly } from "../words";
import { Names } from "./names";
import { isStatus, mayBeStatus } from "./status";

/** A column, with all of its entries. */
export interface Profile {
  header?: string;
  /** The role that the user gave it. */
  chosen?: ColumnRole;
  entries: Value[];
  /** Without the blanks. */
  values: Value[];
  isText: boolean;
}

export type Verdict = Pick<Column, "role" | "rule">;

/** A cost or a limit that is not for each unit on a route. */
const OTHER_KIND =
  /\b(fix\w*|open(ing)?|set ?up|truck(load)?s?|vehicles?|trips?|loads?|containers?|lots?|hold\w*|penalt\w*|short\w*)\b|фикс|постоян|рейс|машин/i;
/** These describe a route by themselves, but in "Carrier capacity" or "Number required" only say whose amount it is. */
const WHOSE = /\b(carrier|haulier|mode|state|country|county|no|nr|number)\b/gi;
const SHIPPED =
  /\b(actual|current|planned|optimal|today'?s?|last|annual|total|year|month|week|qty|units|tons|pallets)\b/gi;
const WEAK_LIMIT = /\b(min|max|limit|upper|lower|cap)\b/i;

export function worded(header: string | undefined): string {
  return (header ?? "").replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/_/g, " ");
}

/** As "per pallet" and "per truck" do, or EUR and GBP. */
function namesMeasures({ header, values, isText }: Profile): boolean {
  const isMeasure = (value: Value): boolean => unitNamed(tidy(String(value)).replace(/^(per |\/)/i, "")) !== undefined;
  return (
    isText && (saysOnly(header, "measure", "cost") ? says(header, "measure") : [...new Set(values)].every(isMeasure))
  );
}

export function varies({ values }: Profile): boolean {
  return new Set([...new Set(values)].map((value) => tidy(String(value)).toLowerCase().replace(/s$/, ""))).size > 1;
}

/** A plan's header has no other word, since "Backhaul volume" could be anything. */
function namesPlan({ header, isText }: Profile): boolean {
  const rest = worded(header).replace(SHIPPED, "volume");
  return !isText && (says(header, "plan") || /^(volume\W*)+(\(.*\))?$/i.test(rest));
}

/** "Current volume" and "Факт 2024, т" do. "Current rate" does not, nor "Current" alone, which may be a rate. */
export function namesToday(header: string | undefined): boolean {
  const words = worded(header)
    .replace(/\bas[- ]is\b/gi, "now")
    .replace(/['’]s\b|\d+|\bfy/gi, " ");
  return says(words, "today") && says(header, "plan", "volume") && saysOnly(words, "today", "plan", "volume");
}

/** Solver's changing cells hold no record of today, whatever their header says. */
export function holdsToday({ of, role, rule, header }: Column): boolean {
  return of === "routes" && role === "plan" && rule !== "planCells" && namesToday(header);
}

/** "Speed limit" and "Drive min" are no limits on the amount, and a share in percent is no capacity. */
function describes({ header, isText }: Profile): boolean {
  if (/^(pos[ _]?)?[xy]([ _]?(coord|pos)\w*)?$/i.test(header ?? "")) return true;
  if (isText && /^(lane|route|arc|link)$/i.test(header ?? "")) return true;
  const isShare = /%/.test(header ?? "") && !says(header, "cost");
  const rest = worded(header).replace(WHOSE, "");
  const isAmount =
    !says(rest, "description") &&
    says(rest, "capacity", "minimum", "supply", "demand") &&
    !/^\W*(order|supplier)\W*$/i.test(rest);
  return isShare || (says(header, "description") && (isText || !(isAmount || says(header, "cost", "gain"))));
}

function limits(meaning: "capacity" | "minimum"): (column: Profile) => boolean {
  return ({ header }) =>
    says(header, meaning) &&
    !OTHER_KIND.test(worded(header).replace(/[([].*?[)\]]|\bin \w+$/g, "")) &&
    (saysOnly(header, meaning, "supply") || !WEAK_LIMIT.test(worded(header)) || /capaci|minimum/i.test(header ?? ""));
}

/** "Product" and "Month" do, and "Cost per month" does not. */
function namesPart({ header }: Profile): boolean {
  return (
    says(header, "product", "period") &&
    !/descr/i.test(header ?? "") &&
    !says(header, "cost", "gain", "supply", "demand", "capacity", "minimum", "plan", "delay")
  );
}

/** Beside a column of quantities, Order heads the orders' numbers and not what is ordered. */
export function numbersOrders(column: Profile, all: Profile[]): boolean {
  const isQuantity = (other: Profile): boolean =>
    other !== column && !other.isText && saysOnly(other.header, "plan", "volume", "demand");
  return !column.chosen && says(column.header, "document") && (!says(column.header, "demand") || all.some(isQuantity));
}

/** Its header says Both ways, or some of its entries do. */
function namesDirection({ header, values, isText }: Profile): boolean {
  const kinds = isText ? [...new Set(values)] : [];
  return says(header, "bothWays") || (kinds.length <= 3 && kinds.some((kind) => says(kind, "bothWays")));
}

const headed =
  (...meanings: Meaning[]) =>
  ({ header, isText }: Profile): boolean =>
    !isText && says(header, ...meanings);

/** The first rule that fits settles a column. To add a role, add its words and a line here. */
const RULES: [fits: (column: Profile) => boolean, role: ColumnRole, rule: ColumnRule][] = [
  [namesDirection, "unused", "givesDirections"],
  [({ header, values }) => isStatus(header, values), "status", "headerWords"],
  [({ header, values }) => mayBeStatus(header, values), "unused", "unknownStatus"],
  [(column) => namesMeasures(column) && varies(column), "unused", "mixesMeasures"],
  [namesMeasures, "unused", "describes"],
  [({ header, isText }) => !isText && namesToday(header), "plan", "headerWords"],
  [(column) => namesPart(column) && varies(column), "unused", "dividesRows"],
  [namesPart, "unused", "describes"],
  [describes, "unused", "describes"],
  [(column) => headed("cost")(column) && OTHER_KIND.test(worded(column.header)), "unused", "mayMatter"],
  [(column) => headed("cost")(column) && says(column.header, "minimum"), "unused", "mayMatter"],
  [({ header }) => says(header, "cost", "gain", "distance") && !saysOnly(header, "capacity"), "cost", "headerWords"],
  [limits("minimum"), "minimum", "headerWords"],
  [(column) => headed("demand")(column) && !says(column.header, "minimum"), "demand", "headerWords"],
  [limits("capacity"), "capacity", "headerWords"],
  [headed("capacity", "minimum"), "unused", "mayMatter"],
  [headed("supply"), "supply", "headerWords"],
  [namesPlan, "plan", "headerWords"],
  [({ isText }) => isText, "unused", "words"],
];

/** Those of one product in one period. Any other is for the reader of joined lists. */
const PLAIN_ROLES: ColumnRole[] = [
  "from",
  "to",
  "cost",
  "capacity",
  "minimum",
  "status",
  "plan",
  "place",
  "supply",
  "demand",
  "unused",
];

/** Nothing for numbers under no telling header. Where they stand has to tell. */
export function roleOf(column: Profile): Verdict | undefined {
  if (column.chosen)
    return PLAIN_ROLES.includes(column.chosen)
      ? { role: column.chosen, rule: "chosenRole" }
      : { role: "unused", rule: "mayMatter" };
  const [, role, rule] = RULES.find(([fits]) => fits(column)) ?? [];
  return role && rule && { role, rule };
}

export function profileOf(header: string | undefined, headerCell: Cell, entries: Value[], names: Names): Profile {
  const values = entries.filter((value) => value !== undefined);
  const namesUnits = saysOnly(header, "measure");
  // A mark such as x or "unlimited" stands among numbers.
  const words = values.filter(
    (value) =>
      typeof value === "boolean" ||
      (namesUnits && names.key(value)) ||
      (names.key(value).length > 1 && !saysNoLimit(String(value)) && !closesRoute(String(value))),
  );
  return {
    header,
    chosen: names.chosenRole(headerCell, header),
    entries,
    values,
    isText: 2 * words.length > values.length,
  };
}

const QUESTIONS = {
  dividesRows: "dividedList",
  mixesMeasures: "mixedMeasures",
  unknownStatus: "unknownStatus",
  givesDirections: "twoWayRoutes",
  mayMatter: "unreadNumbers",
} as const;

/** The question that a column raises, if leaving it out may change the answer. */
export function doubtAbout({ rule, header, cells }: Column): Notice | undefined {
  return rule in QUESTIONS
    ? notice(QUESTIONS[rule as keyof typeof QUESTIONS], [cells], { header: header || "none" })
    : undefined;
}

/** The roles that a column can have, in a list of each kind. */
export const ROLES: Record<Column["of"], ColumnRole[]> = {
  places: [
    "place",
    "supply",
    "demand",
    "capacity",
    "unitCost",
    "openingCost",
    "shortageCost",
    "holdingCost",
    "latitude",
    "longitude",
    "status",
    "product",
    "period",
    "unused",
  ],
  routes: [
    "from",
    "to",
    "cost",
    "capacity",
    "minimum",
    "distance",
    "rate",
    "factor",
    "time",
    "fixedCost",
    "truckSize",
    "truckCost",
    "minimumLoad",
    "usage",
    "supply",
    "demand",
    "unitCost",
    "openingCost",
    "status",
    "plan",
    "product",
    "period",
    "unused",
  ],
};
