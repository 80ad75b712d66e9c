import { BulkStore, readWorkbook, writeLayout } from "../../src/excel";
import type { Layout } from "../../src/workbook";
import { openExcel } from "../support/excel";
import { numbers } from "./user";

test("a large sheet that is read in bulk comes out the same, and still without our result", async () => {
  const cells: (string | number | boolean | null)[][] = numbers(2500, 100);
  cells[900].splice(0, 5, "Mill", null, true, 0, -0.25);
  await openExcel({ sheets: { Data: cells } });
  const blocks: Layout["blocks"] = [{ row: 1500, column: 101, cells: [["Ours", 7]], style: "text" }];
  await writeLayout({ name: "", blocks, columnWidths: {}, rowHeights: {} }, { key: "plan", onSheet: "Data" });

  const store = new BulkStore();
  const [sheet] = (await readWorkbook({ onBulk: (bulk) => store.add(bulk) })).snapshot.sheets;
  expect(sheet.values[900]).toBeUndefined();
  store.complete(sheet);
  expect(sheet.values[900].slice(0, 5)).toEqual(["Mill", undefined, true, 0, -0.25]);
  expect(sheet.values[1500][101]).toBeUndefined();
  const [whole] = (await readWorkbook()).snapshot.sheets;
  expect(JSON.stringify(sheet) === JSON.stringify(whole)).toBe(true);
});
