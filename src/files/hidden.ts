import { SHEET_COLUMNS } from "../workbook";
import { Parts } from "./parts";

const ROW = /<(?:\w+:)?row(?=[\s/>])[^<>]*/g;
const HIDDEN = /\shidden=["'](?:1|true)["']/;

const COLUMNS = /<(?:\w+:)?col\s[^<>]*/g;

export type Hidden = Record<"rows" | "columns", number[]>;

/**
 * The hidden rows and columns of an .xlsx file by sheet, which include those that a filter hides. SheetJS gives them only
 * together with every cell's style.
 */
export function hiddenIn(unpacked: Map<string, Uint8Array>): Map<string, Hidden> {
  const parts = new Parts(unpacked);
  const hiddenOn = (xml: string): Hidden =>
    xml.includes("hidden=") ? { rows: hiddenRowsOf(xml), columns: hiddenColumnsOf(xml) } : { rows: [], columns: [] };
  return new Map(parts.takeSheets().map(({ name, path }) => [name, hiddenOn(parts.take(path))]));
}

function hiddenColumnsOf(xml: string): number[] {
  const hidden = new Uint8Array(SHEET_COLUMNS);
  for (const [tag] of xml.matchAll(COLUMNS)) {
    const [first, last] = ["min", "max"].map((end) => Number(new RegExp(`\\s${end}=["'](\\d+)`).exec(tag)?.[1]));
    if (HIDDEN.test(tag) && first > 0) hidden.fill(1, first - 1, last);
  }
  return [...hidden.keys()].filter((column) => hidden[column]);
}

function hiddenRowsOf(xml: string): number[] {
  const hidden = new Set<number>();
  let number = 0;
  for (const [tag] of xml.matchAll(ROW)) {
    number = Number(/\sr=["'](\d+)/.exec(tag)?.[1]) || number + 1;
    if (HIDDEN.test(tag)) hidden.add(number - 1);
  }
  return [...hidden].sort((a, b) => a - b);
}
