// What a sheet's formulas, signs and plan cells say of a list's columns.
import { type Cell, columnName, type ColumnRole } from "../../../workbook";
import { signIn } from "../../words";
import { cellIn, type Line, type Verdict } from "./lines";
import { roleIn } from "./roles";

export type IsPlan = (cell: Cell) => boolean;

const IN_PRICE: ColumnRole[] = ["cost", "rate", "factor", "truckCost", "truckSize"];

function formulaOf(line: Line): string {
  const { row, column } = cellIn(line, 0);
  return line.frame.sheet.formulas[row]?.[column] ?? "";
}

function uses(line: Line, other: Line): boolean {
  const { row, column } = cellIn(other, 0);
  return new RegExp(`(^|[^A-Z!])${columnName(column)}\\$?${row + 1}\\b`).test(formulaOf(line));
}

/** As in "0 ≤ plan ≤ capacity". */
function besideSign(line: Line): Verdict | undefined {
  const { row, column } = cellIn(line, 0);
  const [before, after] = [-1, 1].map((step) => signIn(line.frame.sheet.values[row]?.[column + step]));
  const role = before && after ? "plan" : before === "<=" ? "capacity" : before === ">=" ? "minimum" : undefined;
  return role && { role, rule: "besideSign" };
}

/** Each line's verdict by its header, unless the sheet's workings know better. */
export function verdictsOn(of: "routes" | "places", lines: Line[], isPlan: IsPlan): (Verdict | undefined)[] {
  const headed = lines.map((line): Verdict | undefined => {
    if (!line.chosen && isPlan(cellIn(line, 0)))
      return { role: of === "routes" ? "plan" : "unused", rule: "planCells" };
    const isZeros = !formulaOf(line) && line.values.length > 0 && line.values.every((value) => value === 0);
    const verdict = roleIn(of, line);
    return (
      verdict ??
      (of === "places" ? undefined : (besideSign(line) ?? (isZeros ? { role: "plan", rule: "allZero" } : undefined)))
    );
  });
  const having = (role?: ColumnRole): Line[] => lines.filter((_, k) => headed[k]?.role === role);
  const isOpen = (verdict: Verdict | undefined): boolean =>
    !verdict || verdict.rule === "mayMatter" || (verdict.rule !== "chosenRole" && IN_PRICE.includes(verdict.role));
  const isSum = (line: Line): boolean => /SUM/i.test(formulaOf(line));
  // What a place sends and receives is added up beside its own amount, which is typed.
  const isWorkedOut = (line: Line, k: number): boolean =>
    of === "routes"
      ? isOpen(headed[k]) && having("plan").some((plan) => uses(line, plan))
      : !line.chosen &&
        (isSum(line) || lines.some((other) => isSum(other) && uses(line, other))) &&
        (isOpen(headed[k]) ? lines : having(headed[k]?.role)).some(
          (other) => !other.isText && !isSum(other) && other !== line,
        );
  const worked = lines.filter(isWorkedOut);
  const prices = having("cost").filter((line) => !worked.includes(line));
  return lines.map((line, k) => {
    if (worked.includes(line)) return { role: "unused", rule: "workedOut" };
    const isInPrice = isOpen(headed[k]) && prices.some((price) => price !== line && uses(price, line));
    return isInPrice ? { role: "unused", rule: "besidePrice" } : headed[k];
  });
}
