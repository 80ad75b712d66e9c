import { type Area, boundsOf, extentOf, intersection, sheetNamed, sizeOf, type Snapshot } from "../workbook";
import { chosenAreas, originOf } from "./choices";
import { classicTablesOn } from "./classic";
import { notice, type Origin, type Reading, Refusal, type Request } from "./reading";
import { readTable } from "./table";

/** The problem on a sheet. The user's choices come first, and what they leave open is looked for. */
export function recognize(snapshot: Snapshot, request: Request): Reading {
  let origin: Origin | undefined;
  try {
    const sheet = sheetNamed(snapshot, request.sheet);
    if (!sheet) throw new Refusal(notice("noSuchSheet", [], { name: request.sheet }));
    const chosen = chosenAreas(snapshot, request);
    const { costs, supply, demand } = chosen;
    if (costs && supply && demand) origin = originOf({ ...chosen, costs, supply, demand });
    else {
      const all = classicTablesOn(sheet);
      const pointer = costs ?? request.selection;
      const pointed = all.filter((one) => pointer && intersection(surroundings(one), pointer));
      const candidates = pointed.length > 0 ? pointed : all;
      if (candidates.length !== 1) {
        const kind = candidates.length > 1 ? "severalTables" : sizeOf(extentOf(sheet)) > 0 ? "noTable" : "emptySheet";
        const cells = candidates.map((one) => one.costs);
        return { status: "unclear", candidates, notice: notice(kind, cells, {}) };
      }
      origin = originOf({ ...candidates[0], ...chosen });
    }
    return { status: "found", ...readTable(snapshot, origin, request.choices?.sense ?? "min") };
  } catch (error) {
    if (error instanceof Refusal) return { status: "invalid", notice: error.notice, origin };
    throw error;
  }
}

/** A table with the labels round it. */
function surroundings({ costs, supply, demand }: Origin): Area {
  const { sheet, row, column, rows, columns } = boundsOf([costs, supply, demand]);
  return { sheet, row: row - 1, column: column - 1, rows: rows + 2, columns: columns + 2 };
}
