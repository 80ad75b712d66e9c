import { type Cell, type Choices, intersection, type Snapshot } from "../workbook";
import { chosenAreas, originOf, requestedSheet } from "./choices";
import { withCopies } from "./copies";
import { dataReader } from "./data/atHand";
import { mayHaveList } from "./data/find/lists";
import type { Candidate, Found, Request } from "./reading";
import { withoutSpills } from "./spills";
import { findTables } from "./table/find";
import { readTable } from "./table/read";

/** The sheet to look for a problem on. */
export function sheetFor(snapshot: Snapshot, request: Request): string {
  return chosenAreas(snapshot, request).costs?.sheet ?? requestedSheet(snapshot, request).name;
}

/** The problem in the user's own ranges, when they leave nothing to look for. */
export function readRanges(snapshot: Snapshot, request: Request): Found | undefined {
  requestedSheet(snapshot, request);
  const { costs, supply, demand, capacities, minimums, from, to, places } = chosenAreas(snapshot, request);
  const { sense, assignment } = request.choices ?? {};
  const chosen = { supply, demand, capacities, minimums };
  if (costs && from && to)
    return dataReader().readRouteList(
      snapshot,
      { ...chosen, costs, from, to, places: places && [places] },
      request.choices ?? {},
    );
  const isWhole = costs && ((supply && demand) || assignment);
  return isWhole ? readTable(snapshot, originOf({ ...chosen, costs }), sense ?? "min") : undefined;
}

/** `plan` are cells known to be a plan, and so neither prices nor amounts. */
export function candidatesByLook(stored: Snapshot, sheet: string, plan: Cell[], choices: Choices = {}): Candidate[] {
  const { assignment, around } = choices;
  const snapshot = withCopies(withoutSpills(stored));
  const lists = mayHaveList(snapshot, sheet, choices) ? dataReader().listsOn(snapshot, sheet, choices, plan) : [];
  // A list's columns of numbers can pass for a table, but a table never passes for a list.
  const isListed = ({ prices }: Candidate): boolean =>
    lists.some(({ areas }) => areas.some((area) => intersection(area, prices)));
  return [...lists, ...findTables(snapshot, sheet, plan, assignment && !around).filter((table) => !isListed(table))];
}
