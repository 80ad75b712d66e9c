// A site comes in several sizes, of which at most one is built.
import { isOutside, sumOf } from "../../problem";
import { grouped, type Term } from "../arcs";
import { figureKey } from "../facts";
import { Figures } from "../figures";
import type { Network } from "../network";
import type { Consignment, Size } from "../plan";
import { Tally } from "../tally";
import type { Rule } from "./rule";
import { usageAt } from "./usage";

declare module "../network" {
  interface NetworkChoices {
    sizes?: Size[];
  }
}

/** By site, the cheapest first. */
function sizesBySite({ sizes = [] }: Pick<Network, "sizes">): Map<number, Size[]> {
  const sites = new Map<number, Size[]>();
  for (const size of [...sizes].sort((a, b) => a.cost - b.cost))
    if (!sites.get(size.place)?.push(size)) sites.set(size.place, [size]);
  return sites;
}

function sentBy(network: Network, shipments: Consignment[]): Tally {
  const sent = new Tally();
  for (const one of shipments) sent.add(one.from, one, one.amount * usageAt(network, one));
  return sent;
}

export const sizes: Rule<"sizes"> = {
  name: "sizes",
  roles: {},
  applies: (network) => Boolean(network.sizes?.length),
  isWhole: true,

  /** Each is a site as cheap as its cheapest size and as large as its largest, so that no plan is better than theirs. */
  prepare(gathering) {
    if (!gathering.sizes?.length) return {};
    const [capacity, openingCost] = [new Figures(gathering.places.capacity), new Figures(gathering.places.openingCost)];
    for (const [site, own] of sizesBySite(gathering)) {
      const key = figureKey(site);
      const largest = Math.max(...own.map((size) => size.capacity));
      openingCost.set(key, sumOf([openingCost.get(key) ?? 0, own[0].cost]), openingCost.linkOf(key));
      capacity.set(key, Math.min(capacity.get(key) ?? Infinity, largest), capacity.linkOf(key));
    }
    return { places: { ...gathering.places, capacity, openingCost } };
  },

  addRows(formulation) {
    const { network, arcs } = formulation.lowered;
    const passages = grouped(arcs, ({ kind, of, period }) =>
      kind === "passage" ? [figureKey(of, undefined, period)] : [],
    );
    for (const [site, own] of sizesBySite(network)) {
      const built = own.map(({ cost }) => formulation.addDecision(cost - own[0].cost));
      formulation.addRow([...built.map((one): Term => [one, 1]), [formulation.sites.get(site) as number, -1]], 0, 0);
      for (let period = 0; period < network.count.periods; period++) {
        const sent = passages.get(figureKey(site, undefined, period)) ?? [];
        const rooms = built.map((one, k): Term => [one, -Math.min(own[k].capacity, formulation.mostOn(sent))]);
        formulation.addRow([...formulation.sum(sent), ...rooms], -Infinity, 0);
      }
    }
  },

  *breachesOf(network, { shipments, noise }) {
    const sent = sentBy(network, shipments);
    for (const [place, own] of sizesBySite(network))
      for (let period = 0; period < network.count.periods; period++) {
        const [amount, limit] = [sent.at(place, undefined, period), Math.max(...own.map(({ capacity }) => capacity))];
        if (isOutside(amount, -Infinity, limit, noise)) yield { kind: "handles", place, period, amount, limit };
      }
  },

  /** Each open site has the cheapest size that holds its busiest period. */
  price(network, { shipments, open, costs, noise }) {
    const [sent, bySite] = [sentBy(network, shipments), sizesBySite(network)];
    const extras: number[] = [];
    const built = open.flatMap((site) => {
      const own = bySite.get(site) ?? [];
      const peak = Math.max(
        ...Array.from({ length: network.count.periods }, (_, period) => sent.at(site, undefined, period)),
      );
      const size = own.find(({ capacity }) => !isOutside(peak, -Infinity, capacity, noise)) ?? own[own.length - 1];
      if (size) extras.push(size.cost, -own[0].cost);
      return size ?? [];
    });
    return { built, costs: { ...costs, opening: sumOf([costs.opening, ...extras]) } };
  },

  hold({ arcs, bundles }, { built = [] }) {
    const passages = grouped(arcs, ({ kind, of, period }) =>
      kind === "passage" ? [figureKey(of, undefined, period)] : [],
    );
    for (const own of passages.values()) {
      const most = built.find(({ place }) => place === arcs[own[0]].of)?.capacity;
      if (most !== undefined) bundles.push({ arcs: own, least: 0, most });
    }
  },
};
