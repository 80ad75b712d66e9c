// A surcharge raises a route's price for each unit. It is worked into the price once, so no search knows of it.
import { productOf, sumOf } from "../../problem";
import { type Fact, keysOver, subjectOf } from "../facts";
import { Figures } from "../figures";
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
    const raised = (prices = new Figures()): Figures => {
      const all = new Figures();
      for (const key of new Set([...prices.keys, ...surcharge.keys])) {
        const { of, product, period } = subjectOf(key);
        const [own, added] = [prices, surcharge].map(
          (figures) => keysOver(of, product, period).find((wider) => figures.has(wider)) ?? -1,
        );
        const [price, share = 0] = [prices.get(own), surcharge.get(added)];
        if (price === undefined) continue;
        const link = prices.linkOf(own);
        if (share === 0 || price === Infinity) all.set(key, price, link);
        else
          all.set(
            key,
            productOf(price, sumOf([1, share])),
            combined("*", [link, combined("+", ["1", surcharge.linkOf(added)])]),
          );
      }
      return all;
    };
    return { routes: { ...routes, cost: raised(routes.cost), partLoadCost: raised(routes.partLoadCost) } };
  },
};
