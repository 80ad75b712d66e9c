import { anchored, fromUnits, minus, type Flow, planOf, type FlowResult, usesAll } from "../problem";
import { bestFlow, realLoads } from "./best";
import { graphOf } from "./graph";
import type { Memory, SolveOptions } from "./simplex/search";

/** A flow goes to our own engine, which is always at hand, and whose plans are proven. */
export function solveFlow(flow: Flow, options: SolveOptions = {}, memory?: Memory): FlowResult {
  const { graph, order } = graphOf(flow);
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
  const units = flow.sense === "max" ? potentials.map((potential) => minus(0, potential)) : potentials;
  const proven = { units, decimals: costDecimals };
  const certificate = flow.grid && usesAll(flow) ? anchored(flow.grid, shipments, proven) : proven;
  return { status: "optimal", ...planOf(flow, shipments), certificate };
}
