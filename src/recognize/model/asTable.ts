import { type Link, linkAt, type Links } from "../../network";
import { endsOf, gridOf, hasOwnBounds, relationOf, ROUTE_COLUMNS, type RouteColumn } from "../../problem";
import { type Area, spanOf } from "../../workbook";
import { gridLinks, plainOf, stated } from "../links";
import type { Found, Table } from "../reading";

/** A report's proof lists the relations of a side that has several, and a formula cannot be long. */
const MOST_MIXED = 100;

/**
 * A network as a table, when it has no hubs, most pairs of a source and a destination have a route, and any bounds of
 * its own hold each place to its one amount.
 */
export function asTable(found: Found): Table | undefined {
  const { names, origin } = found;
  const { flow, links } = plainOf(found);
  const { places, sense, fixedCost } = flow;
  const routes = Array.from(flow.costs, (_, route) => endsOf(flow, route));
  const sources = [...new Set(routes.map(({ from }) => from))];
  const destinations = [...new Set(routes.map(({ to }) => to))];
  const size = sources.length * destinations.length;
  const isTwoSided =
    sources.length + destinations.length === places.length &&
    new Set([...sources, ...destinations]).size === places.length;
  // A list on the sheet stays a list in the report.
  const isListed = origin.plan?.columns === 1 && sources.length > 1 && destinations.length > 1;
  const isPlain = (nodes: number[], amount: "supply" | "demand"): boolean => {
    const relations = new Set(nodes.map((node) => relationOf(places[node], amount)));
    return !relations.has(undefined) && (relations.size === 1 || nodes.length <= MOST_MIXED);
  };
  if (!isTwoSided || isListed || 2 * routes.length <= size) return undefined;
  if (places.some(hasOwnBounds) && !(isPlain(sources, "supply") && isPlain(destinations, "demand"))) return undefined;
  const [rowOf, columnOf] = [sources, destinations].map((nodes) => new Map(nodes.map((node, index) => [node, index])));
  const routeAt = new Map(
    routes.map(({ from, to }, route) => [
      (rowOf.get(from) ?? 0) * destinations.length + (columnOf.get(to) ?? 0),
      route,
    ]),
  );
  if (routeAt.size < routes.length) return undefined;

  const byCell = <T>(entryOf: (route: number) => T | undefined): (T | undefined)[] =>
    Array.from({ length: size }, (_, cell) => (routeAt.has(cell) ? entryOf(routeAt.get(cell) ?? 0) : undefined));
  const numbers = (column: RouteColumn): Float64Array =>
    Float64Array.from(
      byCell((route) => flow[column]?.[route]),
      (value) => value ?? ROUTE_COLUMNS[column],
    );
  const linksOf = (listed: Links): Link[] => byCell((route) => linkAt(listed, route));
  const span = (nodes: number[]): Area => spanOf(nodes.map((node) => links.amounts[node])) ?? origin.costs;
  const { rows = 1, columns = 1 } = origin.plan ?? {};
  const transposed = rows > 1 && columns > 1 && routes[0].from !== routes[1].from;
  const nodes = [...sources, ...destinations];
  const { grid, places: amounts } = gridOf(
    sources.map((node) => places[node].supply ?? 0),
    destinations.map((node) => places[node].demand ?? 0),
  );
  return {
    ...found,
    ...stated(
      {
        grid,
        places: nodes.map((node, place) => {
          const { least, most } = places[node];
          return hasOwnBounds(places[node]) ? { ...amounts[place], least, most } : amounts[place];
        }),
        costs: numbers("costs"),
        capacities: links.capacities && numbers("capacities"),
        minimums: links.minimums && numbers("minimums"),
        sense,
        fixedCost,
      },
      {
        ...gridLinks(
          sources.map((node) => links.supply[node]),
          destinations.map((node) => links.demand[node]),
        ),
        costs: linksOf(links.costs),
        capacities: links.capacities && linksOf(links.capacities),
        minimums: links.minimums && linksOf(links.minimums),
        plan: links.plan && linksOf(links.plan),
        fixedCost: links.fixedCost,
      },
    ),
    names: nodes.map((node) => names[node]),
    origin: { costs: origin.costs, supply: span(sources), demand: span(destinations), plan: origin.plan, transposed },
  };
}
