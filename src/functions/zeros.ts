import { flowOf } from "../network";
import { forEachRoute, isBalanced, type Load, type FlowResult } from "../problem";
import { solveFlow } from "../solver";
import type { Entry, Input } from "./arguments";
import { Fault } from "./fault";
import { positionOf } from "./positions";
import type { Words } from "./words";

/** Refuses an answer that would not hold if some 0 were really a blank: a closed route, or no limit. */
export function doubtAboutZeros(input: Input, solution: FlowResult, { functions }: Words): Fault | undefined {
  const { table, costs, capacities, zerosAreReal } = input;
  if (zerosAreReal) return undefined;
  const problem = flowOf(table.problem);
  const isZero = (range: Entry[][], route: number): boolean => {
    const { row, column } = positionOf(table, route);
    return range[row][column] === 0;
  };
  const zeroUsed = (range: Entry[][], plan: FlowResult, isMeant = (_: Load) => false): number | undefined =>
    plan.status === "optimal"
      ? plan.shipments.find((load) => isZero(range, load.route) && !isMeant(load))?.route
      : undefined;
  const refuse = (sentence: typeof functions.doubtfulPrice, range: string, route: number): Fault => {
    const { row, column } = positionOf(table, route);
    return new Fault(
      "invalidValue",
      sentence({ cell: functions.cell({ range, row: row + 1, column: column + 1 }), sense: problem.sense }),
    );
  };

  // A whole line of zeros that makes the totals equal is a textbook's dummy.
  const priced = new Set<number>();
  forEachRoute(problem, (route, from, to) => isZero(costs, route) || priced.add(from).add(to));
  const isDummy = ({ from, to }: Load): boolean => priced.has(from) !== priced.has(to);
  const free = zeroUsed(costs, solution, isBalanced(problem) ? isDummy : undefined);
  if (free !== undefined) return refuse(functions.doubtfulPrice, functions.ranges.costs, free);
  if (!capacities?.some((row) => row.includes(0))) return undefined;

  const lifted = problem.capacities?.map((limit, route) => (isZero(capacities, route) ? Infinity : limit));
  const unlimited = solveFlow({ ...problem, capacities: lifted });
  const opened = totalOf(unlimited) === totalOf(solution) ? undefined : zeroUsed(capacities, unlimited);
  return opened !== undefined ? refuse(functions.doubtfulCapacity, functions.ranges.capacities, opened) : undefined;
}

function totalOf(solution: FlowResult): number | undefined {
  return solution.status === "optimal" ? solution.total : undefined;
}
