// The .json and .xlsx files in this folder were written by the release at commit 1d2f723, and are never regenerated or edited.
import { join } from "node:path";
import { cellArea } from "../../../preview/host";
import { run } from "../../../src/cli/program";
import {
  canRestore,
  loadChoices,
  loadScenarios,
  putPlan,
  readWorkbook,
  restoreCells,
  writeLayout,
} from "../../../src/excel";
import { en } from "../../../src/messages";
import { layoutOf } from "../../excel/user";
import { outcomeOf } from "../../support/snapshots";
import { openSaved, RESULTS } from "./open";

describe("a workbook that the released pane left", () => {
  test("gives back its choices and its scenarios", async () => {
    await openSaved();
    const choices = [];
    for (const sheet of ["My table", "Jobs", "Routes", "Sites", "Modi"]) choices.push(await loadChoices(sheet));
    expect(choices).toEqual([
      { sensitivity: true },
      { costs: "Jobs!B2:C3", assignment: true },
      { roles: { "Slots booked": "capacity" } },
      { rate: 0.5, open: 1, singleSource: true },
      { corner: "G2" },
    ]);
    expect(await loadScenarios()).toEqual([{ name: "Fire", changes: [{ action: "close", place: "Mill" }] }]);
  });

  test.each([
    ["My table", "B7:C8", [25, 5, "", 20]],
    ["Data", "B2:C2", [1, 2]],
  ])("gets back what the cells on %s held before the plan was put in them", async (sheet, cells, held) => {
    const excel = await openSaved();
    expect(await restoreCells(sheet, "ask")).toEqual([]);
    expect([excel.values(`'${sheet}'!${cells}`).flat(), await canRestore(sheet)]).toEqual([held, false]);
  });

  test("leads from each result sheet to its input", async () => {
    const excel = await openSaved();
    for (const [sheet, , source] of RESULTS) {
      excel.select(`'${sheet}'!A1`);
      expect((await readWorkbook()).result).toEqual({ sheet, source });
    }
  });

  test("has each result refreshed in place", async () => {
    const excel = await openSaved();
    const sheets = excel.sheetNames();
    for (const [sheet, key, source] of RESULTS) {
      expect(await writeLayout(layoutOf([["New"]]), { key, source })).toEqual({ sheet, refreshed: true });
      expect(excel.formulas(`${sheet}!`)).toEqual([["New"]]);
    }
    const here = { key: "plan:Modi!B2:C3", source: "Modi", onSheet: "Modi" };
    expect(await writeLayout(layoutOf([["New"]], 1, 6), here)).toEqual({ sheet: "Modi", refreshed: true });
    expect([excel.placeOf("Modi!").area, excel.sheetNames()]).toMatchObject([{ rows: 4, columns: 7 }, sheets]);
  });

  test("has each result left whole once it is edited", async () => {
    const excel = await openSaved();
    for (const [sheet, key, source] of RESULTS) {
      await excel.type(`'${sheet}'!A1`, "Mine");
      const before = excel.formulas(`${sheet}!`);
      expect((await writeLayout(layoutOf([["New"]]), { key, source })).refreshed).toBe(false);
      expect(excel.formulas(`${sheet}!`)).toEqual(before);
    }
  });

  test.each([
    ["renamed", RESULTS, (excel, sheet) => excel.renameSheet(sheet, `${sheet} (2025)`)],
    ["filled", [RESULTS[1]], (excel, sheet) => excel.look(sheet).apply(cellArea(5, 1), { fill: "#FFFF00" })],
    ["underlined", [RESULTS[2]], (excel, sheet) => excel.look(sheet).apply(cellArea(0, 0), { underline: "Single" })],
    ["commented on", [RESULTS[0]], (excel, sheet) => excel.addRemark(`'${sheet}'!A1`, "comment")],
  ])("has a result left whole once it is %s", async (_, results, edit) => {
    const excel = await openSaved();
    for (const [sheet, key, source] of results) {
      edit(excel, sheet);
      expect((await writeLayout(layoutOf([["New"]]), { key, source })).refreshed).toBe(false);
    }
  });

  test("has a result left whole that was given the name of another kind of result", async () => {
    const excel = await openSaved();
    excel.renameSheet("Transport plan", "Сравнение");
    expect((await writeLayout(layoutOf([["New"]]), { key: RESULTS[0][1] })).refreshed).toBe(false);
  });

  test("keeps its other results and cells when the settings become version 3", async () => {
    const excel = await openSaved();
    const write = ([, key, source]) => writeLayout(layoutOf([["New"]]), { key, source });
    await write(RESULTS[0]);
    await putPlan("Data", [{ sheet: "Data", row: 1, column: 1, amount: 9 }]);
    const versionOf = (list) => JSON.parse(excel.settings()[`transportSolver.${list}`]).version;
    expect(["results", "cells"].map(versionOf)).toEqual([3, 3]);

    excel.renameSheet("What if", "Q1 final");
    expect([await write(RESULTS[1]), await write(RESULTS[2])].map(({ refreshed }) => refreshed)).toEqual([true, false]);
    await excel.insert("Data!1:1");
    for (const sheet of ["Data", "My table"]) await restoreCells(sheet, "ask");
    expect([excel.values("Data!B3:C3"), excel.values("'My table'!B7:C7")]).toEqual([[[1, 2]], [[25, 5]]]);
  });

  test.each([
    ["a row is inserted above them", (excel) => excel.insert("2:2")],
    ["a row is inserted among them", (excel) => excel.insert("8:8")],
    ["a row above them is deleted", (excel) => excel.delete("5:5")],
    ["a column is inserted", (excel) => excel.insert("A:A")],
    ["they are cut and pasted", (excel) => excel.cut("A6:D10", "G6")],
    [
      "they are sorted",
      (excel) =>
        excel.type("A7", [
          ["Farm", 20, 0],
          ["Mill", 5, 25],
        ]),
    ],
  ])("has none of its cells restored after %s", async (_, move) => {
    const excel = await openSaved();
    await move(excel);
    const before = excel.formulas("My table!");
    for (const edits of ["ask", "keep", "overwrite"])
      await expect(restoreCells("My table", edits)).rejects.toMatchObject({ kind: "planCellsLost" });
    expect(excel.formulas("My table!")).toEqual(before);
  });

  test("asks about a number that was typed in the plan, and then restores", async () => {
    const excel = await openSaved();
    await excel.type("B7", 99);
    expect(await restoreCells("My table", "ask")).toEqual([{ sheet: "My table", row: 6, column: 1 }]);
    await restoreCells("My table", "keep");
    expect(excel.values("B7:C8").flat()).toEqual([99, 5, "", 20]);
  });

  test("has the Solver model that was set up read as input", async () => {
    await openSaved();
    const { snapshot } = await readWorkbook({ sheet: "Solver model" });
    expect(outcomeOf(snapshot, { sheet: "Solver model" })).toMatchObject({ total: 270 });
  });
});

