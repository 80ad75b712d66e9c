// What a part of a formula gives: a reference, an array, or a single value.
import type { Area, Cell, Snapshot, Value } from "../../workbook";
import type { ExpressionGraph } from "./expressionGraph";
import type { References } from "./references";
import { caught, excelError, isError, type NonNumber, NOT_AVAILABLE, type Scalar, Unfollowable } from "./scalars";

export interface Operand {
  rows: number;
  columns: number;
  /** Where a reference stands. */
  area?: Area;
  /** The ranges of a union, or of a reference through several sheets. Only a list takes them; to all else it is unknown. */
  parts?: Operand[];
  /**
   * A reference is read only when this is called. There may be fewer rows or columns than the operand has, and then the
   * last stands for all that follow. So a whole column costs no more than the rows that are in use.
   */
  cells(): Scalar[][];
}

/** The work of looking again at a cell that has been read, where reading it is 1. */
export const GLANCE = 0.1;

/** An argument that is left empty. It counts as a blank. */
export const LEFT_OUT: NonNumber = { value: undefined };

/** What a formula needs from the workbook. */
export interface Surroundings {
  snapshot: Snapshot;
  references: References;
  referenceTo(area: Area): Operand;
  /** All that the formula in this cell spills. */
  spillAt(cell: Cell): Area;
  /** Counts work, and throws once there has been too much. */
  spend(work: number): void;
  /** Says that the formula reaches cells that cannot be told, and so perhaps the plan. */
  loseTrack(): void;
  graph: ExpressionGraph;
  /** What the library's functions have given, by their calls. */
  calls: Map<string, Value>;
  /** A cell of text counts as it does in Excel, and not as the number that it was meant to be. */
  literal: boolean;
}

export function arrayOf(cells: Scalar[][], rows = cells.length, columns = cells[0].length): Operand {
  return { rows, columns, cells: () => cells };
}

export function single(scalar: Scalar): Operand {
  return arrayOf([[scalar]]);
}

export function operandOf(result: Operand | Scalar): Operand {
  return "cells" in result ? result : single(result);
}

export function unionOf(operands: Operand[]): Operand {
  return { ...single(new Unfollowable("unknown")), parts: operands.flatMap((one) => one.parts ?? one) };
}

export function isSingle({ rows, columns }: Operand): boolean {
  return rows * columns === 1;
}

export function firstOf(operand: Operand): Scalar {
  return operand.cells()[0][0];
}

/** The failure that stands in the place of a range or an array, whose shape is therefore unknown. */
export function failureOf(operand: Operand): Unfollowable | undefined {
  const scalar = !operand.area && isSingle(operand) && firstOf(operand);
  return scalar instanceof Unfollowable ? scalar : undefined;
}

/** A single row or column is repeated as far as it is asked for. Past the end of a longer one there is #N/A. */
export function scalarIn(operand: Operand, row: number, column: number): Scalar {
  const { rows, columns } = operand;
  if ((rows > 1 && row >= rows) || (columns > 1 && column >= columns)) return excelError(NOT_AVAILABLE);
  const cells = operand.cells();
  const line = cells[Math.min(row, cells.length - 1)];
  return line[Math.min(column, line.length - 1)];
}

export function transposed(operand: Operand): Operand {
  const cells = operand.cells();
  const columns = cells[0].map((_, column) => cells.map((row) => row[column]));
  return arrayOf(columns, operand.columns, operand.rows);
}

/** Rows and columns count from 1, and 0 takes them all. */
export function partOf(table: Operand, row: number, column: number, { referenceTo }: Surroundings): Operand {
  if (row < 0 || column < 0 || row > table.rows || column > table.columns) throw excelError();
  const [rows, columns] = [row ? 1 : table.rows, column ? 1 : table.columns];
  const { area } = table;
  if (area)
    return referenceTo({
      sheet: area.sheet,
      row: area.row + Math.max(0, row - 1),
      column: area.column + Math.max(0, column - 1),
      rows,
      columns,
    });
  const taken = <T>(list: T[], place: number): T[] => (place ? [list[Math.min(place, list.length) - 1]] : list);
  const cells = taken(table.cells(), row).map((line) => taken(line, column));
  return arrayOf(cells, rows, columns);
}

