import {
  criteriaOf,
  endsOf,
  type Load,
  type Flow,
  type Optimum,
  outflowBoundsOf,
  type FlowPlan,
  planOf,
  type PricedRoute,
  routeColumnsOf,
  sumOf,
  throughputsOf,
} from "../../problem";
import { solveFlow } from "../../solver";

/**
 * Of all the best plans, the one that differs least from `before`, so that a mere tie shows no route as changed.
 * The best plans are those that move only on routes with S = 0, and only at places with a potential of 0.
 */
export function nearestOptimum(flow: Flow, optimum: Optimum, before: Map<number, number>): FlowPlan {
  const { shipments, certificate } = optimum;
  const { least, most } = outflowBoundsOf(flow);
  const canMove = (place: number): boolean => Number(certificate.units[place]) === 0 && least[place] < most[place];
  const tied = tiedRoutesOf(flow, optimum, canMove);
  if (tied.size === 0) return optimum;

  // The tied routes make a small flow of their own.
  const numbers = new Map<number, number>();
  const numberOf = (place: number): number => numbers.get(place) ?? numbers.set(place, numbers.size).size - 1;
  const arcs: (PricedRoute & { route: number })[] = [];
  for (const route of tied) {
    const { from, to } = endsOf(flow, route);
    const ends = { route, from: numberOf(from), to: numberOf(to) };
    const minimum = flow.minimums?.[route] ?? 0;
    const capacity = flow.capacities?.[route] ?? Infinity;
    const kept = Math.max(minimum, Math.min(capacity, before.get(route) ?? 0));
    if (kept > 0) arcs.push({ ...ends, cost: -1, minimum, capacity: kept });
    if (kept < capacity)
      arcs.push({ ...ends, cost: 1, capacity: capacity < Infinity ? sumOf([capacity, -kept]) : null });
  }
  const settled = shipments.filter(({ route }) => !tied.has(route));
  const inAll = throughputsOf(flow, shipments).net;
  const elsewhere = throughputsOf(flow, settled).net;
  const places = [...numbers.keys()].map((place) => {
    const left = (bound: number): number => (Number.isFinite(bound) ? sumOf([bound, -elsewhere[place]]) : bound);
    const bounds = canMove(place) ? [least[place], most[place]] : [inAll[place], inAll[place]];
    return { least: left(bounds[0]), most: left(bounds[1]) };
  });
  const nearest = solveFlow({ places, ...routeColumnsOf(arcs), sense: "min" });
  if (nearest.status !== "optimal") return optimum;
  const loads = new Map<number, Load>();
  for (const load of nearest.shipments) {
    const { route } = arcs[load.route];
    loads.set(route, { route, ...endsOf(flow, route), amount: sumOf([loads.get(route)?.amount ?? 0, load.amount]) });
  }
  const plan = planOf(
    flow,
    [...settled, ...loads.values()].sort((a, b) => a.route - b.route),
  );
  return plan.total === optimum.total ? plan : optimum;
}

/** The routes with S = 0, less each that is the only one at a place that cannot move: what it carries is settled. */
function tiedRoutesOf(flow: Flow, { certificate }: Optimum, canMove: (place: number) => boolean): Set<number> {
  const criteria = criteriaOf(flow, certificate);
  const tied = new Set<number>();
  const routesAt = flow.places.map((): number[] => []);
  for (let route = criteria.indexOf(0); route >= 0; route = criteria.indexOf(0, route + 1)) {
    const { from, to } = endsOf(flow, route);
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
    const { from, to } = endsOf(flow, route);
    if (--counts[from + to - place] === 1) ends.push(from + to - place);
  }
  return tied;
}
