import type { Messages } from "../messages";
import { type Cut, type Flow, partiesTo } from "../problem";

/** Why there is no plan. `names` are by place. */
export function cutSentence(
  flow: Flow,
  cut: Cut,
  names: string[],
  { problem, number }: Pick<Messages, "problem" | "number">,
): string {
  const { kind, places, need, available, minimums, capacities } = cut;
  const named = (group: number[]): string[] => group.map((place) => names[place]);
  const parties = partiesTo(flow, cut);
  const sources = named(parties.sources);
  const destinations = named(parties.destinations);
  if (kind === "route") {
    const sentence = problem.impossibleRoute[available > 0 ? "capacity" : "closed"];
    return sentence({ from: sources[0], to: destinations[0], need, available });
  }
  const sentences = kind === "demand" ? problem.unmetDemand : problem.strandedSupply;
  const needy = kind === "demand" ? destinations : sources;
  const partners = kind === "demand" ? sources : destinations;
  const values = { sources, destinations, available, need: number(need) };
  if (needy.length === 0) {
    if (partners.length === places.length && capacities === 0) return sentences.minimums(values);
    // With no amount of their own to name, as at a hub, the places are spoken of as one group.
    return problem[kind === "demand" ? "starved" : "flooded"]({ places: named(places), need, available });
  }
  if (minimums > 0) values.need = problem.withMinimums({ need, minimums });
  if (capacities > 0) return sentences.capacities(values);
  return partners.length === 0 ? sentences.noRoute(values) : sentences.fewRoutes(values);
}
