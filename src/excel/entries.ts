import type { Area, Cell } from "../workbook";
import { inTrips, type Piece, type Watching } from "./pieces";
import { rangeAt, request } from "./request";
import { type Tab, withIds } from "./tabs";

/** What a cell was given, as opposed to what it calculates: a formula or a constant. */
export type Entry = string | number | boolean;

type Visit = (entry: Entry, cell: Cell) => void;

/** Reads an area and visits its cells that are not blank. A cell that a formula spills into has the entry "". */
export async function scan(area: Area, visit: Visit, { signal }: Watching): Promise<void> {
  const send = async (pieces: Piece[]): Promise<void> => {
    const ranges = await request((workbook) =>
      pieces.map((piece) => rangeAt(workbook, piece.area).load(["formulas", "valueTypes"])),
    );
    ranges.forEach(({ formulas, valueTypes }, index) => {
      const { sheet, row, column } = pieces[index].area;
      formulas.forEach((entries: Entry[], r) =>
        entries.forEach((entry, c) => {
          if (entry !== "" || valueTypes[r][c] !== "Empty") visit(entry, { sheet, row: row + r, column: column + c });
        }),
      );
    });
  };
  await inTrips([{ area }], send, { signal });
}

/** One cell's share of a fingerprint. Shares are added up, so the order of reading does not matter. */
export function hashOf(entry: Entry, { row, column }: Cell, tabs: Tab[]): number {
  const lasting = typeof entry === "string" && entry.startsWith("=") ? withIds(entry, tabs, "firstId") : entry;
  return hashOfText(`${row} ${column} ${typeof entry} ${lasting}`);
}

export function hashOfText(text: string): number {
  // FNV-1a, with a shift so that two edits are most unlikely to cancel out in the sum.
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
    hash ^= hash >>> 15;
  }
  return hash >>> 1;
}
