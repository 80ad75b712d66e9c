// Nothing of the user's is lost between Put and Restore, whatever they do to the sheet meanwhile.
import fc from "fast-check";
import { canRestore, forgetLostCells, putPlan, readCalculated, restoreCells } from "../../src/excel";
import { addressOf, cellsOf, columnName, parseArea, prefixOf } from "../../src/workbook";
import { openExcel } from "../support/excel";
import { failureOf, numbers } from "./user";

const _ = null;
const GRID = [
  ["Shipping"],
  [],
  ["Plan", "Leeds", "York", "Hull", "Sent"],
  ["Mill", 1, 2, _, "=SUM(B4:D4)"],
  ["Farm", 3, _, 4, "=SUM(B5:D5)"],
  ["Dock", _, 5, 6, "=SUM(B6:D6)"],
  ["Received", "=SUM(B4:B6)", "=SUM(C4:C6)", "=SUM(D4:D6)"],
];
const open = (rows = GRID) => openExcel({ sheets: { Data: rows, Other: [] } });
const planAt = (address, amounts) =>
  cellsOf(parseArea(address, "Data")).map((cell, index) => ({ ...cell, amount: amounts[index] }));
const PLAN = planAt("B4:D6", [30, 0, 0, 0, 20, 0, 0, 0, 10]);
const contentsOf = (excel) => excel.sheetNames().map((sheet) => excel.formulas(`${prefixOf(sheet)}A1:P20`));

/** Sorts the rows as Excel does, which moves no name. */
const reverse = (excel, address) => excel.type(address, excel.values(address).reverse());

/** What the sheets would hold had no plan ever been put. */
async function withoutPlan(change, rows = GRID) {
  const excel = await open(rows);
  await change(excel);
  return contentsOf(excel);
}

