import { type Area, type Cell, cellAt, sizeOf, type Snapshot, tidy, valueAt } from "../workbook";

/** How far from the numbers a line of labels may stand. */
const REACH = 4;

export function textAt(snapshot: Snapshot, cell: Cell): string {
  const value = valueAt(snapshot, cell);
  return value === undefined || typeof value === "object" ? "" : String(value).replace(/\s+/g, " ").trim();
}

/**
 * The labels to the left of a column of cells, or above a row. The nearest line of distinct texts wins; failing that,
 * one that has gaps, or numbers such as 1, 2, 3. `taken` are the areas that hold the problem's own figures.
 */
export function labelsBeside(
  snapshot: Snapshot,
  line: Area,
  side: "left" | "above",
  taken: Area[],
): string[] | undefined {
  const count = sizeOf(line);
  let best: { labels: string[]; score: number } | undefined;
  for (let step = 1; step <= Math.min(REACH, side === "left" ? line.column : line.row); step++) {
    const area = side === "left" ? { ...line, column: line.column - step } : { ...line, row: line.row - step };
    if (taken.some((other) => holds(other, area))) continue;
    const labels = Array.from({ length: count }, (_, index) => textAt(snapshot, cellAt(area, index)));
    const distinct = new Set(labels.map(tidy).filter(Boolean)).size;
    const score = distinct / count - (labels.every((label) => !/\p{L}/u.test(label)) ? 0.25 : 0);
    if (distinct > count / 2 && score > (best?.score ?? 0)) best = { labels, score };
  }
  return best?.labels;
}

function holds(area: Area, { sheet, row, column }: Cell): boolean {
  const [down, across] = [row - area.row, column - area.column];
  return sheet === area.sheet && down >= 0 && down < area.rows && across >= 0 && across < area.columns;
}

/** The labels, with the paper's A1, A2… or B1, B2… where there are none. */
export function withDefaults(labels: string[] | undefined, count: number, letter: "A" | "B"): string[] {
  return Array.from({ length: count }, (_, index) => labels?.[index] || `${letter}${index + 1}`);
}
