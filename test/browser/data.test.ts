import { en } from "../../src/messages";
import { inspect } from "../support/access";
import { eventually, openPreview, type Preview } from "../support/browser";

const SLOTS = "Slots booked with the central scheduling desk";
const EXPORT = {
  Lanes: [
    ["From", "To", "Cost", SLOTS, "Lead time"],
    ["Mill", "York", 2, 4, 1],
    ["Farm", "York", 5, 90, 3],
  ],
  Stock: [
    ["Plant", "Supply", "Forklifts"],
    ["Mill", 100, 7],
    ["Farm", 100, 3],
  ],
  Orders: [
    ["Customer", "Demand", "Stage"],
    ["York", 6, "Firm"],
    ["York", 50, "Draft"],
    ["York", 4, "Firm"],
  ],
};

let preview: Preview;
const button = (name: string) => preview.pane.getByRole("button", { name, exact: true });
const shown = (text: string) => preview.pane.getByText(text).first().waitFor();
const column = (name: string) => preview.pane.getByRole("group", { name, exact: true });

async function optimized(total: number) {
  await button("Optimize").click();
  await preview.pane
    .getByRole("status")
    .getByText(en.pane.solved.min({ total: String(total) }))
    .waitFor();
}

beforeAll(async () => {
  preview = await openPreview({ engine: "memory", paneWidth: 320, example: "" });
});
afterEach(() => expect(preview.faults.splice(0)).toEqual([]));
afterAll(() => preview?.close());

test("a messy export goes through the Data screen to its result, and is read the same when it is reopened elsewhere", async () => {
  await preview.load({ sheets: EXPORT });
  await shown("(D2:D3) may change the answer");
  await shown("“Forklifts”");
  expect(await column(SLOTS).getByRole("combobox").inputValue()).toBe("");
  await column("Stage").getByText("More").click();
  expect(await inspect(preview, "questions")).toEqual([]);

  await column("Stage").getByRole("checkbox", { name: "Draft" }).uncheck();
  await column(SLOTS).getByRole("combobox").selectOption("capacity");
  await preview.pane.getByText("(D2:D3) may change the answer").first().waitFor({ state: "detached" });
  await button("Go on").click();
  await shown("2 sources, 1 destination, 2 routes");
  await optimized(4 * 2 + 6 * 5);
  await shown("The rows that have “Draft” under “Stage”");

  await preview.excel.select("Orders!A1");
  await preview.excel.type("Orders!A5:C5", [["York", 1, "Firm"]]);
  await preview.excel.renameSheet("Orders", "June");
  await preview.reopenPane();
  await optimized(4 * 2 + 7 * 5);

  await button("Data").click();
  await preview.pane.getByText(en.dataPane.forget).click();
  await shown("(Lanes!D2:D3) may change the answer");
});

test("a table is picked with the mouse", async () => {
  const Stock = [
    ["Counted", "on Monday"],
    ["Site", "Bins"],
    ["Mill", 100],
    ["Farm", 100],
  ];
  await preview.load({
    sheets: {
      Lanes: EXPORT.Lanes.map((row) => row.slice(0, 3)),
      Stock,
      Orders: [
        ["Customer", "Demand"],
        ["York", 10],
      ],
    },
  });
  await shown("holds “Bins” where a supply should be");
  await preview.excel.select("Stock!A2:B4");
  await button(en.dataPane.pick).click();
  await column("Stock!A2:B4").getByRole("combobox", { name: "Bins" }).selectOption("supply");
  await column("Bins").getByText("More").click();
  await column("Bins").getByRole("textbox", { name: en.dataPane.times }).fill("2");
  await preview.page.keyboard.press("Enter");
  await shown("supply 400");
  await optimized(20);
});

test("roles that version 2 of the settings holds move into the mapping, and so hold on every sheet", async () => {
  const KEY = "transportSolver.choices";
  const sheets = { ...EXPORT, Stock: EXPORT.Stock.map((row) => row.slice(0, 2)), Orders: EXPORT.Orders.slice(0, 2) };
  await preview.load({ sheets });
  await preview.pane.getByRole("radio", { name: "Maximize" }).check();
  await eventually(async () => KEY in (await preview.excel.settings()), true);
  const [{ sheetId }] = JSON.parse((await preview.excel.settings())[KEY] as string).entries;
  const entries = [{ sheetId, choices: { roles: { [SLOTS]: "capacity" } } }];

  await preview.load({
    sheets,
    names: await preview.excel.names(),
    settings: { [KEY]: JSON.stringify({ version: 2, entries }) },
  });
  await eventually(async () => String((await preview.excel.settings())[KEY]).includes("mapping"), true);
  await preview.excel.select("Orders!A1");
  await preview.reopenPane();
  await optimized(4 * 2 + 2 * 5);
});