describe("a file that the released command line wrote with --out, which opens on its result sheet", () => {
  const solve = async (file: string, ...options: string[]) =>
    JSON.parse((await run(["solve", join(__dirname, `${file}.xlsx`), "--json", ...options], en)).stdout);
  const table = { total: 270, ranges: { costs: "Table!B2:C3" } };

  test.each([
    ["plan.en", table],
    ["contour.en", table],
    ["stepping-stone.es", table],
    ["modi.ru", table],
    ["what-if.en", table],
    ["compare.es", { total: 1600, ranges: { costs: "Milk!B4:E6" } }],
    ["routes.es", { total: 1685, ranges: { costs: "Routes!C4:C13" } }],
    ["network.pt", { total: 3470 }],
    ["partial.en", { status: "infeasible", ranges: { costs: "Blocked!B2:C3" } }],
  ])("%s has its input solved, and its result sheet passed over", async (file, answer) => {
    expect(await solve(file)).toMatchObject({ status: "optimal", warnings: [], ...answer });
  });

  test("hungarian.pt has its assignment solved", async () => {
    const answer = await solve("hungarian.pt", "--assignment");
    expect(answer).toMatchObject({ total: 35, ranges: { costs: "assignment!B2:E6" } });
  });

  // The release copied the model's cells without Solver's names, so there is no model to solve.
  test("model.ru has its input read, and its result sheet passed over", async () => {
    const answer = JSON.stringify(await solve("model.ru"));
    expect([answer.includes("Bread!"), answer.includes("Решение модели")]).toEqual([true, false]);
  });
});
