import { type Cell, closesRoute, readNumber, saysNoLimit, type Sheet, tidy, type Value } from "../../workbook";
import { remembered } from "../remembered";
import { type Meaning, says, signIn } from "../words";

export type Kind = "blank" | "number" | "mark" | "text" | "sign" | "plan" | "total";

/** A sheet seen down its columns or along its rows, so that one rule serves both directions. */
export interface View {
  sheet: Sheet;
  /** The sheet's rows that hold something, from the top. */
  rows: number[];
  down: boolean;
  cell(position: number, line: number): Cell;
  kind(position: number, line: number): Kind;
  /** NaN where there is none, as in an error. */
  number(position: number, line: number): number;
  text(position: number, line: number): string;
  /** The text in a form to compare. */
  name(position: number, line: number): string;
  /** Labels known to be the names of places. Their words say nothing, wherever on the sheet they stand. */
  placeNames: Set<string>;
  says(text: string, ...meanings: Meaning[]): boolean;
}

const TOTAL = /^=\+?(?:SUMPRODUCT\(|SUM\(\$?([A-Z]+)\$?(\d+):\$?([A-Z]+)\$?(\d+)\)$)/i;

/** Most labels show at a glance that they are neither a sum of money nor a mark. */
const WORDS = /^(?!inf|unlim|unb|no l|us[d$]|eur|gbp|rub|chf|inr|cny|jpy|kr|ft|r[ps]|na\b)[a-z]-?[a-z\d]/i;

/** The views down the columns and along the rows. */
export function viewsOf(sheet: Sheet, plan: Cell[]): [View, View] {
  const planned: boolean[][] = [];
  for (const cell of plan) if (cell.sheet === sheet.name) (planned[cell.row] ??= [])[cell.column] = true;
  const filled = new Uint8Array(Math.max(sheet.values.length, sheet.formulas.length));
  for (const grid of [sheet.values, sheet.formulas]) grid.forEach((_, row) => (filled[row] = 1));
  const rows: number[] = [];
  filled.forEach((isFilled, row) => isFilled && rows.push(row));
  const typed = remembered((text: string) => readNumber(text)?.values["."]);
  const kindOfText = remembered((text: string): Kind => {
    if (typed(text) !== undefined) return "number";
    if (text.length > 40) return text.trim() ? "text" : "blank";
    return tidy(text) === ""
      ? "blank"
      : closesRoute(text) || saysNoLimit(text)
        ? "mark"
        : signIn(text)
          ? "sign"
          : "text";
  });
  const named = remembered(nameOf);
  const said = remembered((meaning: Meaning) => remembered((text: string) => says(text, meaning)));
  const placeNames = new Set<string>();
  const kindAt = (row: number, column: number): Kind => {
    if (row < 0 || column < 0) return "blank";
    if (plan.length > 0 && planned[row]?.[column]) return "plan";
    const value = sheet.values[row]?.[column];
    const formula = sheet.formulas[row]?.[column];
    if (formula && TOTAL.test(formula)) return "total";
    if (value === undefined) return formula ? "number" : "blank";
    return typeof value === "string"
      ? WORDS.test(value)
        ? "text"
        : kindOfText(value)
      : typeof value === "boolean"
        ? "text"
        : "number";
  };
  const view = (down: boolean): View => {
    const valueAt = (position: number, line: number): Value =>
      down ? sheet.values[position]?.[line] : sheet.values[line]?.[position];
    const kind: View["kind"] = down ? kindAt : (position, line) => kindAt(line, position);
    const text: View["text"] = (position, line) => {
      const value = valueAt(position, line);
      return typeof value === "string" && ["text", "mark"].includes(kind(position, line)) ? value : "";
    };
    return {
      sheet,
      rows,
      down,
      kind,
      cell: (position, line) => ({ sheet: sheet.name, row: down ? position : line, column: down ? line : position }),
      number(position, line): number {
        const value = valueAt(position, line);
        return typeof value === "number" ? value : typeof value === "string" ? (typed(value) ?? NaN) : NaN;
      },
      text,
      name: (position, line) => named(text(position, line)),
      placeNames,
      says: (text, ...meanings) =>
        text !== "" && !placeNames.has(text) && meanings.some((meaning) => said(meaning)(text)),
    };
  };
  return [view(true), view(false)];
}

export function nameOf(label: string): string {
  return tidy(label)
    .toLowerCase()
    .replace(/[\s.:_-]/g, "");
}

export function isFigure(kind: Kind): boolean {
  return kind === "number" || kind === "mark";
}

/** Equal, but for the noise that Solver and rounding leave. */
export function agree(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(a));
}

export function last<T>(items: T[]): T {
  return items[items.length - 1];
}

/** A quick sum that passes over cells with no number. */
export function totalOf(values: number[]): number {
  return values.reduce((total, value) => total + (value || 0), 0);
}
