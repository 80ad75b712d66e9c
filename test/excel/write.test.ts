import fc from "fast-check";
import { readWorkbook, writeLayout } from "../../src/excel";
import type { Layout } from "../../src/workbook";
import {
  act,
  addSheet,
  failureOf,
  layoutOf,
  numbers,
  open,
  range,
  rename,
  sheetNames,
  type,
  valuesAt,
  watchTrips,
} from "./user";

const plan = (total: number, input = "Data") =>
  layoutOf([
    ["Total", total],
    [null, { formula: `='${input}'!$A$1*2`, value: 0 }],
  ]);
const tracked = { key: "plan:Data!A1", source: "Data" };
const large = layoutOf(numbers(300, 150));

describe("a sheet of its own", () => {
  test.each(["1.7", "1.9"])("under ExcelApi %s it gets the cells, their look and the focus", async (api) => {
    const excel = await open(api);
    const layout: Layout = {
      name: "Plan",
      blocks: [
        { row: 0, column: 0, cells: [["Title", null]], style: "title", merged: true },
        { ...plan(5).blocks[0], row: 1, format: "0.00", highlightPositive: true },
      ],
      columnWidths: { 0: 20 },
      rowHeights: { 0: 30 },
    };
    expect(await writeLayout(layout)).toEqual({ sheet: "Plan", refreshed: false });
    expect(excel.formulas("Plan!A1:B3")).toEqual([
      ["Title", ""],
      ["Total", 5],
      ["", "=Data!$A$1*2"],
    ]);
    const { font, format, total } = await act((book) => ({
      font: range(book, "Plan!A1").format.font.load(["bold", "size"]),
      format: range(book, "Plan!A1").format.load(["columnWidth", "rowHeight"]),
      total: range(book, "Plan!B3").load("numberFormat"),
    }));
    expect([font.bold, font.size, format.rowHeight, total.numberFormat]).toEqual([true, 16, 30, [["0.00"]]]);
    expect(format.columnWidth).toBeCloseTo(108.75, 0);
    expect(excel.activeSheet()).toBe("Plan");
  });

  test("labels stay the text they are", async () => {
    await open();
    const labels = ["=1+1", "-A", "1/2", "'x", "+5", "@home", "007", "TRUE", "#N/A", "50%", " padded "];
    await writeLayout(layoutOf([labels]));
    const { values, formulas } = (await readWorkbook()).snapshot.sheets[1];
    expect([values, formulas]).toEqual([[labels], []]);
  });

  test("any wanted name becomes one that Excel accepts", async () => {
    await open();
    const letters = fc.constantFrom(..."ab '[]:/\\?*🚚");
    const examples: [string][] = [["History"], ["data"], [""], ["x".repeat(40)], ["x".repeat(40)]];
    const property = fc.asyncProperty(fc.string({ unit: letters, maxLength: 40, size: "max" }), async (name) => {
      const { sheet } = await writeLayout({ ...layoutOf([[1]]), name });
      expect(sheet).toMatch(/^(?!'|history$|data$)[^\\/?*:[\]]{1,31}(?<!')$/i);
    });
    await fc.assert(property, { seed: 1, numRuns: 25, examples });
  });

  test("more than 5 MB goes in pieces, none of which is refused", async () => {
    await open();
    const cells = numbers(150, 20).map((row) => row.map((n) => String(n).padEnd(2000, "x")));
    const shares: number[] = [];
    const trips = watchTrips();
    await writeLayout(layoutOf(cells), { onProgress: (share) => shares.push(share) });
    expect(trips.count).toBe(shares.length + 4);
    expect(shares.at(-1)).toBe(1);
    expect(await valuesAt("Plan!T150")).toEqual([[cells[149][19]]]);
  });

  test("a request that is still too big is halved, even within one row", async () => {
    const excel = await open();
    excel.switches.requestLimit = 30_000;
    const row = numbers(1, 1000)[0].map((n) => String(n).padEnd(40, "x"));
    await writeLayout(layoutOf([row]));
    expect(excel.values("Plan!")).toEqual([row]);
    expect(await sheetNames()).toEqual(["Data", "Plan"]);
  });
});

