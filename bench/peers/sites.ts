// The peers in choosing sites: CBC, which is the engine of OpenSolver, and SCIP.
import { spawnSync } from "node:child_process";
import { withFiles } from "../command";
import { run } from "../process";
import type { SiteProblem, SiteRun } from "../siteProblems";

/** CBC does not look at the clock during its first linear programme, so it is ended this long after its limit. */
const GRACE_SECONDS = 5;

type Outcome = Pick<SiteRun, "total" | "bound" | "plans">;

interface Peer {
  needs: string;
  /** For the shell, in which $0 is the model's file. */
  command(seconds: number): string;
  read(output: string): Outcome;
}

function figuresIn(output: string, pattern: RegExp): number[] {
  return [...output.matchAll(pattern)].map(([, figure]) => Number(figure));
}

function readCbc(output: string): Outcome {
  const found = figuresIn(output, /(?:Integer solution of|Solution found of) (\S+)/g);
  const total = figuresIn(output, /^Objective value: +(\S+)/gm)[0] ?? Math.min(...found);
  const bounds = figuresIn(
    output,
    /(?:^Lower bound: +|best possible |Continuous objective value is |changed objective from \S+ to )([\d.e+]+)/gm,
  );
  return {
    total,
    bound: output.includes("Result - Optimal solution found") ? total : Math.max(0, ...bounds),
    plans: [...output.matchAll(/Integer solution of (\S+) .*\((\S+) seconds\)/g)].map(([, total, seconds]) => ({
      total: Number(total),
      seconds: Number(seconds),
    })),
  };
}

/** Each line of its log has the time, and near the end the bound and the best total. */
function readScip(output: string): Outcome {
  const lines = [...output.matchAll(/^.\s*([\d.]+)s\|.*\| *([\d.]+e\S+) *\| *([\d.]+e[+\d]+)/gm)];
  const plans = lines.map(([, seconds, , total]) => ({ total: Number(total), seconds: Number(seconds) }));
  const [total = plans.at(-1)?.total ?? Infinity] = figuresIn(output, /^Primal Bound *: (\S+)/gm);
  const [bound = Number(lines.at(-1)?.[2] ?? 0)] = figuresIn(output, /^Dual Bound *: (\S+)/gm);
  return { total: total < 1e20 ? total : Infinity, bound: Math.max(0, bound), plans };
}

const PEERS: Record<string, Peer> = {
  CBC: { needs: "Debian's coinor-cbc", command: (seconds) => `cbc "$0" -sec ${seconds} -solve`, read: readCbc },
  SCIP: {
    needs: "conda-forge's scip",
    command: (seconds) => `scip -c "set limits time ${seconds} read $0 optimize quit"`,
    read: readScip,
  },
};

export function sitePeers(): string[] {
  return Object.keys(PEERS).filter((name) => {
    const { error } = spawnSync(name.toLowerCase(), { input: "quit\n" });
    if (error) console.log(`\n${name} is left out, as it needs ${PEERS[name].needs}.`);
    return !error;
  });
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

export function solveByPeer(name: string, problem: SiteProblem, seconds: number, isStrong: boolean): SiteRun {
  const { command, read } = PEERS[name];
  const line = `ulimit -c 0; ulimit -t ${seconds + GRACE_SECONDS}; stdbuf -oL ${command(seconds)} || true`;
  const { output, ms, megabytes } = withFiles({ "sites.lp": modelOf(problem, isStrong) }, ([path]) =>
    run("sh", ["-c", line, path]),
  );
  return { ...read(output), seconds: ms / 1000, megabytes };
}
