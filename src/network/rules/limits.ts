// The amounts on some routes, each times a measure or 1, come to at least or at most a number or a share.
import { endsOf, isOutside, sumOf } from "../../problem";
import type { Term } from "../arcs";
import { figureAt, isPositive, subjectsOf } from "../facts";
import type { Carriage, Network } from "../network";
import type { Decisions, Limit } from "../plan";
import { measureOf, unmeasured } from "./measures";
import type { Rule } from "./rule";

declare module "../network" {
  interface NetworkChoices {
    limits?: Limit[];
  }
}

/** What a unit adds to a limit's own sum, and to the sum that its share is taken of. */
function weightsFor(network: Network, limit: Limit): (carriage: Carriage) => [own: number, whole: number] {
  const { group, within } = limit;
  const [routes, among] = [group?.routes, group?.among].map((some) => some && new Set(some));
  const asking = subjectsOf(network.places.demand, isPositive);
  const distances = measureOf(network, "distance")?.values;
  const measure = network.measures?.find(({ name }) => name === limit.measure)?.values;
  return ({ route, product, period }) => {
    if ((limit.product ?? product) !== product || (limit.period ?? period) !== period) return [0, 0];
    const weight = measure ? (figureAt(measure, route, product, period) ?? 0) : 1;
    const isAmong = within === undefined ? (among?.has(route) ?? true) : asking.has(endsOf(network, route).to);
    const isOwn =
      within === undefined
        ? (routes?.has(route) ?? true)
        : isAmong && (figureAt(distances, route, product, period) ?? Infinity) <= within;
    return [isOwn ? weight : 0, isAmong ? weight : 0];
  };
}

/** What a plan comes to under a limit, and what its share is taken of. */
export function sumsUnder(network: Network, limit: Limit, { shipments }: Pick<Decisions, "shipments">): number[] {
  const weights = shipments.map(weightsFor(network, limit));
  return [0, 1].map((side) => sumOf(shipments.map(({ amount }, index) => amount * weights[index][side])));
}

export const limits: Rule<"limits"> = {
  name: "limits",
  roles: {},
  applies: (network) => Boolean(network.limits?.length),
  restricts: () => true,

  flawOf(network) {
    const asking = subjectsOf(network.limits && network.places.demand, isPositive);
    for (const { isShare, value, within, measure, group, link } of network.limits ?? []) {
      if (value < 0 || (isShare && value > 1)) return { kind: "badLimit", link };
      const counted = group && new Set(isShare ? group.among : group.routes);
      const route =
        within !== undefined
          ? unmeasured(network, measureOf(network, "distance"), (one) => asking.has(endsOf(network, one).to))
          : measure &&
            unmeasured(
              network,
              network.measures?.find(({ name }) => name === measure),
              (one) => counted?.has(one) ?? true,
            );
      if (typeof route === "number") return { kind: "noMeasure", route };
    }
    return undefined;
  },

  lower({ network, arcs, rows }) {
    for (const limit of network.limits ?? []) {
      const { bound, value, isShare } = limit;
      const weightsOf = weightsFor(network, limit);
      const terms = arcs.flatMap(({ kind, of: route, product, period }, arc): Term[] => {
        const [own, whole] = kind === "route" ? weightsOf({ route, product, period }) : [0, 0];
        const weight = isShare ? own - value * whole : own;
        return weight === 0 ? [] : [[arc, weight]];
      });
      rows.push({ terms, least: -Infinity, most: Infinity, [bound]: isShare ? 0 : value });
    }
  },

  *breachesOf(network, plan) {
    for (const [index, limit] of (network.limits ?? []).entries()) {
      const [own, whole] = sumsUnder(network, limit, plan);
      const edge = limit.isShare ? limit.value * whole : limit.value;
      const [least, most] = limit.bound === "least" ? [edge, Infinity] : [-Infinity, edge];
      if (isOutside(own, least, most, plan.noise * (1 + Math.abs(edge))))
        yield { kind: "limit", index, amount: limit.isShare ? own / whole : own, limit: limit.value };
    }
  },

  lifted: (network) =>
    (network.limits ?? []).map((limit, _, all) => ({ ...network, limits: all.filter((other) => other !== limit) })),
};
