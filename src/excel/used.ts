import { type Area, areaOf, boundsOf, intersection, SHEET_COLUMNS, SHEET_ROWS } from "../workbook";
import { areaFrom, measure, rangeAt, request } from "./request";

/** One Solver add-in leaves formulas from XFD1048550 down, which make the used range the whole sheet. */
const CORNER = { row: 1_048_549, column: SHEET_COLUMNS - 1, rows: SHEET_ROWS - 1_048_549, columns: 1 };

/** Asks for the cells of a sheet that hold something, for `usedArea` to read after the trip. */
export function measureUsed(sheet: Excel.Worksheet): Excel.Range {
  return measure(sheet.getUsedRange(true));
}

/** Takes a trip of its own only to measure again without the corner. A blank sheet has A1 in use. */
export async function usedArea(measured: Excel.Range, sheet: string): Promise<Area> {
  const used = areaFrom(measured, sheet);
  if (!intersection(used, { ...CORNER, sheet })) return used;
  const above = { sheet, row: 0, column: 0, rows: CORNER.row, columns: SHEET_COLUMNS };
  const beside = { ...CORNER, sheet, column: 0, columns: CORNER.column };
  const ranges = await request((workbook) =>
    [above, beside].map((area) => measure(rangeAt(workbook, area).getUsedRangeOrNullObject(true))),
  );
  const parts = ranges.filter(({ isNullObject }) => !isNullObject).map((range) => areaFrom(range, sheet));
  return parts.length > 0 ? boundsOf(parts) : areaOf({ sheet, row: 0, column: 0 });
}
