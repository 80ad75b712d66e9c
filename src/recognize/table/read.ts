import type { Lattice } from "../../network";
import { notice, type Role } from "../../notices";
import { type GridFlow, gridOf, isBalanced, type Sense } from "../../problem";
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
import { readNumbers } from "../decimalMark";
import { labelsBeside, withDefaults } from "../labels";
import { gridLinks, stated } from "../links";
import type { NumberReader } from "../numberReader";
import { type Origin, Refusal, type Table } from "../reading";
import { nameOf } from "./view";

const MOST_ROUTES = 4_000_000;

/** An assignment problem has no supply and demand. */
export interface TableCells {
  supply?: Cell[];
  demand?: Cell[];
  plan?: Lattice;
  costs: Lattice;
  capacities?: Lattice;
  minimums?: Lattice;
}

/** The problem whose numbers stand at `origin`. */
export function readTable(snapshot: Snapshot, origin: Origin, sense: Sense): Table {
  checkShapes(origin);
  return readCells(snapshot, origin, inOrderOfNames(snapshot, linksOf(snapshot, origin)), sense);
}

export function readCells(snapshot: Snapshot, origin: Origin, cells: TableCells, sense: Sense): Table {
  const [sources, destinations] = placesOf(cells.costs);
  checkSize(origin.costs, sources.length * destinations.length);
  const links = {
    ...cells,
    ...gridLinks(cells.supply ?? sources.map(() => undefined), cells.demand ?? destinations.map(() => undefined)),
  };
  const { result, reader, warnings } = readNumbers(snapshot, (reader) => readProblem(reader, cells, sense), isBalanced);
  if (result.costs.every((price) => price === Infinity)) throw new Refusal(notice("noPrices", [origin.costs], {}));
  const formatOf = (area: Area): string | undefined => {
    const format = formatAt(snapshot, area);
    return format === "@" ? undefined : format;
  };
  const formats = { price: formatOf(origin.costs), amount: origin.supply && formatOf(origin.supply) };
  return {
    status: "found",
    ...stated(result, links),
    names: labelsOf(snapshot, cells),
    origin,
    formats,
    typed: reader.typed,
    warnings,
  };
}

/** The lines of the sources and those of the destinations. */
function placesOf({ rows, columns, transposed }: Lattice): [number[], number[]] {
  return transposed ? [columns, rows] : [rows, columns];
}

function checkSize(costs: Area, routes: number): void {
  if (routes > MOST_ROUTES) throw new Refusal(notice("tooManyRoutes", [costs], { routes, limit: MOST_ROUTES }));
}

