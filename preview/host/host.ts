import { FIRST_CELL, formatAddress, parseAddress } from "./area";
import { Book, type Switches } from "./book";
import { enter, formulaOf, numberFormatOf, type Scalar, textOf, typeOf, valueOf } from "./cells";
import { type Contents, fill } from "./contents";
import type { Cell, Engine, Move, Place } from "./engine";
import type { Format, Look, Remark } from "./look";
import { Range } from "./model/range";
import { Workbook } from "./model/workbook";
import { moveCells, moveNames } from "./moves";
import { type Batch, Interpreter } from "./protocol";

/** The codes by which Excel refuses a whole batch. */
const Refusal = { internalError: 5001, cellEditMode: 5004, requestTooLarge: 5103, responseTooLarge: 5104 };

function bytesOf(text: string): number {
  return new TextEncoder().encode(text).length;
}

/**
 * Stands in for Excel. `execute` answers office.js; the rest is for the person or the test at the keyboard.
 * Addresses are like `Data!B2:F5`. One without a sheet is on the active sheet, and a bare `Data!` is its used range.
 */
export class Host {
  readonly book: Book;
  readonly switches: Switches;
  /** The batches received so far. */
  roundTrips = 0;
  /** The most that one batch has held. */
  readonly largestBatch = { actions: 0, bytes: 0 };
  /** The time spent answering them, which in Excel would not be spent on the pane's thread. */
  busyMs = 0;

  private readonly workbook: Workbook;
  private readonly interpreter: Interpreter;
  private readonly failures = new Map<number, { code: string; halfWay: boolean }>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(engine: Engine) {
    this.book = new Book(engine);
    this.switches = this.book.switches;
    this.workbook = new Workbook(this.book);
    this.interpreter = new Interpreter(this.workbook, () => this.book.settle());
  }

  async load(contents: Contents): Promise<void> {
    fill(this.book, contents);
    await this.book.settle();
  }

  /** The response to a request, or the code by which it is refused. Batches run one at a time. */
  execute(request: string): Promise<string | number> {
    const response = this.queue.then(() => {
      const start = performance.now();
      return this.answer(request).finally(() => (this.busyMs += performance.now() - start));
    });
    this.queue = response.catch(() => {});
    return response;
  }

  /** Makes the n-th batch from now fail (1 is the next), at its first step or half-way through. */
  failBatch(n: number, { code = "GeneralException", halfWay = false } = {}): void {
    this.failures.set(this.roundTrips + n, { code, halfWay });
  }

  sheetNames(): string[] {
    return this.book.engine.tabs().map((tab) => tab.name);
  }

  activeSheet(): string {
    return this.workbook.Worksheets.GetActiveWorksheet().Name;
  }

  selection(): string {
    return formatAddress(this.activeSheet(), this.book.engine.selection().area);
  }

  value(address: string): Scalar {
    return this.values(address)[0][0];
  }

  values(address: string): Scalar[][] {
    return this.read(address, valueOf);
  }

  formulas(address: string): Scalar[][] {
    return this.read(address, formulaOf);
  }

  texts(address: string): string[][] {
    return this.read(address, textOf);
  }

  types(address: string): string[][] {
    return this.read(address, typeOf);
  }

  numberFormats(address: string): string[][] {
    return this.read(address, numberFormatOf);
  }

  /** What has been set on the top-left cell. */
  format(address: string): Partial<Format> {
    const { sheet, area } = this.placeOf(address);
    return this.book.look(sheet).formatAt(area.row, area.column);
  }

  /** Merges, column widths, conditional rules, pictures, gridlines and page layout. */
  look(sheet: string): Look {
    return this.book.look(this.book.tab(sheet).id);
  }

  names(): NonNullable<Contents["names"]> {
    return this.book.names.map((name) => ({ ...name, sheet: name.sheet && this.book.tab(name.sheet).name }));
  }

  settings(): Record<string, unknown> {
    return Object.fromEntries(this.book.settings);
  }

  select(address: string): void {
    new Range(this.book, this.placeOf(address)).Select();
    this.book.announce();
  }

  /** Types one entry, or rows of them, starting at the address. Strings are read as Excel reads them. */
  async type(address: string, entries: Scalar | Scalar[][]): Promise<void> {
    const rows = Array.isArray(entries) ? entries : [[entries]];
    const { sheet, area } = this.placeOf(address);
    const place = { sheet, area: { ...area, rows: rows.length, columns: rows[0].length } };
    const typed = this.book.engine
      .read(place)
      .map((line, i) => line.map((cell, j) => enter(rows[i][j] ?? "", cell?.numberFormat)));
    this.book.calculation.write(place, typed);
    await this.book.settle();
    this.book.changed(place, true);
  }

