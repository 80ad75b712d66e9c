import type { Instance } from "../families";
import { median, type Timed, timed } from "../timing";

const SOLVERS = ["simplex", "ipm"];

/** The median of three times `run()` alone, by each of its solvers. With presolve on, it is several times slower here. */
export async function highsOnTable({ supply, demand, costs }: Instance): Promise<Timed<number>[]> {
  // The package is CommonJS here, though its types describe a default export.
  const loadHighs = (await import("highs")).default as unknown as typeof import("highs").default;
  const highs = await loadHighs();
  const [m, n] = [supply.length, demand.length];
  const bounds = [...supply, ...demand];
  const run = (solver: string): Timed<number> => {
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

    const { ms } = timed(() => model.run());
    const result = model.getObjectiveValue();
    model.dispose();
    return { result, ms };
  };
  return SOLVERS.map((solver) => {
    const runs = [1, 2, 3].map(() => run(solver));
    return { result: runs[0].result, ms: median(runs.map(({ ms }) => ms)) };
  });
}
