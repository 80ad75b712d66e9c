// Goods arrive some periods after they leave, and nothing leaves that would arrive after the last.
import { type Fact, figureAt, matters } from "../facts";
import type { Carriage, Network } from "../network";
import type { Rule } from "./rule";

declare module "../network" {
  interface RouteFacts {
    /** In periods. A part of one counts as a whole. */
    leadTime?: Fact;
  }
}

/** Wherever what a place receives is added up, it goes by this period. */
export function arrivalOf({ routes, count }: Network, { route, product, period }: Carriage): number {
  return count.periods > 1
    ? period + Math.ceil((figureAt(routes.leadTime, route, product, period) ?? 0) - 1e-9)
    : period;
}

export const leadTimes: Rule<"leadTimes"> = {
  name: "leadTimes",
  roles: { routes: ["leadTime"] },
  applies: ({ routes, count }) => count.periods > 1 && matters(routes.leadTime),
  isFlow: true,
  closes: (network, carriage) => arrivalOf(network, carriage) >= network.count.periods,
  lifted: (network) => [{ ...network, routes: { ...network.routes, leadTime: undefined } }],
};
