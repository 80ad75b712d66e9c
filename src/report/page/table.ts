import { formatOfFigures, type NumberFormat } from "./formats";
import { isLong } from "./measure";
import { down, type Entry, type Page, type Patch, valueOf } from "./page";

/** Its first `words` columns hold text, and the rest figures. */
export interface Listing {
  header: string[];
  rows: Entry[][];
  words: number;
  /** By column: its number format, or else that of the input which it takes its currency or unit from. */
  formats?: (NumberFormat | string | undefined)[];
  /** By column: what formulas call it. */
  names?: (string | undefined)[];
}

export interface Section extends Listing {
  heading: string;
  note?: string;
  /** It gives way to the picture on a first page. */
  isMinor?: boolean;
}

/** A patch that is one cell wide, under its label. */
export interface Column extends Patch {
  label: string;
}

export function textColumn(label: string, entries: Entry[]): Column {
  return { label, cells: down(entries), style: "name" };
}

export function formatAt({ rows, formats }: Listing, column: number): NumberFormat {
  const format = formats?.[column];
  return typeof format === "object"
    ? format
    : formatOfFigures(
        rows.map((row) => valueOf(row[column])),
        format,
      );
}

export function columnsOf(listing: Listing): Column[] {
  const { header, rows, words, names } = listing;
  return header.map((label, column) => {
    const entries = rows.map((row) => row[column]);
    return column < words
      ? textColumn(label, entries)
      : { label, name: names?.[column], cells: down(entries), style: "number", format: formatAt(listing, column) };
  });
}

function addLabels(page: Page, columns: Column[]): void {
  page.band(
    ...columns.map(({ label, style, double }): Patch => ({
      double,
      cells: [[label]],
      style: style === "name" ? "rowLabel" : "columnLabel",
    })),
  );
}

export function addColumns(page: Page, columns: Column[]): void {
  addLabels(page, columns);
  page.band(...columns);
}

/** Several listings with the same header are parts of one table, whose rows differ in their formats. */
export function addTable(page: Page, ...parts: Listing[]): void {
  const columns = parts.map(columnsOf);
  addLabels(page, columns[0]);
  for (const part of columns) page.band(...part);
}

/** For a table above a list, whose second column is wide too: long names in the first column take both. */
export function withRoomForNames([names, ...rest]: Column[]): Column[] {
  return [{ ...names, double: names.cells.some(([name]) => isLong(String(valueOf(name)))) }, ...rest];
}

export function addSection(page: Page, section: Section, columns = columnsOf(section)): void {
  page.heading(section.heading);
  if (section.note) page.sentence(section.note, "note");
  addColumns(page, columns);
}

/** Excel would rename a header that repeats another, whatever its case. */
function distinct(labels: string[]): string[] {
  const taken = new Set<string>();
  return labels.map((label) => {
    let free = label;
    for (let k = 2; taken.has(free.toLowerCase()); k++) free = `${label} ${k}`;
    taken.add(free.toLowerCase());
    return free;
  });
}

/** Columns whose headers stay in view. With buttons to filter them, no header is to the right, where a button is. */
export function addList(page: Page, columns: Column[], { hasButtons = true } = {}): void {
  const labels = distinct(columns.map(({ label }) => label));
  const overFigures = hasButtons ? "columnHead" : "columnLabel";
  page.asList(hasButtons, () => {
    page.band(
      ...columns.map(({ style }, k): Patch => ({
        cells: [[labels[k]]],
        style: style === "name" ? "rowLabel" : overFigures,
        hasButtons,
      })),
    );
    page.band(...columns);
  });
}

/** All of the items, or else the largest of them, leaving a line for the rest. */
export function largestOf<Item>(
  items: Item[],
  most: number,
  sizeOf: (item: Item) => number,
): [shown: Item[], rest: Item[]] {
  if (items.length <= most) return [items, []];
  const largest = new Set([...items].sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, most - 1));
  return [[...largest], items.filter((item) => !largest.has(item))];
}
