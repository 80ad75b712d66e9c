// The cells of one sheet, from its XML.
import { stringifyTokens, tokenize, translateTokensToA1, translateTokensToR1C1 } from "@borgar/fx";
import {
  addressOf,
  columnNumber,
  emptySheet,
  parseArea,
  type Position,
  put,
  type Sheet,
  SHEET_COLUMNS,
  type Value,
} from "../../workbook";
import type { FileFault } from "../fault";
import { withHidden } from "../hidden";
import type { CellCount } from "../limits";
import { around, attributesIn, elementsIn, unescaped } from "../xml";
import { isAddInLeftover } from "./leftovers";

/** What the sheets of a workbook share. */
export interface Book {
  texts: string[];
  formats: (string | undefined)[];
  datesFrom1904?: boolean;
  count: CellCount;
}

/** A whole cell as most are written, or else any tag that matters, with the text after it. */
const TOKEN =
  /<c r="([A-Z]+)(\d+)"(?: s="(\d+)")?(?: t="(\w+)")?><v>([^<]*)<\/v><\/c>|<(\/?)(?:\w+:)?(row|c|f|v|t|rPh)(?=[\s/>])([^<>]*)>([^<]*)/g;
const DAY_MS = 86_400_000;

export function isTrue(text = ""): boolean {
  return /^(1|true)$/i.test(text.trim());
}

function valueOf(text: string, type: string | undefined, { texts, datesFrom1904 }: Book): Value {
  if (text === "") return undefined;
  if (type === "s") return texts[Number(text)] || undefined;
  if (type === "str" || type === "inlineStr") return unescaped(text);
  if (type === "b") return isTrue(text);
  if (type === "e") return { error: unescaped(text) };
  const first = datesFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const number = type === "d" ? (Date.parse(text.replace(/(T[\d:.]+)$/, "$1Z")) - first) / DAY_MS : parseFloat(text);
  return Number.isNaN(number) ? undefined : number;
}

class Cells {
  readonly hiddenRows = new Set<number>();
  private readonly place: Position = { row: -1, column: -1 };
  /** A filled formula's text stands in just one of its cells. */
  private readonly shared = new Map<string, { first?: Position; others: Position[] }>();
  private type?: string;
  private text = "";
  private isGuide = false;
  private cells = 0;
  private width = 0;

  constructor(
    private readonly sheet: Sheet,
    private readonly book: Book,
  ) {}

  /** False if they are too many. */
  read(xml: string): boolean {
    for (const [, letters, digits, style, type, value, closing, tag, attributes, text] of xml.matchAll(TOKEN)) {
      if (!tag) {
        this.begin(letters, digits, style, type);
        this.enter(value);
      } else if (tag === "rPh") this.isGuide = !closing;
      else if (closing) continue;
      else if (tag === "row") this.beginRow(attributes);
      else if (tag === "c") {
        const { r = "", s, t } = attributesIn(attributes);
        this.begin(r.match(/[A-Z]+/)?.[0], r.match(/\d+/)?.[0], s, t);
      } else if (attributes.endsWith("/")) {
        if (tag === "f") this.enterFormula(attributes, "");
      } else if (tag === "f") this.enterFormula(attributes, text);
      else if (!this.isGuide && (tag === "t") === (this.type === "inlineStr")) this.enter((this.text += text));
      if (!this.book.count.fits || this.cells > SHEET_COLUMNS) return false;
    }
    this.endRow();
    this.fillShared();
    return this.book.count.fits;
  }

  private endRow(): void {
    const { row } = this.place;
    this.book.count.addRow(row + 1, this.cells, this.width);
    this.cells = this.width = 0;
    // A row that has grown cell by cell has room for many more.
    for (const grid of [this.sheet.values, this.sheet.formats] as (unknown[] | undefined)[][])
      if (grid[row]) grid[row] = grid[row].slice();
  }

  /** A row or a cell with no address follows the one before it. */
  private beginRow(tag: string): void {
    this.endRow();
    const { place } = this;
    place.row = (Number(/\sr=["'](\d+)/.exec(tag)?.[1]) || place.row + 2) - 1;
    place.column = -1;
    if (/\shidden=["'](1|true)/.test(tag)) this.hiddenRows.add(place.row);
  }

  private begin(letters?: string, digits?: string, style?: string, type?: string): void {
    const { place } = this;
    if (digits && Number(digits) - 1 !== place.row) {
      this.endRow();
      place.row = Number(digits) - 1;
    }
    place.column = letters ? columnNumber(letters) : place.column + 1;
    this.type = type;
    this.text = "";
    this.cells++;
    if (isAddInLeftover(place)) return;
    this.width = Math.max(this.width, place.column + 1);
    const format = this.book.formats[Number(style ?? 0)];
    if (format) put(this.sheet.formats, place, format);
  }

  private enter(text: string): void {
    const value = valueOf(text, this.type, this.book);
    if (value !== undefined && !isAddInLeftover(this.place)) put(this.sheet.values, this.place, value);
  }

  private enterFormula(tag: string, text: string): void {
    const { sheet, place, shared } = this;
    if (isAddInLeftover(place)) return;
    const { t: kind, si = "", ref = "" } = attributesIn(tag);
    const formula = unescaped(text).replace(/_xlfn\./g, "");
    if (formula.trim()) put(sheet.formulas, place, `=${formula}`);
    const area = kind === "array" && formula && parseArea(ref, sheet.name);
    if (area) sheet.arrays?.push(area);
    if (kind !== "shared") return;
    const own = shared.get(si) ?? { others: [] };
    shared.set(si, own);
    if (formula.trim()) own.first ??= { ...place };
    else own.others.push({ ...place });
  }

  private fillShared(): void {
    const { name, formulas } = this.sheet;
    const address = (place: Position): string => addressOf({ sheet: name, ...place }, name);
    for (const { first, others } of this.shared.values()) {
      if (!first) continue;
      const relative = translateTokensToR1C1(tokenize(formulas[first.row]?.[first.column] ?? ""), address(first));
      for (const place of others) put(formulas, place, stringifyTokens(translateTokensToA1(relative, address(place))));
    }
  }
}

function hiddenColumnsIn(xml: string): number[] {
  const runs = elementsIn(xml, "col").filter(({ min, hidden }) => isTrue(hidden) && Number(min) > 0);
  const hidden = new Uint8Array(runs.length > 0 ? SHEET_COLUMNS : 0);
  for (const { min, max } of runs) hidden.fill(1, Number(min) - 1, Number(max));
  return [...hidden.keys()].filter((column) => hidden[column]);
}

export function readSheet(xml: string, name: string, book: Book): Sheet | FileFault {
  const parts = around(xml, "sheetData");
  if (!parts) return "damaged";
  const [before, data, after] = parts;
  const sheet: Sheet = { ...emptySheet(name), arrays: [] };
  const cells = new Cells(sheet, book);
  if (!cells.read(data)) return "tooLarge";
  sheet.merges = elementsIn(after, "mergeCell").flatMap(({ ref = "" }) => parseArea(ref, name) ?? []);
  return withHidden(
    sheet,
    [...cells.hiddenRows].sort((a, b) => a - b),
    hiddenColumnsIn(before),
  );
}
