import {
  loadChoices,
  readSelection,
  readWorkbook,
  saveChoices,
  selectArea,
  watchWorkbook,
  writeLayout,
} from "../../src/excel";
import { type CellError, parseArea, sheetNamed } from "../../src/workbook";
import { eventsDelivered, openExcel } from "../support/excel";
import { act, addSheet, excelError, failureOf, layoutOf, numbers, open, rename, type, watchTrips } from "./user";

const area = (address: string) => parseArea(address, "Data")!;
const sheetsOf = async (options = {}) => (await readWorkbook(options)).snapshot.sheets.map(({ name }) => name);

describe("reading the workbook", () => {
  test("values, formulas and formats stand at the sheet's own positions", async () => {
    const row = [null, { value: 4, numberFormat: "0.00" }, { formula: "=B2*2", value: 8 }, "Oslo", true];
    await openExcel({ sheets: { Data: [[], row] } });
    const [sheet] = (await readWorkbook()).snapshot.sheets;
    expect(sheet.values).toEqual([undefined, [undefined, 4, 8, "Oslo", true]]);
    expect(sheet.formulas[1]).toEqual([undefined, undefined, "=B2*2"]);
    expect(sheet.formats[1][1]).toBe("0.00");
  });

  test("text that looks like an error or a formula is neither", async () => {
    await openExcel({
      sheets: { Data: [[{ formula: "=1/0", value: { error: "#DIV/0!" } }, "#DIV/0!", { value: "=1+1" }]] },
    });
    const [sheet] = (await readWorkbook()).snapshot.sheets;
    expect(sheet.values).toEqual([[{ error: "#DIV/0!" }, "#DIV/0!", "=1+1"]]);
    expect(sheet.formulas).toEqual([["=1/0"]]);
  });

  test("names come with their scope, hidden ones too", async () => {
    await open();
    await act((book) => {
      book.names.add("rate", "=0.5");
      book.worksheets.getItem("Data").names.add("solver_adj", "=Data!$B$2:$C$3").visible = false;
    });
    expect((await readWorkbook()).snapshot.names).toEqual([
      { name: "rate", formula: "=0.5" },
      { name: "solver_adj", sheet: "Data", formula: "=Data!$B$2:$C$3" },
    ]);
  });

  test("a small workbook is read whole in three trips, and read and written in at most fourteen", async () => {
    await open();
    await addSheet("Notes");
    const options = { key: "plan", source: "Data", choices: { costs: "B2:C3" } };
    await writeLayout(layoutOf([[1]]), options);
    const trips = watchTrips();
    expect(await sheetsOf()).toEqual(["Data", "Notes"]);
    expect(trips.count).toBe(3);
    await writeLayout(layoutOf([[2]]), options);
    expect(trips.count).toBeLessThanOrEqual(14);
  });

  test("of a large workbook, only the small sheets and those that matter are read", async () => {
    await open();
    for (const name of ["Archive", "Bob's prices", "Typed", "Named"]) {
      await addSheet(name);
      for (const cell of ["A1", "Z900"]) await type(`${name}!${cell}`, [[1]]);
    }
    await addSheet("Stock");
    await type("Data!A1:B1", [["='Bob''s prices'!A1", '="Archive!A1"']]);
    await act((book) => book.names.add("stock", "=Named!$A$1"));
    const read = await sheetsOf({ alsoSheets: ["typed", "Nowhere"] });
    expect(read).toEqual(["Data", "Typed", "Stock", "Bob's prices", "Named"]);
  });

  test("a very large sheet arrives whole, with progress, and its errors are still errors", async () => {
    const cells: (number | string | CellError)[][] = numbers(900, 250);
    cells[450].splice(0, 2, { error: "#DIV/0!" }, "#1");
    await openExcel({ sheets: { Data: cells } });
    const shares: number[] = [];
    const { snapshot } = await readWorkbook({ onProgress: (share) => shares.push(share) });
    expect(JSON.stringify(sheetNamed(snapshot, "Data")?.values)).toBe(JSON.stringify(cells));
    expect(shares.length).toBeGreaterThan(2);
    expect(shares.at(-1)).toBe(1);
  });

  test("an answer too big for Excel on the web is asked for again in halves", async () => {
    const cells = numbers(100, 20).map((row) => row.map((n) => String(n).padEnd(2000, "x")));
    await openExcel({ sheets: { Data: cells } });
    const trips = watchTrips();
    const { snapshot } = await readWorkbook();
    expect(JSON.stringify(snapshot.sheets[0].values) === JSON.stringify(cells)).toBe(true);
    expect(trips.count).toBeGreaterThan(3);
  });

  test("a sheet past the limit is refused before any cell is read", async () => {
    await open();
    await type("Data!A1", [[1]]);
    await type("Data!CZZ2100", [[1]]);
    const trips = watchTrips();
    const { message } = await failureOf(readWorkbook());
    expect(message).toMatch(/“Data” uses A1:CZZ2100.*4,000,000 prices/);
    expect(trips.count).toBe(2);
  });

  test("on one of our results, the sheet it came from is read", async () => {
    await open();
    await writeLayout(layoutOf([[1]]), { key: "plan", source: "Data", choices: { sense: "max" } });
    await rename("Data", "May");
    const { sheet, result, choices, selection } = await readWorkbook();
    expect([sheet, result, choices, selection]).toEqual([
      "May",
      { sheet: "Plan", source: "May" },
      { sense: "max" },
      undefined,
    ]);
  });

  test("a cell being edited asks for Enter", async () => {
    (await open()).switches.cellEditMode = true;
    expect(await failureOf(readWorkbook())).toMatchObject({
      kind: "editing",
      message: expect.stringMatching(/Press Enter/),
    });
  });

  test.each([
    ["InactiveWorkbook", /Another workbook is in front/],
    ["InvalidOperation", /press Enter/],
    ["GeneralException", /“Something went wrong.” Try again/],
  ])("Excel's %s gets a plain message", async (code, message) => {
    await open();
    watchTrips(() => {
      throw excelError(code);
    });
    expect((await failureOf(readWorkbook())).message).toMatch(message);
  });

  test("a sheet that does not exist is named", async () => {
    await open();
    expect((await failureOf(readWorkbook({ sheet: "June" }))).message).toMatch(/no sheet called “June”/);
  });

  test("a read can be cancelled", async () => {
    await open();
    expect((await failureOf(readWorkbook({ signal: AbortSignal.abort() }))).kind).toBe("cancelled");
  });
});

