// What the rewritings share: the linear model that they add to.
import type { Part, Row, SheetModel, Sum, Variable } from "../../../problem";
import { isBounded, type Range, rangeOf, rangesOf } from "../ranges";
import { asSum, minus, only, rowOf, weighted } from "../sums";
import type { Use } from "../uses";

/** The model is not linear in disguise. */
export class NoRewriting extends Error {}

/** Gives what an operation comes to, in linear terms, and adds the rows that make it so. */
export type Rewriting = (rewriter: Rewriter, parts: Part[], result: Range & Use) => Part;

const MOST_ADDED = 100_000;
/** As a share of an amount's range: how far a plan keeps off a limit that it may not reach. */
const MARGIN = 1e-7;

export class Rewriter {
  readonly variables: Variable[];
  readonly rows: Row[];
  /** Whether there is a strict limit, such as x > 0, which rows cannot say. */
  hasOpenLimit = false;
  private known?: Range[];
  private readonly values: number[][] = [];
  private readonly indicators = new Map<number, Part[]>();

  /** Without `keepsOff`, a plan may reach a strict limit. That loses no plan, but may let a false one in. */
  constructor(
    readonly model: SheetModel,
    private readonly keepsOff: boolean,
  ) {
    this.variables = model.variables.map((variable) => ({ ...variable }));
    this.rows = [...model.rows];
  }

  get ranges(): Range[] {
    return (this.known ??= rangesOf(this.model));
  }

  /** Takes in the ranges of some results. It comes before anything is added. */
  learn(given: [variable: number, range: Range][]): void {
    if (given.length === 0) return;
    const known = this.ranges;
    for (const [variable, range] of given) known[variable] = range;
    this.known = rangesOf(this.model, known);
  }

  rangeOf(part: Part): Range {
    return rangeOf(part, this.ranges);
  }

  boundedRangeOf(part: Part): Range {
    const range = this.rangeOf(part);
    if (!isBounded(range)) throw new NoRewriting();
    return range;
  }

  add(least: number, most: number, whole = false): Sum {
    if (this.variables.length - this.model.variables.length > MOST_ADDED) throw new NoRewriting();
    this.ranges.push({ least, most, step: Number(whole) });
    return only(this.variables.push({ cost: 0, least, most, whole }) - 1);
  }

  addSwitch(): Sum {
    return this.add(0, 1, true);
  }

  /** So many switches, of which just one is on. */
  addChoice(count: number): Sum[] {
    const switches = Array.from({ length: count }, () => this.addSwitch());
    this.equate(weighted(switches), 1);
    return switches;
  }

  keepBelow(low: Part, high: Part): void {
    this.rows.push(rowOf(minus(low, high), -Infinity, 0));
  }

  equate(one: Part, other: Part): void {
    this.rows.push(rowOf(minus(one, other), 0, 0));
  }

  /** How far a value of this range is from 0 when it is not 0. */
  gapIn({ least, most, step }: Range): number {
    if (step > 0) return Number.isFinite(step) ? step : 1;
    this.hasOpenLimit = true;
    const sizes = [least, most].filter(Number.isFinite).map(Math.abs);
    return this.keepsOff ? MARGIN * Math.max(10, ...sizes) : 0;
  }

  /** The values that a whole changing cell can take. They stay the same as its range narrows. */
  valuesOf(cell: number): number[] {
    const isDifferent = this.model.different.some((group) => group.includes(cell));
    const { least, most } = isDifferent ? this.model.variables[cell] : this.ranges[cell];
    return (this.values[cell] ??= Array.from({ length: most - least + 1 }, (_, step) => least + step));
  }

  /** For each of those, what is 1 just when the cell has that value. */
  indicatorsOf(cell: number): Part[] {
    const known = this.indicators.get(cell);
    if (known) return known;
    const values = this.valuesOf(cell);
    const above = minus(only(cell), values[0]);
    const own = values.length === 2 ? [minus(1, above), above] : this.addChoice(values.length);
    if (values.length !== 2) this.equate(weighted(own, values), only(cell));
    this.indicators.set(cell, own);
    return own;
  }

  /** For variables that other rows make whole anyway. */
  release(parts: Part[]): void {
    for (const variable of parts.flatMap((part) => asSum(part).variables)) this.variables[variable].whole = false;
  }
}
