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
    resultEdited:
      "The earlier result at {result} has been changed or moved, so it was left as it is. Clear it, or pick an empty area or a new sheet.",
    resultTypedIn:
      "Something was typed in {cells}, inside the earlier result at {result}, so that result was left as it is. Clear {cells}, or pick an empty area or a new sheet.",
    resultCommented:
      "The earlier result at {result} has a note or a comment on {cells}, so it was left as it is. Delete the note or comment, or pick an empty area or a new sheet.",
    resultDrawnOn:
      "“{shape}” lies on the earlier result at {result}, so that result was left as it is. Move it away, or pick an empty area or a new sheet.",
    resultHighlighted:
      "The earlier result at {result} has been highlighted or formatted, so it was left as it is. Clear it, or pick an empty area or a new sheet.",
    resultUnchecked:
      "The earlier result at {result} could not be checked for your highlighting and notes, so it was left as it is. Clear it, or pick an empty area or a new sheet.",
    hiddenRows: "Some rows of {cells} are hidden or filtered out. Show them, or put the result on a new sheet.",
    pastTheEdge: "This would run past the edge of the sheet. Pick a place further up or further left.",
    formulaInPlan:
      "{cells} holds a formula or linked data, so none of your cells was changed. Clear it if the plan should go there.",
    planCellsLost:
      "Some cells that the plan was put in (at {cells}) cannot be found again, so nothing was changed. If you moved, sorted or deleted them, undo that and try again. If you forget them, what they held before is lost.",
    notAnAmount:
      "{cells} now holds a formula or text, which Restore never overwrites, so nothing was changed. If it slid there when cells were inserted or deleted, undo that. Otherwise clear it and restore again.",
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
  otherTotal:
    "The plan is in your cells, but Excel calculates {shown} in {cell}, not our total of {total, number}. We may have misread a formula, so do not rely on this plan.",
  notMended:
    "The plan is in your cells. Your model still has its mistake, so {cell} shows {shown} and not {total, number}. Correct it as described above.",
  sameTotal:
    "The plan is in your cells, but {cell} still shows {shown}, not our total of {total, number}. If it stays so once Excel has calculated (F9), do not rely on this plan.",
  putOverEdits: "{edited} The new plan will replace that. What should Restore bring back afterwards?",
  putKeepingEdits: "Put the plan, remember my edits",
  putKeepingFirst: "Put the plan, remember the first values",
  outdated: "The input has changed, so your cells were left as they are. Optimize again first.",
  missing: "Some of the plan's routes have no cell on your sheet, so your cells were left as they are.",
  restore: "Restore my cells",
  restored: "Your cells hold what they did before.",
  restRestored: "Your edits are kept, and the other cells hold what they did before.",
  edited: "{first} has changed since the plan was put there.",
  severalEdited:
    "{first} and {others, plural, one {# other cell} other {# other cells}} have changed since the plan was put there.",
  forget: "Forget those cells",
  forgotten: "Those cells are forgotten, and none of your cells was changed.",
  keepEdits: "Restore only the others",
  overwriteEdits: "Restore them all",
} as const;
