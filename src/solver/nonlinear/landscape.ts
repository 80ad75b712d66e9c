// A model as a search sees it: what any point comes to, and how much work has gone on that.
import { cellsIn, partAt, resultOf, type Row, type SheetModel, type Sum, sumAlong } from "../../problem";
import type { Highs } from "../highs/engine";
import { Derivatives, isStep } from "./derivatives";
import { type Range, rangesOf } from "./ranges";
import { asSum, objectiveOf } from "./sums";
import { isHeld, supportsOf, type Use, usesOf } from "./uses";

export type Point = number[];

/** How far past a limit a point may be, as a share of the numbers in it. Solver allows a thousand times as much. */
const LEEWAY = 1e-9;
const MOST_HELD = 300;
/** Past this, even a descent that is under way is cut short. */
const MOST_WORK = 2e10;

/** How far a row's sum is past its limits. It is infinite for an error value. */
export function excessOf(row: Row, point: Point): number {
  const sum = sumAlong(row, point);
  return Number.isNaN(sum) ? Infinity : Math.max(0, row.least - sum, sum - row.most);
}

export function keeps(row: Row, point: Point): boolean {
  const excess = excessOf(row, point);
  if (excess === 0 || excess === Infinity) return excess === 0;
  const size = row.variables.reduce(
    (sum, variable, term) => sum + Math.abs(row.coefficients[term]) * (Math.abs(point[variable]) + 0.01),
    0,
  );
  return excess <= LEEWAY * size;
}

export class Landscape {
  readonly cells: number;
  /** Less is better. */
  readonly objective: Sum;
  readonly ranges: Range[];
  /** The results that are used, in their order. */
  readonly used: number[];
  /** Those of MAX, MIN and ABS that rows can hold, so that a descent need not stumble over their corners. */
  readonly held: number[];
  readonly derivatives: Derivatives;
  /** The formulas have no steps, and no cell has to be whole. */
  readonly isSmooth: boolean;
  /** All plans are as good, as with Value Of. */
  readonly isLevel: boolean;
  /** Roughly in nanoseconds. Counting it, and not the time, makes the same sheet give the same answer. */
  work = 0;
  /** By changing cell: the results that depend on it. */
  private readonly dependents: number[][];
  private readonly costs: number[] = [];
  private readonly rowCost: number;
  private seed = 1;

  constructor(
    public highs: Highs,
    readonly model: SheetModel,
    /** As `Date.now` counts. */
    readonly deadline: number,
  ) {
    const cells = (this.cells = cellsIn(model));
    const uses = usesOf(model);
    this.objective = objectiveOf(model);
    this.isLevel = this.objective.variables.length === 0;
    this.ranges = rangesOf(model);
    this.used = [...uses.keys()].filter((variable) => variable >= cells && uses[variable]);
    const held = this.used.filter((variable) => {
      const operation = model.operations[variable - cells];
      return operation.kind !== "same" && isHeld(operation, uses[variable] as Use);
    });
    this.held = held.length <= MOST_HELD ? held : [];
    this.derivatives = new Derivatives(model, [...Array(cells).keys(), ...this.held], this.used);
    this.isSmooth =
      !model.variables.some(({ whole }) => whole) &&
      !this.used.some((variable) => isStep(model.operations[variable - cells]));
    const supports = supportsOf(model);
    this.dependents = Array.from({ length: cells }, () => []);
    for (const variable of this.used) {
      const { kind, parts } = model.operations[variable - cells];
      const read = kind === "pick" || kind === "rank" ? parts.slice(0, 4) : parts;
      this.costs[variable] = read.reduce<number>((cost, part) => cost + 5 + 3 * asSum(part).variables.length, 25);
      for (const cell of supports[variable]) this.dependents[cell].push(variable);
    }
    this.rowCost = [this.objective, ...model.rows].reduce(
      (cost, { variables }) => cost + 20 + 4 * variables.length,
      200,
    );
  }

  isSpent(): boolean {
    return this.work > MOST_WORK || Date.now() > this.deadline;
  }

  random(): number {
    this.seed = (this.seed * 48_271) % 2_147_483_647;
    return this.seed / 2_147_483_647;
  }

  drawn<T>(from: T[]): T {
    return from[Math.floor(this.random() * from.length)];
  }

  /** Works out the results of a point anew, after these of its cells have changed, or any. */
  settle(point: Point, changed?: number[]): Point {
    const few = changed && changed.length <= 2 ? changed.map((cell) => this.dependents[cell]) : [this.used];
    // A result that both cells lead to is worked out twice, and is right the second time.
    for (const results of few)
      for (const variable of results) {
        point[variable] = resultOf(this.model.operations[variable - this.cells], point);
        this.work += this.costs[variable];
      }
    this.work += this.rowCost + point.length;
    return point;
  }

  /** The nearest value that a changing cell can hold. */
  fitted(cell: number, value: number): number {
    const { least, most, step } = this.ranges[cell];
    return Math.min(most, Math.max(least, step ? Math.round(value) : value)) || 0;
  }

  pointAt(amounts: number[]): Point {
    return this.settle(this.model.variables.map((_, variable) => (variable < this.cells ? amounts[variable] : 0)));
  }

  /** It is infinite for an error value. */
  totalAt(point: Point): number {
    const total = partAt(this.objective, point);
    return Number.isNaN(total) ? Infinity : total;
  }

  /** How large the terms are that make up the total. */
  sizeAt(point: Point): number {
    const { variables, coefficients } = this.objective;
    return variables.reduce((size, variable, term) => size + Math.abs(coefficients[term] * point[variable]), 0);
  }

  /** Whether the formulas give no error value. */
  isSound(point: Point): boolean {
    return this.totalAt(point) < Infinity && this.model.rows.every((row) => excessOf(row, point) < Infinity);
  }

  isFeasible(point: Point): boolean {
    return this.totalAt(point) < Infinity && this.model.rows.every((row) => keeps(row, point));
  }
}
