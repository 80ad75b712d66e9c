import { type Area, type Snapshot } from "../workbook";
import { areaNamed } from "./choices";
import { readFigures } from "./decimalMark";
import { type Lattice, latticeCell } from "./links";
import { type Notice, notice, Refusal, type Table } from "./reading";

export type PlanReading = { status: "found"; plan: number[][]; area: Area } | { status: "invalid"; notice: Notice };

/** A plan of the user's own, as rows by source. Blank cells ship nothing. */
export function readPlan(snapshot: Snapshot, table: Table, address: string, home: string): PlanReading {
  try {
    const area = areaNamed(snapshot, address.trim(), home);
    const cells = planLattice(table, area);
    const { sources, destinations } = table;
    const { result } = readFigures(
      snapshot,
      (figures) =>
        sources.map((_, i) =>
          destinations.map((__, j) => figures.read(latticeCell(cells, i * destinations.length + j), "amount")),
        ),
      () => false,
    );
    return { status: "found", plan: result, area };
  } catch (error) {
    if (error instanceof Refusal) return { status: "invalid", notice: error.notice };
    throw error;
  }
}

/** A plan lies as the prices do, or the other way round if only that fits. A last line for a dummy is passed over. */
function planLattice({ sources, destinations, origin }: Table, area: Area): Lattice {
  const shapeOf = (transposed: boolean): number[] =>
    (transposed ? [destinations, sources] : [sources, destinations]).map((names) => names.length);
  for (const spare of [0, 1]) {
    for (const transposed of [origin.transposed, !origin.transposed]) {
      const [rows, columns] = shapeOf(transposed);
      if (area.rows < rows || area.columns < columns || area.rows + area.columns !== rows + columns + spare) continue;
      const from = (first: number, length: number): number[] => Array.from({ length }, (_, index) => first + index);
      return { sheet: area.sheet, rows: from(area.row, rows), columns: from(area.column, columns), transposed };
    }
  }
  const [rows, columns] = shapeOf(origin.transposed);
  throw new Refusal(notice("wrongShape", [area], { role: "amount", rows, columns }));
}
