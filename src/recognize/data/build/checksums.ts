// A report's proof has a copy of each supply, demand, price and limit. These tell it when any other figure changes.
import { PLACE_FACTS, ROUTE_FACTS } from "../../../network";
import { cellsOf, type ColumnRole, type Snapshot, valueAt } from "../../../workbook";
import type { Checksum } from "../../links";
import type { Column } from "../../reading";

const COPIED: ColumnRole[] = ["supply", "demand", "cost", "capacity", "minimum", "distance", "rate"];
const FIGURES: ColumnRole[] = [...PLACE_FACTS, ...ROUTE_FACTS, ...COPIED, "latitude", "longitude"];

/** A blank has no copy either, so every column's numbers are counted. */
export function checksumsOf(snapshot: Snapshot, columns: Column[]): Checksum[] {
  return columns.flatMap(({ role, cells }) => {
    if (!FIGURES.includes(role)) return [];
    const numbers = cellsOf(cells)
      .map((cell) => valueAt(snapshot, cell))
      .filter((value) => typeof value === "number");
    const squares = COPIED.includes(role) ? undefined : numbers.reduce((sum, value) => sum + value * value, 0);
    return { cells, count: numbers.length, squares };
  });
}
