// The user's own columns about routes, which the list of shipments carries along.
import { keysOver, type Scope } from "../network";
import { type Area, cellAt, type Sheet, tidy } from "../workbook";
import { shownAt } from "./names";
import { worded } from "./headers";
import type { Column, Details, Found } from "./reading";
import { says } from "./words";

/** More would not print across one page. */
const MOST_DETAILS = 6;
/** Excel's tables allow a header little more. */
const LONGEST_HEADER = 240;

function isCode(header: string): boolean {
  return says(header, "code") || /\b(lane|route)$|[#№]/i.test(worded(header));
}

/** Each route's `figureKey`, and how far down its list it stands. */
export interface Keyed {
  keys: number[];
  offsets: number[];
}

/** Adds the unused columns that hold words or codes. Measures, such as miles, are left behind. */
export function addDetails(details: Details, sheet: Sheet, columns: Column[], { keys, offsets }: Keyed): Details {
  const entriesIn = (cells: Area): Map<number, string | number> => {
    const entries = new Map<number, string | number>();
    for (const [k, key] of keys.entries()) {
      const { row, column } = cellAt(cells, offsets[k]);
      const shown = shownAt(sheet, row, column);
      if (shown !== undefined && typeof shown !== "object" && !entries.has(key))
        entries.set(key, typeof shown === "number" ? shown : String(shown));
    }
    return entries;
  };
  const isWordy = ({ cells }: Column): boolean => {
    const types = offsets
      .map((offset) => cellAt(cells, offset))
      .map(({ row, column }) => typeof sheet.values[row]?.[column]);
    return types.filter((type) => type === "string").length > types.filter((type) => type === "number").length;
  };
  const identifies = ({ header }: Column): boolean => isCode(header) || says(header, "carrier");
  const unused = columns.filter(({ role, header }) => role === "unused" && header !== "");
  const wanted = unused.filter((column) => isCode(column.header) || isWordy(column));
  const kept = [...wanted].sort((a, b) => Number(identifies(b)) - Number(identifies(a))).slice(0, MOST_DETAILS);
  for (const { header, cells } of wanted.filter((column) => kept.includes(column))) {
    const label = tidy(header).slice(0, LONGEST_HEADER);
    const entries = entriesIn(cells);
    for (const [key, entry] of details.get(label) ?? []) entries.set(key, entry);
    if (entries.size > 0) details.set(label, entries);
  }
  return details;
}

export function detailAt(
  entries: Map<number, string | number>,
  { route, product, period }: Scope & { route: number },
): string | number | undefined {
  return entries.get(keysOver(route, product, period).find((key) => entries.has(key)) ?? -1);
}

/** What tells a route from others with the same ends. */
export function laneWordsOf(found: Found, { route, product, period }: Scope & { route: number }): string[] {
  const words = [...(found.details?.values() ?? [])].flatMap(
    (entries) => detailAt(entries, { route, product, period }) ?? [],
  );
  const modes = found.modes?.[route]?.split(", ") ?? [];
  return [...new Set([...modes, ...words.map(String)])];
}
