// CBC, the engine of OpenSolver, on a problem of choosing sites. It needs Debian's coinor-cbc.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../process";
import type { SiteProblem, SiteRun } from "../siteProblems";

/** CBC does not look at the clock during its first linear programme, so it is ended this long after its limit. */
const GRACE_SECONDS = 5;

export function hasCbc(): boolean {
  return !spawnSync("cbc", ["-quit"]).error;
}

/** x is the share of a customer's demand that a site meets, and y opens a site. `isStrong` adds x ≤ y for each route. */
function modelOf({ capacities, openingCosts, demands, costs, singleSource }: SiteProblem, isStrong: boolean): string {
  const sites = [...capacities.keys()];
  const routes = sites.flatMap((i) => demands.map((_, j) => ({ i, j, x: `x${i}_${j}` })));
  const sum = (terms: string[]): string => terms.join("\n + ");
  return [
    "Minimize",
    sum([
      ...sites.map((i) => `${openingCosts[i]} y${i}`),
      ...routes.map(({ i, j, x }) => `${(costs[i][j] * demands[j]).toFixed(2)} ${x}`),
    ]),
    "Subject To",
    ...demands.map((_, j) => `${sum(sites.map((i) => `x${i}_${j}`))} = 1`),
    ...sites.map((i) => `${sum(demands.map((demand, j) => `${demand} x${i}_${j}`))} - ${capacities[i]} y${i} <= 0`),
    `${sum(sites.map((i) => `${capacities[i]} y${i}`))} >= ${demands.reduce((a, b) => a + b)}`,
    ...(isStrong ? routes.map(({ i, x }) => `${x} - y${i} <= 0`) : []),
    "Binaries",
    ...sites.map((i) => `y${i}`),
    ...(singleSource ? routes.map(({ x }) => x) : []),
    "End\n",
  ].join("\n");
}

export function solveByCbc(problem: SiteProblem, seconds: number, isStrong: boolean): SiteRun {
  const folder = mkdtempSync(join(tmpdir(), "cbc-"));
  const path = join(folder, "sites.lp");
  writeFileSync(path, modelOf(problem, isStrong));
  const command = `ulimit -c 0; ulimit -t ${seconds + GRACE_SECONDS}; stdbuf -oL cbc "$0" -sec ${seconds} -solve || true`;
  const { output, ms, megabytes } = run("sh", ["-c", command, path]);
  rmSync(folder, { recursive: true });
  const all = (pattern: RegExp): number[] => [...output.matchAll(pattern)].map(([, figure]) => Number(figure));
  const total =
    all(/^Objective value: +(\S+)/gm)[0] ?? Math.min(...all(/(?:Integer solution of|Solution found of) (\S+)/g));
  const bounds = all(
    /(?:^Lower bound: +|best possible |Continuous objective value is |changed objective from \S+ to )([\d.e+]+)/gm,
  );
  return {
    total,
    bound: output.includes("Result - Optimal solution found") ? total : Math.max(0, ...bounds),
    plans: [...output.matchAll(/Integer solution of (\S+) .*\((\S+) seconds\)/g)].map(([, total, seconds]) => ({
      total: Number(total),
      seconds: Number(seconds),
    })),
    seconds: ms / 1000,
    megabytes,
  };
}
