import type { Messages } from "../../messages";
import type { Solvable } from "../../recognize";
import { changingCellName } from "../model";
import { RouteNames } from "../names";

/** Names the route, or the changing cell, that each of a plan's amounts belongs to. */
export function amountNames(found: Solvable, messages: Messages): (index: number) => string {
  if (found.status === "model") return (index) => changingCellName(found, index, messages);
  const names = new RouteNames(found, messages, "short");
  return (slot) => names.slot(slot);
}
