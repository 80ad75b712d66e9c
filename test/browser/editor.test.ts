// A model is built in the pane, with no Solver, at Office's narrowest pane and ExcelApi 1.7.
import { en } from "../../src/messages";
import { eventually, openPreview, type Preview } from "../support/browser";
import { MIX } from "../support/productMix";

const { pane: words, editor, whatIfTab } = en;

let preview: Preview;

const button = (name: string) => preview.pane.getByRole("button", { name, exact: true });
const field = (name: string) => preview.pane.getByRole("textbox", { name, exact: true });
const shown = (text: string) => preview.pane.getByText(text).filter({ visible: true }).first().waitFor();
const solvedAt = (total: string) => preview.pane.getByRole("status").getByText(total).waitFor();

/** With nothing beside the totals, there is no model to propose. */
const BARE = MIX.map((row) => row.slice(0, 4));

async function take(label: string, address: string) {
  await preview.drag(address);
  await button(editor.take({ label })).click();
  await eventually(() => field(label).inputValue(), address);
}

/** Tabs on until the control of that name has the focus. */
async function tabTo(control) {
  await control.waitFor();
  for (let presses = 0; !(await control.evaluate((element) => element === document.activeElement)); presses++) {
    expect(presses).toBeLessThan(30);
    await preview.page.keyboard.press("Tab");
  }
}

async function typeIn(label: string, text: string) {
  await tabTo(field(label));
  await preview.page.keyboard.type(text);
}

async function press(control, key = "Enter") {
  await tabTo(control);
  await preview.page.keyboard.press(key);
}

beforeAll(async () => {
  preview = await openPreview({ paneWidth: 320, example: "" });
});

afterEach(() => expect(preview.faults.splice(0)).toEqual([]));
afterAll(() => preview?.close());

test("a product mix is built with the mouse, gains a constraint, and is there when the pane opens again", async () => {
  await preview.load({ sheets: { Data: [...BARE, [], [null, 40], [null, 120], [null, 180]] } });
  await button(editor.title).click();
  await take(editor.objective, "B8");
  await preview.pane.getByRole("radio", { name: editor.goals.max }).click();
  await take(editor.changing, "B2:C2");
  await button(editor.addConstraint).click();
  await take(editor.cells, "D4:D6");
  await take(editor.limit, "B10:B12");
  await button(whatIfTab.add).click();
  await shown(editor.holds({ holds: true }));
  await button(words.optimize).click();
  await solvedAt("3,600");

  await button(editor.addConstraint).click();
  await field(editor.cells).fill("C2");
  await field(editor.limit).fill("45");
  await button(whatIfTab.add).click();
  await button(words.optimize).click();
  await solvedAt("3,150");

  await preview.reopenPane();
  await preview.excel.select("Data!A1");
  await button(editor.title).click();
  await preview.pane.getByRole("checkbox", { name: editor.use({ text: "C2 ≤ 45" }) }).click();
  await button(words.optimize).click();
  await solvedAt("3,600");
  await button(editor.undo).click();
  await button(words.optimize).click();
  await solvedAt("3,150");
});

test("a product mix is built with the keyboard alone", async () => {
  await preview.load({ sheets: { Data: BARE } });
  await button(editor.title).press("Enter");
  await typeIn(editor.objective, "B8");
  await press(preview.pane.getByRole("radio", { name: editor.goals.min, exact: true }), "ArrowLeft");
  await typeIn(editor.changing, "B2:C2");
  await press(button(editor.addConstraint));
  await typeIn(editor.cells, "D6");
  await typeIn(editor.limit, "180");
  await press(button(whatIfTab.add));
  await press(button(words.optimize));
  await solvedAt("4,500");
});

test("a proposed model is taken with one click, and a cell is swept without being touched", async () => {
  await preview.load({ sheets: { Data: MIX } });
  await shown("D4:D6 ≤ F4:F6");
  await button(words.goOn).click();
  await button(words.optimize).click();
  await solvedAt("3,600");
  await preview.pane.getByRole("tab", { name: words.tabs.whatIf }).click();
  for (const [label, text] of [
    [editor.cell, "B3"],
    [editor.first, "30"],
    [editor.last, "130"],
  ])
    await field(label).fill(text);
  await button(whatIfTab.solve).click();
  await shown("6,700");
  await shown(editor.changes);
  expect(await preview.excel.values("Data!B2:C3")).toEqual([
    [0, 0],
    [30, 50],
  ]);
});
