import { countAsEqual, type Cut, fromUnits, toUnits } from "../problem";
import { withFullBasis } from "./basis";
import { cutOf, impossibleRoute, missesOf } from "./cut";
import { type ExactLoad, type ExactFlow, type FlowGraph, outflowsOf, slackNodeOf } from "./graph";
import { flawIn } from "./proof";
import { type Memory, search, type SolveOptions } from "./simplex/search";

type Outcome = { status: "optimal"; flow: ExactFlow } | { status: "infeasible"; cut: Cut } | { status: "unbounded" };

/** Searches, and then proves what the search found. */
export function bestFlow(graph: FlowGraph, options: SolveOptions, memory?: Memory): Outcome {
  const route = impossibleRoute(graph);
  if (route) return { status: "infeasible", cut: route };
  const { flow: found, complete } = search(graph, options, memory) ?? {};
  if (!found) return unboundedIfFeasible(graph, options);

  const degenerate = found.loads.length < slackNodeOf(graph) - 1 || graph.capacities || graph.minimums;
  const misses = complete ? [] : missesOf(graph, found);
  if (misses.some((miss) => miss !== 0)) {
    const cut = cutOf(graph, found, misses);
    if (!countAsEqual(cut.need, cut.available)) return { status: "infeasible", cut };
    return bestFlow(relaxBoundsForRounding(graph, found, cut), options);
  }
  const flow = degenerate ? withFullBasis(graph, found) : found;
  const flaw = flawIn(graph, flow);
  if (flaw) throw new Error(`The plan failed its proof: ${flaw}.`);
  return { status: "optimal", flow };
}

/** A circle that pays for ever can turn up before any plan does. With free routes, the search tells if one exists. */
function unboundedIfFeasible(graph: FlowGraph, options: SolveOptions): Outcome {
  const costs = graph.costs.map((cost) => (cost === Infinity ? cost : 0));
  const outcome = bestFlow({ ...graph, costs }, options);
  return outcome.status === "infeasible" ? outcome : { status: "unbounded" };
}

/** A group that misses only by rounding, as three thirds miss 1, is let off what it misses. */
function relaxBoundsForRounding(graph: FlowGraph, flow: ExactFlow, cut: Cut): FlowGraph {
  const least = graph.least.slice();
  const most = graph.most.slice();
  const outflows = outflowsOf(graph, flow);
  for (const node of cut.places) {
    const outflow = fromUnits(outflows[node], flow.amountDecimals);
    const margin = Math.abs(outflow) * Number.EPSILON;
    const reached = (bound: number): bigint => outflows[node] - toUnits(bound, flow.amountDecimals);
    if (least[node] > -Infinity && reached(least[node]) < 0n) least[node] = outflow - margin;
    if (most[node] < Infinity && reached(most[node]) > 0n) most[node] = outflow + margin;
  }
  return { ...graph, least, most };
}

/** The loads without the crumbs that rounded input leaves, such as the 1e-16 between 2/3 and twice 1/3. */
export function realLoads(graph: FlowGraph, flow: ExactFlow): ExactLoad[] {
  if (flow.amountDecimals === 0) return flow.loads;
  const sizes = outflowsOf(graph, flow).map((units) => Math.abs(Number(units)));
  return flow.loads.filter(({ route, tail, head, units }) => {
    const tiny = units < 1e-14 * Math.min(sizes[tail], sizes[head]) && fromUnits(units, flow.amountDecimals) < 1e-6;
    return !tiny || graph.minimums?.[route];
  });
}
