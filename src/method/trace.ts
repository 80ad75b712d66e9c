import type { GridFlow, Route } from "../problem";
import { type Amounts, balance, Board, numberOf, whyNotCovered } from "./board";
import { criterionOf, describeLoop, shifted, shiftOf, survey, type Survey, tableauOf } from "./contour";
import { startable, startFrom } from "./ownPlan";
import { type Entry, entryBy } from "./rules";
import { startPlan } from "./starts";
import {
  LOOP_METHODS,
  type NotCovered,
  type Pivot,
  RULES,
  STARTS,
  type Trace,
  type TraceOptions,
  USUAL_RULE,
} from "./steps";

/** A shift up to this many units is followed one unit at a time. */
const FEW_UNITS = 6;

interface Exchange extends Entry {
  loop: number[];
  leaving: number;
  after: Amounts;
}

/** Every step of the contour method, stepping stone or MODI, from a start plan to the optimum. */
export function trace(problem: GridFlow, options: TraceOptions = {}): Trace | NotCovered {
  const { method = "contour", start = "least-cost", rule = USUAL_RULE[method] } = options;
  checkOption("method", method, LOOP_METHODS);
  checkOption("start", start, STARTS);
  checkOption("rule", rule, RULES);
  const notCovered = whyNotCovered(problem);
  if (notCovered) return notCovered;

  const table = balance(problem);
  const plan = options.plan && startable(problem, options.plan);
  const board = new Board(table, plan?.flat());
  const { draft, unwindings } = plan
    ? startFrom(board, plan, options.zeros)
    : { draft: startPlan(board, start), unwindings: [] };
  const { tableaus, pivots } = improve(board, draft.amounts, { ...options, rule });
  const [startTotal, total] = [tableaus[0], tableaus[pivots.length]].map(({ cost }) => numberOf(cost));
  const status = Number.isFinite(total) ? "optimal" : "infeasible";
  return {
    status,
    method,
    start: plan ? undefined : start,
    rule,
    table,
    fills: draft.fills,
    unwindings,
    tableaus,
    pivots,
    startTotal,
    total,
  };
}

function checkOption(name: string, value: string, known: readonly string[]): void {
  if (!known.includes(value)) throw new RangeError(`${name} is ${value}, but must be one of ${known.join(", ")}.`);
}

function improve(
  board: Board,
  start: Amounts,
  { method, rule, choices = [] }: TraceOptions & Required<Pick<TraceOptions, "rule">>,
): Pick<Trace, "tableaus" | "pivots"> {
  const keyOf = (basis: Amounts): string => [...basis.keys()].sort((a, b) => a - b).join();
  const seen = new Map([[keyOf(start), 0]]);
  let now = survey(board, start);
  const tableaus = [tableauOf(board, now, method)];
  const pivots: Pivot[] = [];
  const moveBy = (by: Parameters<typeof entryBy>[0]): Exchange | undefined => {
    const entry = entryBy(by, board, now);
    return entry && moveOf(board, now, entry);
  };
  for (let stuck = false; ;) {
    const choice = choices[pivots.length];
    let move: Exchange | undefined = choice ? chosenMove(board, now, choice) : moveBy(stuck ? "no-cycling" : rule);
    if (move && !choice && seen.has(keyOf(move.after)) && shiftOf(now.basis, move.loop).shift === 0n)
      move = moveBy("no-cycling");
    if (!move) return { tableaus, pivots };

    const returnsTo = seen.get(keyOf(move.after));
    const pivot = pivotOf(board, now.basis, move);
    pivots.push(choice && returnsTo !== undefined ? { ...pivot, returnsTo } : pivot);
    if (returnsTo === undefined) seen.set(keyOf(move.after), pivots.length);
    stuck = move.reason === "no-cycling" && pivot.contour.shift === 0;
    now = survey(board, move.after);
    tableaus.push(tableauOf(board, now, method));
  }
}

function moveOf(board: Board, { basis, empty }: Survey, entry: Entry, wanted?: number): Exchange {
  const loop = empty.get(entry.cell)?.loop;
  if (!loop) throw new RangeError("Only an empty cell of the table can enter the basis.");
  const { emptied } = shiftOf(basis, loop);
  const leaving = wanted ?? (entry.reason === "no-cycling" ? Math.min(...emptied) : emptied.sort(board.dearerFirst)[0]);
  if (!emptied.includes(leaving)) throw new RangeError("Only a cell that the shift empties can leave the basis.");
  return { ...entry, loop, leaving, after: shifted(basis, loop, [leaving]) };
}

function chosenMove(board: Board, now: Survey, { entering, leaving }: { entering: Route; leaving?: Route }): Exchange {
  return moveOf(
    board,
    now,
    { cell: board.cellOf(entering), reason: "chosen", rivals: [] },
    leaving && board.cellOf(leaving),
  );
}

function pivotOf(board: Board, basis: Amounts, { cell, leaving, loop, reason, dear, rivals, after }: Exchange): Pivot {
  const contour = describeLoop(board, basis, loop);
  const before = board.costOf(basis);
  const perUnit = criterionOf(board, loop) * board.units(1);
  const length = contour.shift <= FEW_UNITS ? Math.floor(contour.shift) : 3;
  return {
    entering: board.routeOf(cell),
    leaving: board.routeOf(leaving),
    contour,
    reason,
    ...(dear !== undefined && { dear: board.routeOf(dear) }),
    rivals: rivals.map((rival) => board.routeOf(rival)),
    byUnit: Array.from({ length }, (_, unit) => board.cost(before + BigInt(unit + 1) * perUnit)),
    total: numberOf(board.cost(board.costOf(after))),
  };
}
