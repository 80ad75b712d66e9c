// Problems from Hock and Schittkowski, "Test Examples for Nonlinear Programming Codes" (1981), by their numbers there,
// with their starting points and optima. In a formula, x3 stands for the cell A3.
import { emptySheet, type Snapshot, withSpec } from "../src/workbook";

export interface StandardProblem {
  number: number;
  /** To be made least. */
  objective: string;
  /** Each has a formula, a sign and a number. */
  constraints: string[];
  start: number[];
  /** For each variable in turn. The last pair goes for all the rest. */
  bounds?: [least: number, most: number][];
  optimum: number;
}

const ANY = Infinity;
const ROSENBROCK = "100*(x2-x1^2)^2+(1-x1)^2";
const ON_THE_SPHERE = ["SUMSQ(x1,x2,x3,x4,x5) = 10", "x2*x3-5*x4*x5 = 0", "x1^3+x2^3 = -1"];

function between(formula: string, least: number, most: number): string[] {
  return [`${formula} >= ${least}`, `${formula} <= ${most}`];
}

function problem(
  number: number,
  optimum: number,
  start: number[],
  objective: string,
  constraints: string[],
  ...bounds: [number, number][]
): StandardProblem {
  return { number, optimum, start, objective, constraints, bounds };
}

export const STANDARD_PROBLEMS = [
  problem(6, 0, [-1.2, 1], "(1-x1)^2", ["10*(x2-x1^2) = 0"]),
  problem(7, -Math.sqrt(3), [2, 2], "LN(1+x1^2)-x2", ["(1+x1^2)^2+x2^2 = 4"]),
  problem(10, -1, [-10, 10], "x1-x2", ["3*x1^2-2*x1*x2+x2^2 <= 1"]),
  problem(13, 1, [-2, -2], "(x1-2)^2+x2^2", ["(1-x1)^3-x2 >= 0"], [0, ANY]),
  problem(14, 9 - 2.875 * Math.sqrt(7), [2, 2], "(x1-2)^2+(x2-1)^2", ["x1^2/4+x2^2 <= 1", "x1-2*x2 = -1"]),
  problem(15, 306.5, [-2, 1], ROSENBROCK, ["x1*x2 >= 1", "x1+x2^2 >= 0"], [-ANY, 0.5], [-ANY, ANY]),
  problem(16, 0.25, [-2, 1], ROSENBROCK, ["x1+x2^2 >= 0", "x1^2+x2 >= 0"], [-0.5, 0.5], [-ANY, 1]),
  problem(18, 5, [2, 2], "0.01*x1^2+x2^2", ["x1*x2 >= 25", "x1^2+x2^2 >= 25"], [2, 50], [0, 50]),
  problem(
    19,
    -6961.81381,
    [20.1, 5.84],
    "(x1-10)^3+(x2-20)^3",
    ["(x1-5)^2+(x2-5)^2 >= 100", "(x2-5)^2+(x1-6)^2 <= 82.81"],
    [13, 100],
    [0, 100],
  ),
  problem(
    23,
    2,
    [3, 1],
    "x1^2+x2^2",
    ["x1+x2 >= 1", "x1^2+x2^2 >= 1", "9*x1^2+x2^2 >= 9", "x1^2-x2 >= 0", "x2^2-x1 >= 0"],
    [-50, 50],
  ),
  problem(26, 0, [-2.6, 2, 2], "(x1-x2)^2+(x2-x3)^4", ["(1+x2^2)*x1+x3^4 = 3"]),
  problem(
    33,
    Math.SQRT2 - 6,
    [0, 0, 3],
    "(x1-1)*(x1-2)*(x1-3)+x3",
    ["x3^2-x1^2-x2^2 >= 0", "SUMSQ(x1,x2,x3) >= 4"],
    [0, ANY],
    [0, ANY],
    [0, 5],
  ),
  problem(
    35,
    1 / 9,
    [0.5, 0.5, 0.5],
    "9-8*x1-6*x2-4*x3+2*x1^2+2*x2^2+x3^2+2*x1*x2+2*x1*x3",
    ["x1+x2+2*x3 <= 3"],
    [0, ANY],
  ),
  problem(37, -3456, [10, 10, 10], "-x1*x2*x3", between("x1+2*x2+2*x3", 0, 72), [0, 42]),
  problem(39, -1, [2, 2, 2, 2], "-x1", ["x2-x1^3-x3^2 = 0", "x1^2-x2-x4^2 = 0"]),
  problem(40, -0.25, [0.8, 0.8, 0.8, 0.8], "-x1*x2*x3*x4", ["x1^3+x2^2 = 1", "x1^2*x4-x3 = 0", "x4^2-x2 = 0"]),
  problem(43, -44, [0, 0, 0, 0], "x1^2+x2^2+2*x3^2+x4^2-5*x1-5*x2-21*x3+7*x4", [
    "SUMSQ(x1,x2,x3,x4)+x1-x2+x3-x4 <= 8",
    "x1^2+2*x2^2+x3^2+2*x4^2-x1-x4 <= 10",
    "2*x1^2+x2^2+x3^2+2*x1-x2-x4 <= 5",
  ]),
  problem(
    44,
    -15,
    [0, 0, 0, 0],
    "x1-x2-x3-x1*x3+x1*x4+x2*x3-x2*x4",
    ["x1+2*x2 <= 8", "4*x1+x2 <= 12", "3*x1+4*x2 <= 12", "2*x3+x4 <= 8", "x3+2*x4 <= 8", "x3+x4 <= 5"],
    [0, ANY],
  ),
  problem(
    64,
    6299.842428,
    [1, 1, 1],
    "5*x1+50000/x1+20*x2+72000/x2+10*x3+144000/x3",
    ["4/x1+32/x2+120/x3 <= 1"],
    [1e-5, ANY],
  ),
  problem(
    65,
    0.9535288567,
    [-5, 5, 0],
    "(x1-x2)^2+(x1+x2-10)^2/9+(x3-5)^2",
    ["SUMSQ(x1,x2,x3) <= 48"],
    [-4.5, 4.5],
    [-4.5, 4.5],
    [-5, 5],
  ),
  problem(
    71,
    17.0140173,
    [1, 5, 5, 1],
    "x1*x4*(x1+x2+x3)+x3",
    ["x1*x2*x3*x4 >= 25", "SUMSQ(x1,x2,x3,x4) = 40"],
    [1, 5],
  ),
  problem(
    73,
    29.894378,
    [1, 1, 1, 1],
    "24.55*x1+26.75*x2+39*x3+40.5*x4",
    [
      "2.3*x1+5.6*x2+11.1*x3+1.3*x4 >= 5",
      "12*x1+11.9*x2+41.8*x3+52.1*x4-1.645*SQRT(0.28*x1^2+0.19*x2^2+20.5*x3^2+0.62*x4^2) >= 21",
      "x1+x2+x3+x4 = 1",
    ],
    [0, ANY],
  ),
  problem(
    74,
    5126.4981,
    [0, 0, 0, 0],
    "3*x1+0.000001*x1^3+2*x2+0.000002/3*x2^3",
    [
      ...between("x4-x3", -0.55, 0.55),
      "1000*SIN(-x3-0.25)+1000*SIN(-x4-0.25)-x1 = -894.8",
      "1000*SIN(x3-0.25)+1000*SIN(x3-x4-0.25)-x2 = -894.8",
      "1000*SIN(x4-0.25)+1000*SIN(x4-x3-0.25) = -1294.8",
    ],
    [0, 1200],
    [0, 1200],
    [-0.55, 0.55],
  ),
  problem(77, 0.24150513, [2, 2, 2, 2, 2], "(x1-1)^2+(x1-x2)^2+(x3-1)^2+(x4-1)^4+(x5-1)^6", [
    `x1^2*x4+SIN(x4-x5) = ${2 * Math.SQRT2}`,
    `x2+x3^4*x4^2 = ${8 + Math.SQRT2}`,
  ]),
  problem(78, -2.91970041, [-2, 1.5, 2, -1, -1], "x1*x2*x3*x4*x5", ON_THE_SPHERE),
  problem(
    80,
    0.0539498478,
    [-2, 2, 2, -1, -1],
    "EXP(x1*x2*x3*x4*x5)",
    ON_THE_SPHERE,
    [-2.3, 2.3],
    [-2.3, 2.3],
    [-3.2, 3.2],
  ),
  problem(
    83,
    -30665.53867,
    [78, 33, 27, 27, 27],
    "5.3578547*x3^2+0.8356891*x1*x5+37.293239*x1-40792.141",
    [
      ...between("85.334407+0.0056858*x2*x5+0.0006262*x1*x4-0.0022053*x3*x5", 0, 92),
      ...between("80.51249+0.0071317*x2*x5+0.0029955*x1*x2+0.0021813*x3^2", 90, 110),
      ...between("9.300961+0.0047026*x3*x5+0.0012547*x1*x3+0.0019085*x3*x4", 20, 25),
    ],
    [78, 102],
    [33, 45],
    [27, 45],
  ),
  problem(
    100,
    680.6300573,
    [1, 2, 0, 4, 0, 1, 1],
    "(x1-10)^2+5*(x2-12)^2+x3^4+3*(x4-11)^2+10*x5^6+7*x6^2+x7^4-4*x6*x7-10*x6-8*x7",
    [
      "2*x1^2+3*x2^4+x3+4*x4^2+5*x5 <= 127",
      "7*x1+3*x2+10*x3^2+x4-x5 <= 282",
      "23*x1+x2^2+6*x6^2-8*x7 <= 196",
      "4*x1^2+x2^2-3*x1*x2+2*x3^2+5*x6-11*x7 <= 0",
    ],
  ),
  problem(
    104,
    3.9511634396,
    [6, 3, 0.4, 0.2, 6, 6, 1, 0.5],
    "0.4*(x1/x7)^0.67+0.4*(x2/x8)^0.67+10-x1-x2",
    [
      "0.0588*x5*x7+0.1*x1 <= 1",
      "0.0588*x6*x8+0.1*x1+0.1*x2 <= 1",
      "4*x3/x5+2/(x3^0.71*x5)+0.0588*x7/x3^1.3 <= 1",
      "4*x4/x6+2/(x4^0.71*x6)+0.0588*x8/x4^1.3 <= 1",
      ...between("0.4*(x1/x7)^0.67+0.4*(x2/x8)^0.67+10-x1-x2", 1, 4.2),
    ],
    [0.1, 10],
  ),
  problem(
    106,
    7049.330923,
    [5000, 5000, 5000, 200, 350, 150, 225, 425],
    "x1+x2+x3",
    [
      "0.0025*(x4+x6) <= 1",
      "0.0025*(x5+x7-x4) <= 1",
      "0.01*(x8-x5) <= 1",
      "x1*x6-833.33252*x4-100*x1 >= -83333.333",
      "x2*x7-1250*x5-x2*x4+1250*x4 >= 0",
      "x3*x8-x3*x5+2500*x5 >= 1250000",
    ],
    [100, 10_000],
    [1000, 10_000],
    [1000, 10_000],
    [10, 1000],
  ),
  problem(108, -0.8660254038, [1, 1, 1, 1, 1, 1, 1, 1, 1], "-0.5*(x1*x4-x2*x3+x3*x9-x5*x9+x5*x8-x6*x7)", [
    ...["x3,x4", "x9", "x5,x6", "x1,x2-x9", "x1-x5,x2-x6", "x1-x7,x2-x8", "x3-x5,x4-x6", "x3-x7,x4-x8", "x7,x8-x9"].map(
      (sides) => `SUMSQ(${sides}) <= 1`,
    ),
    "x1*x4-x2*x3 >= 0",
    "x3*x9 >= 0",
    "x5*x9 <= 0",
    "x5*x8-x6*x7 >= 0",
    "x9 >= 0",
  ]),
  problem(
    113,
    24.3062091,
    [2, 3, 5, 5, 1, 2, 7, 3, 6, 10],
    "x1^2+x2^2+x1*x2-14*x1-16*x2+(x3-10)^2+4*(x4-5)^2+(x5-3)^2+2*(x6-1)^2+5*x7^2+7*(x8-11)^2+2*(x9-10)^2+(x10-7)^2+45",
    [
      "4*x1+5*x2-3*x7+9*x8 <= 105",
      "10*x1-8*x2-17*x7+2*x8 <= 0",
      "2*x2-8*x1+5*x9-2*x10 <= 12",
      "3*(x1-2)^2+4*(x2-3)^2+2*x3^2-7*x4 <= 120",
      "5*x1^2+8*x2+(x3-6)^2-2*x4 <= 40",
      "0.5*(x1-8)^2+2*(x2-4)^2+3*x5^2-x6 <= 30",
      "x1^2+2*(x2-2)^2-2*x1*x2+14*x5-6*x6 <= 0",
      "6*x2-3*x1+12*(x9-8)^2-7*x10 <= 0",
    ],
  ),
];

