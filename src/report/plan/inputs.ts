import { isCell, type Link, linkAt, type RouteList, type Table } from "../../recognize";
import type { Route } from "../../solver";
import { addressOf, referenceTo } from "../../workbook";
import { literal, NOISE } from "../page/formulas";

/** Stands for a closed route among prices, and for no limit among capacities. */
export const CLOSED = "x";
export const UNLIMITED = "∞";

/** One number of the problem, and a formula (without "=") that reads it afresh from the user's cells. */
export interface Input {
  formula: string;
  value: number | string;
}

/** Text keeps the meaning it was read with. Any other text gives #N/A, and so never passes for a number. */
export function inputOf({ typed }: Pick<Table, "typed">, link: Link, value: number | string): Input {
  if (!isCell(link)) return { formula: link ?? literal(value), value };
  const reference = referenceTo(link);
  const held = typed.get(addressOf(link));
  const otherwise = held === undefined ? "NA()" : `IF(${reference}&""=${literal(held)},${literal(value)},NA())`;
  return { formula: `IF(ISNUMBER(${reference}),${reference},${otherwise})`, value };
}

/** Gives #N/A as soon as the input differs from what was solved. */
export function pinned({ formula, value }: Input): Input {
  const was = literal(value);
  const same =
    typeof value === "string" ? `${formula}=${was}` : `ABS(${formula}-(${was}))<=${literal(NOISE)}*ABS(${was})`;
  return { formula: `IF(${same},${was},NA())`, value };
}

export function fixedCostInput(subject: Table | RouteList): Input | undefined {
  const { problem, links } = subject;
  return problem.fixedCost || links.fixedCost ? inputOf(subject, links.fixedCost, problem.fixedCost ?? 0) : undefined;
}

function readRoute(
  table: Table,
  matrix: "costs" | "capacities" | "minimums",
  { from, to }: Route,
  none: string | 0,
): Input {
  const route = from * table.destinations.length + to;
  const number = (table.problem[matrix] as Float64Array)[route];
  return inputOf(table, linkAt(table.links[matrix], route), number === Infinity ? none : number);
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
  return inputOf(table, table.links.supply[source], table.problem.supply[source]);
}

export function demandInput(table: Table, destination: number): Input {
  return inputOf(table, table.links.demand[destination], table.problem.demand[destination]);
}
