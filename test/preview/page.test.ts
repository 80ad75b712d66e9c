import { eventually, openPreview, type Preview } from "../support/browser";
import { fileWithTables } from "../support/tables";

let preview: Preview;

beforeAll(async () => {
  preview = await openPreview({ api: "1.12" });
}, 180_000);
afterAll(() => preview?.close());
afterEach(() => expect(preview.faults).toEqual([]));

const sheets = {
  Data: [
    ["Rate", 2, "007"],
    [3, "=A2*Rate", { error: "#N/A" }],
  ],
};
const load = () => preview.load({ sheets, names: [{ name: "Rate", formula: "=Data!$B$1" }] });

test("the page opens on the paper's table, and the pane's result is calculated in the grid", async () => {
  await preview.pane.getByRole("button", { name: "Optimize", exact: true }).click();
  await preview.pane
    .getByText(/2,?953/)
    .first()
    .waitFor();
  await preview.page.waitForFunction(() => window.preview.host.activeSheet() !== window.preview.host.sheetNames()[0]);
  const cells = (await preview.excel.values(`${await preview.excel.activeSheet()}!`)).flat();
  expect(cells).toContain(2953);
  expect(cells.filter((cell) => String(cell).startsWith("#"))).toEqual([]);
});

test("cells keep their types, and formulas that use names calculate", async () => {
  await load();
  expect(await preview.excel.values("B1:C2")).toEqual([
    [2, "007"],
    [6, "#N/A"],
  ]);
  expect(await preview.excel.types("C1:C2")).toEqual([["String"], ["Error"]]);
  await preview.excel.type("B1", 5);
  expect(await preview.excel.value("B2")).toBe(15);
});

test("names follow a row that is deleted in the grid, cells that are cut there, and a renamed sheet", async () => {
  await preview.load({ sheets, names: [{ name: "mine", sheet: "Data", formula: "=Data!$A$2:$B$2", visible: false }] });
  const name = async () => (await preview.excel.names())[0].formula;
  const { page } = preview;
  await preview.drag("A2:B2");
  await page.keyboard.press("Control+x");
  await preview.drag("B4");
  await page.keyboard.press("Control+v");
  await eventually(name, "=Data!$B$4:$C$4");

  const { x, y } = await page.evaluate(() => window.preview.pointAt("A2"));
  await page.mouse.click(x / 4, y);
  await page.mouse.click(x / 4, y, { button: "right" });
  await page.getByText("Delete Selected Row").click();
  await eventually(name, "=Data!$B$3:$C$3");

  await page.getByRole("tab", { name: "Data" }).dblclick();
  await page.keyboard.press("Control+a");
  await page.keyboard.type("May\n");
  await eventually(name, "=May!$B$3:$C$3");
});

test("the mouse selects cells", async () => {
  await load();
  await preview.drag("B2:D5");
  expect(await preview.excel.selection()).toBe("Data!B2:D5");
});

test("typing in a cell holds the add-in off until Enter is pressed", async () => {
  await load();
  const [, pane] = preview.page.frames();
  const outcome = () =>
    pane.evaluate(() =>
      Excel.run((context) => context.sync(context.workbook.worksheets.load("items/name"))).then(
        () => "done",
        ({ code }) => code,
      ),
    );
  await preview.drag("A4");
  await preview.page.keyboard.type("42", { delay: 100 });
  expect(await outcome()).toBe("InvalidOperationInCellEditMode");
  await preview.page.keyboard.press("Enter");
  await preview.page.waitForFunction(() => window.preview.host.value("A4") === 42);
  expect(await outcome()).toBe("done");
});

test("the user's own file opens, and a damaged one leaves the workbook as it was", async () => {
  const choose = (name: string, text: string) =>
    preview.page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await choose("mine.csv", "Depot,Price\nLeeds,4\n");
  await preview.page.getByText("This is a copy of mine.csv").waitFor();
  await choose("broken.xlsx", "not a workbook");
  await preview.page.getByText("broken.xlsx could not be opened").waitFor();
  expect((await preview.excel.values("A1:B2")).flat().map(String)).toEqual(["Depot", "Price", "Leeds", "4"]);
});

test("formulas that name a table's columns calculate in an opened file", async () => {
  const buffer = await fileWithTables();
  await preview.page.setInputFiles("#file", { name: "tables.xlsx", mimeType: "application/zip", buffer });
  await preview.page.getByText("This is a copy of tables.xlsx").waitFor();
  await preview.excel.type("Lanes!D3", 10);
  await preview.excel.type("Model!A2", "=SUM(Stock[Supply])");
  expect(await preview.excel.values("Model!A1:A2")).toEqual([[16], [50]]);
});

test("a picture can be placed on the grid", async () => {
  await load();
  const [, pane] = preview.page.frames();
  await pane.evaluate(() =>
    Excel.run(async (context) => {
      const canvas = document.createElement("canvas");
      canvas.getContext("2d")!.fillRect(0, 0, canvas.width, canvas.height);
      const { shapes } = context.workbook.worksheets.getActiveWorksheet();
      shapes.addImage(canvas.toDataURL().split(",")[1]).set({ left: 100, top: 50 });
      await context.sync();
    }),
  );
  expect((await preview.excel.look("Data")).pictures).toMatchObject([{ left: 100, top: 50, width: 225 }]);
});
