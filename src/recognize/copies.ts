import { parseArea, put, type Sheet, sizeOf, type Snapshot, valueAt, withSheets } from "../workbook";

/**
 * Gives each formula that merely repeats a typed cell, such as =G2, that cell's value. Files written by programs store
 * none, and the copy would otherwise pass for another, unreadable set of amounts.
 */
export function withCopies(snapshot: Snapshot): Snapshot {
  const filled = (sheet: Sheet): Sheet => {
    let { values } = sheet;
    sheet.formulas.forEach((line, row) =>
      line?.forEach((formula, column) => {
        const source = formula && sheet.values[row]?.[column] === undefined && parseArea(formula, sheet.name);
        const value = source && sizeOf(source) === 1 ? valueAt(snapshot, source) : undefined;
        if (value === undefined) return;
        if (values === sheet.values) values = values.map((cells) => cells?.slice());
        put(values, { row, column }, value);
      }),
    );
    return values === sheet.values ? sheet : { ...sheet, values };
  };
  return withSheets(snapshot, filled);
}
