export { loadChoices, saveChoices } from "./choices";
export { ExcelFailure, type FailureFacts, type FailureKind } from "./failure";
export { takesPictures } from "./pictures";
export type { Watching } from "./pieces";
export { canRestore, MOST_PLAN_CELLS, type PlanCell, putPlan, restoreCells } from "./planCells";
export { type ReadOptions, readWorkbook, type WorkbookRead } from "./read";
export { readSelection, selectArea } from "./selection";
export { watchWorkbook, type WorkbookEvent } from "./watch";
export { writeLayout, type WriteOptions, type Written } from "./write";
