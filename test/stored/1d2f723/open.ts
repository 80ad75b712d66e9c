import { cellArea } from "../../../preview/host";
import { openExcel } from "../../support/excel";
import saved from "./pane.json";

/** The workbook as the pane left it, with the look of each cell. Only its pictures have been shrunk to a pixel. */
export async function openSaved() {
  const excel = await openExcel({ ...structuredClone(saved), api: "1.12" });
  for (const [sheet, { cells, merges, rules, pictures }] of Object.entries(structuredClone(saved.looks))) {
    const look = Object.assign(excel.look(sheet), { merges, rules, pictures });
    cells.forEach((line, row) =>
      line.forEach((format, column) => format > 0 && look.apply(cellArea(row, column), saved.formats[format])),
    );
  }
  return excel;
}

/** The sheet that each result is on, its key, and its input. */
export const RESULTS = [
  ["Transport plan", "plan:'My table'!B2:C3", "My table"],
  ["Comparison", "comparison:'My table'!B2:C3", "My table"],
  ["What if", "scenarios:'My table'!B2:C3", "My table"],
  ["What if (2)", "eachClosed:'My table'!B2:C3", "My table"],
  ["Transport steps", "steps:'My table'!B2:C3", "My table"],
  ["Pasos del transporte", "steps:Stone!B2:C3", "Stone"],
  ["Шаги решения", "steps:Modi!B2:C3", "Modi"],
  ["Passos da designação", "steps:Jobs!B2:C3", "Jobs"],
  ["Partial plan", "partial:Blocked!B2:C3", "Blocked"],
  ["Model result", "plan:Data!B2:C2", "Data"],
  ["Transport plan (2)", "plan:Routes!C2:C3", "Routes"],
  ["Network plan", "plan:Sites!A1", "Sites"],
];
