import { SHEET_COLUMNS, SHEET_ROWS } from "../workbook";

export const MOST_UNPACKED_BYTES = 200e6;
const MOST_CELLS = 5_000_000;
/** A row takes room from column A to its last cell, however few of those are filled. */
const MOST_ROOM = 25_000_000;

/** Counts a file's cells before any of them is made. */
export class CellCount {
  private cells = 0;
  private room = 0;
  private onSheet = true;

  /** Adds `copies` of a row, the last of which has the number `bottom`, from 1. */
  addRow(bottom: number, cells: number, width: number, copies = 1): void {
    this.cells += cells * copies;
    this.room += width * copies;
    if (cells > 0 && (bottom > SHEET_ROWS || width > SHEET_COLUMNS)) this.onSheet = false;
  }

  get fits(): boolean {
    return this.onSheet && this.cells <= MOST_CELLS && this.room <= MOST_ROOM;
  }
}
