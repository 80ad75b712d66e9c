import type { ExplainedPlan } from "../../analysis";
import type { Consignment, Plan } from "../../network";
import type { Found } from "../../recognize";
import type { Entry, Live } from "../page/page";

export interface Solution {
  found: Found;
  plan: ExplainedPlan;
  today?: Pick<Plan, "shipments" | "short" | "total">;
}

/** How far a report follows the user's cells: wholly, only in its check, only in the prices of its shipments, or not at all. */
export type Mode = "live" | "pinned" | "linked" | "values";

export interface Planned extends Solution {
  mode: Mode;
  /** Finds a shipment on the page's "plan" and "prices", where it has those. */
  cellOf?(shipment: Consignment): [row: number, column: number];
}

/** Keeps the formula only where the report has a copy of the inputs. */
export function calculated({ mode }: Pick<Planned, "mode">, value: number | string, formula: Live["formula"]): Entry {
  return mode === "live" || mode === "pinned" ? { value, formula } : value;
}

/** Its figures are sums and products of typed ones, so every digit is meant. Others are shown to a few decimals. */
export function isExact({ found, plan }: Solution): boolean {
  return plan.isProven && !found.rated && !found.fit && !found.today;
}
