// The peers of our engine. Each reads a network as doubles: nodes, arcs, scale, runs and columns; each node's supply;
// then the columns, which are the arcs' tails, heads, costs and perhaps capacities. It multiplies them by the scale, to
// make them whole, and prints the optimum and the milliseconds of each solve alone.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { RouteProblem } from "../../src";
import { mostDecimals } from "../../src/problem";
import type { Instance } from "../families";
import { type Measured, measuredBy } from "../fresh";
import { run } from "../process";
import { REPEATS } from "../timing";

const LEMON = join(__dirname, "lemon");

interface Peer {
  command: string[];
  /** It ends well only if the peer can be used. */
  probe: string[];
  needs: string;
}

function lemon(...parameters: string[]): Peer {
  const probe = ["g++", "-O3", "-o", LEMON, "bench/peers/lemon.cpp", "-llemon"];
  return { command: [LEMON, ...parameters], probe, needs: "g++ and Debian's liblemon-dev" };
}

function python(module: string, name: string): Peer {
  const command = ["python3", "bench/peers/flows.py", module];
  return { command, probe: ["python3", "-c", `import ${module}`], needs: `conda-forge's ${name}` };
}

const PEERS = {
  "LEMON simplex": lemon(),
  "LEMON scaling": lemon("scaling"),
  "OR-Tools": python("ortools", "ortools-python"),
  POT: python("ot", "pot"),
};

export type PeerName = keyof typeof PEERS;

export function isAtHand(name: PeerName): boolean {
  const { probe, needs } = PEERS[name];
  const { status } = spawnSync(probe[0], probe.slice(1));
  if (status !== 0) console.log(`\n${name} is left out, as it needs ${needs}.`);
  return status === 0;
}

function columnsOf(problem: Instance | RouteProblem): Float64Array[] {
  if ("routes" in problem)
    return [
      Float64Array.from(problem.places, ({ supply = 0, demand = 0 }) => supply - demand),
      ...(["from", "to", "cost"] as const).map((field) =>
        Float64Array.from(problem.routes, (route) => route[field] ?? 0),
      ),
    ];
  const { supply, demand, costs, capacities } = problem;
  return [
    Float64Array.from([...supply, ...demand.map((amount) => -amount)]),
    costs.map((_, cell) => Math.floor(cell / demand.length)),
    costs.map((_, cell) => supply.length + (cell % demand.length)),
    costs,
    ...(capacities ? [capacities] : []),
  ];
}

export function peerAfresh(name: PeerName, problem: Instance | RouteProblem): Measured {
  const [balances, ...arcs] = columnsOf(problem);
  const header = Float64Array.of(
    balances.length,
    arcs[0].length,
    10 ** mostDecimals(balances),
    1 + REPEATS,
    arcs.length,
  );
  const input = Buffer.concat([header, balances, ...arcs].map(({ buffer }) => new Uint8Array(buffer)));
  const [program, ...parameters] = PEERS[name].command;
  return measuredBy(run(program, parameters, input));
}
