import { utils, write } from "@e965/xlsx";
import { Workbook } from "@cj-tech-master/excelts";
import { readWorkbook } from "../../src/files";
import { writeWorkbook } from "../../src/files/write";
import { PAPER, reportOn, sheetOf, valuesIn } from "../support/reports";

async function read(bytes: Uint8Array | string, name = "table.csv") {
  const reading = await readWorkbook(Buffer.from(bytes), name);
  if (reading.status !== "read") throw new Error(reading.fault);
  return reading.snapshot;
}

const utf16 = Buffer.from("\uFEFFЮг\t2\r\n3\t4", "utf16le");

test.each([
  ["commas", "Юг,2\n3,4"],
  ["a byte-order mark", "\uFEFFЮг;2\r\n3;4"],
  ["a declared separator", "sep=:\nЮг:2\n3:4"],
  ["UTF-16", utf16],
  ["big-endian UTF-16", Buffer.from(utf16).swap16()],
])("a CSV file with %s is read", async (_, bytes) => {
  expect((await read(bytes)).sheets[0].values).toEqual([
    ["Юг", 2],
    [3, 4],
  ]);
});

test("Western and Cyrillic code pages are told apart", async () => {
  expect((await read(Buffer.from("Köln,1", "latin1"))).sheets[0].values).toEqual([["Köln", 1]]);
  expect((await read(Buffer.from([0xce, 0xec, 0xf1, 0xea]))).sheets[0].values).toEqual([["Омск"]]);
});

test("only plain numbers become numbers, and decimal commas do not split cells", async () => {
  expect((await read("1,5;2,5;1.250;0.125;007;-2.5;1e32;1e999;=1+1")).sheets[0].values).toEqual([
    ["1,5", "2,5", "1.250", 0.125, 7, -2.5, 1e32, "1e999", "=1+1"],
  ]);
});

test("a CSV file's sheet has a name that Excel allows", async () => {
  expect((await read("1", "data/'rates [new]: May.csv")).sheets[0].name).toBe("rates _new__ May");
});

test.each([
  ["empty", "", "a.csv"],
  ["unclosedQuote", 'a,"b\n1,2', "a.csv"],
  ["unclosedQuote", 'From,To,Cost\n"Mill,York,1\nMill,Bath,2\nFarm",York,3', "a.csv"],
  ["damaged", "PK\x03\x04 and no more", "a.xlsx"],
  ["damaged", "plain text", "a.xlsx"],
  ["unknownKind", "%PDF", "a.pdf"],
  ["tooLarge", ",".repeat(20_000), "a.csv"],
])("a bad file is refused as %s", async (fault, text, name) => {
  expect(await readWorkbook(Buffer.from(text), name)).toEqual({ status: "invalid", fault });
});

test("a workbook gives its formulas, formats, errors, merges and names", async () => {
  const cells = { A1: { t: "n", v: 2, z: "0.00" }, B1: { t: "n", f: "A1*2" }, C1: { t: "e", v: 7 } };
  const book = utils.book_new({ ...cells, "!ref": "A1:C2", "!merges": [utils.decode_range("A2:B2")] }, "Data");
  book.Workbook = { Names: [{ Name: "solver_adj", Sheet: 0, Ref: "Data!$A$1" }] };
  const { sheets, names } = await read(write(book, { type: "buffer" }), "a.xlsx");
  expect(sheets[0].values).toEqual([[2, undefined, { error: "#DIV/0!" }]]);
  expect(sheets[0].formulas).toEqual([[undefined, "=A1*2"]]);
  expect(sheets[0].formats).toEqual([["0.00"]]);
  expect(sheets[0].merges).toEqual([{ sheet: "Data", row: 1, column: 0, rows: 1, columns: 2 }]);
  expect(names).toEqual([{ name: "solver_adj", sheet: "Data", formula: "=Data!$A$1" }]);
});

test("a written report keeps values beside formulas, and gives way to a sheet of the same name", async () => {
  const input = sheetOf(PAPER, "Transport plan");
  const layout = reportOn(input);
  const [copy, report] = (await read(writeWorkbook([layout], [input]), "a.xlsx")).sheets;
  expect([copy.values, report.name, report.values]).toEqual([PAPER, "Transport plan 2", valuesIn(layout)]);
  expect(report.formulas[1]![1]).toMatch(/^=SUMPRODUCT/);
});

test("a written report marks used routes and prints one page wide", async () => {
  const book = new Workbook();
  await book.xlsx.load(Buffer.from(writeWorkbook([reportOn(sheetOf(PAPER))])));
  expect(book.worksheets[0].pageSetup).toMatchObject({ fitToPage: true, fitToWidth: 1, fitToHeight: 0 });
  expect(book.worksheets[0].conditionalFormattings).toMatchObject([{ ref: "B7:F10" }]);
});
