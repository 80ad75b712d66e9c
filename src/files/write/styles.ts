import { type Style, STYLES } from "../../workbook";
import { counted, element, Register, SPREADSHEET } from "./markup";

/** The numbers below belong to Excel's own formats. */
const FIRST_FORMAT = 164;
const SIDES = ["left", "right", "top", "bottom"];

const colour = (name: string, hex: string): string => element(name, { rgb: `FF${hex.slice(1)}` });
const pattern = (patternType: string, colours = ""): string =>
  element("fill", {}, element("patternFill", { patternType }, colours));

function fontOf({ bold, italic, size = 11, color }: Style): string {
  const face = [element("name", { val: "Calibri" }), element("family", { val: 2 })];
  const weight = (bold ? "<b/>" : "") + (italic ? "<i/>" : "");
  return element("font", {}, weight, element("sz", { val: size }), color ? colour("color", color) : "", face);
}

function borderOf({ border }: Style): string {
  const line = (side: string): string =>
    border ? element(side, { style: "thin" }, colour("color", border)) : element(side);
  return element("border", {}, SIDES.map(line), "<diagonal/>");
}

/** What a conditional format adds to a cell. Unlike a cell's own fill, its colour is the background one. */
function highlight(): string {
  const { bold, fill = "#FFFFFF" } = STYLES.highlight;
  return element("dxf", {}, bold ? "<font><b/></font>" : "", pattern("solid", colour("bgColor", fill)));
}

/** The looks that a workbook's cells have asked for. */
export class StyleSheet {
  private readonly formats = new Register();
  private readonly fonts = new Register(fontOf({}));
  /** Excel takes the first two to be these, whatever a file says. */
  private readonly fills = new Register(pattern("none"), pattern("gray125"));
  private readonly borders = new Register(borderOf({}));
  private readonly looks = new Register();

  constructor() {
    this.numberOf();
  }

  /** With no style, a cell looks as one that a user has typed. */
  numberOf(format?: string, style?: Style): number {
    const { fill, align, wrap } = style ?? {};
    const parts = {
      numFmtId: format ? FIRST_FORMAT + this.formats.numberOf(format) : 0,
      fontId: this.fonts.numberOf(fontOf(style ? { color: "#000000", ...style } : {})),
      fillId: fill ? this.fills.numberOf(pattern("solid", colour("fgColor", fill))) : 0,
      borderId: this.borders.numberOf(borderOf(style ?? {})),
      xfId: 0,
    };
    const applied = style && { applyFont: true, applyFill: true, applyBorder: true, applyAlignment: true };
    const alignment = style ? element("alignment", { horizontal: align, vertical: "center", wrapText: wrap }) : "";
    return this.looks.numberOf(element("xf", { ...parts, applyNumberFormat: Boolean(format), ...applied }, alignment));
  }

  xml(): string {
    const formats = this.formats.all.map((formatCode, k) =>
      element("numFmt", { numFmtId: FIRST_FORMAT + k, formatCode }),
    );
    return element(
      "styleSheet",
      { xmlns: SPREADSHEET },
      counted("numFmts", formats),
      counted("fonts", this.fonts.all),
      counted("fills", this.fills.all),
      counted("borders", this.borders.all),
      counted("cellStyleXfs", [element("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      counted("cellXfs", this.looks.all),
      counted("cellStyles", [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
      counted("dxfs", [highlight()]),
    );
  }
}
