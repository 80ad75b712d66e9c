// Gathers the figures of a network from the cells of its tables.
import { combined, figureKey, type Figures, type Link, NETWORK_LIMITS, type Scope } from "../../network";
import { notice, type Role } from "../../notices";
import { sumOf } from "../../problem";
import { at, closesRoute, type ColumnRole, saysNoLimit } from "../../workbook";
import type { NumberReader } from "../numberReader";
import { Refusal } from "../reading";
import type { Field, Fields, Part } from "./fields";
import { labelsOf, type Line, type Subject } from "./lines";
import { cellIn } from "./tables";

/** The products or the periods, numbered as they first appear. Periods that are numbers or dates run by those. */
export class Parts {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(
    kind: Part,
    all: Field[][],
    private readonly fields: Fields,
  ) {
    const byTable = all.map((own) =>
      own
        .flatMap(({ role, line, part }) =>
          role === kind ? [...new Set(labelsOf(line))] : part?.kind === kind ? part.label : [],
        )
        .filter(Boolean),
    );
    // A table that lacks a period must not decide their order.
    const labels = byTable.sort((a, b) => new Set(b).size - new Set(a).size).flat();
    const isDated = kind === "period" && labels.every((label) => /^(\d+|\d{4}-\d\d(-\d\d)?)$/.test(label));
    if (isDated) labels.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
    for (const label of labels) {
      const id = fields.partId(label);
      if (!this.numbers.has(id)) this.numbers.set(id, this.names.push(label) - 1);
    }
    if (this.names.length > NETWORK_LIMITS.parts)
      throw new Refusal(
        notice("tooManyParts", [], { part: kind, count: this.names.length, limit: NETWORK_LIMITS.parts }),
      );
  }

  /** By row of a table. A row without one is for all, unless the table leaves its repeated words out. */
  along(line: Line | undefined, fillsDown: boolean): (number | undefined)[] {
    const known = new Map<string, number | undefined>();
    let last: number | undefined;
    return (line ? labelsOf(line) : []).map((label) => {
      if (!known.has(label)) known.set(label, this.of(label));
      return (last = known.get(label) ?? (fillsDown ? last : undefined));
    });
  }

  of(label: string): number | undefined {
    return this.numbers.get(this.fields.partId(label));
  }
}

/** How each kind of figure is read. Any other is an amount that cannot be negative. */
const READ_AS: Partial<Record<ColumnRole, Role>> = {
  cost: "price",
  capacity: "capacity",
  minimum: "minimum",
  supply: "supply",
  demand: "demand",
};
const SIGNED: ColumnRole[] = ["cost", "unitCost", "latitude", "longitude"];

/** These are the same whatever the product and the period. */
const UNSCOPED: ColumnRole[] = ["openingCost", "latitude", "longitude"];

export interface Entry extends Scope {
  role: ColumnRole;
  of: number;
  /** It adds to an earlier figure for the same thing, as an order line does. */
  addsUp?: boolean;
}

export class Ledger {
  readonly figures: Record<Subject, Partial<Record<ColumnRole, Figures>>> = { places: {}, routes: {} };

  constructor(private readonly reader: NumberReader) {}

  of(subject: Subject, role: ColumnRole): Figures {
    return (this.figures[subject][role] ??= new Map());
  }

  set(subject: Subject, role: ColumnRole, key: number, value: number, link?: Link): void {
    const figures = this.of(subject, role).set(key, value);
    (figures.links ??= new Map()).set(key, link);
  }

  /** A blank is no figure, and neither is a dash. Only a price closes its route by them. */
  read(role: ColumnRole, line: Line, index: number): number | undefined {
    const cell = cellIn(line, index);
    const value = line.entries[index];
    const text = typeof value === "string" ? value.trim() : undefined;
    if (role === "supply" && text && (saysNoLimit(text) || /^(∞|inf)/i.test(text))) return Infinity;
    const isBlank = text === "" || (value === undefined && !line.frame.sheet.formulas[cell.row]?.[cell.column]);
    if (role !== "cost" && (isBlank || (text && closesRoute(text) && role !== "capacity"))) return undefined;
    const figure = this.reader.read(cell, READ_AS[role] ?? "amount");
    if (figure >= 0 || SIGNED.includes(role)) return figure;
    throw new Refusal(notice("negativeAmount", at(cell), { role: "amount", value: figure }));
  }

  enter(subject: Subject, { role, of, product, period, addsUp }: Entry, line: Line, index: number): void {
    const value = this.read(role, line, index);
    if (value === undefined) return;
    const figures = this.of(subject, role);
    const key = UNSCOPED.includes(role) ? figureKey(of) : figureKey(of, product, period);
    const earlier = figures.get(key);
    const cell = cellIn(line, index);
    if (earlier === undefined) this.set(subject, role, key, value, cell);
    else if (addsUp) {
      const sum = earlier + value < Infinity ? sumOf([earlier, value]) : Infinity;
      this.set(subject, role, key, sum, sum < Infinity ? combined("+", [figures.links?.get(key), cell]) : undefined);
    } else if (earlier !== value) throw new Refusal(notice("conflictingFigures", at(cell), { value, earlier }));
  }
}
