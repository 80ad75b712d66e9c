// Why a proposal may be offered, but not assumed.
import { type Notice, notice } from "../../../notices";
import { type Area, at } from "../../../workbook";
import { doubtAbout } from "../../columns";
import { countDistinct, distinctIn } from "../../distinct";
import { worded } from "../../headers";
import { ratioOf, unitsIn } from "../../headerUnits";
import type { Column } from "../../reading";
import { says } from "../../words";
import { areaAlong } from "../find/frames";
import { type Field, gives, PRICING, type Routed } from "./field";
import { type Line, numbersIn } from "./lines";
import { fieldsOf, type Proposal, withFields } from "./proposal";
import { ASKED, roleIn } from "./roles";
import { leaningOn } from "./sides";
import { townRoleOf } from "./towns";
import { tellApart } from "./undivided";

const MOST_PRICES = 3;
/** With periods, such a figure is not one for each of them. */
const NOT_BY_PERIOD = /\b(annual|yearly|total|initial|opening|beginning|storage)\b/i;

function cellsOf({ frame, at: line }: Line): Area {
  return areaAlong(frame, [line]);
}

/** Some roles hang on whether there are periods, and on how long one is. `days` is absent where that is not known. */
export function withPeriods(proposal: Proposal, periods: string[], days: number | undefined): Proposal {
  const hasTrucks = fieldsOf(proposal).some(({ role }) => role === "truckCost");
  return withFields(proposal, (field, beside): Field => {
    const { line, role, rule } = field;
    if (rule === "chosenRole") return field;
    if (role === "partLoadCost" && !hasTrucks) return { ...field, role: "cost" };
    if (periods.length < 2)
      return role === "openingStock" && !beside.some((other) => ["supply", "capacity"].includes(other.role))
        ? { ...field, role: "supply" }
        : field;
    const { duration, span } = unitsIn(line.label);
    const isDated = field.part?.period ?? beside.some((other) => other.role === "period");
    if (role === "supply" && says(line.label, "stock") && !says(line.label, "capacity") && !span && !isDated)
      return { ...field, role: "openingStock", rule: "guessed", guess: "once" };
    if (role !== "time" || !says(line.label, "delay") || (duration && !days)) return field;
    // A day or two on the road would hold goods up for a whole month.
    const isSure = duration && days && numbersIn(line).some((time) => 2 * time * ratioOf(duration, "day") >= days);
    return {
      ...field,
      shownAs: "leadTime",
      ...(!isSure && { rule: "guessed", guess: duration ? "roundedUp" : "inPeriods" }),
    };
  });
}

/** Asks about the figures whose meaning rests on others that are missing, or that periods make unclear. */
export function withDoubts(proposal: Proposal, periods: string[]): Proposal {
  const isTimed = periods.length > 1;
  const areYears = periods.every((name) => /^\D*20\d\d$/.test(name));
  const has = (...roles: Field["role"][]): boolean => fieldsOf(proposal).some(({ role }) => roles.includes(role));
  return withFields(proposal, (field, beside) => {
    const { line, role, rule, part } = field;
    const isUnclear =
      (role === "truckSize" && !has("truckCost")) ||
      (role === "maxDistance" && !has("distance", "latitude", "town", "zip")) ||
      (role === "maxTime" && !has("time")) ||
      (role === "time" && isTimed && !field.shownAs) ||
      (role === "holdingCost" && !isTimed && !has("openingStock", "safetyStock") && line.entries.some(Boolean)) ||
      (isTimed &&
        !part &&
        !beside.some((other) => other.role === "period") &&
        ["supply", "capacity", "demand"].includes(role) &&
        NOT_BY_PERIOD.test(worded(line.label).replace(/annual|yearly/i, areYears ? "" : "$&"))) ||
      (isTimed && role === "openingCost" && (part !== undefined || /month|week|da(y|ily)|period/i.test(line.label)));
    return isUnclear && rule !== "chosenRole" ? { line, ...ASKED } : field;
  });
}

/** The lines that could each be the price, where none is. */
export function rivalPrices({ routed }: Proposal): Line[] {
  const [{ table, fields } = { table: undefined, fields: [] }, other] = routed;
  if (
    other ||
    table?.kind !== "routes" ||
    fields.some(({ role }) => ["cost", "rate", "truckCost", "partLoadCost"].includes(role))
  )
    return [];
  const open = fields.filter(({ rule, line }) => rule === "mayMatter" && !line.chosen).map(({ line }) => line);
  const distances = fields.filter(({ role }) => role === "distance").map(({ line }) => line);
  const priced = open.filter((line) => roleIn("routes", line)?.role === "cost");
  const lines =
    priced.length > 0
      ? [...priced, ...distances]
      : distances.length > 0
        ? []
        : open.filter((line) => !roleIn("routes", line));
  return lines.sort((a, b) => a.at - b.at).slice(0, MOST_PRICES);
}

