import { type Area, formatArea, intersection } from "./area";
import { Calculation } from "./calculation";
import type { DefinedName, Engine, NamedTable, Place, Tab } from "./engine";
import { accessDenied, ApiError, found } from "./errors";
import { Look } from "./look";
import { followRename, moveNames } from "./moves";

/** The states of Excel that an add-in must cope with. */
export interface Switches {
  cellEditMode: boolean;
  chartSelected: boolean;
  severalAreasSelected: boolean;
  workbookProtected: boolean;
  readOnly: boolean;
  /** Desktop Excel gives the formulas of names with the user's own separator. */
  listSeparator: "," | ";";
  /** In bytes. Excel on the web allows 5 MB each way. */
  requestLimit: number;
  responseLimit: number;
  /** An oversized request fails as an internal error, which does not say what is wrong. */
  vagueAboutSize: boolean;
  /** A formula is given back in Excel's own spelling. */
  respellsFormulas: boolean;
  /** The letters of R1C1 mode, such as "RC" or the German "ZS", in which Windows then spells names. */
  r1c1: string;
  manualCalculation: boolean;
}

export interface SheetEvent {
  kind: "changed" | "activated" | "selected";
  worksheetId: string;
  address?: string;
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** One open workbook: the engine's cells, and all that Excel keeps beside them. */
export class Book {
  readonly switches: Switches = {
    cellEditMode: false,
    chartSelected: false,
    severalAreasSelected: false,
    workbookProtected: false,
    readOnly: false,
    listSeparator: ",",
    requestLimit: 5 * 2 ** 20,
    responseLimit: 5 * 2 ** 20,
    vagueAboutSize: false,
    respellsFormulas: true,
    r1c1: "",
    manualCalculation: false,
  };
  readonly calculation: Calculation;
  /** Excel on the web has refused a second setting in one batch. */
  settingsInBatch = 0;
  readonly settings = new Map<string, unknown>();
  readonly protectedSheets = new Set<string>();
  names: DefinedName[] = [];
  tables: NamedTable[] = [];
  /** The newest ExcelApi requirement set that the host declares. */
  api = "1.7";
  onEvent: (event: SheetEvent) => void = () => {};

  private readonly looks = new Map<string, Look>();
  private readonly undrawn = new Set<string>();
  private changes: Place[] = [];
  private lastSelection?: Place;
  private lastId = 0;
  private freedIds: string[] = [];

  constructor(readonly engine: Engine) {
    this.calculation = new Calculation(engine, () => this.switches.manualCalculation);
    engine.listen({
      selected: () => this.announce(),
      edited: (place) => this.changed(place, true),
      moved: (move) => moveNames(this, move),
      renamed: (oldName, newName) => this.findTab(oldName) || followRename(this, oldName, newName),
    });
  }

  reset(sheetNames: string[]): void {
    [this.settings, this.protectedSheets, this.looks, this.undrawn].forEach((kept) => kept.clear());
    this.names = [];
    this.tables = [];
    this.freedIds = [];
    this.calculation.recalculate();
    this.engine.reset(sheetNames.map((name) => ({ id: this.newId(), name, hidden: false })));
    this.lastSelection = this.engine.selection();
  }

  newId(): string {
    return `{00000000-0001-0000-0000-${String(++this.lastId).padStart(12, "0")}}`;
  }

  /** As on a Mac, a new sheet gets the id of one that was deleted. */
  newSheetId(): string {
    return this.freedIds.pop() ?? this.newId();
  }

  removeSheet(sheet: string): void {
    this.engine.removeTab(sheet);
    this.setNames(this.names.filter((name) => name.sheet !== sheet));
    this.tables = this.tables.filter(({ place }) => place.sheet !== sheet);
    this.looks.delete(sheet);
    this.protectedSheets.delete(sheet);
    this.calculation.recalculate(sheet);
    this.freedIds.push(sheet);
  }

  findTab(nameOrId: string): Tab | undefined {
    return this.engine.tabs().find((tab) => tab.id === nameOrId || sameName(tab.name, nameOrId));
  }

  tab(nameOrId: string): Tab {
    return found(this.findTab(nameOrId));
  }

  /** The parts of a place that may hold cells. */
  written({ sheet, area }: Place): Area[] {
    return this.engine.bands(sheet).flatMap((band) => intersection(band, area) ?? []);
  }

  look(sheet: string): Look {
    if (!this.looks.has(sheet)) this.looks.set(sheet, new Look());
    return found(this.looks.get(sheet));
  }

  /** The sheet's look, for changing. */
  restyle(sheet: string): Look {
    this.checkEditable(sheet);
    this.undrawn.add(sheet);
    return this.look(sheet);
  }

  setNames(names: DefinedName[]): void {
    this.names = names;
    this.engine.defineNames(names);
  }

  setTables(tables: NamedTable[]): void {
    this.tables = tables;
    this.engine.defineTables(tables);
  }

  tablesOn(sheet: string): Area[] {
    return this.tables.flatMap(({ place }) => (place.sheet === sheet ? place.area : []));
  }

  /** For plain properties: office.js checks the version of methods and objects only. */
  checkVersion(since: `1.${number}`): void {
    const minor = (version: string): number => Number(version.split(".")[1]);
    if (minor(this.api) < minor(since)) throw new ApiError("ApiNotFound", `This needs ExcelApi ${since}.`, 404);
  }

  checkWritable(): void {
    if (this.switches.readOnly) throw accessDenied();
  }

  checkEditable(sheet: string): void {
    this.checkWritable();
    if (this.protectedSheets.has(this.tab(sheet).id)) throw accessDenied();
  }

  checkStructure(): void {
    this.checkWritable();
    if (this.switches.workbookProtected) throw accessDenied();
  }

  changed(place: Place, announceNow = false): void {
    this.changes.push(place);
    if (announceNow) this.announce();
  }

  /** Draws and calculates what has changed. */
  async settle(): Promise<void> {
    for (const sheet of this.undrawn) {
      if (this.findTab(sheet)) this.engine.draw(sheet, this.look(sheet));
      this.look(sheet).stale = undefined;
    }
    this.undrawn.clear();
    await this.engine.calculated();
  }

  /** Raises the events for all that has happened since the last call. */
  announce(): void {
    const raise = (kind: SheetEvent["kind"], sheet: string, area?: Area): void =>
      this.onEvent({ kind, worksheetId: sheet, address: area && formatArea(area) });
    const [before, now] = [this.lastSelection, this.engine.selection()];
    this.lastSelection = now;
    this.changes.splice(0).forEach(({ sheet, area }) => raise("changed", sheet, area));
    if (before?.sheet !== now.sheet) raise("activated", now.sheet);
    if (before?.sheet !== now.sheet || formatArea(before.area) !== formatArea(now.area)) {
      raise("selected", now.sheet, now.area);
    }
  }
}
