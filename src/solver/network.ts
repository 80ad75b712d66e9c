import { anchored, fromUnits, minus, type Network, planOf, type Result, usesAll } from "../problem";
import { bestFlow, realLoads } from "./flow";
import { graphOf } from "./graph";
import type { Memory, SolveOptions } from "./simplex/search";

/** A network goes to our own engine, which is always at hand, and whose plans are proven. */
export function solveNetwork(network: Network, options: SolveOptions = {}, memory?: Memory): Result {
  const { graph, order } = graphOf(network);
  const outcome = bestFlow(graph, options, memory);
  if (outcome.status === "unbounded") return outcome;
  if (outcome.status === "infeasible") {
    const { cut } = outcome;
    return order && cut.route !== undefined ? { ...outcome, cut: { ...cut, route: order[cut.route] } } : outcome;
  }
  const { potentials, amountDecimals, costDecimals } = outcome.flow;
  const shipments = realLoads(graph, outcome.flow).map(({ route, tail, head, units }) => ({
    route: order ? order[route] : route,
    from: tail,
    to: head,
    amount: fromUnits(units, amountDecimals),
  }));
  if (order) shipments.sort((a, b) => a.route - b.route);
  const units = network.sense === "max" ? potentials.map((potential) => minus(0, potential)) : potentials;
  const proven = { units, decimals: costDecimals };
  const certificate = network.grid && usesAll(network) ? anchored(network.grid, shipments, proven) : proven;
  return { status: "optimal", ...planOf(network, shipments), certificate };
}
