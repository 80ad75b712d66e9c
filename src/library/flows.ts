// Checks what a program passes in, and states it as a flow. A RangeError names the entry at fault.
import { type GridFlow, gridOf, type Flow, routeColumnsOf, type Sense } from "../problem";
import type { Matrix, Problem, RouteProblem } from "./types";

const MOST_CELLS = 25_000_000;

/** What a problem's matrices may hold, and what their `null` stands for. */
const ENTRIES = {
  costs: { lowest: -Number.MAX_VALUE, none: Infinity, rule: "a finite number, or null for a closed route" },
  capacities: { lowest: 0, none: Infinity, rule: "0 or more, or null for no limit" },
  minimums: { lowest: 0, none: 0, rule: "0 or more, or null for none" },
};

/** With `trusting`, the entries of flat costs are left for the engine to check, as it reads them anyway. */
export function flowOfTable(problem: Problem, trusting = false): GridFlow {
  const { costs, capacities, minimums, sense, fixedCost } = problem;
  const cells = problem.supply?.length * problem.demand?.length;
  if (cells > MOST_CELLS) throw new RangeError(`The table has ${cells} cells, and the limit is ${MOST_CELLS}.`);
  const { places, grid } = gridOf(amountsOf(problem.supply, "supply"), amountsOf(problem.demand, "demand"));
  const { sources: m, destinations: n } = grid;
  return {
    places,
    grid,
    costs: trusting && !minimums && isFlat(costs) && costs.length === m * n ? costs : flatten(costs, "costs", m, n),
    capacities: capacities && flatten(capacities, "capacities", m, n),
    minimums: minimums && flatten(minimums, "minimums", m, n),
    sense: checkedSense(sense),
    fixedCost,
  };
}

export function flowOfRoutes({ places, routes, sense, fixedCost }: RouteProblem): Flow {
  if (!places?.length || !Array.isArray(routes))
    throw new RangeError("places and routes must be lists, with at least one place.");
  const isAmount = (value: unknown): boolean => typeof value === "number" && value >= 0 && value < Infinity;
  places.forEach(({ supply = 0, demand = 0, least = -Infinity, most = Infinity }, index) => {
    if (!isAmount(supply) || !isAmount(demand))
      throw new RangeError(`places[${index}] must have finite amounts, 0 or more.`);
    if (!(least <= most && least < Infinity && most > -Infinity))
      throw new RangeError(`places[${index}] must have least ≤ most.`);
  });
  const isPlace = (index: number): boolean => Number.isInteger(index) && index >= 0 && index < places.length;
  routes.forEach(({ from, to, cost, capacity, minimum }, index) => {
    if (!isPlace(from) || !isPlace(to))
      throw new RangeError(`routes[${index}] must join two places, by their indexes.`);
    if (cost !== null && !(typeof cost === "number" && cost > -Infinity))
      throw new RangeError(`routes[${index}].cost must be a number, or null.`);
    if (!(capacity === Infinity || isAmount(capacity ?? 0)) || !isAmount(minimum ?? 0))
      throw new RangeError(`routes[${index}] must have limits of 0 or more.`);
  });
  return { places, ...routeColumnsOf(routes), sense: checkedSense(sense), fixedCost };
}

function checkedSense(sense: Sense = "min"): Sense {
  if (sense !== "min" && sense !== "max") throw new RangeError(`sense is ${sense}, but must be "min" or "max".`);
  return sense;
}

function isFlat(matrix: Matrix): matrix is Float64Array {
  return ArrayBuffer.isView(matrix);
}

function amountsOf(amounts: ArrayLike<number>, name: string): number[] {
  if (!amounts?.length) throw new RangeError(`${name} must be a list of at least one amount.`);
  return Array.from(amounts).map((amount, index) => {
    if (Number.isFinite(amount) && amount >= 0) return amount;
    throw new RangeError(`${name}[${index}] is ${shown(amount)}, but must be a finite number, 0 or more.`);
  });
}

function flatten(matrix: Matrix, name: keyof typeof ENTRIES, m: number, n: number): Float64Array {
  const { lowest, none } = ENTRIES[name];
  if (isFlat(matrix) ? matrix.length !== m * n : matrix?.length !== m || matrix.some((row) => row?.length !== n)) {
    throw new RangeError(
      `${name} must have ${m} rows of ${n} entries: a row for each supply, an entry for each demand.`,
    );
  }
  if (isFlat(matrix)) {
    const wrong = firstBelow(matrix, lowest);
    if (wrong >= 0) refuse(name, wrong, n, matrix[wrong]);
    return none === Infinity ? matrix : matrix.map((entry) => (entry === Infinity ? none : entry));
  }
  const flat = new Float64Array(m * n);
  matrix.forEach((row, source) => {
    for (let column = 0, index = source * n; column < n; column++, index++) {
      const entry = row[column];
      if (entry === null || entry === Infinity) flat[index] = none;
      else flat[index] = typeof entry === "number" && entry >= lowest ? entry : refuse(name, index, n, entry);
    }
  });
  return flat;
}

function refuse(name: keyof typeof ENTRIES, index: number, n: number, entry: unknown): never {
  throw new RangeError(
    `${name}[${Math.floor(index / n)}][${index % n}] is ${shown(entry)}, but must be ${ENTRIES[name].rule}.`,
  );
}

/** NaN counts as below. */
function firstBelow(entries: Float64Array, lowest: number): number {
  for (let index = 0; index < entries.length; index++) if (!(entries[index] >= lowest)) return index;
  return -1;
}

function shown(value: unknown): string {
  return typeof value === "string" ? `the text "${value}"` : String(value);
}
