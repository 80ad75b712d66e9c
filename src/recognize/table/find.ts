import { addressOf, type Cell, sheetNamed, type Snapshot } from "../../workbook";
import { type Candidate, readingAt } from "../reading";
import { classicTablesOn } from "./classic";
import { readTable } from "./read";

/** The tables that a sheet shows. `plan` are cells that its formulas or its Solver model show to be plan cells. */
export function findTables(snapshot: Snapshot, name: string, _plan: Cell[]): Candidate[] {
  const sheet = sheetNamed(snapshot, name);
  return (sheet ? classicTablesOn(sheet) : []).map((origin) => ({
    kind: "table",
    prices: origin.costs,
    areas: [origin.costs, origin.supply, origin.demand].flatMap((area) => area ?? []),
    choices: { around: addressOf(origin.costs) },
    read: (sense) => readingAt(origin, () => readTable(snapshot, origin, sense ?? "min")),
  }));
}
