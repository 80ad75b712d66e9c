import { escapedXml } from "../workbook";

export type Attributes = Partial<Record<string, string>>;

/** Sticky, so that it stops where the tag ends, even if a value holds a ">". */
const ATTRIBUTE = /\s+(?:[\w.-]+:)?([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/gy;
const ENTITY = /&(?:#(\d+|x[\da-fA-F]+)|(amp|lt|gt|quot|apos));/g;
const NAMED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
/** Excel's own escape, as in `_x000a_` for a line break. */
const ESCAPE = /_x([\da-fA-F]{4})_/g;
const LAST_CODE_POINT = 0x10ffff;

/** With any CDATA as plain text, and no comments. */
export function textOf(part: Uint8Array): string {
  const xml = new TextDecoder(part[0] === 0xff ? "utf-16le" : part[0] === 0xfe ? "utf-16be" : "utf-8").decode(part);
  return xml.replace(/<!(?:\[CDATA\[([^]*?)(?:\]\]>|$)|--[^]*?(?:-->|$))/g, (_, text = "") => escapedXml(text));
}

export function attributesIn(tag: string): Attributes {
  const attributes: Attributes = {};
  for (const [, key, double, single] of tag.matchAll(ATTRIBUTE)) attributes[key] = unescaped(double ?? single);
  return attributes;
}

/** The attributes of each element of this name. Namespace prefixes are dropped, since writers choose their own. */
export function elementsIn(xml: string, name: string): Attributes[] {
  return Array.from(xml.matchAll(new RegExp(`<(?:\\w+:)?${name}(\\s[^<]*|(?=[/>]))`, "g")), ([, rest]) =>
    attributesIn(rest),
  );
}

/** What stands before the first element of this name, in it and after it. Nothing if it never ends. */
export function around(xml: string, name: string): [before: string, inside: string, after: string] | undefined {
  const start = new RegExp(`<(\\w+:)?${name}(?=[\\s/>])[^<>]*>`).exec(xml);
  if (!start) return [xml, "", ""];
  const first = start.index + start[0].length;
  const end = start[0].endsWith("/>") ? first : xml.indexOf(`</${start[1] ?? ""}${name}`, first);
  return end < 0 ? undefined : [xml.slice(0, start.index), xml.slice(first, end), xml.slice(end)];
}

export function unescaped(text: string): string {
  if (!/[&_\r]/.test(text)) return text;
  return text
    .replace(ENTITY, (whole, digits?: string, name?: string) => {
      if (name) return NAMED[name];
      const code = Number(`0${digits}`);
      return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
    })
    .replace(ESCAPE, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\r\n/g, "\n");
}
