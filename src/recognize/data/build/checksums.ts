// A report's proof has a copy of each supply, demand, price and limit. These tell it when any other figure changes.
import { PLACE_FACTS, ROUTE_FACTS } from "../../../network";
import { type ColumnRole, sheetNamed, type Snapshot } from "../../../workbook";
import type { Checksum } from "../../links";
import type { Column } from "../../reading";

const COPIED: ColumnRole[] = ["supply", "demand", "cost", "capacity", "minimum", "distance", "rate"];
const FIGURES: ColumnRole[] = [...PLACE_FACTS, ...ROUTE_FACTS, ...COPIED, "latitude", "longitude"];

/** A blank has no copy either, so every column's numbers are counted. */
export function checksumsOf(snapshot: Snapshot, columns: Column[]): Checksum[] {
  return columns.flatMap(({ role, cells }) => {
    if (!FIGURES.includes(role)) return [];
    const rows = sheetNamed(snapshot, cells.sheet)?.values ?? [];
    let [count, squares] = [0, 0];
    for (let row = cells.row; row < cells.row + cells.rows; row++)
      for (let column = cells.column; column < cells.column + cells.columns; column++) {
        const value = rows[row]?.[column];
        if (typeof value !== "number") continue;
        count++;
        squares += value * value;
      }
    return { cells, count, squares: COPIED.includes(role) ? undefined : squares };
  });
}
