import { readWorkbook } from "../../src/files";
import { eventsDelivered, openExcel } from "../support/excel";
import { fileWithTables } from "../support/tables";

const sheets = {
  Data: [
    [null, "North", "South"],
    ["Mill", 4, { value: 6, formula: "=B2+2", numberFormat: "0.00" }],
    ["Mine", { error: "#N/A" }, true],
  ],
  "Bob's data": [],
};

type Work = (sheet: Excel.Worksheet, context: Excel.RequestContext) => unknown;

function onSheet(work: Work) {
  return Excel.run(async (context) => {
    const result = await work(context.workbook.worksheets.getActiveWorksheet(), context);
    await context.sync();
    return result;
  });
}

function read(
  find: (sheet: Excel.Worksheet, context: Excel.RequestContext) => { load(names: string): unknown },
  names: string,
) {
  return onSheet((sheet, context) => find(sheet, context).load(names)).then((loaded) =>
    JSON.parse(JSON.stringify(loaded)),
  );
}

const write = (address: string, values: unknown[][]) => onSheet((sheet) => (sheet.getRange(address).values = values));

describe("reading", () => {
  test("cells come with their values, formulas, types and text", async () => {
    await openExcel({ sheets });
    expect(await read((sheet) => sheet.getRange("B2:D3"), "values,formulas,valueTypes,text")).toEqual({
      values: [
        [4, 6, ""],
        ["#N/A", true, ""],
      ],
      formulas: [
        [4, "=B2+2", ""],
        ["#N/A", true, ""],
      ],
      valueTypes: [
        ["Double", "Double", "Empty"],
        ["Error", "Boolean", "Empty"],
      ],
      text: [
        ["4", "6.00", ""],
        ["#N/A", "TRUE", ""],
      ],
    });
  });

  test("whole columns have an address but no values", async () => {
    await openExcel({ sheets, selection: "'Bob''s data'!B:C" });
    const selected = await read((_, context) => context.workbook.getSelectedRange(), "address,values,rowCount");
    expect(selected).toEqual({ address: "'Bob''s data'!B:C", values: null, rowCount: 1_048_576 });
  });

  test("formatting counts towards the used range unless only values are asked for", async () => {
    await openExcel({ sheets });
    await onSheet((sheet) => (sheet.getRange("E9").format.fill.color = "#ff0000"));
    expect(await read((sheet) => sheet.getUsedRange(), "address")).toEqual({ address: "Data!A1:E9" });
    expect(await read((sheet) => sheet.getUsedRange(true), "address")).toEqual({ address: "Data!A1:C3" });
    expect(await read((sheet) => sheet.getRange("C3").getSurroundingRegion(), "address")).toEqual({
      address: "Data!A1:C3",
    });
    expect(await read((sheet) => sheet.getRange("E8:E9").format.fill, "color")).toEqual({ color: null });
  });

  test("names keep their scope and come with the user's separators", async () => {
    const names = [
      { name: "solver_adj", sheet: "Data", formula: "=Data!$B$2,Data!$C$3" },
      { name: "Rate", formula: "=0.5" },
    ];
    await openExcel({ sheets, names, switches: { listSeparator: ";" } });
    expect((await read((sheet) => sheet.names, "items/formula,items/type,items/visible")).items).toEqual([
      { formula: "=Data!$B$2;Data!$C$3", type: "Range", visible: false },
    ]);
    expect((await read((_, context) => context.workbook.names, "items/formula,items/value")).items).toEqual([
      { formula: "=0,5", value: 0.5 },
    ]);
  });
});

