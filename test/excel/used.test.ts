// One Solver add-in leaves formulas in the sheet's last column, far below everything else.
import { readSelection, readWorkbook, writeLayout } from "../../src/excel";
import { openExcel } from "../support/excel";
import { PAPER } from "../support/reports";
import { outcomeOf } from "../support/snapshots";
import { failureOf, layoutOf } from "./user";

async function openWithCorner(rows = PAPER) {
  const excel = await openExcel({ sheets: { Data: rows } });
  await excel.type("XFD1048550", Array(26).fill(["=solver_pre"]));
  return excel;
}

test("the sheet is read and solved without them", async () => {
  await openWithCorner();
  expect(outcomeOf((await readWorkbook()).snapshot)).toMatchObject({ total: 2953, warnings: [] });
});

test("whole columns that are selected end where the table does", async () => {
  (await openWithCorner()).select("B:F");
  expect(await readSelection()).toMatchObject({ row: 0, column: 1, rows: 6, columns: 5 });
});

test("a sheet with nothing else is empty", async () => {
  await openWithCorner([]);
  expect((await readWorkbook()).snapshot.sheets).toMatchObject([{ values: [], formulas: [] }]);
});

test("they are no edit of a result", async () => {
  const excel = await openExcel();
  await writeLayout(layoutOf([[1]]), { key: "plan" });
  await excel.type("Plan!XFD1048550", "=solver_pre");
  expect((await writeLayout(layoutOf([[2]]), { key: "plan" })).refreshed).toBe(true);
});

test("a stray cell elsewhere still makes the sheet too large", async () => {
  await (await openWithCorner()).type("Z1048560", 1);
  expect((await failureOf(readWorkbook())).message).toMatch(/uses A1:Z1048560/);
});
