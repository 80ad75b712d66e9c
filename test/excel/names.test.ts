import { writeLayout } from "../../src/excel";
import type { Layout } from "../../src/workbook";
import { layoutOf, open } from "./user";

const model: Layout = {
  ...layoutOf([[1, 2]]),
  name: "Bob's model",
  names: [
    { name: "solver_adj", refersTo: { row: 0, column: 0, rows: 1, columns: 2 } },
    { name: "solver_eng", refersTo: 2 },
    { name: "solver_rhs1", refersTo: 'a "word"' },
  ],
};

test("a layout's names are hidden, and belong to the sheet that it was given", async () => {
  const excel = await open("1.7");
  await writeLayout(model);
  const { sheet } = await writeLayout(model);
  expect(sheet).not.toBe(model.name);
  expect(excel.names().filter((name) => name.sheet === sheet)).toEqual([
    { name: "solver_adj", sheet, visible: false, formula: `='${sheet.replace("'", "''")}'!$A$1:$B$1` },
    { name: "solver_eng", sheet, visible: false, formula: "=2" },
    { name: "solver_rhs1", sheet, visible: false, formula: '="a ""word"""' },
  ]);
});

test("whichever trip fails, the sheet has all its names or is taken back, and a failure to hide is let go", async () => {
  const outcomes = new Set<string>();
  for (let trip = 6; trip > 0; trip--) {
    const excel = await open("1.7");
    excel.failBatch(trip);
    const written = await writeLayout(model).catch(() => undefined);
    expect(excel.sheetNames().includes(model.name)).toBe(written !== undefined);
    if (written) expect(excel.names()).toHaveLength(3);
    outcomes.add(!written ? "refused" : excel.names()[0].visible ? "visible" : "hidden");
  }
  expect([...outcomes].sort()).toEqual(["hidden", "refused", "visible"]);
});
