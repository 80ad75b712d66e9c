// The last route to a place is at most so long, or takes at most so long.
import { endsOf } from "../../problem";
import { type Fact, figureAt, matters, subjectsOf } from "../facts";
import type { Network } from "../network";
import { measureOf, unmeasured } from "./measures";
import type { Rule } from "./rule";

declare module "../network" {
  interface PlaceFacts {
    maxDistance?: Fact;
    maxTime?: Fact;
  }
}

function reachRule<Name extends "maxDistance" | "maxTime">(name: Name, kind: "distance" | "time"): Rule<Name> {
  const limited = (network: Network): Set<number> => subjectsOf(network.places[name], Number.isFinite);
  return {
    name,
    roles: { places: [name] },
    applies: ({ places }) => matters(places[name], Infinity),
    isFlow: true,

    flawOf(network) {
      const places = limited(network);
      const route =
        places.size > 0
          ? unmeasured(network, measureOf(network, kind), (one) => places.has(endsOf(network, one).to))
          : undefined;
      return route === undefined ? undefined : { kind: "noMeasure", route };
    },

    closes: (network, { route, product, period }) =>
      (figureAt(measureOf(network, kind)?.values, route, product, period) ?? 0) >
      (figureAt(network.places[name], endsOf(network, route).to, product, period) ?? Infinity),

    lifted: (network) => [{ ...network, places: { ...network.places, [name]: undefined } }],
  };
}

export const maxDistance = reachRule("maxDistance", "distance");
export const maxTime = reachRule("maxTime", "time");
