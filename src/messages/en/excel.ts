export const excel = {
  failures: {
    editing: "A cell is still being edited. Press Enter or Esc in the sheet, then try again.",
    busy: "Excel cannot do this just now. If a cell is being edited, press Enter; if a dialog is open, close it. Then try again.",
    noCellsSelected: "Select one block of cells, not a chart, a shape or several areas, then try again.",
    severalAreas: "Several areas are selected. Select one block of cells, then try again.",
    emptySelection: "The selected rows or columns are empty. Select the cells that hold your numbers.",
    sheetMissing: "There is no sheet called “{sheet}”. Check its name, then try again.",
    sheetProtected:
      "The sheet “{sheet}” is protected. Choose Review > Unprotect Sheet, or put the result on a new sheet.",
    workbookProtected:
      "The workbook is protected, so no sheet can be added. Turn off Review > Protect Workbook, or put the result in an empty area.",
    readOnly: "The workbook is read-only. Enable editing or save a copy, then try again.",
    otherWorkbookFocused: "Another workbook is in front. Click a cell in this one, then try again.",
    tooLarge:
      "The sheet “{sheet}” uses {cells}, which is more than the limit of {limit, number} prices. Delete any stray cells far from the table, or copy the table to a sheet of its own.",
    tooMuchAtOnce:
      "This is more than Excel on the web can pass on at once. Open the workbook in the desktop app, then try again.",
    areaNotEmpty: "This needs {needed} to be empty, but {cells} is in use. Pick an empty area or a new sheet.",
    hiddenRows: "Some rows of {cells} are hidden or filtered out. Show them, or put the result on a new sheet.",
    pastTheEdge: "This would run past the edge of the sheet. Pick a place further up or further left.",
    formulaInPlan:
      "{cells} holds a formula or linked data, so none of your cells was changed. Clear it if the plan should go there.",
    planProtected: "The sheet “{sheet}” is protected. Choose Review > Unprotect Sheet, then try again.",
    tooManyPlanCells:
      "A plan can be put in at most {limit, number} of your cells. Copy the amounts from the full result instead.",
    cannotCheck:
      "The check needs a sheet of its own, and this workbook takes no new one. Run it in a new, empty workbook.",
    cannotRemember:
      "Another version of the add-in has stored cells in this workbook, so yours could not be restored later. Copy the amounts from the full result instead.",
    cancelled: "Cancelled.",
    unknown: "Excel reported a problem: “{detail}” Try again, and reopen the pane if it keeps happening.",
  },
  unnamedSheet: {
    sheetMissing: "A sheet has been renamed or deleted. Check the ranges, then try again.",
    sheetProtected:
      "Excel did not allow the change. Check that the workbook is neither protected nor read-only, then try again.",
  },
  halfWay: "Writing stopped half-way. Your own cells are unchanged, and it is safe to repeat. {reason}",
} as const;

export const ownCells = {
  put: "Put the plan in my cells",
  wasPut: "The plan is in your cells.",
  outdated: "The input has changed, so your cells were left as they are. Optimize again first.",
  missing: "Some of the plan's routes have no cell on your sheet, so your cells were left as they are.",
  restore: "Restore my cells",
  restored: "Your cells hold what they did before.",
  restRestored: "Your edits are kept, and the other cells hold what they did before.",
  edited: "{first} has changed since the plan was put there.",
  severalEdited:
    "{first} and {others, plural, one {# other cell} other {# other cells}} have changed since the plan was put there.",
  keepEdits: "Restore only the others",
  overwriteEdits: "Restore them all",
} as const;
