// The XML of an .xlsx file. ECMA-376 fixes the order of an element's children, and Excel repairs a file that breaks it.
import { addressOf, escapedXml, type Region } from "../../workbook";

/** One that is undefined is left out. */
type Attributes = Record<string, string | number | boolean | undefined>;

export const SCHEMAS = "http://schemas.openxmlformats.org";
export const SPREADSHEET = `${SCHEMAS}/spreadsheetml/2006/main`;
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** What XML forbids or would alter, and an underscore that would pass for the start of an escape. */
const UNWRITABLE = /[^\t\n\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]|_(?=x[\da-fA-F]{4})/gu;

const coded = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;

/** Any text as an element's content, with Excel's own escape, as in `_x000D_` for a carriage return. */
export function escaped(text: string): string {
  return escapedXml(text.replace(UNWRITABLE, coded));
}

export function startTag(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    // A reader takes a tab or a line break in an attribute for a space.
    return ` ${key}="${typeof value === "string" ? escaped(value).replace(/[\t\n]/g, coded) : Number(value)}"`;
  });
  return `<${name}${pairs.join("")}>`;
}

export function element(name: string, attributes: Attributes = {}, ...children: (string | string[])[]): string {
  const start = startTag(name, attributes);
  const content = children.flat().join("");
  return content ? `${start}${content}</${name}>` : `${start.slice(0, -1)}/>`;
}

/** Nothing when there are no children, as such a list may not be empty. */
export function counted(name: string, children: string[], attributes?: Attributes): string {
  return children.length > 0 ? element(name, { count: children.length, ...attributes }, children) : "";
}

export function rangeOf(region: Region): string {
  return addressOf({ ...region, sheet: "" }, "");
}

/** Numbers each distinct text once, in the order of meeting, for the tables that cells point into. */
export class Register {
  private readonly numbers = new Map<string, number>();

  constructor(...first: string[]) {
    for (const text of first) this.numberOf(text);
  }

  numberOf(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) this.numbers.set(text, (number = this.numbers.size));
    return number;
  }

  get all(): string[] {
    return [...this.numbers.keys()];
  }
}
