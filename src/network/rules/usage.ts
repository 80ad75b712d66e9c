// A unit on a route may take up more or less than a unit of its source's supply. That is no flow, so it cannot be held.
import { endsOf, rolesOf } from "../../problem";
import { type Fact, figureAt, matters, subjectsOf } from "../facts";
import type { Carriage, Network } from "../network";
import type { Rule } from "./rule";

declare module "../network" {
  interface RouteFacts {
    usage?: Fact;
  }
}

/** Wherever what a place sends is added up, in the programme and in the check, it is weighed by this. */
export function usageAt({ routes }: Network, { route, product, period }: Carriage): number {
  return figureAt(routes.usage, route, product, period) ?? 1;
}

export const usage: Rule<"usage"> = {
  name: "usage",
  roles: { routes: ["usage"] },
  applies: ({ routes }) => matters(routes.usage, 1),
  restricts: () => true,

  flawOf(network) {
    const weighed = [...subjectsOf(network.routes.usage, (value) => value !== 1)];
    const { receives } = rolesOf(network, network.count.places);
    const route = weighed.find((one) => receives[endsOf(network, one).from]);
    return route === undefined ? undefined : { kind: "usageAtHub", route };
  },
};
