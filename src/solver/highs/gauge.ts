// How big a big M is. HiGHS takes a number within its tolerance of a whole one for whole. In x ≤ M·y it thus lets
// M × tolerance through while y is "0", and its presolve closes y for good where x needs no more than that.
import type { LinearModel, Row } from "../../problem";

/** How many grains a term may be, so that at most a hundredth of one gets past the usual and the fine tolerances. */
export const USUAL = 1e4;
export const FINE = 1e6;

/** For each variable that need not be whole, the smallest figure of its rows, in its own units. */
function figuresOf({ variables, rows }: LinearModel): number[] {
  const figures = variables.map(() => Infinity);
  for (const row of rows) {
    const steps = row.coefficients.filter((_, term) => variables[row.variables[term]].whole);
    const smallest = [row.least, row.most]
      .filter(Number.isFinite)
      .flatMap((limit) => [
        limit,
        ...steps,
        ...steps.map((step) => (Math.abs(limit / step - 1) < 1e-14 ? 0 : limit - step)),
      ])
      .reduce((least, figure) => Math.min(least, Math.abs(figure) || Infinity), Infinity);
    row.variables.forEach((k, term) => {
      if (!variables[k].whole) figures[k] = Math.min(figures[k], smallest / Math.abs(row.coefficients[term]));
    });
  }
  return figures;
}

/** Measures a row in grains. Its grain is the least that one of its terms moves by, for an amount that matters. */
export class Gauge {
  /** By variable, the least amount that matters: 1, or less where its figures are smaller. */
  private readonly units: number[];

  /** A `coarse` gauge keeps less in hand: a hundredth of the figures where all are large, and ten times a tiny one. */
  constructor(model: LinearModel, { coarse = false } = {}) {
    const figures = figuresOf(model);
    const smallest = figures.reduce((a, b) => Math.min(a, b), Infinity);
    const unit = coarse && smallest < Infinity ? Math.max(1, smallest / 100) : 1;
    this.units = model.variables.map(({ whole }, k) => (whole ? 1 : Math.min(unit, (coarse ? 10 : 1) * figures[k])));
  }

  /** By term. */
  sizesIn({ variables, coefficients }: Row): number[] {
    return variables.map((variable, term) => Math.abs(coefficients[term]) * this.units[variable]);
  }

  grainOf(row: Row): number {
    return this.sizesIn(row).reduce((least, size) => Math.min(least, size || Infinity), Infinity);
  }

  /** The variables whose terms are more than so many grains. */
  bigIn(row: Row, grains: number): number[] {
    const big = grains * this.grainOf(row);
    // HiGHS's tolerance on a variable is the same whatever its unit, which is why no unit makes a coefficient smaller.
    return row.variables.filter((k, term) => Math.abs(row.coefficients[term]) * Math.max(1, this.units[k]) > big);
  }

  exceeds({ rows }: LinearModel, grains: number): boolean {
    return rows.some((row) => this.bigIn(row, grains).length > 0);
  }
}
