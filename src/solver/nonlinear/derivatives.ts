// Exact first and second derivatives, read off the graph.
import { cellsIn, type Curve, normalDensity, type Operation, type Part, partAt, type SheetModel } from "../../problem";
import { asSum } from "./sums";

/** An operation's derivatives by its parts, which go by their places. Those that are 0 are left out. */
interface Partials {
  first: [place: number, slope: number][];
  second?: [one: number, other: number, bend: number][];
}

/** A root has no slope at 0. It gets the one that it has here and no bend, so that one step can take it well away. */
const NEAR_ZERO = 1e-6;

/** The slope and the bend at x, where the value is y. */
const CURVES: Record<Curve, (x: number, y: number) => [number, number]> = {
  sqrt: (x, y) => (x ? [0.5 / y, -0.25 / (x * y)] : [0.5 / Math.sqrt(NEAR_ZERO), 0]),
  exp: (_, y) => [y, y],
  ln: (x) => [1 / x, -1 / x ** 2],
  sin: (x, y) => [Math.cos(x), -y],
  cos: (x, y) => [-Math.sin(x), -y],
  tan: (_, y) => [1 + y * y, 2 * y * (1 + y * y)],
  asin: (x) => [(1 - x * x) ** -0.5, x * (1 - x * x) ** -1.5],
  acos: (x) => [-((1 - x * x) ** -0.5), -x * (1 - x * x) ** -1.5],
  atan: (x) => [1 / (1 + x * x), (-2 * x) / (1 + x * x) ** 2],
  normalShare: (x) => [normalDensity(x), -x * normalDensity(x)],
  normalQuantile: (_, y) => [1 / normalDensity(y), y / normalDensity(y) ** 2],
};
const STEPS = /^(floor|rank|match|fails)$/;

export function isStep({ kind }: Operation): boolean {
  return STEPS.test(kind);
}

function partialsOfPower(a: number, exponent: number, isFixed: boolean): Partials {
  if (a === 0 && exponent < 2) return { first: [[0, exponent > 1 ? 0 : exponent * NEAR_ZERO ** (exponent - 1)]] };
  const [slope, bend] = [exponent * a ** (exponent - 1), exponent * (exponent - 1) * a ** (exponent - 2)];
  if (isFixed || a <= 0) return { first: [[0, slope]], second: [[0, 0, bend]] };
  const [y, log] = [a ** exponent, Math.log(a)];
  const mixed = (y / a) * (1 + exponent * log);
  return {
    first: [
      [0, slope],
      [1, y * log],
    ],
    second: [
      [0, 0, bend],
      [0, 1, mixed],
      [1, 0, mixed],
      [1, 1, y * log * log],
    ],
  };
}

function partialsOf({ kind, parts }: Operation, y: number, point: ArrayLike<number>): Partials {
  const a = partAt(parts[0], point);
  const b = partAt(parts[1] ?? 0, point);
  switch (kind) {
    case "same":
    case "max":
    case "min":
    case "nth":
      return {
        first: [[parts.findIndex((part, place) => (place > 0 || kind !== "nth") && partAt(part, point) === y), 1]],
      };
    case "pick":
      return { first: [[Math.round(a) + 1, 1]] };
    case "times":
      return {
        first: [
          [0, b],
          [1, a],
        ],
        second: [
          [0, 1, 1],
          [1, 0, 1],
        ],
      };
    case "over":
      return {
        first: [
          [0, 1 / b],
          [1, -y / b],
        ],
        second: [
          [0, 1, -1 / b ** 2],
          [1, 0, -1 / b ** 2],
          [1, 1, (2 * y) / b ** 2],
        ],
      };
    case "power":
      return partialsOfPower(a, b, typeof parts[1] === "number");
    default: {
      const [slope, bend] = CURVES[kind as Curve](a, y);
      return { first: [[0, slope]], second: [[0, 0, bend]] };
    }
  }
}

/** By the `columns`, which are the changing cells and then any results that are taken as free to move. */
export class Derivatives {
  /** How much an `update` and a Hessian do. */
  readonly work: number;
  private readonly cells: number;
  /** By variable: the columns that it depends on, and its slopes along them. */
  private readonly supports: number[][] = [];
  private readonly slopes: Float64Array[] = [];
  private readonly partials: (Partials | undefined)[] = [];
  private readonly results: number[];
  private readonly scratch: Float64Array;

