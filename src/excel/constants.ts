/** Reads and writes scattered cells that hold no formula. */
import { areaOf, type Cell, cellsOf, keyOf } from "../workbook";
import { rowRunsOf } from "./areas";
import { isLinked } from "./cells";
import { inTrips, type Piece } from "./pieces";
import { rangeAt, request } from "./request";
import type { Constant } from "./stored";
import { typed } from "./typing";

export function sheetsOf(cells: Cell[]): string[] {
  return [...new Set(cells.map(({ sheet }) => sheet))];
}

/** No piece spans rows, since Excel can misplace what is written across filtered ones. */
function piecesOf(cells: Cell[]): Piece[] {
  return rowRunsOf(cells.map(areaOf)).map((area) => ({ area }));
}

/** There is none in a cell that a formula fills, or spills into, nor in a Geography cell and its like. */
export async function readConstants(cells: Cell[]): Promise<(cell: Cell) => Constant | undefined> {
  const constants = new Map<string, Constant>();
  await inTrips(piecesOf(cells), async (runs) => {
    const ranges = await request((workbook) =>
      runs.map(({ area }) => rangeAt(workbook, area).load(["values", "valueTypes", "formulas", "text"])),
    );
    ranges.forEach(({ values: [values], valueTypes: [types], formulas: [formulas], text: [texts] }, run) =>
      cellsOf(runs[run].area).forEach((cell, index) => {
        const value = values[index];
        const isSpilled = formulas[index] === "" && types[index] !== "Empty";
        if (formulas[index] !== value || isSpilled || isLinked(types[index], texts[index])) return;
        constants.set(keyOf(cell), types[index] === "Error" ? { error: value } : value);
      }),
    );
  });
  return (cell) => constants.get(keyOf(cell));
}

export async function writeConstants<C extends Cell>(cells: C[], constantOf: (cell: C) => Constant): Promise<void> {
  const entries = new Map(cells.map((cell) => [keyOf(cell), entryOf(constantOf(cell))]));
  await inTrips(piecesOf(cells), (runs) =>
    request((workbook) => {
      for (const { area } of runs)
        rangeAt(workbook, area).formulas = [cellsOf(area).map((cell) => entries.get(keyOf(cell)))];
    }),
  );
  // Under manual calculation, the user's totals would still be those of the plan before.
  await request(({ worksheets }) =>
    sheetsOf(cells).forEach((sheet) => worksheets.getItem(sheet).calculate(false)),
  ).catch(() => undefined);
}

function entryOf(constant: Constant): string | number | boolean {
  return typeof constant === "object" ? constant.error : typeof constant === "boolean" ? constant : typed(constant);
}
