// A result that the user has made their own is never overwritten.
import { writeLayout } from "../../src/excel";
import { PAPER, PAPER_RANGES, reportOn, sheetOf } from "../support/reports";
import { act, failureOf, layoutOf, numbers, open, range, watchTrips } from "./user";

const PNG = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
const tracked = { key: "plan:Data!B2:F5", source: "Data" };
const reportAt = (corner?) => ({ ...reportOn(sheetOf(PAPER, "Data"), PAPER_RANGES, corner), name: "Plan" });
const at = (address, change) => () => act((book) => void change(range(book, address)));
const addRule = (formula) => (cells) => (cells.conditionalFormats.add("Custom").custom.rule.formula = formula);
const addImage = (sheet, name) => () =>
  act((book) => book.worksheets.getItem(sheet).shapes.addImage(PNG).set({ name, left: 600, top: 100 }));

/** The office.js on npm is older than notes. They are asked for just as comments are. */
async function openWith(api) {
  const excel = await open(api);
  Object.defineProperty(Excel.Worksheet.prototype, "notes", {
    get() {
      return OfficeExtension.BatchApiHelper.createPropertyObject(Excel.CommentCollection, this, "Notes", true, 4);
    },
  });
  return excel;
}

describe("a result on its own sheet", () => {
  test.each([
    ["a new name", "1.7", (excel) => excel.renameSheet("Plan", "Q1 final")],
    ["a fill", "1.7", at("Plan!C8", ({ format }) => (format.fill.color = "#FFFF00"))],
    ["a fill in a gap", "1.7", at("Plan!I2", ({ format }) => (format.fill.color = "#FFFF00"))],
    ["a filled column beside it", "1.7", at("Plan!Z:Z", ({ format }) => (format.fill.color = "#FFFF00"))],
    ["a bold number", "1.7", at("Plan!C8", ({ format }) => (format.font.bold = true))],
    ["a red number", "1.7", at("Plan!C8", ({ format }) => (format.font.color = "#FF0000"))],
    ["a number struck through", "1.9", at("Plan!C8", ({ format }) => (format.font.strikethrough = true))],
    ["a conditional format by formula", "1.7", at("Plan!B7:F10", addRule("=B7>30"))],
    ["a conditional format by value", "1.7", at("Plan!B7", (cells) => cells.conditionalFormats.add("CellValue"))],
    ["a chart", "1.7", (excel) => excel.addChart("Plan!T1:Z9")],
    ["a shape", "1.9", addImage("Plan", "Arrow")],
    ["a comment", "1.10", (excel) => excel.addRemark("Plan!C8", "comment")],
    ["a note", "1.18", (excel) => excel.addRemark("Plan!C8", "note")],
  ])("is left whole once it has %s, under ExcelApi %s", async (_, api, edit) => {
    const excel = await openWith(api);
    await writeLayout(reportAt(), tracked);
    expect((await writeLayout(reportAt(), tracked)).refreshed).toBe(true);
    await edit(excel);
    const [, kept] = excel.sheetNames();
    const before = [excel.formulas(`${kept}!`), excel.format(`'${kept}'!C8`)];
    const { sheet, refreshed } = await writeLayout(layoutOf([[1]]), tracked);
    expect([refreshed, excel.formulas(`${kept}!`), excel.format(`'${kept}'!C8`)]).toEqual([false, ...before]);
    expect(await writeLayout(layoutOf([[2]]), tracked)).toEqual({ sheet, refreshed: true });
  });

  test("is left whole once our picture has been copied on it", async () => {
    await open("1.10");
    const pictures = [{ row: 3, column: 0, png: PNG, width: 400, height: 200, description: "Flows" }];
    await writeLayout({ ...layoutOf([[1]]), pictures }, tracked);
    await addImage("Plan", "Transport Solver picture 1")();
    expect((await writeLayout(layoutOf([[2]]), tracked)).refreshed).toBe(false);
  });

  test.each(["Contents", "All"])("is refreshed after Clear %s", async (what) => {
    await open();
    await writeLayout(reportAt(), tracked);
    await at("Plan!A1:Z99", (cells) => cells.clear(what))();
    expect(await writeLayout(reportAt(), tracked)).toEqual({ sheet: "Plan", refreshed: true });
  });

  test.each([
    ["short", "1.7", layoutOf(numbers(3, 3))],
    ["long", "1.12", layoutOf(numbers(150, 150))],
  ])("keeps a note that Excel does not show us, through a %s refresh under ExcelApi %s", async (_, api, layout) => {
    const excel = await open(api);
    await writeLayout(layout, tracked);
    excel.addRemark("Plan!B2", "note");
    expect((await writeLayout(layout, tracked)).refreshed).toBe(true);
    expect(excel.look("Plan").remarks).toMatchObject([{ row: 1, column: 1 }]);
  });

  test("has one highlighted cell found among 40,000, by a few small questions", async () => {
    await open();
    const layout = layoutOf(numbers(200, 200));
    await writeLayout(layout, tracked);
    await at("Plan!CV100", ({ format }) => (format.fill.color = "#FFFF00"))();
    const trips = watchTrips();
    expect((await writeLayout(layoutOf([[1]]), tracked)).refreshed).toBe(false);
    expect(trips.count).toBeLessThan(20);
  });

  test("is left whole when Excel will not say how it looks", async () => {
    const excel = await open();
    await writeLayout(layoutOf([[1]]), tracked);
    excel.failBatch(6);
    expect([(await writeLayout(layoutOf([[2]]), tracked)).sheet, excel.value("Plan!A1")]).toEqual(["Plan (2)", 1]);
  });

  test("that was renamed is in the way of another result", async () => {
    const excel = await open();
    await writeLayout(layoutOf([[1]]), tracked);
    excel.renameSheet("Plan", "Q1 final");
    expect((await failureOf(writeLayout(layoutOf([[2]]), { onSheet: "Q1 final" }))).kind).toBe("areaNotEmpty");
  });
});

