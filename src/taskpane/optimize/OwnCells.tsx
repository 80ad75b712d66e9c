import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import type { BestSoFar } from "../../analysis";
import { canRestore, ExcelFailure, MOST_PLAN_CELLS, putPlan, restoreCells } from "../../excel";
import type { Optimum } from "../../problem";
import { amountsIn } from "../../recognize";
import { addressOf, type Area, areaOf, spanOf } from "../../workbook";
import { Announcement } from "../shared/Announcement";
import { describeFailure } from "../shared/failure";
import { CellsLink, Message } from "../shared/Message";
import { type Phrase, useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { useTask } from "../shared/useTask";
import { asReadNow } from "../state/input";
import { useInput } from "../state/useInput";
import { planCellsOf, planIn } from "./answer";
import type { Outcome } from "./useOptimize";

interface Note {
  intent: "success" | "warning" | "error";
  text: Phrase;
  /** The cells that the user is being asked about. */
  edited?: Area[];
}

/** Puts the plan in the sheet's own cells, and restores them, even when they were filled before the pane opened. */
export function OwnCells({ outcome }: { outcome?: Outcome }): ReactElement | null {
  const messages = useMessages();
  const words = messages.ownCells;
  const { sheet, tracker } = useInput();
  const { busy, answer, failure, start } = useTask<Note & { outcome?: Outcome }>();
  const [restorable, setRestorable] = useState(false);
  useEffect(() => {
    // While Excel is too busy to tell, the next action asks again.
    if (sheet && !busy) canRestore(sheet).then(setRestorable, () => undefined);
  }, [sheet, busy]);

  async function put({ found }: Outcome, best: Optimum | BestSoFar): Promise<Note> {
    // The cells are taken from the fresh reading, since they may have moved.
    const now = asReadNow(found, (await tracker.readFresh()).reading);
    if (!now || now.status === "chain") return { intent: "error", text: ({ ownCells }) => ownCells.outdated };
    if (amountsIn(now) > MOST_PLAN_CELLS) throw new ExcelFailure("tooManyPlanCells", { limit: MOST_PLAN_CELLS });
    const cells = planCellsOf(now, best);
    if (!cells) return { intent: "error", text: ({ ownCells }) => ownCells.missing };
    await putPlan(sheet, cells);
    tracker.show(spanOf(cells) as Area);
    return { intent: "success", text: ({ ownCells }) => ownCells.wasPut };
  }

  async function restore(edits: Parameters<typeof restoreCells>[1]): Promise<Note> {
    const edited = (await restoreCells(sheet, edits)).map(areaOf);
    if (edited.length === 0)
      return { intent: "success", text: ({ ownCells }) => ownCells[edits === "keep" ? "restRestored" : "restored"] };
    return {
      intent: "warning",
      text: ({ ownCells }) =>
        ownCells[edited.length > 1 ? "severalEdited" : "edited"]({
          first: addressOf(edited[0], sheet),
          others: edited.length - 1,
        }),
      edited,
    };
  }

  const button = (label: string, action: () => Promise<Note>): ReactElement => (
    <Button disabledFocusable={busy} onClick={() => start(async () => ({ ...(await action()), outcome }))}>
      {label}
    </Button>
  );
  const best =
    outcome &&
    (outcome.kind === "model" || (outcome.kind === "network" && outcome.found.links.plan)) &&
    planIn(outcome);
  const refusal: Note | undefined =
    failure === undefined ? undefined : { intent: "error", text: () => describeFailure(failure, messages) };
  const note = refusal ?? (answer?.outcome === outcome ? answer : undefined);
  if (!best && !restorable && !note) return null;
  return (
    <Stack>
      {best && button(words.put, () => put(outcome, best))}
      {restorable && button(words.restore, () => restore("ask"))}
      {note && (
        <Message intent={note.intent} text={note.text(messages)}>
          {note.edited && (
            <>
              <CellsLink cells={note.edited} />
              {button(words.keepEdits, () => restore("keep"))}
              {button(words.overwriteEdits, () => restore("overwrite"))}
            </>
          )}
        </Message>
      )}
      <Announcement text={note?.text(messages) ?? ""} />
    </Stack>
  );
}
