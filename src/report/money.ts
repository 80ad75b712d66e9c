import type { Messages } from "../messages";
import type { Solvable } from "../recognize";
import { decimalsToShow, formatOfFigures, isPercent, type NumberFormat, partsOf } from "./page/formats";
import { valueOf } from "./page/patch";
import { formatAt, type Listing } from "./page/table";

const CENTS = 2;
/** From here up, a fraction of a cent is noise. */
const LARGE = 100;
/** "/pallet" or " per t", which is true of a price and not of a total. */
const PER_UNIT = /\s*(?:\/|(?:^|\s)(?:per|за)\s).*/i;

export function priceFormatOf(found: Solvable): string | undefined {
  if (found.status === "model") return found.objective?.format;
  return found.formats.price ?? found.written?.objective?.format;
}

/** What a format's literal shows, less its padding. Its spaces do not break a line. */
function signOf(literal: string): string {
  return literal
    .replace(/"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*]./g, "$1$2$3")
    .replace(PER_UNIT, "")
    .replace(/\s+/g, "\u00a0");
}

/** Writes figures as a cell of this format would show them, less any currency, so that a column's decimals are even. */
export function writerOf({ code }: NumberFormat, { number, notation }: Messages): (figure: number) => string {
  const { plain, decimals, scaled } = partsOf(code);
  return (figure) => {
    if (!plain || !Number.isFinite(figure)) return number(figure);
    const text = number(Number(scaled(figure).toFixed(decimals)) || 0);
    if (text.includes("e")) return number(Number(scaled(figure).toPrecision(4)));
    const [whole, fraction = ""] = text.split(notation.decimal);
    const digits = decimals > 0 ? whole + notation.decimal + fraction.padEnd(decimals, "0") : whole;
    return isPercent(code) ? `${digits}%` : digits;
  };
}

/** A listing's rows as its cells would show them. */
export function textRows(listing: Listing, messages: Messages): string[][] {
  const writers = listing.header.map((_, column) => writerOf(formatAt(listing, column), messages));
  return listing.rows.map((row) =>
    row.map(valueOf).map((entry, column) => (typeof entry === "number" ? writers[column](entry) : (entry ?? ""))),
  );
}

/** Rows whose numbers are written alike down each column, but for those of rows that are percentages. */
export function evenRows<Cell>(rows: { cells: Cell[]; format?: string }[], messages: Messages): (Cell | string)[][] {
  const writers = new Map<string, (figure: number) => string>();
  const percentIn = (format?: string): string => (format && isPercent(format) ? format : "");
  const writerAt = (column: number, percent: string): ((figure: number) => string) => {
    const figures = (): Cell[] =>
      rows.flatMap(({ cells, format }) => (percentIn(format) === percent ? [cells[column]] : []));
    const writer = writers.get(column + percent) ?? writerOf(formatOfFigures(figures(), percent), messages);
    writers.set(column + percent, writer);
    return writer;
  };
  return rows.map(({ cells, format }) =>
    cells.map((cell, column) => (typeof cell === "number" ? writerAt(column, percentIn(format))(cell) : cell)),
  );
}

/** Writes a price or a total in the currency of the problem's prices, with the language's marks: "−$1,234.50". */
export function moneyOf(found: Solvable, { number, notation }: Messages): (amount: number) => string {
  const parts = partsOf(priceFormatOf(found));
  const before = signOf(parts.before).trimStart();
  const after = signOf(parts.after).trimEnd();
  const hasSign = before + after !== "";
  return (value) => {
    if (!Number.isFinite(value)) return number(value);
    const amount = parts.scaled(value);
    const needed = decimalsToShow(amount);
    const most = hasSign && Math.abs(amount) >= LARGE ? Math.max(parts.decimals, CENTS) : needed;
    const digits = number(Number(Math.abs(amount).toFixed(Math.min(needed, most, 100))));
    if (!hasSign) return (amount < 0 ? "−" : "") + digits;
    const [whole, fraction = ""] = digits.split(notation.decimal);
    const padded = digits.includes("e")
      ? fraction
      : fraction.padEnd(Math.max(parts.decimals, fraction && amount === value ? CENTS : 0), "0");
    return `${amount < 0 ? "−" : ""}${before}${whole}${padded && notation.decimal + padded}${after}`;
  };
}
