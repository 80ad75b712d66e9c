import { utils, write } from "@e965/xlsx";
import { readProblem } from "../../src/analysis";
import { readWorkbook as readExcel } from "../../src/excel";
import { readWorkbook } from "../../src/files";
import { en } from "../../src/messages";
import { ru } from "../../src/messages/ru";
import { describeNotice } from "../../src/report";
import { emptySheet, type Snapshot, type Value } from "../../src/workbook";
import { numbers, watchTrips } from "../excel/user";
import { openExcel } from "../support/excel";

const _ = undefined;
const TABLE = [
  [_, "Dunlow", "Elmgate", "Supply"],
  ["Ashby", 4, 6, 30],
  ["Birch", 5, 3, 20],
  ["Demand", 25, 25],
  [],
  [],
  ["Checked in May"],
];
const LIST = [
  ["From", "To", "Cost"],
  ["Ashby", "Dunlow", 4],
  ["Ashby", "Elmgate", 6],
  ["Birch", "Dunlow", 5],
  ["Birch", "Elmgate", 3],
  [],
  ["Place", "Supply", "Demand"],
  ["Ashby", 30],
  ["Birch", 20],
  ["Dunlow", _, 25],
  ["Elmgate", _, 25],
];

const bookOf = (values: Value[][], hiddenRows: number[]): Snapshot => ({
  sheets: [{ ...emptySheet("Data"), values, hiddenRows }],
  names: [],
});

function questionsOn(snapshot: Snapshot, messages = en) {
  const reading = readProblem(snapshot, { sheet: "Data" });
  const questions = reading.status === "found" ? [] : reading.questions;
  return questions.map(({ notice }) => describeNotice(notice, messages, "Data"));
}

test.each(["xlsx", "xls"] as const)("an .%s file gives its hidden rows", async (bookType) => {
  const sheet = { ...utils.aoa_to_sheet(TABLE), "!rows": [{}, {}, { hidden: true }] };
  const bytes = write(utils.book_new(sheet, "Data"), { bookType, type: "buffer" });
  const file = bookType === "xls" ? withHiddenRow(bytes, 2) : bytes;
  expect(await readWorkbook(file, `a.${bookType}`)).toMatchObject({ snapshot: { sheets: [{ hiddenRows: [2] }] } });
});

/** SheetJS writes no row records in an .xls file, so one takes the place of a cell's record with as many bytes. */
function withHiddenRow(file: Buffer, row: number): Buffer {
  const label = file.indexOf(Buffer.from("Demand", "utf16le")) - 13;
  const record = Buffer.alloc(25);
  record.writeUInt16LE(0x0208, 0);
  record.writeUInt16LE(21, 2);
  record.writeUInt16LE(row, 4);
  record[16] = 0x20;
  record.copy(file, label);
  return file;
}

test("hidden prices and amounts are one question, which names their rows", () => {
  expect(questionsOn(bookOf(TABLE, [2]))).toEqual([
    expect.stringMatching(/^Row 3 on Data is hidden.*counts like any other/),
  ]);
  expect(questionsOn(bookOf(LIST, [2, 3, 9]))).toEqual([expect.stringMatching(/^Rows 3–4 and 10 on Data are hidden/)]);
  expect(questionsOn(bookOf(LIST, [2, 3, 9]), ru)).toEqual([expect.stringMatching(/^Строки 3–4 и 10 \(Data\) скрыты/)]);
});

test("a hidden row outside the problem gets none", () => {
  expect(questionsOn(bookOf(TABLE, [6]))).toEqual([]);
});

test.each([
  ["none", 10, [], 3],
  ["a few", 10, [2, 3, 9], 4],
  ["all", 2, [0, 1], 4],
  ["two of a long list", 5000, [17, 4321], 6],
])("Excel gives its hidden rows when they are %s", async (_name, rows, hidden, count) => {
  await openExcel({ snapshot: bookOf(numbers(rows, 2), hidden), api: "1.7" });
  const trips = watchTrips();
  const { snapshot } = await readExcel().finally(trips.stop);
  expect(snapshot.sheets[0].hiddenRows ?? []).toEqual(hidden);
  expect(trips.count).toBe(count);
});

test("of a long list with every other row hidden, Excel is asked only for the first", async () => {
  const hidden = Array.from({ length: 4000 }, (_, k) => 2 * k);
  await openExcel({ snapshot: bookOf(numbers(8000, 1), hidden) });
  const trips = watchTrips();
  const { snapshot } = await readExcel().finally(trips.stop);
  expect(snapshot.sheets[0].hiddenRows?.slice(0, 100)).toEqual(hidden.slice(0, 100));
  expect(trips.count).toBe(11);
});

test("a hidden column of prices is a question", () => {
  const { sheets } = bookOf(TABLE, []);
  expect(questionsOn({ sheets: [{ ...sheets[0], hiddenColumns: [1] }], names: [] })).toEqual([
    expect.stringMatching(/^The prices in B2:B3 are hidden/),
  ]);
});
