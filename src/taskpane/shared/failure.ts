import { ExcelFailure } from "../../excel";
import type { Messages } from "../../messages";

export function describeFailure(failure: unknown, messages: Messages): string {
  if (failure instanceof ExcelFailure) return failure.describe(messages);
  return messages.pane.unexpected(failure instanceof Error ? failure.message : String(failure));
}
