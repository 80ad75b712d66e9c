// SheetJS spends most of a large sheet's time and memory on its plain numbers. So they are taken out before it starts.
import { columnNumber, type Grid, type Position, put, type Sheet } from "../workbook";
import { Parts } from "./parts";

export interface PlainNumbers {
  values: Grid<number>;
  /** The number of each cell's style, where it has one. */
  styles: Grid<number>;
  /** By style: the one cell that is left for SheetJS, which finds its number format. */
  samples: Map<number, Position>;
}

/** A number as Excel, LibreOffice and most libraries write it. Any other cell is left as it is. */
const NUMBER =
  /<c r="([A-Z]{1,3})([1-9]\d*)"(?: s="(\d+)")?(?: t="n")?><v>(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)<\/v><\/c>/g;
/** A cell with no address follows the one before it, so none may be taken from its sheet. */
const UNADDRESSED = /<(?:\w+:)?c(?=[\s/>])(?! r=)/;

function split(xml: string): { numbers: PlainNumbers; rest: string } {
  const numbers: PlainNumbers = { values: [], styles: [], samples: new Map() };
  const kept: string[] = [];
  let end = 0;
  for (const match of xml.matchAll(NUMBER)) {
    const [cell, column, row, style, value] = match;
    const place = { row: Number(row) - 1, column: columnNumber(column) };
    if (style && !numbers.samples.has(Number(style))) {
      numbers.samples.set(Number(style), place);
      continue;
    }
    put(numbers.values, place, Number(value));
    if (style) put(numbers.styles, place, Number(style));
    if (match.index > end) kept.push(xml.slice(end, match.index));
    end = match.index + cell.length;
  }
  return { numbers, rest: kept.join("") + xml.slice(end) };
}

/** Takes them out of an .xlsx file's unpacked parts, and gives them by their sheet's place in the workbook. */
export function takePlainNumbers(unpacked: Map<string, Uint8Array>): Map<number, PlainNumbers> {
  const parts = new Parts(unpacked);
  const spellings = new Map([...unpacked.keys()].map((path) => [path.toLowerCase(), path]));
  const taken = new Map<number, PlainNumbers>();
  for (const { position, path } of parts.takeSheets()) {
    const xml = parts.take(path);
    if (!xml.includes("sheetData") || UNADDRESSED.test(xml)) continue;
    const { numbers, rest } = split(xml);
    taken.set(position, numbers);
    unpacked.set(spellings.get(path) ?? path, new TextEncoder().encode(rest));
  }
  return taken;
}

/** Gives the numbers the formats of their samples, once SheetJS has read those. */
export function copyFormats({ styles, samples }: PlainNumbers, { formats }: Sheet): void {
  const byStyle = new Map(
    [...samples].map(([style, { row, column }]) => [style as number | undefined, formats[row]?.[column]]),
  );
  styles.forEach((line, row) =>
    line.forEach((style, column) => {
      const format = byStyle.get(style);
      if (format) put(formats, { row, column }, format);
    }),
  );
}
