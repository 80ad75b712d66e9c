// What a column is, once the others of its list are known.
import { type ColumnRole, measuresGoods, tidy, unitNamed } from "../../../workbook";
import { distinctIn, goesWithSeveral } from "../../distinct";
import { isForEachUnit, isWholePrice, wordsOf } from "../../headers";
import { says, saysOnly } from "../../words";
import type { Field } from "./field";
import { type Line, varies, type Verdict } from "./lines";
import { ASKED, roleIn } from "./roles";
import type { PlaceList, RouteList } from "./tables";

const ADDING: ColumnRole[] = [
  "cost",
  "supply",
  "demand",
  "openingCost",
  "fixedCost",
  "holdingCost",
  "truckCost",
  "distance",
  "factor",
];

function withUnit(fields: Field[]): Field[] {
  const units = fields.flatMap(({ line }) =>
    line.isText && says(line.label, "measure") && !varies(line) ? (unitNamed(tidy(String(line.values[0]))) ?? []) : [],
  );
  const unit = units.find(measuresGoods);
  return unit ? fields.map((field) => ({ ...field, unit })) : fields;
}

/** How closely two columns rise together, from −1 to 1. */
function correlation(a: Line, b: Line): number {
  const pairs = a.entries.flatMap((x, index) =>
    typeof x === "number" && typeof b.entries[index] === "number" ? [[x, b.entries[index] as number]] : [],
  );
  const mean = (of: (x: number, y: number) => number): number =>
    pairs.reduce((sum, [x, y]) => sum + of(x, y), 0) / pairs.length;
  const [meanX, meanY] = [mean((x) => x), mean((_, y) => y)];
  return (
    mean((x, y) => (x - meanX) * (y - meanY)) /
    Math.sqrt(mean((x) => (x - meanX) ** 2) * mean((_, y) => (y - meanY) ** 2))
  );
}

/** One of several lines of one role, which are not for different products or periods. */
export function rivalling(line: Line, verdict: Verdict, all: Line[]): Omit<Field, "line"> {
  if (verdict.role === "unitCost" || (line.chosen && ADDING.includes(verdict.role))) return { ...verdict, adds: true };
  // "Supply" is the supply, whatever "Opening stock" may be.
  const [plain, rival] = all.filter(({ label }) => saysOnly(label, "supply", "demand"));
  if (verdict.role !== "cost")
    return line.chosen || (line === plain && !rival && !all.some(({ chosen }) => chosen)) ? verdict : ASKED;
  const prices = all.filter(({ label }) => !says(label, "surcharge"));
  // A toll may be for a truck, and a surcharge a share of the price.
  if (!prices.includes(line))
    return (isForEachUnit(line.label) || says(line.label, "handling")) && !line.label.includes("%")
      ? { ...verdict, adds: true }
      : ASKED;
  if (all.some(({ chosen }) => chosen) && prices.length > 1) return { role: "unused", rule: "besidePrice" };
  return prices.length === 1 ? { ...verdict, adds: true } : ASKED;
}

/** A toll is no price by itself. Beside one that no header gave away, it is asked about. */
function withTolls(fields: Field[]): Field[] {
  const isBare = fields.some(({ role, rule }) => role === "cost" && rule === "onlyNumbers");
  return fields.map((field) =>
    isBare && field.role === "cost" && field.rule === "headerWords" ? { line: field.line, ...ASKED } : field,
  );
}

/** Beside a distance, a bare rate is for each mile if it hardly varies, and the whole price if it grows with the miles. */
function withRates(fields: Field[]): Field[] {
  const distance = fields.find(({ role }) => role === "distance");
  return fields.map((field): Field => {
    const { line, role, rule } = field;
    if (
      rule === "chosenRole" ||
      role !== "cost" ||
      field.fromQuantity !== undefined ||
      !distance ||
      isWholePrice(line.label)
    )
      return field;
    if (distinctIn(line.values).size <= Math.min(3, line.values.length / 4)) return { ...field, role: "rate" };
    return correlation(line, distance.line) > 0.8 && line.values.length > 5 ? field : { line, ...ASKED };
  });
}

/** A list of routes may repeat the figures of each source, or each destination, on its rows. */
function withEnds({ from }: RouteList, fields: Field[]): Field[] {
  const sources = distinctIn(from.ids).size;
  const kinds = wordsOf(from.line.label.toLowerCase());
  return fields.map((field): Field => {
    const { line, role, rule } = field;
    if (role === "demand" || role === "maxDistance" || role === "maxTime") return { ...field, end: "to" };
    if (role === "supply" || role === "openingCost" || role === "unitCost") return { ...field, end: "from" };
    if (rule === "chosenRole" || line.isText || (role === "unused" && rule !== "mayMatter")) return field;
    if (from.ids.length === sources || goesWithSeveral(from.ids, line.entries)) return field;
    const own = roleIn("places", line);
    const namesSource =
      says(line.label, "from") || wordsOf(line.label).some((word) => kinds.includes(word.toLowerCase()));
    if (namesSource && own && ["capacity", "supply", "openingCost", "unitCost"].includes(own.role))
      return { line, ...own, end: "from" };
    // One fixed cost for all the routes of each source may be the cost of opening it.
    return role === "fixedCost" && varies(line) ? { line, ...ASKED } : field;
  });
}

export function amongNeighbours(list: PlaceList | RouteList, fields: Field[]): Field[] {
  return withUnit(list.kind === "routes" ? withEnds(list, withRates(withTolls(fields))) : fields);
}
