import type { Notice } from "../../notices";
import { findToday, type PlanReading, readPlan, shipsAnything, type Solvable } from "../../recognize";
import type { Snapshot } from "../../workbook";
import type { NetworkAnswer } from "../answer";
import { type Saving, savingOf } from "./saving";

/** The saving, or why today's plan could not be read. */
export type AgainstToday = Saving | { outcome: "unread"; notice: Notice };

/** Today's plan: the range that the user chose, or else the one that the workbook shows to be it. */
export function readToday(snapshot: Snapshot, found: Solvable, address: string | undefined, home: string): PlanReading {
  if (found.status === "model" || found.problem.quickest) return { status: "none" };
  if (!address) return findToday(snapshot, found);
  const plan = readPlan(snapshot, found, address, home);
  return plan.status === "found" && !shipsAnything(plan) ? { status: "none" } : plan;
}

/** What there is to say of today's plan beside an answer. */
export function againstToday(
  { found, result }: NetworkAnswer,
  today: PlanReading | undefined,
): AgainstToday | undefined {
  if (today?.status === "invalid") return { outcome: "unread", notice: today.notice };
  return today?.status === "found" && "total" in result ? savingOf(found.problem, today, result) : undefined;
}
