import {
  canRestore,
  loadChoices,
  putPlan,
  readWorkbook,
  restoreCells,
  saveChoices,
  writeLayout,
} from "../../src/excel";
import { exampleTable } from "../../src/report";
import { en } from "../../src/messages";
import { addressOf, parseArea } from "../../src/workbook";
import { openExcel } from "../support/excel";

const planOf = (amounts: Record<string, number>) =>
  Object.entries(amounts).map(([address, amount]) => {
    const { sheet, row, column } = parseArea(address, "Data")!;
    return { sheet, row, column, amount };
  });
const PLAN = planOf({ A1: 5, B1: 0, C1: 2.5, A3: 7, C3: 0, "Other!A1": 9 });
const open = () =>
  openExcel({
    sheets: {
      Data: [
        [1, null, true],
        ["price", 4, 5],
        [null, "mine", null],
      ],
      Other: [[3]],
    },
  });
const cells = async () => (await readWorkbook()).snapshot.sheets.map(({ values, formulas }) => ({ values, formulas }));

describe("the user's own plan cells", () => {
  test("take the amounts wherever they lie, and the cells between them are left alone", async () => {
    const excel = await open();
    await putPlan("Data", PLAN);
    expect(excel.values("Data!A1:C3")).toEqual([
      [5, 0, 2.5],
      ["price", 4, 5],
      [7, "mine", 0],
    ]);
    expect(excel.value("Other!A1")).toBe(9);
  });

  test("get back blanks, truth values and text that looks like something else, even after a second plan", async () => {
    const excel = await open();
    await excel.type("Data!A3", "'=1+1");
    await excel.type("Data!C3", "'007");
    const before = await cells();
    await putPlan("Data", PLAN);
    await putPlan(
      "Data",
      PLAN.map((cell) => ({ ...cell, amount: 1 })),
    );
    expect([await canRestore("Data"), await canRestore("Other")]).toEqual([true, false]);
    expect(await restoreCells("Data", "ask")).toEqual([]);
    expect(await cells()).toEqual(before);
    expect(await canRestore("Data")).toBe(false);
  });

  test("are all left as they are when one holds a formula, which is named", async () => {
    const excel = await open();
    await excel.type("Data!C3", "=A1");
    const before = await cells();
    await expect(putPlan("Data", PLAN)).rejects.toMatchObject({ kind: "formulaInPlan", facts: { cells: "C3" } });
    expect(await cells()).toEqual(before);
    expect(await canRestore("Data")).toBe(false);
  });

  test.each([
    ["keep", 99],
    ["overwrite", 1],
  ])("ask about an edit, and %s it when told to", async (edits, value) => {
    const excel = await open();
    await putPlan("Data", PLAN);
    await excel.type("Data!A1", 99);
    expect((await restoreCells("Data", "ask")).map((cell) => addressOf(cell))).toEqual(["Data!A1"]);
    expect(excel.value("Other!A1")).toBe(9);
    await restoreCells("Data", edits);
    expect([excel.value("Data!A1"), excel.value("Other!A1")]).toEqual([value, 3]);
  });
});

test("the choices of a list, an offer and a corner are remembered", async () => {
  await open();
  const choices = { from: "A2:A9", to: "B2:B9", places: "Other!A1:B4", around: "C2", assignment: true, corner: "H2" };
  await saveChoices("Data", choices);
  expect(await loadChoices("Data")).toEqual(choices);
});

describe("our own results", () => {
  const filled = async () => (await cells())[0].values.flat().filter((value) => value !== undefined).length;

  test("are not read from the user's sheet until they are edited", async () => {
    const excel = await openExcel({ sheets: { Data: [] } });
    await writeLayout(exampleTable(en), { key: "plan", onSheet: "Data" });
    expect(await filled()).toBe(0);
    await excel.type("Data!C3", 77);
    expect(await filled()).toBeGreaterThan(20);
  });

  test("are not read from their own sheets", async () => {
    await open();
    await writeLayout(exampleTable(en), { key: "plan", source: "Data" });
    expect((await readWorkbook()).snapshot.sheets.map(({ name }) => name)).toEqual(["Data", "Other"]);
  });
});
