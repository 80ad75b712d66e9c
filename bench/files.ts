// The command line from file to file, and how long it takes to start. Every run has a process of its own.
import { join } from "node:path";
import { asCsv, asXlsx, type Rows, runSolve, secondsAndMegabytes, withFiles } from "./command";
import { FAMILIES } from "./families";
import { runNode } from "./process";
import { randomFrom } from "./random";
import { median, printTable, SEEDS } from "./timing";

const SOLVE = ["lib/cli/main.js", "solve"];
const SIZES = [1000, 2000];
const STARTS = 21;

function tableOf(size: number, seed: number): Rows {
  const { supply, demand, costs } = FAMILIES.decimals(size, randomFrom(seed));
  return [
    [undefined, ...demand.map((_, j) => `Store ${j + 1}`), "Supply"],
    ...supply.map((amount, i) => [`Plant ${i + 1}`, ...costs.subarray(i * size, (i + 1) * size), amount]),
    ["Demand", ...demand],
  ];
}

function printLargeFiles(): void {
  const rows = Object.entries({ csv: asCsv, xlsx: asXlsx }).flatMap(([ending, filesOf]) =>
    SIZES.map((size) => {
      const runs = SEEDS.map((seed) =>
        withFiles(filesOf({ Prices: tableOf(size, seed) }), (paths, folder) =>
          runSolve([...paths, "--out", join(folder, "plan.xlsx")]),
        ),
      );
      return [`${size}×${size}, .${ending}`, ...secondsAndMegabytes(runs)];
    }),
  );
  printTable("solve --out", ["Input", "Seconds", "Peak MB"], rows);
}

function printStarts(): void {
  const commands = {
    'node -e ""': ["-e", ""],
    "solve, 4×5 .csv": [...SOLVE, "examples/paper.csv"],
    "solve, 4×5 .xlsx": [...SOLVE, "examples/paper.xlsx"],
  };
  const turns = Array.from({ length: STARTS }, () => Object.values(commands).map((command) => runNode(command)));
  const middle = (k: number, figure: "ms" | "megabytes"): number => median(turns.map((turn) => turn[k][figure]));
  const rows = Object.keys(commands).map((name, k) => [
    name,
    middle(k, "ms"),
    `${(middle(k, "ms") / middle(0, "ms")).toFixed(1)}×`,
    middle(k, "megabytes"),
  ]);
  printTable("From start to exit", ["Command", "ms", "Of bare Node", "Peak MB"], rows);
}

export function files(): void {
  printStarts();
  printLargeFiles();
}
