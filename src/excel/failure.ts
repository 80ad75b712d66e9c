/** `messages.excel.failures` has the sentence for each. */
export type FailureKind =
  | "editing"
  | "busy"
  | "noCellsSelected"
  | "severalAreas"
  | "emptySelection"
  | "sheetMissing"
  | "sheetProtected"
  | "workbookProtected"
  | "readOnly"
  | "otherWorkbookFocused"
  | "tooLarge"
  | "tooMuchAtOnce"
  | "areaNotEmpty"
  | "resultEdited"
  | "resultTypedIn"
  | "resultCommented"
  | "resultDrawnOn"
  | "resultHighlighted"
  | "resultUnchecked"
  | "hiddenRows"
  | "pastTheEdge"
  | "formulaInPlan"
  | "planCellsLost"
  | "notAnAmount"
  | "planProtected"
  | "tooManyPlanCells"
  | "cannotRemember"
  | "cannotCheck"
  | "cancelled"
  | "unknown";

export interface FailureFacts {
  sheet?: string;
  /** The address of the cells at fault. */
  cells?: string;
  /** The address of the area that a write needs. */
  needed?: string;
  /** The address of an earlier result that is in the way. */
  result?: string;
  /** The name of a shape or a chart. */
  shape?: string;
  /** The most prices that a sheet may hold, or the most plan cells. */
  limit?: number;
  /** Excel's own words, in the user's language. */
  detail?: string;
}

/** What every function of this folder rejects with when Excel cannot do what was asked. */
export class ExcelFailure extends Error {
  override readonly name = "ExcelFailure";

  constructor(
    readonly kind: FailureKind,
    readonly facts: FailureFacts = {},
    /** A write had already changed the workbook when it stopped. */
    readonly halfWay = false,
  ) {
    super(facts.detail ?? kind);
  }
}

// Excel translates its messages, so only the code can be trusted.
const KIND_OF_CODE: Record<string, FailureKind | undefined> = {
  InvalidOperationInCellEditMode: "editing",
  InvalidOperation: "busy",
  InvalidSelection: "noCellsSelected",
  InactiveWorkbook: "otherWorkbookFocused",
  AccessDenied: "sheetProtected",
  ItemNotFound: "sheetMissing",
  RequestPayloadSizeLimitExceeded: "tooMuchAtOnce",
  ResponsePayloadSizeLimitExceeded: "tooMuchAtOnce",
};

export function failureOf(error: unknown): ExcelFailure {
  if (error instanceof ExcelFailure) return error;
  const { code = "", message = String(error) } = Object(error) as { code?: string; message?: string };
  return new ExcelFailure(KIND_OF_CODE[code] ?? "unknown", { detail: message });
}

export function failedWith(error: unknown, ...kinds: FailureKind[]): boolean {
  return error instanceof ExcelFailure && kinds.includes(error.kind);
}
