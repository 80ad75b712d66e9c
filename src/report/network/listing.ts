import type { Messages } from "../../messages";
import type { Scope } from "../../network";
import type { Found } from "../../recognize";
import { partName } from "../names";
import type { NumberFormat } from "../page/formats";
import type { Entry } from "../page/page";
import type { Listing } from "../page/table";

/** A "page" has the largest lines of each table, and one for the rest. The "pane" has those in few columns. */
export type Room = "all" | "page" | "pane";

export interface Field<Item> {
  label: string;
  entryOf(item: Item, line: number): Entry | undefined;
  format?: string | NumberFormat;
  /** What formulas call its column. */
  name?: string;
}

/** A column that no item has an entry for is left out. */
export function listing<Item>(items: Item[], words: Field<Item>[], figures: Field<Item>[]): Listing {
  const filled = (fields: Field<Item>[]): Field<Item>[] =>
    fields.filter(({ entryOf }) => items.some((item, line) => entryOf(item, line) !== undefined));
  const shown = filled(words);
  const fields = [...shown, ...filled(figures)];
  return {
    header: fields.map(({ label }) => label),
    rows: items.map((item, line) => fields.map(({ entryOf }) => entryOf(item, line) ?? null)),
    words: shown.length,
    formats: fields.map(({ format }) => format),
    names: fields.map(({ name }) => name),
  };
}

export function partFields(found: Found, { roles }: Messages): Field<Scope>[] {
  return (["product", "period"] as const).map((part) => ({
    label: roles[part],
    entryOf: (scope) => partName(found, part, scope),
  }));
}
