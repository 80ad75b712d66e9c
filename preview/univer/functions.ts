import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import { type Argument, CellError, type Entry, type SheetFunction } from "../host";

/** Univer's own wrapper for custom functions would turn every blank into 0. */
export class Executor extends BaseFunction {
  constructor(
    private readonly sheetFunction: SheetFunction,
    private readonly onError: (error: CellError) => void,
  ) {
    super(sheetFunction.name);
  }

  override calculate(...given: BaseValueObject[]): BaseValueObject {
    // As in Excel, an error among the arguments is the result, and the function is not called.
    const inherited = given.flatMap((value) => cellsOf(value).flat()).find((cell) => cell?.isError());
    if (inherited) return inherited;
    const result = this.sheetFunction.call(...given.map(argumentOf));
    if (result instanceof CellError) {
      this.onError(result);
      return ErrorValueObject.create(result.code as ErrorType);
    }
    if (!Array.isArray(result)) return valueOf(result);
    return ArrayValueObject.create({
      calculateValueList: result.map((row) => row.map(valueOf)),
      rowCount: result.length,
      columnCount: result[0].length,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  }
}

function cellsOf(value: BaseValueObject): (BaseValueObject | undefined)[][] {
  if (!value.isArray()) return [[value]];
  const range = value as ArrayValueObject;
  return Array.from({ length: range.getRowCount() }, (_, row) =>
    Array.from({ length: range.getColumnCount() }, (_, column) => range.get(row, column) || undefined),
  );
}

function argumentOf(value: BaseValueObject): Argument | undefined {
  if (value.isNull()) return undefined;
  return cellsOf(value).map((row) => row.map((cell) => (!cell || cell.isNull() ? null : cell.getValue())));
}

function valueOf(entry: Entry): BaseValueObject {
  if (typeof entry === "string") return StringValueObject.create(entry);
  return typeof entry === "boolean" ? BooleanValueObject.create(entry) : NumberValueObject.create(entry ?? 0);
}
