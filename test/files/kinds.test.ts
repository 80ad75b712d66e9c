import { utils, write } from "@e965/xlsx";
import { readWorkbook } from "../../src/files";

test.each(["xlsm", "xls", "ods"])("the values of an .%s file are read", async (bookType) => {
  const book = utils.book_new(utils.aoa_to_sheet([["Юг", 2.5]]), "Data");
  const { snapshot } = await readWorkbook(write(book, { bookType, type: "buffer" }), `a.${bookType}`);
  expect(snapshot.sheets[0].values).toEqual([["Юг", 2.5]]);
});

test("the ranges in an .ods formula become plain ones", async () => {
  const book = utils.book_new(utils.aoa_to_sheet([[1, 2, { t: "n", v: 5, f: "SUMPRODUCT($A$1:$B$1,A1:B1)" }]]), "Data");
  const { snapshot } = await readWorkbook(write(book, { bookType: "ods", type: "buffer" }), "a.ods");
  expect(snapshot.sheets[0].formulas[0][2].replaceAll("$", "")).toBe("=SUMPRODUCT(A1:B1,A1:B1)");
});

test.each([
  ["2,5;1,200;1.200", ["2,5", 1.2, 1200]],
  ['2.5,"1,200",1.200', [2.5, 1200, 1.2]],
  ["2;1,200;1.200", [2, "1,200", "1.200"]],
])("the other numbers in %s settle what they can", async (text, values) => {
  expect((await readWorkbook(Buffer.from(text), "a.csv")).snapshot.sheets[0].values).toEqual([values]);
});
