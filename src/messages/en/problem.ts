import { count, list, number } from "./grammar";

export interface Totals {
  supply: number;
  demand: number;
  relation: "=" | ">" | "<";
}

export interface Sizes {
  places: number;
  hubs: number;
  routes: number;
}

export interface Gap {
  need: number;
  available: number;
}

export interface Group extends Gap {
  sources: string[];
  destinations: string[];
  minimums: number;
  capacities: number;
}

const verb = (names: string[], stem: string): string => (names.length === 1 ? `${stem}s` : stem);
const them = (names: string[]): string => (names.length === 1 ? "it" : "them");
const counting = (minimums: number): string => (minimums > 0 ? `, counting ${number(minimums)} in route minimums` : "");
const totals = ({ supply, demand, relation }: Totals): string =>
  `supply ${number(supply)} ${relation} demand ${number(demand)}`;

/** A problem and its answer in words. */
export const problem = {
  table: (sources: number, destinations: number, amounts: Totals): string =>
    `${count(sources, "source")}, ${count(destinations, "destination")}; ${totals(amounts)}`,
  list: ({ places, hubs, routes }: Sizes, amounts: Totals): string =>
    `${count(places, "place")}${hubs > 0 ? ` (${count(hubs, "hub")})` : ""}, ${count(routes, "route")}; ${totals(amounts)}`,
  outside: "Outside",
  keeps: (name: string, amount: number): string => `${name} keeps ${number(amount)} in stock.`,
  goesShort: (name: string, amount: number): string => `${name} goes short by ${number(amount)}.`,

  unmetDemand: ({ sources, destinations, need, available, minimums, capacities }: Group): string => {
    if (destinations.length === 0) {
      return `The route minimums from ${list(sources)} add up to ${number(need)}, and the supply there is only ${number(available)}. Lower a minimum or raise the supply.`;
    }
    const needs = `${list(destinations)} ${verb(destinations, "need")} ${number(need)}${counting(minimums)}`;
    if (capacities > 0)
      return `${needs}, and at most ${number(available)} can reach ${them(destinations)}. Raise a capacity, open a route or lower the demand.`;
    if (sources.length === 0)
      return `${needs}, and no route to ${them(destinations)} is open. Open a route or lower the demand.`;
    const holders =
      sources.length === 1
        ? `source that reaches ${them(destinations)} (${sources[0]}) holds`
        : `sources that reach ${them(destinations)} (${list(sources)}) hold`;
    return `${needs}, and the only ${holders} ${number(available)}. Open another route or lower the demand.`;
  },
  strandedSupply: ({ sources, destinations, need, available, minimums, capacities }: Group): string => {
    if (sources.length === 0) {
      return `The route minimums to ${list(destinations)} add up to ${number(need)}, and the demand there is only ${number(available)}. Lower a minimum or raise the demand.`;
    }
    const must = `${list(sources)} must send ${number(need)}${counting(minimums)}`;
    if (capacities > 0)
      return `${must}, and at most ${number(available)} can leave ${them(sources)}. Raise a capacity, open a route or lower the supply.`;
    if (destinations.length === 0)
      return `${must}, and no route from ${them(sources)} is open. Open a route or lower the supply.`;
    return `${must}, and can reach only ${list(destinations)}, which ${verb(destinations, "take")} ${number(available)}. Open another route or lower the supply.`;
  },
  starved: (places: string[], { need, available }: Gap): string =>
    `At least ${number(need)} must leave ${list(places)}, and at most ${number(available)} can be there to send. Lower a minimum, or let more come in.`,
  flooded: (places: string[], { need, available }: Gap): string =>
    `At least ${number(need)} must arrive at ${list(places)}, and at most ${number(available)} can stay there or go on. Lower a minimum, or let more go out.`,
  unbounded:
    "There is no best plan: sending ever more round a circle of routes, or between places with no limit, keeps improving the total. Check the signs of the prices, or give those routes a capacity.",
  impossibleRoute: ({ sources, destinations, need, available }: Group): string =>
    available > 0
      ? `The route from ${sources[0]} to ${destinations[0]} has a minimum of ${number(need)} and a capacity of only ${number(available)}. Change one of them.`
      : `The route from ${sources[0]} to ${destinations[0]} has a minimum of ${number(need)}, but it is closed. Open it or clear the minimum.`,
};
