// What a column is for, by its header and its entries.
import type { ColumnRule } from "../../../notices";
import { type ColumnRole, currencyIn, tidy, unitNamed, type Value } from "../../../workbook";
import { ROLES } from "../../columns";
import { distinctIn } from "../../distinct";
import { isForEachUnit, namesToday, sideOfHeader, worded } from "../../headers";
import { isDirection, isForcing, isStatus, mayBeStatus } from "../../status";
import { isWord, type Meaning, says, saysOnly } from "../../words";
import { formatOf } from "../find/frames";
import { type Line, varies, type Verdict } from "./lines";

type Profile = Pick<Line, "label" | "values" | "isText" | "chosen"> & Partial<Pick<Line, "frame" | "at">>;

const SAMPLE = 50;

export const ASKED: Verdict = { role: "unused", rule: "mayMatter" };

/** A cost or a limit that is not for each unit on a route. */
const OTHER_KIND =
  /\b(fix\w*|open(ing)?|set ?up|truck(load)?s?|vehicles?|trips?|loads?|containers?|lots?|hold\w*|penalt\w*|short\w*)\b|фикс|постоян|рейс|машин/i;
/** These describe a route by themselves, but in "Carrier capacity" or "Number required" only say whose amount it is. */
const WHOSE = /\b(carrier|haulier|mode|state|country|county|no|nr|number)\b/gi;
const SHIPPED =
  /\b(actual|current|planned|optimal|today'?s?|last|annual|total|year|month|week|qty|units|tons|pallets)\b/gi;
const WEAK_LIMIT = /\b(min|max|limit|upper|lower|cap)\b/i;

/** As "per pallet" and "per truck" do, or EUR and GBP. */
function namesMeasures({ label: header, values, isText }: Profile): boolean {
  const isMeasure = (value: Value): boolean => unitNamed(tidy(String(value)).replace(/^(per |\/)/i, "")) !== undefined;
  return (
    isText && (saysOnly(header, "measure", "cost") ? says(header, "measure") : [...distinctIn(values)].every(isMeasure))
  );
}

/** A plan's header has no other word, since "Backhaul volume" could be anything. */
function namesPlan({ label: header, isText }: Profile): boolean {
  const rest = worded(header).replace(SHIPPED, "volume");
  return !isText && (says(header, "plan") || /^(volume\W*)+(\(.*\))?$/i.test(rest));
}

/** "Speed limit" and "Drive min" are no limits on the amount, and a share in percent is no capacity. */
function describes({ label: header, isText }: Profile): boolean {
  if (/^(pos[ _]?)?[xy]([ _]?(coord|pos)\w*)?$/i.test(header)) return true;
  if (isText && /^(lane|route|arc|link)$/i.test(header)) return true;
  const isPercent = /%/.test(header) && !says(header, "cost");
  const rest = worded(header).replace(WHOSE, "");
  const isAmount =
    !says(rest, "description") &&
    says(rest, "capacity", "minimum", "supply", "demand") &&
    !/^\W*(order|supplier)\W*$/i.test(rest);
  return isPercent || (says(header, "description") && (isText || !(isAmount || says(header, "cost", "gain"))));
}

function limits(meaning: "capacity" | "minimum"): (column: Profile) => boolean {
  return ({ label: header }) =>
    says(header, meaning) &&
    !OTHER_KIND.test(worded(header).replace(/[([].*?[)\]]|\bin \w+$/g, "")) &&
    (saysOnly(header, meaning, "supply") || !WEAK_LIMIT.test(worded(header)) || /capaci|minimum/i.test(header));
}

/** "Product" and "Month" do, and "Cost per month" does not. */
function namesPart({ label: header }: Profile): boolean {
  return (
    says(header, "product", "period") &&
    !says(header, "attribute") &&
    !says(header, "cost", "gain", "supply", "demand", "capacity", "minimum", "plan", "delay")
  );
}

/** Beside a column of quantities, Order heads the orders' numbers and not what is ordered. */
export function numbersOrders(column: Profile, all: Profile[]): boolean {
  const isQuantity = (other: Profile): boolean =>
    other !== column && !other.isText && saysOnly(other.label, "plan", "volume", "demand");
  return !column.chosen && says(column.label, "document") && (!says(column.label, "demand") || all.some(isQuantity));
}

/** Its header says Both ways, or some of its entries do. */
function namesDirection({ label: header, values, isText }: Profile): boolean {
  const kinds = isText || says(header, "direction") ? [...distinctIn(values)] : [];
  return (
    says(header, "bothWays") ||
    (kinds.length <= 3 && kinds.some((kind) => says(kind, "bothWays") || /^(<-*>|↔)$/.test(String(kind))))
  );
}

const headed =
  (...meanings: Meaning[]) =>
  ({ label: header, isText }: Profile): boolean =>
    !isText && says(header, ...meanings);

/** For routes and places alike. The first rule that fits settles a column. */
const COMMON: [fits: (column: Profile) => boolean, role: ColumnRole, rule: ColumnRule][] = [
  [(column) => namesDirection(column) && isDirection(column.values), "direction", "headerWords"],
  [
    ({ label }) =>
      says(label, "deadline") && !says(label, "cost", "quantity", "plan") && !saysOnly(label, "supply", "demand"),
    "unused",
    "describes",
  ],
  [namesDirection, "unused", "givesDirections"],
  [({ label: header, values }) => isStatus(header, values), "status", "headerWords"],
  [({ label: header, values }) => mayBeStatus(header, values), "unused", "unknownStatus"],
  [(column) => namesMeasures(column) && varies(column), "unused", "mixesMeasures"],
  [namesMeasures, "unused", "describes"],
  [({ label: header, isText }) => !isText && namesToday(header), "plan", "headerWords"],
  [(column) => namesPart(column) && varies(column), "unused", "dividesRows"],
  [namesPart, "unused", "describes"],
  [describes, "unused", "describes"],
  [(column) => headed("cost")(column) && OTHER_KIND.test(worded(column.label)), "unused", "mayMatter"],
  [(column) => headed("cost")(column) && says(column.label, "minimum"), "unused", "mayMatter"],
  [
    ({ label: header }) => says(header, "cost", "gain", "distance") && !saysOnly(header, "capacity"),
    "cost",
    "headerWords",
  ],
  [limits("minimum"), "minimum", "headerWords"],
  [(column) => headed("demand")(column) && !says(column.label, "minimum"), "demand", "headerWords"],
  [limits("capacity"), "capacity", "headerWords"],
  [headed("capacity", "minimum"), "unused", "mayMatter"],
  [headed("supply"), "supply", "headerWords"],
  [namesPlan, "plan", "headerWords"],
  [({ isText }) => isText, "unused", "words"],
];

const PER_DISTANCE = /(\bper|\bpor|\bpro|\/|за)[^()]*?(^|[^\p{L}])?(km|kilomet\w+|miles?|mi|км)(?!\p{L})/iu;

type Rule = [fits: (header: string) => boolean, role: ColumnRole];

const costs = (header: string): boolean =>
  says(header, "cost") || (says(header, "handling", "holding", "fixed") && currencyIn(header) !== undefined);

/** The first rule that fits settles a column of figures. Where none does, the common ones are tried. */
const RULES: Record<"places" | "routes", Rule[]> = {
  places: [
    [(header) => says(header, "latitude"), "latitude"],
    [(header) => says(header, "longitude"), "longitude"],
    [
      (header) =>
        (says(header, "stock") || isWord(header.replace(/\s*\(.*/, ""), "safety")) &&
        says(header, "safety") &&
        !saysOnly(header, "minimum") &&
        !costs(header),
      "safetyStock",
    ],
    [(header) => says(header, "stock") && says(header, "initial") && !costs(header), "openingStock"],
    [
      (header) =>
        says(header, "longest") &&
        (says(header, "delay") || saysOnly(header, "longest", "time", "volume")) &&
        says(header, "time", "delay"),
      "maxTime",
    ],
    [
      (header) =>
        says(header, "longest") &&
        (says(header, "distance") || /radi|радиус|raio/i.test(header)) &&
        !says(header, "time", "cost"),
      "maxDistance",
    ],
    [(header) => says(header, "shortage") && (costs(header) || says(header, "penalty")), "shortageCost"],
    [
      (header) =>
        says(header, "holding") &&
        (costs(header) || saysOnly(header, "holding")) &&
        !/^invent(ory|ario)/i.test(header.replace(/.*cost.*/i, "")),
      "holdingCost",
    ],
    [
      (header) => says(header, "fixed") && (costs(header) || saysOnly(header, "fixed")) && !isForEachUnit(header),
      "openingCost",
    ],
    [
      (header) =>
        /себестоимост/i.test(header) ||
        (costs(header) &&
          !says(header, "sale") &&
          !/rate/i.test(header) &&
          (says(header, "handling") ||
            (isForEachUnit(header) && !/price|ship|freight|transport|deliver/i.test(header)))),
      "unitCost",
    ],
    [(header) => costs(header) && says(header, "running"), "openingCost"],
    [(header) => says(header, "capacity") && saysOnly(header, "capacity", "place", "from", "handling"), "capacity"],
  ],
  routes: [
    [(header) => says(header, "fromQuantity") && !costs(header), "fromQuantity"],
    [(header) => says(header, "toQuantity") && !costs(header) && !/\d/.test(header), "toQuantity"],
    [
      (header) =>
        says(header, "emission") &&
        !costs(header) &&
        !says(header, "total", "capacity", "truck") &&
        !PER_DISTANCE.test(worded(header)),
      "measure",
    ],
    [
      (header) =>
        costs(header) &&
        says(header, "minimum") &&
        !isForEachUnit(header) &&
        !PER_DISTANCE.test(worded(header)) &&
        !/\d/.test(header),
      "minimumCharge",
    ],
    [
      (header) =>
        says(header, "partLoad") &&
        (costs(header) || isForEachUnit(header) || currencyIn(header) !== undefined) &&
        !PER_DISTANCE.test(worded(header)),
      "partLoadCost",
    ],
    [(header) => costs(header) && PER_DISTANCE.test(worded(header)) && !says(header, "truck"), "rate"],
    [
      (header) =>
        costs(header) &&
        says(header, "truck") &&
        !PER_DISTANCE.test(worded(header)) &&
        !/per[ _](unit|ton|kg|pallet)/i.test(header),
      "truckCost",
    ],
    [(header) => costs(header) && /per[ _]load/i.test(header), "truckCost"],
    [(header) => says(header, "minimum") && says(header, "lot") && !costs(header), "minimumLoad"],
    [(header) => /^moq$/i.test(header), "minimumLoad"],
    [
      (header) =>
        says(header, "truck") &&
        !costs(header) &&
        /cap|size|load|per[ _]|вместим|грузоподъ|tamaño/i.test(header) &&
        !/trips|trucks per/i.test(header),
      "truckSize",
    ],
    [
      (header) => says(header, "fixed") && (costs(header) || saysOnly(header, "fixed")) && !isForEachUnit(header),
      "fixedCost",
    ],
    [(header) => saysOnly(header, "usage", "capacity") && says(header, "usage") && !header.includes("%"), "usage"],
    [
      (header) =>
        says(header, "time") && !says(header, "cost", "gain", "capacity", "supply", "demand", "plan", "minimum"),
      "time",
    ],
    [(header) => says(header, "distance") && !says(header, "cost", "gain", "time", "capacity"), "distance"],
  ],
};

/** Its header, its entries or their format have a percent sign. */
export function isShare(line: Profile): boolean {
  return /%|percent|pct/i.test(line.label) || hasPercentSigns(line);
}

export function hasPercentSigns({ values, frame, at = 0 }: Profile): boolean {
  const formats = frame?.positions.slice(0, SAMPLE).map((position) => formatOf(frame, position, at)) ?? [];
  return [...values.slice(0, SAMPLE), ...formats].some((text) => typeof text === "string" && text.includes("%"));
}

/** Nothing for numbers under no telling header. */
export function roleIn(of: keyof typeof RULES, line: Profile): Verdict | undefined {
  const { label: header, chosen, isText } = line;
  if (chosen) return ROLES[of].includes(chosen) ? { role: chosen, rule: "chosenRole" } : ASKED;
  if (of === "places" && isForcing(header)) return { role: "status", rule: "headerWords" };
  const [, common, rule] = COMMON.find(([fits]) => fits(line)) ?? [];
  const plain = common && rule && { role: common, rule };
  if (plain?.role === "direction") return of === "routes" ? plain : ASKED;
  if (of === "routes" && !isText && says(header, "surcharge") && isShare(line))
    return { role: "surcharge", rule: "headerWords" };
  if (plain?.role === "status" || isText) return plain?.role === "cost" && of === "places" ? ASKED : plain;
  // On a sheet called Fixed costs, the column need only say Cost.
  const whole =
    saysOnly(header, "cost") && line.frame
      ? `${line.frame.titles.find((title) => says(title, "cost")) ?? ""} ${header}`
      : header;
  const [, role] = RULES[of].find(([fits]) => fits(of === "places" ? whole : header)) ?? [];
  if (role) return { role, rule: "headerWords" };
  if (of === "routes" || !plain) return plain;
  if (says(header, "gain") || (says(header, "sale") && says(header, "price")))
    return { role: "unused", rule: "describes" };
  if (says(header, "reserve") || plain.role === "cost" || plain.role === "minimum") return ASKED;
  const side = sideOfHeader(header);
  if (side === "either") return ASKED;
  return plain.role === "plan" ? side && { role: side, rule: "headerWords" } : plain;
}

/** What a title, or the label of a row, says that figures are. */
export function roleNamed(of: keyof typeof RULES, text: string): ColumnRole | undefined {
  const role = roleIn(of, { label: text, values: [], isText: false })?.role;
  return role === "unused" ? undefined : role;
}
