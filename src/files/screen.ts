import { CellCount } from "./limits";
import { textOf } from "./xml";

const EMPTY_ODS_CELL = /<(\w+:)(?:covered-)?table-cell(\s[^<>]*[^<>/])?(?:\/>|>\s*(?:<text:p\/>\s*)?<\/[\w:-]+-cell>)/g;
const ODS_TAG = /<(\/?)(?:\w+:)?(table|table-row|(?:covered-)?table-cell)(?=[\s/>])([^<>]*)>/g;

/** SheetJS believes every size that an .ods file claims. This tells whether its unpacked parts keep to the limits. */
export function screenOds(parts: Map<string, Uint8Array>): boolean {
  const content = parts.get("content.xml");
  if (!content) return true;
  // SheetJS would make a cell for each repeat of an empty one that has an end tag.
  const plain = textOf(content).replace(EMPTY_ODS_CELL, "<$1table-cell$2/>");
  parts.set("content.xml", new TextEncoder().encode(plain));
  const count = new CellCount();
  countOds(plain, count);
  return count.fits;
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
