import { isCell, type Link, linkAt } from "../../network";
import type { RouteColumn } from "../../problem";
import { type Found, plainOf } from "../../recognize";
import { addressOf, referenceTo } from "../../workbook";
import { literal, NOISE } from "../page/formulas";
import type { Entry } from "../page/page";
import { calculated, type Planned } from "./planned";

/** Stands for a closed route among prices, and for no limit among capacities. */
export const CLOSED = "x";
export const UNLIMITED = "∞";

/** One number of the problem, and a formula (without "=") that reads it afresh from the user's cells. */
export interface Input {
  formula: string;
  value: number | string;
}

/** Text keeps the meaning it was read with. Any other text gives #N/A, and so never passes for a number. */
export function inputOf({ typed }: Found, link: Link, value: number | string): Input {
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

export function fixedCostInput(found: Found): Input | undefined {
  const { problem, links } = found;
  return problem.fixedCost || links.fixedCost ? inputOf(found, links.fixedCost, problem.fixedCost ?? 0) : undefined;
}

const NO_NUMBER = { costs: CLOSED, capacities: UNLIMITED, minimums: 0 };

/** A price, a capacity or a minimum for each route. */
export function routeInputs(found: Found, column: RouteColumn): Input[] {
  const { flow, links } = plainOf(found);
  return Array.from(flow.costs, (_, route) => {
    const value = flow[column]?.[route] ?? Infinity;
    return inputOf(found, linkAt(links[column], route), value === Infinity ? NO_NUMBER[column] : value);
  });
}

/** A supply or a demand for each place. */
export function placeInputs(found: Found, amount: "supply" | "demand"): Input[] {
  const { flow, links } = plainOf(found);
  return flow.places.map((place, index) => inputOf(found, links[amount][index], place[amount] ?? 0));
}

export function copyOf(solved: Pick<Planned, "mode">, { formula, value }: Input): Entry {
  return calculated(solved, value, () => formula);
}

/** The report's own copy of each price, capacity or minimum. Undefined for a limit that no route has. */
export function routeCopies(solved: Pick<Planned, "found" | "mode">, column: RouteColumn): Entry[] | undefined {
  const { found, mode } = solved;
  if (!plainOf(found).flow[column]) return undefined;
  const isPinned = mode === "pinned" && column === "costs";
  return routeInputs(found, column).map((input) => copyOf(solved, isPinned ? pinned(input) : input));
}
