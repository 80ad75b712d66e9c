// The files in this folder were written by the release at commit 730b9d6, and are never regenerated or edited.
import { join } from "node:path";
import { run } from "../../src/cli/program";
import { canRestore, loadChoices, readWorkbook, restoreCells, writeLayout } from "../../src/excel";
import { en } from "../../src/messages";
import { addSheet, layoutOf } from "../excel/user";
import { openExcel } from "../support/excel";
import { PAPER, reportOn, sheetOf } from "../support/reports";
import saved from "./pane.json";

describe("a workbook that the released pane left", () => {
  const [INPUT, RESULT] = ["My data", "Transport plan"];
  const CHOICES = { costs: "B2:C3", sense: "max", sensitivity: true };
  const optimize = () => writeLayout(layoutOf([["New plan"]]), { key: `plan:'${INPUT}'!B2:C3`, source: INPUT });

  test("gives back its choices", async () => {
    await openExcel(saved);
    expect(await loadChoices(INPUT)).toEqual(CHOICES);
  });

  test("opened on its result sheet, leads to the input", async () => {
    const excel = await openExcel(saved);
    excel.book.engine.activate(excel.book.tab(RESULT).id);
    const { sheet, result, choices } = await readWorkbook();
    expect({ sheet, result, choices }).toEqual({
      sheet: INPUT,
      result: { sheet: RESULT, source: INPUT },
      choices: CHOICES,
    });
  });

  test("has its result refreshed in place", async () => {
    const excel = await openExcel(saved);
    expect(await optimize()).toEqual({ sheet: RESULT, refreshed: true });
    expect(excel.sheetNames()).toEqual([INPUT, RESULT]);
    expect(excel.formulas(`${RESULT}!`)).toEqual([["New plan"]]);
  });

  test("has its result replaced by today's report, with none of the old left and the list in place", async () => {
    const report = reportOn(sheetOf(PAPER, INPUT));
    const write = () => writeLayout(report, { key: `plan:'${INPUT}'!B2:C3`, source: INPUT });
    const fresh = await openExcel({ sheets: { [INPUT]: saved.sheets[INPUT] }, api: "1.10" });
    await write();
    const excel = await openExcel({ ...saved, api: "1.10" });
    expect(await write()).toEqual({ sheet: RESULT, refreshed: true });
    expect(excel.formulas(`${RESULT}!`)).toEqual(fresh.formulas(`${RESULT}!`));
    expect(excel.book.tables.map(({ columns }) => columns)).toEqual([["From", "To", "Amount", "Price", "Cost"]]);
  });

  test("does not take a new sheet with the id of its deleted result for that result", async () => {
    const excel = await openExcel(saved);
    excel.deleteSheet(RESULT);
    await addSheet("June");
    excel.select("June!A1");
    expect(await readWorkbook()).toMatchObject({ sheet: "June", result: undefined });
    expect(await optimize()).toEqual({ sheet: "Plan", refreshed: false });
  });

  test("once optimized again, keeps its choices, its result and its cells when every id changes", async () => {
    const before = await openExcel(saved);
    await optimize();
    // Ids are dealt in the order of the sheets.
    const sheets = { [RESULT]: [["New plan"]], [INPUT]: saved.sheets[INPUT] };
    await openExcel({ sheets, names: before.names(), settings: before.settings() });
    expect(await readWorkbook()).toMatchObject({ sheet: INPUT, choices: CHOICES });
    expect([await optimize(), await canRestore(INPUT)]).toEqual([{ sheet: RESULT, refreshed: true }, true]);
  });

  test("keeps a result that was edited since", async () => {
    const excel = await openExcel(saved);
    await excel.type(`'${RESULT}'!B7`, 3);
    const before = excel.formulas(`${RESULT}!`);
    expect(await optimize()).toEqual({ sheet: "Plan", refreshed: false });
    expect(excel.formulas(`${RESULT}!`)).toEqual(before);
  });

  test("keeps a result that was renamed since", async () => {
    (await openExcel(saved)).renameSheet(RESULT, "Q1 final");
    expect(await optimize()).toEqual({ sheet: "Plan", refreshed: false });
  });

  test("has none of its cells restored once they have moved", async () => {
    const excel = await openExcel(saved);
    await excel.insert(`'${INPUT}'!2:2`);
    await expect(restoreCells(INPUT, "overwrite")).rejects.toMatchObject({ kind: "planCellsLost" });
  });

  test("gets back what its cells held before the plan was put in them", async () => {
    const excel = await openExcel(saved);
    const planCells = () => excel.values(`'${INPUT}'!B7:C8`).flat();
    expect([planCells(), await canRestore(INPUT)]).toEqual([[0, 25, 25, 0], true]);
    expect(await restoreCells(INPUT, "ask")).toEqual([]);
    expect([planCells(), await canRestore(INPUT)]).toEqual([[1, "", "", 2.5], false]);
  });
});

describe("a file that the released command line wrote with --out", () => {
  // Each opens on its result sheet.
  async function expectInputSolved(file: string, costs: string, total: number) {
    const { stdout } = await run(["solve", join(__dirname, file), "--json"], en);
    expect(JSON.parse(stdout)).toMatchObject({ status: "optimal", total, ranges: { costs }, warnings: [] });
  }

  test.each([
    ["solve.en.xlsx", "Example!B2:F5", 2953],
    ["solve.ru.xlsx", "Example!B2:F5", 2953],
    ["steps.en.xlsx", "Example!B2:F5", 2953],
    ["steps.ru.xlsx", "Example!B2:F5", 2953],
    ["compare.en.xlsx", "Milk!B4:E6", 1600],
    ["compare.ru.xlsx", "Milk!B4:E6", 1600],
  ])("%s has its input solved, and its result sheet passed over", expectInputSolved);

  test("routes.en.xlsx has its route list solved, and its result sheet passed over", () =>
    expectInputSolved("routes.en.xlsx", "Routes!C4:C13", 1685));
});
