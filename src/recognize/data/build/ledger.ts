// Gathers the figures of a network from the cells of its tables.
import { combined, figureKey, Figures, type Link, type Scope } from "../../../network";
import { notice, type Role } from "../../../notices";
import { productOf, sumOf } from "../../../problem";
import { asShown, at, type Cell, closesRoute, type ColumnRole, saysNoLimit } from "../../../workbook";
import type { NumberReader } from "../../numberReader";
import { Refusal } from "../../reading";
import { says } from "../../words";
import { cellIn, type Line, type Pivot } from "../propose/lines";

/** How each kind of figure is read. Any other is an amount that cannot be negative. */
const READ_AS: Partial<Record<ColumnRole, Role>> = {
  cost: "price",
  capacity: "capacity",
  maxDistance: "capacity",
  maxTime: "capacity",
  minimum: "minimum",
  supply: "supply",
  demand: "demand",
};
const SIGNED: ColumnRole[] = ["cost", "unitCost", "latitude", "longitude", "surcharge"];

/** These are the same whatever the product and the period. */
const UNSCOPED: ColumnRole[] = ["openingCost", "latitude", "longitude"];

/** A quotient is cut short, so that the engine can still work in whole numbers. */
const PIVOT_DIGITS = 10;

type Subject = "places" | "routes";

export interface Entry extends Scope {
  role: ColumnRole;
  of: number;
  /** It adds to an earlier figure for the same thing, as an order line does. */
  addsUp?: boolean;
  /** Only the figures of this sign are meant. */
  sign?: 1 | -1;
  /** Of a place whose amount must not come from two lists unasked. */
  name?: string;
}

export class Ledger {
  readonly figures: Record<Subject, Partial<Record<ColumnRole, Figures>>> = { places: {}, routes: {} };

  /** By role, where each supply and demand was first given. */
  private readonly firsts = new Map<string, { line: Line; cell: Cell }>();

  /** `factors` put a line's figures into the units of the others. */
  constructor(
    private readonly reader: NumberReader,
    private readonly factors: Map<Line, number>,
    private readonly noLimits: Map<Line, number>,
  ) {}

  linkTo(line: Line, index: number, sign = 1): Link {
    if (line.pivot) return undefined;
    const factor = sign * (this.factors.get(line) ?? 1);
    return factor !== 1 ? combined("*", [cellIn(line, index), String(factor)]) : cellIn(line, index);
  }

  of(subject: Subject, role: ColumnRole): Figures {
    return (this.figures[subject][role] ??= new Figures());
  }

  set(subject: Subject, role: ColumnRole, key: number, value: number, link?: Link): void {
    this.of(subject, role).set(key, value, link);
  }

  /** A blank is no figure, and neither is a dash. Only a price closes its route by them. */
  read(role: ColumnRole, line: Line, index: number, sign?: number): number | undefined {
    if (line.pivot) return this.gathered(line, line.pivot, index);
    const cell = cellIn(line, index);
    const value = line.entries[index];
    const text = typeof value === "string" ? value.trim() : undefined;
    if (value !== undefined && value === this.noLimits.get(line))
      return role === "supply" || role === "cost" ? Infinity : undefined;
    if (role === "supply" && text && (saysNoLimit(text) || /^(∞|inf)/i.test(text))) return Infinity;
    const isBlank = text === "" || (value === undefined && !line.frame.sheet.formulas[cell.row]?.[cell.column]);
    if (role !== "cost" && (isBlank || (text && closesRoute(text) && role !== "capacity"))) return undefined;
    const factor = (sign ?? 1) * (this.factors.get(line) ?? 1);
    const typed = this.reader.read(cell, sign || factor < 0 ? "amount" : (READ_AS[role] ?? "amount"));
    const figure = factor !== 1 && typed < Infinity ? asShown(typed * factor) + 0 : typed;
    if (sign && figure < 0) return undefined;
    const isShare =
      figure !== 0 && (text?.endsWith("%") || line.frame.sheet.formats[cell.row]?.[cell.column]?.includes("%"));
    if (
      isShare &&
      (role.endsWith("Cost") || role === "minimumCharge" || (role === "factor" && says(line.label, "surcharge")))
    )
      throw new Refusal(notice("percentCost", at(cell), {}));
    if (figure >= 0 || SIGNED.includes(role) || (factor < 0 && typed > 0)) return figure;
    throw new Refusal(notice("negativeAmount", at(cell), { role: "amount", value: figure }));
  }

