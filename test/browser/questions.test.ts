// The planner's next questions, through the pane at its narrowest, on an Excel that takes pictures.
import { openPreview, type Preview } from "../support/browser";
import { LONG_NAMES } from "../support/longNames";

const _ = null;
const REPORT = "Transport plan";
// Every plan costs 70, since Farm is dearer than Mill by 1 on both routes.
const TIED = [
  [_, "Leeds", "York", "Supply"],
  ["Mill", 2, 4, 10],
  ["Farm", 3, 5, 10],
  ["Demand", 10, 10],
  [],
  ["Plan", "Leeds", "York", "Sent"],
  ["Mill", 0, 0, "=SUM(B7:C7)"],
  ["Farm", 0, 0, "=SUM(B8:C8)"],
  ["Received", "=SUM(B7:B8)", "=SUM(C7:C8)"],
  ["Total", "=SUMPRODUCT(B2:C3,B7:C8)"],
];
// Only Mill reaches Leeds. At most 10 × 4 + 15 × 3 can be shipped.
const BLOCKED = [
  [_, "Leeds", "York", "Supply"],
  ["Mill", 4, 6, 10],
  ["Farm", "x", 3, 30],
  ["Demand", 25, 15],
];
const ROUTES = [
  ["From", "To", "Cost", _, "Place", "Supply", "Demand"],
  ["Mill", "Depot", 2, _, "Mill", 30],
  ["Depot", "Leeds", 1, _, "Depot"],
  ["Depot", "York", 5, _, "Leeds", _, 20],
  ["Mill", "Leeds", 7, _, "York", _, 10],
  ["Mill", "York", 4],
];

let preview: Preview;

const button = (name: string) => preview.pane.getByRole("button", { name, exact: true });
const shown = (text: string | RegExp) => preview.pane.getByText(text).first().waitFor();
const lines = () => preview.pane.getByRole("region", { name: "Result" }).getByRole("listitem").allTextContents();
const cellsOf = async (sheet: string) => (await preview.excel.values(`'${sheet}'!A1:H120`)).flat();
const pictures = () => preview.page.evaluate((sheet) => window.preview.host.look(sheet).pictures, REPORT);

/** Cancel shows from the click itself until the work is done. */
async function finish(name: string) {
  await button(name).click();
  await button("Cancel").waitFor({ state: "detached" });
}

async function optimize(rows: (string | number | null)[][]) {
  await preview.load({ sheets: { Data: rows } });
  await shown(/\d+\ssources?/);
  await finish("Optimize");
}

beforeAll(async () => {
  preview = await openPreview({ engine: "memory", paneWidth: 320, api: "1.12" });
});

afterEach(() => expect(preview.faults.splice(0)).toEqual([]));
afterAll(() => preview?.close());

test("the report gets one described picture, which a refresh replaces", async () => {
  await shown("4 sources, 5 destinations");
  await finish("Optimize");
  const [first] = await pictures();
  expect(first.altTextDescription).toContain("A1");
  expect(first.top + first.left).toBeGreaterThan(0);
  await finish("Optimize");
  const after = await pictures();
  expect(after).toHaveLength(1);
  expect(after[0].id).not.toBe(first.id);
});

test("the questions open on request and fit the pane", async () => {
  expect(await lines()).toEqual([]);
  await button("How far can a price move?").click();
  await preview.pane.getByRole("combobox", { name: "From" }).selectOption("A1");
  await preview.pane.getByRole("combobox", { name: "To" }).selectOption("B1");
  await shown(/A1.*B1.*\b21\b/);
  expect(await lines()).toHaveLength(1);
  await button("Is this the only best plan?").click();
  await shown(/only best plan\./);
  await button("What is one more unit worth?").click();
  await button("Picture of the flows").click();
  const picture = preview.pane.getByRole("img", { name: /A1/ });
  await picture.waitFor();
  await preview.pane.getByRole("progressbar").first().waitFor({ state: "detached" });
  const supplies = preview.pane.getByRole("table", { name: /^Supply: change in total cost/ });
  expect(await supplies.getByRole("row", { name: /A1/ }).innerText()).toMatch(/−1\s+for 5 units\s+−24\s+for 35 units/);
  expect(await picture.evaluate(() => document.documentElement.scrollWidth > innerWidth)).toBe(false);
});

test("sensitivity goes on the report when asked, and the choice is remembered", async () => {
  const before = (await cellsOf(REPORT)).filter(Boolean).length;
  await button("More options").click();
  await preview.pane.getByRole("checkbox", { name: "Add sensitivity to the report" }).check();
  await finish("Optimize");
  expect((await cellsOf(REPORT)).filter(Boolean).length).toBeGreaterThan(before + 20);
  await preview.reopenPane();
  await preview.pane.getByRole("button", { name: /More options.*1/ }).waitFor();
});

test("another best plan can be written, and is then the one put in the user's cells", async () => {
  await optimize(TIED);
  const put = async () => {
    await button("Put the plan in my cells").click();
    await shown("The plan is in your cells");
    return (await preview.excel.values("Data!B7:C8")).flat();
  };
  const first = await put();
  await button("Is this the only best plan?").click();
  await shown("Other plan 1 of 1");
  await finish("Write this plan instead");
  expect(await put()).toEqual(first.map((amount) => 10 - Number(amount)));
});

test("with no plan, the clashing cells can be selected and the most that can be shipped is written", async () => {
  await optimize(BLOCKED);
  await preview.pane.getByRole("region", { name: "Result" }).getByRole("button", { name: /B4|D2/ }).click();
  await button("Ship as much as possible").click();
  await button("Write this plan").waitFor();
  expect(await preview.excel.selection()).toMatch(/B4|D2/);
  expect(await preview.pane.getByRole("cell").allTextContents()).toEqual(["Mill", "Leeds", "10", "Farm", "York", "15"]);
  await button("Write this plan").click();
  await shown("Show the full result");
  expect(await cellsOf(await preview.excel.activeSheet())).toContain(85);
});

test("a route list has price ranges too", async () => {
  await optimize(ROUTES);
  await button("How far can a price move?").click();
  await shown(/Mill.*Leeds.*\b3\b/);
  expect(await lines()).toHaveLength(5);
});

test("a network with coordinates gets a map with outlines, in the pane and on its sheet", async () => {
  await preview.load(LONG_NAMES.network);
  await button("Optimize").click();
  await shown("Show the full result");
  const [, sheet] = /“(.*)”/.exec(await preview.pane.getByText("Show the full result").innerText())!;
  expect((await preview.excel.look(sheet)).pictures).toMatchObject([
    { altTextDescription: expect.stringMatching(/^A map/) },
  ]);
  await button("Picture of the flows").click();
  const labels = preview.pane.getByRole("img", { name: /^A map/ }).locator("text");
  await labels.getByText("Natural Earth").waitFor();
  expect(await labels.allTextContents()).toContain("Bakersfield CA");
});
