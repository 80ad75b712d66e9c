// A model has a SUMIF for each place over the same long column, so the column is sorted out once.
import { entryOf } from "./comparing";
import type { Operand } from "./operands";
import type { Scalar } from "./scalars";

type Entry = ReturnType<typeof entryOf>;

const known = new WeakMap<Scalar[][], Map<Entry, number[]>>();

/** In order, the rows of a range that may hold an entry. Undefined where any may. */
export function rowsWith(entry: Entry, range: Operand, readsDates: boolean): number[] | undefined {
  if (entry === undefined || entry === "" || !range.area || range.columns > 1) return undefined;
  const cells = range.cells();
  let rows = known.get(cells);
  if (!rows) {
    known.set(cells, (rows = new Map()));
    for (const [row, [scalar]] of cells.entries()) {
      const own = entryOf(scalar, readsDates);
      if (!rows.get(own)?.push(row)) rows.set(own, [row]);
    }
  }
  return [...(rows.get(entry) ?? []), ...(rows.get(undefined) ?? [])].sort((a, b) => a - b);
}
