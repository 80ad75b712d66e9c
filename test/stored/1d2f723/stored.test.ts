// The .json and .xlsx files in this folder were written by the release at commit 1d2f723, and are never regenerated or edited.
import { join } from "node:path";
import { run } from "../../../src/cli/program";
import { canRestore, loadChoices, loadScenarios, readWorkbook, restoreCells, writeLayout } from "../../../src/excel";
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

  test.each(["1.7", "1.12"])("has each result refreshed in place under ExcelApi %s", async (api) => {
    const excel = await openSaved(api);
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
