import {
  amountsOf,
  criteriaOf,
  type GridFlow,
  type Optimum,
  roundedPotentials,
  type Route,
  rowsOf,
  type Shipment,
  sidesOf,
} from "../problem";
import { type Amounts, balance, Board, whyNotCovered } from "./board";
import { describeLoop, Forest, survey, tableauOf } from "./contour";
import { withDummy } from "./ownPlan";
import { Draft } from "./starts";
import type { BalancedTable, Contour, NotCovered, Tableau } from "./steps";

function boardWith(table: BalancedTable, basis: Shipment[]): { board: Board; amounts: Amounts } {
  const board = new Board(
    table,
    basis.map(({ amount }) => amount),
  );
  return { board, amounts: board.amountsOf(basis) };
}

/** The contours of all the empty cells, in reading order. */
export function contoursOf(table: BalancedTable, basis: Shipment[]): Contour[] {
  const { board, amounts } = boardWith(table, basis);
  return [...survey(board, amounts).empty.values()].map(({ loop }) => describeLoop(board, amounts, loop));
}

/** The contour of an empty cell; undefined for a basic one. */
export function contourOf(table: BalancedTable, basis: Shipment[], route: Route): Contour | undefined {
  const { board, amounts } = boardWith(table, basis);
  const cell = board.cellOf(route);
  const loop = amounts.has(cell) ? undefined : new Forest(board, amounts.keys()).loopOf(cell);
  return loop && describeLoop(board, amounts, loop);
}

/** What the solver found, as the method would show it. Its explicit zeros go where the optimum's own S_ij is 0. */
export function optimumTableau(
  problem: GridFlow,
  optimum: Optimum,
): { table: BalancedTable; tableau: Tableau } | NotCovered {
  const notCovered = whyNotCovered(problem);
  if (notCovered) return notCovered;
  const table = balance(problem);
  const plan = rowsOf(problem.grid, amountsOf(problem, optimum));
  const board = new Board(table, plan.flat());
  const criteria = rowsOf(problem.grid, criteriaOf(problem, optimum.certificate));
  const { sources, destinations } = sidesOf(problem.grid, roundedPotentials(optimum.certificate));
  const slack = (cell: number): number => {
    const { from, to } = board.routeOf(cell);
    if (from === plan.length) return Math.abs(destinations[to]);
    return Math.abs(to === plan[0].length ? sources[from] : (criteria[from][to] ?? Number.MAX_VALUE));
  };
  const { amounts } = new Draft(board, withDummy(board, plan)).complete(
    board.cells.sort((a, b) => slack(a) - slack(b)),
  );
  return { table, tableau: tableauOf(board, survey(board, amounts)) };
}
