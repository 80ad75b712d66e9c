// A network from figures that were gathered one by one, as from the rows of lists.
import { type Fact, factOf, subjectOf } from "./facts";
import { Figures } from "./figures";
import type { Gathering } from "./gathering";
import type { Network } from "./network";
import { isPlain } from "./plain";
import { flawOf, hasWholeDecisions, PLACE_FACTS, ROUTE_FACTS, RULES, rulesOf } from "./rules";
import type { Flaw } from "./rules/rule";

export const NETWORK_LIMITS = {
  /** Of products, and of periods. */
  parts: 1000,
  /** Routes and places, times products, times periods. */
  size: 1_000_000,
  /** The same, with yes-or-no decisions or whole trucks. */
  wholeSize: 200_000,
  /** The same, where the only such decision is which sites to open. */
  sitesSize: 600_000,
};

export interface Excess {
  size: number;
  limit: number;
}

export function excessOf(network: Network): Excess | undefined {
  const { routes, places, products, periods } = network.count;
  const size = (routes + places) * products * periods;
  const hasOnlySites = rulesOf(network).every(({ name }) => name === "sites");
  const limit = NETWORK_LIMITS[!hasWholeDecisions(network) ? "size" : hasOnlySites ? "sitesSize" : "wholeSize"];
  return size > limit ? { size, limit } : undefined;
}

/** Where nothing arrives, a capacity is a supply. */
function withSupplies({ places, ends }: Gathering): Gathering["places"] {
  const reached = new Set<number>();
  if (places.capacity) for (const { to } of ends) reached.add(to);
  const supply = new Figures(places.supply);
  const capacity = new Figures(places.capacity, (key) => reached.has(subjectOf(key).of) || supply.has(key));
  for (const [key, value] of places.capacity ?? [])
    if (!capacity.has(key)) supply.set(key, value, places.capacity?.linkOf(key));
  return { ...places, supply, capacity };
}

/** The network, or what is wrong with it. */
export function assemble(raw: Gathering): { network: Network } | { flaw: Flaw } | { excess: Excess } {
  const gathering = RULES.reduce((sofar, rule) => ({ ...sofar, ...rule.prepare?.(sofar) }), raw);
  const derived = (side: "places" | "routes"): string[] =>
    RULES.flatMap((rule): string[] => rule.derived?.[side] ?? []);
  const { ends, count: given, routes, ...rest } = gathering;
  const count = { ...given, routes: ends.length };
  const places = withSupplies(gathering);
  const [from, to] = (["from", "to"] as const).map((end) => new Int32Array(ends.map((route) => route[end])));
  const networkWith = (factFor: (figures: Figures, length: number) => Fact): Network => {
    const factsOf = (all: Gathering["places"], names: string[], length: number): object =>
      Object.fromEntries(names.flatMap((name) => (all[name]?.size ? [[name, factFor(all[name], length)]] : [])));
    return {
      ...rest,
      count,
      from,
      to,
      places: factsOf(places, [...PLACE_FACTS, ...derived("places")], count.places),
      routes: factsOf(routes, [...ROUTE_FACTS, ...derived("routes")], count.routes),
    };
  };
  // Columns take room for every place or route. The bare figures are enough to tell which rules apply, and so the limit.
  const bare = networkWith((figures) =>
    factOf(new Float64Array(figures.keys.map((key) => figures.get(key) as number))),
  );
  const excess = isPlain(bare) ? undefined : excessOf(bare);
  if (excess) return { excess };
  const network = networkWith((figures, length) => figures.toFact(length));
  const flaw = flawOf(network);
  return flaw ? { flaw } : { network };
}
