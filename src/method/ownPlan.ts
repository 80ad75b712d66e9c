import { type Breach, check, type CheckedPlan, networkOf } from "../network";
import { gapOf, type GridFlow, isOutside, type Route, rowsOf, type Shipment } from "../problem";
import { type Amounts, balance, Board, total } from "./board";
import { cornersOf, criterionOf, Forest, shifted, shiftOf } from "./contour";
import { Draft } from "./starts";
import type { Unwinding } from "./steps";

/** A limit that a plan breaks, by its line or its cell of the table: it has `amount` where the limit is `limit`. */
export type CellBreach = { amount: number; limit: number } & (
  | { kind: "supply" | "demand"; index: number }
  | ({ kind: "negative" | "closed" | "capacity" | "minimum" | "leftOver" | "short" } & Route)
);

/** What a plan may say besides its amounts. A dummy comes after the last source or destination. */
export interface PlanExtras {
  dummy?: Shipment[];
  /** The cells that ship nothing, but count as used. */
  zeros?: Route[];
}

export type PlanCheck =
  | { status: "breaks-limits"; breaches: CellBreach[] }
  | {
      status: "feasible";
      shape: "basic" | "degenerate" | "loop";
      /** The cells in use, a dummy's included, and the m + n − 1 of a basic plan. */
      used: number;
      needed: number;
      /** Those of them that hold a zero of the user's, when there are any. */
      zeros?: Route[];
      /** The corners of one loop, when there is one. */
      loop?: Route[];
      total: number;
      optimum: number;
      /** How much worse than the optimum it is: 0 or more. */
      gap: number;
    };

function checkRows(flow: GridFlow, plan: number[][]): CheckedPlan {
  const { sources, destinations } = flow.grid;
  if (plan.length !== sources || plan.some((row) => row.length !== destinations || !row.every(Number.isFinite)))
    throw new RangeError(`plan must have ${sources} rows of ${destinations} numbers.`);
  return check(networkOf(flow), plan.flat());
}

function inTable({ grid: { sources, destinations } }: GridFlow, breach: Breach): CellBreach {
  const { amount, limit } = breach;
  if ("route" in breach)
    return {
      kind: breach.kind as "negative" | "closed" | "capacity" | "minimum",
      from: Math.floor(breach.route / destinations),
      to: breach.route % destinations,
      amount,
      limit,
    };
  const index = "place" in breach ? breach.place : 0;
  return index < sources
    ? { kind: "supply", index, amount, limit }
    : { kind: "demand", index: index - sources, amount, limit };
}

/** Holds a plan, as rows without a dummy, against the table's limits and its optimum. */
export function checkPlan(
  flow: GridFlow,
  plan: number[][],
  best: number | undefined,
  { dummy = [], zeros = [] }: PlanExtras = {},
): PlanCheck {
  const checked = checkRows(flow, plan);
  const { breaches, total } = checked;
  if (breaches.length > 0) return { status: "breaks-limits", breaches: breaches.map((one) => inTable(flow, one)) };
  const board = new Board(balance(flow), checked.amounts);
  const amounts = withDummy(board, rowsOf(flow.grid, checked.amounts));
  const wrong = dummy.flatMap(({ from, to, amount }): CellBreach[] => {
    const [cell] = cellsOn(board, [{ from, to }]);
    const limit = board.amount(amounts.get(cell) ?? 0n);
    const kind = from < flow.grid.sources ? "leftOver" : "short";
    return isOutside(amount, limit, limit, checked.noise) ? [{ kind, from, to, amount, limit }] : [];
  });
  if (wrong.length > 0) return { status: "breaks-limits", breaches: wrong };
  const own = cellsOn(board, zeros);
  for (const cell of own) amounts.set(cell, 0n);
  const loop = firstLoop(board, amounts)?.map((cell) => board.routeOf(cell));
  const used = amounts.size;
  const needed = board.rows + board.columns - 1;
  const shape = loop ? "loop" : used < needed ? "degenerate" : "basic";
  const optimum = best ?? total;
  const counted = own.length > 0 && { zeros: own.map((cell) => board.routeOf(cell)) };
  return { status: "feasible", shape, used, needed, ...counted, loop, total, optimum, gap: gapOf(checked, optimum) };
}

/** A dummy that the table does not need has no cells. */
function cellsOn(board: Board, routes: Route[]): number[] {
  return routes.filter(({ from, to }) => from < board.rows && to < board.columns).map((route) => board.cellOf(route));
}

/** The plan as it was meant. Throws a RangeError unless it meets the limits. */
export function startable(flow: GridFlow, plan: number[][]): number[][] {
  const { breaches, amounts } = checkRows(flow, plan);
  if (breaches.length > 0) throw new RangeError("The steps can only start from a plan that meets the limits.");
  return rowsOf(flow.grid, amounts);
}

/** A basis that is no worse than the plan: its loops unwound, and where it is degenerate, its own zeros or else ours. */
export function startFrom(
  board: Board,
  plan: number[][],
  zeros: Route[] = [],
): { draft: Draft; unwindings: Unwinding[] } {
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
  amounts = evenedOut(board, amounts);
  const forest = new Forest(board, amounts.keys());
  for (const cell of cellsOn(board, zeros)) {
    if (amounts.has(cell) || forest.loopOf(cell)) continue;
    forest.add(cell);
    amounts.set(cell, 0n);
  }
  return { draft: new Draft(board, amounts).complete(), unwindings };
}

/**
 * Amounts such as 6.66666 miss their totals by a hair, and steps from them would end a hair from the optimum. Cells
 * that form no loop fix their own amounts: a line with one cell left must put all that it still has there.
 */
function evenedOut(board: Board, amounts: Amounts): Amounts {
  const left = [...board.supply, ...board.demand];
  const linesOf = (cell: number): number[] => [board.routeOf(cell).from, board.rows + board.routeOf(cell).to];
  const onLine = left.map((_, line) => new Set([...amounts.keys()].filter((cell) => linesOf(cell).includes(line))));
  const evened = new Map(amounts);
  for (let line; (line = onLine.findIndex(({ size }) => size === 1)) >= 0;) {
    const [cell] = onLine[line];
    const units = left[line];
    evened.set(cell, units);
    for (const end of linesOf(cell)) {
      left[end] -= units;
      onLine[end].delete(cell);
    }
  }
  const fits = left.every((units) => units === 0n) && [...evened.values()].every((units) => units >= 0n);
  return fits ? evened : amounts;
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
