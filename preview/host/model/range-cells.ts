import { type Area, cellArea, formatArea, isUnbounded, mapCells, sizeOf, span } from "../area";
import type { Book } from "../book";
import { enter, formulaOf, hasContent, numberFormatOf, respelled, textOf, typeOf, valueOf } from "../cells";
import type { Cell, Place } from "../engine";
import { hostGap, invalidArgument } from "../errors";
import { ApiObject } from "../protocol";
import { checked, isText, oneOf } from "./properties";

const MOST_CELLS_READ = 5_000_000;

/** The half of a range that reads and writes its cells. */
export abstract class RangeCells extends ApiObject {
  constructor(
    protected readonly book: Book,
    readonly place: Place,
  ) {
    super();
  }

  get Values(): unknown {
    return this.read(valueOf);
  }

  set Values(entries: unknown) {
    const spelled = this.book.switches.respellsFormulas ? respelled : (cell: Cell): Cell => cell;
    this.write(entries, (entry, cell) => spelled(enter(entry, cell?.numberFormat)));
    this.book.changed(this.place);
  }

  get Formulas(): unknown {
    return this.read(formulaOf);
  }

  set Formulas(entries: unknown) {
    this.Values = entries;
  }

  get NumberFormat(): unknown {
    return this.read(numberFormatOf);
  }

  set NumberFormat(formats: unknown) {
    this.write(formats, (format, cell) => ({
      ...cell,
      numberFormat: /^(General)?$/i.test(checked(format, isText) as string) ? undefined : (format as string),
    }));
  }

  get Text(): unknown {
    return this.read(textOf);
  }

  get ValueTypes(): unknown {
    return this.read(typeOf);
  }

  Clear(applyTo: string | null): void {
    const what = checked(applyTo ?? "All", oneOf("All", "Formats", "Contents"));
    const look = this.book.restyle(this.place.sheet);
    if (what !== "Contents") look.clear(this.place.area);
    if (what === "All") look.dropRemarks(this.place.area);
    if (what !== "Formats") this.book.changed(this.place);
    this.rewrite(this.place.area, (cell) => {
      if (what === "All") return {};
      return what === "Formats" ? { ...cell, numberFormat: undefined } : { numberFormat: cell.numberFormat };
    });
  }

  /** Only the top-left cell of a merge keeps its value, and its comment or note. */
  Merge(across: boolean | null): void {
    const { area } = this.place;
    const look = this.book.restyle(this.place.sheet);
    look.unmerge(area);
    const merges = across ? mapCells({ ...area, columns: 1 }, (row) => ({ ...area, row, rows: 1 })).flat() : [area];
    for (const merge of merges.filter((each) => sizeOf(each) > 1)) {
      look.merges.push(merge);
      look.dropRemarks({ ...merge, row: merge.row + 1, rows: merge.rows - 1 });
      look.dropRemarks({ ...merge, column: merge.column + 1, columns: merge.columns - 1 });
      this.rewrite(merge, (cell, row, column) =>
        row === merge.row && column === merge.column ? cell : { numberFormat: cell.numberFormat },
      );
    }
  }

  /** Like pasting, it brings no widths or heights. Pasting everything also replaces comments and notes. */
  CopyFrom(source: RangeCells, given: string | null): void {
    const { sheet, area } = this.place;
    const what = given ?? "All";
    if (what === "Values" || formatArea(source.place.area) !== formatArea(area))
      throw hostGap("copying values alone, or to another address");
    checked(what, oneOf("All", "Formulas", "Formats"));
    const look = this.book.restyle(sheet);
    const [own, copied] = [this.place, source.place].map((place) => this.book.engine.read(place));
    const [entries, formats] = [what === "Formats" ? own : copied, what === "Formulas" ? own : copied];
    if (what !== "Formulas") look.paste(this.book.look(source.place.sheet), area);
    if (what === "All") look.dropRemarks(area);
    this.book.calculation.write(
      this.place,
      entries.map((line, i) => line.map((cell, j) => ({ ...cell, numberFormat: formats[i][j]?.numberFormat }))),
    );
    this.book.changed(this.place);
  }

  Unmerge(): void {
    this.book.restyle(this.place.sheet).unmerge(this.place.area);
  }

  /** office.js asks this before it splits a large write into rows. */
  _ValidateArraySize(rows: number, columns: number): void {
    if (rows === this.place.area.rows && columns === this.place.area.columns) return;
    throw invalidArgument("The number of rows or columns in the input array doesn't match the size of the range.");
  }

  protected usedArea(valuesOnly: boolean): Area | undefined {
    const { sheet } = this.place;
    let used = valuesOnly ? undefined : this.book.look(sheet).formattedWithin(this.place.area);
    const isUsed = (cell?: Cell): boolean => hasContent(cell) || (!valuesOnly && cell?.numberFormat !== undefined);
    for (const area of this.book.written(this.place)) {
      for (let row = area.row; row < area.row + area.rows; row++) {
        const line = this.book.engine.read({ sheet, area: { ...area, row, rows: 1 } })[0].map(isUsed);
        const ends = [line.indexOf(true), line.lastIndexOf(true)].filter((index) => index >= 0);
        for (const index of ends) used = span(used, cellArea(row, area.column + index));
      }
    }
    return used;
  }

  private read<T>(aspect: (cell?: Cell) => T): T[][] | null {
    this.book.tab(this.place.sheet);
    if (isUnbounded(this.place.area) || sizeOf(this.place.area) > MOST_CELLS_READ) return null;
    return this.book.calculation.read(this.place).map((line) => line.map((cell) => aspect(cell)));
  }

  /** A single value fills the range; null within an array leaves its cell alone. */
  private write(given: unknown, change: (entry: unknown, cell?: Cell) => Cell): void {
    this.book.checkEditable(this.place.sheet);
    if (given === null || isUnbounded(this.place.area)) throw invalidArgument();
    const entries: unknown[] = Array.isArray(given) ? given : [[given]];
    if (!entries.length || !entries.every(Array.isArray)) throw invalidArgument();
    const fills = entries.length === 1 && entries[0].length === 1;
    if (!fills) entries.forEach((line) => this._ValidateArraySize(entries.length, line.length));
    const cells = this.book.engine.read(this.place).map((line, i) =>
      line.map((cell, j) => {
        const entry: unknown = fills ? entries[0][0] : entries[i][j];
        return entry === null ? undefined : change(entry, cell);
      }),
    );
    this.book.calculation.write(this.place, cells);
  }

  private rewrite(within: Area, change: (cell: Cell, row: number, column: number) => Cell): void {
    const { sheet } = this.place;
    for (const area of this.book.written({ sheet, area: within })) {
      const cells = this.book.engine.read({ sheet, area });
      this.book.engine.write(
        { sheet, area },
        cells.map((line, i) => line.map((cell, j) => cell && change(cell, area.row + i, area.column + j))),
      );
    }
  }
}
