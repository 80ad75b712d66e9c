// A plan as the optimum of a flow, which is what ties, price ranges and worths are worked out on.
import {
  type Carriage,
  carriedBy,
  carriedOn,
  checkDecisions,
  costSign,
  decisionsOn,
  figureAt,
  flowOf,
  hasCertificate,
  lower,
  type Lowered,
  type Network,
  type Plan,
  priceAt,
  provenPlan,
  type RuleName,
  rulesOf,
  type Scope,
  SUPPLY,
  UNMET,
} from "../../network";
import {
  amountsOf,
  endsOf,
  type Flow,
  isOutside,
  type Optimum,
  type Place,
  PRECISION,
  type PricedRoute,
  routeColumnsOf,
  sumOf,
  withoutCrumbs,
} from "../../problem";
import { solveFlow } from "../../solver";
import { nearestOptimum } from "./nearest";

export interface HeldFlow {
  flow: Flow;
  optimum: Optimum;
  /** The rules whose decisions stay as they are, and "shares" where products do not trade their parts of a full limit. */
  held: (RuleName | "shares")[];
  /** What the flow pays for a unit that goes unmet: more than any way of delivering it. */
  penalty: number;
  /** The way back. Some arcs and nodes stand for no route and no amount. */
  carriageOf(arc: number): Carriage | undefined;
  placeOf(node: number): (Scope & { place: number }) | undefined;
  /** What an arc's cost has in it besides its route's price. */
  extraOn(arc: number): number;
  planOf(optimum: Optimum): Plan;
}

const UNLIMITED: Place = { least: -Infinity, most: Infinity };

/** Each arc of a bundle gets all of its spare room, as only one figure changes at a time. Says whether any is full. */
function shareOut({ arcs, bundles }: Lowered, carried: number[]): boolean {
  let isFull = false;
  for (const { arcs: shared, least, most } of bundles) {
    const sum = sumOf(shared.map((arc) => carried[arc]));
    const moved = (arc: number, limit: number): number =>
      limit < Infinity ? withoutCrumbs(sumOf([limit, carried[arc], -sum])) : limit;
    for (const arc of shared) {
      arcs[arc].capacity = Math.max(carried[arc], Math.min(arcs[arc].capacity, moved(arc, most)));
      arcs[arc].minimum = Math.min(carried[arc], Math.max(arcs[arc].minimum, moved(arc, least)));
    }
    isFull ||=
      shared.length > 1 && [least, most].some((limit) => limit > 0 && !isOutside(sum, limit, limit, PRECISION));
  }
  return isFull;
}

function penaltyFor({ nodes, arcs }: Lowered): number {
  const dearest = arcs.reduce((most, { cost }) => (cost < Infinity ? Math.max(most, Math.abs(cost)) : most), 1);
  return 10 ** Math.ceil(Math.log10(4 * nodes.length * dearest));
}

/** Each supply and each demand gets a node of its own, whose amount can then change by itself. */
function withOwnNodes(
  lowered: Lowered,
  carried: number[],
  penalty: number,
): { flow: Flow; origins: number[]; amounts: number[] } {
  const { network, nodes, arcs } = lowered;
  const places = nodes.map((_, node): Place => (node <= UNMET ? UNLIMITED : { least: 0, most: 0 }));
  const origins = nodes.map(() => -1);
  const add = (node: number, place: Place): number => (origins.push(node), places.push(place) - 1);
  const deliveries: PricedRoute[] = [];
  const amounts = [...carried];
  const routes = arcs.map(({ kind, from, to, cost, capacity, minimum }, arc): PricedRoute => {
    if (kind === "short") {
      const end = add(to, { demand: capacity, least: -capacity, most: -capacity });
      deliveries.push({ from: to, to: end, cost: 0 });
      amounts.push(sumOf([capacity, -carried[arc]]));
      return { from: UNMET, to: end, cost: from === UNMET ? sumOf([cost, costSign(network) * penalty]) : cost };
    }
    if (kind !== "supply" || from !== SUPPLY) return { from, to, cost, capacity, minimum };
    return {
      from: add(to, capacity < Infinity ? { supply: capacity, least: -Infinity, most: capacity } : UNLIMITED),
      to,
      cost,
    };
  });
  return { flow: { places, ...routeColumnsOf([...routes, ...deliveries]), sense: network.sense }, origins, amounts };
}

function hold(network: Network, plan: Plan): HeldFlow | undefined {
  const rules = rulesOf(network);
  if (plan.status !== "optimal" || rules.some((rule) => !rule.hold && !rule.isFlow)) return undefined;
  const lowered = lower(network, true);
  const { nodes, arcs } = lowered;
  const carried = carriedOn(lowered, plan);
  const checked = { ...plan, carried: carriedBy(plan), noise: PRECISION };
  for (const rule of rules) rule.hold?.(lowered, checked);
  const isShared = shareOut(lowered, carried);
  const penalty = penaltyFor(lowered);
  const { flow, origins, amounts } = withOwnNodes(lowered, carried, penalty);
  const best = solveFlow(flow);
  if (best.status !== "optimal") return undefined;
  return {
    flow,
    optimum: { ...best, ...nearestOptimum(flow, best, new Map(amounts.entries())) },
    held: [...rules.flatMap(({ name, isFlow }) => (isFlow ? [] : name)), ...(isShared ? (["shares"] as const) : [])],
    penalty,
    carriageOf: (arc) =>
      arcs[arc]?.kind === "route"
        ? { route: arcs[arc].of, product: arcs[arc].product, period: arcs[arc].period }
        : undefined,
    placeOf: (node) => nodes[origins[node]],
    extraOn(arc) {
      const { of: route, product, period, cost } = arcs[arc];
      const price = priceAt(network, { route, product, period });
      return price < Infinity
        ? sumOf([cost, -price])
        : costSign(network) * (figureAt(network.places.unitCost, endsOf(network, route).from, product, period) ?? 0);
    },
    planOf(other) {
      const decisions = decisionsOn(lowered, amountsOf(flow, other), plan.open);
      const { shipments, stock, short, open, costs, conversions } = checkDecisions(network, decisions, PRECISION);
      return { ...plan, shipments, stock, short, open, costs, conversions, unused: undefined };
    },
  };
}

const known = new WeakMap<Plan, HeldFlow | undefined>();

/** Nothing for a plan that may not be the best, or where a rule cannot be held. */
export function heldFlowOf(network: Network, plan: Plan): HeldFlow | undefined {
  if (hasCertificate(plan))
    return {
      flow: flowOf(network),
      optimum: plan,
      held: [],
      penalty: Infinity,
      carriageOf: (route) => ({ route, product: 0, period: 0 }),
      placeOf: (place) => ({ place }),
      extraOn: () => 0,
      planOf: (other) => provenPlan(network, other),
    };
  if (!known.has(plan)) known.set(plan, hold(network, plan));
  return known.get(plan);
}
