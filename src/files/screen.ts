import { columnNumber } from "../workbook";
import type { FileFault } from "./fault";
import { isAddInLeftover } from "./leftovers";
import { CellCount } from "./limits";
import { textOf } from "./xml";

const HYPERLINK = /<(?:\w+:)?hyperlink\s[^<>]*>/g;
const EMPTY_ODS_CELL = /<(\w+:)(?:covered-)?table-cell(\s[^<>]*[^<>/])?(?:\/>|>\s*(?:<text:p\/>\s*)?<\/[\w:-]+-cell>)/g;
const XLSX_TAG = /<(?:\w+:)?(?:row|(c))(?=[\s/>])(?:[^<>]*?\sr=["']([A-Z]*)(\d+))?/g;
const ODS_TAG = /<(\/?)(?:\w+:)?(table|table-row|(?:covered-)?table-cell)(?=[\s/>])([^<>]*)>/g;

/**
 * SheetJS believes every size and range that a file claims. This holds a workbook's unpacked parts to the limits, and
 * drops from them what would make it pass those.
 */
export function screen(parts: Map<string, Uint8Array>): FileFault | undefined {
  const count = new CellCount();
  for (const [name, part] of parts) {
    if (!/\.xml$/i.test(name)) continue;
    const xml = textOf(part);
    const isOds = name === "content.xml";
    if (!isOds && !xml.includes("sheetData")) continue;
    // SheetJS would make a cell for each one that a hyperlink covers, and for each repeat of an empty one with an end tag.
    const plain = isOds ? xml.replace(EMPTY_ODS_CELL, "<$1table-cell$2/>") : xml.replace(HYPERLINK, "");
    (isOds ? countOds : countXlsx)(plain, count);
    if (!count.fits) return "tooLarge";
    if (plain !== xml) parts.set(name, new TextEncoder().encode(plain));
  }
  return undefined;
}

function countXlsx(xml: string, count: CellCount): void {
  let row = 0;
  let column = 0;
  let cells = 0;
  let width = 0;
  for (const tag of xml.matchAll(XLSX_TAG)) {
    if (tag[1]) {
      column = tag[2] ? columnNumber(tag[2]) + 1 : column + 1;
      row = Math.max(row, Number(tag[3] ?? 0));
      if (!isAddInLeftover({ row: row - 1, column: column - 1 })) width = Math.max(width, column);
      cells++;
      continue;
    }
    count.addRow(row, cells, width);
    if (!count.fits) return;
    row = tag[3] ? Number(tag[3]) : row + 1;
    column = cells = width = 0;
  }
  count.addRow(row, cells, width);
}

function countOds(xml: string, count: CellCount): void {
  let row = 0;
  let copies = 1;
  let column = 0;
  let cells = 0;
  let width = 0;
  for (const [, closing, element, attributes] of xml.matchAll(ODS_TAG)) {
    const repeats = Number(/-repeated=["']([^"']*)/.exec(attributes)?.[1]);
    const times = repeats >= 1 ? repeats : 1;
    if (element === "table") row = 0;
    else if (element === "table-row") {
      count.addRow(row, cells, width, copies);
      if (!count.fits) return;
      column = cells = width = 0;
      if (!closing) row += copies = times;
    } else if (!closing) {
      column += times;
      if (!attributes.endsWith("/")) [cells, width] = [cells + times, column];
    }
  }
  count.addRow(row, cells, width, copies);
}
