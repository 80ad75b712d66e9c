// Words that sort some of a network's rows, where it is not clear what that means for the others.
import { tidy } from "../../../workbook";
import { distinctIn, firstAlike } from "../../distinct";
import { says } from "../../words";
import type { Field, Listed, Part, Routed } from "./field";
import { type Line, varies } from "./lines";

/** Whether no two rows of a list of routes are alike in their ends and in these lines. */
export function tellApart({ table: { from, to } }: Routed, lines: Line[]): boolean {
  const firsts = firstAlike([from.ids, to.ids, ...lines.map(({ entries }) => entries)]);
  const ends = to.line.entries;
  return firsts.every((first, row) => first === row || ends[row] === undefined || ends[first] === undefined);
}

/**
 * Where the carriers tell the rows of a route apart, and the products and periods do not, those are remarks on each
 * offer and divide nothing. Through a hub one product could turn into another, so there they are still asked about.
 */
function areRemarks(routed: Routed, parts: Field[]): boolean {
  const { from, to, lines } = routed.table;
  const sending = distinctIn(from.ids);
  return (
    !to.ids.some((id) => sending.has(id)) &&
    !tellApart(
      routed,
      parts.map(({ line }) => line),
    ) &&
    tellApart(
      routed,
      lines.filter(({ label }) => says(label, "carrier")),
    )
  );
}

/** Where only the routes are divided, it is unclear whether a demand is for each part or for all. */
function dividesRoutesAlone(kind: Part, routed: Routed[], listed: Listed[]): boolean {
  const isDivided = ({ fields }: Routed | Listed): boolean =>
    fields.some(({ role, part }) => role === kind || part?.[kind]);
  const settles = ({ table, fields }: Routed): boolean =>
    table.kind === "grid" ||
    fields.some(({ role, part, rule }) => role === "demand" || part || (role === kind && rule === "chosenRole"));
  return !listed.some(isDivided) && !routed.filter(isDivided).some(settles);
}

/** Supplies and demands that are sorted by the same few words, such as Diesel and Petrol, are most likely different goods. */
function sortsBoth({ line }: Field, all: Field[]): boolean {
  const others = all.filter((other) => other.line.frame !== line.frame && other.line.label === line.label);
  const wordsIn = ({ values }: Line): Set<string> =>
    new Set([...distinctIn(values)].map((value) => tidy(String(value)).toLowerCase()));
  const own = others.length > 0 ? wordsIn(line) : new Set();
  return (
    line.label !== "" &&
    !says(line.label, "place", "area") &&
    others.some(
      (other) => [...wordsIn(other.line)].filter((word) => own.has(word)).length > Number(!says(line.label, "owner")),
    )
  );
}

/** Changes the fields. */
export function settleUndivided(routed: Routed[], listed: Listed[]): void {
  const ofPlaces = listed.flatMap(({ fields }) => fields);
  const sorting = ofPlaces.filter(
    (field) => ["words", "dividesRows"].includes(field.rule) && sortsBoth(field, ofPlaces),
  );
  for (const field of sorting)
    Object.assign(
      field,
      { role: "product" },
      says(field.line.label, "owner") ? { rule: "headerWords" } : { rule: "guessed", guess: "product" },
    );
  // A further column of the product on the routes.
  const sorted = new Set(sorting.map(({ line }) => line.label));
  for (const field of routed.flatMap(({ fields }) => fields))
    if (field.rule === "words" && sorted.has(field.line.label)) field.role = "product";
  const kinds = (["product", "period"] as const).filter((kind) => dividesRoutesAlone(kind, routed, listed));
  for (const one of routed) {
    const parts = one.fields.filter(({ role }) => kinds.some((kind) => kind === role));
    const dividing = parts.filter(({ line }) => varies(line));
    const rule = dividing.length > 0 && areRemarks(one, dividing) ? "remarksOnOffers" : "dividesRows";
    const isOne = ({ line, role }: Field): boolean =>
      !varies({
        values: routed
          .flatMap(({ fields }) =>
            fields.flatMap((other) => (other.role === role ? [...distinctIn(other.line.values)] : [])),
          )
          .concat(line.values[0]),
      });
    for (const [field, describes] of parts.map((part) => [part, isOne(part)] as const))
      Object.assign(field, { role: "unused", rule: describes ? "describes" : rule });
  }
}
