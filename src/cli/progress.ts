import { writeSync } from "node:fs";
import type { BestSoFar } from "../analysis";
import type { Messages } from "../messages";
import type { Solvable } from "../recognize";
import { describeClaim, shortened } from "../report";

const STDERR = 2;
const CLEAR_LINE = "\r\u001b[K";

/** In a terminal, keeps the best total so far on one line. The search holds the thread, so the line is written at once. */
export async function watching<T>(
  found: Solvable,
  messages: Messages,
  search: (onPlan?: (best: BestSoFar) => void) => Promise<T>,
): Promise<T> {
  if (found.status === "found" || !process.stderr.isTTY) return search();
  const show = (text: string): unknown => writeSync(STDERR, CLEAR_LINE + text);
  return search((best) =>
    show(messages.cli.searching({ total: shortened(best.total), claim: describeClaim(found, best, messages) })),
  ).finally(() => show(""));
}
