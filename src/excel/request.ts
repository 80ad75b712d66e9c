import type { Area } from "../workbook";
import { failureOf } from "./failure";

/**
 * One round trip to Excel. `queue` says what to do and returns the objects it asked to have loaded.
 * Unlike `Excel.run`, a context of our own pins no ranges, so it needs no second trip to release them.
 */
export async function request<Loaded>(queue: (workbook: Excel.Workbook) => Loaded): Promise<Loaded> {
  try {
    const context = new Excel.RequestContext();
    const loaded = queue(context.workbook);
    await context.sync();
    return loaded;
  } catch (error) {
    throw failureOf(error);
  }
}

/** Guards everything newer than ExcelApi 1.7. */
export function supports(version: string): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", version);
}

export function rangeOn(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

export function rangeAt(workbook: Excel.Workbook, area: Area): Excel.Range {
  return rangeOn(workbook.worksheets.getItem(area.sheet), area);
}

/** Asks for a range's place and size, for `areaFrom` to read after the trip. */
export function measure(range: Excel.Range): Excel.Range {
  return range.load(["rowIndex", "columnIndex", "rowCount", "columnCount"]);
}

export function areaFrom(range: Excel.Range, sheet: string): Area {
  return { sheet, row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}
