// Why demand goes unmet. Whatever could still send to a place that is short has nothing to spare, so those places
// form a group, and the full supplies, routes and hubs on its border are what holds it back.
import {
  type Arc,
  carriedOn,
  grouped,
  lower,
  type Network,
  type Node,
  type Plan,
  type RuleName,
  rulesOf,
  SUPPLY,
  UNMET,
} from "../network";
import { Groups, isOutside, PRECISION, sumOf, withoutCrumbs } from "../problem";
import type { Digest } from "../workbook";
import type { RuleCost } from "./ruleCosts";

export interface Bottleneck {
  /** Each with its product and period. */
  customers: Node[];
  need: number;
  unmet: number;
  /** What is full: places whose supply is, routes, and hubs. */
  sources: number[];
  routes: number[];
  hubs: number[];
  /** Other products take up a part of one of those routes or hubs. */
  isShared: boolean;
  /** Present where no limit is to blame, but these rules, or a search that was cut short. */
  rules?: RuleName[];
}

export interface ExplainedPlan extends Plan {
  bottlenecks?: Bottleneck[];
  ruleCosts?: RuleCost[];
  /** The last result for the same network that was not this one. */
  earlier?: Digest;
}

/** Groups that the same limits hold back, as in one period after another, are one. */
function merged(bottlenecks: Bottleneck[]): Bottleneck[] {
  const alike = new Map<string, Bottleneck[]>();
  for (const one of bottlenecks) {
    const key = JSON.stringify([one.sources, one.routes, one.hubs, one.rules]);
    if (!alike.get(key)?.push(one)) alike.set(key, [one]);
  }
  return [...alike.values()].map((some) => ({
    ...some[0],
    isShared: some.some(({ isShared }) => isShared),
    customers: some.flatMap(({ customers }) => customers),
    need: sumOf(some.map(({ need }) => need)),
    unmet: sumOf(some.map(({ unmet }) => unmet)),
  }));
}

/** The largest first. A shortage that is cheaper than delivering is a choice, and not among them. */
export function bottlenecksOf(network: Network, plan: Plan): Bottleneck[] {
  if (plan.short.length === 0) return [];
  const lowered = lower(network);
  const { nodes, arcs, bundles } = lowered;
  const carried = carriedOn(lowered, plan);
  const isBelow = (amount: number, limit: number): boolean =>
    limit === Infinity || isOutside(amount, limit, Infinity, PRECISION);
  const hasRoom = arcs.map(({ capacity }, arc) => isBelow(carried[arc], capacity));
  for (const { arcs: shared, most } of bundles)
    if (!isBelow(sumOf(shared.map((arc) => carried[arc])), most)) for (const arc of shared) hasRoom[arc] = false;

  const sharers = new Map(bundles.flatMap(({ arcs: shared }) => shared.map((arc) => [arc, shared])));
  const needs = [...arcs.keys()].filter((arc) => arcs[arc].from === UNMET);
  const touching = grouped(arcs, ({ kind, from, to }) => (kind === "short" ? [] : [from, to]));
  const reached = new Set(needs.filter((arc) => carried[arc] > 0).map((arc) => arcs[arc].to));
  const groups = new Groups(nodes.length);
  for (const node of reached)
    for (const arc of touching.get(node) ?? []) {
      const { from, to, minimum } = arcs[arc];
      const other = to === node ? from : to;
      if (other === SUPPLY || !(to === node ? hasRoom[arc] : isBelow(minimum, carried[arc]))) continue;
      reached.add(other);
      groups.join(node, other);
    }

  const groupOf = (node: number): number => (reached.has(node) ? groups.leaderOf(node) : -1);
  const entering = grouped(arcs, ({ from, to }) =>
    reached.has(to) && groupOf(from) !== groupOf(to) ? [groupOf(to)] : [],
  );
  const bottlenecks = [...entering.values()].map((border): Bottleneck => {
    const isFree = border.some((arc) => arcs[arc].from === SUPPLY && hasRoom[arc]);
    const asking = border.filter((arc) => arcs[arc].from === UNMET && (!isFree || carried[arc] > 0));
    const full = (...kinds: Arc["kind"][]): number[] => [
      ...new Set(border.flatMap((arc) => (kinds.includes(arcs[arc].kind) ? arcs[arc].of : []))),
    ];
    const onBorder = new Set(border);
    const restricting = rulesOf(network).filter((rule) => rule.restricts?.(network));
    return {
      customers: asking.map((arc) => nodes[arcs[arc].to]),
      need: sumOf(asking.map((arc) => arcs[arc].capacity)),
      unmet: withoutCrumbs(sumOf(asking.map((arc) => carried[arc]))),
      sources: full("supply", "opening"),
      routes: full("route"),
      hubs: full("passage", "conversion"),
      isShared: border.some((arc) => sharers.get(arc)?.some((other) => carried[other] > 0 && !onBorder.has(other))),
      rules: isFree ? restricting.map(({ name }) => name) : undefined,
    };
  });
  return merged(bottlenecks).sort((a, b) => b.unmet - a.unmet);
}
