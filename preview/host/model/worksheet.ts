import { FIRST_CELL, SHEET_COLUMNS, WHOLE_SHEET } from "../area";
import { type Book, sameName } from "../book";
import type { Tab } from "../engine";
import { alreadyExists, ApiError, invalidArgument } from "../errors";
import { followRename } from "../moves";
import { ApiObject } from "../protocol";
import { Charts, Remarks } from "./additions";
import { NamedItems } from "./names";
import { PageBreaks, PageLayout } from "./page-layout";
import { between, checked, Collection, isBoolean, isColor, isText, oneOf } from "./properties";
import { Range } from "./range";
import { Shapes } from "./shapes";
import { Tables } from "./tables";

function checkSheetName(book: Book, name: string, self?: string): string {
  if (!/^(?!')[^\\/?*:[\]]{1,31}(?<!')$/.test(checked(name, isText)) || sameName(name, "History")) {
    throw invalidArgument();
  }
  if ((book.findTab(name)?.id ?? self) !== self) throw alreadyExists();
  return name;
}

class SheetProtection extends ApiObject {
  override readonly scalars = ["Protected"];

  constructor(
    private readonly book: Book,
    private readonly sheet: string,
  ) {
    super();
  }

  get Protected(): boolean {
    return this.book.protectedSheets.has(this.sheet);
  }

  Protect(): void {
    this.book.protectedSheets.add(this.sheet);
  }

  Unprotect(): void {
    this.book.protectedSheets.delete(this.sheet);
  }
}

class FreezePanes extends ApiObject {
  constructor(
    private readonly book: Book,
    private readonly sheet: string,
  ) {
    super();
  }

  FreezeColumns(count: number): void {
    this.book.restyle(this.sheet).frozenColumns = checked(count, between(0, SHEET_COLUMNS));
  }

  Unfreeze(): void {
    this.FreezeColumns(0);
  }
}

export class Worksheet extends ApiObject {
  override readonly scalars = ["Id", "Name", "Position", "Visibility"];

  constructor(
    private readonly book: Book,
    readonly Id: string,
  ) {
    super();
  }

  override identity(): object {
    return { Id: this.Id };
  }

  get Name(): string {
    return this.book.tab(this.Id).name;
  }

  set Name(name: string) {
    const oldName = this.Name;
    this.change({ name: checkSheetName(this.book, name, this.Id) });
    followRename(this.book, oldName, name);
  }

  get Position(): number {
    return this.book.engine.tabs().findIndex((tab) => tab.id === this.Id);
  }

  get Visibility(): string {
    return this.book.tab(this.Id).hidden ? "Hidden" : "Visible";
  }

  set Visibility(visibility: string) {
    const hidden = checked(visibility, oneOf("Visible", "Hidden", "VeryHidden")) !== "Visible";
    if (hidden) this.leave();
    this.change({ hidden });
  }

  get ShowGridlines(): boolean {
    return this.Gridlines;
  }

  /** The name that `showGridlines` is set by. */
  get Gridlines(): boolean {
    this.book.checkVersion("1.8");
    return this.book.look(this.Id).gridlines;
  }

  set Gridlines(shown: boolean) {
    this.book.checkVersion("1.8");
    this.book.restyle(this.Id).gridlines = checked(shown, isBoolean);
  }

  get TabColor(): string {
    return this.book.look(this.Id).tabColor;
  }

  set TabColor(color: string) {
    this.book.restyle(this.Id).tabColor = color && checked(color, isColor);
  }

  get Names(): NamedItems {
    return new NamedItems(this.book, this.Id);
  }

  get Tables(): Tables {
    return new Tables(this.book, this.Id);
  }

  get Protection(): SheetProtection {
    return new SheetProtection(this.book, this.Id);
  }

  get PageLayout(): PageLayout {
    return new PageLayout(this.book, this.Id);
  }

  get HorizontalPageBreaks(): PageBreaks {
    return new PageBreaks(this.book, this.Id);
  }

  get FreezePanes(): FreezePanes {
    return new FreezePanes(this.book, this.Id);
  }

