import { number } from "./grammar";

export interface FailureFacts {
  sheet?: string;
  /** The address of the cells at fault. */
  cells?: string;
  /** The address of the area that a write needs. */
  needed?: string;
  /** The most prices that a sheet may hold, or the most plan cells. */
  limit?: number;
  /** Excel's own words, in the user's language. */
  detail?: string;
}

const failures = {
  editing: (): string => "A cell is still being edited. Press Enter or Esc in the sheet, then try again.",
  busy: (): string =>
    "Excel cannot do this just now. If a cell is being edited, press Enter; if a dialog is open, close it. Then try again.",
  noCellsSelected: (): string => "Select one block of cells, not a chart, a shape or several areas, then try again.",
  severalAreas: (): string => "Several areas are selected. Select one block of cells, then try again.",
  emptySelection: (): string => "The selected rows or columns are empty. Select the cells that hold your numbers.",
  sheetMissing: ({ sheet }: FailureFacts): string =>
    sheet
      ? `There is no sheet called “${sheet}”. Check its name, then try again.`
      : "A sheet has been renamed or deleted. Check the ranges, then try again.",
  sheetProtected: ({ sheet }: FailureFacts): string =>
    sheet
      ? `The sheet “${sheet}” is protected. Choose Review > Unprotect Sheet, or put the result on a new sheet.`
      : "Excel did not allow the change. Check that the workbook is neither protected nor read-only, then try again.",
  workbookProtected: (): string =>
    "The workbook is protected, so no sheet can be added. Turn off Review > Protect Workbook, or put the result in an empty area.",
  readOnly: (): string => "The workbook is read-only. Enable editing or save a copy, then try again.",
  otherWorkbookFocused: (): string => "Another workbook is in front. Click a cell in this one, then try again.",
  tooLarge: ({ sheet, cells, limit = 0 }: FailureFacts): string =>
    `The sheet “${sheet}” uses ${cells}, which is more than the limit of ${number(limit)} prices. Delete any stray cells far from the table, or copy the table to a sheet of its own.`,
  tooMuchAtOnce: (): string =>
    "This is more than Excel on the web can pass on at once. Open the workbook in the desktop app, then try again.",
  areaNotEmpty: ({ cells, needed }: FailureFacts): string =>
    `This needs ${needed} to be empty, but ${cells} is in use. Pick an empty area or a new sheet.`,
  hiddenRows: ({ cells }: FailureFacts): string =>
    `Some rows of ${cells} are hidden or filtered out. Show them, or put the result on a new sheet.`,
  pastTheEdge: (): string => "This would run past the edge of the sheet. Pick a place further up or further left.",
  formulaInPlan: ({ cells }: FailureFacts): string =>
    `${cells} holds a formula, so none of your cells was changed. Clear it if the plan should go there.`,
  planProtected: ({ sheet }: FailureFacts): string =>
    `The sheet “${sheet}” is protected. Choose Review > Unprotect Sheet, then try again.`,
  tooManyPlanCells: ({ limit = 0 }: FailureFacts): string =>
    `A plan can be put in at most ${number(limit)} of your cells. Copy the amounts from the full result instead.`,
  cannotRemember: (): string =>
    "Another version of the add-in has stored cells in this workbook, so yours could not be restored later. Copy the amounts from the full result instead.",
  cancelled: (): string => "Cancelled.",
  unknown: ({ detail }: FailureFacts): string =>
    `Excel reported a problem: “${detail}” Try again, and reopen the pane if it keeps happening.`,
};

export const excel = {
  failures,
  halfWay: (reason: string): string =>
    `Writing stopped half-way. Your own cells are unchanged, and it is safe to repeat. ${reason}`,
};
