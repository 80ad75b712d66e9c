import { emptySheet } from "../../src/workbook";
import { answerOf } from "./snapshots";

const valueOf = (field) => (field === "" ? undefined : /^-?(0|[1-9]\d*)(\.\d+)?$/.test(field) ? Number(field) : field);

/** A workbook from the text of each sheet, with ; between its rows and commas between their cells. */
export const workbookOf = (sheets: Record<string, string>) => ({
  sheets: Object.entries(sheets).map(([name, text]) => ({
    ...emptySheet(name),
    values: text.split(";").map((line) => {
      const cells = [];
      line.split(",").forEach((field, column) => field && (cells[column] = valueOf(field)));
      return cells;
    }),
  })),
  names: [],
});

/** The cheapest plan sends 25 from Mill to North and 25 from Port to South. */
export const BASE = {
  Lanes: "From,To,Cost;Mill,North,4;Mill,South,6;Port,North,5;Port,South,3",
  Plants: "Plant,Supply;Mill,60;Port,60",
  Customers: "Customer,Demand;North,25;South,25",
};
export const BASE_TOTAL = 175;

export const solved = (sheets, choices = {}, sheet = Object.keys(sheets)[0]) =>
  answerOf(workbookOf(sheets), { sheet, choices });