describe("Restore follows the cells", () => {
  test.each([
    ["a row inserted at row 2", (excel) => excel.insert("2:2")],
    ["a row deleted above", (excel) => excel.delete("1:2")],
    ["a column inserted to the left", (excel) => excel.insert("A:B")],
    ["a column inserted after the labels", (excel) => excel.insert("B:B")],
    ["a column inserted among them", (excel) => excel.insert("C:C")],
    ["a new row among them", (excel) => excel.insert("5:5").then(() => excel.type("A5", [["Pit", 7, 7, 7]]))],
    ["cutting and pasting the table", (excel) => excel.cut("A3:E7", "G10")],
    ["cutting and pasting the amounts alone", (excel) => excel.cut("B4:D6", "H12")],
    ["cutting the table to another sheet", (excel) => excel.cut("A3:E7", "Other!B2")],
    ["a sort", (excel) => reverse(excel, "A4:D6")],
    ["a retyped label", (excel) => excel.type("A5", "Ranch")],
    ["a renamed sheet", (excel) => excel.renameSheet("Data", "Bob's")],
  ])("through %s", async (_, change) => {
    const expected = await withoutPlan(change);
    const excel = await open();
    await putPlan("Data", PLAN);
    await change(excel);
    expect(await restoreCells(excel.sheetNames()[0], "ask")).toEqual([]);
    expect([contentsOf(excel), excel.names().map(({ name }) => name)]).toEqual([expected, ["TransportSolver_sheet"]]);
  });

  test.each([
    [
      "names on its right",
      [
        [1, "Mill", "York"],
        [2, "Mill", "Hull"],
        [3, "Farm", "York"],
      ],
      "A1:A3",
    ],
    [
      "numbers for names",
      [
        [1, 2, 7],
        [1, 3, 8],
        [2, 3, 9],
      ],
      "C1:C3",
    ],
  ])("through the sort of a list with %s, though its amounts are all the same", async (_, rows, address) => {
    const excel = await open(rows);
    await putPlan("Data", planAt(address, [5, 5, 5]));
    await reverse(excel, "A1:C3");
    await restoreCells("Data", "ask");
    expect(excel.values("A1:C3")).toEqual([...rows].reverse());
  });

  test("when a second plan is put after a move", async () => {
    const expected = await withoutPlan((excel) => excel.insert("2:2").then(() => excel.insert("A:A")));
    const excel = await open();
    await putPlan("Data", PLAN);
    await excel.insert("2:2");
    expect(await putPlan("Data", planAt("B5:D7", numbers(1, 9)[0]))).toEqual([]);
    await excel.insert("A:A");
    expect(excel.names().filter(({ visible }) => visible)).toEqual([]);
    await restoreCells("Data", "ask");
    expect(contentsOf(excel)).toEqual(expected);
  });

  test("that are too scattered to have a name each", async () => {
    const rows = numbers(300, 1).map(([number]) => [`Lane ${number}`, number]);
    const excel = await open(rows);
    await putPlan(
      "Data",
      planAt("B1:B300", Array(300).fill(0)).filter(({ row }) => row % 2 === 0),
    );
    expect(excel.names()).toHaveLength(2);
    await excel.insert("1:1");
    await restoreCells("Data", "ask");
    expect(excel.values("A2:B301")).toEqual(rows);
  });

  test("or refuses, through any insertions and deletions", async () => {
    const line = fc.oneof(fc.integer({ min: 1, max: 9 }).map(String), fc.nat(6).map(columnName));
    const steps = fc.array(fc.tuple(fc.constantFrom("insert", "delete"), line), { minLength: 1, maxLength: 4 });
    let followed = 0;
    const property = fc.asyncProperty(steps, async (moves) => {
      const change = async (excel) => {
        for (const [move, at] of moves) await excel[move](`${at}:${at}`);
      };
      const expected = await withoutPlan(change);
      const excel = await open();
      await putPlan("Data", PLAN);
      await change(excel);
      const before = contentsOf(excel);
      const isRestored = await restoreCells("Data", "overwrite").then(
        () => ++followed,
        () => false,
      );
      expect(contentsOf(excel)).toEqual(isRestored ? expected : before);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
    expect(followed).toBeGreaterThan(15);
  });
});

describe("cells that cannot be found", () => {
  test("stop Restore and Put until they are forgotten, and then the others are restored", async () => {
    const expected = await withoutPlan((excel) => excel.delete("5:5"));
    const excel = await open();
    await putPlan("Data", PLAN);
    await excel.delete("5:5");
    const before = contentsOf(excel);
    expect((await failureOf(restoreCells("Data", "overwrite"))).message).toMatch(/\(at B5:D5\) cannot be found/);
    expect((await failureOf(putPlan("Data", PLAN.slice(0, 6)))).kind).toBe("planCellsLost");
    expect(contentsOf(excel)).toEqual(before);
    await forgetLostCells("Data");
    await restoreCells("Data", "ask");
    expect(contentsOf(excel)).toEqual(expected);
  });

  test("leave nothing to restore once all of them are forgotten", async () => {
    const excel = await open();
    await putPlan("Data", PLAN);
    await excel.delete("4:6");
    expect((await failureOf(restoreCells("Data", "keep"))).kind).toBe("planCellsLost");
    await forgetLostCells("Data");
    expect(await canRestore("Data")).toBe(false);
  });

  test("include those that moved after their name was deleted", async () => {
    const excel = await open();
    await putPlan("Data", PLAN);
    excel.book.setNames(excel.book.names.filter(({ name }) => !name.includes("cells")));
    await excel.insert("2:2");
    expect((await failureOf(restoreCells("Data", "overwrite"))).kind).toBe("planCellsLost");
    await excel.delete("2:2");
    await restoreCells("Data", "ask");
    expect(excel.values("B4:C4")).toEqual([[1, 2]]);
  });
});

test.each([
  ["a formula", "B5:B7", "B4", /^B6 now holds a formula or text/],
  ["a label", "B3:B7", "B4", /cannot be found/],
])("%s that slid into the plan with part of a column is never overwritten", async (_, cells, to, message) => {
  const excel = await open();
  await putPlan("Data", PLAN);
  await excel.cut(cells, to);
  const before = contentsOf(excel);
  expect((await failureOf(restoreCells("Data", "overwrite"))).message).toMatch(message);
  expect(contentsOf(excel)).toEqual(before);
});

describe("a second plan", () => {
  test.each([
    ["overwrite", 1],
    ["keep", 99],
  ])("asks before it replaces what was typed, and after %s Restore brings back %d", async (edits, value) => {
    const excel = await open();
    await putPlan("Data", PLAN);
    await excel.type("B4", 99);
    expect((await putPlan("Data", PLAN)).map((cell) => addressOf(cell))).toEqual(["Data!B4"]);
    expect(excel.value("B4")).toBe(99);
    await putPlan("Data", PLAN, edits);
    expect(excel.value("B4")).toBe(30);
    await restoreCells("Data", "ask");
    expect(excel.values("B4:C4")).toEqual([[value, 2]]);
  });

  test("does not ask about a cleared cell, and keeps its first value", async () => {
    const excel = await open();
    await putPlan("Data", PLAN);
    await excel.type("B4", "");
    expect(await putPlan("Data", PLAN)).toEqual([]);
    await restoreCells("Data", "ask");
    expect(excel.value("B4")).toBe(1);
  });
});

test("a cell that is read back gives its number or its error, and nothing while it is busy", async () => {
  await open([[7, { error: "#DIV/0!" }, { error: "#BUSY!" }]]);
  const read = [];
  for (const column of [0, 1, 2]) read.push(await readCalculated({ sheet: "Data", row: 0, column }));
  expect(read).toEqual([7, "#DIV/0!", undefined]);
});
