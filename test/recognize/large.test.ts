import { readProblem } from "../../src/analysis";
import { flowOf } from "../../src/network";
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
  const { problem } = readProblem({ sheets: [{ ...emptySheet("Data"), values }], names: [] }, { sheet: "Data" });
  expect([
    problem.grid.sources,
    flowOf(problem)
      .places.slice(150_000)
      .map(({ demand }) => demand),
  ]).toEqual([150_000, [9000, 7000, 8000]]);
});
