import { FormulaDataModel, type FWorkbook, IFunctionService, ISuperTableService } from "@univerjs/preset-sheets-core";
import {
  type FUniver,
  type ICellData,
  type Injector,
  type IWorksheetData,
  type Nullable,
  ObjectMatrix,
  RANGE_TYPE,
} from "@univerjs/presets";
import { type Area, FIRST_CELL, intersection, isUnbounded, mapCells, SHEET_COLUMNS, SHEET_ROWS } from "../host";
import { bandsOf, parseAddress, STANDARD_HEIGHT, STANDARD_WIDTH } from "../host";
import type { Cell, CellError, DefinedName, Engine, EngineListener, Look, Place, SheetFunction, Tab } from "../host";
import type { NamedTable } from "../host";
import { Canvas } from "./canvas";
import { Executor } from "./functions";
import { startUniver } from "./start";
import { areaOf, cellDataOf, FONT, moveOf, PIXELS_PER_POINT, rangeOf, valueFrom } from "./translate";

const NEW_SHEET = {
  rowCount: 1000,
  columnCount: 52,
  defaultColumnWidth: STANDARD_WIDTH * PIXELS_PER_POINT,
  defaultRowHeight: STANDARD_HEIGHT * PIXELS_PER_POINT,
} satisfies Partial<IWorksheetData>;

/** A real grid: Univer draws the sheets, takes the mouse and the keyboard, and calculates. */
export class UniverEngine implements Engine {
  private readonly univer: FUniver;
  private readonly services: Injector;
  private readonly canvases = new Map<string, Canvas>();
  private workbook!: FWorkbook;
  private listener?: EngineListener;
  private drawing: Promise<unknown> = Promise.resolve();
  private uncalculated = false;
  private opened = 0;

  constructor(private readonly container: HTMLElement) {
    const { univer: core, univerAPI: univer } = startUniver(container);
    this.univer = univer;
    this.services = core.__getInjector();
    // Univer tells of a change before it is complete.
    const selected = (): void => void setTimeout(() => this.listener?.selected());
    univer.addEvent(univer.Event.SelectionChanged, selected);
    univer.addEvent(univer.Event.SelectionMoveEnd, selected);
    univer.addEvent(univer.Event.ActiveSheetChanged, selected);
    univer.addEvent(univer.Event.BeforeSheetNameChange, ({ oldName, newName }) => {
      setTimeout(() => this.listener?.renamed(oldName, newName));
    });
    univer.addEvent(univer.Event.CommandExecuted, ({ id, params }) => {
      const move = moveOf(id, params);
      if (move) setTimeout(() => this.listener?.moved(move));
    });
    // The host writes by mutations, so these commands are all the user's.
    univer.addEvent(univer.Event.CommandExecuted, ({ id }) => {
      if (
        !/\.command\.(set-range-values|clear-|paste|auto-|(insert|remove|move|delete)-(row|col|range)|undo|redo)/.test(
          id,
        )
      )
        return;
      const place = this.selection();
      this.uncalculated = true;
      setTimeout(() => this.listener?.edited(place));
    });
  }

  reset(tabs: Tab[]): void {
    if (this.opened) this.univer.disposeUnit(this.workbook.getId());
    this.canvases.clear();
    this.workbook = this.univer.createWorkbook({
      id: `book${++this.opened}`,
      defaultStyle: FONT,
      sheetOrder: tabs.map(({ id }) => id),
      sheets: Object.fromEntries(tabs.map(({ id, name }) => [id, { ...NEW_SHEET, id, name }])),
    });
  }

  tabs(): Tab[] {
    const sheets = this.workbook.getSheets();
    return sheets.map((sheet) => ({
      id: sheet.getSheetId(),
      name: sheet.getSheetName(),
      hidden: sheet.isSheetHidden(),
    }));
  }

  putTab({ id, name, hidden }: Tab): void {
    const sheet = this.workbook.getSheetBySheetId(id);
    if (!sheet) {
      const active = this.workbook.getActiveSheet();
      this.workbook.create(name, NEW_SHEET.rowCount, NEW_SHEET.columnCount, { sheet: { ...NEW_SHEET, id } });
      this.workbook.setActiveSheet(active);
      return;
    }
    if (sheet.getSheetName() !== name) sheet.setName(name);
    if (sheet.isSheetHidden() !== hidden) sheet[hidden ? "hideSheet" : "showSheet"]();
  }

  removeTab(sheet: string): void {
    this.workbook.deleteSheet(sheet);
    this.canvases.delete(sheet);
  }

  selection(): Place {
    const sheet = this.workbook.getActiveSheet();
    const range = sheet.getSelection()?.getActiveRange()?.getRange();
    const area = range ? areaOf(range) : { ...FIRST_CELL };
    if (range?.rangeType === RANGE_TYPE.COLUMN || range?.rangeType === RANGE_TYPE.ALL) area.rows = SHEET_ROWS;
    if (range?.rangeType === RANGE_TYPE.ROW || range?.rangeType === RANGE_TYPE.ALL) area.columns = SHEET_COLUMNS;
    return { sheet: sheet.getSheetId(), area };
  }

  hasSeveralAreas(): boolean {
    return (this.workbook.getActiveSheet().getSelection()?.getActiveRangeList().length ?? 0) > 1;
  }

  select({ sheet, area }: Place): void {
    const canvas = this.canvas(sheet);
    if (!isUnbounded(area)) canvas.growTo(area);
    const { row, column, rows, columns } = intersection(area, canvas.bounds) ?? FIRST_CELL;
    canvas.sheet.getRange(row, column, rows, columns).activate();
  }

