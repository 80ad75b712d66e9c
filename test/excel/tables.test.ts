import { readWorkbook } from "../../src/excel";
import { readWorkbook as readFile } from "../../src/files";
import { openExcel } from "../support/excel";
import { fileWithTables, TABLES } from "../support/tables";
import { excelError, failureOf, rename, watchTrips } from "./user";

const open = async () => openExcel({ snapshot: (await readFile(await fileWithTables(), "a.xlsx")).snapshot });

function refuseTables(code: string) {
  watchTrips((trip) => {
    if (trip === 3) throw excelError(code);
  });
}

test("Excel gives the same tables as the file, for one more trip", async () => {
  await open();
  const trips = watchTrips();
  expect((await readWorkbook()).snapshot.tables).toEqual(TABLES);
  expect(trips.count).toBe(4);
});

test("a table follows its renamed sheet", async () => {
  await open();
  await rename("Lanes", "May");
  expect((await readWorkbook()).snapshot.tables?.[0].area.sheet).toBe("May");
});

test("the cells are still read when Excel refuses the tables", async () => {
  await open();
  refuseTables("GeneralException");
  const { tables, sheets } = (await readWorkbook()).snapshot;
  expect([tables, sheets.length]).toEqual([[], 3]);
});

test("a cell that is being edited does not pass for a workbook without tables", async () => {
  await open();
  refuseTables("InvalidOperationInCellEditMode");
  expect((await failureOf(readWorkbook())).kind).toBe("editing");
});
