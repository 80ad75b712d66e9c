// A site is paid for once if it is open, and sends nothing while it is closed.
import { endsOf, sumOf } from "../../problem";
import { type Arc, fedPlaces, grouped } from "../arcs";
import { type Fact, figureAt, limitAt, matters, subjectsOf } from "../facts";
import type { Network } from "../network";
import type { Rule } from "./rule";

declare module "../network" {
  interface PlaceFacts {
    openingCost?: Fact;
  }
  interface NetworkChoices {
    /** How many of the sites are to be open. */
    open?: number;
  }
}

function applies({ places, open, sizes }: Network): boolean {
  return open !== undefined || Boolean(sizes?.length) || matters(places.openingCost);
}

/** The places that have an opening cost, in their order. */
export function sitesOf(network: Network): number[] {
  return applies(network) ? [...subjectsOf(network.places.openingCost)] : [];
}

/** The sites that these shipments leave, and those that have to be open. */
export function sitesInUse(network: Network, shipments: { from: number }[], among = sitesOf(network)): number[] {
  const sending = new Set(among.length > 0 ? shipments.map(({ from }) => from) : []);
  return among.filter((site) => sending.has(site) || network.forced.get(site));
}

export const sites: Rule<"sites"> = {
  name: "sites",
  roles: { places: ["openingCost"] },
  applies,
  isWhole: true,
  restricts: ({ open }) => open !== undefined,

  addRows(formulation) {
    const { network, arcs } = formulation.lowered;
    const { openingCost, capacity, supply } = network.places;
    const decisions = formulation.sites;
    for (const site of sitesOf(network)) {
      const forced = network.forced.get(site);
      const cost = figureAt(openingCost, site) ?? 0;
      decisions.set(site, formulation.addDecision(cost, Number(forced === true), Number(forced !== false)));
    }
    const senderOf = ({ kind, of }: Arc): number =>
      kind === "route" ? endsOf(network, of).from : kind === "passage" ? of : -1;
    const fed = fedPlaces(formulation.lowered);
    for (const [site, own] of grouped(arcs, (arc) => (decisions.has(senderOf(arc)) ? [senderOf(arc)] : []))) {
      const open = decisions.get(site) as number;
      formulation.switchOn(open, own);
      for (let period = 0; network.count.products > 1 && period < network.count.periods; period++) {
        const pool = fed.has(site) ? undefined : limitAt(supply, site, undefined, period);
        const most = limitAt(capacity, site, undefined, period) ?? pool ?? Infinity;
        const passages = own.filter((arc) => arcs[arc].kind === "passage" && arcs[arc].period === period);
        if (most < formulation.mostOn(passages))
          formulation.addRow([...formulation.sum(passages), [open, -most]], -Infinity, 0);
      }
    }
    const { open: count } = network;
    if (count !== undefined)
      formulation.addRow(
        [...decisions.values()].map((open) => [open, 1]),
        count,
        count,
      );
  },

  *breachesOf(network, { shipments, open }) {
    const shut = new Set(sitesOf(network).filter((site) => !open.includes(site)));
    if (network.open !== undefined && open.length !== network.open)
      yield { kind: "sites", amount: open.length, limit: network.open };
    for (const place of sitesOf(network))
      if (network.forced.get(place) === shut.has(place))
        yield { kind: "forced", place, amount: Number(!shut.has(place)), limit: Number(shut.has(place)) };
    for (const one of shipments) if (shut.has(one.from)) yield { ...one, kind: "closed", limit: 0 };
  },

  price: ({ places }, { open, costs }) => ({
    costs: { ...costs, opening: sumOf(open.map((site) => figureAt(places.openingCost, site) ?? 0)) },
  }),

  hold({ network, arcs }, { open }) {
    const shut = new Set(sitesOf(network).filter((site) => !open.includes(site)));
    for (const arc of arcs) if (arc.kind === "passage" && shut.has(arc.of)) arc.capacity = 0;
  },
};
