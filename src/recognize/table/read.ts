import { countAsEqual, type Sense, sumOf } from "../../solver";
import {
  type Area,
  type Cell,
  cellAt,
  cellsOf,
  formatAt,
  formulaAt,
  intersection,
  sizeOf,
  type Snapshot,
  tidy,
  valueAt,
} from "../../workbook";
import { readFigures } from "../decimalMark";
import type { Figures, Role } from "../figures";
import { labelsBeside, withDefaults } from "../labels";
import { type Lattice, latticeCell } from "../links";
import { type Found, notice, type Origin, Refusal, type Table } from "../reading";

export const MOST_ROUTES = 4_000_000;

interface TableCells {
  supply: Cell[];
  demand: Cell[];
  costs: Lattice;
  capacities?: Lattice;
  minimums?: Lattice;
}

/** The problem whose numbers stand at `origin`. */
export function readTable(snapshot: Snapshot, origin: Origin, sense: Sense): Found & { status: "found" } {
  checkShapes(origin);
  const links = linksOf(snapshot, origin);
  const { result, figures, warnings } = readFigures(
    snapshot,
    (reader) => readProblem(reader, links, sense),
    ({ supply, demand }) => countAsEqual(sumOf(supply), sumOf(demand)),
  );
  if (result.costs.every((price) => price === Infinity)) throw new Refusal(notice("noPrices", [origin.costs], {}));
  const formatOf = (area: Area): string | undefined => {
    const format = formatAt(snapshot, area);
    return format === "@" ? undefined : format;
  };
  const formats = { price: formatOf(origin.costs), amount: formatOf(origin.supply) };
  return {
    status: "found",
    table: { problem: result, ...labelsOf(snapshot, links), origin, links, formats, typed: figures.typed },
    warnings,
  };
}

function checkShapes({ costs, supply, demand, capacities, minimums, transposed }: Origin): void {
  if (sizeOf(costs) > MOST_ROUTES) {
    throw new Refusal(notice("tooManyRoutes", [costs], { routes: sizeOf(costs), limit: MOST_ROUTES }));
  }
  const { rows, columns } = costs;
  const lines = [
    ["supply", supply, transposed ? columns : rows],
    ["demand", demand, transposed ? rows : columns],
  ] as const;
  for (const [role, area, expected] of lines) {
    if (area.rows > 1 && area.columns > 1) throw new Refusal(notice("notALine", [area], { role }));
    if (intersection(area, costs)) throw new Refusal(notice("overlapsCosts", [area], { role }));
    if (sizeOf(area) !== expected) {
      throw new Refusal(notice("wrongLength", [area], { role, length: sizeOf(area), rows, columns, expected }));
    }
  }
  for (const [role, area] of [["capacity", capacities] as const, ["minimum", minimums] as const]) {
    if (area && (area.rows !== rows || area.columns !== columns)) {
      throw new Refusal(notice("wrongShape", [area], { role, rows, columns }));
    }
  }
}

/** The figures' cells, without the lines that are only spacing: no amount, and nothing but blanks or dashes for prices. */
function linksOf(snapshot: Snapshot, origin: Origin): TableCells {
  const { costs, transposed } = origin;
  const linesInUse = (amounts: Area, areRows: boolean): number[] =>
    [...cellsOf(amounts).keys()].filter((index) => {
      const prices = areRows
        ? { ...costs, row: costs.row + index, rows: 1 }
        : { ...costs, column: costs.column + index, columns: 1 };
      const isSpacing = (cell: Cell): boolean =>
        /^[-–—]*$/.test(tidy(String(valueAt(snapshot, cell) ?? formulaAt(snapshot, cell) ?? "")));
      return !isSpacing(cellAt(amounts, index)) || !cellsOf(prices).every(isSpacing);
    });
  const [sources, destinations] = [linesInUse(origin.supply, !transposed), linesInUse(origin.demand, transposed)];
  const lattice = ({ sheet, row, column }: Area): Lattice => ({
    sheet,
    rows: (transposed ? destinations : sources).map((index) => row + index),
    columns: (transposed ? sources : destinations).map((index) => column + index),
    transposed,
  });
  return {
    supply: sources.map((index) => cellAt(origin.supply, index)),
    demand: destinations.map((index) => cellAt(origin.demand, index)),
    costs: lattice(costs),
    capacities: origin.capacities && lattice(origin.capacities),
    minimums: origin.minimums && lattice(origin.minimums),
  };
}

function readProblem(figures: Figures, links: TableCells, sense: Sense): Table["problem"] {
  const matrix = (lattice: Lattice, role: Role): Float64Array =>
    new Float64Array(links.supply.length * links.demand.length).map((_, route) =>
      figures.read(latticeCell(lattice, route), role),
    );
  return {
    costs: matrix(links.costs, "price"),
    supply: links.supply.map((cell) => figures.read(cell, "supply")),
    demand: links.demand.map((cell) => figures.read(cell, "demand")),
    capacities: links.capacities && matrix(links.capacities, "capacity"),
    minimums: links.minimums && matrix(links.minimums, "minimum"),
    sense,
  };
}

/** Labels stand by the prices, or else by a list of amounts that stands apart. */
function labelsOf(snapshot: Snapshot, { costs, supply, demand }: TableCells): Pick<Table, "sources" | "destinations"> {
  const { sheet, rows, columns, transposed } = costs;
  const taken = [...supply, ...demand];
  const ofRows = labelsBeside(
    snapshot,
    rows.map((row) => ({ sheet, row, column: columns[0] })),
    "left",
    taken,
  );
  const ofColumns = labelsBeside(
    snapshot,
    columns.map((column) => ({ sheet, row: rows[0], column })),
    "above",
    taken,
  );
  const ofList = (list: Cell[]): string[] | undefined => {
    if (list[0].sheet === sheet && (list[0].row === rows[0] || list[0].column === columns[0])) return undefined;
    return labelsBeside(snapshot, list, list[0].row === list[1]?.row ? "above" : "left", taken);
  };
  return {
    sources: withDefaults((transposed ? ofColumns : ofRows) ?? ofList(supply), supply.length, "A"),
    destinations: withDefaults((transposed ? ofRows : ofColumns) ?? ofList(demand), demand.length, "B"),
  };
}
