import type { Cut } from "./cut";
import { countAsEqual, fromUnits, sumOf, toUnits } from "./decimal";
import { type Flow, type Network, outflowsOf } from "./network";
import { costOf, optimize, realLoads } from "./optimize";
import type { Bottleneck, Optimum, Plan, Problem, Remainder, Solution } from "./problem";
import type { SolveOptions } from "./simplex/search";
import { networkOf, signOf } from "./table";

/**
 * The best plan, proven optimal, or the reason that there is none. With unequal totals it ships the smaller one.
 * Throws a RangeError when the problem is malformed.
 *
 * @example
 * solve({ supply: [20, 30], demand: [25, 25], costs: [[4, 6], [5, 3]] }); // { status: "optimal", total: 180, ... }
 */
export function solve(problem: Problem, options: SolveOptions = {}): Solution {
  const network = networkOf(problem);
  const outcome = optimize(network, options);
  if (outcome.status === "unbounded") throw new Error("A table has no cycles, so its cost cannot fall without end.");
  if (outcome.status === "infeasible") return { status: "infeasible", bottleneck: bottleneckOf(problem, outcome.cut) };
  const balanced = countAsEqual(sumOf(problem.supply), sumOf(problem.demand));
  const plan = planOf(problem, network, outcome.flow, balanced);
  return { status: "optimal", ...plan, ...potentialsOf(problem, plan, outcome.flow, balanced) };
}

function planOf(problem: Problem, network: Network, flow: Flow, balanced: boolean): Plan {
  const { amountPlaces } = flow;
  const m = problem.supply.length;
  const loads = realLoads(network, flow);
  const outflows = balanced ? [] : outflowsOf(network, flow);
  const remainders = (limits: ArrayLike<number>, used: bigint[]): Remainder[] =>
    used
      .map((units, index) => ({ index, amount: fromUnits(toUnits(limits[index], amountPlaces) - units, amountPlaces) }))
      .filter(({ index, amount }) => amount >= 1e-6 || amount > 1e-14 * limits[index]);
  const received = outflows.slice(m).map((units) => -units);
  return {
    total: sumOf([signOf(problem.sense) * costOf(network, flow, loads), problem.fixedCost ?? 0]),
    shipments: loads.map(({ tail, head, units }) => ({
      from: tail,
      to: head - m,
      amount: fromUnits(units, amountPlaces),
    })),
    kept: remainders(problem.supply, outflows.slice(0, m)),
    short: remainders(problem.demand, received),
  };
}

function potentialsOf(
  problem: Problem,
  plan: Plan,
  flow: Flow,
  balanced: boolean,
): Omit<Optimum, keyof Plan | "status"> {
  const { potentials, pricePlaces } = flow;
  const m = problem.supply.length;
  const used = new Int32Array(m);
  for (const { from } of plan.shipments) used[from]++;
  const zero = balanced ? potentials[used.indexOf(used.reduce((a, b) => Math.max(a, b)))] : 0n;
  const minimising = signOf(problem.sense) > 0;
  const exact = potentials.map((potential, node) => (node < m === minimising ? zero - potential : potential - zero));
  const rounded = exact.map((units) => fromUnits(units, pricePlaces));
  const whole = exact.every((units) => Math.abs(Number(units)) < 1e15);
  return {
    u: rounded.slice(0, m),
    v: rounded.slice(m),
    ...(!whole && { exactPotentials: exact.map((units) => `${units}e${-pricePlaces}`) }),
  };
}

function bottleneckOf({ supply }: Problem, { nodes, ...figures }: Cut): Bottleneck {
  const sources = nodes.filter((node) => node < supply.length);
  const destinations = nodes.filter((node) => node >= supply.length).map((node) => node - supply.length);
  return { ...figures, sources, destinations };
}
