import { recognize } from "../../src/recognize";
import { emptySheet } from "../../src/workbook";

test("a table of 150,000 rows is read, even when its first supplies count upwards", () => {
  const rows = Array.from({ length: 150_000 }, (_, i) => [
    `Farm ${i}`,
    3 + (i % 7),
    9 - (i % 5),
    4 + (i % 3),
    50 + (i % 11),
  ]);
  const values = [[undefined, "North", "South", "West", "Supply"], ...rows, ["Demand", 9000, 7000, 8000]];
  const { table } = recognize({ sheets: [{ ...emptySheet("Data"), values }], names: [] }, { sheet: "Data" });
  expect([table.problem.supply.length, table.problem.demand]).toEqual([150_000, [9000, 7000, 8000]]);
});
