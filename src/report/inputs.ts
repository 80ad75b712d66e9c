import type { Table } from "../recognize";
import type { Route } from "../solver";
import { type Area, type Cell, addressOf, cellAt, referenceTo } from "../workbook";
import { literal } from "./formulas";

/** Stands for a closed route among prices, and for no limit among capacities. */
export const CLOSED = "x";
export const UNLIMITED = "∞";

/** One number of the problem, and a formula (without "=") that reads it afresh from the user's cells. */
export interface Input {
  formula: string;
  value: number | string;
}

/** What a cell that holds no number stands for. Anything unexpected gives #N/A, and so never passes for a number. */
function fromText(reference: string, value: number | string, held: string | undefined, mayBeMark: boolean): string {
  if (held !== undefined) return `IF(${reference}&""=${literal(held)},${literal(value)},NA())`;
  if (!mayBeMark) return "NA()";
  return `IF(${reference}&""="",${literal(value)},IF(ISNUMBER(VALUE(${reference})),NA(),${literal(value)}))`;
}

function read(table: Table, cell: Cell, value: number | string, mayBeMark = false): Input {
  const reference = referenceTo(cell);
  const otherwise = fromText(reference, value, table.typed.get(addressOf(cell)), mayBeMark);
  return { formula: `IF(ISNUMBER(${reference}),${reference},${otherwise})`, value };
}

function readRoute(table: Table, matrix: "costs" | "capacities" | "minimums", route: Route, none: string | 0): Input {
  const { from, to } = route;
  const number = (table.problem[matrix] as Float64Array)[from * table.destinations.length + to];
  const { sheet, row, column } = table.origin[matrix] as Area;
  const [down, across] = table.origin.transposed ? [to, from] : [from, to];
  const value = number === Infinity ? none : number;
  const mayBeMark = value === none || (value === 0 && matrix === "capacities");
  return read(table, { sheet, row: row + down, column: column + across }, value, mayBeMark);
}

export function priceInput(table: Table, route: Route): Input {
  return readRoute(table, "costs", route, CLOSED);
}

export function capacityInput(table: Table, route: Route): Input {
  return readRoute(table, "capacities", route, UNLIMITED);
}

export function minimumInput(table: Table, route: Route): Input {
  return readRoute(table, "minimums", route, 0);
}

export function supplyInput(table: Table, source: number): Input {
  return read(table, cellAt(table.origin.supply, source), table.problem.supply[source]);
}

export function demandInput(table: Table, destination: number): Input {
  return read(table, cellAt(table.origin.demand, destination), table.problem.demand[destination]);
}
