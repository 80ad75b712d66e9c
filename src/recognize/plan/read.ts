import { type Lattice, type Links, routeCells } from "../../network";
import { type Notice, notice } from "../../notices";
import { type Route, type Shipment, sumOf } from "../../problem";
import { type Area, at, type Cell, cellsOf, intersection, sizeOf, type Snapshot, spanOf } from "../../workbook";
import { areaNamed } from "../choices";
import { readNumbers } from "../decimalMark";
import { isWord } from "../words";
import { amountsIn, attempt, formOf, isTable, Refusal, type Solvable, type Table } from "../reading";
import { entriesIn, span, strangeSides } from "./entries";
import { withPassages } from "./passages";
import { type Entry, RouteIndex } from "./routeIndex";

/** A plan as a sheet holds it: by a network's slot, or by changing cell. */
export interface SheetPlan {
  status: "found";
  amounts: number[];
  cells: (Cell | undefined)[];
  area?: Area;
  /** What it ships under labels that match no route. */
  leftOut: number;
  /** They name the labels that match nothing. */
  warnings: Notice[];
  /** Only of a student's plan: what it gives a dummy, which comes last, and the cells that it uses for a zero. */
  dummy?: Shipment[];
  zeros?: Route[];
}

export type PlanReading = SheetPlan | { status: "none" } | { status: "invalid"; notice: Notice };

export function shipsAnything({ amounts, leftOut }: SheetPlan): boolean {
  return leftOut > 0 || amounts.some(Boolean);
}

/** The plan at `address`, or else the one in the problem's own plan cells. Blank cells ship nothing. */
export function readPlan(snapshot: Snapshot, found: Solvable, address: string | undefined, home: string): PlanReading {
  return planOrFault(() => {
    if (address) return planAt(snapshot, found, areaNamed(snapshot, address.trim(), home));
    const own = found.status === "found" ? found.links.plan : found.plan;
    return own ? planIn(snapshot, found, own) : { status: "none" };
  });
}

export function planOrFault(read: () => PlanReading): PlanReading {
  const reading = attempt(read);
  return reading instanceof Refusal ? { status: "invalid", notice: reading.notice } : reading;
}

/** Amounts go by the names that stand beside them, and by their position only where there are none. */
export function planAt(snapshot: Snapshot, found: Solvable, area: Area): SheetPlan {
  const onOwnRows = linksOnOwnRows(found, area);
  if (onOwnRows) return planIn(snapshot, found, onOwnRows);
  if (found.status !== "model") {
    const index = new RouteIndex(found);
    const entries = entriesIn(snapshot, index, area);
    const plan = entries
      ? planOfEntries(snapshot, index, entries)
      : isTable(found) && !found.origin.joined && planIn(snapshot, found, planLattice(found, area));
    const names = plan && isTable(found) ? strangeSides(snapshot, index, area) : [];
    const byOrder = names.length > 0 ? [notice("planByOrder", [area], { names })] : [];
    if (plan) return { ...plan, area, warnings: [...plan.warnings, ...byOrder] };
    if (found.origin.joined) throw new Refusal(notice("unlabelledPlan", [area], {}));
  }
  const count = amountsIn(found);
  if (sizeOf(area) === count) return planIn(snapshot, found, cellsOf(area));
  throw new Refusal(notice("wrongShape", [area], { role: "amount", rows: count, columns: 1 }));
}

/** A plan column of the route list itself has each amount on its route's own row. */
function linksOnOwnRows(found: Solvable, area: Area): Links | undefined {
  if (found.status !== "found" || formOf(found.origin) !== "list" || area.columns > 1) return undefined;
  const column = found.columns?.find(({ role, cells }) => role === "plan" && intersection(cells, area))?.cells;
  const own = found.links.today ?? found.links.plan;
  if (!column || column.rows > area.rows || !own) return undefined;
  return routeCells(own, amountsIn(found)).map((cell) => cell && { ...cell, column: column.column });
}

