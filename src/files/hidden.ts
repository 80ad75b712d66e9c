import { extentOf, type Sheet } from "../workbook";

/** Some people hide every row below their table, and every column beside it. Those are left out. */
export function withHidden(sheet: Sheet, rows: number[], columns: number[]): Sheet {
  if (rows.length + columns.length === 0) return sheet;
  const extent = extentOf(sheet);
  const hiddenRows = rows.filter((row) => row < extent.rows);
  const hiddenColumns = columns.filter((column) => column < extent.columns);
  return { ...sheet, ...(hiddenRows.length > 0 && { hiddenRows }), ...(hiddenColumns.length > 0 && { hiddenColumns }) };
}
