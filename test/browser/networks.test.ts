// A planner's network, from an empty workbook to its result, at Office's narrowest pane.
import { en } from "../../src/messages";
import { eventually, openPreview, type Preview } from "../support/browser";

let preview: Preview;
const button = (name) => preview.pane.getByRole("button", { name, exact: true });
const shown = (text) => preview.pane.getByText(text).filter({ visible: true }).first().waitFor();
const total = () => preview.excel.value(`'${en.report.sheet}'!B2`).catch(() => undefined);

beforeAll(async () => {
  preview = await openPreview({ paneWidth: 320, example: "" });
});
afterEach(() => expect(preview.faults.splice(0)).toEqual([]));
afterAll(() => preview?.close());

test("the example network is understood, solved, and solved again with three sites open", async () => {
  await button(en.networkPane.insertExample).click();
  await shown("2 sources, 3 hubs to choose from, 4 destinations, 18 routes");
  await button(en.pane.optimize).click();
  await shown("Open 2 of 3 sites: Warehouse 1 and Warehouse 3.");
  await eventually(total, 4510);

  await preview.pane.getByRole("textbox", { name: en.networkPane.open }).fill("3");
  await button(en.pane.optimize).click();
  await shown("Open 3 of 3 sites");
  await shown(en.pane.writtenTo({ sheet: en.report.sheet }));
  expect(await total()).toBeGreaterThan(4510);
  expect(await preview.excel.sheetNames()).toEqual(["Sheet1", en.report.sheet]);
});

test("the number of sites is swept in one go, and a scenario's change is edited", async () => {
  const { whatIfTab: words } = en;
  const choose = (name, label) => preview.pane.getByRole("combobox", { name, exact: true }).selectOption({ label });
  await preview.pane.getByRole("tab", { name: en.pane.tabs.whatIf }).click();
  await choose(words.action, en.roles.openingCost);
  await choose("Place", "Warehouse 2");
  await preview.pane.getByRole("textbox", { name: "Percent" }).fill("-10");
  await button(words.add).click();
  await button(words.editChange({ change: "Opening cost of Warehouse 2 −10%" })).click();
  await preview.pane.getByRole("textbox", { name: "Percent" }).fill("-50");
  await button(words.save).click();
  await shown("Opening cost of Warehouse 2 −50%");
  expect(await preview.pane.getByText("−10%").count()).toBe(0);

  await preview.pane.getByRole("radio", { name: words.questions.sweep }).check();
  await choose(words.action, en.networkPane.open);
  await button(words.solve).click();
  await shown("Sites to open, from 1 to 3");
  await shown("4,510");
  await preview.pane.getByRole("tab", { name: en.pane.tabs.optimize }).click();
});

test("a network says why it is short, answers the next questions, and fills its lanes' plan column", async () => {
  const Lanes = [
    ["From", "To", "Cost", "Plan"],
    ["Mill", "York", 1, 0],
    ["Farm", "York", 3, 0],
  ];
  const Plants = [
    ["Plant", "Supply", "Opening cost"],
    ["Mill", 20, 5],
    ["Farm", 20, 5],
  ];
  const Towns = [
    ["Town", "Demand"],
    ["York", 10],
    ["Ely", 2],
  ];
  await preview.load({ sheets: { Lanes, Plants, Towns } });
  await shown("2 sources to choose from");
  await button(en.pane.optimize).click();
  await shown("Ely needs 2 and gets 0.");
  await button(en.questionsPane.ranges).click();
  await shown("This keeps the open sites as in this plan.");
  await shown("Mill → York carries 10 at a price of 1.");
  await button(en.ownCells.put).click();
  await eventually(() => preview.excel.values("Lanes!D2:D3"), [[10], [0]]);
  expect(await preview.pane.getByText(en.pane.outdated).count()).toBe(0);
});

test("lists on other sheets are read however long they are, and a rate is asked for", async () => {
  const towns = Array.from({ length: 6000 }, (_, town) => [`Town ${town}`, 0, 1, 1]);
  const Plants = [
    ["Plant", "Latitude", "Longitude", "Supply"],
    ["Mill", 0, 0, 100],
  ];
  await preview.load({ sheets: { Plants, Towns: [["Town", "Latitude", "Longitude", "Demand"], ...towns] } });
  await shown("Give a rate");
  await preview.pane.getByRole("textbox", { name: en.networkPane.rate }).fill("0,5");
  await preview.page.keyboard.press("Tab");
  await shown("1 source, 6,000 destinations, 6,000 routes");
  await shown("straight lines");
});

test("a plain table gets its quickest plan under More options", async () => {
  const rows = [
    [null, "York", "Bath", "Supply"],
    ["Mill", 1, 6, 10],
    ["Farm", 6, 8, 10],
    ["Demand", 10, 10],
  ];
  await preview.load({ sheets: { Hours: rows } });
  await button(en.pane.moreOptions({ inUse: 0 })).click();
  await preview.pane.getByRole("checkbox", { name: en.networkPane.quickest }).click();
  await button(en.pane.optimize).click();
  await shown("The longest time on a route in use is 6.");
  await preview.pane.getByRole("checkbox", { name: en.networkPane.quickest }).click();
  await shown(en.pane.outdated);
});

test("a rule is added without a column, priced, kept with the workbook and removed", async () => {
  const { networkPane: words } = en;
  const Lanes = [
    ["From", "To", "Cost", "Distance (km)"],
    ["Mill", "York", 1, 500],
    ["Farm", "York", 3, 90],
  ];
  const Places = [
    ["Place", "Supply", "Demand"],
    ["Mill", 50],
    ["Farm", 50],
    ["York", null, 10],
  ];
  await preview.load({ sheets: { Lanes, Places } });
  await button(en.pane.moreOptions({ inUse: 0 })).click();
  await button(words.addRule).click();
  await preview.pane.getByRole("textbox", { name: "Percent" }).fill("90");
  await preview.pane.getByRole("textbox", { name: words.withinDistance({ name: "Distance (km)" }) }).fill("400");
  await button(en.whatIfTab.add).click();
  await button(en.pane.optimize).click();
  await shown("binds, and costs 18.");
  await eventually(total, 1 + 9 * 3);

  await preview.excel.select("Lanes!A1");
  await preview.reopenPane();
  await preview.pane.getByRole("button", { name: /^Remove “.*400/ }).click();
  await button(en.pane.optimize).click();
  await shown(en.pane.solved.min({ total: "10" }));
});
