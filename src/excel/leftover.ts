/** Takes back a write that stopped half-way. */
import { hashOf, scan } from "./entries";
import { failedWith } from "./failure";
import { wiping } from "./paint";
import { rangeAt, request } from "./request";
import type { Tab } from "./tabs";
import type { Target } from "./target";
import { measureUsed, usedArea } from "./used";

/** What a write has put in the workbook so far. */
export interface Filling {
  target: Target;
  tabs: Tab[];
  /** Of what Excel made of the entries, since it respells formulas. */
  fingerprint: number;
}

/** A write that Excel would not let us take back, as when the user began typing in a cell. */
let leftover: Filling | undefined;

/**
 * Tidies now if Excel allows, or else before the next write. Says whether the workbook is tidy. Whatever the user has
 * typed there since makes the cells theirs, unless `unchecked`.
 */
export async function takeBack(filling: Filling, unchecked: boolean): Promise<boolean> {
  try {
    return await tidy(filling, unchecked);
  } catch (error) {
    if (isPassing(error)) leftover = filling;
    return false;
  }
}

export async function tidyLeftover(): Promise<void> {
  if (!leftover) return;
  try {
    await tidy(leftover, false);
  } catch (error) {
    if (isPassing(error)) throw error;
  }
  leftover = undefined;
}

/** Only such a refusal is worth another try. A lasting one must not bar every later write. */
function isPassing(error: unknown): boolean {
  return failedWith(error, "editing", "busy", "otherWorkbookFocused");
}

async function tidy(filling: Filling, unchecked: boolean): Promise<boolean> {
  if (!unchecked && !(await isAsWritten(filling))) return false;
  const { area, owner } = filling.target;
  await request((workbook) => {
    if (owner === "new") workbook.worksheets.getItem(area.sheet).delete();
    else wiping(area).apply(rangeAt(workbook, area));
  });
  return true;
}

async function isAsWritten({ target: { area, owner }, tabs, fingerprint }: Filling): Promise<boolean> {
  const used = await request((workbook) => measureUsed(workbook.worksheets.getItem(area.sheet)));
  let found = 0;
  await scan(
    owner === "new" ? await usedArea(used, area.sheet) : area,
    (entry, cell) => (found += hashOf(entry, cell, tabs)),
    {},
  );
  return found === fingerprint;
}