function checkShapes({ costs, supply, demand, capacities, minimums, transposed }: Origin): void {
  checkSize(costs, sizeOf(costs));
  const { rows, columns } = costs;
  const lines = [
    ["supply", supply, transposed ? columns : rows],
    ["demand", demand, transposed ? rows : columns],
  ] as const;
  for (const [role, area, expected] of lines) {
    if (!area) continue;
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

/** The figures' cells, without the lines that are only spacing: no amount, and only blanks or dashes for prices. */
function linksOf(snapshot: Snapshot, origin: Origin): TableCells {
  const { costs, supply, demand, transposed = false } = origin;
  const linesInUse = (amounts: Area | undefined, areRows: boolean): number[] =>
    [...Array(areRows ? costs.rows : costs.columns).keys()].filter((index) => {
      const prices = areRows
        ? { ...costs, row: costs.row + index, rows: 1 }
        : { ...costs, column: costs.column + index, columns: 1 };
      const isSpacing = (cell: Cell): boolean =>
        /^[-–—]*$/.test(tidy(String(valueAt(snapshot, cell) ?? formulaAt(snapshot, cell) ?? "")));
      return (amounts && !isSpacing(cellAt(amounts, index))) || !cellsOf(prices).every(isSpacing);
    });
  const sources = linesInUse(origin.supply, !transposed);
  const destinations = linesInUse(origin.demand, transposed);
  const lattice = ({ sheet, row, column }: Area): Lattice => ({
    sheet,
    rows: (transposed ? destinations : sources).map((index) => row + index),
    columns: (transposed ? sources : destinations).map((index) => column + index),
    transposed,
  });
  return {
    supply: supply && sources.map((index) => cellAt(supply, index)),
    demand: demand && destinations.map((index) => cellAt(demand, index)),
    costs: lattice(costs),
    capacities: origin.capacities && lattice(origin.capacities),
    minimums: origin.minimums && lattice(origin.minimums),
    plan: origin.plan?.rows === costs.rows && origin.plan.columns === costs.columns ? lattice(origin.plan) : undefined,
  };
}

function readProblem(reader: NumberReader, links: TableCells, sense: Sense): GridFlow {
  const [sources, destinations] = placesOf(links.costs);
  const matrix = (lattice: Lattice, role: Role): Float64Array => {
    const numbers = new Float64Array(sources.length * destinations.length);
    const { sheet, transposed } = lattice;
    const [froms, tos] = placesOf(lattice);
    let route = 0;
    for (const from of froms) {
      for (const to of tos) {
        numbers[route++] = reader.read({ sheet, row: transposed ? to : from, column: transposed ? from : to }, role);
      }
    }
    return numbers;
  };
  const costs = matrix(links.costs, "price");
  const supply = links.supply?.map((cell) => reader.read(cell, "supply")) ?? sources.map(() => 1);
  const demand = links.demand?.map((cell) => reader.read(cell, "demand")) ?? destinations.map(() => 1);
  return {
    ...gridOf(supply, demand),
    costs,
    capacities: links.capacities && matrix(links.capacities, "capacity"),
    minimums: links.minimums && matrix(links.minimums, "minimum"),
    sense,
  };
}

/** Labels stand by the prices, or else by a list of amounts that stands apart. */
function labelsOf(snapshot: Snapshot, cells: TableCells): string[] {
  const [sources, destinations] = placesOf(cells.costs);
  const [from, to] = labelsAround(snapshot, cells);
  // Numbers beside a list that stands apart are more likely other figures than names.
  const worded = (labels?: string[]): string[] | undefined =>
    labels?.some((label) => /\p{L}/u.test(label)) ? labels : undefined;
  return [
    ...withDefaults(from.byPrices ?? worded(from.byList), sources.length, "A"),
    ...withDefaults(to.byPrices ?? worded(to.byList), destinations.length, "B"),
  ];
}

/** A list that names the same places in another order goes by its names. */
function inOrderOfNames(snapshot: Snapshot, cells: TableCells): TableCells {
  const [supply, demand] = labelsAround(snapshot, cells).map(({ byPrices, byList, list }) => {
    const named = new Map(byList?.map((label, index) => [nameOf(label), list?.[index]]));
    const ordered = new Set(byPrices?.flatMap((label) => named.get(nameOf(label)) ?? []));
    return ordered.size === list?.length ? [...ordered] : list;
  });
  return { ...cells, supply, demand };
}

/** For the sources and for the destinations. */
function labelsAround(
  snapshot: Snapshot,
  { costs, supply, demand }: TableCells,
): { list?: Cell[]; byPrices?: string[]; byList?: string[] }[] {
  const { sheet, rows, columns, transposed } = costs;
  const taken = [...(supply ?? []), ...(demand ?? [])];
  const firstColumn = rows.map((row) => ({ sheet, row, column: columns[0] }));
  const firstRow = columns.map((column) => ({ sheet, row: rows[0], column }));
  // A price that is the second of a pair of cells has its label over the first.
  const isPaired = columns.length > 1 && columns.every((column, k) => column === columns[0] + 2 * k);
  const firstOfPairs = firstRow.map((cell) => ({ ...cell, column: cell.column - 1 }));
  const overPairs = isPaired ? labelsBeside(snapshot, firstOfPairs, "above", taken) : undefined;
  const ofPrices = [
    labelsBeside(snapshot, firstColumn, "left", taken),
    labelsBeside(snapshot, firstRow, "above", taken) ?? overPairs,
  ];
  return [supply, demand].map((list, index) => {
    const side = transposed ? 1 - index : index;
    const [first, second] = list ?? [];
    const isLevel = first?.sheet === sheet && (side === 0 ? first.row === rows[0] : first.column === columns[0]);
    const byList =
      list?.length && !isLevel
        ? labelsBeside(snapshot, list, first.row === second?.row ? "above" : "left", taken)
        : undefined;
    return { list, byPrices: ofPrices[side], byList };
  });
}
