// One problem in a process of its own, which prints the optimum and the milliseconds of each solve, as LEMON's does.
import { readFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { type RouteProblem, solve, solveRoutes } from "../src";
import type { Instance } from "./families";
import { type Run, runNode } from "./process";
import { median, REPEATS, timed } from "./timing";

export interface Measured {
  total: number;
  first: number;
  /** The median of the solves after the first. */
  later: number;
  megabytes: number;
}

export function measuredBy({ output, megabytes }: Run): Measured {
  const [total, first, ...later] = output.trim().split(" ").map(Number);
  return { total, first, later: median(later), megabytes };
}

export function oursAfresh(problem: Instance | RouteProblem): Measured {
  return measuredBy(runNode([__filename], serialize(problem)));
}

if (require.main === module) {
  const problem: Instance | RouteProblem = deserialize(readFileSync(0));
  const total = (): number => {
    const solution = "routes" in problem ? solveRoutes(problem) : solve(problem);
    return solution.status === "optimal" ? solution.total : NaN;
  };
  const runs = Array.from({ length: 1 + REPEATS }, () => timed(total));
  console.log(runs[0].result, ...runs.map(({ ms }) => ms));
}
