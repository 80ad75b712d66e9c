import type { Position } from "./address";
import type { StyleName } from "./styles";

/** A formula, in English and starting with "=", and the value it has when written. */
export interface Formula {
  formula: string;
  value: number | string;
}

/** A string is always text, whatever it looks like. `null` leaves the cell blank. */
export type Content = string | number | Formula | null;

/** A rectangle of cells that share one look. Its position is the sheet's own, not relative to the layout. */
export interface Block extends Position {
  /** Rows of equal length. */
  cells: Content[][];
  style: StyleName;
  /** An Excel number format; General when absent. */
  format?: string;
  /** Adds the `highlight` look to the cells that hold a number above zero. */
  highlightPositive?: boolean;
  /** Joins the block's cells into one, for a sentence that has to wrap. */
  merged?: boolean;
}

/** A hidden name that belongs to the layout's sheet. A string is a text constant; a range is on that sheet. */
export interface HiddenName {
  name: string;
  refersTo: string | number | Region | { formula: string };
}

/** A PNG in base64. Its size is in pixels, as it is to be shown. */
export interface Picture {
  png: string;
  width: number;
  height: number;
  description: string;
}

/** A rectangle on the layout's own sheet. */
export interface Region extends Position {
  rows: number;
  columns: number;
}

/** Becomes an Excel table, which keeps its headers in view. Its first row has distinct texts. */
export interface List extends Region {
  /** It has buttons to filter and sort it, so no formula may depend on the order of its rows. */
  hasButtons: boolean;
}

/** In points, on every side of the paper. */
export const PRINT_MARGIN = 27;

/** How a sheet prints. It is shrunk to `pagesWide`, and is as long as it takes. Rows are the sheet's own, from 0. */
export interface Printing {
  landscape: boolean;
  pagesWide: number;
  /** All of the sheet when absent. */
  area?: Region;
  /** A header, which is printed again at the top of each later page. */
  repeatedRow?: number;
  /** The rows that start a new page. */
  breaks: number[];
}

/** Something to write on one sheet, as plain data. Blocks do not overlap. */
export interface Layout {
  /** The name to give a new sheet. Formulas never use it, so a writer may choose another. */
  name: string;
  blocks: Block[];
  /** In characters, by the sheet's column number. */
  columnWidths: Record<number, number>;
  /** In points, by the sheet's row number, for rows that are not of the usual height. */
  rowHeights: Record<number, number>;
  /** Only a new sheet gets them, never one of the user's. */
  names?: HiddenName[];
  /** Each with its top-left cell. No block lies under one. */
  pictures?: (Picture & Position)[];
  // A sheet of the user's gets none of the rest.
  printing?: Printing;
  lists?: List[];
  /** How many columns stay in view. */
  frozenColumns?: number;
}
