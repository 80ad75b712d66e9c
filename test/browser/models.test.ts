// Solver models that are no network, in a real browser, at Office's narrowest pane and ExcelApi 1.7.
import { en } from "../../src/messages";
import { eventually, openPreview, type Preview } from "../support/browser";
import { marketSplit, SPLIT_CELLS, withSolver } from "./solverModels";

const { pane: words, compareTab } = en;

let preview: Preview;
const fetched: string[] = [];

const button = (name: string) => preview.pane.getByRole("button", { name, exact: true });
const tab = (name: string) => preview.pane.getByRole("tab", { name }).click();
const visible = (text: string | RegExp) => preview.pane.getByText(text).filter({ visible: true });
const shown = (text: string | RegExp) => visible(text).first().waitFor();
const result = () => preview.pane.getByRole("region", { name: words.result });
const written = () => shown(words.writtenTo({ sheet: en.model.sheet }));
const report = async () => (await preview.excel.values(`'${en.model.sheet}'!A1:H30`)).flat();

async function openExample(name: string) {
  await preview.load({});
  await button(words.insertExample).waitFor();
  await preview.page.locator("#examples").selectOption(name);
  await button(words.optimize).waitFor();
}

/** Two products share a kiln, and at least `least` of them must be made. */
const kiln = (least: number) =>
  withSolver(
    [
      [null, "Bowls", "Mugs", "Used", "Limit"],
      ["Make", 0, 0],
      ["Kiln hours", 3, 2, "=SUMPRODUCT(B2:C2,B3:C3)", 24],
      ["Pieces", 1, 1, "=SUMPRODUCT(B2:C2,B4:C4)", least],
      ["Profit", 8, 5, "=SUMPRODUCT(B2:C2,B5:C5)"],
    ],
    { adj: "B2:C2", opt: "D5", typ: 1, num: 2, lhs1: "D3", rel1: 1, rhs1: "E3", lhs2: "D4", rel2: 3, rhs2: "E4" },
  );

beforeAll(async () => {
  preview = await openPreview({ paneWidth: 320, example: "" });
  const { page, pane } = preview;
  page.context().on("request", (request) => fetched.push(request.url()));
  // A worker is bound by the page's policy only where a host sends it as a header, which is the stricter case.
  const policy = await pane.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  await page.route(/\/worker\.\w+\.js$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), "content-security-policy": policy! } });
  });
});

afterEach(() => expect(preview.faults.splice(0)).toEqual([]));
afterAll(() => preview?.close());

test("a plain table is solved and compared without fetching HiGHS", async () => {
  await openExample("paper.xlsx");
  await button(words.optimize).click();
  await shown(words.writtenTo({ sheet: "Transport plan" }));
  await tab(words.tabs.compare);
  await button(compareTab.compare).click();
  await shown("No plan was found");
  expect(fetched.filter((url) => url.includes("highs"))).toEqual([]);
});

test("a fixed-charge model is solved, put in its cells, compared and restored", async () => {
  const { excel, pane } = preview;
  await openExample("fixed-charge.xlsx");
  await shown("24 changing cells, 4 yes-or-no; 9 constraints");
  await shown("Minimize Total cost (B18)");
  expect(await pane.getByRole("textbox").count()).toBe(0);
  const before = await excel.formulas("Bread!A1:J18");

  await button(words.optimize).click();
  await written();
  expect(await result().innerText()).toMatch(/^Total cost\s+Optimal\s+3,245\s/);
  expect(await report()).toEqual(expect.arrayContaining([3245, "optimal"]));
  expect(fetched.some((url) => /\/addin\/highs\.\w+\.wasm$/.test(url))).toBe(true);

  await tab(words.tabs.steps);
  await shown(en.stepsTab.notForModels);
  await tab(words.tabs.compare);
  await button(compareTab.compare).click();
  await shown("more than the optimum, 3,245.");
  expect(await pane.getByRole("row", { name: "(G12)" }).getByRole("cell").allTextContents()).toEqual(["1", "0", "−1"]);

  await tab(words.tabs.optimize);
  await button(en.ownCells.put).click();
  await shown(en.ownCells.wasPut);
  await eventually(() => excel.values("Bread!B18"), [[3245]]);
  await tab(words.tabs.compare);
  await button(compareTab.compare).click();
  await shown(en.compare.same({ total: 3245 }));

  await tab(words.tabs.optimize);
  expect(await visible(words.outdated).count()).toBe(0);
  await button(en.ownCells.restore).click();
  await shown(en.ownCells.restored);
  expect(await excel.formulas("Bread!A1:J18")).toEqual(before);

  await excel.type("Bread!H4", [[100]]);
  await shown(words.outdated);
  await button(en.ownCells.put).click();
  await shown(en.ownCells.outdated);
});

test("a model that is not linear is searched, put in its cells and restored", async () => {
  const { excel } = preview;
  await openExample("depots.xlsx");
  await button(words.optimize).click();
  await written();
  expect(await result().innerText()).toMatch(/The best found\s+3,551\.3/);
  await button(en.ownCells.put).click();
  await shown(en.ownCells.wasPut);
  await eventually(async () => Math.round((await excel.values("Depots!B17"))[0][0] as number), 3551);
  await button(en.ownCells.restore).click();
  await shown(en.ownCells.restored);
  expect((await excel.values("Depots!B4:C5")).flat()).toEqual([15, 44, 12, 9]);
});

