// The quadratic programme that stands in for a model near a point, and the step that it proposes.
import { type Row, sumAlong } from "../../problem";
import { type Quadratic, solveQuadratic } from "../highs/quadratic";
import { isDefinite } from "./convex";
import type { Landscape, Point } from "./landscape";
import { sumOfRow, weighted } from "./sums";

export interface Step {
  /** By cell that may move. */
  moves: number[];
  /** The largest of them, as a share of how far it was allowed to go. */
  length: number;
  /** What it should take off the total. */
  gain: number;
  /** What one more unit of each row's limit does to the total, and one more unit in each cell that may move. */
  multipliers: number[];
  reduced: number[];
}

export interface Setting {
  /** The changing cells that may move. */
  loose: number[];
  rows: Row[];
  bounds: { least: number; most: number }[];
  /** How far each may go, as a share of its size. */
  radius: number;
}

/** HiGHS's tolerances are fixed, so the steepest slope is always made this. */
const STEEPEST = 1000;

const STIFFEST = 1e3;

function largestOf(values: ArrayLike<number>): number {
  let largest = 0;
  for (let k = 0; k < values.length; k++) largest = Math.max(largest, Math.abs(values[k]));
  return largest;
}

/** Its variables count in units of their reach, and so lie between −1 and 1. */
export class Nearby {
  /** By row: what its sum can change by, about. */
  readonly spans: number[];
  private readonly columns: number[];
  private readonly reaches: number[];
  private readonly slopes: number[][];
  private readonly box: Pick<Quadratic, "least" | "most">;
  private objective?: { costs: number[]; hessian: Float64Array[]; scale: number };

  constructor(
    private readonly landscape: Landscape,
    private readonly point: Point,
    private readonly setting: Setting,
  ) {
    const { derivatives, ranges, held, cells, model } = landscape;
    const { loose, rows, bounds, radius } = setting;
    derivatives.update(point);
    this.columns = [...loose, ...held.map((_, k) => cells + k)];
    this.reaches = loose.map(
      (cell) => radius * Math.max(Math.abs(point[cell]), Math.min(1, ranges[cell].most - ranges[cell].least) || 1),
    );
    // A result can move as far as any of its parts.
    for (const variable of held) {
      const gradients = model.operations[variable - cells].parts.map((part) => derivatives.gradientOf(part));
      const spans = gradients.map((own) =>
        this.reaches.reduce((sum, reach, k) => sum + reach * Math.abs(own[this.columns[k]]), 0),
      );
      this.reaches.push(largestOf(spans) || 1);
    }
    this.slopes = rows.map((row) => this.scaled(derivatives.gradientOf(sumOfRow(row))));
    this.spans = this.slopes.map(largestOf);
    const room = (end: "least" | "most", far: number): number[] =>
      this.reaches.map((reach, k) =>
        k < loose.length ? Math.max(-1, Math.min(1, (bounds[loose[k]][end] - point[loose[k]]) / reach)) : far,
      );
    this.box = { least: room("least", -2), most: room("most", 2) };
    landscape.work += derivatives.work + 20 * rows.length * derivatives.columns.length;
  }

  private scaled(gradient: Float64Array): number[] {
    return this.columns.map((column, k) => gradient[column] * this.reaches[k]);
  }

  /** The rows that a step can reach, with `sums` in them now. */
  private rowsAt(sums: number[]): (Row & { place: number })[] {
    const { least: low, most: high } = this.box;
    return this.setting.rows.flatMap(({ least, most }, place) => {
      const span = this.spans[place];
      if (!(span > 0 && span < Infinity)) return [];
      const variables = [...this.columns.keys()].filter((k) => Math.abs(this.slopes[place][k]) > 1e-11 * span);
      const coefficients = variables.map((k) => this.slopes[place][k] / span);
      const end = (sign: number): number =>
        variables.reduce(
          (sum, k, term) => sum + coefficients[term] * (sign * coefficients[term] > 0 ? high[k] : low[k]),
          0,
        );
      // No step gets further than this, so a limit beyond it is all the same.
      const far = 4 * variables.length;
      const [from, to] = [least, most].map((limit) => (limit - sums[place]) / span);
      const row = { variables, coefficients, least: Math.min(from, far), most: Math.max(to, -far), place };
      return from < end(-1) - 1e-9 && to > end(1) + 1e-9 ? [] : row;
    });
  }

  private sumsAt(point: Point): number[] {
    return this.setting.rows.map((row) => sumAlong(row, point));
  }

