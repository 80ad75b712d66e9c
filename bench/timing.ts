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
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median of a few runs, after one to warm up. */
export function warm<T>(work: () => T, runs = 5): Timed<T> {
  const result = work();
  return { result, ms: median(Array.from({ length: runs }, () => timed(work).ms)) };
}

export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const shown = (cell: string | number): string => (typeof cell === "string" ? cell : cell.toFixed(cell < 100 ? 1 : 0));
  const lines = [header, header.map((_, column) => (column === 0 ? "---" : "---:")), ...rows];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.map(shown).join(" | ")} |`).join("\n")}`);
}
