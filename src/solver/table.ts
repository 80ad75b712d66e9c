import { sumOf } from "./decimal";
import { type Network, networkWith, tableNetwork } from "./network";
import type { Matrix, Problem, Sense } from "./problem";
import { surveyOf } from "./survey";

const MOST_CELLS = 25_000_000;

/** What a problem's matrices may hold, and what their `null` stands for. */
const ENTRIES = {
  costs: { lowest: -Number.MAX_VALUE, none: Infinity, rule: "a finite number, or null for a closed route" },
  capacities: { lowest: 0, none: Infinity, rule: "0 or more, or null for no limit" },
  minimums: { lowest: 0, none: 0, rule: "0 or more, or null for none" },
};

/** Checks a problem and states it as a network: sources first, then destinations, and route = source × n + destination. */
export function networkOf(problem: Problem): Network {
  const cells = problem.supply?.length * problem.demand?.length;
  if (cells > MOST_CELLS) throw new RangeError(`The table has ${cells} cells, and the limit is ${MOST_CELLS}.`);
  const supply = amountsOf(problem.supply, "supply");
  const demand = amountsOf(problem.demand, "demand");
  const [m, n] = [supply.length, demand.length];
  const costs = flatten(problem.costs, "costs", m, n);
  const survey = surveyOf(costs);
  if (survey.invalid >= 0) refuse("costs", survey.invalid, n, costs[survey.invalid]);
  const most = new Float64Array(m + n).map((_, node) => (node < m ? supply[node] : -demand[node - m]));
  const least = most.slice();
  // The smaller total is shipped in full, and the other side's amounts are only limits.
  const surplus = sumOf(most);
  if (surplus > 0) least.fill(-Infinity, 0, m);
  if (surplus < 0) most.fill(Infinity, m);
  const minimised = signOf(problem.sense) > 0 ? costs : negate(costs === problem.costs ? costs.slice() : costs);
  return networkWith({
    ...tableNetwork(least, most, m, minimised),
    survey,
    capacities: problem.capacities && flatten(problem.capacities, "capacities", m, n),
    minimums: problem.minimums && flatten(problem.minimums, "minimums", m, n),
  });
}

/** Throws a RangeError that names the entry, when a problem is malformed. */
export function checkProblem(problem: Problem): void {
  networkOf(problem);
}

/** What turns the problem's prices into costs to minimise. */
export function signOf(sense: Sense = "min"): 1 | -1 {
  if (sense !== "min" && sense !== "max") throw new RangeError(`sense is ${sense}, but must be "min" or "max".`);
  return sense === "min" ? 1 : -1;
}

/** A matrix's entry, with null for a closed route or no limit. */
export function entryAt(matrix: Matrix, row: number, column: number, columns: number): number | null {
  const entry = isFlat(matrix) ? matrix[row * columns + column] : matrix[row][column];
  return entry === Infinity ? null : entry;
}

function isFlat(matrix: Matrix): matrix is Float64Array {
  return ArrayBuffer.isView(matrix);
}

function negate(costs: Float64Array): Float64Array {
  for (let route = 0; route < costs.length; route++) if (costs[route] !== Infinity) costs[route] = -costs[route];
  return costs;
}

function amountsOf(amounts: ArrayLike<number>, name: string): number[] {
  if (!amounts?.length) throw new RangeError(`${name} must be a list of at least one amount.`);
  return Array.from(amounts, (amount, index) => {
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
    // Costs are checked by their survey, which saves a pass.
    const wrong = name === "costs" ? -1 : firstBelow(matrix, lowest);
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
