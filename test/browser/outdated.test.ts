// No answer outlives what it read, and none is lost to an edit or a rename that does not concern it.
import { en } from "../../src/messages";
import { inspect } from "../support/access";
import { eventually, openPreview, type Preview } from "../support/browser";
import { solverNames } from "../support/models";

const { pane, stepsTab, compareTab, whatIfTab, ownCells } = en;
const _ = null;
const TABLE = [
  [_, "Leeds", "York", "Supply"],
  ["Mill", 4, 6, 30],
  ["Farm", 5, 3, 30],
  ["Demand", 25, 25],
];
const TODAY = [
  [_, "Leeds", "York"],
  ["Mill", 0, 25],
  ["Farm", 25, 0],
];
const WITH_PLAN = [
  ...TABLE,
  [],
  ["Plan", "Leeds", "York", "Sent"],
  ["Mill", 1, 0, "=SUM(B7:C7)", "<=", 30],
  ["Farm", 0, 2, "=SUM(B8:C8)", "<=", 30],
  ["Received", "=SUM(B7:B8)", "=SUM(C7:C8)"],
  [],
  ["Total", "=SUMPRODUCT(B2:C3,B7:C8)"],
];

let preview: Preview;

const button = (name: string) => preview.pane.getByRole("button", { name, exact: true });
const field = (name: string) => preview.pane.getByRole("textbox", { name, exact: true });
const tab = (name: string) => preview.pane.getByRole("tab", { name }).click();
const visible = (text: string) => preview.pane.getByText(text).filter({ visible: true });
const shown = (text: string) => visible(text).first().waitFor();
const choose = (name: string, value: string) =>
  preview.pane.getByRole("combobox", { name, exact: true }).selectOption(value);
const textOf = async (sheet: string) => (await preview.excel.values(`${sheet}!`)).flat().join("\n");

async function press(name: string, answer: string) {
  await button(name).click();
  await shown(answer);
}

/** Types as a user does, on the sheet in front. */
async function type(address: string, entries: Parameters<Preview["excel"]["type"]>[1]) {
  await preview.excel.select(address);
  await preview.excel.type(address, entries);
}

beforeAll(async () => {
  preview = await openPreview({ paneWidth: 320, example: "" });
});
afterEach(() => expect(preview.faults.splice(0)).toEqual([]));
afterAll(() => preview?.close());

test("the verdict on my plan goes when the plan is edited, and its dummy and its ε count", async () => {
  await preview.load({ sheets: { Data: [...TABLE, [], [], [25, _, 5], [_, 25, 5]] } });
  await tab(pane.tabs.steps);
  await button(stepsTab.checkPlan).click();
  await preview.drag("A7:C8");
  await press(stepsTab.planField.take, "175, which is optimal");
  for (const [name, next] of [
    ["Data", "Draft"],
    ["Draft", "Data"],
  ]) {
    await preview.excel.renameSheet(name, next);
    await type(`${next}!H1`, `Checked on ${name}`);
    await shown(`Input on “${next}”`);
  }
  expect(await visible("175, which is optimal").count()).toBe(1);

  await type("Data!C7", 9);
  await shown(stepsTab.outdated);
  expect(await visible("which is optimal").count()).toBe(0);
  await press(stepsTab.check, "Mill sends 9 to the dummy, but has 5 left over.");

  await type("Data!A7", [
    [25, 5, ""],
    ["", 20, 10],
  ]);
  await type("Data!D2", [[25], [35]]);
  await type("Data!B7", [["ε"], [25]]);
  await shown("supply 60");
  await press(stepsTab.check, "Your zero in Mill → York counts as a used cell.");
  expect(await inspect(preview, "verdict")).toEqual([]);
  await press(stepsTab.continueFromPlan, stepsTab.fromPlan);
  await preview.pane.getByRole("gridcell", { name: "Mill to York, price 6. Amount 0." }).waitFor();
  await type("Data!B7", "");
  await shown(stepsTab.fromEarlierPlan);
});

