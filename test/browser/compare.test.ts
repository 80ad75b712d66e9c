// The Compare tab in a real browser, at Office's narrowest pane and ExcelApi 1.7.
import { eventually, openPreview, type Preview } from "../support/browser";

const _ = null;
const PAPER = [
  [_, "B1", "B2", "B3", "B4", "B5", "Supply"],
  ["A1", 40, 35, 24, 27, 30, 35],
  ["A2", 22, 25, 25, 24, 36, 34],
  ["A3", 16, 30, 25, 30, 18, 42],
  ["A4", 44, 18, 20, 32, 34, 33],
  ["Demand", 31, 37, 40, 21, 15],
];
const NORTH_WEST = [
  [31, 4, 0, 0, 0],
  [0, 33, 1, 0, 0],
  [0, 0, 39, 3, 0],
  [0, 0, 0, 18, 15],
];
const WORSE = "Your plan costs 4,381, which is";

let preview: Preview;

const SOUND = "objective prices every route";

const button = (name: string) => preview.pane.getByRole("button", { name, exact: true });
const shown = (text: string) => preview.pane.getByText(text).filter({ visible: true }).first().waitFor();
const openTab = () => preview.pane.getByRole("tab", { name: "Compare" }).click();
const overflow = () => preview.pane.locator("html").evaluate((page) => page.scrollWidth - page.clientWidth);

async function compare(expected: string) {
  await button("Compare").click();
  await shown(expected);
}

beforeAll(async () => {
  preview = await openPreview({ paneWidth: 320, example: "solver-mistake.xlsx" });
});

afterEach(() => expect(preview.faults.splice(0)).toEqual([]));
afterAll(() => preview?.close());

test("the example's mistake is found, selected and corrected on a new sheet", async () => {
  const { excel, pane } = preview;
  const [sheet, names] = [await excel.activeSheet(), await excel.names()];
  const before = await excel.formulas(`'${sheet}'!A1:L30`);
  await openTab();
  await compare("Set up the corrected model");
  await shown("The cause is a mistake in the Solver model.");
  const link = pane.getByRole("tabpanel").getByRole("button", { name: /^Show [A-Z]/ });
  const cells = (await link.textContent())!.replace("Show ", "");
  await link.click();
  await preview.page.waitForFunction((end) => window.preview.host.selection().endsWith(end), `!${cells}`);

  await button("Set up the corrected model").click();
  await shown("Solver is set up on");
  await compare(SOUND);
  expect(await excel.formulas(`'${sheet}'!A1:L30`)).toEqual(before);
  expect((await excel.names()).filter((name) => name.sheet === sheet)).toEqual(names);
});

test("the whole round: set up, fill in a worse plan, compare and write", async () => {
  const { excel, pane } = preview;
  await preview.load({ sheets: { Data: PAPER } });
  await openTab();
  await button("Set up Solver for me").click();
  await shown("Input on “Solver model”");
  await shown("Simplex LP");
  await compare("There is no plan to compare yet");

  const names = await excel.names();
  expect(names.every(({ visible, sheet }) => !visible && sheet === "Solver model")).toBe(true);
  await excel.type(names.find(({ name }) => name === "solver_adj")!.formula.slice(1), NORTH_WEST);
  await shown("The workbook has changed since.");
  await compare(WORSE);
  await shown("To improve it, ship");
  await shown(SOUND);
  const row = pane.getByRole("row", { name: "A1 → B1" }).getByRole("cell");
  expect(await row.allTextContents()).toEqual(["31", "0", "−31"]);
  expect(await overflow()).toBe(0);

  await button("Write the comparison").click();
  await shown("The comparison is on “Comparison”.");
  expect((await excel.values("Comparison!A1:H12")).flat().join()).toContain(WORSE);
});

