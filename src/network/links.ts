import { type Cell, referenceTo } from "../workbook";

/** Where a number comes from: a cell, a formula over cells (without "="), or nowhere, when it is a given. */
export type Link = Cell | string | undefined;

/** The cells where some rows and columns cross, which need not be next to one another. */
export interface Lattice {
  sheet: string;
  rows: number[];
  columns: number[];
  /** Sources are the columns. */
  transposed: boolean;
}

/** A link for each place, or for each route. */
export type Links = Lattice | Link[];

/** Excel takes a formula of twice this length, and a report puts a link inside its own. */
const LONGEST_LINK = 4000;

export function latticeCell({ sheet, rows, columns, transposed }: Lattice, route: number): Cell {
  const destinations = transposed ? rows.length : columns.length;
  const from = Math.floor(route / destinations);
  const to = route % destinations;
  return { sheet, row: rows[transposed ? to : from], column: columns[transposed ? from : to] };
}

export function linkAt(links: Links | undefined, index: number): Link {
  return links === undefined || Array.isArray(links) ? links?.[index] : latticeCell(links, index);
}

export function isCell(link: Link): link is Cell {
  return typeof link === "object";
}

export function cellOf(link: Link): Cell | undefined {
  return isCell(link) ? link : undefined;
}

/** The cell of each of these routes, where it has one. */
export function routeCells(links: Links | undefined, routes: number): (Cell | undefined)[] {
  return Array.from({ length: routes }, (_, route) => cellOf(linkAt(links, route)));
}

/** The link of a sum or a product. It has none if a part has none, or if the formula would be too long. */
export function combined(operator: "+" | "*", parts: Link[]): Link {
  if (parts.length === 1 || parts.includes(undefined)) return parts.length === 1 ? parts[0] : undefined;
  const termOf = (part: Link): string =>
    isCell(part) ? referenceTo(part) : operator === "*" ? `(${part})` : `${part}`;
  const formula = parts.map(termOf).join(operator);
  return formula.length > LONGEST_LINK ? undefined : formula;
}
