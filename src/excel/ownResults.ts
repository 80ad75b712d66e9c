/** Keeps our results from being read as input. */
import { type Area, intersection, type Sheet } from "../workbook";
import { markOf } from "./entries";
import type { StoredResult } from "./stored";
import { type Tab, tabNamed } from "./tabs";

/** Empties the results on a sheet. One that has been edited, or that a `chosen` range lies in, is the user's. */
export function leaveOutResults(sheet: Sheet, results: StoredResult[], tabs: Tab[], chosen: Area[]): void {
  const { id } = tabNamed(tabs, sheet.name);
  for (const result of results.filter(({ sheetId, ownSheet }) => sheetId === id && !ownSheet)) {
    const area = { ...result.area, sheet: sheet.name };
    if (chosen.some((range) => intersection(range, area))) continue;
    if (fingerprintOf(sheet, area, tabs) !== result.fingerprint) continue;
    for (const grid of [sheet.values, sheet.formulas, sheet.formats])
      for (const row of grid.slice(area.row, area.row + area.rows))
        row?.fill(undefined, area.column, area.column + area.columns);
  }
}

function fingerprintOf({ values, formulas }: Sheet, area: Area, tabs: Tab[]): number {
  let fingerprint = 0;
  for (let row = area.row; row < area.row + area.rows; row++) {
    for (let column = area.column; column < area.column + area.columns; column++) {
      const entry = formulas[row]?.[column] ?? values[row]?.[column];
      const cell = { sheet: area.sheet, row, column };
      if (entry !== undefined) fingerprint += markOf(typeof entry === "object" ? entry.error : entry, cell, tabs);
    }
  }
  return fingerprint;
}
