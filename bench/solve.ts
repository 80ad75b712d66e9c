// The public solve, with its validation and proof, beside its peers.
import { type RouteProblem, solve } from "../src";
import { FAMILIES, type Instance } from "./families";
import { type Measured, oursAfresh } from "./fresh";
import { LISTS } from "./lists";
import { isAtHand, peerAfresh, type PeerName } from "./peers/flows";
import { highsOnTable } from "./peers/highs";
import { type Random, randomFrom } from "./random";
import { median, printTable, SEEDS, type Timed, times, warm } from "./timing";
import { VARIANTS } from "./variants";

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

/** They take turns on each seed. Ours comes first, and each figure is the median over the seeds. */
function race(make: Maker, peers: PeerName[]): Measured[] {
  const turns = SEEDS.map((seed) => {
    const problem = make(randomFrom(seed));
    const turn = [oursAfresh(problem), ...peers.map((peer) => peerAfresh(peer, problem))];
    for (const { total } of turn) assertEqual(turn[0].total, total);
    return turn;
  });
  return turns[0].map(({ total }, side) => {
    const of = (figure: keyof Measured): number => median(turns.map((turn) => turn[side][figure]));
    return { total, first: of("first"), later: of("later"), megabytes: of("megabytes") };
  });
}

function printRaces(title: string, makers: [string, Maker][], wanted: PeerName[]): void {
  const peers = wanted.filter(isAtHand);
  const results = makers.map(([, make]) => race(make, peers));
  const speedUps = results.map(([own, ...others]) => others.map(({ later }) => later / own.later));
  const least = speedUps.map((some) => Math.min(...some));
  const mean = (ratios: number[]): string => times(ratios.reduce((a, b) => a * b) ** (1 / ratios.length));
  const rows = results.map((sides, row) => [
    makers[row][0],
    sides[0].first,
    ...sides.map(({ later }) => later),
    times(least[row]),
    sides.map(({ megabytes }) => Math.round(megabytes)).join(" / "),
  ]);
  const means = peers.map((_, peer) => mean(speedUps.map((some) => some[peer])));
  printTable(
    `${title}, in milliseconds`,
    ["Problem", "Our first", "Ours", ...peers, "Speed-up", "Peak MB"],
    [...rows, ["geometric mean of speed-ups", "", "", ...means, mean(least), ""]],
  );
}

export function tables(): void {
  const makers = families.map(([name, family]): [string, Maker] => [name, (random) => family(SIZE, random)]);
  printRaces("A million routes", makers, ["LEMON simplex", "POT", "OR-Tools"]);
}

export function lists(): void {
  printRaces("Lists of 200,000 routes", Object.entries(LISTS), ["LEMON simplex", "LEMON scaling", "OR-Tools"]);
}

export function variants(): void {
  const rows = families.map(([name, family]) => {
    const runs = SEEDS.map((seed) => {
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
    for (const seed of SEEDS) {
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
