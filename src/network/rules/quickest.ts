// The longest time on a route in use is as short as it can be. The search finds it by closing the slower routes.
import type { Arc } from "../arcs";
import { type Fact, figureAt, subjectsOf } from "../facts";
import type { Network } from "../network";
import type { Rule } from "./rule";

declare module "../network" {
  interface RouteFacts {
    time?: Fact;
  }
  interface NetworkChoices {
    quickest?: boolean;
  }
}

/** A route with no time of its own has it for its price. */
export function timeAt({ routes }: Network, route: number, product: number, period: number): number {
  return figureAt(routes.time ?? routes.cost, route, product, period) ?? 0;
}

export function isSlower(network: Network, { kind, of, product, period }: Arc, longest: number): boolean {
  return longest < Infinity && kind === "route" && timeAt(network, of, product, period) > longest;
}

export const quickest: Rule<"quickest"> = {
  name: "quickest",
  roles: { routes: ["time"] },
  applies: (network) => network.quickest === true,

  flawOf({ routes, quickest: isWanted }) {
    const timed = subjectsOf(isWanted ? routes.time : undefined);
    const route =
      timed.size > 0 ? [...subjectsOf(routes.cost, Number.isFinite)].find((one) => !timed.has(one)) : undefined;
    return route === undefined ? undefined : { kind: "noTime", route };
  },

  price: (network, { shipments }) => ({
    longest: shipments.reduce(
      (most, { route, product, period }) => Math.max(most, timeAt(network, route, product, period)),
      0,
    ),
  }),

  hold({ network, arcs }, { longest = Infinity }) {
    for (const arc of arcs) if (isSlower(network, arc, longest)) arc.capacity = 0;
  },
};
