// The public solve, with its validation and proof, against LEMON and HiGHS.
import { type RouteProblem, solve } from "../src";
import { FAMILIES, type Instance } from "./families";
import { type Measured, oursAfresh } from "./fresh";
import { highsOnTable } from "./highs";
import { buildLemon, lemonAfresh } from "./lemon";
import { type Random, randomFrom } from "./random";
import { median, printTable, SEEDS, type Timed, times, warm } from "./timing";
import { routeList, VARIANTS } from "./variants";

const SIZE = 1000;
const families = Object.entries(FAMILIES);

type Maker = (random: Random) => Instance | RouteProblem;

function assertEqual(own: number, peer: number): void {
  if (!(Math.abs(peer - own) <= 1e-8 * own)) throw new Error(`The optima differ: ${own} and ${peer}.`);
}

function ours(problem: Instance, runs?: number): Timed<number> {
  const { result, ms } = warm(() => solve(problem), runs);
  if (result.status !== "optimal") throw new Error("A benchmark problem has no plan.");
  return { result: result.total, ms };
}

/** The two take turns on each seed. Each figure is the median over the seeds. */
function race(make: Maker): Record<Exclude<keyof Measured, "total">, number[]> {
  const runs = SEEDS.map((seed) => {
    const problem = make(randomFrom(seed));
    const pair = [oursAfresh(problem), lemonAfresh(problem)];
    assertEqual(pair[0].total, pair[1].total);
    return pair;
  });
  const medians = (figure: keyof Measured): number[] =>
    [0, 1].map((side) => median(runs.map((pair) => pair[side][figure])));
  return { later: medians("later"), first: medians("first"), megabytes: medians("megabytes") };
}

function printRaces(title: string, makers: [string, Maker][]): void {
  if (!buildLemon()) return console.log(`\n${title}: left out, as it needs g++ and liblemon-dev.`);
  const results = makers.map(([, make]) => race(make));
  const speedUp = ([own, peer]: number[]): number => peer / own;
  const overall = (figure: "later" | "first"): string =>
    times(results.reduce((product, result) => product * speedUp(result[figure]), 1) ** (1 / results.length));
  const rows = results.map(({ later, first, megabytes }, row) => [
    makers[row][0],
    ...[later, first].flatMap((pair) => [...pair, times(speedUp(pair))]),
    megabytes.map(Math.round).join(" / "),
  ]);
  printTable(
    `${title}, in milliseconds`,
    ["Problem", "Ours", "LEMON", "Speed-up", "Our first", "LEMON's first", "Speed-up", "Peak MB, ours / LEMON"],
    [...rows, ["geometric mean", "", "", overall("later"), "", "", overall("first"), ""]],
  );
}

export function tables(): void {
  printRaces(
    "A million routes",
    families.map(([name, family]) => [name, (random) => family(SIZE, random)]),
  );
}

export function shapes(): void {
  const lists = [
    [2000, 0, 8000],
    [1000, 1000, 8000],
    [10_000, 0, 10_000],
  ];
  printRaces("Capacities, and lists of 200,000 routes (sources / hubs / destinations)", [
    ["lopsided with capacities", (random) => VARIANTS.capacities(FAMILIES.lopsided(SIZE, random), random)],
    ...lists.map((shape): [string, Maker] => [shape.join(" / "), (random) => routeList(shape, 200_000, random)]),
  ]);
}

export function variants(): void {
  const rows = families.map(([name, family]) => {
    const runs = SEEDS.slice(0, 3).map((seed) => {
      const random = randomFrom(seed);
      const problem = family(SIZE, random);
      const plain = ours(problem).ms;
      const smaller = ours(family(Math.round(SIZE / Math.sqrt(10)), random)).ms;
      return [...Object.values(VARIANTS).map((vary) => ours(vary(problem, random), 5).ms / plain), plain / smaller];
    });
    return [name, ...runs[0].map((_, column) => times(median(runs.map((ratios) => ratios[column]))))];
  });
  printTable("Time against the plain problem's", ["Family", ...Object.keys(VARIANTS), "Ten times the cells"], rows);
}

/** On smaller tables, as HiGHS takes up to half a minute for a million routes. */
export async function highs(): Promise<void> {
  const rows = [];
  for (const [name, family] of families) {
    const runs: number[][] = [];
    for (const seed of SEEDS.slice(0, 3)) {
      const problem = family(300, randomFrom(seed));
      const own = ours(problem);
      const peers = await highsOnTable(problem);
      for (const { result } of peers) assertEqual(own.result, result);
      runs.push([own, ...peers].map(({ ms }) => ms));
    }
    const [own, ...peers] = runs[0].map((_, column) => median(runs.map((run) => run[column])));
    rows.push([name, own, ...peers, times(Math.min(...peers) / own)]);
  }
  printTable(
    "90,000 routes, in milliseconds",
    ["Family", "Ours", "HiGHS simplex", "HiGHS interior point", "Speed-up"],
    rows,
  );
}
