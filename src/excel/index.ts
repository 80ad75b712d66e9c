import type { saveModel as save } from "./model";
import type { writeLayout as write } from "./write";

export { type Bulk, BulkStore } from "./bulk";
export { readCalculated } from "./calculated";
export { loadChoices, saveChoices } from "./choices";
export { ExcelFailure, type FailureFacts, type FailureKind } from "./failure";
export { takesPictures } from "./pictures";
export type { Watching } from "./pieces";
export { canRestore, type Edits, forgetLostCells, MOST_PLAN_CELLS, putPlan, restoreCells } from "./planCells";
export { type ReadOptions, readWorkbook, type WorkbookRead } from "./read";
export type { PlanCell } from "./replaced";
export { loadScenarios, saveScenarios } from "./scenarios";
export { readSelection, selectArea } from "./selection";
export { type Tab, withIds } from "./tabs";
export { listSheets, watchWorkbook, type WorkbookEvent } from "./watch";
export { loadDigests } from "./digests";
export type { WriteOptions, Written } from "./write";

/** Its code is fetched at the first write, so that the pane opens sooner. */
export const writeLayout: typeof write = async (layout, options) =>
  (await import("./write")).writeLayout(layout, options);

export const saveModel: typeof save = async (sheet, spec) => (await import("./model")).saveModel(sheet, spec);
