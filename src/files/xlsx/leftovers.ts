import { type Position, SHEET_COLUMNS, SHEET_ROWS } from "../../workbook";

/** Whether a cell is in XFD1048550:XFD1048575, where a Solver add-in leaves formulas that show its options. */
export function isAddInLeftover({ row, column }: Position): boolean {
  return column === SHEET_COLUMNS - 1 && row >= SHEET_ROWS - 27 && row < SHEET_ROWS - 1;
}
