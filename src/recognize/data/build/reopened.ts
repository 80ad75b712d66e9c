import type { Network } from "../../../network";
import type { Snapshot } from "../../../workbook";
import { readNumbers } from "../../decimalMark";
import type { NumberReader } from "../../numberReader";
import { attempt, type Found, Refusal } from "../../reading";

type Read = Pick<Found, "problem" | "names">;

/** What `readAll` makes of the closed places too, for scenarios. A fault in their cells only keeps them closed. */
export function reopenedOf(
  snapshot: Snapshot,
  { problem, names }: Read,
  readAll: (reader: NumberReader) => Read,
): Network | undefined {
  if (![...problem.forced.values()].includes(false)) return undefined;
  const all = attempt(() => readNumbers(snapshot, readAll).result);
  if (all instanceof Refusal) return undefined;
  return String(all.names) === String(names) && all.problem.count.routes === problem.count.routes
    ? all.problem
    : undefined;
}
