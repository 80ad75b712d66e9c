import {
  type Chain,
  type ChainNames,
  endsOf,
  type Network,
  rolesOf,
  type Route,
  sitesOf,
  subjectOf,
} from "../../problem";
import { type Found, type FoundChain, laneWordsOf, type Solvable } from "../../recognize";
import { plainAnswerTo } from "../answer";

/** The network that scenarios start from. */
export interface Base {
  problem: Network | Chain;
  names: ChainNames;
  /** Places that the sheet closes, and that cannot be opened here, as their figures are not known. */
  unread?: number[];
}

/** Nothing where Optimize would give a Solver model's own answer, as the base must be what Optimize gives. */
export async function networkIn(found: Solvable): Promise<Found | FoundChain | undefined> {
  if (found.status === "model") return undefined;
  if (found.status === "chain" || !found.written) return found;
  const answer = await plainAnswerTo(found, {});
  return answer.kind === "network" ? answer.found : undefined;
}

export function baseOf(found: Found | FoundChain): Base {
  const { problem, unread } = found;
  if (found.status === "chain") return { problem, unread, names: found.names };
  return { problem, unread, names: { places: found.names, products: [], periods: [], modes: lanesOf(found) } };
}

/** For a route that shares its ends with another, the user's own words about it. */
function lanesOf(found: Found): ChainNames["modes"] {
  const { problem } = found;
  if (problem.grid) return [];
  const pairs = Array.from(problem.from, (from, route) => from * problem.places.length + problem.to[route]);
  const counts = new Map<number, number>();
  for (const pair of pairs) counts.set(pair, (counts.get(pair) ?? 0) + 1);
  return pairs.map((pair, route) => (counts.get(pair) !== 1 && laneWordsOf(found, { route }).join(", ")) || undefined);
}

export function isChain(problem: Base["problem"]): problem is Chain {
  return "routes" in problem;
}

export function routeAt(problem: Base["problem"], route: number): Route {
  return isChain(problem) ? problem.routes[route] : endsOf(problem, route);
}

/** What a place is to its network. A hub passes goods on and has none of its own. A customer may pass some on too. */
export type Part = "senders" | "receivers" | "sources" | "hubs" | "customers" | "closed" | "sites";

/** The numbers of the places that play each part. The world outside a model has no name, and plays none. */
export function partsOf({ problem, names, unread }: Base): Record<Part, number[]> {
  const chain = isChain(problem) ? problem : undefined;
  const { sends, receives } = isChain(problem) ? endsIn(problem) : rolesOf(problem);
  const supplied = having(problem, "supply");
  const asking = having(problem, "demand");
  const those = (test: (place: number) => unknown): number[] =>
    [...names.places.keys()].filter((place) => names.places[place] !== "" && !unread?.includes(place) && test(place));
  return {
    senders: those((place) => sends[place] || supplied.has(place)),
    receivers: those((place) => receives[place] || asking.has(place)),
    sources: those((place) => supplied.has(place) || (sends[place] && !receives[place])),
    hubs: those((place) => sends[place] && receives[place] && !supplied.has(place)),
    customers: those((place) => asking.has(place) || (receives[place] && !sends[place])),
    closed: those((place) => chain?.forced.get(place) === false),
    sites: chain ? sitesOf(chain) : [],
  };
}

function endsIn({ places, routes }: Chain): ReturnType<typeof rolesOf> {
  const sends = new Uint8Array(places);
  const receives = new Uint8Array(places);
  for (const { from, to } of routes) sends[from] = receives[to] = 1;
  return { sends, receives };
}

function having(problem: Base["problem"], figure: "supply" | "demand"): Set<number> {
  return new Set(
    isChain(problem)
      ? [...(problem.ofPlaces[figure] ?? [])].flatMap(([key, amount]) => (amount > 0 ? subjectOf(key).of : []))
      : problem.places.flatMap((place, index) => (place[figure] ? index : [])),
  );
}
