// Writes .xlsx files. Unlike reading, this needs Node.
import {
  formulaOfName,
  type Layout,
  prefixOf,
  referenceTo,
  type Sheet,
  SHEET_COLUMNS,
  SHEET_ROWS,
} from "../../workbook";
import { distinctSheetNames } from "../sheetNames";
import { Archive, type Part } from "./archive";
import { Cells } from "./cells";
import { drawingXml } from "./drawing";
import { element, escaped, RELATIONSHIPS, SPREADSHEET } from "./markup";
import { extentOfLayout, layoutXml, type Shared, valuesXml } from "./sheets";
import { StyleSheet } from "./styles";
import { tableXml } from "./table";

/** That of an older Excel, so that a newer one works the formulas out afresh as it opens the file. */
const CALCULATION_ENGINE = 171027;

/** What is printed is kept in names too. `localSheetId` is the sheet's place in the workbook, from 0. */
function namesOf({ names = [], printing }: Layout, sheet: string, localSheetId: number): string[] {
  const { area, repeatedRow } = printing ?? {};
  const defined = (name: string, formula: string, hidden?: boolean): string =>
    element("definedName", { name, localSheetId, hidden }, escaped(formula));
  return [
    area ? defined("_xlnm.Print_Area", referenceTo({ ...area, sheet })) : [],
    repeatedRow === undefined
      ? []
      : defined("_xlnm.Print_Titles", `${prefixOf(sheet)}$${repeatedRow + 1}:$${repeatedRow + 1}`),
    names.map((one) => defined(one.name, formulaOfName(one, sheet), true)),
  ].flat();
}

function workbookXml(sheets: { name: string; id: string }[], names: string[]): string {
  const view = { xWindow: 0, yWindow: 0, windowWidth: 24_000, windowHeight: 16_000, activeTab: sheets.length - 1 };
  return element(
    "workbook",
    { xmlns: SPREADSHEET, "xmlns:r": RELATIONSHIPS },
    element("bookViews", {}, element("workbookView", view)),
    element(
      "sheets",
      {},
      sheets.map(({ name, id }, k) => element("sheet", { name, sheetId: k + 1, "r:id": id })),
    ),
    names.length > 0 ? element("definedNames", {}, names) : "",
    element("calcPr", { calcId: CALCULATION_ENGINE }),
  );
}

function addDrawing(archive: Archive, sheet: Part, pictures: NonNullable<Layout["pictures"]>): Part {
  const drawing = archive.add("drawing", sheet, () => drawingXml(linked));
  const linked = pictures.map((picture) => ({
    ...picture,
    link: archive.add("image", drawing, Buffer.from(picture.png, "base64")).id,
  }));
  return drawing;
}

function addLayout(archive: Archive, book: Part, layout: Layout, shared: Shared, isActive: boolean): Part {
  const { blocks, pictures = [], lists = [] } = layout;
  const sheet: Part = archive.add("worksheet", book, () => layoutXml(layout, shared, isActive, { drawing, tables }));
  const drawing = pictures.length > 0 ? addDrawing(archive, sheet, pictures).id : undefined;
  const tables = lists.map((list) => {
    const table: Part = archive.add("table", sheet, () =>
      tableXml(list, blocks, table.number, `List_${sheet.number}_${list.row + 1}`),
    );
    return table.id;
  });
  return sheet;
}

/** A sheet of an OpenDocument file may have a name that Excel does not allow, and formulas must follow its new one. */
function relinking(sheets: Sheet[], names: string[]): (formula: string) => string {
  const moves = sheets.flatMap(({ name }, k) => (name === names[k] ? [] : [[prefixOf(name), prefixOf(names[k])]]));
  return (formula) => moves.reduce((text, [old, now]) => text.split(old).join(now), formula);
}

/** Excel would cut off what lies past its last row or column. */
export function fitsSheet(layout: Layout): boolean {
  const { rows, columns } = extentOfLayout(layout);
  return rows <= SHEET_ROWS && columns <= SHEET_COLUMNS;
}

/**
 * A new .xlsx: the values of `sheets` at their own addresses, then a sheet for each layout. It opens at the last. Its
 * bytes are made as they are taken, so neither the XML nor the file is ever held whole.
 */
export function workbookPieces(layouts: Layout[], sheets: Sheet[] = []): Iterable<Uint8Array> {
  const names = distinctSheetNames([...sheets, ...layouts].map(({ name }) => name));
  const defined = layouts.flatMap((layout, k) => namesOf(layout, names[sheets.length + k], sheets.length + k));
  const shared = { cells: new Cells(relinking(sheets, names)), styles: new StyleSheet() };
  const last = layouts.at(-1) ?? sheets.at(-1);
  const archive = new Archive();
  const book: Part = archive.add("officeDocument", undefined, () => workbookXml(tabs, defined));
  const tabs = [
    ...sheets.map((sheet) => archive.add("worksheet", book, () => valuesXml(sheet, shared, sheet === last))),
    ...layouts.map((layout) => addLayout(archive, book, layout, shared, layout === last)),
  ].map(({ id }, k) => ({ name: names[k], id }));
  // The sheets fill these two, which therefore come after them.
  archive.add("styles", book, () => shared.styles.xml());
  archive.add("sharedStrings", book, () => shared.cells.sharedStrings());
  return archive.packed();
}

/** The same file in one piece. */
export function writeWorkbook(layouts: Layout[], sheets: Sheet[] = []): Uint8Array {
  return Buffer.concat([...workbookPieces(layouts, sheets)]);
}