export function boundsOf({ start, bounds = [] }: StandardProblem): [number, number][] {
  return start.map((_, k) => bounds[Math.min(k, bounds.length - 1)] ?? [-ANY, ANY]);
}

export function formulaOf(text: string): string {
  return `=${text.replace(/x(?=\d)/g, "A")}`;
}

/** The sheet "Model", with the variables in column A, the objective in B1 and the constraints under it. */
export function workbookOf(one: StandardProblem): Snapshot {
  const constraints = one.constraints.map((text) => text.split(" ") as [string, "<=" | "=" | ">=", string]);
  const sheet = {
    ...emptySheet("Model"),
    values: one.start.map((value) => [value]),
    formulas: [one.objective, ...constraints.map(([left]) => left)].map((text) => [undefined, formulaOf(text)]),
  };
  const limits = boundsOf(one).flatMap((ends, k) =>
    ([">=", "<="] as const).flatMap((sign, end) =>
      Number.isFinite(ends[end]) ? { left: `A${k + 1}`, sign, right: String(ends[end]) } : [],
    ),
  );
  return withSpec({ sheets: [sheet], names: [] }, "Model", {
    objective: "B1",
    goal: "min",
    changing: [`A1:A${one.start.length}`],
    constraints: [...constraints.map(([, sign, right], k) => ({ left: `B${k + 2}`, sign, right })), ...limits],
    nonNegative: false,
  });
}

/** Within a ten-thousandth of the published optimum, or below it. */
export function reaches({ optimum }: StandardProblem, total: number): boolean {
  return total <= optimum + 1e-4 * Math.abs(optimum) + 1e-7;
}
