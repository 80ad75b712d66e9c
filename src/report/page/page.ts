import {
  type Block,
  columnName,
  type Content,
  type Layout,
  type List,
  type Picture,
  type Position,
  RESULT_MARK,
  type StyleName,
} from "../../workbook";
import { formatFor, type NumberFormat } from "./formats";
import { columnWidthsOf, endOfSentences, rowHeightsOf } from "./measure";
import { type Marks, onPaper, rowsUnder } from "./paper";
import { type Entry, type Locate, type Patch, type Placed, valueOf } from "./patch";

export { type Entry, type Live, type Locate, type Patch, valueOf } from "./patch";

export const across = (entries: readonly Entry[]): Entry[][] => [[...entries]];
export const down = (entries: readonly Entry[]): Entry[][] => entries.map((entry) => [entry]);

export function formatOf(lines: Entry[][], input?: string): NumberFormat {
  function* values(): Iterable<unknown> {
    for (const line of lines) for (const entry of line) yield valueOf(entry);
  }
  return formatFor(values(), input);
}

/** The column after the last one that these patches take. */
function endOf(patches: Placed[]): number {
  return patches.reduce((end, { column, cells }) => Math.max(end, column + cells[0].length), 0);
}

/** Stacks headings, sentences and grids down a sheet, and sizes the columns and rows to fit them. */
export class Page {
  private readonly patches: Placed[] = [];
  private readonly pictures: (Picture & Position)[] = [];
  private readonly marks: Marks = { breaks: [], unbroken: [] };
  private readonly lists: List[] = [];
  private frozenColumns?: number;
  private hasWideSentences = false;
  private row: number;

  constructor(private readonly corner: Position = { row: 0, column: 0 }) {
    this.row = corner.row;
  }

  title(text: string): void {
    this.sentence(text, "title");
  }

  heading(text: string): void {
    this.skip();
    this.sentence(text, "heading");
  }

  sentence(text: Entry, style: StyleName = "text"): void {
    this.patches.push({ row: this.row++, column: this.corner.column, cells: [[text]], style, spans: true });
  }

  /** A label with its value beside it. */
  headline(label: string, value: Entry, format?: NumberFormat, style: StyleName = "headline"): void {
    const place = { row: this.row, column: this.corner.column + 1 };
    this.band({ cells: [[label]], style });
    this.patches.push({ ...place, cells: [[value]], style, format, spans: true });
  }

  /** Patches side by side. A grid is a band of column labels, a band for its body and a band for each last line. */
  band(...patches: Patch[]): void {
    this.place(patches, this.row, this.corner.column);
    this.row += Math.max(...patches.map(({ cells }) => cells.length));
  }

  /** Single lines one above another, between patches that are as tall as all of them. */
  stack(left: Patch, lines: Patch[][], right: Patch[]): void {
    const column = this.place([left], this.row, this.corner.column);
    const [end] = lines.map((line, k) => this.place(line, this.row + k, column));
    this.place(right, this.row, end);
    this.row += lines.length;
  }

  /** Puts patches side by side, and gives the column after the last. */
  private place(patches: Patch[], row: number, column: number): number {
    for (const patch of patches.filter(({ cells }) => cells.length > 0)) {
      const parts = patch.double ? patch.cells.map(([name]) => ({ cells: [[name, null]], merged: true })) : [patch];
      parts.forEach((part, k) => this.patches.push({ ...patch, ...part, row: row + k, column }));
      column += parts[0].cells[0].length;
    }
    return column;
  }

  /** Leaves rows empty for it. It is shrunk if that keeps it on the printed page. */
  picture(picture: Picture): void {
    this.pictures.push({ ...picture, row: this.row, column: this.corner.column });
    this.row += rowsUnder(picture);
  }

  skip(): void {
    this.row++;
  }

  /** What follows starts a new printed page, unless all that is printed fits on one. */
  pageBreak(): void {
    this.marks.breaks.push(this.row);
  }

  /**
   * What `draw` adds is printed on one page, shrunk if need be. A part that holds others is broken between them
   * instead.
   */
  together(draw: () => void): void {
    const row = this.row;
    draw();
    this.marks.unbroken.push({ row, end: this.row });
  }

  /** What follows is not printed. */
  endPrint(): void {
    this.marks.end = this.row;
  }

  /** What `draw` adds is a list. Its first row is the header, repeated in print if nothing is printed after it. */
  asList(hasButtons: boolean, draw: () => void): void {
    const row = this.row;
    const first = this.patches.length;
    draw();
    const { column } = this.corner;
    const columns = endOf(this.patches.slice(first)) - column;
    this.lists.push({ row, column, rows: this.row - row, columns, hasButtons });
  }

  /** For a sheet that is mostly words: they run across the printed page, however narrow the grids are. */
  widenSentences(): void {
    this.hasWideSentences = true;
  }

  /** Keeps the names of the rows in view. */
  freezeFirstColumn(): void {
    this.frozenColumns = this.corner.column + 1;
  }

  /** The layout of a result, which is marked as ours. */
  result(name: string): Layout {
    return { ...this.layout(name), names: [RESULT_MARK] };
  }

  layout(name: string): Layout {
    const { patches, corner, marks, lists, frozenColumns } = this;
    const widths = columnWidthsOf(patches);
    const endOfCells = endOf(patches.filter(({ row, spans }) => !spans && row < (marks.end ?? Infinity)));
    const end = patches.some(({ spans }) => spans)
      ? endOfSentences(widths, corner.column, endOfCells, this.hasWideSentences)
      : corner.column;
    const at = this.locator();
    const content = (entry: Entry): Content =>
      entry !== null && typeof entry === "object" ? { formula: `=${entry.formula(at)}`, value: entry.value } : entry;
    const blocks = patches.map(({ row, column, cells, style, format, highlightPositive, spans, merged }): Block => {
      const rest = spans ? Array<null>(end - column - 1).fill(null) : [];
      const contents = cells.map((line) => [...line.map(content), ...rest]);
      return {
        row,
        column,
        cells: contents,
        style,
        format: format?.code,
        highlightPositive,
        merged: spans ?? merged,
      };
    });
    const area = {
      ...corner,
      rows: (marks.end ?? this.row) - corner.row,
      columns: Math.max(end, endOfCells) - corner.column,
    };
    const sizes = { columnWidths: widths, rowHeights: rowHeightsOf(patches, widths, end) };
    const pictures = this.pictures.length > 0 ? this.pictures : undefined;
    return onPaper({ name, blocks, ...sizes, pictures, lists, frozenColumns }, area, marks);
  }

  private locator(): Locate {
    const named = new Map(this.patches.map((patch) => [patch.name, patch]));
    return (name, row, column) => {
      const patch = named.get(name);
      if (!patch) throw new Error(`The page has no patch named ${name}.`);
      const cell = (r: number, c: number): string => `${columnName(patch.column + c)}${patch.row + r + 1}`;
      const first = cell(row ?? 0, column ?? 0);
      if (row !== undefined && column !== undefined) return first;
      return `${first}:${cell(row ?? patch.cells.length - 1, column ?? patch.cells[0].length - 1)}`;
    };
  }
}
