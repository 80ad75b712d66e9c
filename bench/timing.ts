export interface Timed<T> {
  result: T;
  ms: number;
}

export function timed<T>(work: () => T): Timed<T> {
  const start = performance.now();
  const result = work();
  return { result, ms: performance.now() - start };
}

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** How often each side solves a problem after its first time. */
export const REPEATS = 5;
/** The engines were tuned on seeds below 200. */
export const SEEDS = [201, 202, 203];

/** The median of some runs, after one that is not counted. */
export function warm<T>(work: () => T, runs = REPEATS): Timed<T> {
  const result = work();
  return { result, ms: median(Array.from({ length: runs }, () => timed(work).ms)) };
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 100 ? 1 : 0)}×`;
}

export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const shown = (cell: string | number): string => (typeof cell === "string" ? cell : cell.toFixed(cell < 100 ? 1 : 0));
  const lines = [header, header.map((_, column) => (column === 0 ? "---" : "---:")), ...rows];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.map(shown).join(" | ")} |`).join("\n")}`);
}
