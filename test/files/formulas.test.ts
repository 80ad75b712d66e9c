import { utils, write } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { combine, readWorkbook } from "../../src/files";
import { parseArea } from "../../src/workbook";

async function snapshotIn(bytes: Uint8Array) {
  const reading = await readWorkbook(bytes, "book.xlsx");
  if (reading.status !== "read") throw new Error(reading.fault);
  return reading.snapshot;
}

/** A workbook each of whose sheets has these rows of XML. */
function withRows(rows: string, sheets = ["Data"]) {
  const book = utils.book_new();
  for (const name of sheets) utils.book_append_sheet(book, utils.aoa_to_sheet([[1]]), name);
  const parts = unzipSync(write(book, { bookType: "xlsx", type: "buffer" }));
  for (const path of Object.keys(parts).filter((one) => one.startsWith("xl/worksheets/sheet")))
    parts[path] = strToU8(
      strFromU8(parts[path]).replace(/<sheetData>.*<\/sheetData>/, () => `<sheetData>${rows}</sheetData>`),
    );
  return snapshotIn(zipSync(parts));
}

test("a shared formula moves its references, and nothing else", async () => {
  const { sheets } = await withRows(
    `<row r="1"><c r="A1"><f t="shared" ref="A1:B2" si="0">SUMIF($C:$C,"W1",D:D)*'Q1 A2'!E1*SUM(5:5)+T[A1]</f><v>0</v></c>` +
      '<c r="B1"><f t="shared" si="0"/><v>0</v></c></row><row><c><f t="shared" si="0"></f><v>0</v></c></row>',
  );
  expect([sheets[0].formulas[0]![1], sheets[0].formulas[1]![0]]).toEqual([
    `=SUMIF($C:$C,"W1",E:E)*'Q1 A2'!F1*SUM(5:5)+T[A1]`,
    `=SUMIF($C:$C,"W1",D:D)*'Q1 A2'!E2*SUM(6:6)+T[A1]`,
  ]);
});

test("array formulas are told from others, and keep their sheet when files are combined", async () => {
  const book = await withRows(
    '<row r="1"><c r="A1"><f t="array" ref="A1:A2">D1:D2</f></c><c r="B1"><f t="array" ref="B1">SUM(Data:More!D1)</f></c>' +
      '<c r="C1"><f>D1:D2</f></c></row>',
    ["Data", "More"],
  );
  const { sheets, order } = combine([book, book]);
  expect(order).toEqual(["Data", "More", "Data (2)", "More (2)"]);
  expect(sheets[2].arrays).toEqual(["A1:A2", "B1"].map((range) => parseArea(range, "Data (2)")));
  expect(sheets[2].formulas[0]![1]).toBe("=SUM('Data (2):More (2)'!D1)");
});

test("what a Solver add-in leaves in the last corner is not read, on however many sheets", async () => {
  const own = '<row r="1"><c r="A1"><v>4</v></c></row>';
  const leftovers = Array.from({ length: 26 }, (_, k) => 1048550 + k).map(
    (row) => `<row r="${row}"><c r="XFD${row}"><f t="array" ref="XFD${row}">solver_pre</f><v>1</v></c></row>`,
  );
  const sheets = Array.from({ length: 60 }, (_, k) => `Task ${k}`);
  expect(await withRows(own + leftovers.join(""), sheets)).toEqual(await withRows(own, sheets));
});

test.each([
  ["xlsx", undefined],
  ["xlsb", undefined],
  ["ods", true],
] as const)("a relative name in an .%s file is unclear: %s", async (bookType, isUnclear) => {
  const book = utils.book_new(utils.aoa_to_sheet([[1]]), "Data");
  book.Workbook = { WBProps: { date1904: true }, Names: [{ Name: "Mine", Ref: "Data!$B1" }] };
  const { names, datesFrom1904 } = await snapshotIn(write(book, { bookType, type: "buffer" }));
  expect([names[0].isUnclear, datesFrom1904]).toEqual([isUnclear, true]);
});
