import { type Area, cellArea, covers, formatAddress, intersection, parseAddress, sizeOf, span } from "../area";
import { SHEET_COLUMNS, SHEET_ROWS, WHOLE_SHEET } from "../area";
import type { Book } from "../book";
import { hasContent } from "../cells";
import type { Place } from "../engine";
import { found, invalidArgument } from "../errors";
import { ConditionalFormats } from "./conditional-formats";
import { RangeFormat } from "./format";
import { checked, isBoolean } from "./properties";
import { RangeCells } from "./range-cells";
import { Worksheet } from "./worksheet";

export class Range extends RangeCells {
  override readonly scalars = [
    ...["Address", "RowIndex", "ColumnIndex", "RowCount", "ColumnCount", "CellCount"],
    ...["Values", "Formulas", "NumberFormat", "Text", "ValueTypes"],
  ];

  constructor(book: Book, place: Place) {
    super(book, place);
    const { area } = place;
    const whole = [area.row, area.column, area.rows, area.columns].every(Number.isInteger);
    if (!whole || area.rows < 1 || area.columns < 1 || !covers(WHOLE_SHEET, area)) throw invalidArgument();
  }

  /** The range at an address, which may name no sheet but `sheet`. */
  static at(book: Book, sheet: string, address: unknown): Range {
    const parsed = typeof address === "string" ? parseAddress(address) : undefined;
    if (!parsed || (parsed.sheet && book.findTab(parsed.sheet)?.id !== sheet)) throw invalidArgument();
    return new Range(book, { sheet, area: parsed.area });
  }

  get Worksheet(): Worksheet {
    return new Worksheet(this.book, this.place.sheet);
  }

  get Format(): RangeFormat {
    return new RangeFormat(this.book, this.place);
  }

  get ConditionalFormats(): ConditionalFormats {
    return new ConditionalFormats(this.book, this.place);
  }

  get Address(): string {
    return formatAddress(this.Worksheet.Name, this.area);
  }

  get RowIndex(): number {
    return this.area.row;
  }

  get ColumnIndex(): number {
    return this.area.column;
  }

  get RowCount(): number {
    return this.area.rows;
  }

  get ColumnCount(): number {
    return this.area.columns;
  }

  get CellCount(): number {
    return sizeOf(this.area) < 2 ** 31 ? sizeOf(this.area) : -1;
  }

  get IsEntireColumn(): boolean {
    return this.area.rows === SHEET_ROWS;
  }

  get IsEntireRow(): boolean {
    return this.area.columns === SHEET_COLUMNS;
  }

  /** Null when only some of the rows are hidden. */
  get RowHidden(): boolean | null {
    const { heights } = this.book.look(this.place.sheet);
    const { row, rows } = this.area;
    let hidden = 0;
    for (let k = 0; k < rows && heights.size > 0; k++) if (heights.get(row + k) === 0) hidden++;
    return hidden === 0 ? false : hidden === rows || null;
  }

  set RowHidden(hidden: boolean | null) {
    const { heights } = this.book.restyle(this.place.sheet);
    checked(hidden, isBoolean);
    for (let row = this.area.row; row < this.area.row + this.area.rows; row++) {
      if (hidden) heights.set(row, 0);
      else if (heights.get(row) === 0) heights.delete(row);
    }
  }

  /** Null when only some of the columns are hidden. */
  get ColumnHidden(): boolean | null {
    const { widths } = this.book.look(this.place.sheet);
    const { column, columns } = this.area;
    let hidden = 0;
    for (let k = 0; k < columns && widths.size > 0; k++) if (widths.get(column + k) === 0) hidden++;
    return hidden === 0 ? false : hidden === columns || null;
  }

  get Left(): number {
    this.book.checkVersion("1.10");
    return this.book.look(this.place.sheet).leftOf(this.area.column);
  }

  get Top(): number {
    this.book.checkVersion("1.10");
    return this.book.look(this.place.sheet).topOf(this.area.row);
  }

  get Width(): number {
    return this.book.look(this.place.sheet).leftOf(this.area.column + this.area.columns) - this.Left;
  }

  get Height(): number {
    return this.book.look(this.place.sheet).topOf(this.area.row + this.area.rows) - this.Top;
  }

  GetCell(row: number, column: number): Range {
    return this.moved(cellArea(this.area.row + row, this.area.column + column));
  }

  GetRow(index: number): Range {
    if (index < 0 || index >= this.area.rows) throw invalidArgument();
    return this.moved({ row: this.area.row + index, rows: 1 });
  }

  GetColumn(index: number): Range {
    if (index < 0 || index >= this.area.columns) throw invalidArgument();
    return this.moved({ column: this.area.column + index, columns: 1 });
  }

  GetEntireColumn(): Range {
    return this.moved({ row: 0, rows: SHEET_ROWS });
  }

  GetEntireRow(): Range {
    return this.moved({ column: 0, columns: SHEET_COLUMNS });
  }

  GetOffsetRange(rows: number, columns: number): Range {
    return this.moved({ row: this.area.row + rows, column: this.area.column + columns });
  }

  GetResizedRange(rows: number, columns: number): Range {
    return this.moved({ rows: this.area.rows + rows, columns: this.area.columns + columns });
  }

  GetBoundingRect(other: Range | string): Range {
    return this.moved(span(this.area, this.areaOf(other)));
  }

  GetIntersectionOrNullObject(other: Range | string): Range | null {
    const shared = intersection(this.area, this.areaOf(other));
    return shared ? this.moved(shared) : null;
  }

  GetIntersection(other: Range | string): Range {
    return found(this.GetIntersectionOrNullObject(other));
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean | null): Range | null {
    const used = this.usedArea(valuesOnly === true);
    return used ? this.moved(used) : null;
  }

  GetUsedRange(valuesOnly: boolean | null): Range {
    return found(this.GetUsedRangeOrNullObject(valuesOnly));
  }

  /** Grows from the top-left cell until blank rows and columns surround it. */
  GetSurroundingRegion(): Range {
    let region = cellArea(this.area.row, this.area.column);
    for (let size = 0; size < sizeOf(region);) {
      size = sizeOf(region);
      const ring = {
        row: region.row - 1,
        column: region.column - 1,
        rows: region.rows + 2,
        columns: region.columns + 2,
      };
      const sides = [
        { ...ring, rows: 1 },
        { ...ring, columns: 1 },
        { ...ring, row: ring.row + ring.rows - 1, rows: 1 },
        { ...ring, column: ring.column + ring.columns - 1, columns: 1 },
      ];
      for (const area of sides.flatMap((side) => intersection(side, WHOLE_SHEET) ?? [])) {
        this.book.engine.read({ ...this.place, area }).forEach((line, i) =>
          line.forEach((cell, j) => {
            if (hasContent(cell)) region = span(region, cellArea(area.row + i, area.column + j));
          }),
        );
      }
    }
    return this.moved(region);
  }

  Select(): void {
    this.Worksheet.Activate();
    Object.assign(this.book.switches, { chartSelected: false, severalAreasSelected: false });
    this.book.engine.select(this.place);
  }

  private get area(): Area {
    return this.place.area;
  }

  private moved(change: Partial<Area>): Range {
    return new Range(this.book, { ...this.place, area: { ...this.area, ...change } });
  }

  private areaOf(other: Range | string): Area {
    const { place } = other instanceof Range ? other : Range.at(this.book, this.place.sheet, other);
    if (place.sheet !== this.place.sheet) throw invalidArgument();
    return place.area;
  }
}
