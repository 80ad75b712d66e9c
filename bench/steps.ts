// How many improvements the method needs on random tables, against the paper's m + n + 3.
import { type Problem, type Trace, trace, type TraceOptions } from "../src";
import { amountsTotalling, randomFrom } from "./random";

const SIZES = [
  [3, 3, 1000],
  [4, 5, 1000],
  [6, 6, 1000],
  [10, 10, 500],
  [15, 15, 200],
  [20, 20, 100],
  [30, 30, 50],
];

function randomTable(m: number, n: number, seed: number): Problem {
  const random = randomFrom(seed);
  const [supply, demand] = [m, n].map((count) => amountsTotalling(50 * n, count, random));
  return { supply, demand, costs: supply.map(() => demand.map(() => random.whole(100))) };
}

console.log(
  "| Size | Tables | m+n+3 | Least cost | Within m+n+3 | Full scan needed | Least cost, most negative | Vogel | North-west |",
);
console.log(`|${" ---: |".repeat(9)}`);
for (const [m, n, runs] of SIZES) {
  const tables = Array.from({ length: runs }, (_, seed) => randomTable(m, n, seed + 1));
  const pivotsBy = (options: TraceOptions): Trace["pivots"][] =>
    tables.map((table) => (trace(table, options) as Trace).pivots);
  const mean = (all: Trace["pivots"][]): string =>
    (all.reduce((sum, pivots) => sum + pivots.length, 0) / runs).toFixed(1);
  const paper = pivotsBy({});
  const share = (test: (pivots: Trace["pivots"]) => boolean): string =>
    `${Math.round((100 * paper.filter(test).length) / runs)}%`;
  const cells = [
    `${m}×${n}`,
    runs,
    m + n + 3,
    mean(paper),
    share((pivots) => pivots.length <= m + n + 3),
    share((pivots) => pivots.some(({ reason }) => reason === "full-scan")),
    ...([{ rule: "most-negative" }, { start: "vogel" }, { start: "north-west" }] as const).map((options) =>
      mean(pivotsBy(options)),
    ),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}