describe("writing", () => {
  test.each([
    ["=1+1", "=1+1", "Double"],
    ["-A", "=-A", "Double"],
    ["-5", -5, "Double"],
    ["007", 7, "Double"],
    ["50%", 0.5, "Double"],
    ["1/2", expect.any(Number), "Double"],
    ["true", true, "Boolean"],
    ["#N/A", "#N/A", "Error"],
    ["-", "-", "String"],
    ["'1/2", "1/2", "String"],
    ["''quoted", "'quoted", "String"],
    ["", "", "Empty"],
  ])("the string %j is read as if it were typed", async (entry, formula, type) => {
    const excel = await openExcel();
    await write("A1", [[entry]]);
    expect([excel.formulas("A1"), excel.types("A1")]).toEqual([[[formula]], [[type]]]);
  });

  test("a cell formatted as text takes a formula as text", async () => {
    const excel = await openExcel({ sheets: { Data: [[{ numberFormat: "@" }]] } });
    await write("A1", [["=1+1"]]);
    expect(excel.value("A1")).toBe("=1+1");
  });

  test("null leaves a cell alone and an empty string clears it", async () => {
    const excel = await openExcel({ sheets });
    await write("B1:C1", [[null, ""]]);
    expect(excel.values("B1:C1")).toEqual([["North", ""]]);
  });

  test("a write that office.js splits into rows arrives whole", async () => {
    const excel = await openExcel();
    const numbers = Array.from({ length: 100 }, (_, i) => Array.from({ length: 50 }, (_, j) => i * 50 + j));
    await write("A1:AX100", numbers);
    expect(excel.values("Sheet1!")).toEqual(numbers);
  });

  test("formats, rules and settings are kept until they are cleared", async () => {
    const excel = await openExcel({ sheets });
    await onSheet((sheet, context) => {
      const range = sheet.getRange("B2:C3");
      range.format.font.bold = true;
      range.format.borders.getItem("EdgeBottom").color = "#112233";
      const { cellValue } = range.conditionalFormats.add("CellValue");
      cellValue.rule = { operator: "LessThan", formula1: "=0" };
      cellValue.format.font.color = "#C00000";
      context.workbook.settings.add("choice", { sense: "max" });
    });
    expect(excel.format("C3")).toEqual({ bold: true, bottomColor: "#112233", bottomStyle: "Continuous" });
    expect(excel.look("Data").rules).toMatchObject([{ operator: "LessThan", format: { fontColor: "#C00000" } }]);
    expect(excel.settings()).toEqual({ choice: { sense: "max" } });
    await onSheet((sheet) => sheet.getRange().clear());
    expect([excel.format("C3"), excel.look("Data").rules, excel.values("Data!")]).toEqual([{}, [], [[""]]]);
  });

  test("a failed batch keeps its earlier steps and skips the rest", async () => {
    const excel = await openExcel();
    const work = onSheet((sheet) =>
      ["1", "=SUM(", "3"].forEach((entry, row) => (sheet.getCell(row, 0).values = [[entry]])),
    );
    await expect(work).rejects.toMatchObject({ code: "InvalidArgument" });
    expect(excel.values("A1:A3")).toEqual([[1], [""], [""]]);
  });
});

describe("refusing", () => {
  test.each<[string, string, Work]>([
    ["a wrongly shaped array", "InvalidArgument", (sheet) => (sheet.getRange("A1:B2").values = [[1, 2]])],
    ["a ragged array", "InvalidArgument", (sheet) => (sheet.getRange("A1:B2").values = [[1, 2], [3]])],
    ["a write to whole columns", "InvalidArgument", (sheet) => (sheet.getRange("A:A").values = [[1]])],
    ["a range without rows", "InvalidArgument", (sheet) => sheet.getRangeByIndexes(0, 0, 0, 1).load("address")],
    ["a range off the sheet", "InvalidArgument", (sheet) => sheet.getRangeByIndexes(0, 16_383, 1, 2).load("address")],
    ["a colour that is none", "InvalidArgument", (sheet) => (sheet.getRange("A1").format.fill.color = "#12")],
    ["a sheet name with a slash", "InvalidArgument", (_, context) => context.workbook.worksheets.add("a/b")],
    ["a sheet name of 32 letters", "InvalidArgument", (_, context) => context.workbook.worksheets.add("a".repeat(32))],
    ["a sheet name in use", "ItemAlreadyExists", (_, context) => context.workbook.worksheets.add("DATA")],
    ["a missing sheet", "ItemNotFound", (_, context) => context.workbook.worksheets.getItem("Gone").load("name")],
    ["a call above the declared version", "ApiNotFound", (sheet) => sheet.shapes.load("items")],
    ["a setter above the declared version", "ApiNotFound", (sheet) => (sheet.showGridlines = false)],
    ["a load above the declared version", "ApiNotFound", (sheet) => sheet.getRange("A1").load("left")],
    ["a member that the host lacks", "HostGap", (sheet) => sheet.pivotTables.load("items")],
  ])("%s fails with %s", async (_, code, work) => {
    await openExcel({ sheets });
    await expect(onSheet(work)).rejects.toMatchObject({ code });
  });

  const selection: Work = (_, context) => context.workbook.getSelectedRange().load("address");
  test.each<[object, string, Work]>([
    [{ cellEditMode: true }, "InvalidOperationInCellEditMode", selection],
    [{ chartSelected: true }, "InvalidSelection", selection],
    [{ severalAreasSelected: true }, "InvalidSelection", selection],
    [{ workbookProtected: true }, "AccessDenied", (_, context) => context.workbook.worksheets.add("New")],
    [{ readOnly: true }, "AccessDenied", (sheet) => sheet.getRange("A1").clear()],
    [{ responseLimit: 1000 }, "ResponsePayloadSizeLimitExceeded", (sheet) => sheet.getRange("A1:Z99").load("values")],
  ])("with %j a batch fails with %s", async (switches, code, work) => {
    await openExcel({ sheets, switches });
    await expect(onSheet(work)).rejects.toMatchObject({ code });
  });

  test("a request of more than 5 MB fails", async () => {
    await openExcel();
    const long = Array.from({ length: 200 }, () => ["x".repeat(30_000)]);
    await expect(write("A1:A200", long)).rejects.toMatchObject({ code: "RequestPayloadSizeLimitExceeded" });
  });

  test("a protected sheet stays as it is", async () => {
    const excel = await openExcel({ sheets });
    excel.protectSheet("Data");
    await expect(write("B2", [[9]])).rejects.toMatchObject({ code: "AccessDenied" });
    expect(excel.value("B2")).toBe(4);
  });

  test("the chosen batch fails and the next one works", async () => {
    const excel = await openExcel();
    excel.failBatch(1);
    await expect(write("A1", [[1]])).rejects.toMatchObject({ code: "GeneralException" });
    await write("A2", [[2]]);
    expect(excel.values("A1:A2")).toEqual([[""], [2]]);
  });
});

