import {
  type Area,
  boundsOf,
  cellsOf,
  sizeOf,
  closesRoute,
  extentOf,
  readNumber,
  type Sheet,
  type Value,
} from "../../workbook";
import type { Origin } from "../reading";

function isFigure(value: Value): boolean {
  if (typeof value !== "string") return typeof value === "number" || typeof value === "object";
  return closesRoute(value) || readNumber(value) !== undefined;
}

/** The bounds of each group of figures that touch one another. */
function patchesOf(sheet: Sheet): Area[] {
  const { columns: width } = extentOf(sheet);
  const waiting = new Set<number>();
  sheet.values.forEach((cells, row) =>
    cells?.forEach((value, column) => isFigure(value) && waiting.add(row * (width + 1) + column)),
  );
  const patches: Area[] = [];
  for (const start of waiting) {
    const found = [start];
    waiting.delete(start);
    let [top, bottom, left, right] = [Infinity, 0, Infinity, 0];
    for (const key of found) {
      const [row, column] = [Math.floor(key / (width + 1)), key % (width + 1)];
      [top, bottom, left, right] = [
        Math.min(top, row),
        Math.max(bottom, row),
        Math.min(left, column),
        Math.max(right, column),
      ];
      for (const step of [1, width, width + 1, width + 2]) {
        for (const neighbour of [key - step, key + step]) if (waiting.delete(neighbour)) found.push(neighbour);
      }
    }
    patches.push({ sheet: sheet.name, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 });
  }
  return patches;
}

/** Joins a patch that has no empty corner, and so is no whole table, to the one that goes on just below it. */
function acrossGaps(sheet: Sheet, patches: Area[]): Area[] {
  const joined: Area[] = [];
  for (const patch of patches) {
    const index = joined.findIndex(({ row, rows, column, columns }) => {
      const full = [row, row + rows - 1].every((r) =>
        [column, column + columns - 1].every((c) => isFigure(sheet.values[r]?.[c])),
      );
      return full && column === patch.column && columns === patch.columns && patch.row - row - rows <= 2;
    });
    if (index < 0) joined.push(patch);
    else joined[index] = boundsOf([joined[index], patch]);
  }
  return joined;
}

/** Prices with supply along one side and demand along another. The corner between them is empty or holds a total. */
export function classicTablesOn(sheet: Sheet): Origin[] {
  return acrossGaps(sheet, patchesOf(sheet)).flatMap((patch) => {
    if (patch.rows < 2 || patch.columns < 2) return [];
    const [bottom, right] = [patch.row + patch.rows - 1, patch.column + patch.columns - 1];
    const corners = [bottom, patch.row].flatMap((row) => [right, patch.column].map((column) => ({ row, column })));
    const valueAt = (row: number, column: number): Value => sheet.values[row]?.[column];
    const total = Array.from({ length: patch.rows - 1 }, (_, k) => Number(valueAt(patch.row + k, right))).reduce(
      (a, b) => a + b,
    );
    const corner =
      corners.find(({ row, column }) => !isFigure(valueAt(row, column))) ??
      (valueAt(bottom, right) === total && corners[0]);
    if (!corner) return [];
    const costs = {
      sheet: sheet.name,
      row: patch.row + (corner.row === bottom ? 0 : 1),
      column: patch.column + (corner.column === right ? 0 : 1),
      rows: patch.rows - 1,
      columns: patch.columns - 1,
    };
    // A grid of zeros is a plan waiting to be filled in.
    if (sizeOf(costs) < 10_000 && cellsOf(costs).every(({ row, column }) => !valueAt(row, column))) return [];
    const supply = { ...costs, column: corner.column, columns: 1 };
    return [{ costs, supply, demand: { ...costs, row: corner.row, rows: 1 }, transposed: false }];
  });
}
