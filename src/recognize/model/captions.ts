import { type Cell, type Snapshot, valueAt } from "../../workbook";
import { signIn } from "../words";

/** The nearest text to the left of a cell or above it, within `reach` cells. Signs are not captions. */
export function captionOf(snapshot: Snapshot, cell: Cell, side: "left" | "above", reach: number): string | undefined {
  for (let step = 1; step <= reach; step++) {
    const value = valueAt(
      snapshot,
      side === "left" ? { ...cell, column: cell.column - step } : { ...cell, row: cell.row - step },
    );
    if (typeof value === "string" && /\p{L}/u.test(value) && !signIn(value) && !/^[xх]$/i.test(value))
      return value.replace(/\s+/g, " ").trim();
  }
  return undefined;
}

/** What a single cell, such as a total cost, is called. */
export function captionsOf(snapshot: Snapshot, cell: Cell): string[] {
  const beside = captionOf(snapshot, cell, "left", 3);
  return [beside, captionOf(snapshot, cell, "above", beside ? 1 : 2)].filter((text) => text !== undefined);
}
