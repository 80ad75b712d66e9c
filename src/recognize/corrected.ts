import type { Sense } from "../solver";
import type { Snapshot } from "../workbook";
import { type ChosenAreas, originOf } from "./choices";
import { readRouteList } from "./list";
import { type Candidate, type Found, notice, Refusal, subjectOf } from "./reading";
import { readTable } from "./table";

/** The candidate, with the ranges that the user has put right. */
export function corrected(
  snapshot: Snapshot,
  candidate: Candidate,
  chosen: ChosenAreas,
  sense: Sense | undefined,
): Found {
  if (Object.keys(chosen).length === 0) return candidate.read(sense);
  let found: Found | undefined;
  let origin: Refusal["origin"];
  try {
    found = candidate.read(sense);
    origin = subjectOf(found).origin;
  } catch (error) {
    // The fault may be in the very range that is being replaced.
    if (!(error instanceof Refusal && error.origin)) throw error;
    origin = error.origin;
  }
  const goal = sense ?? (found && subjectOf(found).problem.sense);
  if (!("transposed" in origin)) {
    if (!origin.from) throw new Refusal(notice("fromFormulas", [], {}), origin);
    return readRouteList(
      snapshot,
      { ...origin, ...chosen, places: chosen.places ? [chosen.places] : origin.places },
      goal,
    );
  }
  const areas = { ...origin, ...chosen };
  const read = readTable(snapshot, chosen.costs ? originOf(areas) : areas, goal ?? "min");
  if (chosen.costs || found?.status !== "found" || found.table.problem.costs.length !== read.table.problem.costs.length)
    return read;
  // Prices that formulas work out stay as they were.
  const { problem, links, typed } = found.table;
  const table = {
    ...read.table,
    problem: { ...problem, ...definedIn(read.table.problem), costs: problem.costs },
    links: { ...links, ...definedIn(read.table.links), costs: links.costs },
    typed: new Map([...typed, ...read.table.typed]),
  };
  return { ...read, table };
}

function definedIn<T extends object>(record: T): Partial<T> {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as Partial<T>;
}
