// The public solve, with its validation and proof, against LEMON and HiGHS. Name parts to run only those.
import { type Problem, solve, solveRoutes } from "../src";
import { FAMILIES } from "./families";
import { hasHighs, highsOnTable, PATIENCE_MS } from "./highs";
import { buildLemon, lemonOnList, lemonOnTable } from "./lemon";
import { extraMemory } from "./memory";
import { randomFrom } from "./random";
import { printTable, type Timed, warm } from "./timing";
import { routeList, VARIANTS } from "./variants";

/** The engine was tuned on seeds below 200. */
const SEEDS = [201, 202, 203];
const SIZE = 1000;
const families = Object.entries(FAMILIES);
const lemon = buildLemon();

const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
const times = (ratio: number): string => `${ratio.toFixed(ratio < 100 ? 1 : 0)}×`;

function ours(problem: Problem): Timed<number> {
  const { result, ms } = warm(() => solve(problem));
  if (result.status !== "optimal") throw new Error("A benchmark problem has no plan.");
  return { result: result.total, ms };
}

/** The peer's time, once its optimum has been found equal. */
function agreeing(peer: Timed<number>, own: Timed<number>): number {
  if (!(Math.abs(peer.result - own.result) <= 1e-8 * own.result))
    throw new Error(`The optima differ: ${own.result} and ${peer.result}.`);
  return peer.ms;
}

export const PARTS: Record<string, () => void | Promise<void>> = {
  lemon() {
    if (!lemon) console.log("\nLEMON is not installed (it needs g++ and liblemon-dev), so only our times are shown.");
    const results = families.map(([name, family]) => {
      const runs = SEEDS.map((seed) => {
        const problem = family(SIZE, randomFrom(seed));
        const own = ours(problem);
        return [own.ms, lemon ? agreeing(lemonOnTable(problem), own) : NaN];
      });
      return { name, own: mean(runs.map(([own]) => own)), peer: mean(runs.map(([, peer]) => peer)) };
    });
    const overall = Math.exp(mean(results.map(({ own, peer }) => Math.log(peer / own))));
    const rows = results.map(({ name, own, peer }) => (lemon ? [name, own, peer, times(peer / own)] : [name, own]));
    printTable(
      "A million cells, in milliseconds",
      ["Family", "Ours", ...(lemon ? ["LEMON", "Speed-up"] : [])],
      lemon ? [...rows, ["geometric mean", "", "", times(overall)]] : rows,
    );
  },

  variants() {
    const rows = families.map(([name, family]) => {
      const random = randomFrom(SEEDS[0]);
      const problem = family(SIZE, random);
      const plain = ours(problem).ms;
      const smaller = ours(family(Math.round(SIZE / Math.sqrt(10)), random)).ms;
      const ratios = Object.values(VARIANTS).map((vary) => times(ours(vary(problem, random)).ms / plain));
      return [name, ...ratios, times(plain / smaller), extraMemory(name, SIZE, SEEDS[0])];
    });
    printTable(
      "Time against the plain problem's, and memory beside the matrix's 8 MB",
      ["Family", ...Object.keys(VARIANTS), "Ten times the cells", "MB allocated"],
      rows,
    );
  },

  lists() {
    const rows = [
      [2000, 0, 8000],
      [1000, 1000, 8000],
      [10_000, 0, 10_000],
    ].map((shape) => {
      const problem = routeList(shape, 200_000, randomFrom(SEEDS[0]));
      const { result, ms } = warm(() => solveRoutes(problem));
      const peer = lemon && agreeing(lemonOnList(problem), { result: "total" in result ? result.total : NaN, ms });
      return [shape.join(" / "), ms, peer || "not installed", peer ? times(ms / peer) : ""];
    });
    printTable(
      "200,000 routes, in milliseconds",
      ["Sources / hubs / destinations", "Ours", "LEMON", "Of LEMON's time"],
      rows,
    );
  },

  async highs() {
    if (!hasHighs()) return console.log("\nHiGHS is not installed, so it is left out.");
    const rows = [];
    for (const [name, family] of families) {
      const problem = family(SIZE, randomFrom(SEEDS[0]));
      const [own, peer] = [ours(problem), await highsOnTable(problem)];
      rows.push(
        peer
          ? [name, agreeing(peer, own), times(peer.ms / own.ms)]
          : [name, `over ${PATIENCE_MS}`, `over ${times(PATIENCE_MS / own.ms)}`],
      );
    }
    printTable("HiGHS at its best setting, in milliseconds", ["Family", "HiGHS", "Speed-up"], rows);
  },
};
