// A surcharge raises a route's price for each unit. It is worked into the price once, so no search knows of it.
import { productOf, sumOf } from "../../problem";
import { type Fact, keysOver, subjectOf } from "../facts";
import type { Figures } from "../gathering";
import { combined } from "../links";
import type { Rule } from "./rule";

declare module "../network" {
  interface RouteFacts {
    /** A share of the price: 0.08 for 8%. */
    surcharge?: Fact;
  }
}

export const surcharges: Rule<"surcharges"> = {
  name: "surcharges",
  roles: { routes: ["surcharge"] },
  applies: () => false,

  prepare({ routes: { surcharge, ...routes } }) {
    if (!surcharge) return {};
    const raised = (prices: Figures = new Map()): Figures => {
      const all: Figures = Object.assign(new Map(), { links: new Map() });
      for (const key of new Set([...prices.keys(), ...surcharge.keys()])) {
        const { of, product, period } = subjectOf(key);
        const [own, added] = [prices, surcharge].map(
          (figures) => keysOver(of, product, period).find((wider) => figures.has(wider)) ?? -1,
        );
        const [price, share = 0] = [prices.get(own), surcharge.get(added)];
        if (price === undefined) continue;
        const isRaised = share !== 0 && price < Infinity;
        all.set(key, isRaised ? productOf(price, sumOf([1, share])) : price);
        const [cell, factor] = [prices.links?.get(own), combined("+", ["1", surcharge.links?.get(added)])];
        all.links?.set(key, isRaised ? combined("*", [cell, factor]) : cell);
      }
      return all;
    };
    return { routes: { ...routes, cost: raised(routes.cost), partLoadCost: raised(routes.partLoadCost) } };
  },
};