test("names of several areas are read where lists are separated by semicolons", async () => {
  const names = {
    adj: "Data!$B$9:$F$10,Data!$B$11:$F$12",
    opt: "Data!$B$15",
    typ: 2,
    eng: 2,
    neg: 1,
    num: 2,
    lhs1: "Data!$G$9:$G$12",
    rel1: 1,
    rhs1: "Data!$G$2:$G$5",
    lhs2: "Data!$B$13:$F$13",
    rel2: 2,
    rhs2: "Data!$B$6:$F$6",
  };
  const plan = NORTH_WEST.map((row, k) => [`A${k + 1}`, ...row, `=SUM(B${9 + k}:F${9 + k})`]);
  const received = ["Received", ...[..."BCDEF"].map((column) => `=SUM(${column}9:${column}12)`)];
  await preview.load({
    sheets: { Data: [...PAPER, [], [], ...plan, received, [], ["Total", "=SUMPRODUCT(B2:F5,B9:F12)"]] },
    names: Object.entries(names).map(([name, to]) => ({ name: `solver_${name}`, sheet: "Data", formula: `=${to}` })),
  });
  await preview.flip({ listSeparator: ";" });
  await openTab();
  await compare(WORSE);
  await shown(SOUND);
  await preview.flip({ listSeparator: "," });
});

const SAVES = "The best plan saves 1,428 (32.6%) on today's.";
const TODAY = [PAPER[0].slice(0, -1), ...NORTH_WEST.map((row, k) => [`A${k + 1}`, ...row]).reverse()];
const field = () => preview.pane.getByRole("textbox", { name: "Today's plan" });

test("without a model it asks for the plan, which may be on another sheet", async () => {
  await preview.load({ sheets: { Data: PAPER, Mine: NORTH_WEST } });
  await openTab();
  await compare("No plan was found");
  await field().fill("Mine!A1:E4");
  await compare(SAVES);
  expect(await preview.pane.getByText(SOUND).count()).toBe(0);
});

test("today's plan is picked with the mouse on another sheet, and Optimize remembers it", async () => {
  const { excel, page } = preview;
  // There are two grids, so neither is taken unasked.
  await preview.load({ sheets: { Data: PAPER, Mine: [...TODAY, [], ...TODAY] } });
  await openTab();
  await field().waitFor();
  await page.getByRole("tab", { name: "Mine" }).click();
  await shown("“Mine” instead");
  await preview.drag("A7:F11");
  await button("Use the selection as today's plan").click();
  await eventually(() => field().inputValue(), "Mine!A7:F11");
  await compare(SAVES);
  await shown("instead of");
  expect(await overflow()).toBe(0);

  await excel.select("Data!A1");
  await preview.reopenPane();
  await button("Optimize").click();
  await shown("Show the full result");
  await shown("Today's plan (Mine!A7:F11) costs 4,381 and meets all demand.");
  const rows = await excel.values(`'${await excel.activeSheet()}'!A1:B12`);
  expect(rows).toContainEqual(["Saving", 1428]);
});

test("Optimize finds today's plan on a sheet that is too large to be read unasked", async () => {
  const notes = Array.from({ length: 700 }, (_row, k) => (k === 699 ? [...Array(30).fill(_), "End"] : []));
  await preview.load({ sheets: { Data: PAPER, Today: [...TODAY, ...notes] } });
  await button("Optimize").click();
  await shown(SAVES);
  await shown("Show the full result");
});

test("past 200 cells it says that Solver will refuse", async () => {
  const places = [...Array(15).keys()];
  const rows = places.map((i) => [`S${i}`, ...places.map((j) => 1 + ((i * 7 + j * j) % 23)), 10]);
  await preview.load({
    sheets: { Data: [[_, ...places.map((j) => `D${j}`), "Supply"], ...rows, ["Demand", ...places.map(() => 10)]] },
  });
  await openTab();
  await button("Set up Solver for me").click();
  await shown("at most 200 changing cells");
  expect(await preview.pane.getByText("press Solve").count()).toBe(0);
});
