import type { Point } from "../../geography";
import type { Found } from "../../recognize";

export { withSites } from "./extend";

/** With its new sites placed, if it is to have any and has none yet. The search is fetched only then. */
export async function placed(
  found: Found,
  count = found.siting?.count,
  start?: Point[],
  effort?: number,
): Promise<Found> {
  return count && !found.placed ? (await import("./place.js")).withNewSites(found, count, start, effort) : found;
}
