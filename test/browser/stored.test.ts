// Only the pane names a result's key, so only here can it be seen to match the key that the release stored.
import savedLater from "../stored/1d2f723/pane.json";
import saved from "../stored/pane.json";
import { openPreview, type Preview } from "../support/browser";

let preview: Preview;

beforeAll(async () => {
  preview = await openPreview({ engine: "memory", example: "" });
});

afterAll(() => preview?.close());

/** Fills the workbook that is open. A loaded one would get other sheet ids than those that the settings name. */
async function enterSaved() {
  await preview.pane.getByRole("button", { name: "Insert the example" }).waitFor();
  // The formulas were saved as that workbook gave them back.
  await preview.flip({ respellsFormulas: false });
  await preview.pane.locator("html").evaluate(async (_, json) => {
    const { sheets, settings } = JSON.parse(json) as typeof saved;
    await Excel.run(async ({ workbook }) => {
      Object.entries(sheets).forEach(([name, rows], index) => {
        const sheet = index === 0 ? workbook.worksheets.getActiveWorksheet() : workbook.worksheets.add();
        sheet.name = name;
        sheet.activate();
        rows.forEach((row, r) => {
          const entries = row.map((cell) => (typeof cell === "object" ? (cell?.formula ?? "") : cell));
          if (row.length > 0) sheet.getRangeByIndexes(r, 0, 1, row.length).formulas = [entries];
        });
      });
      for (const [key, value] of Object.entries(settings)) {
        workbook.settings.add(key, value);
        await workbook.context.sync();
      }
    });
  }, JSON.stringify(saved));
  await preview.flip({ respellsFormulas: true });
  await preview.reopenPane();
}

test("Optimize follows the choices that the release stored, and refreshes its result sheet", async () => {
  await enterSaved();
  await preview.excel.type("'My data'!C2", 7);
  await preview.pane.getByRole("button", { name: "Optimize" }).click();
  await preview.pane.getByRole("status").getByText("The highest total profit is 300").waitFor();
  await preview.pane.getByText("Show the full result").waitFor();
  expect(await preview.excel.sheetNames()).toEqual(["My data", "Transport plan"]);
  expect(preview.faults).toEqual([]);
});

test("Optimize refreshes the later release's table, model, route list, network and result beside its input", async () => {
  await preview.load(savedLater);
  const sheets = await preview.excel.sheetNames();
  for (const [input, result] of [
    ["My table", "Transport plan"],
    ["Data", "Model result"],
    ["Routes", "Transport plan (2)"],
    ["Sites", "Network plan"],
    ["Modi", "Modi"],
  ]) {
    await preview.excel.select(`'${input}'!A1`);
    await preview.reopenPane();
    await preview.pane.getByRole("button", { name: "Optimize" }).click();
    await preview.pane.getByText("Show the full result").waitFor();
    expect([await preview.excel.activeSheet(), await preview.excel.sheetNames()]).toEqual([result, sheets]);
  }
  expect(preview.faults).toEqual([]);
});