  /** `used` are the results that matter, in their order. */
  constructor(
    private readonly model: SheetModel,
    readonly columns: number[],
    used: number[],
  ) {
    this.cells = cellsIn(model);
    this.scratch = new Float64Array(columns.length);
    columns.forEach((variable, column) => {
      this.supports[variable] = [column];
      this.slopes[variable] = Float64Array.of(1);
    });
    this.results = used.filter((variable) => !this.supports[variable] && !isStep(this.operationOf(variable)));
    for (const variable of this.results) {
      const variables = this.operationOf(variable).parts.flatMap((part) => asSum(part).variables);
      this.supports[variable] = [...new Set(variables.flatMap((own) => this.supports[own] ?? []))];
      this.slopes[variable] = new Float64Array(this.supports[variable].length);
    }
    this.work = this.results.reduce((work, variable) => work + 500 + 20 * this.supports[variable].length, 0);
  }

  private operationOf(variable: number): Operation {
    return this.model.operations[variable - this.cells];
  }

  private addSlopes(part: Part, weight: number, into: Float64Array): void {
    if (typeof part === "number" || !weight || !Number.isFinite(weight)) return;
    for (let term = 0; term < part.variables.length; term++) {
      const variable = part.variables[term];
      const support = this.supports[variable] ?? [];
      const slopes = this.slopes[variable];
      const factor = weight * part.coefficients[term];
      for (let k = 0; k < support.length; k++) into[support[k]] += factor * slopes[k];
    }
  }

  /** Moves what has been added up along a variable's support out of the scratch line. */
  private gather(variable: number, into: Float64Array): void {
    this.supports[variable].forEach((column, k) => {
      into[k] = this.scratch[column];
      this.scratch[column] = 0;
    });
  }

  /** All that follows is at this point. */
  update(point: ArrayLike<number>): void {
    for (const variable of this.results) {
      const operation = this.operationOf(variable);
      const own = Number.isNaN(point[variable]) ? undefined : partialsOf(operation, point[variable], point);
      this.partials[variable] = own;
      for (const [place, slope] of own?.first ?? []) this.addSlopes(operation.parts[place], slope, this.scratch);
      this.gather(variable, this.slopes[variable]);
    }
  }

  gradientOf(part: Part): Float64Array {
    const gradient = new Float64Array(this.columns.length);
    this.addSlopes(part, 1, gradient);
    return gradient;
  }

  /** `isWary` leaves out each curve's downward bend, which makes a step overshoot the tip of a distance's cone. */
  hessianOf(sum: Part, isWary = false): Float64Array[] {
    const hessian = this.columns.map(() => new Float64Array(this.columns.length));
    const weights = new Float64Array(this.model.variables.length);
    const pass = (part: Part, weight: number): void => {
      if (typeof part !== "number" && Number.isFinite(weight))
        part.variables.forEach((variable, term) => (weights[variable] += weight * part.coefficients[term]));
    };
    const gradients = [this.scratch.slice(), this.scratch.slice()];
    pass(sum, 1);
    for (let k = this.results.length - 1; k >= 0; k--) {
      const variable = this.results[k];
      const [weight, own, support] = [weights[variable], this.partials[variable], this.supports[variable]];
      if (!weight || !own) continue;
      const { parts } = this.operationOf(variable);
      for (const [place, slope] of own.first) pass(parts[place], weight * slope);
      if (!own.second || (isWary && own.second.length === 1 && weight * own.second[0][2] < 0)) continue;
      for (let place = 0; place < parts.length; place++) {
        this.addSlopes(parts[place], 1, this.scratch);
        this.gather(variable, gradients[place]);
      }
      for (const [one, other, bend] of own.second)
        for (let i = 0; i < support.length; i++) {
          const factor = weight * bend * gradients[one][i];
          if (!factor || !Number.isFinite(factor)) continue;
          const [line, across] = [hessian[support[i]], gradients[other]];
          for (let j = 0; j < support.length; j++) line[support[j]] += factor * across[j];
        }
    }
    return hessian;
  }
}
