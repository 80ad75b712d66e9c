import {
  criteriaOf,
  endsOf,
  type Load,
  type Network,
  type Optimum,
  outflowBoundsOf,
  type Plan,
  planOf,
  type PricedRoute,
  routeColumnsOf,
  sumOf,
  throughputsOf,
} from "../../problem";
import { solveNetwork } from "../../solver";

/**
 * Of all the best plans, the one that differs least from `before`, so that a mere tie shows no route as changed.
 * The best plans are those that move only on routes with S = 0, and only at places with a potential of 0.
 */
export function nearestOptimum(network: Network, optimum: Optimum, before: Map<number, number>): Plan {
  const { shipments, certificate } = optimum;
  const { least, most } = outflowBoundsOf(network);
  const canMove = (place: number): boolean => Number(certificate.units[place]) === 0 && least[place] < most[place];
  const tied = tiedRoutesOf(network, optimum, canMove);
  if (tied.size === 0) return optimum;

  // The tied routes make a small network of their own.
  const numbers = new Map<number, number>();
  const numberOf = (place: number): number => numbers.get(place) ?? numbers.set(place, numbers.size).size - 1;
  const arcs: (PricedRoute & { route: number })[] = [];
  for (const route of tied) {
    const { from, to } = endsOf(network, route);
    const ends = { route, from: numberOf(from), to: numberOf(to) };
    const minimum = network.minimums?.[route] ?? 0;
    const capacity = network.capacities?.[route] ?? Infinity;
    const kept = Math.max(minimum, Math.min(capacity, before.get(route) ?? 0));
    if (kept > 0) arcs.push({ ...ends, cost: -1, minimum, capacity: kept });
    if (kept < capacity)
      arcs.push({ ...ends, cost: 1, capacity: capacity < Infinity ? sumOf([capacity, -kept]) : null });
  }
  const settled = shipments.filter(({ route }) => !tied.has(route));
  const inAll = throughputsOf(network, shipments).net;
  const elsewhere = throughputsOf(network, settled).net;
  const places = [...numbers.keys()].map((place) => {
    const left = (bound: number): number => (Number.isFinite(bound) ? sumOf([bound, -elsewhere[place]]) : bound);
    const bounds = canMove(place) ? [least[place], most[place]] : [inAll[place], inAll[place]];
    return { least: left(bounds[0]), most: left(bounds[1]) };
  });
  const nearest = solveNetwork({ places, ...routeColumnsOf(arcs), sense: "min" });
  if (nearest.status !== "optimal") return optimum;
  const loads = new Map<number, Load>();
  for (const load of nearest.shipments) {
    const { route } = arcs[load.route];
    loads.set(route, { route, ...endsOf(network, route), amount: sumOf([loads.get(route)?.amount ?? 0, load.amount]) });
  }
  const plan = planOf(
    network,
    [...settled, ...loads.values()].sort((a, b) => a.route - b.route),
  );
  return plan.total === optimum.total ? plan : optimum;
}

/** The routes with S = 0, less each that is the only one at a place that cannot move: what it carries is settled. */
function tiedRoutesOf(network: Network, { certificate }: Optimum, canMove: (place: number) => boolean): Set<number> {
  const criteria = criteriaOf(network, certificate);
  const tied = new Set<number>();
  const routesAt = network.places.map((): number[] => []);
  for (let route = criteria.indexOf(0); route >= 0; route = criteria.indexOf(0, route + 1)) {
    const { from, to } = endsOf(network, route);
    tied.add(route);
    routesAt[from].push(route);
    routesAt[to].push(route);
  }
  const counts = routesAt.map(({ length }) => length);
  const ends = [...counts.keys()].filter((place) => counts[place] === 1);
  for (const place of ends) {
    const route = canMove(place) ? undefined : routesAt[place].find((one) => tied.has(one));
    if (route === undefined) continue;
    tied.delete(route);
    const { from, to } = endsOf(network, route);
    if (--counts[from + to - place] === 1) ends.push(from + to - place);
  }
  return tied;
}
