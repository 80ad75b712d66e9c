import { Workbook } from "@cj-tech-master/excelts";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { readWorkbook } from "../../src/files";
import { fitsSheet, workbookPieces, writeWorkbook } from "../../src/files/write";
import { type Block, type Layout, SHEET_COLUMNS, SHEET_ROWS } from "../../src/workbook";
import { sheetOf } from "../support/reports";

const block = (row: number, column: number, cells: Block["cells"], more?: Partial<Block>): Block => ({
  row,
  column,
  cells,
  style: "name",
  ...more,
});
const layoutOf = (blocks: Block[], more?: Partial<Layout>): Layout => ({
  name: "Plan",
  blocks,
  columnWidths: {},
  rowHeights: {},
  ...more,
});
const partOf = (bytes: Uint8Array, path: string) => strFromU8(unzipSync(bytes)[`xl/${path}.xml`]);

async function read(bytes: Uint8Array) {
  const reading = await readWorkbook(bytes, "a.xlsx");
  if (reading.status !== "read") throw new Error(reading.fault);
  return reading.snapshot;
}

test("any text comes back as the same text", async () => {
  const awkward = [..."<>&\"'=+ \t\n\r\0\x01\uFFFFя😀", "_x000D_", "_x0041", "&amp;", "1", "]]>"];
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(...awkward), minLength: 1 }), { seed: 1, numRuns: 300 });
  // The reader makes one line break of a pair.
  const rows = texts.filter((text) => !text.includes("\r\n")).map((text) => [text]);
  const bytes = writeWorkbook([layoutOf([block(0, 0, rows)])], [sheetOf(rows)]);
  const { sheets } = await read(bytes);
  expect(sheets.map(({ values, formulas }) => [values, formulas])).toEqual([
    [rows, []],
    [rows, []],
  ]);
  expect([...partOf(bytes, "sharedStrings")].filter((mark) => "\r\0\x01\uFFFF".includes(mark))).toEqual([]);
});

test("outer spaces are marked to be kept, and a text is cut to what a cell holds", async () => {
  const bytes = writeWorkbook([], [sheetOf([[" Leeds", "x".repeat(40_000)]])]);
  expect(partOf(bytes, "sharedStrings")).toContain('<t xml:space="preserve"> Leeds</t>');
  expect((await read(bytes)).sheets[0].values[0][1]).toHaveLength(32_767);
});

test("values of every kind keep their places, and those that a file cannot hold become errors", async () => {
  const kept = [1e-7, undefined, 1e21, true, { error: "#N/A" }];
  const { sheets } = await read(writeWorkbook([], [sheetOf([kept, [Infinity, { error: "#SPILL!" }]])]));
  expect(sheets[0].values).toEqual([kept, [{ error: "#NUM!" }, { error: "#VALUE!" }]]);
});

test("blocks in any order are written row by row, from left to right", () => {
  const blocks = [block(1, 2, [[1], [2]]), block(2, 0, [[3, null]]), block(0, 1, [[4], [5]])];
  const xml = partOf(writeWorkbook([layoutOf(blocks)]), "worksheets/sheet1");
  expect([...xml.matchAll(/ r="(\w+)"/g)].map(([, place]) => place).join(" ")).toBe("1 B1 2 B2 C2 3 A3 B3 C3");
});

test("sheets get names that Excel allows, and formulas follow them", async () => {
  const long = "Prices for the northern region, 2026";
  const layout = layoutOf([block(0, 0, [[{ formula: `='${long}'!$A$1+'a/b'!$A$1`, value: 2 }]])], { name: long });
  const { sheets } = await read(writeWorkbook([layout], [sheetOf([[1]], long), sheetOf([[1]], "a/b")]));
  expect(sheets.map(({ name }) => name)).toEqual([long.slice(0, 31), "a_b", `${long.slice(0, 29)} 2`]);
  expect(sheets[2].formulas).toEqual([[`='${long.slice(0, 31)}'!$A$1+'a_b'!$A$1`]]);
});

describe("a sheet with everything on it", () => {
  const headers = ["Lane\nID", " R&D"];
  const bytes = writeWorkbook([
    layoutOf(
      [
        block(0, 0, [["Plan", null]], { style: "title", merged: true }),
        block(1, 0, [headers], { style: "rowLabel" }),
        block(2, 0, [[1, 2]], { format: '0.0" t"', highlightPositive: true }),
      ],
      {
        columnWidths: { 1: 20 },
        rowHeights: { 0: 30, 9: 5 },
        frozenColumns: 1,
        lists: [{ row: 1, column: 0, rows: 2, columns: 2, hasButtons: false }],
        pictures: [{ row: 4, column: 0, png: "AAAA", width: 10, height: 10, description: "Flows & more" }],
        printing: { landscape: true, pagesWide: 1, breaks: [3] },
      },
    ),
  ]);

  test("has its elements in the order of ECMA-376", () => {
    const order =
      "sheetPr dimension sheetViews sheetFormatPr cols sheetData mergeCells conditionalFormatting pageMargins pageSetup rowBreaks drawing tableParts";
    const tags = [...partOf(bytes, "worksheets/sheet1").matchAll(/<(\w+)/g)].map(([, tag]) => tag);
    expect(tags.filter((tag) => order.split(" ").includes(tag)).join(" ")).toBe(order);
  });

  test("looks as it should to another reader", async () => {
    const [sheet] = (await new Workbook().xlsx.load(bytes)).worksheets;
    expect(sheet.getCell("A2").style).toMatchObject({
      font: { bold: true },
      fill: { fgColor: { argb: "FFE8F1EC" } },
      border: { top: { style: "thin" } },
      alignment: { horizontal: "left", wrapText: true },
    });
    expect([sheet.getCell("B1").isMerged, sheet.getCell("B3").numFmt]).toEqual([true, '0.0" t"']);
    expect([sheet.getColumn(2).width, sheet.getRow(1).height, sheet.getRow(10).height]).toEqual([20, 30, 5]);
    expect(sheet.views).toMatchObject([{ state: "frozen", xSplit: 1, showGridLines: false }]);
  });

  test("names its table's columns as their header cells, and describes its picture", async () => {
    expect((await read(bytes)).tables).toMatchObject([{ columns: headers }]);
    expect(partOf(bytes, "tables/table1")).toContain('name="Lane_x000A_ID"');
    expect(partOf(bytes, "drawings/drawing1")).toContain('descr="Flows &amp; more"');
  });
});

test("a large sheet comes in pieces, each made only when it is taken", async () => {
  const rows = Array.from({ length: 400 }, (_, i) => Array.from({ length: 100 }, (_, j) => i * j + 0.5));
  const pieces = [];
  for (const piece of workbookPieces([], [{ ...sheetOf([]), values: rows }])) {
    pieces.push(piece);
    // The first rows are out by now, and the last is still to be read.
    if (piece.length > 10_000 && rows[0][0] > 0) rows[0][0] = rows[399][0] = -1;
  }
  const { values } = (await read(Buffer.concat(pieces))).sheets[0];
  expect(values[0][0]).toBe(0.5);
  expect(values.slice(1)).toEqual(rows.slice(1));
});

test("a layout fits a sheet up to its last row and column", () => {
  const fits = (row: number, column: number) => fitsSheet(layoutOf([block(row, column, [[1]])]));
  expect([fits(SHEET_ROWS - 1, SHEET_COLUMNS - 1), fits(SHEET_ROWS, 0), fits(0, SHEET_COLUMNS)]).toEqual([
    true,
    false,
    false,
  ]);
});
