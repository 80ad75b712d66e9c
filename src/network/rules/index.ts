import type { Carriage, Network, PlaceFact, RouteFact } from "../network";
import type { Requirement } from "../plan";
import { breaks } from "./breaks";
import { bulk } from "./bulk";
import { fixedCosts } from "./fixedCosts";
import { leadTimes } from "./leadTimes";
import { limits } from "./limits";
import { measurePrices } from "./measures";
import { minimumCharges } from "./minimumCharges";
import { minimumLoads } from "./minimumLoads";
import { quickest } from "./quickest";
import { maxDistance, maxTime } from "./reach";
import { recipes } from "./recipes";
import type { Flaw, Rule } from "./rule";
import { singleSource } from "./singleSource";
import { sites } from "./sites";
import { sizes } from "./sizes";
import { stock } from "./stock";
import { substitutes } from "./substitutes";
import { surcharges } from "./surcharges";
import { trucks } from "./trucks";
import { usage } from "./usage";

/** A rule may build on those before it, as a size does on its site, and a minimum charge on the price of a break. */
export const RULES = [
  singleSource,
  sites,
  sizes,
  fixedCosts,
  minimumLoads,
  breaks,
  trucks,
  surcharges,
  minimumCharges,
  quickest,
  usage,
  leadTimes,
  stock,
  maxDistance,
  maxTime,
  measurePrices,
  limits,
  bulk,
  substitutes,
  recipes,
];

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

/** The rule that closes a route to a product in a period, if any does. */
export function closerOf(network: Network, carriage: Carriage): Rule<RuleName> | undefined {
  return rulesOf(network).find((rule) => rule.closes?.(network, carriage));
}

/** Each thing that its rules demand, with the network that is without it. */
export function liftedIn(network: Network): (Requirement & { without: Network })[] {
  return rulesOf(network).flatMap(({ name: rule, lifted }) =>
    (lifted?.(network) ?? []).map((without, index) => ({
      rule,
      ...(rule === "limits" && { limit: network.limits?.[index] }),
      without,
    })),
  );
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
