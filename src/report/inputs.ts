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

/** Text keeps the meaning it was read with. Any other text gives #N/A, and so never passes for a number. */
function read(table: Table, cell: Cell, value: number | string): Input {
  const reference = referenceTo(cell);
  const held = table.typed.get(addressOf(cell));
  const otherwise = held === undefined ? "NA()" : `IF(${reference}&""=${literal(held)},${literal(value)},NA())`;
  return { formula: `IF(ISNUMBER(${reference}),${reference},${otherwise})`, value };
}

function readRoute(table: Table, matrix: "costs" | "capacities" | "minimums", route: Route, none: string | 0): Input {
  const { from, to } = route;
  const number = (table.problem[matrix] as Float64Array)[from * table.destinations.length + to];
  const { sheet, row, column } = table.origin[matrix] as Area;
  const [down, across] = table.origin.transposed ? [to, from] : [from, to];
  const value = number === Infinity ? none : number;
  return read(table, { sheet, row: row + down, column: column + across }, value);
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
