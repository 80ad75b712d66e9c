import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import type { BestSoFar } from "../../analysis";
import {
  canRestore,
  type Edits,
  ExcelFailure,
  forgetLostCells,
  MOST_PLAN_CELLS,
  putPlan,
  readCalculated,
  restoreCells,
} from "../../excel";
import { amountsIn, type Solvable } from "../../recognize";
import { addressOf, type Area, areaOf, type Cell, spanOf } from "../../workbook";
import { Announcement } from "../shared/Announcement";
import { describeFailure } from "../shared/failure";
import { CellsLink, Message } from "../shared/Message";
import { type Phrase, useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { useTask } from "../shared/useTask";
import { asReadNow, type Input, modelOf } from "../state/input";
import { useInput } from "../state/useInput";
import { planCellsOf, planIn } from "./answer";
import type { Outcome } from "./useOptimize";

interface Note {
  intent: "success" | "warning" | "error";
  text: Phrase;
  cells?: Cell[];
  /** The answers that the user can give. */
  offers?: [Label, () => Promise<Note>][];
}

type Label = "put" | "putKeepingEdits" | "putKeepingFirst" | "restore" | "keepEdits" | "overwriteEdits" | "forget";
type Shown = Awaited<ReturnType<typeof readCalculated>>;

/** The objective before and after the plan is put. The sheet's own formulas keep a slip that we have mended. */
interface Readings extends Record<"before" | "after", Shown> {
  isMended?: boolean;
}

/** Excel adds up in another order, and keeps 15 digits of each amount. */
const LEEWAY = { relative: 1e-9, absolute: 1e-6 };

/** What to say when Excel's own objective is not our total. One that has not changed may not have been calculated. */
function doubtOf(total: number, cell: string, { before, after, isMended }: Readings): Phrase | undefined {
  const leeway = LEEWAY.absolute + LEEWAY.relative * Math.abs(total);
  if (after === undefined || (typeof after === "number" && Math.abs(after - total) <= leeway)) return undefined;
  return ({ ownCells, number }) => {
    const shown = typeof after === "number" ? number(after) : after || '""';
    const cause = isMended ? "notMended" : before === undefined || before === after ? "sameTotal" : "otherTotal";
    return ownCells[cause]({ cell, shown, total });
  };
}

function editsOf([first, ...others]: Cell[], home: string): Phrase {
  return ({ ownCells }) =>
    ownCells[others.length > 0 ? "severalEdited" : "edited"]({ first: addressOf(first, home), others: others.length });
}

/** Puts the plan in the sheet's own cells, and restores them, even when they were filled before the pane opened. */
export function OwnCells({ outcome }: { outcome?: Outcome }): ReactElement | null {
  const messages = useMessages();
  const { sheet, renames, tracker } = useInput();
  const { busy, answer, failure, start } = useTask<Note & { about?: Input; renamed: number }>();
  const [restorable, setRestorable] = useState(false);
  useEffect(() => {
    // While Excel is too busy to tell, the next action asks again.
    if (sheet && !busy) canRestore(sheet).then(setRestorable, () => undefined);
  }, [sheet, busy]);

  async function put(best: BestSoFar, found: Solvable, edits: Edits): Promise<Note> {
    // The sheet and the cells are taken from the fresh reading, since they may have been renamed or moved.
    const { sheet: source, reading } = await tracker.readFresh();
    const now = asReadNow(found, reading);
    if (!now) return { intent: "error", text: ({ ownCells }) => ownCells.outdated };
    if (amountsIn(now) > MOST_PLAN_CELLS) throw new ExcelFailure("tooManyPlanCells", { limit: MOST_PLAN_CELLS });
    const cells = planCellsOf(now, best);
    if (!cells) return { intent: "error", text: ({ ownCells }) => ownCells.missing };

    const objective = modelOf(now)?.objective?.cell;
    const readObjective = async (): Promise<Shown> => objective && readCalculated(objective).catch(() => undefined);
    const before = await readObjective();
    const edited = await putPlan(source, cells, edits);
    if (edited.length > 0) {
      const text: Phrase = (messages) => messages.ownCells.putOverEdits({ edited: editsOf(edited, source)(messages) });
      const offers: Note["offers"] = [
        ["putKeepingEdits", () => put(best, found, "keep")],
        ["putKeepingFirst", () => put(best, found, "overwrite")],
      ];
      return { intent: "warning", text, cells: edited, offers };
    }
    tracker.show(spanOf(cells) as Area);
    const readings = { before, after: await readObjective(), isMended: now.slip?.isMended };
    const doubt = objective && doubtOf(best.total, addressOf(objective, source), readings);
    if (doubt) return { intent: "warning", text: doubt, cells: [objective] };
    return { intent: "success", text: ({ ownCells }) => ownCells.wasPut };
  }

  async function restore(edits: Edits): Promise<Note> {
    const { sheet: source } = await tracker.readFresh();
    const edited = await restoreCells(source, edits);
    if (edited.length === 0)
      return { intent: "success", text: ({ ownCells }) => ownCells[edits === "keep" ? "restRestored" : "restored"] };
    const offers: Note["offers"] = [
      ["keepEdits", () => restore("keep")],
      ["overwriteEdits", () => restore("overwrite")],
    ];
    return { intent: "warning", text: editsOf(edited, source), cells: edited, offers };
  }

  async function forget(): Promise<Note> {
    await forgetLostCells((await tracker.readFresh()).sheet);
    return { intent: "success", text: ({ ownCells }) => ownCells.forgotten };
  }

  const button = (label: Label, action: () => Promise<Note>): ReactElement => (
    <Button
      key={label}
      disabledFocusable={busy}
      onClick={() =>
        start(async () => ({ ...(await action()), about: outcome?.input, renamed: tracker.input.renames.length }))
      }
    >
      {messages.ownCells[label]}
    </Button>
  );
  const best = outcome && (outcome.kind === "model" || outcome.found.links.plan) && planIn(outcome);
  const isLost = failure instanceof ExcelFailure && failure.kind === "planCellsLost";
  const refusal: Note | undefined =
    failure === undefined
      ? undefined
      : { intent: "error", text: () => describeFailure(failure, messages), offers: isLost ? [["forget", forget]] : [] };
  // A note outlasts a rename, unless it names cells.
  const isCurrent = answer && answer.about === outcome?.input && (!answer.cells || answer.renamed === renames.length);
  const note = refusal ?? (isCurrent ? answer : undefined);
  if (!best && !restorable && !note) return null;
  return (
    <Stack>
      {best && button("put", () => put(best, outcome.found, "ask"))}
      {restorable && button("restore", () => restore("ask"))}
      {note && (
        <Message intent={note.intent} text={note.text(messages)}>
          <CellsLink cells={note.cells?.map(areaOf) ?? []} />
          {note.offers?.map((offer) => button(...offer))}
        </Message>
      )}
      <Announcement text={note?.text(messages) ?? ""} />
    </Stack>
  );
}
