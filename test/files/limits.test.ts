import { flowOf } from "../../src/network";
import { utils, write } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readProblem } from "../../src/analysis";
import { readWorkbook } from "../../src/files";

const TABLE = [
  ["", "North", "South", "Supply"],
  ["Mill", 4, 6, 30],
  ["Port", 5, 3, 20],
  ["Demand", 25, 25],
];
const SHEET = "xl/worksheets/sheet1.xml";

/** The small table's file, with some XML put in before a tag. */
function fileWith(part: string, tag: string, xml: string) {
  const book = utils.book_new(utils.aoa_to_sheet(TABLE), "Data");
  const parts = unzipSync(write(book, { bookType: part === "content.xml" ? "ods" : "xlsx", type: "buffer" }));
  expect(strFromU8(parts[part])).toContain(tag);
  parts[part] = strToU8(strFromU8(parts[part]).replace(tag, () => xml + tag));
  return Buffer.from(zipSync(parts, { level: 1 }));
}

const withRows = (xml: string) => fileWith(SHEET, "</sheetData>", xml);
const withTail = (xml: string) => fileWith(SHEET, "</worksheet>", xml);
const withNames = (names: Record<string, string>) => {
  const elements = Object.entries(names).map(
    ([name, to]) => `<definedName name="${name}" localSheetId="0">${to}</definedName>`,
  );
  return fileWith("xl/workbook.xml", "</workbook>", `<definedNames>${elements.join("")}</definedNames>`);
};
const withOdsRows = (rows: number, columns: number, rest: string, cell = "table-cell") =>
  fileWith(
    "content.xml",
    "</table:table>",
    `<table:table-row table:number-rows-repeated="${rows}"><table:${cell} table:number-columns-repeated="${columns}"${rest}</table:table-row>`,
  );
const ODS_NUMBER = ' office:value-type="float" office:value="1"><text:p>1</text:p></table:table-cell>';
const csv = (tail: string) => Buffer.from(TABLE.join("\n") + tail);

/** Rewrites the unpacked size that the archive's directory gives for the sheet. */
function claiming(size: number, file: Buffer) {
  file.writeUInt32LE(size, file.lastIndexOf(SHEET) - 46 + 24);
  return file;
}

test.each([
  ["a huge dimension", () => fileWith(SHEET, "<dimension", '<dimension ref="A1:XFD1048576"/>')],
  ["a cell at XFD1048576", () => withRows('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>')],
  ["a merge over the sheet", () => withTail('<mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>')],
  [
    "a hyperlink over the sheet",
    () => withTail('<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>'),
  ],
  ["a name for the whole sheet", () => withNames({ Costs: "Data!$A$1:$XFD$1048576" })],
  [
    "a huge shared formula",
    () =>
      withRows(
        '<row r="9"><c r="F9"><f t="shared" si="0" ref="F9:XFD1048576">SUM(G10:XFD1048576)</f><v>0</v></c></row>',
      ),
  ],
  ["repeated blanks", () => withOdsRows(1_048_000, 16_384, "/>")],
  ["repeated blanks with end tags", () => withOdsRows(1_048_000, 16_384, "></table:table-cell>")],
  ["repeated covered cells", () => withOdsRows(1, 1e9, "/>", "covered-table-cell")],
  ["millions of empty lines at its end", () => csv("\r\n".repeat(3e6))],
  ["commas within quotation marks", () => csv(`\n\n\n"a ""b"" ${",".repeat(20_000)}"`)],
])("a small table is read from a file with %s", async (_, make) => {
  const { snapshot, activeSheet } = await readWorkbook(make(), "a.csv");
  const reading = readProblem(snapshot, { sheet: activeSheet });
  expect([...flowOf(reading.problem).costs]).toEqual([4, 6, 5, 3]);
});

test.each([
  ["claims to unpack past the cap", () => claiming(201e6, withRows(""))],
  ["has too many cells", () => withRows(`<row>${"<c/>".repeat(5000)}</row>`.repeat(1001))],
  [
    "has thousands of rows that reach the last column",
    () => withRows('<row><c r="XFD9"><v>1</v></c></row>'.repeat(2000)),
  ],
  ["has a row below the last", () => withRows('<row r="2000000000"><c><v>1</v></c></row>')],
  ["repeats a number over the sheet", () => withOdsRows(1_048_000, 16_384, ODS_NUMBER)],
  ["repeats a number past the last row", () => withOdsRows(2e6, 1, ODS_NUMBER)],
  ["has millions of empty lines before a value", () => csv(`${"\n".repeat(3e6)}1`)],
  ["has millions of commas on a line", () => csv(",".repeat(3e6))],
  ["has millions of commas on many lines", () => csv(`\n${",".repeat(5000)}`.repeat(1001))],
])("a file that %s is refused as too large", async (_, make) => {
  expect(await readWorkbook(make(), "a.csv")).toEqual({ status: "invalid", fault: "tooLarge" });
});

test("a part that outgrows the size it claims is refused as damaged", async () => {
  const file = claiming(2000, withRows(" ".repeat(1e6)));
  expect(await readWorkbook(file, "a.xlsx")).toEqual({ status: "invalid", fault: "damaged" });
});

test("a few repeats of a number are all read", async () => {
  const { values } = (await readWorkbook(withOdsRows(2, 3, ODS_NUMBER), "a.ods")).snapshot.sheets[0];
  expect(values.slice(4)).toEqual([
    [1, 1, 1],
    [1, 1, 1],
  ]);
});

test("a Solver model whose cells are the whole sheet is followed only as far as the sheet is filled", async () => {
  const file = withNames({ solver_adj: "Data!$A$1:$XFD$1048576", solver_opt: "Data!$F$9" });
  expect(readProblem((await readWorkbook(file, "a.xlsx")).snapshot, { sheet: "Data" })).toMatchObject({
    plan: { length: 16 },
    question: { kind: "objectiveConstant" },
  });
});
