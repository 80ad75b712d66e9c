import type { Block, List } from "../../workbook";
import { counted, element, rangeOf, SPREADSHEET } from "./markup";

/** A table's part repeats its header cells, and Excel repairs one that differs from them. */
function headersOf({ row, column, columns }: List, blocks: Block[]): string[] {
  const line: string[] = [];
  for (const block of blocks)
    block.cells[row - block.row]?.forEach((text, k) => (line[block.column + k] = String(text)));
  return line.slice(column, column + columns);
}

/** A table over cells that are filled already. They have their look too, so it gets the plainest of Excel's styles. */
export function tableXml(list: List, blocks: Block[], id: number, name: string): string {
  const ref = rangeOf(list);
  const headers = headersOf(list, blocks);
  const hidden = list.hasButtons
    ? []
    : headers.map((_, colId) => element("filterColumn", { colId, hiddenButton: true }));
  return element(
    "table",
    { xmlns: SPREADSHEET, id, name, displayName: name, ref, totalsRowShown: false },
    element("autoFilter", { ref }, hidden),
    counted(
      "tableColumns",
      headers.map((header, k) => element("tableColumn", { id: k + 1, name: header })),
    ),
    element("tableStyleInfo", { name: "TableStyleLight1", showRowStripes: false }),
  );
}
