// A unit of a product may take up more or less than 1 of the capacity that the products share on a route.
import { isOutside } from "../../problem";
import { grouped } from "../arcs";
import { type Fact, figureKey, limitAt, matters } from "../facts";
import { parted } from "../gathering";
import { limitsIn, Tally } from "../tally";
import type { Rule } from "./rule";

declare module "../network" {
  interface NetworkChoices {
    /** By product. It is 1 where there is none. */
    bulk?: (number | undefined)[];
  }
  interface DerivedFacts {
    /** That shared capacity. */
    room?: Fact;
  }
}

export const bulk: Rule<"bulk"> = {
  name: "bulk",
  roles: {},
  derived: { routes: ["room"] },
  applies: ({ routes }) => matters(routes.room, Infinity),
  restricts: () => true,

  prepare({ routes, bulk: given }) {
    if (!given?.some((one) => one !== undefined && one !== 1)) return {};
    const [room, capacity] = parted(routes.capacity, ({ product }) => product === undefined);
    return { routes: { ...routes, room, capacity } };
  },

  lower({ network, arcs, rows }) {
    for (const own of grouped(arcs, ({ kind, of, period }) =>
      kind === "route" ? [figureKey(of, undefined, period)] : [],
    ).values()) {
      const most = limitAt(network.routes.room, arcs[own[0]].of, undefined, arcs[own[0]].period) ?? Infinity;
      if (most < Infinity)
        rows.push({ terms: own.map((arc) => [arc, network.bulk?.[arcs[arc].product] ?? 1]), least: -Infinity, most });
    }
  },

  *breachesOf(network, { shipments, noise }) {
    const taken = new Tally();
    for (const one of shipments) taken.add(one.route, one, one.amount * (network.bulk?.[one.product] ?? 1));
    for (const { of: route, period, value: limit } of limitsIn(network, network.routes.room, Number.isFinite)) {
      const amount = taken.at(route, undefined, period);
      if (isOutside(amount, -Infinity, limit, noise)) yield { kind: "capacity", route, period, amount, limit };
    }
  },
};
