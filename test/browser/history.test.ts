// From order lines and the names of towns to page one, and on to next month.
import { en } from "../../src/messages";
import { inspect } from "../support/access";
import { eventually, openPreview, type Preview } from "../support/browser";

const { places: words } = en;
let preview: Preview;
const button = (name) => preview.pane.getByRole("button", { name, exact: true });
const shown = (text) => preview.pane.getByText(text).filter({ visible: true }).first().waitFor();

beforeAll(async () => {
  preview = await openPreview({ paneWidth: 320, example: "orders.xlsx", api: "1.12", engine: "memory" });
});
afterEach(() => expect(preview.faults.splice(0)).toEqual([]));
afterAll(() => preview?.close());

test("the example gets to today against two new sites with no question, and then says what has changed", async () => {
  await preview.pane.getByRole("checkbox", { name: words.estimate }).check();
  await preview.pane.getByRole("textbox", { name: words.newSites }).fill("2");
  await button(en.pane.optimize).click();
  await shown("The 2 new sites are near");
  await shown(en.pane.writtenTo({ sheet: en.report.sheet }));
  const page = (await preview.excel.values(`'${en.report.sheet}'!A1:C30`)).map(String);
  expect(page).toEqual(expect.arrayContaining([`${words.against},,`, `${words.sitesInUse},3,5`]));

  await button(words.curve).click();
  await shown("New sites, from 1 to 10");

  await preview.excel.type("Customers!A40:C40", [["Basel Wholesale", "Basel", "Switzerland"]]);
  await preview.excel.type("Orders!C902:H902", [["West warehouse", "Basel Wholesale", 5, 2000, 290, "Delivered"]]);
  await button(en.pane.optimize).click();
  await shown("Deliveries went from 7,914 to 7,919. New customers: Basel Wholesale.");
});

test("an unclear town is chosen on the Data screen, and the coordinates are written beside the list", async () => {
  const Places = [
    ["Place", "Town", "Country", "Supply", "Demand"],
    ["Mill", "Chicago", "US", 9],
    ["Shop", "Springfield", "US", null, 1],
  ];
  await preview.load({ sheets: { Places } });
  await preview.pane.getByRole("textbox", { name: en.networkPane.rate }).fill("1");
  await preview.page.keyboard.press("Tab");
  await shown("Towns: 1 of 2 found");
  expect(await inspect(preview, "towns")).toEqual([]);
  await preview.pane
    .getByRole("combobox", { name: words.which })
    .selectOption({ label: "Springfield, Illinois, United States" });
  await shown("Towns: 2 of 2 found");
  await button(words.writeCoordinates).click();
  await eventually(() => preview.excel.values("Places!F3:G3"), [[39.802, -89.644]]);
});
