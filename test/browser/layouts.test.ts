// Sheets that are not the classic table, through the pane at its narrowest.
import { en } from "../../src/messages";
import { openPreview, type Preview } from "../support/browser";
import { solverNames } from "../support/models";

const _ = null;
// Prices are miles × rate, and each plant's plan row lies under its miles. Mill → Leeds 25 × 4 and Farm → York 25 × 3.
const MODEL = [
  [_, "Leeds", "York", "Sent", "Supply"],
  ["Mill", 8, 12],
  ["Ship", 1, _, "=SUM(B3:C3)", 30],
  ["Farm", 10, 6],
  ["Ship", _, 2, "=SUM(B5:C5)", 30],
  ["Received", "=B3+B5", "=C3+C5"],
  ["Demand", 25, 25],
  ["Rate", 0.5],
  ["Total", "=B8*(SUMPRODUCT(B2:C2,B3:C3)+SUMPRODUCT(B4:C4,B5:C5))"],
];
// Leeds gets 20 through the hub at 2 + 1, and York 10 directly at 4.
const ROUTES = [
  ["From", "To", "Cost", _, "Place", "Supply", "Demand"],
  ["Mill", "Depot", 2, _, "Mill", 30],
  ["Depot", "Leeds", 1, _, "Depot"],
  ["Depot", "York", 5, _, "Leeds", _, 20],
  ["Mill", "Leeds", 7, _, "York", _, 10],
  ["Mill", "York", 4],
];
const JOBS = [
  [_, "Cut", "Sew", "Pack"],
  ["Early", 10, 2, 7],
  ["Day", 6, 4, 3],
  ["Late", 5, 8, 1],
];

let preview: Preview;

const button = (name: string) => preview.pane.getByRole("button", { name });
const field = (name: string) => preview.pane.getByRole("textbox", { name, exact: true });
const shown = (text: string) => preview.pane.getByText(text).first().waitFor();
const announced = (text: string) => preview.pane.getByRole("status").filter({ hasText: text }).waitFor();
const planCells = async () =>
  [await preview.excel.values("Data!B3:C3"), await preview.excel.values("Data!B5:C5")].flat(2);

async function press(name: string, announcement: string) {
  await button(name).click();
  await announced(announcement);
}

function loadModel(separator: string) {
  const constraints = [
    ["D3", "<=", "E3"],
    ["D5", "<=", "E5"],
    ["B6:C6", "=", "B7:C7"],
  ];
  const names = solverNames({ plan: "B3:C3,B5:C5", objective: "B9", constraints, separator });
  return preview.load({ sheets: { Data: MODEL }, names });
}

beforeAll(async () => {
  preview = await openPreview({ engine: "memory", paneWidth: 320, example: "" });
});

afterEach(() => expect(preview.faults.splice(0)).toEqual([]));
afterAll(() => preview?.close());

test.each([",", ";"])(
  "a Solver model with '%s' between its areas gets its optimum in its own cells",
  async (separator) => {
    await loadModel(separator);
    await press("Optimize", "The lowest total cost is 175");
    await press("Put the plan in my cells", "The plan is in your cells");
    expect(await planCells()).toEqual([25, 0, 0, 25]);
  },
);

test("the cells are restored after the pane is reopened, and an edit is asked about first", async () => {
  await preview.excel.type("Data!C5", 7);
  await preview.reopenPane();
  await press("Restore my cells", "C5 has changed");
  expect(await planCells()).toEqual([25, 0, 0, 7]);
  await press("Restore them all", "Your cells hold what they did before");
  expect(await planCells()).toEqual([1, "", "", 2]);
});

test("a plan for inputs that have changed is not put in the cells", async () => {
  await press("Optimize", "The lowest total cost is 175");
  await preview.excel.type("Data!B2", 80);
  await press("Put the plan in my cells", "Optimize again first");
  expect(await planCells()).toEqual([1, "", "", 2]);
});

test("a route list with a hub shows its columns and gets its optimum, but no steps", async () => {
  await preview.load({ sheets: { Data: ROUTES } });
  await shown("1 hub, 2 destinations, 5 routes");
  const ranges = await Promise.all(["From", "To", "Costs"].map((name) => field(name).inputValue()));
  expect(ranges).toEqual(["A2:A6", "B2:B6", "C2:C6"]);
  await press("Optimize", "The lowest total cost is 100");
  expect(
    await preview.pane.getByRole("table").last().getByRole("row").nth(1).getByRole("cell").allTextContents(),
  ).toEqual(["Mill", "Depot", "20"]);
  await preview.pane.getByRole("tab", { name: "Steps" }).click();
  await shown(en.stepsTab.notForLists);
});

test("a route list that is not found can be given by hand", async () => {
  const column = (index: number) => ROUTES.slice(1).map((row) => [...Array(index).fill(_), row[index]]);
  const places = [
    ["Mill", 30],
    ["Depot", 0],
    ["Leeds", -20],
    ["York", -10],
  ];
  await preview.load({ sheets: { Data: [...column(0), [], ...column(1), [], ...column(2)], Places: places } });
  await button("Give the columns of a route list").click();
  for (const [name, address] of Object.entries({
    From: "A1:A5",
    To: "B7:B11",
    Costs: "C13:C17",
    Places: "Places!A1:B4",
  })) {
    await field(name).fill(address);
    await field(name).blur();
  }
  await shown("1 hub, 2 destinations, 5 routes");
  await press("Optimize", "The lowest total cost is 100");
});

test("prices alone are offered as an assignment, and the offer can be taken back", async () => {
  await preview.load({ sheets: { Data: JOBS } });
  await button("Solve B2:D4 as an assignment").click();
  await press("Optimize", "The lowest total cost is 9");
  await button("Choose again").click();
  await button("Solve B2:D4 as an assignment").waitFor();
  expect(await button("Choose again").count()).toBe(0);
});