  /** A customer who sent back more than it got asks for nothing. A row with no cost does not count in its lane's price. */
  private gathered(line: Line, { kind, groups, returned, whole, quantity }: Pivot, index: number): number | undefined {
    const figureAt = (own: Line, row: number): number => this.reader.read(cellIn(own, row), "amount");
    const rows = groups[index].filter((row) => whole.entries[row] !== undefined || kind === "sum");
    const amounts = rows.map((row) =>
      returned.has(row) ? -Math.abs(figureAt(quantity, row)) : figureAt(quantity, row),
    );
    const factor = this.factors.get(line) ?? 1;
    if (kind === "sum") return Math.max(0, asShown(factor * sumOf(amounts)));
    const total = rows.reduce((sum, row, k) => sum + figureAt(whole, row) * (kind === "mean" ? amounts[k] : 1), 0);
    const figure = (factor * total) / sumOf(amounts) / (kind === "perUnit" ? (quantity.mapped?.times ?? 1) : 1);
    return Number.isFinite(figure) ? Number(figure.toPrecision(PIVOT_DIGITS)) : undefined;
  }

  /** In the unit of its own header. */
  readAsTyped(line: Line, index: number): number | undefined {
    const figure = this.read("measure", line, index);
    return figure && asShown((figure / (this.factors.get(line) ?? 1)) * (line.mapped?.times ?? 1));
  }

  enter(subject: Subject, { role, of, product, period, addsUp, sign, name }: Entry, line: Line, index: number): void {
    const value = this.read(role, line, index, sign);
    if (value === undefined) return;
    const figures = this.of(subject, role);
    const key = UNSCOPED.includes(role) ? figureKey(of) : figureKey(of, product, period);
    const earlier = figures.get(key);
    const cell = cellIn(line, index);
    const link = this.linkTo(line, index, sign);
    if (name !== undefined) this.checkOneList(`${role} ${key}`, name, { line, cell });
    // A column that is taken away cannot take more than there is.
    const left = value + (addsUp ? (earlier ?? 0) : 0);
    if (left < 0 && !SIGNED.includes(role)) throw new Refusal(notice("belowZero", at(cell), { value: left }));
    if (earlier === undefined) this.set(subject, role, key, value, link);
    else if (addsUp && role === "factor")
      this.set(subject, role, key, productOf(earlier, value), combined("*", [figures.linkOf(key), link]));
    else if (addsUp) {
      const sum = earlier + value < Infinity ? sumOf([earlier, value]) : Infinity;
      this.set(subject, role, key, sum, sum < Infinity ? combined("+", [figures.linkOf(key), link]) : undefined);
    } else if (earlier !== value) throw new Refusal(notice("conflictingFigures", at(cell), { value, earlier }));
  }

  /** A copy of a sheet, or last year's, has the longer name. So that is the one to suggest leaving out. */
  private checkOneList(key: string, name: string, now: { line: Line; cell: Cell }): void {
    const first = this.firsts.get(key) ?? now;
    this.firsts.set(key, first);
    if (first.line.frame === now.line.frame || first.line.chosen || now.line.chosen) return;
    const [kept, spare] = [first, now].sort(
      (a, b) => a.cell.sheet.length - b.cell.sheet.length || a.cell.sheet.localeCompare(b.cell.sheet),
    );
    throw Object.assign(new Refusal(notice("repeatedList", at(kept.cell, spare.cell), { name })), {
      spare: spare.line.headerCell,
    });
  }
}
