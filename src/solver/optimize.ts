import { withFullBasis } from "./basis";
import { type Cut, cutOf, impossibleRoute, missesOf } from "./cut";
import { countAsEqual, fromUnits, toUnits } from "./decimal";
import { type Flow, groundOf, type Load, type Network, outflowsOf } from "./network";
import { flawIn } from "./proof";
import { search, type SolveOptions } from "./simplex/search";

export type Outcome = { status: "optimal"; flow: Flow } | { status: "infeasible"; cut: Cut } | { status: "unbounded" };

/** Searches, and then proves what the search found. */
export function optimize(network: Network, options: SolveOptions): Outcome {
  const route = impossibleRoute(network);
  if (route) return { status: "infeasible", cut: route };
  const { flow: found, complete } = search(network, options) ?? {};
  if (!found) return unboundedIfFeasible(network, options);

  const degenerate = found.loads.length < groundOf(network) - 1 || network.capacities || network.minimums;
  const misses = complete ? [] : missesOf(network, found);
  if (misses.some((miss) => miss !== 0)) {
    const cut = cutOf(network, found, misses);
    if (!countAsEqual(cut.need, cut.available)) return { status: "infeasible", cut };
    return optimize(forgiving(network, found, cut), options);
  }
  const flow = degenerate ? withFullBasis(network, found) : found;
  const flaw = flawIn(network, flow);
  if (flaw) throw new Error(`The plan failed its proof: ${flaw}.`);
  return { status: "optimal", flow };
}

/** A circle that pays for ever can turn up before any plan does. With free routes, the search tells if one exists. */
function unboundedIfFeasible(network: Network, options: SolveOptions): Outcome {
  const costs = network.costs.map((cost) => (cost === Infinity ? cost : 0));
  const outcome = optimize({ ...network, costs, survey: undefined }, options);
  return outcome.status === "infeasible" ? outcome : { status: "unbounded" };
}

/** A group that misses only by rounding, as three thirds miss 1, is let off what it misses. */
function forgiving(network: Network, flow: Flow, cut: Cut): Network {
  const [least, most] = [network.least.slice(), network.most.slice()];
  const outflows = outflowsOf(network, flow);
  for (const node of cut.nodes) {
    const outflow = fromUnits(outflows[node], flow.amountPlaces);
    const margin = Math.abs(outflow) * Number.EPSILON;
    const reached = (bound: number): bigint => outflows[node] - toUnits(bound, flow.amountPlaces);
    if (least[node] > -Infinity && reached(least[node]) < 0n) least[node] = outflow - margin;
    if (most[node] < Infinity && reached(most[node]) > 0n) most[node] = outflow + margin;
  }
  return { ...network, least, most };
}

/** The loads without the crumbs that rounded input leaves, such as the 1e-16 between 2/3 and twice 1/3. */
export function realLoads(network: Network, flow: Flow): Load[] {
  if (flow.amountPlaces === 0) return flow.loads;
  const sizes = outflowsOf(network, flow).map((units) => Math.abs(Number(units)));
  return flow.loads.filter(({ route, tail, head, units }) => {
    const tiny = units < 1e-14 * Math.min(sizes[tail], sizes[head]) && fromUnits(units, flow.amountPlaces) < 1e-6;
    return !tiny || network.minimums?.[route];
  });
}

export function costOf(network: Network, flow: Flow, loads: Load[]): number {
  const { amountPlaces, pricePlaces } = flow;
  const total = loads.reduce((sum, { route, units }) => sum + units * toUnits(network.costs[route], pricePlaces), 0n);
  const cost = fromUnits(total, amountPlaces + pricePlaces);
  if (!Number.isFinite(cost)) throw new RangeError("The total is beyond the largest number. Use larger units.");
  return cost;
}
