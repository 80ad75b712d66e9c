import { flowOf } from "../network";
import { amountsOf, criteriaOf, type NoOptimum, type Optimum } from "../problem";
import type { Table } from "../recognize";
import { cutSentence } from "../report/cut";
import { solveFlow } from "../solver";
import { type Arguments, readArguments } from "./arguments";
import { Fault } from "./fault";
import type { FunctionId } from "./metadata";
import { linesOf, positionOf } from "./positions";
import type { Words } from "./words";
import { doubtAboutZeros } from "./zeros";

type Rows = (number | string)[][];
export type Output = number | Rows;

const RESULTS: Record<FunctionId, (table: Table, optimum: Optimum, words: Words) => Output | Fault> = {
  COST: (_, { total }) => total,
  PLAN: (table, optimum, words) => shapedAsCosts(table, amountsOf(flowOf(table.problem), optimum), words),
  CRITERION: (table, optimum, words) =>
    shapedAsCosts(table, criteriaOf(flowOf(table.problem), optimum.certificate), words),
  SHIPMENTS: (table, { shipments }, words) => {
    if (shipments.length === 0) return new Fault("notAvailable", words.functions.nothingShipped);
    const { sources, destinations } = linesOf(table);
    return shipments.map(({ from, to, amount }) => [sources[from] + 1, destinations[to - sources.length] + 1, amount]);
  },
};

/** What a sheet function gives for these arguments. */
export function calculate(id: FunctionId, given: Arguments, words: Words): Output | Fault {
  const input = readArguments(given, words);
  if (input instanceof Fault) return input;
  const solution = solveFlow(flowOf(input.table.problem));
  const doubt = doubtAboutZeros(input, solution, words);
  if (doubt) return doubt;
  return solution.status === "optimal"
    ? RESULTS[id](input.table, solution, words)
    : noPlan(input.table, solution, words);
}

/** Spacing lines hold "", because Excel shows null as 0. */
function shapedAsCosts(table: Table, byRoute: (number | null)[], words: Words): Rows {
  const { rows, columns } = table.origin.costs;
  const shaped: Rows = Array.from({ length: rows }, () => new Array(columns).fill(""));
  byRoute.forEach((value, route) => {
    const { row, column } = positionOf(table, route);
    shaped[row][column] = value ?? words.functions.closed;
  });
  return shaped;
}

function noPlan(table: Table, result: NoOptimum, words: Words): Fault {
  const { functions } = words;
  const lines = linesOf(table);
  const names = [
    ...lines.sources.map((line) => functions.source({ position: line + 1 })),
    ...lines.destinations.map((line) => functions.destination({ position: line + 1 })),
  ];
  const reason =
    result.status === "infeasible"
      ? cutSentence(flowOf(table.problem), result.cut, names, words)
      : words.problem.unbounded;
  return new Fault("notAvailable", functions.noPlan({ reason }));
}
