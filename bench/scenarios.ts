// Closing each of 50 sources in turn on a table with 1,000 destinations.
import { whatIf } from "../src/analysis";
import { networkOf } from "../src/network";
import type { Flow } from "../src/problem";
import { randomFrom } from "./random";
import { median, printTable, SEEDS } from "./timing";

const SOURCES = 50;
const DESTINATIONS = 1000;

/** `room` is the supply over the demand. A destination is reached only by the sources within `reach` of it. */
function tableOf(seed: number, room: number, reach: number): Flow {
  const random = randomFrom(seed);
  const points = Array.from({ length: SOURCES + DESTINATIONS }, () => [random.whole(1000), random.whole(1000)]);
  const demands = points.slice(SOURCES).map(() => 5 + random.whole(95));
  const share = (room * demands.reduce((a, b) => a + b)) / SOURCES;
  const costs = Float64Array.from({ length: SOURCES * DESTINATIONS }, (_, route) => {
    const [from, to] = [points[Math.floor(route / DESTINATIONS)], points[SOURCES + (route % DESTINATIONS)]];
    const distance = Math.hypot(from[0] - to[0], from[1] - to[1]);
    return distance > reach ? Infinity : Math.round(100 + distance) / 100;
  });
  const places = [
    ...Array.from({ length: SOURCES }, () => ({ supply: Math.ceil(share) })),
    ...demands.map((demand) => ({ demand })),
  ];
  return { places, costs, sense: "min", grid: { sources: SOURCES, destinations: DESTINATIONS } };
}

async function secondsFor(problem: Flow): Promise<number> {
  const names = { places: problem.places.map((_, place) => `Place ${place}`), products: [], periods: [], modes: [] };
  const start = performance.now();
  await whatIf({ problem: networkOf(problem), names }, { eachClosed: "sources" });
  return (performance.now() - start) / 1000;
}

export async function scenarios(): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const [name, room, reach] of [
    ["A fifth of the supply is spare", 1.2, Infinity],
    ["None is spare, so each closing leaves a shortage", 1, Infinity],
    ["Few routes are open, so each plan is partial", 1.05, 120],
  ] as const) {
    const runs: number[] = [];
    for (const seed of SEEDS) runs.push(await secondsFor(tableOf(seed, room, reach)));
    rows.push([name, median(runs)]);
  }
  printTable("Closing each of 50 sources in turn, on 50 × 1,000", ["Table", "Seconds"], rows);
}
