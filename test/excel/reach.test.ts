import type { Contents } from "../../preview/host";
import { readWorkbook, selectArea, watchWorkbook } from "../../src/excel";
import { reachOf } from "../../src/excel/reach";
import { parseArea, valueAt } from "../../src/workbook";
import { eventsDelivered, openExcel } from "../support/excel";
import { sheetOf } from "../support/snapshots";
import { TABLES } from "../support/tables";
import { type } from "./user";

/** Too large to be read without a reason. */
const large = (first: string | number = 1) => [[first], ...Array(899).fill([]), [...Array(25).fill(null), 1]];

function open(formula: string, names: Contents["names"] = [], api?: string) {
  const sheets = { Model: [[formula]], Lanes: large(), Rates: large(), Middle: large("=SUM(Routes[Cost])*local") };
  const local = { name: "local", sheet: "Middle", formula: "=Rates!$A$1" };
  return openExcel({ sheets, names: [local, ...names], tables: [TABLES[0]], api });
}

const sheetsRead = async () => (await readWorkbook()).snapshot.sheets.map(({ name }) => name).sort();
const ALL = ["Lanes", "Middle", "Model", "Rates"];

test.each([
  ["=SUM(Routes[Cost])", ["Lanes", "Model"]],
  ["=VLOOKUP(B1,routes,3,FALSE)", ["Lanes", "Model"]],
  ["=SUM(OFFSET(Rates!A1,1,0,2))", ["Model", "Rates"]],
  ["=SUM(Rates!A1#)", ["Model", "Rates"]],
  ["=Middle!A1", ALL],
  ['=INDIRECT(B1&"!A1")', ALL],
  ['=OldRoutes+Routes2&"Routes[Cost] INDIRECT("', ["Model"]],
])("%s has the sheets %j read", async (formula, sheets) => {
  await open(formula);
  expect(await sheetsRead()).toEqual(sheets);
});

test.each([
  ["solver_rhs1", "Model", "=Rates!$A$1", ["Model", "Rates"]],
  ["solver_lhs1", "Model", "=Routes[Cost]", ["Lanes", "Model"]],
  ["prices", undefined, "=INDIRECT(Model!$B$1)", ALL],
  ["prices", undefined, "=ДВССЫЛ(Model!$B$1)", ALL],
])("the name %s leads to its sheets", async (name, sheet, formula, sheets) => {
  await open("=1", [{ name, sheet, formula }]);
  expect(await sheetsRead()).toEqual(sheets);
});

test.each([
  ["=SUM(Jan:Mar!B2)", ["Feb", "Jan", "Mar"]],
  ["=SUM('Feb:Bob''s 2'!B2:C3)", ["Bob's 2", "Feb", "Mar"]],
  ["=SUM(A1:Mar!B2)", ["Mar"]],
])("%s leads to the sheets %j", (formula, sheets) => {
  const order = ["Data", "Jan", "Feb", "Mar", "Bob's 2", "Notes"];
  const reach = reachOf({ sheets: [sheetOf({ A1: [[formula]] })], names: [], order });
  expect(reach.sheets.filter((sheet) => order.includes(sheet)).sort()).toEqual(sheets);
});

test.each([
  ["1.7", true],
  ["1.12", false],
])("under ExcelApi %s, a sum through sheets has them all read, and their order told", async (api, isOld) => {
  await open("=SUM(Model:Rates!B2)", [], api);
  const { sheets, order, beforeDynamicArrays } = (await readWorkbook()).snapshot;
  expect(sheets.map(({ name }) => name).sort()).toEqual(["Lanes", "Model", "Rates"]);
  expect([order, beforeDynamicArrays]).toEqual([["Model", "Lanes", "Rates", "Middle"], isOld]);
});

test("INDIRECT passes over a sheet that is past the limit", async () => {
  await open("=INDIRECT(B1)");
  await type("Rates!CZZ2100", [[1]]);
  expect(await sheetsRead()).toEqual(["Lanes", "Middle", "Model"]);
});

test.each(["1.7", "1.9"])("under ExcelApi %s, an edit in another sheet's table is heard and read", async (api) => {
  const excel = await open("=SUM(Routes[Cost])", [], api);
  const cost = parseArea("D3", "Lanes")!;
  const heard: string[] = [];
  const stop = watchWorkbook((event) => heard.push(event));
  await eventsDelivered();
  await selectArea(cost);
  while (!heard.includes("cells")) {
    await excel.type("Lanes!D3", 7);
    await eventsDelivered();
  }
  stop();
  expect(valueAt((await readWorkbook({ sheet: "Model" })).snapshot, cost)).toBe(7);
});
