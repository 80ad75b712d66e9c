/** A sheet's id can change, or pass to a new sheet. So a sheet that we remember carries a hidden name. */
import { SHEET_MARK } from "../workbook";
import { request } from "./request";
import type { Tab } from "./tabs";

export function loadSheets(workbook: Excel.Workbook): Excel.WorksheetCollection {
  return workbook.worksheets.load(["items/id", "items/name"]);
}

function markOn(workbook: Excel.Workbook, sheet: string): Excel.NamedItem {
  return workbook.worksheets.getItem(sheet).names.getItemOrNullObject(SHEET_MARK);
}

/** Asks for the sheets' marks. After the trip, the returned function gives their tabs. */
export function loadTabs(workbook: Excel.Workbook, { items }: Excel.WorksheetCollection): () => Tab[] {
  const names = items.map(({ name }) => markOn(workbook, name).load("value"));
  return () => {
    const marks = names.map((name) => (name.isNullObject ? "" : String(name.value)));
    return [...items].map(({ id, name }, index) => {
      const mark = marks[index];
      const [firstId] = mark.split("#");
      const original = items.findIndex((sheet, other) => marks[other] === mark && sheet.id === firstId);
      const isOwn = mark !== "" && index === (original < 0 ? marks.indexOf(mark) : original);
      return isOwn ? { name, id: mark, firstId } : { name, id, firstId: id, isCopy: mark !== "" };
    });
  };
}

export async function readTabs(sheets: Excel.WorksheetCollection): Promise<Tab[]> {
  return (await request((workbook) => loadTabs(workbook, sheets)))();
}

/** Gives the tabs marks for ids. One that Excel will not mark, or whose mark it will not show again, keeps its id. */
export async function mark(tabs: Tab[]): Promise<void> {
  if (tabs.length === 0) return;
  const marks = tabs.map(({ id }) => `${id}#${Math.random().toString(36).slice(2, 10)}`);
  const read = (workbook: Excel.Workbook): Excel.NamedItem[] =>
    tabs.map(({ name }) => markOn(workbook, name).load("value"));
  try {
    await request((workbook) =>
      tabs.forEach(({ name, isCopy }, index) => {
        if (isCopy) markOn(workbook, name).delete();
        workbook.worksheets.getItem(name).names.add(SHEET_MARK, `="${marks[index]}"`);
      }),
    );
    // Excel can hide a name only once it exists. One that stays visible works just as well.
    const names = await request((workbook) => {
      for (const { name } of tabs) markOn(workbook, name).visible = false;
      return read(workbook);
    }).catch(() => request(read));
    for (const [index, tab] of tabs.entries())
      if (!names[index].isNullObject && names[index].value === marks[index]) tab.id = marks[index];
  } catch {
    // Excel's own ids serve until the next save.
  }
}