/** The size that the operands fill together, and how much of it has to be worked out before it only repeats. */
function frameOf(operands: Operand[]): { rows: number; columns: number; height: number; width: number } {
  const rows = Math.max(1, ...operands.map((one) => one.rows));
  const columns = Math.max(1, ...operands.map((one) => one.columns));
  const needed = (length: number, longest: number, held: number): number =>
    length > 1 && length < longest ? length + 1 : held;
  return {
    rows,
    columns,
    height: Math.max(1, ...operands.map((one) => needed(one.rows, rows, one.cells().length))),
    width: Math.max(1, ...operands.map((one) => needed(one.columns, columns, one.cells()[0].length))),
  };
}

/** Applies `operate` cell by cell. */
export function cellByCell(
  operands: Operand[],
  { spend }: Surroundings,
  operate: (scalars: Scalar[]) => Scalar,
): Operand {
  const { rows, columns, height, width } = frameOf(operands);
  const shapeless = operands.map(failureOf).find((failure) => failure && !isError(failure));
  if (shapeless && rows * columns > 1) return single(shapeless);
  spend(height * width);
  const cells = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (__, column) => {
      const scalars = operands.map((operand) => scalarIn(operand, row, column));
      for (const scalar of scalars) if ("terms" in scalar) spend(scalar.terms.size);
      return caught(() => operate(scalars));
    }),
  );
  return arrayOf(cells, rows, columns);
}

/**
 * Whatever `take` gives for each place in operands of one shape, in reading order. Of the many like places at the end of
 * a whole column, those that `isIdle` are given only once. `only` are the rows where it may give anything.
 */
export function gathered<T>(
  operands: Operand[],
  { spend }: Surroundings,
  take: (row: number, column: number) => T | undefined,
  isIdle: (taken: T) => boolean = () => false,
  only?: number[],
): T[] {
  const { rows, columns, height, width } = frameOf(operands);
  if (operands.some((one) => one.rows !== rows || one.columns !== columns)) throw excelError();
  spend((only?.length ?? height) * width * GLANCE);
  const all: T[] = [];
  const repeat = (from: number, times: number): void => {
    const last = times > 0 ? all.slice(from) : [];
    if (last.every(isIdle)) return;
    spend(last.length * times);
    for (let copy = 0; copy < times; copy++) for (const taken of last) all.push(taken);
  };
  for (const row of only ?? Array(height).keys()) {
    const start = all.length;
    for (let column = 0; column < width; column++) {
      const taken = take(row, column);
      if (taken === undefined) continue;
      all.push(taken);
      if (column === width - 1) repeat(all.length - 1, columns - width);
    }
    if (row === height - 1) repeat(start, rows - height);
  }
  return all;
}

/**
 * What SUM and its like make of their arguments: `inRange` of each cell of a range or an array, which they may pass
 * over, and `alone` of a value that is given by itself.
 */
export function listed<T>(
  operands: Operand[],
  surroundings: Surroundings,
  read: { inRange(scalar: Scalar): T | undefined; alone(scalar: Scalar): T | undefined },
  isIdle?: (taken: T) => boolean,
): T[] {
  return operands
    .flatMap((operand) => operand.parts ?? operand)
    .flatMap((operand) =>
      gathered(
        [operand],
        surroundings,
        (row, column) => read[operand.area || !isSingle(operand) ? "inRange" : "alone"](scalarIn(operand, row, column)),
        isIdle,
      ),
    );
}

/** Every cell, with none left to stand for others. */
export function spelledOut(operand: Operand, { spend }: Surroundings): Scalar[][] {
  const { rows, columns } = operand;
  const cells = operand.cells();
  if (cells.length === rows && cells[0].length === columns) return cells;
  spend(rows * columns);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (__, column) => scalarIn(operand, row, column)),
  );
}