/** Where a rule or a network has a use for the distance, a bare rate beside it is most likely the whole price. */
export function withRateAsPrice(proposal: Proposal): Proposal {
  const [rate, other] = rivalPrices(proposal).filter((line) => roleIn("routes", line)?.role === "cost");
  const isBeside = fieldsOf(proposal).some(({ role }) => role === "distance");
  return rate && !other && isBeside
    ? withFields(proposal, (field) =>
        field.line === rate ? { ...field, role: "cost", rule: "guessed", guess: "price" } : field,
      )
    : proposal;
}

/** Two carriers may serve one route, and so may two offers with a capacity each. Other rows may be for other goods. */
function repeatsRoutes(routed: Routed): boolean {
  const { table, fields } = routed;
  if (table.kind === "grid") return false;
  const parts = fields
    .filter(({ role }) => role === "product" || role === "period" || role === "fromQuantity" || role === "toQuantity")
    .map(({ line }) => line);
  if (tellApart(routed, parts)) return false;
  const rowsBy = (lines: Line[]): number =>
    countDistinct([table.from.ids, table.to.ids, ...lines.map(({ entries }) => entries)]);
  const prices = fields.filter(({ role }) => PRICING.includes(role)).map(({ line }) => line);
  const hasCarriers = table.lines.some(({ label }) => says(label, "carrier"));
  const isOpen = fields.some(({ rule, line }) => rule === "words" && !says(line.label, "carrier"));
  // Rows with dates and volumes are past shipments.
  const isPast = fields.some(({ role }) => role === "plan") && table.lines.some(({ label }) => says(label, "date"));
  const isChoice = hasCarriers || (fields.some(({ role }) => role === "capacity") && !isOpen);
  return (isPast || !isChoice) && rowsBy([...parts, ...prices]) > rowsBy(parts);
}

/** When every hub is in one list as a source and in another as a destination, they may only share their names. */
function sharedNames({ routed, listed }: Proposal): Notice | undefined {
  const [sources, destinations] = (["supply", "demand"] as const).map((side) =>
    listed.filter(({ fields }) =>
      fields.some((field) => gives(field, side) || (side === "supply" && field.role === "capacity")),
    ),
  );
  const [{ table } = { table: undefined }, other] = routed;
  if (other || table?.kind !== "routes" || sources.some((one) => destinations.includes(one))) return undefined;
  const { from, to } = table;
  const [giving, asking] = [sources, destinations].map((side) => new Set(side.flatMap(({ list }) => list.key.ids)));
  const leaning = leaningOn(routed);
  const hub = from.ids.indexOf([...distinctIn(from.ids)].find((id) => leaning(id) === 0) as string);
  if (hub < 0) return undefined;
  const isShared = from.ids.every((id, index) => giving.has(id) && asking.has(to.ids[index]) && id !== to.ids[index]);
  const isPlain = from.ids.some((id) => leaning(id) > 0) && to.ids.some((id) => leaning(id) < 0);
  return isShared && !isPlain && !/^\d+$/.test(from.ids[hub])
    ? notice("sharedNames", [cellsOf(sources[0].list.key.line)], { name: from.labels[hub] })
    : undefined;
}

/** Without prices or a demand, there is nothing to offer. */
export function lackIn(proposal: Proposal, columns: Column[]): Notice | undefined {
  const all = fieldsOf(proposal);
  const isPrice = ({ role }: Field): boolean => PRICING.includes(role);
  const price = all.find(isPrice)?.line ?? rivalPrices(proposal)[0];
  const [first] = proposal.routed;
  const isPlaced =
    all.some(({ role }) => ["latitude", "town", "region", "zip"].includes(role)) ||
    proposal.listed.some(({ list }) => townRoleOf(list.key.line));
  if (!first && !isPlaced) return notice("noPoints", [], {});
  if (first && !price && !isPlaced) return notice("noPriceColumn", [cellsOf(first.table.from.line)], {});
  if (all.some((field) => gives(field, "demand"))) return undefined;
  const unread = columns.find((column) => column.of === "places" && doubtAbout(column));
  return unread ? doubtAbout(unread) : notice("noAmounts", price ? [cellsOf(price)] : at(), {});
}

export function doubtOn(proposal: Proposal, columns: Column[]): Notice | undefined {
  const divider = columns.find(({ rule }) => rule === "dividesRows");
  if (divider) return doubtAbout(divider);
  const rivals = rivalPrices(proposal);
  if (rivals.length > 1) return notice("severalPrices", rivals.map(cellsOf), {});
  const repeating = proposal.routed.find(repeatsRoutes);
  return (
    columns.flatMap((column) => doubtAbout(column) ?? [])[0] ??
    (repeating && notice("repeatedRoutes", [cellsOf(repeating.table.from.line)], {})) ??
    sharedNames(proposal)
  );
}
