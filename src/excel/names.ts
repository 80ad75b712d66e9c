import { type HiddenName, type Layout, referenceTo } from "../workbook";
import { request } from "./request";

/** Gives a sheet its layout's names. Excel can hide a name only once it exists, and may not do so even then. */
export async function defineNames({ names = [] }: Layout, sheet: string): Promise<void> {
  if (names.length === 0) return;
  const namesOf = (workbook: Excel.Workbook): Excel.NamedItemCollection => workbook.worksheets.getItem(sheet).names;
  await request((workbook) => {
    for (const { name, refersTo } of names) namesOf(workbook).add(name, `=${formulaOf(refersTo, sheet)}`);
  });
  // A name that stays visible works just as well.
  await request((workbook) => {
    for (const { name } of names) namesOf(workbook).getItem(name).visible = false;
  }).catch(() => undefined);
}

/** Never more than one area, so the user's list separator does not matter. */
function formulaOf(refersTo: HiddenName["refersTo"], sheet: string): string {
  if (typeof refersTo === "number") return String(refersTo);
  return typeof refersTo === "string" ? `"${refersTo.replaceAll('"', '""')}"` : referenceTo({ ...refersTo, sheet });
}
