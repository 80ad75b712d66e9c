// One change to a network that has been solved, from its basis and from scratch. Both times include the proof.
import { flowOfRoutes, flowOfTable } from "../src/library/flows";
import type { Load, Flow } from "../src/problem";
import { type Memory, solveFlow } from "../src/solver";
import { FAMILIES } from "./families";
import { LISTS } from "./lists";
import { type Random, randomFrom } from "./random";
import { median, printTable, SEEDS, timed, times } from "./timing";
import { VARIANTS } from "./variants";

const CHANGES_A_SEED = 15;

/** With a tenth of the supply to spare, as planners have. */
const table =
  (family: string, size: number) =>
  (random: Random): Flow =>
    flowOfTable(VARIANTS["10% surplus"](FAMILIES[family](size, random), random));

const NETWORKS: Record<string, (random: Random) => Flow> = {
  "lopsided, 50×1,000": table("lopsided", Math.sqrt(50_000)),
  "lopsided, 50×20,000": table("lopsided", 1000),
  "geometric, 1000×1000": table("geometric", 1000),
  "uniform, 1000×1000": table("uniform", 1000),
  "a list of 200,000 routes": (random) => flowOfRoutes(LISTS["1,000 by 1,000 hubs to 8,000"](random)),
};

/** Each touches a route that the plan uses, so that the plan has to change. */
const CHANGES: Record<string, (network: Flow, used: Load) => Flow> = {
  "a price doubled": (network, { route }) => {
    const costs = network.costs.slice();
    costs[route] *= 2;
    return { ...network, costs };
  },
  "a demand halved": (network, { to }) => ({
    ...network,
    places: network.places.map((place, index) =>
      index === to ? { demand: Math.floor((place.demand ?? 0) / 2) } : place,
    ),
  }),
};

function timesAfter(change: (typeof CHANGES)[string], network: Flow, random: Random): number[][] {
  const memory: Memory = {};
  const base = solveFlow(network, {}, memory);
  if (base.status !== "optimal") throw new Error("A benchmark problem has no plan.");
  const deliveries = base.shipments.filter(({ to }) => network.places[to].demand);
  return Array.from({ length: network.grid ? CHANGES_A_SEED : 3 }, () => {
    const changed = change(network, deliveries[random.whole(deliveries.length) - 1]);
    const runs = [undefined, { ...memory }].map((start) => timed(() => solveFlow(changed, {}, start)));
    const [afresh, again] = runs.map(({ result }) => (result.status === "optimal" ? result.total : NaN));
    if (afresh !== again) throw new Error(`The optima differ: ${afresh} and ${again}.`);
    return runs.map(({ ms }) => ms);
  });
}

export function again(): void {
  const rows = Object.entries(NETWORKS).flatMap(([name, make]) =>
    Object.entries(CHANGES).map(([words, change]) => {
      const runs = SEEDS.flatMap((seed) => timesAfter(change, make(randomFrom(seed)), randomFrom(seed)));
      const [afresh, fromBasis] = [0, 1].map((column) => median(runs.map((run) => run[column])));
      return [`${name}, ${words}`, afresh, fromBasis, times(afresh / fromBasis)];
    }),
  );
  printTable(
    "Solving again, in milliseconds",
    ["Network and change", "From scratch", "From the basis", "Speed-up"],
    rows,
  );
}
