import { type Notice, notice } from "../../notices";
import { asWritten, attempt, confirm, Refusal, savedModel } from "../../recognize";
import type { Snapshot } from "../../workbook";
import { type ModelAnswer, plainAnswerTo } from "../answer";

/** The answer to a sheet's saved model, with no look at any table or slip, or else why it cannot be read. */
export async function answerToModel(
  snapshot: Snapshot,
  sheet: string,
  timeLimit?: number,
): Promise<ModelAnswer | Notice> {
  const model = savedModel(snapshot, sheet);
  if (!model) return notice("noChangingCells", [], {});
  const found = attempt(() => {
    const written = asWritten(snapshot, model);
    confirm(snapshot, model, written);
    return written;
  });
  return found instanceof Refusal ? found.notice : ((await plainAnswerTo(found, { timeLimit })) as ModelAnswer);
}
