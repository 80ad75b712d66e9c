// Put the plan in my cells, and Restore, at Office's narrowest pane and ExcelApi 1.7.
import { en } from "../../src/messages";
import { inspect } from "../support/access";
import { eventually, openPreview, type Preview } from "../support/browser";
import { withSolver } from "./solverModels";

const words = en.ownCells;
const KILN = [
  [null, "Bowls", "Mugs", "Used", "Limit"],
  ["Make", 1, 2],
  ["Kiln hours", 3, 2, "=SUMPRODUCT(B2:C2,B3:C3)", 24],
  ["Clay", 2, 1, "=SUMPRODUCT(B2:C2,B4:C4)", 14],
  ["Profit", 8, 5, "=SUMPRODUCT(B2:C2,B5:C5)"],
];
const MODEL = { adj: "B2:C2", opt: "D5", typ: 1, num: 1, lhs1: "D3:D4", rel1: 1, rhs1: "E3:E4" };

let preview: Preview;
const shown = (text) => preview.pane.getByText(text).filter({ visible: true }).first().waitFor();

async function click(name, answer) {
  await preview.pane.getByRole("button", { name, exact: true }).click();
  await shown(answer);
}

async function optimize(contents = withSolver(KILN, MODEL)) {
  await preview.load(contents);
  await click("Optimize", "Show the full result");
}

afterEach(() => expect(preview.faults.splice(0)).toEqual([]));

describe("in an Excel that calculates", () => {
  beforeAll(async () => {
    preview = await openPreview({ paneWidth: 320, example: "" });
  });
  afterAll(() => preview?.close());

  test("nothing is lost to a second plan, an inserted row or a deleted column", async () => {
    const { excel } = preview;
    await optimize();
    await click(words.put, words.wasPut);
    await excel.type("Data!B2", 3);
    await click(words.put, "What should Restore bring back");
    expect([await excel.value("Data!B2"), await inspect(preview, "a second plan")]).toEqual([3, []]);
    await click(words.putKeepingFirst, words.wasPut);

    await excel.insert("Data!2:2");
    await excel.type("Data!C3", "=1+1");
    await click(words.restore, "C3 has changed");
    await click(words.overwriteEdits, "C3 now holds a formula");
    await excel.type("Data!C3", 7);
    await click(words.restore, "C3 has changed");
    await click(words.overwriteEdits, words.restored);
    expect(await excel.values("Data!A2:C3")).toEqual([
      ["", "", ""],
      ["Make", 1, 2],
    ]);

    await click(words.put, words.wasPut);
    await excel.delete("Data!C:C");
    await click(words.restore, "(at C3) cannot be found");
    await click(words.forget, words.forgotten);
    await click(words.restore, words.restored);
    expect(await excel.value("Data!B3")).toBe(1);
  });

  test("the plan is put, and the cells restored, after the sheet is renamed", async () => {
    await optimize();
    for (const [from, to, label, cells] of [
      ["Data", "May", words.put, [4, 6]],
      ["May", "June", words.restore, [1, 2]],
    ]) {
      const button = preview.pane.getByRole("button", { name: label, exact: true });
      await button.waitFor();
      await preview.excel.renameSheet(from, to);
      await button.click();
      await eventually(() => preview.excel.values(`${to}!B2:C2`), [cells]);
      await preview.reopenPane();
    }
  });

  test("a note in a result on the user's sheet is named as the cause", async () => {
    await preview.load(withSolver(KILN, MODEL));
    await preview.pane.getByRole("button", { name: /More options/ }).click();
    await preview.pane.getByRole("textbox", { name: "Result at" }).fill("G2");
    await preview.page.keyboard.press("Tab");
    await click("Optimize", "Show the full result");
    await preview.excel.type("Data!L3", "Ask Bob");
    await click("Optimize", "typed in L3, inside the earlier result at G2:");
  });

  test("an objective that Excel works out otherwise is reported", async () => {
    await optimize();
    // Stands for a formula that we misread: it changes after the last reading, just before the plan is written.
    await preview.page.evaluate(() => {
      const { host } = window.preview;
      host.execute = async (request) => {
        if (request.includes("TransportSolver_cells")) {
          delete host.execute;
          await host.type("Data!D5", "=B2*B5");
        }
        return Object.getPrototypeOf(host).execute.call(host, request);
      };
    });
    await click(words.put, words.otherTotal({ cell: "D5", shown: "32", total: 62 }));
  });

  test("under manual calculation, an objective that goes through another sheet is not doubted", async () => {
    const { sheets, names } = withSolver([...KILN.slice(0, 4), ["Profit", 8, 5, "=Sums!A1"]], MODEL);
    await optimize({ names, sheets: { ...sheets, Sums: [["=SUMPRODUCT(Data!B2:C2,Data!B5:C5)"]] } });
    await preview.flip({ manualCalculation: true });
    await click(words.put, words.wasPut);
    expect(await preview.excel.value("Data!D5")).toBe(62);
  });
});

test("an objective that has not been calculated is not said to be wrong", async () => {
  preview = await openPreview({ paneWidth: 320, example: "", engine: "memory" });
  try {
    const cached = (formula, value) => ({ formula, value });
    const rows = KILN.map((row, k) =>
      row.map((cell, j) => (k > 1 && j === 3 ? cached(cell, [7, 4, 18][k - 2]) : cell)),
    );
    await optimize(withSolver(rows, MODEL));
    await click(words.put, words.sameTotal({ cell: "D5", shown: "18", total: 62 }));
  } finally {
    await preview.close();
  }
});
