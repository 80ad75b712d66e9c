import { areaOf, type Cell } from "../workbook";
import { rangeAt, request } from "./request";

const PENDING = /^#(BUSY|GETTING_DATA|CONNECT)/;

/** What Excel makes of a cell's formula, or nothing while it has no answer yet. An error is given as it shows. */
export async function readCalculated(cell: Cell): Promise<number | string | undefined> {
  const { calculationMode } = await request(({ application }) => application.load("calculationMode"));
  // The formula may reach its cells through other sheets, so calculating its own is not enough.
  if (calculationMode === "Manual") await request(({ application }) => application.calculate("Recalculate"));
  const { values, text } = await request((workbook) => rangeAt(workbook, areaOf(cell)).load(["values", "text"]));
  const [[value]] = values;
  if (typeof value === "number") return value;
  return PENDING.test(String(value)) ? undefined : text[0][0];
}
