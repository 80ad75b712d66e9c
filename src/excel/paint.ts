/** Gives cells their look. Neighbours that share a part of it get that part at once. */
import { addressOf, type Area, type Block, boundsOf, sizeOf, type Style, STYLES } from "../workbook";
import { runsOf } from "./areas";
import type { Piece } from "./pieces";
import { areaOfBlock } from "./typing";

/** Something to do to a range, whatever its size, that bears repeating. */
export interface Stroke extends Piece {
  apply(range: Excel.Range): void;
}

/** `actions` counts each object that is reached, the range too, and each property that is set. */
export function stroke(area: Area, actions: number, apply: Stroke["apply"]): Stroke {
  return { area, weight: 0, actions, apply };
}

export function strokesOf(all: Block[], sheet: string): Stroke[] {
  const blocks = all.filter((block) => sizeOf(areaOfBlock(block, sheet)) > 0);
  const areas = (some: Block[]): Area[] => some.map((block) => areaOfBlock(block, sheet));
  const inRuns = <Look>(
    lookOf: (block: Block) => Look | undefined,
    strokeOf: (area: Area, look: Look) => Stroke,
  ): Stroke[] => {
    const alike = new Map<Look, Block[]>();
    for (const block of blocks) {
      const look = lookOf(block);
      if (look !== undefined && !alike.get(look)?.push(block)) alike.set(look, [block]);
    }
    return [...alike].flatMap(([look, some]) => runsOf(areas(some)).map((area) => strokeOf(area, look)));
  };
  return [
    stroke(boundsOf(areas(blocks)), 3, ({ format }) => (format.verticalAlignment = "Center")),
    ...inRuns(({ style }) => STYLES[style], styling),
    ...inRuns(({ style }) => STYLES[style].border, bordering),
    // The text format would stop formulas working.
    ...inRuns(({ format }) => (format && format !== "@" ? format : undefined), formatting),
    ...areas(blocks.filter(({ merged }) => merged)).map((area) => stroke(area, 2, (range) => range.merge())),
    ...areas(blocks.filter(({ highlightPositive }) => highlightPositive)).map(highlighting),
  ];
}

export const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

function styling(area: Area, style: Style): Stroke {
  const { bold, italic, color, size, fill, align, wrap } = style;
  const actions =
    2 + [bold || italic || color || size, fill, bold, italic, color, size, fill, align, wrap].filter(Boolean).length;
  return stroke(area, actions, ({ format }) => {
    paintText(format, style);
    if (size) format.font.size = size;
    if (align) format.horizontalAlignment = ALIGNMENTS[align];
    if (wrap) format.wrapText = true;
  });
}

function paintText(format: Excel.RangeFormat | Excel.ConditionalRangeFormat, style: Style): void {
  if (style.bold) format.font.bold = true;
  if (style.italic) format.font.italic = true;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
}

function bordering(area: Area, color: string): Stroke {
  const sides: `${Excel.BorderIndex}`[] = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight"];
  if (area.rows > 1) sides.push("InsideHorizontal");
  if (area.columns > 1) sides.push("InsideVertical");
  return stroke(area, 3 + 3 * sides.length, ({ format }) => {
    for (const side of sides) {
      const border = format.borders.getItem(side);
      border.style = "Continuous";
      border.color = color;
    }
  });
}

/** One format fills the range, though the typings know only arrays. */
export function formatting(area: Area, format: string): Stroke {
  return stroke(area, 2, (range) => (range.numberFormat = format as unknown as string[][]));
}

function highlighting(area: Area): Stroke {
  const { sheet, row, column } = area;
  return stroke(area, 12, ({ conditionalFormats }) => {
    conditionalFormats.clearAll();
    const { custom } = conditionalFormats.add("Custom");
    // Excel holds any text to be above zero; N() makes it zero.
    custom.rule.formula = `=N(${addressOf({ sheet, row, column }, sheet)})>0`;
    paintText(custom.format, STYLES.highlight);
  });
}

export function isOurRule(formula: string): boolean {
  return /^=N\([A-Z]+\d+\)>0$/.test(formula);
}

/** Clearing everything at once would take notes and comments too, which an older Excel does not let us see. */
export function wiping(area: Area): Stroke {
  return stroke(area, 6, (range) => {
    range.conditionalFormats.clearAll();
    range.unmerge();
    range.clear("Contents");
    range.clear("Formats");
  });
}
