import { type Area, bandsOf, FIRST_CELL, mapCells } from "./area";
import type { Cell, Engine, Place, Tab } from "./engine";

interface Sheet {
  tab: Tab;
  cells: Cell[][];
  selection: Area;
}

/** Cells in plain arrays. Nothing is drawn or calculated: a formula keeps the value it was given, or 0. */
export class MemoryEngine implements Engine {
  private sheets = new Map<string, Sheet>();
  private active = "";

  reset(tabs: Tab[]): void {
    this.sheets.clear();
    tabs.forEach((tab) => this.putTab(tab));
    this.active = tabs[0].id;
  }

  tabs(): Tab[] {
    return [...this.sheets.values()].map(({ tab }) => tab);
  }

  putTab(tab: Tab): void {
    this.sheets.set(tab.id, { cells: [], selection: FIRST_CELL, ...this.sheets.get(tab.id), tab });
  }

  removeTab(sheet: string): void {
    this.sheets.delete(sheet);
  }

  selection(): Place {
    return { sheet: this.active, area: this.sheet(this.active).selection };
  }

  select({ sheet, area }: Place): void {
    this.active = sheet;
    this.sheet(sheet).selection = area;
  }

  activate(sheet: string): void {
    this.active = sheet;
  }

  hasSeveralAreas(): boolean {
    return false;
  }

  isEditing(): boolean {
    return false;
  }

  read({ sheet, area }: Place): (Cell | undefined)[][] {
    const { cells } = this.sheet(sheet);
    return mapCells(area, (row, column) => cells[row]?.[column]);
  }

  write({ sheet, area }: Place, cells: (Cell | undefined)[][]): void {
    const target = this.sheet(sheet);
    cells.forEach((line, i) =>
      line.forEach((cell, j) => {
        if (!cell) return;
        (target.cells[area.row + i] ??= [])[area.column + j] = cell.formula
          ? { ...cell, value: cell.value ?? 0 }
          : cell;
      }),
    );
  }

  bands(sheet: string): Area[] {
    return bandsOf(Object.entries(this.sheet(sheet).cells).map(([row, line]) => [Number(row), line.length]));
  }

  listen(): void {}
  defineNames(): void {}
  defineTables(): void {}
  draw(): void {}
  async calculated(): Promise<void> {}

  private sheet(id: string): Sheet {
    const sheet = this.sheets.get(id);
    if (!sheet) throw new Error(`There is no sheet ${id}.`);
    return sheet;
  }
}