  /** Inserts whole rows or columns, such as `Data!2:3` or `B:B`. */
  insert(address: string): Promise<void> {
    return this.move({ kind: "insert", place: this.placeOf(address) });
  }

  /** Deletes whole rows or columns. */
  delete(address: string): Promise<void> {
    return this.move({ kind: "delete", place: this.placeOf(address) });
  }

  /** Cuts cells, and pastes them with their top-left cell at `corner`. */
  cut(address: string, corner: string): Promise<void> {
    const [from, { sheet, area }] = [this.placeOf(address), this.placeOf(corner)];
    return this.move({ kind: "cut", from, to: { sheet, area: { ...from.area, row: area.row, column: area.column } } });
  }

  addRemark(address: string, kind: Remark["kind"]): void {
    const { sheet, area } = this.placeOf(address);
    this.book.look(sheet).remarks.push({ id: this.book.newId(), kind, row: area.row, column: area.column });
  }

  /** Lays a chart over these cells. */
  addChart(address: string): void {
    const { sheet, area } = this.placeOf(address);
    const look = this.book.look(sheet);
    const [left, top] = [look.leftOf(area.column), look.topOf(area.row)];
    const [width, height] = [look.leftOf(area.column + area.columns) - left, look.topOf(area.row + area.rows) - top];
    look.charts.push({ name: `Chart ${look.charts.length + 1}`, left, top, width, height });
  }

  protectSheet(sheet: string, isProtected = true): void {
    this.book.protectedSheets[isProtected ? "add" : "delete"](this.book.tab(sheet).id);
  }

  hideRows(address: string): void {
    new Range(this.book, this.placeOf(address)).RowHidden = true;
  }

  renameSheet(sheet: string, name: string): void {
    this.workbook.Worksheets.GetItem(sheet).Name = name;
  }

  deleteSheet(sheet: string): void {
    this.workbook.Worksheets.GetItem(sheet).Delete();
    this.book.announce();
  }

  placeOf(address: string): Place {
    if (address.endsWith("!")) {
      const name = address.slice(0, -1);
      const tab = this.book.findTab(name) ?? this.book.tab(parseAddress(`${address}A1`)?.sheet ?? name);
      const used = this.workbook.Worksheets.GetItem(tab.id).GetUsedRangeOrNullObject(true);
      return used?.place ?? { sheet: tab.id, area: FIRST_CELL };
    }
    const parsed = parseAddress(address);
    if (!parsed) throw new Error(`${address} is not an address.`);
    return { sheet: this.book.tab(parsed.sheet ?? this.activeSheet()).id, area: parsed.area };
  }

  private async move(move: Move): Promise<void> {
    moveCells(this.book, move);
    moveNames(this.book, move);
    this.book.calculation.recalculate();
    await this.book.settle();
    this.book.changed(move.kind === "cut" ? move.to : move.place, true);
  }

  private read<T>(address: string, aspect: (cell?: Cell) => T): T[][] {
    return this.book.calculation.read(this.placeOf(address)).map((line) => line.map((cell) => aspect(cell)));
  }

  private async answer(request: string): Promise<string | number> {
    const failure = this.failures.get(++this.roundTrips);
    if (this.switches.cellEditMode || this.book.engine.isEditing()) return Refusal.cellEditMode;
    const bytes = bytesOf(request);
    const batch: Batch = JSON.parse(request);
    this.largestBatch.bytes = Math.max(this.largestBatch.bytes, bytes);
    this.largestBatch.actions = Math.max(this.largestBatch.actions, batch.Actions.length);
    if (bytes > this.switches.requestLimit)
      return this.switches.vagueAboutSize ? Refusal.internalError : Refusal.requestTooLarge;
    this.book.settingsInBatch = 0;
    const failAt = failure && { code: failure.code, step: failure.halfWay ? batch.Actions.length >> 1 : 0 };
    const response = JSON.stringify(await this.interpreter.run(batch, failAt));
    await this.book.settle();
    this.book.announce();
    return bytesOf(response) > this.switches.responseLimit ? Refusal.responseTooLarge : response;
  }
}
