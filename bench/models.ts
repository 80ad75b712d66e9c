// Models in cells: a sweep of two inputs, and a long running balance.
import { cellWhatIf, readProblem } from "../src/analysis";
import { answerToModel } from "../src/analysis/models/written";
import { columnName, emptySheet, type ModelSpec, put, type Snapshot, type Sweep, withSpec } from "../src/workbook";
import { randomFrom } from "./random";
import { median, printTable, SEEDS } from "./timing";

const [PRODUCTS, MACHINES, STEPS] = [200, 20, 21];

type Row = (string | number)[];

function workbookOf(rows: Row[], spec: Omit<ModelSpec, "nonNegative">): Snapshot {
  const sheet = emptySheet("Model");
  rows.forEach((cells, row) =>
    cells.forEach((content, column) =>
      put(typeof content === "string" ? sheet.formulas : sheet.values, { row, column }, content),
    ),
  );
  return withSpec({ sheets: [sheet], names: [] }, "Model", { ...spec, nonNegative: true });
}

/** A1 raises every price, and B1 the hours of every other machine. */
function productMix(seed: number): Snapshot {
  const { whole } = randomFrom(seed);
  const across = (row: number): string => `C${row}:${columnName(PRODUCTS + 1)}${row}`;
  const each = (entry: () => string | number): Row => Array.from({ length: PRODUCTS }, entry);
  const machines = Array.from({ length: MACHINES }, (_, k) => [
    `=SUMPRODUCT(${across(1)},${across(k + 3)})`,
    k % 2 ? `=B1*${500 + whole(500)}` : 500 + whole(500),
    ...each(() => whole(9)),
  ]);
  const prices = [`=SUMPRODUCT(${across(1)},${across(2)})`, 0, ...each(() => `=${whole(50)}+A1*${whole(9)}`)];
  return workbookOf([[1, 1, ...each(() => 0)], prices, ...machines], {
    objective: "A2",
    goal: "max",
    changing: [across(1)],
    constraints: [{ left: `A3:A${MACHINES + 2}`, sign: "<=", right: `B3:B${MACHINES + 2}` }],
  });
}

/** Ten plants make twenty products. A1 raises every cost of the first plant, and B1 every demand. */
function plants(seed: number): Snapshot {
  const { whole } = randomFrom(seed);
  const across = (entry: (column: string) => string | number): Row =>
    Array.from({ length: 20 }, (_, k) => entry(columnName(k + 2)));
  const down = (row: (plant: number) => Row): Row[] => Array.from({ length: 10 }, (_, plant) => row(plant));
  const rows = [
    [1, 1, "=SUMPRODUCT(C2:V11,C12:V21)"],
    ...down((k) => [`=SUMPRODUCT(C${k + 2}:V${k + 2},C${k + 22}:V${k + 22})`, 900 + whole(900), ...across(() => 0)]),
    ...down((k) => [0, 0, ...across(() => (k === 0 ? `=A1*${whole(20)}` : whole(50)))]),
    ...down(() => [0, 0, ...across(() => whole(9))]),
    [0, 0, ...across((column) => `=SUM(${column}2:${column}11)`)],
    [0, 0, ...across(() => `=B1*${whole(50)}`)],
  ];
  return workbookOf(rows, {
    objective: "C1",
    goal: "min",
    changing: ["C2:V11"],
    constraints: [
      { left: "A2:A11", sign: "<=", right: "B2:B11" },
      { left: "C32:V32", sign: ">=", right: "C33:V33" },
    ],
  });
}

function runningBalance(seed: number, days: number): Snapshot {
  const { whole } = randomFrom(seed);
  const down = (column: string): string => `${column}2:${column}${days + 1}`;
  const rows = Array.from({ length: days }, (_, k) => [0, whole(20), whole(9), `=D${k + 1}+A${k + 2}-B${k + 2}`]);
  return workbookOf([[`=SUMPRODUCT(${down("A")},${down("C")})+0.5*SUM(${down("D")})`, 0, 0, 0], ...rows], {
    objective: "A1",
    goal: "min",
    changing: [down("A")],
    constraints: [{ left: down("D"), sign: ">=", right: "0" }],
  });
}

async function sweep(snapshot: Snapshot): Promise<boolean> {
  const found = readProblem(snapshot, { sheet: "Model" });
  const sweeps = ["A1", "B1"].map((place): Sweep => ({
    action: "cell",
    how: "set",
    place,
    first: 1,
    last: 3,
    steps: STEPS,
  }));
  const study = found.status === "model" && (await cellWhatIf(snapshot, found, { sweeps, watch: [] }));
  return study && "points" in study && study.points.every(({ status }) => status === "optimal");
}

async function solve(snapshot: Snapshot): Promise<boolean> {
  const answer = await answerToModel(snapshot, "Model");
  return "found" in answer && answer.result.status === "optimal";
}

export async function models(): Promise<void> {
  const trials: [string, (seed: number) => Snapshot, typeof solve][] = [
    ["21 × 21 sweep, 10 plants by 20 products", plants, sweep],
    ["21 × 21 sweep, 200 products on each of 20 machines", productMix, sweep],
    ["Running balance, 365 days", (seed) => runningBalance(seed, 365), solve],
    ["Running balance, 3,650 days", (seed) => runningBalance(seed, 3650), solve],
  ];
  const rows = [];
  for (const [name, make, work] of trials) {
    const seconds = [];
    for (const snapshot of SEEDS.map(make)) {
      const start = performance.now();
      if (!(await work(snapshot))) throw new Error(`${name}: not optimal`);
      seconds.push((performance.now() - start) / 1000);
    }
    rows.push([name, median(seconds).toFixed(2)]);
  }
  printTable("Models: medians of five seeds", ["From cells", "Seconds"], rows);
}
