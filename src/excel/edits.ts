/** Tells what the user has done to a result, besides typing in it, that a refresh would undo. */
import { addressOf, type Area, type Layout } from "../workbook";
import { readAdditions } from "./additions";
import { ExcelFailure, failedWith } from "./failure";
import { isHighlighted, readLook } from "./looks";
import type { Watching } from "./pieces";
import type { StoredResult } from "./stored";

/** What to store of a result that has just been written, to hold it against later. */
export async function readAsWritten(
  { blocks }: Layout,
  area: Area,
  ownSheet: boolean,
): Promise<Pick<StoredResult, "look" | "additions">> {
  const additions = (await readAdditions(area, ownSheet)).map(({ name }) => name);
  return { look: await readLook(blocks, area, ownSheet), additions: additions.length > 0 ? additions : undefined };
}

/** Why a result must stay as it is, if it must. One that Excel will not let us look at stays too. */
export async function reasonToKeep(
  result: StoredResult,
  sheet: string,
  watching: Watching,
): Promise<ExcelFailure | undefined> {
  const area = { ...result.area, sheet };
  const facts = { result: addressOf(area, sheet) };
  try {
    const added = (await readAdditions(area, result.ownSheet)).find(({ name }) => !result.additions?.includes(name));
    if (added?.kind === "comment") return new ExcelFailure("resultCommented", { ...facts, cells: added.name });
    if (added?.kind === "shape") return new ExcelFailure("resultDrawnOn", { ...facts, shape: added.name });
    const highlighted = added !== undefined || (await isHighlighted({ ...result, area }, watching));
    if (highlighted === false) return undefined;
    if (highlighted) return new ExcelFailure("resultHighlighted", facts);
  } catch (error) {
    if (failedWith(error, "editing", "busy", "otherWorkbookFocused", "cancelled")) throw error;
  }
  return new ExcelFailure("resultUnchecked", facts);
}
