import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { mostPlaces } from "../src/solver";
import type { RouteProblem } from "../src";
import type { Instance } from "./families";
import type { Timed } from "./timing";

const PROGRAM = join(__dirname, "lemon");

/** False when there is no compiler or no LEMON. */
export function buildLemon(): boolean {
  try {
    execFileSync("g++", ["-O3", "-o", PROGRAM, join(__dirname, "../../../bench/lemon.cpp"), "-llemon"], {
      stdio: "ignore",
    });
    return true;
  } catch {
    return false;
  }
}

/** LEMON takes only whole numbers, so decimals are scaled for it, outside the time. */
function run(balances: number[], arcs: number, arcAt: (arc: number) => number[]): Timed<number> {
  const scale = 10 ** mostPlaces(balances);
  const numbers = new BigInt64Array(2 + balances.length + 3 * arcs);
  let next = 0;
  const put = (value: number): bigint => (numbers[next++] = BigInt(Math.round(value)));
  [balances.length, arcs, ...balances.map((balance) => balance * scale)].forEach(put);
  for (let arc = 0; arc < arcs; arc++) {
    const [tail, head, cost] = arcAt(arc);
    [tail, head, cost * scale].forEach(put);
  }
  const [total, ms] = execFileSync(PROGRAM, { input: new Uint8Array(numbers.buffer), encoding: "utf8" })
    .split(" ")
    .map(Number);
  return { result: total / scale ** 2, ms };
}

export function lemonOnTable({ supply, demand, costs }: Instance): Timed<number> {
  const [m, n] = [supply.length, demand.length];
  return run([...supply, ...demand.map((amount) => -amount)], m * n, (cell) => [
    Math.floor(cell / n),
    m + (cell % n),
    costs[cell],
  ]);
}

export function lemonOnList({ places, routes }: RouteProblem): Timed<number> {
  const balances = places.map(({ supply = 0, demand = 0 }) => supply - demand);
  return run(balances, routes.length, (arc) => [routes[arc].from, routes[arc].to, routes[arc].cost ?? 0]);
}
