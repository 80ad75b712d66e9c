import type { Link } from "../../network";
import type { Role } from "../../notices";
import { asShown, type Cell, CellMap, formulaAt, type Snapshot, valueAt } from "../../workbook";
import type { SourcedNumber } from "../formulas";
import type { NumberReader } from "../numberReader";
import type { Model } from "./model";

/** A number of the problem with its link. */
export interface Linked {
  value: number;
  link: Link;
}

/** For each plan cell, the first cell that goes into its price and into no other. */
export function priceCellsOf({ plan, objective }: Model): (Cell | undefined)[] {
  const cellsOf = plan.map((_, variable) => objective?.expression.terms.get(variable)?.cells ?? []);
  const users = new CellMap<number | "several">();
  cellsOf.forEach((cells, variable) => {
    for (const cell of cells) users.set(cell, (users.get(cell) ?? variable) === variable ? variable : "several");
  });
  return cellsOf.map((cells) => cells.find((cell) => users.get(cell) !== "several"));
}

export function readSourced(reader: NumberReader, known: SourcedNumber, role: Role): Linked {
  return known.cell
    ? { value: reader.read(known.cell, role), link: known.cell }
    : { value: asShown(known.value) || 0, link: known.formula };
}

/** A plan cell's price in the objective. A blank or a mark in its own cell closes the route, whatever is added. */
export function readPrice(
  snapshot: Snapshot,
  reader: NumberReader,
  coefficient: SourcedNumber | undefined,
  own: Cell | undefined,
): Linked {
  const value = own && valueAt(snapshot, own);
  const isText = own && (value === undefined ? !formulaAt(snapshot, own) : typeof value !== "number");
  if (isText && reader.read(own, "price") === Infinity) return { value: Infinity, link: own };
  return coefficient ? readSourced(reader, coefficient, "price") : { value: 0, link: undefined };
}

/** Where the price of a plan cell that the objective leaves out would stand, going by its neighbours' prices. */
export function expectedPriceCell({ plan }: Model, cells: (Cell | undefined)[], variable: number): Cell | undefined {
  const { row, column } = plan[variable];
  let nearest: { distance: number; cell: Cell } | undefined;
  cells.forEach((cell, other) => {
    const down = row - plan[other].row;
    const across = column - plan[other].column;
    const distance = Math.abs(down) + Math.abs(across);
    if (cell && distance < (nearest?.distance ?? Infinity))
      nearest = { distance, cell: { ...cell, row: cell.row + down, column: cell.column + across } };
  });
  return nearest?.cell;
}
