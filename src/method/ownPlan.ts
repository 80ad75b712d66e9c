import { breachesOf, type Breach, costOfPlan, type Problem, type Route, solve, sumOf } from "../solver";
import { type Amounts, balance, Board, total } from "./board";
import { cornersOf, criterionOf, Forest, shifted, shiftOf } from "./contour";
import { Draft } from "./starts";
import type { Unwinding } from "./steps";

export type PlanCheck =
  | { status: "breaks-limits"; breaches: Breach[] }
  | {
      status: "feasible";
      shape: "basic" | "degenerate" | "loop";
      /** The cells in use, a dummy's included, and the m + n − 1 of a basic plan. */
      used: number;
      needed: number;
      /** The corners of one loop, when there is one. */
      loop?: Route[];
      total: number;
      optimum: number;
      /** How much worse than the optimum it is: 0 or more. */
      gap: number;
    };

/** Holds a plan, as rows without a dummy, against the problem's limits and its optimum. */
export function checkPlan(problem: Problem, plan: number[][]): PlanCheck {
  const breaches = breachesOf(problem, plan);
  if (breaches.length > 0) return { status: "breaks-limits", breaches };
  const board = new Board(balance(problem), plan.flat());
  const amounts = withDummy(board, plan);
  const loop = firstLoop(board, amounts)?.map((cell) => board.routeOf(cell));
  const [used, needed] = [amounts.size, board.rows + board.columns - 1];
  const [cost, best] = [costOfPlan(problem, plan), solve(problem)];
  const optimum = best.status === "optimal" ? best.total : cost;
  const shape = loop ? "loop" : used < needed ? "degenerate" : "basic";
  return {
    status: "feasible",
    shape,
    used,
    needed,
    loop,
    total: cost,
    optimum,
    gap: Math.abs(sumOf([cost, -optimum])),
  };
}

/** A basis that is no worse than the plan: its loops unwound, and zeros added where it is degenerate. */
export function startFrom(problem: Problem, board: Board, plan: number[][]): { draft: Draft; unwindings: Unwinding[] } {
  if (breachesOf(problem, plan).length > 0)
    throw new RangeError("The steps can only start from a plan that meets the limits.");
  const unwindings: Unwinding[] = [];
  let amounts = withDummy(board, plan);
  for (let found = firstLoop(board, amounts); found; found = firstLoop(board, amounts)) {
    const loop = criterionOf(board, found) <= 0n ? found : [...found.slice(1), found[0]];
    const { shift, emptied } = shiftOf(amounts, loop);
    const after = shifted(amounts, loop, emptied);
    unwindings.push({
      cells: board.shipmentsOf(amounts),
      corners: cornersOf(board, amounts, loop),
      criterion: board.price(criterionOf(board, loop)),
      shift: board.amount(shift),
      cost: board.cost(board.costOf(after)),
    });
    amounts = after;
  }
  return { draft: new Draft(board, amounts).complete(), unwindings };
}

/** The cells in use, with what is kept or short on the dummy's. */
export function withDummy(board: Board, plan: number[][]): Amounts {
  const rows = plan.map((row) => row.map((amount) => board.units(amount)));
  if (board.columns > plan[0].length) rows.forEach((row, from) => row.push(board.supply[from] - total(row)));
  if (board.rows > plan.length) rows.push(board.demand.map((units, to) => units - total(rows.map((row) => row[to]))));
  return new Map([...rows.flat().entries()].filter(([, units]) => units > 0n));
}

function firstLoop(board: Board, amounts: Amounts): number[] | undefined {
  const forest = new Forest(board);
  for (const cell of amounts.keys()) {
    const loop = forest.loopOf(cell);
    if (loop) return loop;
    forest.add(cell);
  }
  return undefined;
}
