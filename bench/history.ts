// A long export of order lines, from its files to the answer, and new sites for its customers.
import { asCsv, runSolve, secondsAndMegabytes, type Sheets, withFiles } from "./command";
import { randomFrom } from "./random";
import { printTable } from "./timing";

const SEEDS = [311, 312, 313];
const SIZE = { lines: 500_000, customers: 5000, warehouses: 8 };
const NEW_SITES = 10;

/** The customers lie in a few clusters. The warehouses have a quarter more room than is needed. */
function sheetsOf(seed: number): Sheets {
  const { lines, customers, warehouses } = SIZE;
  const { real, whole } = randomFrom(seed);
  const centres = Array.from({ length: 40 }, () => [44 + 10 * real(), 20 * real()]);
  const point = (): string[] => centres[whole(centres.length) - 1].map((degrees) => (degrees + 3 * real()).toFixed(4));
  return {
    orders: [
      ["Order no", "Order date", "Customer", "Quantity", "Net value EUR", "Status"],
      ...Array.from({ length: lines }, (_, k) => [
        `SO-${1_000_000 + (k >> 1)}`,
        new Date(Date.UTC(2026, 0, 1 + Math.floor((365 * k) / lines))).toISOString().slice(0, 10),
        `Customer ${whole(customers)}`,
        real() < 0.01 ? -whole(3) : whole(20),
        (5000 * real()).toFixed(2),
        real() < 0.04 ? "Cancelled" : "Invoiced",
      ]),
    ],
    customers: [
      ["Customer", "Latitude", "Longitude"],
      ...Array.from({ length: customers }, (_, k) => [`Customer ${k + 1}`, ...point()]),
    ],
    warehouses: [
      ["Warehouse", "Latitude", "Longitude", "Capacity"],
      ...Array.from({ length: warehouses }, (_, k) => [`Depot ${k + 1}`, ...point(), (12.5 * lines) / warehouses]),
    ],
  };
}

export function history(): void {
  const trials = { "500,000 order lines": [], "The same with 10 new sites": ["--new-sites", String(NEW_SITES)] };
  const runs = SEEDS.map((seed) =>
    withFiles(asCsv(sheetsOf(seed)), (paths) =>
      Object.values(trials).map((more) => runSolve([...paths, "--rate", "0.1", "--ignore-rest", "--json", ...more])),
    ),
  );
  const rows = Object.keys(trials).map((name, k) => [
    name,
    runs.map((run) => JSON.parse(run[k].output).status).join(", "),
    ...secondsAndMegabytes(runs.map((run) => run[k])),
  ]);
  printTable("History: medians of three seeds", ["From CSV files", "Statuses", "Seconds", "MB"], rows);
}
