import { addressOf, parseArea, sameSheet } from "../../workbook";

/** The sheets that were renamed between two looks at the workbook. */
export type Renaming = { from: string; to: string }[];

export function newName(sheet: string, renaming: Renaming): string {
  return renaming.find(({ from }) => sameSheet(from, sheet))?.to ?? sheet;
}

/** Text that is no address on a renamed sheet stays as it is. */
export function newAddress(text: string, renaming: Renaming): string {
  const area = parseArea(text, "");
  const sheet = area && newName(area.sheet, renaming);
  return sheet && sheet !== area.sheet ? addressOf({ ...area, sheet }) : text;
}

/** Plain data with the new name in each `sheet` field, however deep. */
export function renamed<T>(data: T, renames: Renaming[]): T {
  if (renames.length === 0 || !data || typeof data !== "object") return data;
  if (Array.isArray(data)) return data.map((item) => renamed(item, renames)) as T;
  if (data instanceof Map) return new Map(renamed([...data], renames)) as T;
  if (Symbol.iterator in data) return data;
  const fields = Object.entries(data).map(([field, value]) => [
    field,
    field === "sheet" && typeof value === "string" ? renames.reduce(newName, value) : renamed(value, renames),
  ]);
  return Object.fromEntries(fields);
}
