// Choosing sites, beside CBC and SCIP. Each run has a process of its own: ours is this file, given a problem's kind and seed.
import { optimizeNetwork } from "../src";
import { sitePeers, solveByPeer } from "./peers/sites";
import { runNode } from "./process";
import { networkOf, type SiteKind, siteProblemOf, type SiteRun } from "./siteProblems";
import { median, printTable, SEEDS } from "./timing";

interface Trial extends SiteKind {
  /** Our time limit, where it is not the default. */
  seconds?: number;
  /** Whether the peers do better with a row for each route. */
  isStrong: boolean;
}

const PEER_SECONDS = 30;
const TRIALS: Record<string, Trial> = {
  "50×1,000, tight": { sites: 50, customers: 1000, room: 1.5, isStrong: false },
  "50×1,000, loose": { sites: 50, customers: 1000, room: 5, isStrong: false },
  "50×1,000, one source": { sites: 50, customers: 1000, room: 3, singleSource: true, isStrong: true },
  "100×5,000": { sites: 100, customers: 5000, room: 3, seconds: 20, isStrong: false },
};
/** A good plan is this near to the best that any solver finds. */
const GOOD = 1.02;

/** Its times count from the start of the process. */
async function solveHere(trial: Trial, seed: number): Promise<void> {
  const plans: SiteRun["plans"] = [];
  const plan = await optimizeNetwork(networkOf(siteProblemOf(trial, seed)), {
    timeLimit: trial.seconds,
    onPlan: ({ total }) => plans.push({ total, seconds: process.uptime() }),
  });
  if (!("total" in plan)) throw new Error(`Seed ${seed} is ${plan.status}.`);
  console.log(JSON.stringify({ total: plan.total, bound: plan.bound ?? plan.total, plans }));
}

function solveApart(trial: Trial, seed: number): SiteRun {
  const { output, ms, megabytes } = runNode([__filename, JSON.stringify(trial), String(seed)]);
  return { ...JSON.parse(output), seconds: ms / 1000, megabytes };
}

/** `bests` are by seed, as the runs are. */
function figuresOf(runs: SiteRun[], bests: number[]): string[] {
  const shown = (decimals: number, figureOf: (run: SiteRun, best: number) => number): string => {
    const figure = median(runs.map((run, seed) => figureOf(run, bests[seed])));
    return figure < Infinity ? figure.toFixed(decimals) : "none";
  };
  return [
    shown(0, ({ total }) => total),
    shown(2, ({ total }, best) => 100 * (total / best - 1)),
    shown(2, ({ total, bound }) => (total < Infinity ? 100 * (1 - bound / total) : Infinity)),
    shown(1, (run, best) => [...run.plans, run].find(({ total }) => total <= GOOD * best)?.seconds ?? Infinity),
    shown(1, ({ seconds }) => seconds),
    shown(0, ({ megabytes }) => megabytes),
  ];
}

export function sites(): void {
  const peers = sitePeers();
  const rows = Object.entries(TRIALS).flatMap(([name, trial]) => {
    const sides = [
      SEEDS.map((seed) => solveApart(trial, seed)),
      ...peers.map((peer) =>
        SEEDS.map((seed) => solveByPeer(peer, siteProblemOf(trial, seed), PEER_SECONDS, trial.isStrong)),
      ),
    ];
    const bests = SEEDS.map((_, seed) => Math.min(...sides.map((runs) => runs[seed].total)));
    if (sides[0].some(({ bound }, seed) => bound > bests[seed] * (1 + 1e-6)))
      throw new Error(`A peer beat our bound on ${name}.`);
    return sides.map((runs, side) => [side === 0 ? name : "", peers[side - 1] ?? "ours", ...figuresOf(runs, bests)]);
  });
  printTable(
    `Choosing sites, as medians of ${SEEDS.length} seeds`,
    [
      "Problem",
      "Solver",
      "Total",
      "Above the best, %",
      "Proven within, %",
      "First good plan, s",
      "Ended, s",
      "Peak MB",
    ],
    rows,
  );
}

if (require.main === module) void solveHere(JSON.parse(process.argv[2]), Number(process.argv[3]));
