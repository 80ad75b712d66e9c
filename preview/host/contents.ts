import type { NamedTable, Snapshot } from "../../src/workbook";
import { bandsOf, mapCells } from "./area";
import type { Book } from "./book";
import type { Cell, Value } from "./engine";

/** Taken as it stands, but for a string that starts with "=", which is a formula. null and "" are blanks. */
export type CellContents = Value | Cell | null | undefined;

/** A workbook as a test writes it down. */
export interface Contents {
  /** Rows of cells from A1, by sheet name. The first sheet is the active one. */
  sheets?: Record<string, CellContents[][]>;
  /** Instead of `sheets`: a workbook read from a file. */
  snapshot?: Snapshot;
  names?: { name: string; formula: string; sheet?: string; visible?: boolean }[];
  tables?: NamedTable[];
  settings?: Record<string, unknown>;
}

function cellOf(contents: CellContents): Cell | undefined {
  if (contents == null || contents === "") return undefined;
  if (typeof contents === "string" && contents.startsWith("=")) return { formula: contents };
  return typeof contents === "object" && !("error" in contents) ? contents : { value: contents };
}

function cellsOf({ values, formulas, formats }: Snapshot["sheets"][number]): CellContents[][] {
  const rows: CellContents[][] = [];
  for (const grid of [values, formulas]) {
    grid.forEach((line, row) =>
      line?.forEach((entry, column) => {
        if (entry == null) return;
        const [value, formula] = [values[row]?.[column], formulas[row]?.[column]];
        (rows[row] ??= [])[column] = { value, formula, numberFormat: formats[row]?.[column] };
      }),
    );
  }
  return rows;
}

/** Replaces all that the book holds. */
export function fill(book: Book, contents: Contents): void {
  const { sheets = { Sheet1: [] }, snapshot, names = [], tables = [], settings = {} } = contents;
  const grids = snapshot?.sheets.map((sheet) => [sheet.name, cellsOf(sheet)] as const) ?? Object.entries(sheets);
  book.reset(grids.map(([name]) => name));
  book.setNames(
    [...(snapshot?.names ?? []), ...names].map((defined) => ({
      visible: !defined.name.startsWith("solver_"),
      ...defined,
      sheet: defined.sheet && book.tab(defined.sheet).id,
    })),
  );
  book.tables = [...(snapshot?.tables ?? []), ...tables].map(({ area: { sheet, ...area }, ...table }) => ({
    ...table,
    id: book.newId(),
    place: { sheet: book.tab(sheet).id, area },
  }));
  book.engine.defineTables(book.tables);
  for (const [name, rows] of grids) {
    for (const area of bandsOf(Object.entries(rows).map(([row, line]) => [Number(row), line?.length ?? 0]))) {
      const cells = mapCells(area, (row, column) => cellOf(rows[row][column]));
      book.engine.write({ sheet: book.tab(name).id, area }, cells);
    }
  }
  for (const { name, merges, hiddenRows = [], hiddenColumns = [] } of snapshot?.sheets ?? []) {
    const look = book.restyle(book.tab(name).id);
    look.merges = [...merges];
    for (const row of hiddenRows) look.heights.set(row, 0);
    for (const column of hiddenColumns) look.widths.set(column, 0);
  }
  for (const [key, value] of Object.entries(settings)) book.settings.set(key, value);
}
