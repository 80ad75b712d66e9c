import { figuresOf } from "../network";
import { notice } from "../notices";
import type { Choices, Snapshot } from "../workbook";
import { type ChosenAreas, originOf } from "./choices";
import { plainOf, stated } from "./links";
import { dataReader } from "./data/atHand";
import { attempt, type Candidate, formOf, type Found, Refusal, type Solvable } from "./reading";
import { readTable } from "./table";

/** The candidate, with the ranges that the user has put right. */
export function corrected(
  snapshot: Snapshot,
  candidate: Candidate<Solvable>,
  chosen: ChosenAreas,
  choices: Choices,
): Solvable {
  const { sense, assignment } = choices;
  if (Object.keys(chosen).length === 0) {
    const read = candidate.read(sense);
    return assignment && hasOtherAmounts(read)
      ? readTable(snapshot, originOf({ costs: read.origin.costs }), read.problem.sense)
      : read;
  }
  const own = attempt(() => candidate.read(sense));
  if ("plan" in own) throw new Refusal(notice("fromFormulas", [], {}));
  // The fault may be in the very range that is being replaced.
  if (!own.origin) throw own;
  const { origin } = own;
  const found = own instanceof Refusal ? undefined : own;
  const goal = sense ?? found?.problem.sense;
  const areas = { ...origin, ...chosen, places: chosen.places ? [chosen.places] : origin.places };
  if (formOf(origin) === "formulas") throw new Refusal(notice("fromFormulas", [], {}), origin);
  if (formOf(origin) === "list") return dataReader().readRouteList(snapshot, areas, { ...choices, sense: goal });
  const read = readTable(snapshot, chosen.costs ? originOf(areas) : areas, goal ?? "min");
  if (chosen.costs || found?.problem.count.routes !== read.problem.count.routes) return read;
  // Prices that formulas work out stay as they were.
  const [before, now] = [plainOf(found), plainOf(read)];
  return {
    ...read,
    ...stated(
      { ...before.flow, ...definedIn(now.flow), grid: read.problem.grid, costs: before.flow.costs },
      { ...before.links, ...definedIn(now.links), costs: before.links.costs },
    ),
    typed: new Map([...found.typed, ...read.typed]),
  };
}

/** A table with amounts that are not all 1. */
function hasOtherAmounts(read: Solvable): read is Found {
  if (read.status !== "found" || read.written || formOf(read.origin) !== "table") return false;
  const { supply, demand } = read.problem.places;
  return [...figuresOf(supply), ...figuresOf(demand)].some(({ value }) => value !== 0 && value !== 1);
}

function definedIn<T extends object>(record: T): Partial<T> {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as Partial<T>;
}
