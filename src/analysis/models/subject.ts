import { type Notice, notice } from "../../notices";
import type { Sense } from "../../problem";
import {
  attempt,
  type Candidate,
  type Found,
  hasOtherAmounts,
  interpret,
  isShifted,
  type Model,
  Refusal,
  type Solvable,
} from "../../recognize";
import { at, sizeOf, type Snapshot } from "../../workbook";
import { settle, type Verdict } from "./settle";

/** A model, with the tables and lists that it touches. */
export interface Subject {
  snapshot: Snapshot;
  model: Model;
  related: Candidate[];
}

export function verdictOn({ snapshot, model, related }: Subject, sense?: Sense): Verdict | Refusal {
  const verdict = attempt(() => settle(model, interpret(snapshot, model, sense)));
  const isForeign = "status" in verdict && verdict.status === "foreign";
  return !isForeign && related.some((candidate) => isShifted(model, candidate))
    ? { status: "broken", notice: notice("modelPrices", at(model.objective?.cell), {}) }
    : verdict;
}

/** The table beyond doubt that has a price for each plan cell. */
export function shownTable({ model, related }: Subject): Candidate | undefined {
  return related.find(({ kind, prices, doubt }) => !doubt && kind === "table" && sizeOf(prices) === model.plan.length);
}

/** A model's own network, with a word on a table beside it that says otherwise. */
export function beside(subject: Subject, found: Found): Found {
  const shown = shownTable(subject);
  return shown && hasOtherAmounts(shown, found)
    ? warned(found, [], [notice("modelDiffers", [shown.prices], {})])
    : found;
}

export function warned<Read extends Solvable>(found: Read, before: Notice[], after: Notice[] = []): Read {
  return { ...found, warnings: [...before, ...found.warnings, ...after] };
}
