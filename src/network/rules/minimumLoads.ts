// In each period, a route carries nothing or at least its minimum load.
import { isOutside } from "../../problem";
import { type Arc, grouped, type Lowered } from "../arcs";
import { type Fact, figureKey, isPositive, limitAt, matters } from "../facts";
import { limitsIn } from "../tally";
import type { Rule } from "./rule";

declare module "../network" {
  interface RouteFacts {
    minimumLoad?: Fact;
  }
}

/** The loads that the products share, and then each product's own. */
function loadsOn({ network, arcs }: Lowered): { least: number; arcs: number[] }[] {
  return [true, false].flatMap((isShared) => {
    const productOf = ({ product }: Arc): number | undefined => (isShared ? undefined : product);
    const leastOf = (arc: Arc): number => limitAt(network.routes.minimumLoad, arc.of, productOf(arc), arc.period) ?? 0;
    const groups = grouped(arcs, (arc) =>
      arc.kind === "route" && leastOf(arc) > 0 ? [figureKey(arc.of, productOf(arc), arc.period)] : [],
    );
    return [...groups.values()].map((own) => ({ least: leastOf(arcs[own[0]]), arcs: own }));
  });
}

export const minimumLoads: Rule<"minimumLoads"> = {
  name: "minimumLoads",
  roles: { routes: ["minimumLoad"] },
  applies: ({ routes }) => matters(routes.minimumLoad),
  isWhole: true,
  restricts: () => true,

  addRows(formulation) {
    for (const { least, arcs } of loadsOn(formulation.lowered))
      formulation.addRow([...formulation.sum(arcs), [formulation.useOf(arcs, 0), -least]], 0, Infinity);
  },

  *breachesOf(network, { carried, noise }) {
    for (const { of: route, product, period, value } of limitsIn(network, network.routes.minimumLoad, isPositive)) {
      const amount = carried.at(route, product, period);
      if (amount !== 0 && isOutside(amount, value, Infinity, noise))
        yield { kind: "minimumLoad", route, product, period, amount, limit: value };
    }
  },

  hold(lowered, { carried }) {
    for (const { least, arcs } of loadsOn(lowered)) {
      const own = arcs.map((arc) => lowered.arcs[arc]);
      const isUsed = own.some(({ of, product, period }) => carried.at(of, product, period) > 0);
      lowered.bundles.push(isUsed ? { arcs, least, most: Infinity } : { arcs, least: 0, most: 0 });
    }
  },
};
