// Ten times the work should cost at most ten times as much, and too much work is refused at once.
import { utils, write } from "@e965/xlsx";
import { put } from "../src/workbook";
import { asCsv, asXlsx, type Files, type Rows, runSolve, secondsAndMegabytes, withFiles } from "./command";
import { randomFrom } from "./random";
import { lanes } from "./reading";
import { median, printTable, SEEDS, times } from "./timing";

interface Trial {
  files: Files;
  options?: string[];
  /** The exit code. */
  status?: number;
}

function grid(size: number, seed: number): Rows {
  const { whole } = randomFrom(seed);
  const across = <T>(entry: (k: number) => T): T[] => Array.from({ length: size }, (_, k) => entry(k + 1));
  return [
    [undefined, ...across((j) => `Store ${j}`), "Supply"],
    ...across((i) => [`Plant ${i}`, ...across(() => whole(1000)), 100]),
    ["Demand", ...across(() => 100)],
  ];
}

/** Each is a list of staff. */
export function besideSheets(count: number, seed: number): Trial {
  const { whole } = randomFrom(seed);
  const staff = (team: number): Rows => [
    ["Person", "Office", "Age", "Salary"],
    ...Array.from({ length: 200 }, (_, k) => [
      `Person ${team}-${k}`,
      `Office ${whole(9)}`,
      20 + whole(45),
      whole(9000),
    ]),
  ];
  const others = Array.from({ length: count }, (_, k) => [`Team ${k + 1}`, staff(k + 1)]);
  return { files: asXlsx({ Prices: grid(4, seed), ...Object.fromEntries(others) }) };
}

/** A list of routes, ten to each customer, which SUMIF adds up for each place. */
export function withSumif(routes: number, seed: number): Trial {
  const { whole } = randomFrom(seed);
  const [customers, plants] = [routes / 10, routes / 200];
  const sheet: unknown[][] = [];
  const down = (column: string): string => `$${column}$1:$${column}$${routes}`;
  const enter = (row: number, column: number, cells: (string | number)[]): void =>
    cells.forEach((content, k) =>
      put(sheet, { row, column: column + k }, /^=/.test(`${content}`) ? [0, `${content}`.slice(1)] : content),
    );
  for (let k = 0; k < routes; k++)
    enter(k, 0, [
      `Plant ${1 + ((k + 7 * Math.floor(k / 100)) % plants)}`,
      `Shop ${1 + Math.floor(k / 10)}`,
      whole(99),
      0,
    ]);
  for (let k = 1; k <= plants; k++) enter(k - 1, 5, [`Plant ${k}`, `=SUMIF(${down("A")},F${k},${down("D")})`, 900]);
  for (let k = 1; k <= customers; k++)
    enter(k - 1, 9, [`Shop ${k}`, `=SUMIF(${down("B")},J${k},${down("D")})`, whole(50)]);
  enter(0, 13, [`=SUMPRODUCT(${down("C")},${down("D")})`]);
  const constraints = [`G1:G${plants} <= H1:H${plants}`, `K1:K${customers} >= L1:L${customers}`];
  return {
    files: { "model.xlsx": write(utils.book_new(utils.aoa_to_sheet(sheet), "Model"), { type: "buffer" }) },
    options: [
      "--objective",
      "N1",
      "--changing",
      `D1:D${routes}`,
      ...constraints.flatMap((one) => ["--constraint", one]),
    ],
  };
}

export const GROWING: [name: string, large: number, trialOf: (size: number, seed: number) => Trial][] = [
  ["100 unrelated sheets beside a small table", 100, besideSheets],
  ["A model with SUMIF over 20,000 routes", 20_000, withSumif],
  ["A list of 1,000,000 lanes", 9000, (size, seed) => ({ files: asCsv(lanes(seed, 110, size)) })],
  [
    "A table of 2000×2000",
    4e6,
    (cells, seed) => ({ files: asCsv({ table: grid(Math.round(Math.sqrt(cells)), seed) }) }),
  ],
];

export const REFUSED: [name: string, trialOf: (seed: number) => Trial][] = [
  ["A table of 2001×2001", (seed) => ({ files: asCsv({ table: grid(2001, seed) }), status: 2 })],
  ["A file of 5,300,000 cells", (seed) => ({ files: asCsv({ table: grid(2300, seed) }), status: 2 })],
  ["A model of 60,000 changing cells", (seed) => ({ ...withSumif(60_000, seed), status: 2 })],
];

export function growth(): void {
  const runsOf = (trialOf: (seed: number) => Trial): ReturnType<typeof runSolve>[] =>
    SEEDS.map(trialOf).map(({ files, options = [], status }) =>
      withFiles(files, (paths) => runSolve([...paths, ...options], status)),
    );
  const grown = GROWING.map(([name, large, trialOf]) => {
    const [tenth, whole] = [large / 10, large].map((size) => runsOf((seed) => trialOf(size, seed)));
    const [less, more] = [tenth, whole].map((runs) => median(runs.map(({ ms }) => ms)));
    return [name, ...secondsAndMegabytes(whole), times(more / less)];
  });
  const refused = REFUSED.map(([name, trialOf]) => [`Refused: ${name}`, ...secondsAndMegabytes(runsOf(trialOf)), ""]);
  printTable("Growth", ["Work", "Seconds", "Peak MB", "Of a tenth of the work"], [...grown, ...refused]);
}
