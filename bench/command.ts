// Runs the command line on files that are made for it, in a process of its own.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeWorkbook } from "../src/files/write";
import { emptySheet } from "../src/workbook";
import { type Run, runNode } from "./process";
import { median } from "./timing";

export type Rows = (string | number | undefined)[][];
/** By name. */
export type Sheets = Record<string, Rows>;
export type Files = Record<string, string | Uint8Array>;

export function asCsv(sheets: Sheets): Files {
  return Object.fromEntries(Object.entries(sheets).map(([name, rows]) => [`${name}.csv`, rows.join("\n")]));
}

export function asXlsx(sheets: Sheets): Files {
  const own = Object.entries(sheets).map(([name, values]) => ({ ...emptySheet(name), values }));
  return { "data.xlsx": writeWorkbook([], own) };
}

export function withFiles<T>(files: Files, work: (paths: string[], folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "bench-"));
  try {
    for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
    return work(
      Object.keys(files).map((name) => join(folder, name)),
      folder,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** With a heap of 1 GB. */
export function runSolve(parameters: string[], status = 0): Run {
  return runNode(["--max-old-space-size=1024", "lib/cli/main.js", "solve", ...parameters], undefined, status);
}

export function secondsAndMegabytes(runs: Run[]): [string, string] {
  return [
    (median(runs.map(({ ms }) => ms)) / 1000).toFixed(2),
    median(runs.map(({ megabytes }) => megabytes)).toFixed(0),
  ];
}
