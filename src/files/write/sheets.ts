// A worksheet's XML, a row at a time.
import {
  type Block,
  extentOf,
  type Layout,
  PRINT_MARGIN,
  type Printing,
  type Region,
  type Sheet,
  SHEET_COLUMNS,
  STYLES,
} from "../../workbook";
import type { Cells } from "./cells";
import { counted, element, rangeOf, RELATIONSHIPS, SPREADSHEET, startTag } from "./markup";
import type { StyleSheet } from "./styles";

/** What the sheets of one workbook share. */
export interface Shared {
  cells: Cells;
  styles: StyleSheet;
}

/** The ids by which a sheet points at its other parts. */
export interface Links {
  drawing?: string;
  tables: string[];
}

const POINTS_PER_INCH = 72;
/** In characters: a column of the user's values, and what it needs beside their bare text. */
const WIDTH = { least: 10, most: 60, margin: 3, formattedMargin: 8 };

const WORKSHEET = startTag("worksheet", { xmlns: SPREADSHEET, "xmlns:r": RELATIONSHIPS });

/** Excel's own, in inches. Without it, LibreOffice gives these sheets other margins and paper than the report. */
const USUAL_PAGE =
  element("pageMargins", { left: 0.7, right: 0.7, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 }) +
  element("pageSetup", { orientation: "portrait" });

const regionOf = ({ row, column, cells }: Block): Region => ({
  row,
  column,
  rows: cells.length,
  columns: cells[0].length,
});

/** From A1 to the last cell of its blocks. */
export function extentOfLayout({ blocks }: Layout): Region {
  const extent = { row: 0, column: 0, rows: 1, columns: 1 };
  for (const { row, column, rows, columns } of blocks.map(regionOf)) {
    extent.rows = Math.max(extent.rows, row + rows);
    extent.columns = Math.max(extent.columns, column + columns);
  }
  return extent;
}

/** All that stands between a sheet's properties and its rows. */
function opening(extent: Region, view: string, widths: Layout["columnWidths"]): string {
  const columns = Object.entries(widths).map(([column, width]) =>
    element("col", { min: Number(column) + 1, max: Number(column) + 1, width, customWidth: true }),
  );
  return [
    element("dimension", { ref: rangeOf(extent) }),
    element("sheetViews", {}, view),
    element("sheetFormatPr", { defaultRowHeight: 15 }),
    columns.length > 0 ? element("cols", {}, columns) : "",
  ].join("");
}

function widthsOf({ values, formats }: Sheet): number[] {
  const widths: number[] = [];
  values.forEach((line, row) =>
    line?.forEach((value, column) => {
      if (value === undefined) return;
      const { length } = String(typeof value === "object" ? value.error : value);
      const needed = length + (formats[row]?.[column] ? WIDTH.formattedMargin : WIDTH.margin);
      widths[column] = Math.max(widths[column] ?? WIDTH.least, Math.min(needed, WIDTH.most));
    }),
  );
  return widths;
}

/** Values only, since formulas could point at sheets that are left behind. */
export function* valuesXml(sheet: Sheet, { cells, styles }: Shared, tabSelected: boolean): Iterable<string> {
  const looks = new Map<string | undefined, number>();
  const lookOf = (format?: string): number => {
    let look = looks.get(format);
    if (look === undefined) looks.set(format, (look = styles.numberOf(format)));
    return look;
  };
  const view = element("sheetView", { tabSelected, workbookViewId: 0 });
  yield `${WORKSHEET}${opening(extentOf(sheet), view, widthsOf(sheet))}<sheetData>`;
  for (const [row, line] of sheet.values.entries()) {
    let xml = "";
    line?.forEach((value, column) => {
      if (value !== undefined) xml += cells.xml(row, column, value, lookOf(sheet.formats[row]?.[column]));
    });
    if (xml) yield `<row r="${row + 1}">${xml}</row>`;
  }
  yield `</sheetData>${USUAL_PAGE}</worksheet>`;
}

