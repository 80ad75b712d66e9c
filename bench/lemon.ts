import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { mostDecimals } from "../src/problem";
import type { RouteProblem } from "../src";
import type { Instance } from "./families";
import { type Measured, measuredBy } from "./fresh";
import { run } from "./process";
import { REPEATS } from "./timing";

const PROGRAM = join(__dirname, "lemon-peer");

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

/** LEMON takes only whole numbers, so it scales decimals first, outside the time. */
function measure(balances: number[], ...arcs: Float64Array[]): Measured {
  const header = Float64Array.of(
    balances.length,
    arcs[0].length,
    10 ** mostDecimals(balances),
    1 + REPEATS,
    arcs.length,
  );
  const parts = [header, Float64Array.from(balances), ...arcs];
  return measuredBy(run(PROGRAM, [], Buffer.concat(parts.map(({ buffer }) => new Uint8Array(buffer)))));
}

export function lemonAfresh(problem: Instance | RouteProblem): Measured {
  if ("routes" in problem) {
    const columns = (["from", "to", "cost"] as const).map((field) =>
      Float64Array.from(problem.routes, (route) => route[field] ?? 0),
    );
    return measure(
      problem.places.map(({ supply = 0, demand = 0 }) => supply - demand),
      ...columns,
    );
  }
  const { supply, demand, costs, capacities } = problem;
  const tails = costs.map((_, cell) => Math.floor(cell / demand.length));
  const heads = costs.map((_, cell) => supply.length + (cell % demand.length));
  return measure(
    [...supply, ...demand.map((amount) => -amount)],
    tails,
    heads,
    costs,
    ...(capacities ? [capacities] : []),
  );
}
