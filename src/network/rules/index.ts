import type { Network, PlaceFact, RouteFact } from "../network";
import { fixedCosts } from "./fixedCosts";
import { minimumLoads } from "./minimumLoads";
import { quickest } from "./quickest";
import type { Flaw, Rule } from "./rule";
import { singleSource } from "./singleSource";
import { sites } from "./sites";
import { trucks } from "./trucks";
import { usage } from "./usage";

export const RULES = [singleSource, sites, fixedCosts, minimumLoads, trucks, quickest, usage];

export type RuleName = (typeof RULES)[number]["name"];

export const PLACE_FACTS: PlaceFact[] = [
  ...(["supply", "demand", "capacity", "unitCost", "shortageCost", "holdingCost"] as const),
  ...RULES.flatMap(({ roles }) => roles.places ?? []),
];
export const ROUTE_FACTS: RouteFact[] = [
  ...(["cost", "capacity", "minimum"] as const),
  ...RULES.flatMap(({ roles }) => roles.routes ?? []),
];

const known = new WeakMap<Network, Rule<RuleName>[]>();

/** Those that apply. */
export function rulesOf(network: Network): Rule<RuleName>[] {
  const rules = known.get(network) ?? RULES.filter((rule) => rule.applies(network));
  known.set(network, rules);
  return rules;
}

export function hasRule(network: Network, name: RuleName): boolean {
  return rulesOf(network).some((rule) => rule.name === name);
}

export function hasWholeDecisions(network: Network): boolean {
  return rulesOf(network).some(({ isWhole }) => isWhole);
}

export function flawOf(network: Network): Flaw | undefined {
  return RULES.flatMap((rule) => rule.flawOf?.(network) ?? [])[0];
}
