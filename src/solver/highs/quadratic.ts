// Small convex quadratic programmes, which the caller has scaled already.
import type { Row } from "../../problem";
import { type Highs, withSolver } from "./engine";

/** Least `costs` × x + ½ x × `hessian` × x. */
export interface Quadratic {
  costs: number[];
  least: number[];
  most: number[];
  rows: Row[];
  /** Square, line by line. It may stop short of the last variables. */
  hessian?: Float64Array[];
}

export interface QuadraticOptimum {
  amounts: Float64Array;
  /** What one more unit of each row's limit, and of each variable that is at its own, does to the total. */
  rowWorths: Float64Array;
  variableWorths: Float64Array;
}

/** HiGHS takes an amount below 0.0001 for 0, and then fails its own check. So all are moved this far. */
const SHIFT = 3;

function startsOf(lines: unknown[][]): number[] {
  const starts = [0];
  for (const line of lines) starts.push(starts[starts.length - 1] + line.length);
  return starts;
}

export function solveQuadratic(
  highs: Highs,
  { costs, least, most, rows: given, hessian = [] }: Quadratic,
): QuadraticOptimum | "none" | "failed" {
  // With no row at all, HiGHS can crash.
  const rows =
    given.length > 0 ? given : [{ variables: [0], coefficients: [1], least: least[0] - 1, most: most[0] + 1 }];
  const size = { numCols: costs.length, numRows: rows.length };
  const lower = costs.map((_, column) =>
    [...(hessian[column]?.keys() ?? [])].filter((row) => row >= column && hessian[column][row] !== 0),
  );
  const shiftOf = (factors: ArrayLike<number> = []): number =>
    Array.from(factors).reduce((sum, one) => sum + SHIFT * one, 0);
  const solved = withSolver(highs, (solver) => {
    solver.options.set({
      presolve: "off",
      primal_feasibility_tolerance: 1e-9,
      qp_regularization_value: 0,
      // Its active-set method can go round in circles.
      qp_iteration_limit: 100 + 10 * (costs.length + rows.length),
    });
    solver.passModel({
      ...size,
      colCost: costs.map((cost, column) => cost - shiftOf(hessian[column])),
      colLower: least.map((end) => end + SHIFT),
      colUpper: most.map((end) => end + SHIFT),
      rowLower: rows.map((row) => row.least + shiftOf(row.coefficients)),
      rowUpper: rows.map((row) => row.most + shiftOf(row.coefficients)),
      matrix: {
        ...size,
        format: "csr",
        starts: startsOf(rows.map(({ variables }) => variables)),
        indices: rows.flatMap(({ variables }) => variables),
        values: rows.flatMap(({ coefficients }) => coefficients),
      },
      ...(lower.some(({ length }) => length > 0) && {
        hessian: {
          format: "triangular",
          dimension: costs.length,
          starts: startsOf(lower),
          indices: lower.flat(),
          values: lower.flatMap((own, column) => own.map((row) => hessian[column][row])),
        },
      }),
    });
    const { modelStatus } = solver.run();
    if (modelStatus === highs.constants.modelStatus.infeasible) return "none";
    const { colValue, rowDual, colDual } = solver.getSolution();
    const isOptimal = modelStatus === highs.constants.modelStatus.optimal && colValue.every(Number.isFinite);
    return isOptimal
      ? { amounts: colValue.map((value) => value - SHIFT), rowWorths: rowDual, variableWorths: colDual }
      : "failed";
  });
  return solved ?? "failed";
}
