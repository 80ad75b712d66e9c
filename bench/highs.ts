import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import type { Instance } from "./families";
import { type Timed, timed } from "./timing";

/** With presolve on, as it is by default, HiGHS is several times slower on these problems. */
const SOLVERS = ["simplex", "ipm"];
export const PATIENCE_MS = 30_000;

export function hasHighs(): boolean {
  try {
    return Boolean(require.resolve("highs"));
  } catch {
    return false;
  }
}

/** The faster of its two solvers. Undefined when neither finishes in time. */
export async function highsOnTable(problem: Instance): Promise<Timed<number> | undefined> {
  let best: Timed<number> | undefined;
  for (const solver of SOLVERS) {
    // A worker of its own can be stopped, and gives its memory back.
    const worker = new Worker(__filename, { workerData: { problem, solver } });
    const run = await new Promise<Timed<number> | undefined>((resolve) => {
      worker.on("error", () => resolve(undefined));
      worker.on("message", (message: Timed<number> | "started") => {
        if (message === "started") setTimeout(() => resolve(undefined), best?.ms ?? PATIENCE_MS).unref();
        else resolve(message);
      });
    });
    await worker.terminate();
    if (run && run.ms < (best?.ms ?? Infinity)) best = run;
  }
  return best;
}

/** Times `run()` alone, as for LEMON. */
async function work({
  problem: { supply, demand, costs },
  solver,
}: {
  problem: Instance;
  solver: string;
}): Promise<void> {
  // The package is CommonJS here, though its types describe a default export.
  const loadHighs = (await import("highs")).default as unknown as typeof import("highs").default;
  const highs = await loadHighs();
  const [m, n] = [supply.length, demand.length];
  const bounds = [...supply, ...demand];
  const model = highs.createModel({
    numCols: m * n,
    numRows: m + n,
    colCost: costs,
    colLower: new Float64Array(m * n),
    colUpper: new Float64Array(m * n).fill(Infinity),
    rowLower: bounds,
    rowUpper: bounds,
    matrix: {
      format: "csc",
      numRows: m + n,
      numCols: m * n,
      starts: new Int32Array(m * n + 1).map((_, cell) => 2 * cell),
      indices: new Int32Array(2 * m * n).map((_, k) => (k % 2 ? m + ((k >> 1) % n) : Math.floor((k >> 1) / n))),
      values: new Float64Array(2 * m * n).fill(1),
    },
  });
  model.options.set({ presolve: "off", solver, output_flag: false });
  parentPort?.postMessage("started");
  const { ms } = timed(() => model.run());
  parentPort?.postMessage({ result: model.getObjectiveValue(), ms });
}

if (!isMainThread) void work(workerData);
