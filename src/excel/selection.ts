import { addressOf, type Area, intersection, SHEET_COLUMNS, SHEET_ROWS } from "../workbook";
import { ExcelFailure, failedWith } from "./failure";
import { areaFrom, measure, rangeOn, request, supports } from "./request";
import { measureUsed, usedArea } from "./used";

/** The one block of cells that is selected. */
export async function readSelection(): Promise<Area> {
  try {
    const { sheet, selected, used } = await request((workbook) => {
      const sheet = workbook.worksheets.getActiveWorksheet().load("name");
      return { sheet, selected: measure(workbook.getSelectedRange()), used: measureUsed(sheet) };
    });
    const area = cutToUsed(areaFrom(selected, sheet.name), await usedArea(used, sheet.name));
    if (!area) throw new ExcelFailure("emptySelection");
    return area;
  } catch (error) {
    throw failedWith(error, "noCellsSelected") && (await hasSeveralAreas()) ? new ExcelFailure("severalAreas") : error;
  }
}

/** Selects an area, or all of `group` where Excel can select several at once. */
export async function selectArea(area: Area, group: Area[] = []): Promise<void> {
  await request((workbook) => {
    const sheet = workbook.worksheets.getItem(area.sheet);
    sheet.activate();
    rangeOn(sheet, area).select();
  });
  if (group.length < 2 || group.some(({ sheet }) => sheet !== area.sheet) || !supports("1.18")) return;
  const addresses = group.map((part) => addressOf(part, area.sheet)).join(",");
  // Some languages refuse the commas, and then the one area stays selected.
  await request((workbook) => workbook.worksheets.getItem(area.sheet).getRanges(addresses).select()).catch(
    () => undefined,
  );
}

/** Whole rows and columns stand for the part of them that is in use. */
export function cutToUsed(selected: Area, used: Area): Area | undefined {
  const whole = selected.rows === SHEET_ROWS || selected.columns === SHEET_COLUMNS;
  return whole ? intersection(selected, used) : selected;
}

/** Excel gives one error for a chart and for several areas. Only newer versions can tell them apart. */
async function hasSeveralAreas(): Promise<boolean> {
  if (!supports("1.9")) return false;
  return request((workbook) => workbook.getSelectedRanges().load("areaCount")).then(
    ({ areaCount }) => areaCount > 1,
    () => false,
  );
}