test("a scenario's total goes when it is edited, and a new name is shown and written", async () => {
  await preview.load({ sheets: { Data: TABLE } });
  await tab(pane.tabs.whatIf);
  await choose(whatIfTab.action, "price");
  await field("Percent").fill("100");
  await press(whatIfTab.solve, "350");
  await field(whatIfTab.name({ number: 1 })).fill("Dear fuel");
  await press(whatIfTab.write, whatIfTab.written({ sheet: "What if" }));
  await preview.pane.getByRole("cell", { name: "Dear fuel" }).waitFor();
  expect(await textOf("What if")).toContain("Dear fuel");

  await button(whatIfTab.addChange).click();
  await choose("Place", "York");
  await press(whatIfTab.add, whatIfTab.otherQuestion);
  expect([await visible("350").count(), await button(whatIfTab.write).count()]).toEqual([0, 0]);
  await press(whatIfTab.solve, "200");
});

test("the saving and the comparison outlast a note and our own sheets, but not an edit of today's plan", async () => {
  await preview.load({ sheets: { Data: [...TABLE, [], ["Current plan"], ...TODAY] } });
  await press(pane.optimize, pane.writtenTo({ sheet: "Transport plan" }));
  await tab(pane.tabs.compare);
  await press(compareTab.compare, "saves 100");
  await type("Data!H1", "A note");
  await press(compareTab.write, compareTab.written({ sheet: "Comparison" }));
  expect(await visible(compareTab.outdated).count()).toBe(0);
  await tab(pane.tabs.optimize);
  expect(await visible(en.saving.outdated).count()).toBe(0);

  await type("Data!B8", [
    [5, 25],
    [20, 0],
  ]);
  await shown(en.saving.outdated);
  const result = preview.pane.getByRole("region", { name: pane.result });
  expect(await result.innerText()).toContain("Proven optimal");
  expect(await result.innerText()).not.toContain("saves");
  await tab(pane.tabs.compare);
  await shown(compareTab.outdated);
  expect(await button(compareTab.write).count()).toBe(0);
});

test("the audit of a Solver model outlasts a note, but not an edit of a sign that it read", async () => {
  const constraints = [
    ["D7:D8", "<=", "D2:D3"],
    ["B9:C9", "=", "B4:C4"],
  ];
  await preview.load({
    sheets: { Data: WITH_PLAN },
    names: solverNames({ plan: "B7:C8", objective: "B11", constraints }),
  });
  await tab(pane.tabs.compare);
  await press(compareTab.compare, compareTab.write);
  await type("Data!H1", "A note");
  await press(compareTab.write, compareTab.written({ sheet: "Comparison" }));
  expect(await visible(compareTab.outdated).count()).toBe(0);
  await type("Data!E7", ">=");
  await shown(compareTab.outdated);
});

test("a row typed under an accepted assignment is solved with it, after reopening too", async () => {
  const jobs = [
    [_, "Wiring", "Plumbing", "Tiling"],
    ["Ana", 4, 2, 3],
    ["Ben", 5, 7, 5],
    ["Dev", 6, 2, 9],
  ];
  await preview.load({ sheets: { Data: jobs } });
  await preview.pane.getByRole("button", { name: "Solve B2:D4 as an assignment" }).click();
  await press(pane.optimize, pane.writtenTo({ sheet: "Transport plan" }));
  await type("Data!A5", [["Eve", 1, 8, 8]]);
  await shown(pane.outdated);
  await preview.reopenPane();
  await press(pane.optimize, pane.solved.min({ total: "6" }));
});

test("the heading, the links, Put, Restore and Optimize follow renamed sheets", async () => {
  const { excel } = preview;
  await preview.load({ sheets: { Data: WITH_PLAN, Stock: [[40, 20]] } });
  await preview.pane.getByRole("radio", { name: pane.senses.max }).check();
  await field("Supply").fill("Stock!A1:B1");
  await press(pane.optimize, pane.writtenTo({ sheet: "Transport plan" }));

  await excel.renameSheet("Data", "Bob's May");
  await excel.renameSheet("Stock", "Data");
  await shown(pane.tableOn({ sheet: "Bob's May" }));
  expect([await field("Supply").inputValue(), await visible(pane.outdated).count()]).toEqual(["Data!A1:B1", 0]);
  await press(ownCells.put, ownCells.wasPut);
  await eventually(() => excel.selection(), "'Bob''s May'!B7:C8");

  await excel.renameSheet("Bob's May", "June");
  await shown(pane.tableOn({ sheet: "June" }));
  await press(ownCells.restore, ownCells.restored);
  expect((await excel.values("June!B7:C8")).flat()).toEqual([1, 0, 0, 2]);
  await press(pane.optimize, pane.solved.max({ total: "270" }));
  await shown(pane.writtenTo({ sheet: "Transport plan" }));
  expect(await excel.sheetNames()).toEqual(["June", "Data", "Transport plan"]);

  await excel.select("June!B2");
  await excel.renameSheet("Transport plan", "Q1 final");
  await button(pane.writtenTo({ sheet: "Q1 final" })).click();
  await eventually(() => excel.activeSheet(), "Q1 final");
});

