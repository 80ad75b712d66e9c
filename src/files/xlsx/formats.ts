import { around, elementsIn } from "../xml";

/** The formats that a file names only by a number, as ECMA-376 and Excel have them. Others are those of some language. */
const BUILT_IN: Record<number, string> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  5: '"$"#,##0_);\\("$"#,##0\\)',
  6: '"$"#,##0_);[Red]\\("$"#,##0\\)',
  7: '"$"#,##0.00_);\\("$"#,##0.00\\)',
  8: '"$"#,##0.00_);[Red]\\("$"#,##0.00\\)',
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "m/d/yy",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "m/d/yy h:mm",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  41: '_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)',
  42: '_("$"* #,##0_);_("$"* \\(#,##0\\);_("$"* "-"_);_(@_)',
  43: '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)',
  44: '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)',
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mmss.0",
  48: "##0.0E+0",
  49: "@",
};

function isEastAsianDate(id: number): boolean {
  return (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
}

/** By the number of a cell's style, its number format, unless that is General. */
export function formatsIn(styles: string): (string | undefined)[] {
  const listed = (list: string, name: string): ReturnType<typeof elementsIn> =>
    elementsIn(around(styles, list)?.[1] ?? "", name);
  const own = new Map(listed("numFmts", "numFmt").map(({ numFmtId, formatCode }) => [Number(numFmtId), formatCode]));
  return listed("cellXfs", "xf").map(({ numFmtId }) => {
    const id = Number(numFmtId);
    const format = own.get(id) ?? BUILT_IN[isEastAsianDate(id) ? 14 : id];
    return /^general$/i.test(format) ? undefined : format;
  });
}