  activate(sheet: string): void {
    this.workbook.setActiveSheet(sheet);
  }

  isEditing(): boolean {
    return this.workbook.isCellEditing();
  }

  listen(listener: EngineListener): void {
    this.listener = listener;
  }

  read({ sheet, area }: Place): (Cell | undefined)[][] {
    const facade = this.canvas(sheet).sheet;
    const [cells, styles] = [facade.getSheet(), this.workbook.getWorkbook().getStyles()];
    const spilled = this.spilled(sheet);
    return mapCells(area, (row, column) => {
      const [own, spill] = [cells.getCellRaw(row, column), spilled.getValue(row, column)];
      const isSpilled = own?.v == null && spill?.v != null;
      const cell = isSpilled ? { ...own, v: spill.v, t: spill.t } : own;
      if (!cell) return undefined;
      // A filled-down formula is stored once, and shared.
      const formula = cell.f || (cell.si && facade.getRange(row, column).getFormula()) || undefined;
      return {
        value: valueFrom(cell),
        formula,
        numberFormat: styles.getStyleByCell(cell)?.n?.pattern,
        spilled: isSpilled && !formula,
      };
    });
  }

  write({ sheet, area }: Place, cells: (Cell | undefined)[][]): void {
    this.canvas(sheet).put(
      area,
      cells.map((line) => line.map((cell) => cell && cellDataOf(cell))),
    );
    this.uncalculated = true;
  }

  bands(sheet: string): Area[] {
    const lengths: number[] = [];
    for (const cells of [this.canvas(sheet).sheet.getSheet().getCellMatrix(), this.spilled(sheet)])
      cells.forValue((row, column) => void (lengths[row] = Math.max(lengths[row] ?? 0, column + 1)));
    return bandsOf(Object.entries(lengths).map(([row, length]) => [Number(row), length]));
  }

  /** Univer knows a name once for the whole workbook, so of two with the same spelling the first counts. */
  defineNames(names: DefinedName[]): void {
    this.workbook.getDefinedNames().forEach((defined) => defined.delete());
    for (const { name, formula } of names.filter(({ visible }) => visible)) {
      if (this.workbook.getDefinedName(name)) continue;
      // Not through Univer's builder, which refuses a name that a sheet or a function also has. Excel allows both.
      this.workbook.insertDefinedNameBuilder({
        id: name,
        name,
        formulaOrRefString: parseAddress(formula.slice(1)) ? formula.slice(1) : formula,
        unitId: this.workbook.getId(),
        localSheetId: "AllDefaultWorkbook",
      });
    }
  }

  defineTables(tables: NamedTable[]): void {
    for (const { name, place, hasHeaders, hasTotals, columns } of tables) {
      this.services.get(ISuperTableService).registerTable(this.workbook.getId(), name, {
        sheetId: place.sheet,
        range: rangeOf(place.area),
        titleMap: new Map(columns.map((column, index) => [column, index])),
        showHeader: hasHeaders,
        showFooter: hasTotals,
      });
    }
  }

  /** Univer takes functions only once a workbook is open. */
  defineFunctions(functions: SheetFunction[], onError: (error: CellError) => void): void {
    for (const sheetFunction of functions) {
      // The first call lists the function as the user types, and the second replaces its body.
      this.univer.getFormula().registerFunction(sheetFunction.name, () => null, sheetFunction.description);
      this.services.get(IFunctionService).registerExecutors(new Executor(sheetFunction, onError));
    }
  }

  draw(sheet: string, look: Look): void {
    this.drawing = this.canvas(sheet).draw(look);
  }

  async calculated(): Promise<void> {
    await this.drawing.finally(() => (this.drawing = Promise.resolve()));
    if (!this.uncalculated) return;
    this.uncalculated = false;
    await this.univer.getFormula().onCalculationResultApplied();
  }

  /** Resolves once the grid is on the screen and takes input. */
  async shown(): Promise<void> {
    while (this.univer.getCurrentLifecycleStage() < this.univer.Enum.LifecycleStages.Steady) {
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }

  /** Where on the page the middle of a cell is. */
  pointAt({ sheet, area }: Place): { x: number; y: number } {
    const facade = this.canvas(sheet).sheet;
    const rectangle = (row: number, column: number): DOMRect => facade.getRange(row, column).getCellRect();
    const { sheetViewStartRow, sheetViewStartColumn, offsetX, offsetY } = facade.getScrollState();
    const [cell, origin] = [rectangle(area.row, area.column), rectangle(0, 0)];
    const firstVisible = rectangle(sheetViewStartRow, sheetViewStartColumn);
    const grid = this.container.querySelector("canvas[id^=univer-sheet-main-canvas]")?.getBoundingClientRect();
    if (!grid) throw new Error("The grid is not on the screen yet.");
    return {
      x: grid.x + cell.x + cell.width / 2 - (firstVisible.x - origin.x + offsetX),
      y: grid.y + cell.y + cell.height / 2 - (firstVisible.y - origin.y + offsetY),
    };
  }

  /** Univer keeps spilled results apart from the cells, where Excel reads them like any other value. */
  private spilled(sheet: string): ObjectMatrix<Nullable<ICellData>> {
    const books = this.services.get(FormulaDataModel).getArrayFormulaCellData();
    return new ObjectMatrix(books[this.workbook.getId()]?.[sheet] ?? {});
  }

  private canvas(id: string): Canvas {
    const sheet = this.workbook.getSheetBySheetId(id);
    if (!sheet) throw new Error(`There is no sheet ${id}.`);
    const canvas = this.canvases.get(id) ?? new Canvas(this.univer, sheet);
    this.canvases.set(id, canvas);
    return canvas;
  }
}
