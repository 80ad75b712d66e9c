import type { Table } from "../recognize";
import { type Bottleneck, criterionGrid, type Optimum, planGrid, solve } from "../solver";
import { type Arguments, readArguments } from "./arguments";
import { Fault } from "./fault";
import type { FunctionId } from "./metadata";
import { linesOf, positionOf } from "./positions";
import type { Words } from "./words";
import { doubtAboutZeros } from "./zeros";

type Rows = (number | string)[][];
export type Result = number | Rows;

const RESULTS: Record<FunctionId, (table: Table, optimum: Optimum, words: Words) => Result | Fault> = {
  COST: (_, { total }) => total,
  PLAN: (table, optimum, words) => shapedAsCosts(table, planGrid(table.problem, optimum), words),
  CRITERION: (table, optimum, words) => shapedAsCosts(table, criterionGrid(table.problem, optimum), words),
  SHIPMENTS: (table, { shipments }, words) => {
    if (shipments.length === 0) return new Fault("notAvailable", words.functions.nothingShipped);
    const { sources, destinations } = linesOf(table);
    return shipments.map(({ from, to, amount }) => [sources[from] + 1, destinations[to] + 1, amount]);
  },
};

/** What a sheet function gives for these arguments. */
export function calculate(id: FunctionId, given: Arguments, words: Words): Result | Fault {
  const input = readArguments(given, words);
  if (input instanceof Fault) return input;
  const solution = solve(input.table.problem);
  const doubt = doubtAboutZeros(input, solution, words);
  if (doubt) return doubt;
  return solution.status === "optimal"
    ? RESULTS[id](input.table, solution, words)
    : noPlan(input.table, solution.bottleneck, words);
}

/** Spacing lines hold "", because Excel shows null as 0. */
function shapedAsCosts(table: Table, grid: (number | null)[][], words: Words): Rows {
  const { rows, columns } = table.origin.costs;
  const shaped: Rows = Array.from({ length: rows }, () => new Array(columns).fill(""));
  grid.forEach((line, from) =>
    line.forEach((value, to) => {
      const { row, column } = positionOf(table, { from, to });
      shaped[row][column] = value ?? words.functions.closed;
    }),
  );
  return shaped;
}

function noPlan(table: Table, bottleneck: Bottleneck, { functions, problem }: Words): Fault {
  const { sources, destinations } = linesOf(table);
  const reason = (bottleneck.kind === "supply" ? problem.strandedSupply : problem.unmetDemand)({
    ...bottleneck,
    sources: bottleneck.sources.map((index) => functions.source(sources[index] + 1)),
    destinations: bottleneck.destinations.map((index) => functions.destination(destinations[index] + 1)),
  });
  return new Fault("notAvailable", functions.noPlan(reason));
}
