// Which cells an array formula fills. A file says so, but Excel does not, so there it is worked out from the formula.
import { type Area, type Cell, cellsOf, parseArea, type Sheet, SHEET_ROWS, sizeOf } from "../../workbook";
import { attached } from "../remembered";
import { FUNCTIONS } from "./functions";
import type { Operand } from "./operands";
import { functionName, type Node, parsed } from "./syntax";

/** A sheet with more formulas than this is a data sheet, not a model. */
const MOST_FORMULAS = 50_000;

export function formulaCellsOf(sheet: Sheet): Cell[] {
  const cells: Cell[] = [];
  const isModel = sheet.formulas.every((line, row) => {
    line?.forEach((formula, column) => formula && cells.push({ sheet: sheet.name, row, column }));
    return cells.length <= MOST_FORMULAS;
  });
  return isModel ? cells : [];
}

/** Whether a function may give many values though it is asked for only one thing. */
function mayGiveMany(name: string, [, second, third]: Node[]): boolean {
  const isAll = (index: Node): boolean => index === null || (index?.type === "Literal" && index.value === 0);
  if (name === "INDEX") return isAll(second) || isAll(third);
  if (name !== "XLOOKUP") return /^(ANCHORARRAY|OFFSET|INDIRECT|MMULT|TRANSPOSE)$/.test(name);
  const text = third?.type === "ReferenceIdentifier" ? third.value : ":";
  const results = parseArea(text, "");
  return results ? Math.min(results.rows, results.columns) > 1 : text.includes(":");
}

function mayBeArray(node: Node): boolean {
  switch (node?.type) {
    case "ReferenceIdentifier":
      return node.kind === "range" ? node.value.includes(":") : !/\[(@|\[#This Row)/i.test(node.value);
    case "UnaryExpression":
      return node.operator === "#" || (node.operator !== "@" && mayBeArray(node.arguments[0]));
    case "BinaryExpression":
      return node.operator === ":" || node.arguments.some(mayBeArray);
    case "CallExpression": {
      const name = functionName(node.callee.name);
      const spreads = (place: number): boolean =>
        /^(ROW|COLUMN)$/.test(name) || !/range|array|list/.test(FUNCTIONS.get(name)?.passingAt(place) ?? "");
      return (
        mayGiveMany(name, node.arguments) ||
        node.arguments.some((argument, place) => spreads(place) && mayBeArray(argument))
      );
    }
    default:
      return node?.type === "ArrayExpression" || node?.type === "LetExpression";
  }
}

/**
 * The formulas that may fill more cells than their own. The other cells hold bare values or, as Excel gives those of
 * a formula entered with Ctrl+Shift+Enter, the very same formula.
 */
export const possibleAnchorsOn = attached((sheet: Sheet): Cell[] => {
  const { formulas, values } = sheet;
  const isPossible = ({ row, column }: Cell): boolean => {
    const formula = formulas[row]?.[column] ?? "";
    const mayBeFilled = (r: number, c: number): boolean =>
      formulas[r]?.[c]
        ? formulas[r][c] === formula
        : values[r]?.[c] !== undefined || values[row]?.[column] === undefined;
    const isFirst = formulas[row - 1]?.[column] !== formula && formulas[row]?.[column - 1] !== formula;
    return isFirst && (mayBeFilled(row + 1, column) || mayBeFilled(row, column + 1)) && mayBeArray(parsed(formula));
  };
  return formulaCellsOf(sheet).filter(isPossible);
});

/** The cells that a result of this shape fills, unless something else stands in one of them. An old Excel spills nothing. */
export function filledBy(sheet: Sheet, anchor: Cell, { rows, columns }: Operand, spills: boolean): Area | undefined {
  const { formulas, values } = sheet;
  const area = { ...anchor, rows, columns };
  const formula = formulas[anchor.row]?.[anchor.column];
  const isStored = values[anchor.row]?.[anchor.column] !== undefined;
  const isFilled = ({ row, column }: Cell): boolean =>
    formulas[row]?.[column]
      ? formulas[row][column] === formula
      : spills && isStored === (values[row]?.[column] !== undefined);
  return sizeOf(area) > 1 && sizeOf(area) < SHEET_ROWS && cellsOf(area).every(isFilled) ? area : undefined;
}