test("each method and each start keeps its own sheet of steps", async () => {
  await preview.load({ sheets: { Data: TABLE } });
  await tab(pane.tabs.steps);
  const write = (sheet: string) => press(stepsTab.write, stepsTab.written({ sheet }));
  await choose(stepsTab.method, "modi");
  await write("MODI steps");
  await choose(stepsTab.method, "stepping-stone");
  await write("Stepping-stone steps");
  await preview.pane.getByRole("button", { name: "Vogel" }).click();
  await write("Stepping-stone steps (2)");
  expect(await textOf("MODI steps")).toContain(en.steps.titles.modi);

  await preview.excel.renameSheet("Data", "Homework");
  await shown(pane.tableOn({ sheet: "Homework" }));
  await type("Homework!B2", 2);
  await visible(stepsTab.written({ sheet: "Stepping-stone steps (2)" })).waitFor({ state: "hidden" });
  await write("Stepping-stone steps (2)");
  expect(await preview.excel.sheetNames()).toHaveLength(4);
});

test("the links of an answer that was given before a rename lead to the renamed sheet", async () => {
  await preview.load({ sheets: { Data: [TABLE[0], ["Mill", 4, "x", 40], ["Farm", 5, 3, 10], TABLE[3]] } });
  await press(pane.optimize, pane.noPlan);
  await preview.excel.renameSheet("Data", "May");
  await shown(pane.tableOn({ sheet: "May" }));
  await button(pane.showCells({ address: "C4" })).click();
  await eventually(() => preview.excel.selection(), "May!C4");
});

test("Optimize keeps to an input that is renamed while it solves, or while another sheet is in front", async () => {
  const { excel, page } = preview;
  await preview.load({ sheets: { Data: TABLE, Other: TABLE } });
  await button(pane.optimize).waitFor();
  // The solver's worker is fetched once the input has been read.
  await page.route("**/worker*.js", (route) => excel.renameSheet("Data", "May").then(() => route.continue()), {
    times: 1,
  });
  await press(pane.optimize, pane.writtenTo({ sheet: "Transport plan" }));
  await eventually(() => excel.value("'Transport plan'!B2"), 175);

  await field("Costs").click();
  await excel.select("Other!B2");
  await shown(pane.readInstead({ sheet: "Other" }));
  await excel.renameSheet("May", "June");
  await button(pane.optimize).click();
  await eventually(() => excel.activeSheet(), "Transport plan");
  expect(await excel.sheetNames()).toEqual(["June", "Other", "Transport plan"]);
});

test("sheets that swap names while the pane reads them keep their parts", async () => {
  const { excel, page } = preview;
  await preview.load({ sheets: { Data: TABLE, Stock: [[40, 20]] } });
  await field("Supply").fill("Stock!A1:B1");
  await press(pane.optimize, pane.solved.min({ total: "190" }));
  await shown(pane.writtenTo({ sheet: "Transport plan" }));
  await excel.type("Data!B2", [[3]]);
  await shown(pane.outdated);
  await page.exposeFunction("swap", async () => {
    await excel.renameSheet("Data", "May");
    await excel.renameSheet("Stock", "Data");
  });
  // By the fifth trip to Excel the sheets have been listed, and their cells not yet read.
  await button(pane.optimize).evaluate((optimize: HTMLElement) => {
    const { Excel, swap } = window as any; // eslint-disable-line @typescript-eslint/no-explicit-any
    let trips = 0;
    const { prototype } = Excel.RequestContext;
    const { sync } = prototype;
    prototype.sync = async function () {
      if (++trips === 5) await swap();
      return sync.call(this);
    };
    optimize.click();
  });
  await shown(pane.solved.min({ total: "165" }));
  await shown(pane.tableOn({ sheet: "May" }));
  expect(await field("Supply").inputValue()).toBe("Data!A1:B1");
});
