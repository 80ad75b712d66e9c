// The functions that work out a reference, or ask where one stands.
import {
  addressOf,
  type Area,
  type Cell,
  columnName,
  parseArea,
  sameSheet,
  SHEET_COLUMNS,
  SHEET_ROWS,
} from "../../../workbook";
import { arrayOf, failureOf, firstOf, type Operand, partOf, single, type Surroundings, transposed } from "../operands";
import { inLineWith } from "../references";
import { excelError, numberOf, type Scalar, settledText, settledTruth, Unfollowable } from "../scalars";
import { atPosition } from "./cases";
import { isGiven, type SheetFunction, taking, wholeIn } from "./signature";

export function areaIn(operand: Operand): Area {
  if (!operand.area) throw failureOf(operand) ?? new Unfollowable("unknown");
  return operand.area;
}

/** A reference that the formula's text does not show is read at once, so that it is known whether it meets the plan. */
export function reached(area: Area, { referenceTo }: Surroundings): Operand {
  const operand = referenceTo(area);
  operand.cells();
  return operand;
}

function isOnSheet({ row, column, rows, columns }: Area): boolean {
  return row >= 0 && column >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
}

function index([table, first, second]: Operand[], surroundings: Surroundings): Operand {
  const [row, column] = !second && table.rows === 1 ? [undefined, first] : [first, second];
  return atPosition(row, table.rows, surroundings, (down) =>
    atPosition(column, table.columns, surroundings, (across) => partOf(table, down, across, surroundings)),
  );
}

function offset([start, down, across, height, width]: Operand[], surroundings: Surroundings): Operand {
  const { sheet, row, column, rows, columns } = areaIn(start);
  const corner = { sheet, row: row + wholeIn(down), column: column + wholeIn(across) };
  const area = { ...corner, rows: wholeIn(height, rows), columns: wholeIn(width, columns) };
  if (area.rows < 0 || area.columns < 0) throw new Unfollowable("unknown");
  if (area.rows * area.columns === 0 || !isOnSheet(area)) throw excelError();
  return reached(area, surroundings);
}

function indirect([text, style]: Operand[], surroundings: Surroundings, home: Cell): Operand {
  const { references, snapshot } = surroundings;
  if (style && !settledTruth(firstOf(style))) throw new Unfollowable("unknown");
  const address = settledText(firstOf(text));
  const area = references.namedArea(address, home);
  if (area) return reached(area, surroundings);
  const sheet = parseArea(address, home.sheet)?.sheet ?? "";
  const mayExist =
    address.includes("[") ||
    references.definition(address, home.sheet) ||
    snapshot.order?.some((name) => sameSheet(name, sheet));
  throw mayExist ? new Unfollowable("unknown") : excelError();
}

function addressAt([rowNumber, columnNumber, anchors, style, sheet]: Operand[]): Scalar {
  const [row, column, kind] = [wholeIn(rowNumber) - 1, wholeIn(columnNumber) - 1, wholeIn(anchors, 1)];
  if (isGiven(style) && !settledTruth(firstOf(style))) throw new Unfollowable("unknown");
  const area = { sheet: isGiven(sheet) ? settledText(firstOf(sheet)) : "", row, column, rows: 1, columns: 1 };
  if (kind < 1 || kind > 4 || !isOnSheet(area)) throw excelError();
  const prefix = area.sheet && addressOf(area).replace(/[^!]*$/, "");
  return { value: `${prefix}${kind % 2 ? "$" : ""}${columnName(column)}${kind < 3 ? "$" : ""}${row + 1}` };
}

function numbered(first: number, length: number, { spend }: Surroundings): Operand {
  spend(length);
  return arrayOf(Array.from({ length }, (_, step) => [numberOf(first + step + 1)]));
}

export const PLACES: Record<string, SheetFunction> = {
  INDEX: taking("array value value?", index),
  OFFSET: taking("range single single single? single?", offset),
  INDIRECT: taking("single single?", indirect),
  ANCHORARRAY: taking("range", ([anchor], surroundings) => reached(surroundings.spillAt(areaIn(anchor)), surroundings)),
  SINGLE: taking("range", ([operand], { referenceTo }, home) => {
    const area = operand.area && inLineWith(operand.area, home);
    return area ? referenceTo(area) : single(operand.area ? excelError() : firstOf(operand));
  }),
  ADDRESS: taking("value value value? value? value?", addressAt),
  ROWS: taking("range", ([{ rows }]) => numberOf(rows)),
  COLUMNS: taking("range", ([{ columns }]) => numberOf(columns)),
  ROW: taking("range?", ([cells], surroundings, home) =>
    numbered((cells ? areaIn(cells) : home).row, cells?.rows ?? 1, surroundings),
  ),
  COLUMN: taking("range?", ([cells], surroundings, home) =>
    transposed(numbered((cells ? areaIn(cells) : home).column, cells?.columns ?? 1, surroundings)),
  ),
};
