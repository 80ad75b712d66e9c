// The built functions.js, typed into the preview's grid.
import { openPreview, type Preview, type PreviewOptions } from "../support/browser";

const TABLE = "B2:F5,G2:G5,B6:F6";
let preview: Preview;

afterEach(async () => {
  await preview.close();
  expect(preview.faults).toEqual([]);
});

async function type(address: string, text: string) {
  await preview.drag(address);
  await preview.page.keyboard.type(text, { delay: 15 });
  await preview.page.keyboard.press("Enter");
}

async function shows(address: string, expected: unknown) {
  const read = () => preview.excel.values(`Example!${address}`);
  for (let tries = 0; tries < 100 && JSON.stringify(await read()) !== JSON.stringify(expected); tries++) {
    await preview.page.waitForTimeout(100);
  }
  expect(await read()).toEqual(expected);
}

async function clear(address: string) {
  await preview.drag(address);
  await preview.page.keyboard.press("Delete");
}

test("the total follows a price, the plan spills, and the pane still reads the one table", async () => {
  preview = await openPreview();
  await type("I1", `=TRANSPORT.COST(${TABLE})`);
  await shows("I1", [[2953]]);
  await type("B9", `=TRANSPORT.PLAN(${TABLE})`);
  await type("B15", `=TRANSPORT.CRITERION(${TABLE})`);
  await type("I9", "=SUM(B9:F12)");
  await shows("I9", [[144]]);
  await type("C5", "17");
  await shows("I1", [[2920]]);
  await type("I10", "=SUMPRODUCT(B9:F12,B2:F5)");
  await shows("I10", [[2920]]);
  await clear("C5");
  await shows("C12", [[0]]);
  await shows("C18", [["x"]]);
  await preview.reopenPane();
  await preview.pane.getByText("4 sources, 5 destinations; supply 144 = demand 144").first().waitFor();
}, 180_000);

test("where blanks arrive as 0, a blank price gives an error that names it", async () => {
  preview = await openPreview({ blanks: "zero" } as PreviewOptions);
  await clear("C5");
  await type("I1", `=TRANSPORT.COST(${TABLE})`);
  await shows("I1", [["#VALUE!"]]);
  expect(await preview.page.textContent("#status")).toContain("Costs (row 4, column 2) is 0 or blank");
}, 180_000);
