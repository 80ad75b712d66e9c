import { type RouteProblem, sumOf } from "../solver";
import { type Area, type Cell, cellsOf, sizeOf, type Snapshot } from "../workbook";
import { areaNamed } from "./choices";
import { readFigures } from "./decimalMark";
import { isCell, type Lattice, latticeCell, linkAt, type RouteLinks } from "./links";
import { attempt, type Found, type Notice, notice, Refusal, subjectOf, type Table } from "./reading";

export type PlanReading = { status: "found"; plan: number[][]; area: Area } | { status: "invalid"; notice: Notice };

/** A plan of the user's own, as rows by source. Blank cells ship nothing. */
export function readPlan(snapshot: Snapshot, table: Table, address: string, home: string): PlanReading {
  try {
    const area = areaNamed(snapshot, address.trim(), home);
    const cells = planLattice(table, area);
    const { sources, destinations } = table;
    const { result } = readFigures(
      snapshot,
      (figures) =>
        sources.map((_, i) =>
          destinations.map((__, j) => figures.read(latticeCell(cells, i * destinations.length + j), "amount")),
        ),
      () => false,
    );
    return { status: "found", plan: result, area };
  } catch (error) {
    if (error instanceof Refusal) return { status: "invalid", notice: error.notice };
    throw error;
  }
}

/** By route. A route with no plan cell, such as the passage through a hub, is given what balances its ends. */
export type AmountsReading =
  | { status: "found"; amounts: number[]; cells: (Cell | undefined)[] }
  | { status: "none" }
  | { status: "invalid"; notice: Notice };

/** The plan at `address`, or else the one in the problem's own plan cells. */
export function readAmounts(
  snapshot: Snapshot,
  found: Found,
  address: string | undefined,
  home: string,
): AmountsReading {
  const reading = attempt((): AmountsReading => {
    const count = found.status === "found" ? found.table.problem.costs.length : found.list.problem.routes.length;
    const links = address
      ? linksAt(found, areaNamed(snapshot, address.trim(), home), count)
      : subjectOf(found).links.plan;
    if (!links) return { status: "none" };
    const cells = Array.from({ length: count }, (_, route) => linkAt(links, route)).map((link) =>
      isCell(link) ? link : undefined,
    );
    const { result: amounts } = readFigures(
      snapshot,
      (figures) => cells.map((cell) => (cell ? figures.read(cell, "amount") : 0)),
      () => false,
    );
    if (found.status === "listed") fillPassages(found.list.problem, cells, amounts);
    return { status: "found", amounts, cells };
  });
  return reading instanceof Refusal ? { status: "invalid", notice: reading.notice } : reading;
}

function linksAt(found: Found, area: Area, count: number): RouteLinks {
  if (found.status === "found") return planLattice(found.table, area);
  if (sizeOf(area) === count) return cellsOf(area);
  throw new Refusal(notice("wrongShape", [area], { role: "amount", rows: count, columns: 1 }));
}

function fillPassages({ places, routes }: RouteProblem, cells: (Cell | undefined)[], amounts: number[]): void {
  // A passage's own end is a place that the reading added, so it comes after the others; inner ones come last.
  for (let passage = routes.length - 1; passage >= 0 && !cells[passage]; passage--) {
    const { from, to } = routes[passage];
    const gate = Math.min(Math.max(from, to), places.length - 1);
    amounts[passage] = sumOf(amounts.filter((_, route) => routes[route][gate === to ? "from" : "to"] === gate));
  }
}

/** A plan lies as the prices do, or the other way round if only that fits. A last line for a dummy is passed over. */
function planLattice({ sources, destinations, origin }: Table, area: Area): Lattice {
  const shapeOf = (transposed: boolean): number[] =>
    (transposed ? [destinations, sources] : [sources, destinations]).map((names) => names.length);
  for (const spare of [0, 1]) {
    for (const transposed of [origin.transposed, !origin.transposed]) {
      const [rows, columns] = shapeOf(transposed);
      if (area.rows < rows || area.columns < columns || area.rows + area.columns !== rows + columns + spare) continue;
      const from = (first: number, length: number): number[] => Array.from({ length }, (_, index) => first + index);
      return { sheet: area.sheet, rows: from(area.row, rows), columns: from(area.column, columns), transposed };
    }
  }
  const [rows, columns] = shapeOf(origin.transposed);
  throw new Refusal(notice("wrongShape", [area], { role: "amount", rows, columns }));
}
