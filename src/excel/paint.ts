import { addressOf, type Area, type Block, type Content, type Layout, type Style, STYLES } from "../workbook";
import { supports } from "./request";

/** A sheet wider than this many characters prints better on its side. */
const PORTRAIT_WIDTH = 95;

export function areaOfBlock({ row, column, cells }: Block, sheet: string): Area {
  return { sheet, row, column, rows: cells.length, columns: cells[0]?.length ?? 0 };
}

/** What to type into a cell. The apostrophe keeps text such as "=1+1" or "1/2" as it is. */
export function typed(content: Content): string | number {
  if (content === null || content === "") return "";
  if (typeof content === "string") return `'${content}`;
  return typeof content === "number" ? content : content.formula;
}

/** Gives a whole block its look. */
export function paint(range: Excel.Range, block: Block, area: Area): void {
  const style = STYLES[block.style];
  paintText(range.format, style);
  if (style.size) range.format.font.size = style.size;
  if (style.align) range.format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.wrap) range.format.wrapText = true;
  if (style.border) paintBorders(range.format.borders, style.border, area);
  range.format.verticalAlignment = "Center";
  // One format fills the range, though the typings know only arrays. The text format would stop formulas working.
  if (block.format && block.format !== "@") range.numberFormat = block.format as unknown as string[][];
  if (block.merged) range.merge();
  if (block.highlightPositive) highlightPositive(range, area);
}

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

function paintText(format: Excel.RangeFormat | Excel.ConditionalRangeFormat, style: Style): void {
  if (style.bold) format.font.bold = true;
  if (style.italic) format.font.italic = true;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
}

function paintBorders(borders: Excel.RangeBorderCollection, color: string, { rows, columns }: Area): void {
  const sides: `${Excel.BorderIndex}`[] = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight"];
  if (rows > 1) sides.push("InsideHorizontal");
  if (columns > 1) sides.push("InsideVertical");
  for (const side of sides) {
    const border = borders.getItem(side);
    border.style = "Continuous";
    border.color = color;
  }
}

function highlightPositive(range: Excel.Range, { sheet, row, column }: Area): void {
  const { custom } = range.conditionalFormats.add("Custom");
  // Excel holds any text to be above zero; N() makes it zero.
  custom.rule.formula = `=N(${addressOf({ sheet, row, column }, sheet)})>0`;
  paintText(custom.format, STYLES.highlight);
}

/** Makes a sheet of our own ready to read and to print. */
export function dress(sheet: Excel.Worksheet, layout: Layout): void {
  if (supports("1.8")) sheet.showGridlines = false;
  if (!supports("1.9")) return;
  const width = Object.values(layout.columnWidths).reduce((sum, characters) => sum + characters, 0);
  sheet.pageLayout.orientation = width > PORTRAIT_WIDTH ? "Landscape" : "Portrait";
  // One page wide, and as long as it takes.
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 9999 };
}

export function wipe(range: Excel.Range): void {
  range.conditionalFormats.clearAll();
  range.unmerge();
  range.clear();
}
