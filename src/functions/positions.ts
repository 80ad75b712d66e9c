import { flowLinksOf, type Lattice, linkOf } from "../network";
import type { Table } from "../recognize";
import type { Cell, Position } from "../workbook";

/** Where the sources and the destinations stand in their ranges, from 0. Lines that are only spacing are neither. */
export function linesOf({ problem }: Table): { sources: number[]; destinations: number[] } {
  const { rows, columns, transposed } = flowLinksOf(problem).costs as Lattice;
  return transposed ? { sources: columns, destinations: rows } : { sources: rows, destinations: columns };
}

/** Where a route stands in the costs and the capacities. */
export function positionOf({ problem }: Table, route: number): Position {
  return linkOf(problem.routes.cost, route) as Cell;
}
