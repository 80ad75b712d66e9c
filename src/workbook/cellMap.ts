import { type Cell, SHEET_ROWS } from "./address";

/** A map by cell. It is several times quicker than one by `keyOf`, which has to spell each key out. */
export class CellMap<T> {
  private readonly sheets = new Map<string, Map<number, T>>();

  get({ sheet, row, column }: Cell): T | undefined {
    return this.sheets.get(sheet)?.get(column * SHEET_ROWS + row);
  }

  has(cell: Cell): boolean {
    return this.get(cell) !== undefined;
  }

  set({ sheet, row, column }: Cell, value: T): void {
    const own = this.sheets.get(sheet) ?? new Map<number, T>();
    this.sheets.set(sheet, own.set(column * SHEET_ROWS + row, value));
  }
}
