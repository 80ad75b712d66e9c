import type { AgainstToday } from "../analysis";
import type { Messages } from "../messages";
import type { Found } from "../recognize";
import { changeSentence, describeSaving, ROOM, savingDetails, type SavingText } from "../report";
import { addressOf } from "../workbook";
import { EXIT, type Outcome } from "./outcome";

export function savingJson(saving: AgainstToday, text: SavingText): object {
  const sentences = { message: text.verdict, cautions: text.cautions, changes: text.changes.map(changeSentence) };
  if (saving.outcome === "unread") return { outcome: saving.outcome, ...sentences };
  const { outcome, amount, percent, today, best, area } = saving;
  return {
    outcome,
    // A program must not take a mere difference in totals for a saving.
    amount: outcome === "saves" || outcome === "same" ? amount : null,
    percent,
    today: { total: today.total, unmet: today.unmet, range: area && addressOf(area) },
    best: { total: best.total, unmet: best.unmet },
    ...sentences,
  };
}

/** Adds the saving under a plan's total. */
export function withSaving(
  outcome: Outcome,
  found: Found,
  saving: AgainstToday | undefined,
  messages: Messages,
): Outcome {
  if (!saving || outcome.exitCode >= EXIT.refused) return outcome;
  const text = describeSaving(found, saving, { messages, home: "", most: ROOM.brief });
  return {
    ...outcome,
    json: { ...outcome.json, saving: savingJson(saving, text) },
    lines: () => [...outcome.lines(), "", text.verdict, ...savingDetails(text, messages)],
  };
}
