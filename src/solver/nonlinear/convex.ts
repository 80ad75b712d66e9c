// Whether a quadratic is convex, and how to make one so.
import { cellsIn, type Part, type SheetModel } from "../../problem";
import { Derivatives } from "./derivatives";
import { asSum, objectiveOf, sumOfRow } from "./sums";

/** By Cholesky's method, with `shift` added along the diagonal. */
export function isDefinite(matrix: Float64Array[], shift: (line: number) => number): boolean {
  const factor = matrix.map((line, i) => line.slice(0, i + 1));
  for (let i = 0; i < factor.length; i++) {
    const own = factor[i];
    own[i] += shift(i);
    for (let j = 0; j <= i; j++) {
      const other = factor[j];
      let sum = own[j];
      for (let k = 0; k < j; k++) sum -= own[k] * other[k];
      if (j === i && !(sum > 0)) return false;
      own[j] = j === i ? Math.sqrt(sum) : sum / other[j];
    }
  }
  return true;
}

/** Of each variable as a polynomial in the changing cells. It is infinite for anything else. */
function degreesOf(model: SheetModel): (part: Part) => number {
  const degrees = Array<number>(cellsIn(model)).fill(1);
  const degreeOf = (part: Part): number => asSum(part).variables.reduce((most, one) => Math.max(most, degrees[one]), 0);
  for (const { kind, parts } of model.operations)
    degrees.push(kind === "same" || kind === "times" ? parts.map(degreeOf).reduce((a, b) => a + b) : Infinity);
  return degreeOf;
}

/**
 * Whether the limits are linear, and the objective a convex quadratic or the square root of one, as a portfolio's risk is.
 * Then a plan that no small change improves is the best.
 */
export function isConvexQuadratic(model: SheetModel, used: number[]): boolean {
  const cells = cellsIn(model);
  const objective = objectiveOf(model);
  const { kind, parts: [inner] = [] } = model.operations[objective.variables[0] - cells] ?? {};
  const isRoot = kind === "sqrt" && objective.variables.length === 1 && objective.coefficients[0] > 0;
  const quadratic = isRoot ? inner : objective;
  const degreeOf = degreesOf(model);
  if (model.variables.some(({ whole }) => whole) || degreeOf(quadratic) > 2) return false;
  if (model.rows.some((row) => degreeOf(sumOfRow(row)) > 1)) return false;
  const derivatives = new Derivatives(model, [...Array(cells).keys()], used);
  derivatives.update(new Float64Array(model.variables.length));
  const hessian = derivatives.hessianOf(quadratic);
  // Each cell is judged in its own units, with only as much added as rounding may have taken away.
  const isFlat = (line: Float64Array): boolean => line.every((bend) => bend === 0);
  return isDefinite(hessian, (cell) => (isFlat(hessian[cell]) ? 1 : 1e-11 * hessian[cell][cell]));
}