describe("the selection", () => {
  test("an area that was selected is read back, on any sheet", async () => {
    await open();
    await addSheet("Bob's data!");
    const picked = area("'Bob''s data!'!B2:D5");
    await selectArea(picked);
    expect(await readSelection()).toEqual(picked);
    expect((await readWorkbook()).selection).toEqual(picked);
  });

  test("whole rows and columns are cut to the cells in use", async () => {
    await open();
    await type("Data!B2:D4", numbers(3, 3));
    await selectArea(area("C:D"));
    expect(await readSelection()).toEqual(area("C2:D4"));
    await selectArea(area("3:3"));
    expect(await readSelection()).toEqual(area("B3:D3"));
    await selectArea(area("H:H"));
    expect((await failureOf(readSelection())).message).toMatch(/rows or columns are empty/);
  });

  test.each([
    ["chartSelected", "1.7", /not a chart/],
    ["chartSelected", "1.9", /not a chart/],
    ["severalAreasSelected", "1.7", /one block of cells/],
    ["severalAreasSelected", "1.9", /Several areas are selected/],
  ] as const)("%s under ExcelApi %s cannot fill a field, but does not stop a read", async (what, api, message) => {
    const excel = await open(api);
    await type("Data!A1", [[7]]);
    excel.switches[what] = true;
    expect((await failureOf(readSelection())).message).toMatch(message);
    const { snapshot, selection } = await readWorkbook();
    expect([snapshot.sheets[0].values, selection]).toEqual([[[7]], undefined]);
  });
});

describe("remembered choices", () => {
  test("each sheet has its own, and they follow renamed sheets", async () => {
    await open();
    await addSheet("Stock");
    await saveChoices("Data", { costs: "B2:F5", supply: "Stock!A1:A4", sense: "max" });
    await rename("Stock", "Bob's $& stock");
    await rename("Data", "May");
    expect(await loadChoices("May")).toEqual({ costs: "B2:F5", supply: "'Bob''s $& stock'!A1:A4", sense: "max" });
    expect(await loadChoices("Bob's $& stock")).toEqual({});
  });

  test.each(['{"version":4,"entries":[]}', '{"version":1,"entries":[null]}', "null", "not JSON"])(
    "stored data %s is neither used nor destroyed",
    async (text) => {
      await open();
      const keys = ["transportSolver.choices", "transportSolver.results"];
      for (const key of keys) await act((book) => book.settings.add(key, text));
      await saveChoices("Data", { costs: "B2:F5" });
      await writeLayout(layoutOf([[1]]), { key: "plan", source: "Data" });
      expect((await readWorkbook({ sheet: "Data" })).choices).toEqual({});
      const settings = await act((book) => keys.map((key) => book.settings.getItem(key).load("value")));
      expect(settings.map(({ value }) => value)).toEqual([text, text]);
    },
  );
});

test.each(["1.7", "1.9"])(
  "under ExcelApi %s, a watcher hears of sheets, selections and edits until stopped",
  async (api) => {
    await open(api);
    await addSheet("Other");
    const heard = new Set<string>();
    const stop = watchWorkbook((event) => heard.add(event));
    await eventsDelivered();
    await selectArea(area("Other!B2"));
    await eventsDelivered();
    await type("Other!B2", [[1]]);
    await eventsDelivered();
    expect(heard).toEqual(new Set(["sheet", "selection", "cells"]));
    stop();
    heard.clear();
    await selectArea(area("C3"));
    await eventsDelivered();
    expect(heard.size).toBe(0);
  },
);

test("a watch that begins while a cell is being edited starts once the editing ends", async () => {
  const excel = await open();
  excel.switches.cellEditMode = true;
  const heard: string[] = [];
  const stop = watchWorkbook((event) => heard.push(event));
  await eventsDelivered();
  excel.switches.cellEditMode = false;
  while (!heard.includes("cells")) {
    await excel.type("Data!A1", 1);
    await eventsDelivered();
  }
  heard.length = 0;
  await excel.type("Data!A1", 2);
  await eventsDelivered();
  stop();
  expect(heard).toEqual(["cells"]);
});