  get Shapes(): Shapes {
    return new Shapes(this.book, this.Id);
  }

  get Charts(): Charts {
    return new Charts(this.book.look(this.Id).charts);
  }

  get Comments(): Remarks {
    return new Remarks(this.book, this.Id, "comment");
  }

  get Notes(): Remarks {
    this.book.checkVersion("1.18");
    return new Remarks(this.book, this.Id, "note");
  }

  GetRange(address?: string | null): Range {
    if (address == null) return new Range(this.book, { sheet: this.Id, area: WHOLE_SHEET });
    const named = this.Names.GetItemOrNullObject(address) ?? new NamedItems(this.book).GetItemOrNullObject(address);
    return named?.GetRange() ?? Range.at(this.book, this.Id, address);
  }

  GetRangeByIndexes(row: number, column: number, rows: number, columns: number): Range {
    return new Range(this.book, { sheet: this.Id, area: { row, column, rows, columns } });
  }

  GetCell(row: number, column: number): Range {
    return this.GetRangeByIndexes(row, column, 1, 1);
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean | null): Range | null {
    return this.GetRange().GetUsedRangeOrNullObject(valuesOnly);
  }

  GetUsedRange(valuesOnly: boolean | null): Range {
    return this.GetUsedRangeOrNullObject(valuesOnly) ?? new Range(this.book, { sheet: this.Id, area: FIRST_CELL });
  }

  Activate(): void {
    if (this.book.tab(this.Id).hidden) throw new ApiError("InvalidOperation", "A hidden sheet cannot be activated.");
    this.book.engine.activate(this.Id);
  }

  Calculate(): void {
    this.book.calculation.recalculate(this.Id);
  }

  Delete(): void {
    this.leave();
    this.book.removeSheet(this.Id);
  }

  // Every event is always raised; office.js drops those that nobody listens to.
  _RegisterActivatedEvent(): void {}
  _UnregisterActivatedEvent(): void {}
  _RegisterDataChangedEvent(): void {}
  _UnregisterDataChangedEvent(): void {}
  _RegisterSelectionChangedEvent(): void {}
  _UnregisterSelectionChangedEvent(): void {}

  private change(change: Partial<Tab>): void {
    this.book.checkStructure();
    this.book.engine.putTab({ ...this.book.tab(this.Id), ...change });
  }

  /** Before the sheet disappears, another must be there to show. */
  private leave(): void {
    this.book.checkStructure();
    const other = this.book.engine.tabs().find((tab) => tab.id !== this.Id && !tab.hidden);
    if (!other) throw new ApiError("InvalidOperation", "A workbook must contain at least one visible worksheet.");
    if (this.book.engine.selection().sheet === this.Id) this.book.engine.activate(other.id);
  }
}

export class Worksheets extends Collection<Worksheet> {
  constructor(private readonly book: Book) {
    super();
  }

  items(): Worksheet[] {
    return this.book.engine.tabs().map((tab) => new Worksheet(this.book, tab.id));
  }

  GetActiveWorksheet(): Worksheet {
    return new Worksheet(this.book, this.book.engine.selection().sheet);
  }

  Add(name?: string | null): Worksheet {
    this.book.checkStructure();
    let number = this.GetCount() + 1;
    while (this.book.findTab(`Sheet${number}`)) number++;
    const tab = {
      name: checkSheetName(this.book, name ?? `Sheet${number}`),
      id: this.book.newSheetId(),
      hidden: false,
    };
    this.book.engine.putTab(tab);
    return new Worksheet(this.book, tab.id);
  }

  _RegisterActivatedEvent(): void {}
  _UnregisterActivatedEvent(): void {}
  _RegisterDataChangedEvent(): void {}
  _UnregisterDataChangedEvent(): void {}
  _RegisterSelectionChangedEvent(): void {}
  _UnregisterSelectionChangedEvent(): void {}

  protected keysOf(sheet: Worksheet): string[] {
    return [sheet.Id, sheet.Name];
  }
}
