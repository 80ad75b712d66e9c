// Any formula of one or two whole cells that have few values is a table, with a variable for each of its entries.
import { cellsIn, type Part, resultOf } from "../../../problem";
import { hullOf, type Range } from "../ranges";
import { asSum, weighted } from "../sums";
import { NoRewriting, type Rewriter } from "./rewriter";

export interface Table {
  cells: number[];
  /** By the first cell's value, and then by the second's. */
  values: number[][];
}

const MOST_VALUES = 100;
/** Only the cells of a tour need more, and they do without a variable for each entry. */
const MOST_ENTRIES = 400;

export function fitsTable(rewriter: Rewriter, cells: number[]): boolean {
  const { model, ranges } = rewriter;
  const counts = cells.map((cell) =>
    model.variables[cell].whole ? ranges[cell].most - ranges[cell].least + 1 : Infinity,
  );
  const areDifferent = model.different.some((group) => cells.every((cell) => group.includes(cell)));
  return (
    cells.length <= 2 &&
    counts.every((count) => count >= 1 && count <= MOST_VALUES) &&
    (areDifferent || counts[0] * (counts[1] ?? 1) <= MOST_ENTRIES)
  );
}

export function tableOf(rewriter: Rewriter, variable: number, cells: number[]): Table {
  const { model } = rewriter;
  const first = cellsIn(model);
  const needed = new Set([variable]);
  for (const own of needed)
    for (const part of model.operations[own - first].parts)
      for (const other of asSum(part).variables) if (other >= first) needed.add(other);
  const order = [...needed].sort((a, b) => a - b);
  const point = new Float64Array(variable + 1);
  const [downs, acrosses = [0]] = cells.map((cell) => rewriter.valuesOf(cell));
  const values = downs.map((down) =>
    acrosses.map((across) => {
      cells.forEach((cell, k) => (point[cell] = k === 0 ? down : across));
      for (const own of order) point[own] = resultOf(model.operations[own - first], point);
      return point[variable];
    }),
  );
  return { cells, values };
}

export function rangeOfTable({ values }: Table): Range {
  const numbers = values.flat().filter(Number.isFinite);
  if (numbers.length === 0) throw new NoRewriting();
  return hullOf(numbers.map((value) => ({ least: value, most: value, step: value || Infinity })));
}

/** An error value is treated as in `picked`. */
export function lookedUp(rewriter: Rewriter, table: Table, isSure: boolean): Part {
  const { cells, values } = table;
  const [downs, acrosses] = cells.map((cell) => rewriter.indicatorsOf(cell));
  const areDifferent = rewriter.model.different.some((group) => cells.every((cell) => group.includes(cell)));
  const entries = downs.map((down, i) =>
    acrosses ? acrosses.map((_, j) => (areDifferent && i === j ? 0 : rewriter.add(0, 1))) : [down],
  );
  if (acrosses) {
    downs.forEach((down, i) => rewriter.equate(weighted(entries[i]), down));
    acrosses.forEach((across, j) => rewriter.equate(weighted(entries.map((line) => line[j])), across));
  }
  const [all, figures] = [entries.flat(), values.flat()];
  if (isSure) rewriter.equate(weighted(all.filter((_, k) => Number.isNaN(figures[k]))), 0);
  const { least } = rangeOfTable(table);
  return weighted(
    all,
    figures.map((value) => (Number.isNaN(value) ? least : value)),
  );
}
