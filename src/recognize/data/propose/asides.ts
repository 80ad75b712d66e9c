// The labelled cells beside the tables: one rate for all routes, a cap on CO2.
import type { ColumnRole } from "../../../workbook";
import { worded } from "../../headers";
import type { Names } from "../../names";
import { says } from "../../words";
import { turned } from "../find/frames";
import type { Field, Routed } from "./field";
import { type Line, linesOf } from "./lines";
import { ASKED, roleIn } from "./roles";
import type { Study } from "./tables";

const SETTINGS: ColumnRole[] = ["rate", "truckSize", "truckCost", "surcharge", "minimumCharge"];
const OF_MEASURES: ColumnRole[] = ["measureCap", "measurePrice", "maxDistance", "maxTime"];
const MOST_SETTINGS = 20;

function wordsIn(label: string): string[] {
  const words =
    worded(label.replace(/[([].*/, ""))
      .toLowerCase()
      .match(/\p{L}[\p{L}\d]{2,}/gu) ?? [];
  return words.filter(
    (word) => word !== "per" && !says(word, "capacity", "budget", "cost", "total", "volume", "measure", "time"),
  );
}

/** The column of the routes that a cap or a price is on: both speak of CO2, or share some other word. */
export function measureFor({ label, mapped }: Line, fields: Field[]): Field | undefined {
  const open = fields.filter(({ role, rule, body }) => role === "measure" || (rule === "mayMatter" && !body));
  if (mapped?.of) return fields.find(({ line }) => line.label.toLowerCase() === mapped.of?.toLowerCase());
  return open.find(
    ({ line }) =>
      (says(label, "emission") && says(line.label, "emission")) ||
      wordsIn(line.label).some((word) => wordsIn(label).includes(word)),
  );
}

function settingOf(line: Line, fields: Field[]): Field[] {
  const { label, chosen } = line;
  if (chosen === "unused" || (chosen && OF_MEASURES.includes(chosen)))
    return [{ line, role: chosen, rule: "chosenRole" }];
  const isOnMeasure =
    !chosen &&
    !line.label.includes("%") &&
    says(label, "capacity", "budget") !== says(label, "cost") &&
    measureFor(line, fields);
  if (isOnMeasure) return [{ line, role: says(label, "cost") ? "measurePrice" : "measureCap", rule: "headerWords" }];
  const reach = roleIn("places", line);
  const isMeasured = (role: ColumnRole): boolean => fields.some((field) => field.role === role);
  if (
    reach &&
    !says(label, "total") &&
    ((reach.role === "maxDistance" && isMeasured("distance")) || (reach.role === "maxTime" && isMeasured("time")))
  )
    return [{ line, ...reach }];
  const { role, rule } = roleIn("routes", line) ?? ASKED;
  if (SETTINGS.includes(role)) return [{ line, role, rule }];
  const isResult =
    says(label, "total", "objective", "average") || line.frame.sheet.formulas[line.headerCell.row]?.some(Boolean);
  return !isResult &&
    (says(label, "cost", "capacity", "minimum", "shortage", "truck", "emission", "budget") || /open/i.test(label))
    ? [{ line, ...ASKED }]
    : [];
}

/** A column that one of them caps or prices becomes a measure. */
export function asidesIn({ frame, figures, named, lines }: Study, routed: Routed[], names: Names): Field[] {
  // A column of values may have words among its numbers, such as a currency.
  const values = figures[0] ?? (lines.length === 2 ? lines[1] : undefined);
  if (frame.positions.length > MOST_SETTINGS || !values) return [];
  const labelled =
    named.length > 0 && named[0].line !== values
      ? linesOf(turned({ ...frame, head: undefined }, named[0].line.at, [values.at]), names)
      : frame.positions.length === 1
        ? figures
        : [];
  const fields = routed.flatMap((one) => one.fields);
  const asides = labelled.flatMap((line) => (names.isFigure(line.entries[0]) ? settingOf(line, fields) : []));
  for (const { role, line } of asides) {
    const measure = role === "measureCap" || role === "measurePrice" ? measureFor(line, fields) : undefined;
    if (measure?.role === "unused") Object.assign(measure, { role: "measure", rule: "headerWords" });
  }
  return asides;
}
