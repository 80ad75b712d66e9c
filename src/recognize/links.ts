import type { Cell } from "../workbook";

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

/** A link for each route, in the order of the problem's own numbers. */
export type RouteLinks = Lattice | Link[];

export interface Links {
  supply: Link[];
  demand: Link[];
  costs: RouteLinks;
  capacities?: RouteLinks;
  minimums?: RouteLinks;
  /** The sheet's own plan cells. */
  plan?: RouteLinks;
  fixedCost?: Link;
}

/** By place and by route. A demand that is typed as a negative number has a formula that turns it round. */
export interface ListLinks extends Links {
  /** The cell to point at for each place's amount. */
  amounts: (Cell | undefined)[];
  least?: Link[];
  most?: Link[];
  costs: Link[];
  capacities?: Link[];
  minimums?: Link[];
  plan?: (Cell | undefined)[];
}

export function latticeCell({ sheet, rows, columns, transposed }: Lattice, route: number): Cell {
  const destinations = transposed ? rows.length : columns.length;
  const [from, to] = [Math.floor(route / destinations), route % destinations];
  return { sheet, row: rows[transposed ? to : from], column: columns[transposed ? from : to] };
}

export function linkAt(links: RouteLinks | undefined, route: number): Link {
  return links === undefined || Array.isArray(links) ? links?.[route] : latticeCell(links, route);
}

export function isCell(link: Link): link is Cell {
  return typeof link === "object";
}
