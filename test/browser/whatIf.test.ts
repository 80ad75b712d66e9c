// Scenarios in the pane, at Office's narrowest.
import { en } from "../../src/messages";
import { eventually, openPreview, type Preview } from "../support/browser";

const words = en.whatIfTab;
const Data = [
  [null, "York", "Bath", "Supply"],
  ["Mill", 2, 3, 25],
  ["Farm", 4, "x", 20],
  ["Quarry", 9, 9, 5],
  ["Demand", 20, 10],
];

let preview: Preview;
const button = (name) => preview.pane.getByRole("button", { name, exact: true });
const choose = (name, label) => preview.pane.getByRole("combobox", { name, exact: true }).selectOption({ label });
const type = (name, text) => preview.pane.getByRole("textbox", { name, exact: true }).fill(text);
const shown = (text) => preview.pane.getByText(text).filter({ visible: true }).first().waitFor();
const openTab = () => preview.pane.getByRole("tab", { name: en.pane.tabs.whatIf }).click();
const totals = async () =>
  (await preview.pane.getByRole("table").first().locator("tbody tr").allInnerTexts()).map((row) =>
    row.trim().replace(/\s+/g, " "),
  );

beforeAll(async () => {
  preview = await openPreview({ engine: "memory", paneWidth: 320, example: "", api: "1.9" });
});
beforeEach(async () => {
  await preview.load({ sheets: { Data } });
  await openTab();
});
afterEach(() => expect(preview.faults.splice(0)).toEqual([]));
afterAll(() => preview?.close());

test("a scenario is made up, named, kept in the workbook and written to a sheet, and the input stays as it was", async () => {
  const input = await preview.excel.values("Data!A1:D5");
  await button(words.solve).click();
  await shown(words.incomplete);
  await choose("Place", "Mill");
  await button(words.add).click();
  await type(words.name({ number: 1 }), "=Fire");
  await button(words.addChange).click();
  await choose(words.action, words.actions.demand);
  await type("Percent", "10%");
  await button(words.solve).click();
  await eventually(totals, ["Base 80", "=Fire Demand not met: 8 125 +45"]);
  await shown("A lower total there is no saving.");

  await preview.reopenPane();
  await openTab();
  await shown("Every demand +10%");
  await button(words.solve).click();
  await button(words.write).click();
  await shown(words.written({ sheet: en.whatIf.sheet }));
  expect(await preview.excel.values("'What if'!A1:D12")).toContainEqual(["=Fire", 8, 125, 45]);
  expect(await preview.excel.values("Data!A1:D5")).toEqual(input);

  await button(words.removeNamed({ name: "=Fire" })).click();
  await eventually(
    async () => (await preview.excel.settings())["transportSolver.scenarios"],
    '{"version":3,"entries":[]}',
  );
});

test("each source is closed in turn, and a result that the sheet has left behind cannot be written", async () => {
  await preview.pane.getByRole("radio", { name: words.questions.sources }).check();
  await button(words.solve).click();
  await eventually(totals, ["Base 80", "Mill Demand not met: 5 125 +45", "Farm 100 +20", "Quarry 80"]);
  await choose(words.details, "Quarry");
  await shown(en.whatIf.sameRoutes);
  await preview.excel.type("Data!B2", 1);
  await shown(words.outdated);
  expect(await button(words.write).count()).toBe(0);
});

test("a sweep is drawn, and a long one can be cancelled", async () => {
  await preview.pane.getByRole("radio", { name: words.questions.sweep }).check();
  await button(words.solve).click();
  await preview.pane.getByRole("img", { name: en.whatIf.chart({ first: "56", last: "106" }) }).waitFor();

  // The worker's code never arrives, so the work is still under way when it is cancelled.
  await preview.page.route("**/worker*.js", () => undefined);
  await button(words.solve).click();
  await button(en.pane.cancel).click();
  await shown(en.pane.cancelled);
  await preview.page.unroute("**/worker*.js");
});
