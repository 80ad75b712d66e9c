import { flowOf, isPositive, type Network, type NetworkNames, sitesOf, subjectsOf } from "../../network";
import { isUnlimited, rolesOf } from "../../problem";
import { type Found, laneWordsOf, namesOf, type Solvable } from "../../recognize";
import { plainAnswerTo } from "../answer";
import { placed } from "../newSites";

/** Of the usual search for new sites, the share that each number of them gets. */
const CURVE_EFFORT = 0.4;

/** The network that scenarios start from. */
export interface Base extends Pick<Found, "problem" | "reopened" | "rated"> {
  names: NetworkNames;
  /** Where it has new sites: the same with another number of them, and their names. */
  withNewSites?(count: number): Promise<{ base: Base; sites: string[] }>;
}

/** Nothing where Optimize would give a Solver model's own answer, as the base must be what Optimize gives. */
export async function networkIn(found: Solvable): Promise<Found | undefined> {
  if (found.status === "model") return undefined;
  if (!found.written) return placed(found);
  const answer = await plainAnswerTo(found, {});
  return answer.kind === "network" ? answer.found : undefined;
}

export function baseOf(found: Found): Base {
  const { problem, reopened, rated } = found;
  let last = found.placed?.sites ?? [];
  // Each number of sites starts from the last, so that one more site never costs more.
  async function withNewSites(count: number): Promise<{ base: Base; sites: string[] }> {
    const start = last.length <= count ? last.map(({ point }) => point) : [];
    const own = await placed(found.placed?.asRead ?? found, count, start, CURVE_EFFORT);
    last = own.placed?.sites ?? [];
    return { base: baseOf(own), sites: own.names.slice(-count) };
  }
  const names = { ...namesOf(found), modes: found.modes ?? lanesOf(found) };
  return { problem, reopened, rated, names, ...(found.siting && { withNewSites }) };
}

/** For a route that shares its ends with another, the user's own words about it. */
function lanesOf(found: Found): NetworkNames["modes"] {
  const { problem } = found;
  if (problem.grid) return [];
  const pairs = Array.from(problem.from, (from, route) => from * problem.count.places + problem.to[route]);
  const counts = new Map<number, number>();
  for (const pair of pairs) counts.set(pair, (counts.get(pair) ?? 0) + 1);
  return pairs.map((pair, route) => (counts.get(pair) !== 1 && laneWordsOf(found, { route }).join(", ")) || undefined);
}

/** What a place is to its network. A hub passes goods on and has none of its own. A customer may pass some on too. */
export type Part = "senders" | "receivers" | "sources" | "hubs" | "customers" | "closed" | "sites" | "unlimited";
export type Parts = Record<Part, number[]>;

/** The numbers of the places that play each part. The world outside a model has no name, and plays none. */
export function partsOf(network: Network, { places }: NetworkNames): Parts {
  const { sends, receives } = rolesOf(network, places.length);
  const supplied = subjectsOf(network.places.supply, isPositive);
  const asking = subjectsOf(network.places.demand, isPositive);
  const those = (test: (place: number) => unknown): number[] =>
    [...places.keys()].filter((place) => places[place] !== "" && test(place));
  return {
    senders: those((place) => sends[place] || supplied.has(place)),
    receivers: those((place) => receives[place] || asking.has(place)),
    sources: those((place) => supplied.has(place) || (sends[place] && !receives[place])),
    hubs: those((place) => sends[place] && receives[place] && !supplied.has(place)),
    customers: those((place) => asking.has(place) || (receives[place] && !sends[place])),
    closed: those((place) => network.forced.get(place) === false),
    sites: sitesOf(network),
    unlimited: network.bounds ? those((place) => isUnlimited(flowOf(network).places[place])) : [],
  };
}