  /**
   * Takes the curvature of the total less the limits at their worths. Where that is not convex, leaving a limit that binds is
   * made dearer first, which does not slow the steps along it.
   */
  bend({ multipliers, reduced }: Pick<Step, "multipliers" | "reduced">, isWary = false): void {
    const { derivatives, objective } = this.landscape;
    const { rows } = this.setting;
    const whole = derivatives.hessianOf(
      weighted([objective, ...rows.map(sumOfRow)], [1, ...rows.map((_, place) => -(multipliers[place] ?? 0))]),
      isWary,
    );
    const hessian = this.columns.map((column, k) =>
      Float64Array.from(this.scaled(whole[column]), (bend) => bend * this.reaches[k]),
    );
    const costs = this.scaled(derivatives.gradientOf(objective));
    const largest = largestOf(hessian.map(largestOf));
    const sizes = hessian.map((line) => Math.max(largestOf(line), 1e-8 * largest));
    const isConvex = (share: number): boolean => {
      this.landscape.work += this.columns.length ** 3 / 4;
      return isDefinite(hessian, (k) => share * sizes[k]);
    };
    let share = 1e-10;
    if (largest > 0 && largest < Infinity && !isConvex(share)) {
      const binding = [
        ...this.rowsAt(this.sumsAt(this.point)).filter(
          ({ place, least, most }) => multipliers[place] || least === most,
        ),
        ...reduced.flatMap((worth, k) =>
          worth && this.box.least[k] * this.box.most[k] === 0
            ? { variables: [k], coefficients: [1], least: 0, most: 0 }
            : [],
        ),
      ];
      for (let weight = largest; binding.length > 0 && weight < STIFFEST * largest && !isConvex(share); weight *= 10)
        for (const { variables, coefficients, least, most } of binding) {
          const gap = Math.abs(least) < Math.abs(most) ? least : most;
          variables.forEach((i, one) => {
            costs[i] -= weight * coefficients[one] * gap;
            variables.forEach((j, other) => (hessian[i][j] += weight * coefficients[one] * coefficients[other]));
          });
        }
      while (share < 1e6 && !isConvex(share)) share = Math.max(1e-4, 4 * share);
    }
    const shifts = sizes.map((size) => share * size);
    const steepest = Math.max(largestOf(costs), 1e-6 * largest, 1e-280);
    const scale = Math.max(STEEPEST / steepest, Math.min(1e4 * (STEEPEST / steepest), largest && 10 / largest));
    this.objective = {
      costs: costs.map((cost) => cost * scale),
      hessian:
        largest > 0 ? hessian.map((line, k) => line.map((bend, j) => scale * (j === k ? bend + shifts[k] : bend))) : [],
      scale,
    };
  }

  private solve(problem: Quadratic): ReturnType<typeof solveQuadratic> {
    const size = problem.costs.length;
    const entries = problem.rows.reduce((sum, { variables }) => sum + variables.length, 0);
    this.landscape.work += 500_000 + 2 * size * (size * size + 50 * entries);
    return solveQuadratic(this.landscape.highs, problem);
  }

  private stepOf(amounts: Float64Array): Pick<Step, "moves" | "length"> {
    const own = amounts.slice(0, this.setting.loose.length);
    return { moves: Array.from(own, (amount, k) => amount * this.reaches[k]), length: largestOf(own) };
  }

  /** The best step that keeps the limits, if one does. After a `tried` one, it allows for how they turned out to bend. */
  step(tried?: Point): Step | undefined {
    const { costs, hessian, scale } = this.objective as NonNullable<Nearby["objective"]>;
    const moved = (k: number): number => {
      const variable = this.landscape.derivatives.columns[this.columns[k]];
      return ((tried ?? this.point)[variable] - this.point[variable]) / this.reaches[k];
    };
    const sums = this.sumsAt(tried ?? this.point).map((sum, place) =>
      tried ? this.slopes[place].reduce((rest, slope, k) => rest - slope * moved(k), sum) : sum,
    );
    if (![...sums, ...costs].every(Number.isFinite)) return undefined;
    const rows = this.rowsAt(sums);
    let optimum = this.solve({ costs, ...this.box, rows, hessian });
    const isCurved = optimum !== "failed";
    if (!isCurved) optimum = this.solve({ costs, ...this.box, rows });
    if (typeof optimum === "string") return undefined;
    const { amounts, rowWorths, variableWorths } = optimum;
    const multipliers = this.setting.rows.map(() => 0);
    rows.forEach(({ place }, k) => (multipliers[place] = rowWorths[k] / scale / this.spans[place]));
    const bendOf = (k: number): number =>
      isCurved ? (hessian[k]?.reduce((sum, bend, j) => sum + bend * amounts[j], 0) ?? 0) : 0;
    return {
      ...this.stepOf(amounts),
      gain: -costs.reduce((sum, cost, k) => sum + amounts[k] * (cost + bendOf(k) / 2), 0) / scale,
      multipliers,
      reduced: this.setting.loose.map((_, k) => variableWorths[k] / scale / this.reaches[k]),
    };
  }

  /** A short step that comes as near to the limits as any. `weights` say what a unit past each of them counts. */
  restoringStep(weights: number[]): Step | undefined {
    const size = this.columns.length;
    const [prices, excesses]: number[][] = [[], []];
    const rows = this.rowsAt(this.sumsAt(this.point)).map((row) => {
      const side = row.least > 0 ? 1 : row.most < 0 ? -1 : 0;
      if (side === 0) return row;
      excesses.push(Math.max(row.least, -row.most));
      const slack = size + prices.push(weights[row.place] * this.spans[row.place]) - 1;
      return { ...row, variables: [...row.variables, slack], coefficients: [...row.coefficients, side] };
    });
    const dearest = largestOf(prices) || 1;
    const extended = (own: number[], more: number): number[] => [...own, ...prices.map(() => more)];
    const problem = {
      costs: [...this.columns.map(() => 0), ...prices.map((price) => (STEEPEST * price) / dearest)],
      least: extended(this.box.least, 0),
      most: extended(this.box.most, Infinity),
      rows,
    };
    const hessian = this.columns.map((_, k) => Float64Array.from(this.columns, (__, j) => Number(j === k)));
    let optimum = this.solve({ ...problem, hessian });
    if (typeof optimum === "string") optimum = this.solve(problem);
    if (typeof optimum === "string") return undefined;
    const gain = optimum.amounts.slice(size).reduce((sum, slack, k) => sum + prices[k] * (excesses[k] - slack), 0);
    return { ...this.stepOf(optimum.amounts), gain, multipliers: [], reduced: [] };
  }
}