/** A file lists its cells in reading order, so each row is gathered from the blocks that cross it. */
function* rowsOf({ blocks, rowHeights }: Layout, rows: number, { cells, styles }: Shared): Iterable<string> {
  const waiting = blocks.map((block) => ({ ...block, look: styles.numberOf(block.format, STYLES[block.style]) }));
  waiting.sort((a, b) => b.row - a.row);
  let crossing: typeof waiting = [];
  for (let row = 0; row < rows; row++) {
    while (waiting.at(-1)?.row === row) crossing.push(...waiting.splice(-1));
    crossing = crossing.filter((block) => row < block.row + block.cells.length).sort((a, b) => a.column - b.column);
    let xml = "";
    for (const { row: top, column, cells: lines, look } of crossing)
      lines[row - top].forEach((content, k) => (xml += cells.xml(row, column + k, content, look)));
    const height = rowHeights[row] === undefined ? "" : ` ht="${rowHeights[row]}" customHeight="1"`;
    if (xml || height) yield `<row r="${row + 1}"${height}>${xml}</row>`;
  }
}

function viewOf({ frozenColumns: xSplit }: Layout, tabSelected: boolean): string {
  const frozen = xSplit
    ? [
        element("pane", {
          xSplit,
          topLeftCell: rangeOf({ row: 0, column: xSplit, rows: 1, columns: 1 }),
          activePane: "topRight",
          state: "frozen",
        }),
        element("selection", { pane: "topRight" }),
      ]
    : [];
  return element("sheetView", { showGridLines: false, tabSelected, workbookViewId: 0 }, frozen);
}

function highlightOf(block: Block, index: number): string {
  const rule = { type: "cellIs", dxfId: 0, priority: index + 1, operator: "greaterThan" };
  return element(
    "conditionalFormatting",
    { sqref: rangeOf(regionOf(block)) },
    element("cfRule", rule, "<formula>0</formula>"),
  );
}

function pageSetupOf({ landscape, pagesWide, breaks }: Printing): string {
  const margin = PRINT_MARGIN / POINTS_PER_INCH;
  const manual = breaks.map((id) => element("brk", { id, max: SHEET_COLUMNS - 1, man: true }));
  return [
    element("pageMargins", {
      left: margin,
      right: margin,
      top: margin,
      bottom: margin,
      header: margin / 2,
      footer: margin / 2,
    }),
    element("pageSetup", { fitToWidth: pagesWide, fitToHeight: 0, orientation: landscape ? "landscape" : "portrait" }),
    counted("rowBreaks", manual, { manualBreakCount: manual.length }),
  ].join("");
}

export function* layoutXml(
  layout: Layout,
  shared: Shared,
  tabSelected: boolean,
  { drawing, tables }: Links,
): Iterable<string> {
  const { blocks, columnWidths, rowHeights, printing } = layout;
  const extent = extentOfLayout(layout);
  const rows = Object.keys(rowHeights).reduce((most, row) => Math.max(most, Number(row) + 1), extent.rows);
  const merged = blocks
    .filter((block) => block.merged)
    .map(regionOf)
    .filter(({ rows, columns }) => rows * columns > 1);
  yield WORKSHEET;
  if (printing) yield element("sheetPr", {}, element("pageSetUpPr", { fitToPage: true }));
  yield `${opening(extent, viewOf(layout, tabSelected), columnWidths)}<sheetData>`;
  yield* rowsOf(layout, rows, shared);
  yield "</sheetData>";
  yield counted(
    "mergeCells",
    merged.map((region) => element("mergeCell", { ref: rangeOf(region) })),
  );
  yield* blocks.filter((block) => block.highlightPositive).map(highlightOf);
  yield printing ? pageSetupOf(printing) : USUAL_PAGE;
  if (drawing) yield element("drawing", { "r:id": drawing });
  yield counted(
    "tableParts",
    tables.map((id) => element("tablePart", { "r:id": id })),
  );
  yield "</worksheet>";
}
