import { readWorkbook } from "../../src/files";
import { writeWorkbook } from "../../src/files/write";
import { textAt } from "../../src/recognize/labels";

async function read(bytes: Uint8Array | string, name = "a.csv") {
  const reading = await readWorkbook(Buffer.from(bytes), name);
  if (reading.status !== "read") throw new Error(reading.fault);
  return reading.snapshot;
}

test.each([
  ["4.50", 4.5],
  ["1.10", 1.1],
  ["1.200", 1.2],
  ["01234", 1234],
  ["0", 0],
  ["0.00", 0],
  ["-2.50", -2.5],
  ["0.0000001", 1e-7],
  ["1E2", 100],
  ["1.5E+03", 1500],
  ["1e-05", 0.00001],
  ["12E3", "12E3"],
  ["123456789012345678", "123456789012345678"],
])("the field %s is %j, and as a name it stays as it was typed", async (typed, value) => {
  const snapshot = await read(`${typed},2.5`);
  expect(snapshot.sheets[0].values[0][0]).toBe(value);
  expect(textAt(snapshot, { sheet: "a", row: 0, column: 0 })).toBe(typed);
});

test("a workbook written from a CSV file has numbers, which look as they were typed", async () => {
  const [sheet] = (await read(writeWorkbook([], (await read("4.50,01234")).sheets), "a.xlsx")).sheets;
  expect([sheet.values[0], sheet.formats[0]]).toEqual([
    [4.5, 1234],
    ["0.00", "00000"],
  ]);
});

test("the file's decimal mark settles an amount with a unit, and leaves a name alone", async () => {
  expect((await read("4.5;1,200 kg;1,200 North")).sheets[0].values).toEqual([[4.5, "1200 kg", "1,200 North"]]);
});
