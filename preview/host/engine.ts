import type { Area } from "./area";
import type { Look } from "./look";

export type Value = number | string | boolean | { error: string };

export interface Cell {
  value?: Value;
  formula?: string;
  /** Absent for General. */
  numberFormat?: string;
  /** Its value comes from another cell's formula. */
  spilled?: boolean;
  /** What a linked data type such as Geography shows. Its value is the error #VALUE!. */
  entity?: string;
}

export interface Tab {
  id: string;
  name: string;
  hidden: boolean;
}

export interface Place {
  sheet: string;
  area: Area;
}

export interface DefinedName {
  name: string;
  /** The id of the sheet it belongs to; absent for a name of the whole workbook. */
  sheet?: string;
  formula: string;
  visible: boolean;
}

export interface NamedTable {
  id: string;
  name: string;
  /** With its rows of headers and of totals, where it has them. */
  place: Place;
  hasHeaders: boolean;
  hasTotals: boolean;
  columns: string[];
}

/** Whole rows or columns are inserted or deleted, or cells are cut and pasted. */
export type Move = { kind: "insert" | "delete"; place: Place } | { kind: "cut"; from: Place; to: Place };

/** What the person at the grid does. */
export interface EngineListener {
  selected(): void;
  edited(place: Place): void;
  /** The engine has moved its own cells. */
  moved(move: Move): void;
  renamed(oldName: string, newName: string): void;
}

/** Stores cells and, if it can, calculates and draws them. It checks nothing: Excel's rules are the host's. */
export interface Engine {
  /** Starts an empty workbook with these sheets. */
  reset(tabs: Tab[]): void;
  tabs(): Tab[];
  /** Adds the sheet, or renames, hides or shows it. */
  putTab(tab: Tab): void;
  removeTab(sheet: string): void;

  selection(): Place;
  select(place: Place): void;
  hasSeveralAreas(): boolean;
  /** The sheet keeps the selection it had. */
  activate(sheet: string): void;
  isEditing(): boolean;
  listen(listener: EngineListener): void;

  /** `undefined` is a blank cell. */
  read(place: Place): (Cell | undefined)[][];
  /** Replaces whole cells; `undefined` leaves one as it is. */
  write(place: Place, cells: (Cell | undefined)[][]): void;
  /** Runs of rows, from column A, that hold every cell ever written. */
  bands(sheet: string): Area[];

  defineNames(names: DefinedName[]): void;
  /** Once for a workbook, before its cells are written. */
  defineTables(tables: NamedTable[]): void;
  draw(sheet: string, look: Look): void;
  /** Resolves once formulas have their values. */
  calculated(): Promise<void>;
}
