// A student's plan, as a textbook writes it: with a dummy's line, and with 0 or ε in a cell that counts as used.
import { flowOf } from "../../network";
import { countAsEqual, type Route, rowsOf, sidesOf, sumOf } from "../../problem";
import {
  type Area,
  type Cell,
  readNumber,
  type Sheet,
  sheetNamed,
  type Snapshot,
  spanOf,
  valueAt,
} from "../../workbook";
import { areaNamed } from "../choices";
import type { Table } from "../reading";
import { says } from "../words";
import { isMargin, span, textIn } from "./entries";
import { amountsAt, planAt, planOrFault, type PlanReading } from "./read";
import type { End } from "./routeIndex";

/** ε stands alone, or is added to an amount: "20 + ε", "15 − 2ε". */
const EPSILON = /^(?:(.*\d)\s*[+−–-]|\+)?\s*\d*\s*(?:[εϵɛєeе]|[Ee]ps|[EeÉé]psilon)$/;

type RouteCell = Route & Cell;

/** The plan at `address`, which is of no use unless all of it has a place. */
export function readWholePlan(typed: Snapshot, table: Table, address: string, home: string): PlanReading {
  return planOrFault(() => {
    const area = areaNamed(typed, address.trim(), home);
    const snapshot = withoutEpsilons(typed, area, table.names);
    const plan = planAt(snapshot, table, area);
    const real = rowsOf(table.problem.grid, plan.cells).flatMap((row, from) =>
      row.flatMap((cell, to) => (cell ? { ...cell, from, to } : [])),
    );
    const isGrid = real.length === plan.cells.length;
    const extra = isGrid ? (["from", "to"] as const).flatMap((end) => dummyLine(snapshot, table, area, real, end)) : [];
    const amounts = amountsAt(snapshot, extra);
    // A dummy that goes by a name such as B5 has been left out as a stranger.
    if (plan.leftOut > sumOf(amounts.map(Math.abs))) return { status: "invalid", notice: plan.warnings[0] };
    const dummy = extra.map(({ from, to }, k) => ({ from, to, amount: amounts[k] }));
    return { ...plan, dummy, zeros: zerosAmong([...real, ...extra], table, typed, snapshot) };
  });
}

/** ε ships nothing. A dummy's line may stand just outside the range, and a place may be called e. */
function withoutEpsilons(snapshot: Snapshot, area: Area, names: string[]): Snapshot {
  const sheet = sheetNamed(snapshot, area.sheet) as Sheet;
  const values = sheet.values.slice();
  for (const row of span(area.row, area.rows + 1).filter((row) => values[row]))
    values[row] = values[row].map((value) => {
      const match = typeof value === "string" && !names.includes(value) && EPSILON.exec(value.trim());
      return match ? (match[1] ?? 0) : value;
    });
  return { ...snapshot, sheets: snapshot.sheets.map((one) => (one === sheet ? { ...sheet, values } : one)) };
}

function numberAt(snapshot: Snapshot, cell: Cell): number | undefined {
  return readNumber(String(valueAt(snapshot, cell)))?.values["."];
}

/** The cells of the dummy that stands at this end of its routes, if the plan has a row or a column for one. */
function dummyLine(snapshot: Snapshot, { problem }: Table, area: Area, real: RouteCell[], end: End): RouteCell[] {
  const sheet = sheetNamed(snapshot, area.sheet) as Sheet;
  const other = end === "to" ? "from" : "to";
  // The dummy's line runs beside that of the first real place.
  const first = real.filter((cell) => cell[end] === 0);
  const axis = (["column", "row"] as const).find((one) =>
    real.every(
      (cell) => (cell[one] === first[0][one]) === (cell[end] === 0) && isAbreast(cell, first[cell[other]], one),
    ),
  );
  if (!axis) return [];
  const taken = new Set(real.map((cell) => cell[axis]));
  const bounds = spanOf(real) as Area;
  const next = bounds[axis] + bounds[`${axis}s`];
  const size = area[`${axis}s`];
  const cellsAt = (line: number): RouteCell[] => first.map((cell) => ({ ...cell, [axis]: line, [end]: taken.size }));
  const edge = bounds[axis === "row" ? "column" : "row"] - 1;
  const labelAt = (line: number): string => (axis === "row" ? textIn(sheet, line, edge) : textIn(sheet, edge, line));

  const named = span(area[axis], size + 1).find((line) => !taken.has(line) && says(labelAt(line), "dummy"));
  if (named !== undefined) return cellsAt(named);
  if (next >= area[axis] + size || isMargin(labelAt(next))) return [];
  const { sources, destinations } = sidesOf(problem.grid, flowOf(problem).places);
  const limits = { from: sources.map(({ supply = 0 }) => supply), to: destinations.map(({ demand = 0 }) => demand) };
  if (labelAt(next) && sumOf(limits[other]) <= sumOf(limits[end])) return [];
  // An unnamed line may also be blank, or hold the limits or the plan's own totals.
  const shipped = first.map(() => 0);
  for (const cell of real) shipped[cell[other]] += numberAt(snapshot, cell) ?? 0;
  const figures = cellsAt(next).map((cell) => numberAt(snapshot, cell));
  const repeats = (totals: number[]): boolean => totals.every((total, k) => countAsEqual(total, figures[k] ?? 0));
  return figures.every((figure) => figure === undefined) || [limits[other], shipped].some(repeats) ? [] : cellsAt(next);
}

/** Whether two cells differ only along this axis. */
function isAbreast(a: Cell, b: Cell, axis: "row" | "column"): boolean {
  return axis === "row" ? a.column === b.column : a.row === b.row;
}

/** Where no open route is left blank, a 0 is only a way to write an empty cell. */
function zerosAmong(cells: RouteCell[], { problem }: Table, typed: Snapshot, snapshot: Snapshot): Route[] {
  const { sources, destinations } = problem.grid;
  const isOpenRoute = ({ from, to }: Route): boolean =>
    from < sources && to < destinations && flowOf(problem).costs[from * destinations + to] !== Infinity;
  const hasBlanks = cells.some((cell) => isOpenRoute(cell) && numberAt(snapshot, cell) === undefined);
  return cells
    .filter((cell) => numberAt(snapshot, cell) === 0 && (hasBlanks || numberAt(typed, cell) !== 0))
    .map(({ from, to }) => ({ from, to }));
}
