// The command line from file to file, and how long it takes to start. Every run has a process of its own.
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeWorkbook } from "../src/files/write";
import { emptySheet } from "../src/workbook";
import { FAMILIES } from "./families";
import { type Run, runNode } from "./process";
import { randomFrom } from "./random";
import { median, printTable } from "./timing";

const SOLVE = ["lib/cli/main.js", "solve"];
const SIZES = [500, 1000, 2000];
const SEEDS = [201, 202, 203];
const STARTS = 21;

type Rows = (string | number | undefined)[][];

const FILES = {
  csv: (rows: Rows) => rows.join("\n"),
  xlsx: (rows: Rows) => writeWorkbook([], [{ ...emptySheet("Prices"), values: rows }]),
};

function tableOf(size: number, seed: number): Rows {
  const { supply, demand, costs } = FAMILIES.decimals(size, randomFrom(seed));
  return [
    [undefined, ...demand.map((_, j) => `Store ${j + 1}`), "Supply"],
    ...supply.map((amount, i) => [`Plant ${i + 1}`, ...costs.subarray(i * size, (i + 1) * size), amount]),
    ["Demand", ...demand],
  ];
}

function solveToFile(ending: string, contents: string | Uint8Array): Run & { bytes: number } {
  const folder = mkdtempSync(join(tmpdir(), "files-"));
  const input = join(folder, `table.${ending}`);
  const out = join(folder, "plan.xlsx");
  try {
    writeFileSync(input, contents);
    return { ...runNode(["--max-old-space-size=1024", ...SOLVE, input, "--out", out]), bytes: statSync(out).size };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function printLargeFiles(): void {
  const rows = Object.entries(FILES).flatMap(([ending, fileOf]) =>
    SIZES.map((size) => {
      const runs = SEEDS.map((seed) => solveToFile(ending, fileOf(tableOf(size, seed))));
      return [
        `${size}×${size}, .${ending}`,
        median(runs.map(({ ms }) => ms / 1000)),
        median(runs.map(({ megabytes }) => megabytes)),
        median(runs.map(({ bytes }) => bytes / 1e6)),
      ];
    }),
  );
  printTable("solve --out, with a heap of 1 GB", ["Input", "Seconds", "Peak MB", "MB written"], rows);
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