test("Stop keeps the best plan so far, which is written and can be put in the cells", async () => {
  const { excel } = preview;
  await preview.load(marketSplit());
  await button(words.optimize).click();
  await shown(/Best total so far: \d/);
  await button(words.stop).click();
  await written();
  const [, claim, total] = (await result().innerText()).split(/\n+/);
  expect(claim).toMatch(/^(Within [\d.,]+%? of|Not known to be) the best$/);
  const kept = Number(total.replaceAll(",", ""));
  expect(await report()).toEqual(expect.arrayContaining([kept, claim.toLowerCase()]));

  await button(en.ownCells.put).click();
  await shown(en.ownCells.wasPut);
  await eventually(() => excel.values("Data!B68"), [[kept]]);
  expect((await excel.values(SPLIT_CELLS)).flat().filter((take) => take !== 0 && take !== 1)).toEqual([]);
});

test("the pane follows the sheet during a long comparison, which can be cancelled", async () => {
  await preview.load(marketSplit());
  await tab(words.tabs.compare);
  const searching = preview.page.context().waitForEvent("request", (request) => request.url().endsWith(".wasm"));
  await button(compareTab.compare).click();
  await searching;
  await preview.excel.type("Data!A68", [["Fine"]]);
  await shown("Minimize Fine (B68)");
  await button(words.cancel).click();
  await shown(words.cancelled);
  await eventually(async () => preview.page.workers().length, 1);
});

test("constraints that clash are named, with a link to their cells", async () => {
  await preview.load(kiln(20));
  await button(words.optimize).click();
  await result()
    .getByText(/Kiln hours.*Pieces/)
    .waitFor();
  await result().getByRole("button", { name: "Show D3" }).click();
  await eventually(async () => (await preview.excel.selection()).includes("D3"), true);
  expect(await preview.excel.sheetNames()).toEqual(["Data"]);
});

test.each(["wasm", "js"])(
  "when HiGHS's .%s cannot be fetched the pane says so, and the next try works",
  async (kind) => {
    const file = new RegExp(`/highs\\.\\w+\\.${kind}$`);
    await preview.load(kiln(1));
    await preview.page.route(file, (route) => route.abort());
    await button(words.optimize).click();
    await shown(words.engineNotLoaded);
    await preview.page.unroute(file);
    await button(words.optimize).click();
    await written();
    expect(await report()).toContain(64);
  },
);

test("Optimize and Compare each tell a model's mistake once", async () => {
  await openExample("solver-mistake.xlsx");
  await button(words.optimize).click();
  await written();
  await expect(result().innerText()).resolves.toMatch(/1,025.*leaves out E9:E11.*the total is 1,600/s);
  const told = () => visible("leaves out E9:E11").and(preview.pane.locator(":not([role=status])"));
  await eventually(() => told().count(), 1);

  await tab(words.tabs.compare);
  await button(compareTab.compare).click();
  await shown("The cause is a mistake");
  await eventually(() => told().count(), 1);
});

test("a slip stands beside the total as written, and its repair is taken, remembered and taken back by a button", async () => {
  const rows = [
    ["Cost", "North", "South", "Supply"],
    ["Mill", 4, 6, 30],
    ["Port", 5, 3, 20],
    ["Demand", 25, 25],
    [],
    ["Plan", "North", "South", "Sent"],
    ["Mill", 0, 0, "=SUM(B7:C7)"],
    ["Port", 0, 0, "=SUM(B8:C8)"],
    ["Received", "=SUM(B7:B8)", "=SUM(C7:C8)"],
    ["Total cost", "=SUMPRODUCT(B2:C3,B7:C8)"],
  ];
  const constraints = { num: 2, lhs1: "D7", rel1: 1, rhs1: "D2", lhs2: "B9:C9", rel2: 2, rhs2: "B4:C4" };
  await preview.load(withSolver(rows, { adj: "B7:C8", opt: "B10", ...constraints }));
  await button(words.optimize).click();
  await written();
  await expect(result().innerText()).resolves.toMatch(/175.*No constraint ties Port.*mended, the total is 190/s);

  await preview.excel.type("Data!D3", 21);
  await shown(words.outdated);
  await button(words.optimize).click();
  await shown("the total is 187");
  await button(en.model.offers.mend).click();
  await shown("As it is written, it comes to 175");
  await shown(words.writtenTo({ sheet: en.report.sheet }));
  expect(await preview.excel.value(`'${en.report.sheet}'!B2`)).toBe(187);

  await preview.reopenPane();
  await button(words.optimize).click();
  await button(en.model.offers.asWritten).click();
  await shown("the total is 187");
  await tab(words.tabs.steps);
  await shown(en.model.mendFirst);
  await button(en.model.offers.mend).click();
  await shown(en.stepsTab.method);
});

test("a mended plan that is put in the cells is not disowned for the mistake that the sheet still has", async () => {
  const rows = [
    [null, "Chairs", "Desks", "Beds"],
    ["Units", 0, 0, 0],
    ["Profit", 3, 2, 7],
    ["Hours", 1, 1, 2, "=SUMPRODUCT(B2:D2,B4:D4)", 10],
    ["Total profit", "=SUMPRODUCT(B2:C2,B3:C3)"],
  ];
  await preview.load(withSolver(rows, { adj: "B2:D2", opt: "B5", typ: 1, num: 1, lhs1: "E4", rel1: 1, rhs1: "F4" }));
  await button(words.optimize).click();
  await button(en.model.offers.mend).click();
  await shown("As it is written, it comes to 30");
  await written();
  await button(en.ownCells.put).click();
  await shown(en.ownCells.notMended({ cell: "B5", shown: "0", total: 35 }));
});
