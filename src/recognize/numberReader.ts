import { notice, type Role } from "../notices";
import {
  addressOf,
  areaOf,
  asShown,
  type Cell,
  closesRoute,
  currencyIn,
  type DecimalMark,
  isDateFormat,
  isDateText,
  measuresGoods,
  readNumber,
  saysNoLimit,
  type Sheet,
  sheetNamed,
  type Snapshot,
  tidy,
} from "../workbook";
import { Refusal } from "./reading";

/** What a blank cell or a mark such as "x" means in each role. Where there is no meaning, it is refused. */
const BLANK: Partial<Record<Role, number>> = { price: Infinity, capacity: Infinity, minimum: 0, balance: 0, amount: 0 };
const SIGNED: Role[] = ["price", "balance", "amount"];
const UNLIMITED = /^(\+?∞|inf|infinity|[mм])$/i;
/** Only the live formulas of a small table's report need what was typed. */
const MOST_TYPED = 50_000;

/** Reads cells as the numbers of a problem, and remembers what the user should hear about them. */
export class NumberReader {
  readonly typed = new Map<string, string>();
  readonly blankPrices: Cell[] = [];
  /** Text such as "1,200", which was read with `mark` as the decimal mark. */
  readonly ambiguous: { cell: Cell; text: string }[] = [];
  /** The decimal marks that other text gave away. */
  readonly marksSeen = new Set<DecimalMark>();
  /** The first cell with a unit of goods, and the first with a unit of distance or time. */
  private readonly units = new Map<boolean, { cell: Cell; text: string; unit: string }>();
  private money?: { cell: Cell; text: string; currency: string };
  private sheet?: Sheet;
  private plainFormat?: string;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly mark: DecimalMark,
  ) {}

  read(cell: Cell, role: Role): number {
    if (this.sheet?.name !== cell.sheet) this.sheet = sheetNamed(this.snapshot, cell.sheet);
    const value = this.sheet?.values[cell.row]?.[cell.column];
    const number = typeof value === "number" ? this.stored(cell, value, role) : this.other(cell, role);
    if (number < 0 && !SIGNED.includes(role)) {
      throw new Refusal(notice("negativeAmount", [areaOf(cell)], { role, value: number }));
    }
    return number;
  }

  private stored(cell: Cell, value: number, role: Role): number {
    const format = this.sheet?.formats[cell.row]?.[cell.column];
    if (format !== undefined && format !== this.plainFormat) {
      if (isDateFormat(format)) throw new Refusal(notice("dateValue", [areaOf(cell)], { role }));
      this.plainFormat = format;
      this.checkCurrency(cell, role, currencyIn(format), `${currencyIn(format)}${value}`);
    }
    return asShown(value);
  }

  private other(cell: Cell, role: Role): number {
    const value = this.sheet?.values[cell.row]?.[cell.column];
    const cells = [areaOf(cell)];
    if (typeof value === "object") throw new Refusal(notice("errorValue", cells, { role, error: value.error }));
    if (value === undefined && this.sheet?.formulas[cell.row]?.[cell.column]) {
      throw new Refusal(notice("noStoredValue", cells, {}));
    }
    const text = typeof value === "boolean" ? String(value).toUpperCase() : tidy(String(value ?? ""));
    if (this.typed.size < MOST_TYPED) this.typed.set(addressOf(cell), String(value ?? ""));
    if (text === "" || closesRoute(text)) {
      const meaning = BLANK[role];
      if (text === "" && role === "price") this.blankPrices.push(cell);
      // An x among capacities closes the route; a dash only says that there is no figure.
      if (role === "capacity" && /^[xх×]$/i.test(text)) return 0;
      if (meaning === Infinity || (meaning === 0 && !UNLIMITED.test(text))) return meaning;
      if (text === "") throw new Refusal(notice("blankAmount", cells, { role }));
    }
    const typed = readNumber(text);
    if (!typed && saysNoLimit(text)) {
      if (role === "capacity") return Infinity;
      throw new Refusal(notice("misplacedNoLimit", cells, { role, text }));
    }
    if (!typed && isDateText(text)) throw new Refusal(notice("dateValue", cells, { role }));
    if (!typed) throw new Refusal(notice("notANumber", cells, { role, text: text.slice(0, 40) }));
    if (typed.unit) this.checkUnit(cell, text, typed.unit);
    this.checkCurrency(cell, role, currencyIn(text), text);
    if (typed.mark) this.marksSeen.add(typed.mark);
    if (typed.values["."] !== typed.values[","]) this.ambiguous.push({ cell, text });
    return typed.values[this.mark];
  }

  private checkCurrency(cell: Cell, role: Role, currency: string | undefined, text: string): void {
    if (!currency || !["price", "amount"].includes(role)) return;
    const first = (this.money ??= { cell, text, currency });
    if (first.currency !== currency)
      throw new Refusal(
        notice("mixedUnits", [areaOf(first.cell), areaOf(cell)], { text: first.text, otherText: text }),
      );
  }

  /** Nothing is converted, since a ton, a box or a pallet is not the same everywhere. */
  private checkUnit(cell: Cell, text: string, unit: string): void {
    const first = this.units.get(measuresGoods(unit));
    if (!first) this.units.set(measuresGoods(unit), { cell, text, unit });
    else if (first.unit !== unit) {
      throw new Refusal(
        notice("mixedUnits", [areaOf(first.cell), areaOf(cell)], { text: first.text, otherText: text }),
      );
    }
  }
}