export function amountsAt(snapshot: Snapshot, cells: (Cell | undefined)[]): number[] {
  return readNumbers(snapshot, (reader) => cells.map((cell) => (cell ? reader.read(cell, "amount") : 0))).result;
}

function planIn(snapshot: Snapshot, found: Solvable, links: Links): SheetPlan {
  const cells = routeCells(links, amountsIn(found));
  const amounts = amountsAt(snapshot, cells);
  return {
    status: "found",
    amounts:
      found.status === "found" && formOf(found.origin) === "formulas"
        ? withPassages(found.problem, cells, amounts)
        : amounts,
    cells,
    area: spanOf(cells),
    leftOut: 0,
    warnings: [],
  };
}

/** Lines for the same route add up, and a route that has no line ships nothing. */
function planOfEntries(snapshot: Snapshot, index: RouteIndex, lines: Entry[]): SheetPlan {
  const { found } = index;
  const entries = lines.filter(({ words }) => !words.some((word) => isWord(word, "cancelled")));
  const cancelled = lines
    .filter(({ words }) => words.some((word) => isWord(word, "cancelled")))
    .map(({ cell }) => cell);
  const read = amountsAt(
    snapshot,
    entries.map(({ cell }) => cell),
  );
  const amounts = new Array<number>(amountsIn(found)).fill(0);
  const cells = new Array<Cell | undefined>(amounts.length).fill(undefined);
  const places = new Map<string, Cell>();
  const routes = new Map<string, Cell>();
  const leftOut: number[] = [];
  entries.forEach((entry, line) => {
    const amount = read[line];
    const { from, to, cell } = entry;
    const strangers = [from, to].filter((label) => label && !index.isPlace(label));
    for (const label of strangers) if (amount !== 0 || !places.has(label)) places.set(label, cell);
    const slot = index.slotFor(entry);
    if (typeof slot === "number") {
      amounts[slot] = amounts[slot] ? sumOf([amounts[slot], amount]) : amount;
      cells[slot] ??= cell;
    } else if (amount !== 0) {
      if (slot) throw new Refusal(notice("unplacedAmount", at(cell), { from, to, lacks: slot }));
      if (strangers.length === 0) routes.set(`${from || "?"} → ${to || "?"}`, cell);
      leftOut.push(Math.abs(amount));
    }
  });
  const own = found.written && routeCells(found.links.plan, amounts.length);
  return {
    status: "found",
    amounts: own ? withPassages(found.problem, own, amounts) : amounts,
    cells,
    leftOut: sumOf(leftOut),
    warnings: [
      ...naming("strangePlaces", places),
      ...naming("strangeRoutes", routes),
      ...(cancelled.length > 0 ? [notice("cancelledLines", at(cancelled[0]), { count: cancelled.length })] : []),
    ],
  };
}

function naming(kind: "strangePlaces" | "strangeRoutes", cells: Map<string, Cell>): Notice[] {
  return cells.size > 0 ? [notice(kind, at(...[...cells.values()].slice(0, 5)), { names: [...cells.keys()] })] : [];
}

/** A plan lies as the prices do, or the other way round if only that fits. A last line for a dummy is passed over. */
function planLattice({ problem, origin: { transposed: asPrices = false } }: Table, area: Area): Lattice {
  const { sources, destinations } = problem.grid;
  const shapeOf = (transposed: boolean): number[] => (transposed ? [destinations, sources] : [sources, destinations]);
  for (const spare of [0, 1]) {
    for (const transposed of [asPrices, !asPrices]) {
      const [rows, columns] = shapeOf(transposed);
      if (area.rows < rows || area.columns < columns || area.rows + area.columns !== rows + columns + spare) continue;
      return { sheet: area.sheet, rows: span(area.row, rows), columns: span(area.column, columns), transposed };
    }
  }
  const [rows, columns] = shapeOf(asPrices);
  throw new Refusal(notice("wrongShape", [area], { role: "amount", rows, columns }));
}