describe("a result on the user's sheet", () => {
  const write = () => writeLayout(reportAt({ row: 1, column: 9 }), { ...tracked, onSheet: "Data" });

  test.each([
    ["text typed in a gap", (excel) => excel.type("Q3", "Ask Bob"), /typed in Q3, inside the earlier result at J2:/],
    ["a changed number", (excel) => excel.type("L9", 77), /^The earlier result at J2:\w+ has been changed or moved/],
    ["a row inserted above", (excel) => excel.insert("1:1"), /^The earlier result at J2:\w+ has been changed or moved/],
    ["a fill", at("Data!L9", ({ format }) => (format.fill.color = "#FFFF00")), /has been highlighted/],
    ["a conditional format", at("Data!L9", addRule("=L9>30")), /has been highlighted/],
    ["a comment", (excel) => excel.addRemark("L9", "comment"), /has a note or a comment on L9/],
    ["a note", (excel) => excel.addRemark("L9", "note"), /has a note or a comment on L9/],
    ["a chart over it", (excel) => excel.addChart("K5:M9"), /^“Chart 1” lies on the earlier result/],
    ["a shape over it", addImage("Data", "Arrow"), /^“Arrow” lies on the earlier result/],
  ])("is left whole after %s, which the message names", async (_, edit, message) => {
    const excel = await openWith("1.18");
    await write();
    await edit(excel);
    const before = excel.formulas("Data!");
    expect((await failureOf(write())).message).toMatch(message);
    expect(excel.formulas("Data!")).toEqual(before);
  });

  test("is refreshed despite what is beside it, or was there before it", async () => {
    const excel = await openWith("1.18");
    excel.addRemark("L9", "note");
    excel.addChart("K5:M9");
    await write();
    excel.addRemark("A1", "comment");
    excel.addChart("A20:C30");
    await at("Data!A1:C3", (cells) => addRule("=A1>0")(cells) && (cells.format.fill.color = "#FFFF00"))();
    expect([(await write()).refreshed, excel.look("Data").remarks.length]).toEqual([true, 2]);
  });
});
