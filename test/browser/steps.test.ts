// The Steps tab in a real browser, at Office's narrowest pane and ExcelApi 1.7.
import { inspect } from "../support/access";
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
  [31, 4, _, _, _],
  [_, 33, 1, _, _],
  [_, _, 39, 3, _],
  [_, _, _, 18, 15],
];

let preview: Preview;

const button = (name: string) => preview.pane.getByRole("button", { name });
const tab = (name: string) => preview.pane.getByRole("tab", { name });
const cell = (name: string) => preview.pane.getByRole("gridcell", { name });
const shown = (text: string) => preview.pane.getByText(text).filter({ visible: true }).first().waitFor();
const contour = () => preview.pane.locator("polygon:visible").getAttribute("points");

async function openSteps(sheets: Record<string, (string | number | null)[][]>) {
  await preview.load({ sheets });
  await tab("Steps").click();
}

beforeAll(async () => {
  preview = await openPreview({ paneWidth: 320, engine: "memory", example: "" });
});

afterEach(() => expect(preview.faults.splice(0)).toEqual([]));
afterAll(() => preview?.close());

test("it steps through the paper's example, and Next stays where it is", async () => {
  await openSteps({ Data: PAPER });
  await shown("A3 → B1 has the lowest price still available, 16, so it gets 31.");
  const starts = await preview.pane.getByRole("group").getByRole("button").allTextContents();
  expect(starts).toEqual(["North-west corner4,381", "Least cost3,001", "Vogel2,953"]);
  const place = await button("Next").boundingBox();
  for (let step = 0; step < 8; step++) await button("Next").click();
  await shown("a cost of 3,001");

  await preview.page.keyboard.press("ArrowRight");
  await shown("S = 22 − 36 + 18 − 16 = −12");
  expect(await contour()).toBe("0,1 4,1 4,2 0,2");
  await preview.pane.getByRole("switch").click();
  await shown("the same as the sum round the loop");
  await button("Next").click();
  await shown("3,001 → 2,989 → 2,977 → 2,965 → 2,953");
  expect(await cell("This cell leaves").textContent()).toMatch(/^A2 to B5/);
  await button("Next").click();
  await shown("the lowest cost is 2,953");
  expect(await button("Next").boundingBox()).toEqual(place);
  const scrolls = await preview.pane
    .getByRole("grid")
    .evaluate((table) => table.getBoundingClientRect().right > innerWidth);
  expect(scrolls).toBe(false);
});

test("the keyboard reaches a figure of eight, and a choice can be used and undone", async () => {
  await cell("A4 to B4").focus();
  await preview.page.keyboard.press("ArrowRight");
  await preview.page.keyboard.press("Enter");
  await shown("S = 34 − 18 + 25 − 22 + 16 − 18 = 17");
  expect(await contour()).toBe("4,3 1,3 1,1 0,1 0,2 4,2");
  await button("Use this cell").click();
  await shown("makes the cost 3,021");
  await cell("A2 to B1").click();
  await button("Use this cell").click();
  await shown("the same used cells as after step 1");
  await button("Undo my choice").click();
  await button("Undo my choice").click();
  await shown("the lowest cost is 2,953");
});

test("the Optimize result shows contours too, and each tab keeps its place", async () => {
  await tab("Optimize").click();
  await button("Optimize").click();
  await button("Why this plan is best").click();
  await cell("A1 to B1").click();
  await shown("S = 40 − 24 + 25 − 22 = 19");
  await tab("Steps").click();
  await shown("12 of 12");
});

test("Write all steps puts the arithmetic on a sheet", async () => {
  await button("Write all steps").click();
  await shown("The steps are on “Transport steps”.");
  const cells = await preview.excel.values("'Transport steps'!A1:Z150");
  expect(cells.flat().join("\n")).toContain("22 − 36 + 18 − 16 = −12");
});

test("a plan on another sheet is checked, and the steps continue from it", async () => {
  await openSteps({ Data: PAPER, Wrong: [[30, 4, _, _, _], ...NORTH_WEST.slice(1)], Mine: NORTH_WEST });
  await button("Check my plan").click();
  const field = preview.pane.getByRole("textbox", { name: "My plan" });
  await field.fill("Wrong!A1:E4");
  await field.press("Enter");
  await shown("A1 ships 34, less than its supply of 35.");
  await field.fill("Mine!A1:E4");
  await field.press("Enter");
  await shown("1,428 more than the optimum of 2,953");
  await button("Continue the steps from it").click();
  await shown("a cost of 4,381");
  await button("Last step").click();
  await shown("It took 9 steps.");
});

