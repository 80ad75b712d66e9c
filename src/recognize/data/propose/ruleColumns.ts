// The columns of rules that no header gives away by itself: they show in what stands beside them.
import { readNumber } from "../../../workbook";
import { distinctIn } from "../../distinct";
import { isWord, says } from "../../words";
import { type Field, gives, type Listed, type Routed } from "./field";
import { type Line, numbersIn, partOf } from "./lines";
import { tellApart } from "./undivided";

/** A smaller figure under a header about wagons counts them. */
const LEAST_NUMBER = 1000;

function isOpen({ role, line }: Field): boolean {
  return role === "unused" && !line.chosen;
}

/** The quantity at which a header such as "50-99", "100+", "over 100" or "up to 50" starts, or the first that is past its end. */
function breakIn(label: string): { from?: number; end?: number } | undefined {
  const [, before = "", first = "", after = ""] = /^(\D*)(\d[\d,.]*)\s*(.*)$/u.exec(label) ?? [];
  const quantity = readNumber(first)?.values["."];
  if (quantity === undefined) return undefined;
  if (/<\s*$/.test(before) || says(before, "below")) return { end: quantity };
  if (/≤|<=/.test(before) || says(before, "upTo")) return { end: quantity + 1 };
  if (/>\s*$/.test(before) || says(before, "over")) return { from: quantity + 1 };
  return /≥|>=/.test(before) || isWord(before, "from") || /^(\+|[-–—]\s*\d|to \d|(and|or|&) )/i.test(after)
    ? { from: quantity }
    : undefined;
}

/** The quantity from which each line holds, where there is one for each break. */
export function wideBreaksIn(lines: Line[]): Map<Line, number> {
  const breaks = new Map<Line, number>();
  let last = 0;
  for (const line of lines.filter(({ isText, chosen = "cost" }) => !isText && chosen === "cost")) {
    const { from = last, end } = breakIn(line.label) ?? { from: NaN };
    const own = line.mapped?.fromQuantity ?? from;
    if (!Number.isNaN(own)) breaks.set(line, own);
    last = end ?? last;
  }
  const isSaid = lines.some(({ mapped }) => mapped?.fromQuantity !== undefined);
  return isSaid || (breaks.size > 1 && Math.min(...breaks.values()) <= 1) ? breaks : new Map();
}

/** Where only a column of least quantities tells the rows of a route apart, they are its breaks. */
function addLongBreaks(routed: Routed): void {
  const { table, fields } = routed;
  const others = fields
    .filter(({ role, line }) => role === "product" || role === "period" || says(line.label, "carrier"))
    .map(({ line }) => line);
  const mayBe = fields.filter(
    (field) =>
      !field.line.chosen &&
      (["minimum", "minimumLoad"].includes(field.role) || field.rule === "mayMatter") &&
      Math.min(...new Set(numbersIn(field.line))) <= 1,
  );
  const named = fields.find(({ role }) => role === "fromQuantity");
  if (
    table.kind === "grid" ||
    (!named && fields.some(({ role }) => role === "toQuantity")) ||
    (!named && mayBe.length === 0)
  )
    return;
  if (!named && tellApart(routed, others)) return;
  const from = named ?? mayBe.find(({ line }) => tellApart(routed, [...others, line]));
  if (!from) return;
  if (!named) Object.assign(from, { role: "fromQuantity", rule: "guessed", guess: "breaks" });
  const isTop = ({ line }: Field): boolean =>
    line.entries.every((value, index) => typeof value !== "number" || value >= Number(from.line.entries[index])) &&
    line.at === from.line.at + 1;
  const top = fields.find(
    (field) =>
      !field.line.chosen &&
      (field.role === "capacity" || (field.rule === "mayMatter" && says(field.line.label, "capacity"))) &&
      isTop(field),
  );
  if (top) Object.assign(top, { role: "toQuantity", rule: "headerWords" });
}

/** Several rows for one site, each with a capacity and an opening cost, are its sizes. */
function addSizes({ list, fields }: Listed): void {
  const has = (...roles: string[]): boolean => fields.some(({ role }) => roles.includes(role));
  const { ids } = list.key;
  if (
    !has("openingCost") ||
    !has("capacity", "supply") ||
    has("size", "product", "period") ||
    distinctIn(ids).size === ids.length
  )
    return;
  const tellsApart = ({ entries }: Line): boolean =>
    new Set(ids.map((id, index) => `${id} ${entries[index]}`)).size === ids.length;
  const open = fields.filter((field) => isOpen(field) && tellsApart(field.line));
  const named = open.find(({ line }) => says(line.label, "size"));
  const field = named ?? open.find(({ line }) => line.isText && !says(line.label, "scenario"));
  if (field)
    Object.assign(field, { role: "size" }, named ? { rule: "headerWords" } : { rule: "guessed", guess: "sizes" });
}

/** A list with a row for each wagon has no amounts: its rows are counted. */
function addWagons({ fields }: Listed): void {
  if (fields.some((field) => gives(field, "supply") || gives(field, "demand"))) return;
  const wagons = fields.find(
    (field) =>
      isOpen(field) &&
      says(field.line.label, "wagon") &&
      !partOf(field.line) &&
      numbersIn(field.line).every((number) => number >= LEAST_NUMBER || says(field.line.label, "code")) &&
      2 * distinctIn(field.line.values).size > field.line.entries.length,
  );
  if (wagons) Object.assign(wagons, { role: "wagon", rule: "headerWords" });
}

/** Changes the fields. */
export function addRuleColumns(routed: Routed[], listed: Listed[]): void {
  routed.forEach(addLongBreaks);
  for (const one of listed) for (const add of [addSizes, addWagons]) add(one);
}
