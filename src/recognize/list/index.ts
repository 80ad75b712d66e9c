import type { Sense } from "../../solver";
import type { Cell, Snapshot } from "../../workbook";
import { type Candidate, type Found, type ListOrigin, notice, Refusal } from "../reading";

export function findRouteLists(_snapshot: Snapshot, _sheet: string, _plan: Cell[]): Candidate[] {
  return [];
}

export function readRouteList(_snapshot: Snapshot, origin: ListOrigin, _sense?: Sense): Found {
  throw new Refusal(notice("noTable", [], {}), origin);
}
