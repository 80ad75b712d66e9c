// The rows of a table that only add up others.
import type { Value } from "../../workbook";
import { namesPlaces } from "../list/columns";
import { isSumOf } from "../list/headers";
import type { Names } from "../list/names";
import { says, saysOnly } from "../words";
import type { Frame } from "./frames";

/** Labels stand at the start of a row. */
const MOST_LABELS = 4;

/** A frame's positions but for Total, a pivot table's "Mill Total" and a last sum with no label. */
export function withoutTotals({ sheet, head = -1, lines, positions, down }: Frame, names: Names): number[] {
  const valueAt = (position: number, line: number): Value =>
    down ? sheet.values[position]?.[line] : sheet.values[line]?.[position];
  const totals = new Set<number>();
  for (const line of lines.slice(0, MOST_LABELS)) {
    const header = valueAt(head, line);
    if (line !== lines[0] && !says(header, "product", "period") && !namesPlaces(String(header ?? ""))) continue;
    const verdicts = new Map<string, boolean>();
    let group = "";
    for (const position of positions) {
      const label = valueAt(position, line);
      if (typeof label !== "string") continue;
      if (!verdicts.has(label))
        verdicts.set(
          label,
          (says(label, "total") && saysOnly(label.replace(group, ""), "total")) || saysOnly(label, "total"),
        );
      if (verdicts.get(label)) totals.add(position);
      else group = label;
    }
  }
  const rest = positions.filter((position) => !totals.has(position));
  const final = rest[rest.length - 1];
  const isBareSum =
    lines.every((line) => !names.key(valueAt(final, line))) &&
    valueAt(final, lines[0]) === undefined &&
    lines.some((line) =>
      isSumOf(
        valueAt(final, line),
        rest.slice(0, -1).map((position) => valueAt(position, line)),
      ),
    );
  return isBareSum ? rest.slice(0, -1) : rest;
}
