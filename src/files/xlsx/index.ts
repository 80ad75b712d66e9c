// Reads an .xlsx or .xlsm file, in one pass over each of its parts.
import { type DefinedName, emptySheet, type NamedTable, type Sheet } from "../../workbook";
import type { FileReading } from "../fault";
import { CellCount } from "../limits";
import { attributesIn, elementsIn, unescaped } from "../xml";
import { formatsIn } from "./formats";
import { Parts } from "./parts";
import { settingsIn } from "./settings";
import { isTrue, readSheet } from "./sheet";
import { tablesOn } from "./tables";

const TEXT_TAG = /<(\/?)(?:\w+:)?(si|t|rPh)(?=[\s/>])([^<>]*)>([^<]*)/g;
const NAME = /<(?:\w+:)?definedName((?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*>([^<]*)/g;

/** A text is the sum of its runs, less any guide to how it is spoken. */
function sharedTextsIn(xml: string): string[] {
  const texts: string[] = [];
  let isGuide = false;
  for (const [, closing, tag, , text] of xml.matchAll(TEXT_TAG)) {
    if (tag === "rPh") isGuide = !closing;
    else if (tag === "si" && !closing) texts.push("");
    else if (tag === "t" && !closing && !isGuide) texts[texts.length - 1] += unescaped(text);
  }
  return texts;
}

function namesIn(workbook: string, order: string[]): DefinedName[] {
  return Array.from(workbook.matchAll(NAME), ([, tag, formula]) => {
    const { name = "", localSheetId } = attributesIn(tag);
    return { name, formula: `=${unescaped(formula)}`, ...(localSheetId && { sheet: order[Number(localSheetId)] }) };
  });
}

export function readXlsx(unpacked: Map<string, Uint8Array>): FileReading {
  const parts = new Parts(unpacked);
  const [path = "xl/workbook.xml"] = parts.linksOf("")("officeDocument").values();
  const [workbook, links] = [parts.take(path), parts.linksOf(path)];
  const partOf = (kind: string): string => parts.take([...links(kind).values()][0] ?? `xl/${kind.toLowerCase()}.xml`);
  const datesFrom1904 = isTrue(elementsIn(workbook, "workbookPr")[0]?.date1904) || undefined;
  const book = {
    texts: sharedTextsIn(partOf("sharedStrings")),
    formats: formatsIn(partOf("styles")),
    datesFrom1904,
    count: new CellCount(),
  };
  const paths = links("worksheet");
  const [sheets, tables]: [Sheet[], NamedTable[]] = [[], []];
  let isEmpty = true;
  for (const { name = "", id } of elementsIn(workbook, "sheet")) {
    // A sheet that is a chart has no cells.
    const own = paths.get(id) ?? "";
    const xml = parts.take(own);
    const sheet = xml ? readSheet(xml, name, book) : emptySheet(name);
    if (typeof sheet === "string") return { status: "invalid", fault: sheet };
    sheets.push(sheet);
    tables.push(...tablesOn(parts, own, name));
    isEmpty &&= !xml;
  }
  if (isEmpty) return { status: "invalid", fault: "damaged" };
  const order = sheets.map(({ name }) => name);
  return {
    status: "read",
    snapshot: { sheets, names: namesIn(workbook, order), tables, order, datesFrom1904 },
    activeSheet: order[Number(elementsIn(workbook, "workbookView")[0]?.activeTab)] ?? order[0],
    settings: settingsIn(unpacked),
  };
}