test("selecting, editing and changing sheets raise their events", async () => {
  const excel = await openExcel({ sheets });
  const heard: string[] = [];
  await onSheet((sheet, context) => {
    sheet.onSelectionChanged.add(async ({ address }) => heard.push(`selected ${address}`));
    sheet.onChanged.add(async ({ address }) => heard.push(`changed ${address}`));
    context.workbook.worksheets.onActivated.add(async () => heard.push("activated"));
    context.workbook.onSelectionChanged.add(async () => heard.push("moved"));
  });
  excel.select("B2:C3");
  await excel.type("B2", 5);
  excel.select("'Bob''s data'!A1");
  await eventsDelivered();
  expect(heard.sort()).toEqual(["activated", "changed B2", "moved", "moved", "selected B2:C3"]);
});

test("a newer edition takes pictures, and tells its language and theme", async () => {
  const excel = await openExcel({ api: "1.10", locale: "de-DE", theme: "dark" });
  const pixel = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
  await onSheet(async (sheet, context) => {
    const shape = sheet.shapes.addImage(pixel);
    await context.sync();
    shape.set({ name: "Map", width: 30 });
    sheet.showGridlines = false;
  });
  expect(excel.look("Sheet1")).toMatchObject({
    gridlines: false,
    pictures: [{ name: "Map", width: 30, height: 0.75 }],
  });
  expect(Office.context.displayLanguage).toBe("de-DE");
  expect(Office.context.officeTheme.bodyBackgroundColor).toBe("#292929");
});

describe("tables", () => {
  const open = async () => openExcel({ snapshot: (await readWorkbook(await fileWithTables(), "a.xlsx")).snapshot });
  const routes = (context: Excel.RequestContext) => context.workbook.tables.getItem("ROUTES");

  test("those of an opened file are listed by the workbook and by their own sheet", async () => {
    await open();
    expect(await read((_, { workbook }) => workbook.tables, "items/name,items/showHeaders")).toMatchObject({
      items: [
        { name: "Routes", showHeaders: true },
        { name: "Stock", showHeaders: false },
      ],
    });
    expect(await read((sheet) => sheet.tables, "items/name")).toEqual({ items: [] });
    expect(await read((_, context) => routes(context).getRange(), "address")).toEqual({ address: "Lanes!B2:D5" });
    expect(await read((_, context) => routes(context).columns.getItem(3), "name")).toMatchObject({ name: "Cost" });
  });

  test("they go with a deleted sheet", async () => {
    await open();
    await onSheet((_, { workbook }) => workbook.worksheets.getItem("Lanes").delete());
    expect(await read((_, { workbook }) => workbook.tables, "items/name")).toMatchObject({
      items: [{ name: "Stock" }],
    });
  });

  test.each<[string, string, Work]>([
    ["a table of another sheet", "ItemNotFound", (sheet) => sheet.tables.getItem("Routes").load("name")],
    ["a missing column", "ItemNotFound", (_, context) => routes(context).columns.getItem("Miles").load("name")],
    ["a call above the declared version", "ApiNotFound", (_, context) => routes(context).resize("B2:D9")],
    ["a change", "HostGap", (_, context) => (routes(context).showTotals = false)],
    ["a change to a column", "HostGap", (_, context) => (routes(context).columns.getItemAt(0).name = "Mill")],
  ])("%s fails with %s", async (_, code, work) => {
    await open();
    await expect(onSheet(work)).rejects.toMatchObject({ code });
  });
});
