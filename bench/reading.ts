// Half a million lanes from their files to the printed answer, beside the parsing of those files alone.
import { asCsv, asXlsx, runSolve, secondsAndMegabytes, type Sheets, withFiles } from "./command";
import { runNode } from "./process";
import { randomFrom } from "./random";
import { median, printTable, SEEDS, times } from "./timing";

const PARSE = `const tables = process.argv.slice(1).map((path) => require("papaparse").parse(fs.readFileSync(path, "utf8")))`;

export function lanes(seed: number, plants = 100, customers = 5000): Sheets {
  const { whole } = randomFrom(seed);
  const placed = (kind: string, count: number): { name: string; x: number; y: number }[] =>
    Array.from({ length: count }, (_, k) => ({ name: `${kind} ${k + 1}`, x: whole(1000), y: whole(1000) }));
  const [sources, destinations] = [placed("Plant", plants), placed("Customer", customers)];
  const routes = sources.flatMap((from) =>
    destinations.map((to) => [
      from.name,
      to.name,
      Math.round(100 + 2 * Math.hypot(from.x - to.x, from.y - to.y)) / 100,
    ]),
  );
  return {
    lanes: [["From", "To", "Cost"], ...routes],
    plants: [
      ["Plant", "Supply"],
      ...sources.map(({ name }) => [name, Math.round(((50 + whole(30)) * customers) / plants)]),
    ],
    customers: [["Customer", "Demand"], ...destinations.map(({ name }) => [name, whole(100)])],
  };
}

export function reading(): void {
  const turns = [...SEEDS, ...SEEDS, ...SEEDS]
    .map((seed) => lanes(seed))
    .map((sheets) => [
      ...withFiles(asCsv(sheets), (paths) => [runNode(["-e", PARSE, ...paths]), runSolve(paths)]),
      withFiles(asXlsx(sheets), (paths) => runSolve(paths)),
    ]);
  const ms = (k: number): number => median(turns.map((turn) => turn[k].ms));
  const rows = ["Papa Parse alone", "Three CSV files", "One .xlsx file"].map((name, k) => [
    name,
    ...secondsAndMegabytes(turns.map((turn) => turn[k])),
    times(ms(k) / ms(0)),
  ]);
  printTable("100 plants by 5,000 customers", ["Work", "Seconds", "Peak MB", "Of parsing"], rows);
}
