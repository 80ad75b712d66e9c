import type { Messages } from "../messages";

export type FailureKind = keyof Messages["excel"]["failures"];
export type FailureFacts = Parameters<Messages["excel"]["failures"]["unknown"]>[0];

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

  /** What happened and what to do about it. */
  describe({ excel }: Messages): string {
    const reason = excel.failures[this.kind](this.facts);
    return this.halfWay ? excel.halfWay(reason) : reason;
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
