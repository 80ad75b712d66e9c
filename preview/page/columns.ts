import { covers, FIRST_CELL, type Host, span, STANDARD_WIDTH, textOf, WHOLE_SHEET } from "../host";

const ROWS_MEASURED = 200;
const POINTS_PER_CHARACTER = 6.5;
const WIDEST = 240;

/** Widens columns until their cells can be read. Text that may run on into a blank neighbour is left to. */
export function fitColumns({ book }: Host): Promise<void> {
  for (const { id: sheet } of book.engine.tabs()) {
    const { widths, merges } = book.restyle(sheet);
    const top = book.written({ sheet, area: { ...WHOLE_SHEET, rows: ROWS_MEASURED } });
    const rows = book.engine.read({ sheet, area: top.reduce(span, FIRST_CELL) });
    rows.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        const width = Math.min((textOf(cell).length + 1) * POINTS_PER_CHARACTER, WIDEST);
        const runsOn = typeof cell?.value === "string" && cells[column + 1]?.value === undefined && width > WIDEST / 2;
        if (runsOn || width <= (widths.get(column) ?? STANDARD_WIDTH)) return;
        if (!merges.some((merge) => covers(merge, { row, column, rows: 1, columns: 2 }))) widths.set(column, width);
      }),
    );
  }
  return book.settle();
}
