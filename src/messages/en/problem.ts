import { count, list, number } from "./grammar";

export interface Totals {
  supply: number;
  demand: number;
  relation: "=" | ">" | "<";
}

export interface Group {
  sources: string[];
  destinations: string[];
  need: number;
  available: number;
  minimums: number;
  capacities: number;
}

const verb = (names: string[], stem: string): string => (names.length === 1 ? `${stem}s` : stem);
const them = (names: string[]): string => (names.length === 1 ? "it" : "them");
const counting = (minimums: number): string => (minimums > 0 ? `, counting ${number(minimums)} in route minimums` : "");

/** A problem and its answer in words. */
export const problem = {
  table: (sources: number, destinations: number, { supply, demand, relation }: Totals): string =>
    `${count(sources, "source")}, ${count(destinations, "destination")}; supply ${number(supply)} ${relation} demand ${number(demand)}`,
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
  impossibleRoute: ({ sources, destinations, need, available }: Group): string =>
    available > 0
      ? `The route from ${sources[0]} to ${destinations[0]} has a minimum of ${number(need)} and a capacity of only ${number(available)}. Change one of them.`
      : `The route from ${sources[0]} to ${destinations[0]} has a minimum of ${number(need)}, but it is closed. Open it or clear the minimum.`,
};