test("a textbook's table fits with its towns' names in either font, and a wider one says that it scrolls", async () => {
  const towns = ["Manchester", "Санкт-Петербург", "Newcastle upon Tyne", "Edinburgh", "Владивосток"];
  const mills = ["Northern Mill", "Birmingham", "Farm", "Port"];
  const rows = PAPER.slice(1).map(([label, ...figures], k) => [mills[k] ?? label, ...figures]);
  const grid = preview.pane.getByRole("grid");
  const hint = preview.pane.getByText("Scroll sideways to see all");
  await openSteps({ Data: [[_, ...towns, "Supply"], ...rows] });
  await button("Last step").click();
  for (const font of ["wide", "narrow"] as const) {
    await preview.useFont(font);
    await eventually(() => grid.evaluate((table) => table.getBoundingClientRect().right <= innerWidth), true);
    const names = (await grid.getByRole("columnheader").allInnerTexts()).map((name) => name.replace(/\s/g, ""));
    expect([names, await hint.count()]).toEqual([[...towns.map((town) => town.replace(/\s/g, "")), "Supply"], 0]);
  }
  expect(await inspect(preview, "towns")).toEqual([]);

  await preview.excel.type("Data!B2", 123456.75);
  await shown("Scroll sideways to see all 5 columns.");
});

test("a closed route shows as M, and a surplus as a dummy", async () => {
  await openSteps({
    Data: [
      [_, "Leeds", "York", "Manchester", "Supply"],
      ["Northern Mill", "x", 6, 7.5, 300],
      ["Farm", 5, 3, 9, 1300],
      ["Demand", 250, 250, 400],
    ],
  });
  await button("Vogel").click();
  await shown("largest penalty");
  await button("Last step").click();
  await cell("Northern Mill to Leeds, price M.").click();
  await shown("S = M −");
  expect(await preview.pane.getByRole("columnheader", { name: "Dummy" }).count()).toBe(1);
});

test("stepping stone and MODI show their working, and the method is remembered", async () => {
  const method = preview.pane.getByRole("combobox", { name: "Method" });
  await method.selectOption("stepping-stone");
  await shown("1 of 11");
  await button("Last step").click();
  await button("Back").click();
  await shown("Northern Mill → Leeds S = M −");
  expect(await inspect(preview, "stepping stone")).toEqual([]);

  await method.selectOption("modi");
  await openSteps({ Data: PAPER });
  expect(await method.inputValue()).toBe("modi");
  for (let step = 0; step < 9; step++) await button("Next").click();
  await shown("A1 → B3 u1 + v3 = 24, so v3 = 24 − 0 = 24");
  expect(await inspect(preview, "MODI")).toEqual([]);
  await cell("A1 to B5").click();
  await button("Use this cell").click();
  await shown("makes the cost 2,981");
});

test("a table past 30 sources is told that it is too large for steps", async () => {
  const rows = Array.from({ length: 31 }, (__, row) => [`Mill ${row}`, 4 + row, 6, 2]);
  await openSteps({ Data: [[_, "Leeds", "York", "Supply"], ...rows, ["Demand", 31, 31]] });
  await shown("too large for steps");
  expect(await button("Next").count()).toBe(0);
});

test("the Hungarian method is stepped through by keyboard, with its lines spoken, and written", async () => {
  await openSteps({
    Data: [
      ["Assignment", "Wiring", "Plumbing", "Tiling"],
      ["Ana", 4, 1, 3],
      ["Ben", 2, 0, "M"],
      ["Dev", 3, 2, 2],
    ],
  });
  await preview.pane.getByRole("combobox", { name: "Method" }).selectOption("hungarian");
  await shown("M marks a forbidden pair");
  await button("Next").focus();
  for (let step = 0; step < 3; step++) await preview.page.keyboard.press("ArrowRight");
  await shown("2 lines cover every zero");
  await preview.pane.getByRole("cell", { name: "0, where two lines cross" }).waitFor();
  expect(await inspect(preview, "covering lines")).toEqual([]);

  await button("Last step").click();
  await shown("Total cost = 1 + 2 + 2 = 5");
  await button("Write all steps").click();
  await shown("The steps are on “Assignment steps”.");
  await preview.pane.getByRole("combobox", { name: "Method" }).selectOption("contour");
});
