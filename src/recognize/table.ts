import { countAsEqual, type Sense, sumOf } from "../solver";
import { type Area, cellsOf, formatAt, intersection, sizeOf, type Snapshot } from "../workbook";
import { readFigures } from "./decimalMark";
import type { Figures, Role } from "./figures";
import { labelsBeside, withDefaults } from "./labels";
import { type Notice, notice, type Origin, Refusal, type Table } from "./reading";

export const MOST_ROUTES = 4_000_000;

/** The problem whose numbers stand at `origin`. */
export function readTable(snapshot: Snapshot, origin: Origin, sense: Sense): { table: Table; warnings: Notice[] } {
  checkShapes(origin);
  const { result, figures, warnings } = readFigures(
    snapshot,
    (reader) => readProblem(reader, origin, sense),
    ({ supply, demand }) => countAsEqual(sumOf(supply), sumOf(demand)),
  );
  if (result.costs.every((price) => price === Infinity)) throw new Refusal(notice("noPrices", [origin.costs], {}));
  const formatOf = (area: Area): string | undefined => {
    const format = formatAt(snapshot, area);
    return format === "@" ? undefined : format;
  };
  const formats = { price: formatOf(origin.costs), amount: formatOf(origin.supply) };
  return { table: { problem: result, ...labelsOf(snapshot, origin), origin, formats, typed: figures.typed }, warnings };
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

function readProblem(figures: Figures, origin: Origin, sense: Sense): Table["problem"] {
  const line = (area: Area, role: Role): number[] => cellsOf(area).map((cell) => figures.read(cell, role));
  const matrix = ({ sheet, row, column, rows, columns }: Area, role: Role): Float64Array => {
    const entries = new Float64Array(rows * columns);
    for (let down = 0; down < rows; down++) {
      for (let across = 0; across < columns; across++) {
        const index = origin.transposed ? across * rows + down : down * columns + across;
        entries[index] = figures.read({ sheet, row: row + down, column: column + across }, role);
      }
    }
    return entries;
  };
  return {
    costs: matrix(origin.costs, "price"),
    supply: line(origin.supply, "supply"),
    demand: line(origin.demand, "demand"),
    capacities: origin.capacities && matrix(origin.capacities, "capacity"),
    minimums: origin.minimums && matrix(origin.minimums, "minimum"),
    sense,
  };
}

/** Labels stand by the prices, or else by the list of amounts. */
function labelsOf(snapshot: Snapshot, origin: Origin): Pick<Table, "sources" | "destinations"> {
  const { costs, supply, demand, transposed } = origin;
  const taken = [costs, supply, demand];
  const ofRows = labelsBeside(snapshot, { ...costs, columns: 1 }, "left", taken);
  const ofColumns = labelsBeside(snapshot, { ...costs, rows: 1 }, "above", taken);
  const ofList = (list: Area): string[] | undefined =>
    labelsBeside(snapshot, list, list.columns > 1 ? "above" : "left", taken);
  const beside = (list: Area): boolean =>
    list.sheet === costs.sheet && (list.row === costs.row || list.column === costs.column);
  const labels = (own: string[] | undefined, list: Area): string[] | undefined =>
    own ?? (beside(list) ? undefined : ofList(list));
  return {
    sources: withDefaults(labels(transposed ? ofColumns : ofRows, supply), sizeOf(supply), "A"),
    destinations: withDefaults(labels(transposed ? ofRows : ofColumns, demand), sizeOf(demand), "B"),
  };
}
