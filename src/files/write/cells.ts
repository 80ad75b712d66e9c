import { columnName, type Content, type Value } from "../../workbook";
import { escaped, Register, SPREADSHEET, startTag } from "./markup";

/** Excel's limit for a cell. */
const LONGEST_TEXT = 32_767;
/** A file may hold no others. */
const ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

/** Writes cells, and keeps their texts, which a file holds apart and once each. */
export class Cells {
  private readonly texts = new Register();
  private readonly columnNames: string[] = [];

  /** `relink` points a formula at the sheets by the names that they have in this file. */
  constructor(private readonly relink: (formula: string) => string) {}

  /** `look` is a number from the style sheet. This runs for millions of cells, so it spells its tags out. */
  xml(row: number, column: number, content: Content | NonNullable<Value>, look: number): string {
    const start = `<c r="${(this.columnNames[column] ??= columnName(column))}${row + 1}"${look ? ` s="${look}"` : ""}`;
    if (content === null) return `${start}/>`;
    if (typeof content === "string") return `${start} t="s"><v>${this.texts.numberOf(content)}</v></c>`;
    if (typeof content === "boolean") return `${start} t="b"><v>${Number(content)}</v></c>`;
    if (typeof content === "number") return start + result(content);
    if ("formula" in content)
      return start + result(content.value, `<f>${escaped(this.relink(content.formula.slice(1)))}</f>`);
    return `${start} t="e"><v>${ERRORS.includes(content.error) ? content.error : "#VALUE!"}</v></c>`;
  }

  *sharedStrings(): Iterable<string> {
    yield startTag("sst", { xmlns: SPREADSHEET });
    for (const text of this.texts.all) yield `<si><t${spacing(text)}>${escaped(text.slice(0, LONGEST_TEXT))}</t></si>`;
    yield "</sst>";
  }
}

/** Excel would trim the text. */
function spacing(text: string): string {
  return /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : "";
}

/** The rest of a cell that holds a number or a formula. */
function result(value: number | string, formula = ""): string {
  if (typeof value === "string") return ` t="str">${formula}<v>${escaped(value.slice(0, LONGEST_TEXT))}</v></c>`;
  return Number.isFinite(value) ? `>${formula}<v>${value}</v></c>` : ` t="e">${formula}<v>#NUM!</v></c>`;
}
