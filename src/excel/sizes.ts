import type { Layout } from "../workbook";

/** The width of a column or the height of a row, in points. */
export interface Size {
  side: "columnWidth" | "rowHeight";
  index: number;
  points: number;
}

export function sizesOf({ columnWidths, rowHeights }: Layout): Size[] {
  const listed = (side: Size["side"], sizes: Record<number, number>, inPoints: (size: number) => number): Size[] =>
    Object.entries(sizes).map(([index, size]) => ({ side, index: Number(index), points: inPoints(size) }));
  // A character of the standard font is 7 pixels wide, a cell has 5 of padding, and a pixel is 3/4 of a point.
  const widths = listed("columnWidth", columnWidths, (characters) => (characters * 7 + 5) * 0.75);
  return [...widths, ...listed("rowHeight", rowHeights, (points) => points)];
}

/** Asks what the sizes are now. After the trip, the returned function gives those that would make something bigger. */
export function loadGrowing(sheet: Excel.Worksheet, sizes: Size[]): () => Size[] {
  const formats = sizes.map((size) => formatOf(sheet, size, 1).load(size.side));
  return () => sizes.filter(({ side, points }, index) => points > formats[index][side]);
}

/** Sets each run of equal neighbours at once. */
export function resize(sheet: Excel.Worksheet, sizes: Size[]): void {
  let first = 0;
  sizes.forEach(({ side, index, points }, last) => {
    const next: Size | undefined = sizes[last + 1];
    if (next?.side === side && next.index === index + 1 && next.points === points) return;
    formatOf(sheet, sizes[first], last - first + 1)[side] = points;
    first = last + 1;
  });
}

function formatOf(sheet: Excel.Worksheet, { side, index }: Size, count: number): Excel.RangeFormat {
  const across = side === "columnWidth";
  return (across ? sheet.getRangeByIndexes(0, index, 1, count) : sheet.getRangeByIndexes(index, 0, count, 1)).format;
}