describe("optimizing again", () => {
  test("an unedited result is refreshed, and nothing of it lingers", async () => {
    await open();
    await writeLayout(plan(1), tracked);
    await type("Data!A1", [[99]]);
    expect(await writeLayout(layoutOf([[2]]), tracked)).toEqual({ sheet: "Plan", refreshed: true });
    expect(await valuesAt("Plan!A1:B2")).toEqual([
      [2, ""],
      ["", ""],
    ]);
  });

  test("renaming the input sheet is no edit", async () => {
    await open();
    await writeLayout(plan(1), tracked);
    await rename("Data", "May prices");
    const written = await writeLayout(plan(2, "May prices"), { key: "plan:'May prices'!A1", source: "May prices" });
    expect(written).toEqual({ sheet: "Plan", refreshed: true });
  });

  test.each([
    ["a changed number", "B1", 7],
    ["a changed formula", "B2", "=Data!$A$1*3"],
    ["a cleared cell", "A1", ""],
    ["a note in a gap", "A2", "mine"],
    ["a note far away", "K40", "mine"],
  ])("after %s the result is kept, and the new one is refreshed from then on", async (_, cell, entry) => {
    await open();
    await writeLayout(plan(1), tracked);
    await type(`Plan!${cell}`, [[entry]]);
    const edited = await valuesAt("Plan!A1:K40");
    expect(await writeLayout(plan(2), tracked)).toEqual({ sheet: "Plan (2)", refreshed: false });
    expect(await writeLayout(plan(3), tracked)).toEqual({ sheet: "Plan (2)", refreshed: true });
    expect(await valuesAt("Plan!A1:K40")).toEqual(edited);
  });

  test("another key, or none, makes another sheet", async () => {
    await open();
    for (const options of [tracked, { key: "plan:Data!B1" }, {}, {}]) await writeLayout(plan(1), options);
    expect(await sheetNames()).toEqual(["Data", "Plan", "Plan (2)", "Plan (3)", "Plan (4)"]);
  });

  test("a user's sheet that took the name of a deleted result is left alone", async () => {
    await open();
    await writeLayout(plan(1), tracked);
    await act((book) => book.worksheets.getItem("Plan").delete());
    await addSheet("Plan");
    expect((await writeLayout(plan(1), tracked)).sheet).toBe("Plan (2)");
  });

  test("a result that the user has protected is left alone", async () => {
    const excel = await open();
    await writeLayout(plan(1), tracked);
    excel.protectSheet("Plan");
    expect((await writeLayout(plan(1), tracked)).sheet).toBe("Plan (2)");
  });
});

describe("an area of the user's sheet", () => {
  const here = { ...tracked, onSheet: "Data" };

  test("our unedited result is replaced, and an edited one is not", async () => {
    await open();
    await type("Data!A1", [["mine"]]);
    expect((await writeLayout(layoutOf([[1, 2, 3]], 2, 1), here)).refreshed).toBe(false);
    expect((await writeLayout(layoutOf([[4], [5]], 2, 1), here)).refreshed).toBe(true);
    await type("Data!B4", [[6]]);
    expect((await failureOf(writeLayout(layoutOf([[7], [8]], 2, 1), here))).kind).toBe("resultEdited");
    expect(await valuesAt("Data!A1:C4")).toEqual([
      ["mine", "", ""],
      ["", "", ""],
      ["", 4, ""],
      ["", 6, ""],
    ]);
  });

  test("a cell in the way is named, even a formula that shows nothing", async () => {
    await open();
    await type("Data!C2", [['=""']]);
    const { message, halfWay } = await failureOf(writeLayout(layoutOf(numbers(3, 3)), here));
    expect([message, halfWay]).toEqual([expect.stringMatching(/A1:C3 to be empty, but C2 is in use/), false]);
    expect(await valuesAt("Data!A1")).toEqual([[""]]);
  });

  test("the user's columns are widened but never narrowed", async () => {
    await open();
    await act((book) => (range(book, "Data!A1").format.columnWidth = 300));
    await writeLayout({ ...layoutOf([[1, 2]]), columnWidths: { 0: 20, 1: 20 } }, here);
    const formats = await act((book) =>
      ["A1", "B1"].map((cell) => range(book, `Data!${cell}`).format.load("columnWidth")),
    );
    expect(formats.map(({ columnWidth }) => Math.round(columnWidth))).toEqual([300, 109]);
  });

  test("hidden rows and the sheet's edge are refused", async () => {
    await open();
    await act((book) => (range(book, "Data!A2").rowHidden = true));
    expect((await failureOf(writeLayout(plan(1), here))).message).toMatch(/rows of A1:B2 are hidden/);
    expect((await failureOf(writeLayout(layoutOf([[1, 2]], 0, 16_383), here))).message).toMatch(/past the edge/);
  });
});

