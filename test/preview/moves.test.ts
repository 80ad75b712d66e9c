import { openExcel } from "../support/excel";

async function open() {
  const excel = await openExcel({
    sheets: { Data: [["=SUM(B2:$C$4)+B:B"], [null, 5]], Other: [['=Data!B2&"Data!B2"']] },
    names: [{ name: "plan", sheet: "Data", formula: "=Data!$B$2:$C$4" }],
  });
  return { excel, name: () => excel.names()[0].formula };
}

test.each([
  ["insert", "2:3", "=Data!$B$4:$C$6"],
  ["insert", "4:4", "=Data!$B$2:$C$5"],
  ["insert", "5:5", "=Data!$B$2:$C$4"],
  ["insert", "Other!1:1", "=Data!$B$2:$C$4"],
  ["insert", "C:C", "=Data!$B$2:$D$4"],
  ["delete", "1:2", "=Data!$B$1:$C$2"],
  ["delete", "4:9", "=Data!$B$2:$C$3"],
  ["delete", "A:C", "=Data!#REF!"],
])("after %s %s a name for B2:C4 is %s", async (move, lines, formula) => {
  const { excel, name } = await open();
  await excel[move](lines);
  expect(name()).toBe(formula);
});

test.each([
  ["A1:D5", "Other!C3", "=Other!$D$4:$E$6"],
  ["B2:B4", "H1", "=Data!$B$2:$C$4"],
  ["H1:K9", "A1", "=Data!#REF!"],
])("after %s is cut and pasted at %s it is %s", async (cells, corner, formula) => {
  const { excel, name } = await open();
  await excel.cut(cells, corner);
  expect(name()).toBe(formula);
});

test("cells move, and formulas follow them", async () => {
  const { excel } = await open();
  await excel.insert("B:B");
  expect(excel.formulas("A1:C2")).toEqual([
    ["=SUM(C2:$D$4)+C:C", "", ""],
    ["", "", 5],
  ]);
  await excel.cut("A1", "Other!B1");
  expect(excel.formulas("Other!")).toEqual([['=Data!C2&"Data!B2"', "=SUM(Data!C2:$D$4)+Data!C:C"]]);
});

test("names and formulas follow a renamed sheet", async () => {
  const { excel, name } = await open();
  excel.renameSheet("Data", "Bob's");
  expect([name(), excel.formulas("Other!A1")]).toEqual(["='Bob''s'!$B$2:$C$4", [["='Bob''s'!B2&\"Data!B2\""]]]);
});

test.each([
  ["clearing all", (cells) => cells.clear(), 0],
  ["clearing contents", (cells) => cells.clear("Contents"), 1],
  ["merging", (cells) => cells.merge(), 0],
  ["pasting all", (cells, other) => cells.copyFrom(other, "All"), 0],
  ["pasting formats", (cells, other) => cells.copyFrom(other, "Formats"), 1],
])("%s leaves so many of a cell's comments", async (_, change, count) => {
  const excel = await openExcel({ sheets: { Data: [], Other: [] }, api: "1.10" });
  excel.addRemark("B1", "comment");
  await Excel.run(async ({ workbook: { worksheets } }) => {
    change(...["Data", "Other"].map((sheet) => worksheets.getItem(sheet).getRange("A1:B1")));
  });
  expect(excel.look("Data").remarks).toHaveLength(count);
});
