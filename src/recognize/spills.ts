import { type Area, type Cell, type Sheet, type Snapshot, withSheets } from "../workbook";
import { References } from "./formulas";

/** A file spells a custom function as _xldudf_TRANSPORT_PLAN. */
const OUR_FUNCTION = /^=(?:_xldudf_)?TRANSPORT[._](PLAN|CRITERION|COST|SHIPMENTS)\(([^,)]*)/i;

/** Leaves out what our own sheet functions have spilled: it is a result, and never part of the table beside it. */
export function withoutSpills(snapshot: Snapshot): Snapshot {
  const spillAt = (sheet: Sheet, cell: Cell, name: string, costs: string): Area => {
    const [prices] = new References(snapshot).precedents(costs, cell).areas;
    if (name !== "SHIPMENTS") return { rows: 1, columns: 1, ...(name !== "COST" && prices), ...cell };
    let rows = 1;
    while ([0, 1, 2].every((across) => typeof sheet.values[cell.row + rows]?.[cell.column + across] === "number"))
      rows++;
    return { ...cell, rows, columns: 3 };
  };
  const cleared = (sheet: Sheet): Sheet => {
    const spills: Area[] = [];
    sheet.formulas.forEach((line, row) =>
      line?.forEach((formula, column) => {
        const call = formula && OUR_FUNCTION.exec(formula);
        if (!call) return;
        const [, name, costs] = call;
        const cell = { sheet: sheet.name, row, column };
        // A function that shows an error has spilled nothing, perhaps because the user's cells are in the way.
        const failed = typeof sheet.values[row]?.[column] === "object";
        spills.push(spillAt(sheet, cell, failed ? "COST" : name.toUpperCase(), costs));
      }),
    );
    if (spills.length === 0) return sheet;
    const values = sheet.values.map((line) => line?.slice());
    const formulas = sheet.formulas.map((line) => line?.slice());
    for (const { row, column, rows, columns } of spills) {
      for (const grid of [values, formulas])
        for (const line of grid.slice(row, row + rows)) line?.fill(undefined, column, column + columns);
    }
    return { ...sheet, values, formulas };
  };
  return withSheets(snapshot, cleared);
}