describe("when Excel will not have it", () => {
  test("a protected sheet is named, and a new sheet still works", async () => {
    (await open()).protectSheet("Data");
    expect((await failureOf(writeLayout(plan(1), { onSheet: "Data" }))).message).toMatch(
      /“Data” is protected.*Unprotect/,
    );
    expect((await writeLayout(plan(1))).sheet).toBe("Plan");
  });

  test("a protected workbook takes no new sheet, but an empty area still works", async () => {
    (await open()).switches.workbookProtected = true;
    expect((await failureOf(writeLayout(plan(1)))).message).toMatch(/workbook is protected/);
    expect((await writeLayout(layoutOf([[1]]), { onSheet: "Data" })).sheet).toBe("Data");
  });

  test("a read-only workbook says so", async () => {
    (await open("1.9")).switches.readOnly = true;
    expect((await failureOf(writeLayout(plan(1)))).message).toMatch(/read-only. Enable editing/);
  });

  test("editing that starts just before a refresh leaves the earlier result whole", async () => {
    const excel = await open();
    await writeLayout(plan(1), tracked);
    const trips = watchTrips((trip) => (excel.switches.cellEditMode = trip === 5));
    expect(await failureOf(writeLayout(plan(2), tracked))).toMatchObject({ kind: "editing", halfWay: false });
    trips.stop();
    excel.switches.cellEditMode = false;
    expect(await valuesAt("Plan!B1")).toEqual([[1]]);
  });

  test.each([
    ["a new sheet", {}, ["Data", "Plan"]],
    ["the user's sheet", { onSheet: "Data" }, ["Data"]],
  ])("a write to %s that stops half-way says so, and repeating it leaves no litter", async (_, place, sheets) => {
    const excel = await open();
    const failure = await failureOf(
      writeLayout(large, { ...tracked, ...place, onProgress: () => (excel.switches.cellEditMode = true) }),
    );
    expect(failure.message).toMatch(/stopped half-way.*Press Enter/);
    excel.switches.cellEditMode = false;
    const { sheet } = await writeLayout(large, { ...tracked, ...place });
    expect(await sheetNames()).toEqual(sheets);
    expect(await valuesAt(`${sheet}!ET300`)).toEqual([[45_000]]);
  });

  test("a half-written sheet that the user has typed on is theirs", async () => {
    const excel = await open();
    await failureOf(writeLayout(large, { onProgress: () => (excel.switches.cellEditMode = true) }));
    excel.switches.cellEditMode = false;
    await type("Plan!A1", [["mine"]]);
    expect((await writeLayout(plan(1))).sheet).toBe("Plan (2)");
    expect(await valuesAt("Plan!A1")).toEqual([["mine"]]);
  });

  test("a trip that fails in the middle is taken back at once", async () => {
    (await open()).failBatch(4, { halfWay: true });
    expect((await failureOf(writeLayout(plan(1)))).halfWay).toBe(true);
    expect(await sheetNames()).toEqual(["Data"]);
  });

  test("a half-written sheet that cannot be removed does not bar the next write", async () => {
    const excel = await open();
    await failureOf(writeLayout(large, { onProgress: () => (excel.switches.cellEditMode = true) }));
    excel.switches.cellEditMode = false;
    excel.failBatch(1);
    expect((await writeLayout(plan(1))).sheet).toBe("Plan (2)");
  });

  test("cancelling leaves no new sheet, and a cancelled refresh leaves the earlier result", async () => {
    await open();
    const cancelled = () => {
      const cancel = new AbortController();
      return failureOf(writeLayout(large, { ...tracked, signal: cancel.signal, onProgress: () => cancel.abort() }));
    };
    expect(await cancelled()).toMatchObject({ kind: "cancelled", halfWay: false });
    expect(await sheetNames()).toEqual(["Data"]);
    await writeLayout(plan(1), tracked);
    await cancelled();
    expect(await valuesAt("Plan!A1:B1")).toEqual([["Total", 1]]);
    expect((await writeLayout(plan(2), tracked)).sheet).toBe("Plan");
  });
});
