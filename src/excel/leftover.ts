/** Takes back a write that stopped half-way. */
import type { Block, Cell, Layout } from "../workbook";
import { type Entry, markOf, scan } from "./entries";
import { failedWith } from "./failure";
import { wipe } from "./paint";
import { areaFrom, measure, rangeOn, request } from "./request";
import { loadTabs } from "./tabs";
import type { Target } from "./target";

/** A write that Excel would not let us take back, as when the user began typing in a cell. */
let leftover: { layout: Layout; target: Target } | undefined;

/** Tidies now if Excel allows, or else before the next write. Says whether the workbook is tidy. */
export async function takeBack(layout: Layout, target: Target): Promise<boolean> {
  try {
    await tidy(layout, target);
    return true;
  } catch {
    leftover = { layout, target };
    return false;
  }
}

export async function tidyLeftover(): Promise<void> {
  if (!leftover) return;
  try {
    await tidy(leftover.layout, leftover.target);
  } catch (error) {
    // Only a passing refusal is worth another try: a lasting one must not bar every later write.
    if (failedWith(error, "editing", "busy", "otherWorkbookFocused")) throw error;
  }
  leftover = undefined;
}

async function tidy(layout: Layout, target: Target): Promise<void> {
  if (!(await holdsOnly(layout, target))) return;
  await request((workbook) => {
    const sheet = workbook.worksheets.getItem(target.area.sheet);
    if (target.owner === "new") sheet.delete();
    else wipe(rangeOn(sheet, target.area));
  });
}

/** Whatever the user has typed there since makes the cells theirs. */
async function holdsOnly({ blocks }: Layout, { area, owner }: Target): Promise<boolean> {
  const [sheets, used] = await request(
    (workbook) => [loadTabs(workbook), measure(workbook.worksheets.getItem(area.sheet).getUsedRange(true))] as const,
  );
  let ours = true;
  const check = (entry: Entry, cell: Cell): void => {
    ours &&= markOf(entry, cell, sheets.items) === markOf(entryAt(blocks, cell), cell, sheets.items);
  };
  await scan(owner === "new" ? areaFrom(used, area.sheet) : area, check, {});
  return ours;
}

function entryAt(blocks: Block[], { row, column }: Cell): Entry {
  for (const block of blocks) {
    const content = block.cells[row - block.row]?.[column - block.column] ?? null;
    if (content !== null) return typeof content === "object" ? content.formula : content;
  }
  return "";
}
