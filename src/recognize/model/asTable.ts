import { type Area } from "../../workbook";
import type { Link } from "../links";
import type { RouteList, Table } from "../reading";
import { spanOf } from "./routes";

/** A route list as a table, when it has no hubs and most pairs of a source and a destination have a route. */
export function asTable({ problem, places, origin, links, formats, typed }: RouteList): Table | undefined {
  const { routes, sense, fixedCost } = problem;
  const sources = [...new Set(routes.map(({ from }) => from))];
  const destinations = [...new Set(routes.map(({ to }) => to))];
  const size = sources.length * destinations.length;
  const isTable =
    sources.length + destinations.length === places.length &&
    new Set([...sources, ...destinations]).size === places.length;
  // A list on the sheet stays a list in the report.
  const isListed = origin.plan?.columns === 1 && sources.length > 1 && destinations.length > 1;
  if (!isTable || isListed || 2 * routes.length <= size || problem.places.some(({ least }) => least !== undefined))
    return undefined;
  const [rowOf, columnOf] = [sources, destinations].map((nodes) => new Map(nodes.map((node, index) => [node, index])));
  const routeAt = new Map(
    routes.map(({ from, to }, route) => [
      (rowOf.get(from) ?? 0) * destinations.length + (columnOf.get(to) ?? 0),
      route,
    ]),
  );
  if (routeAt.size < routes.length) return undefined;

  const grid = <T>(entryOf: (route: number) => T, none: T): T[] =>
    Array.from({ length: size }, (_, cell) => (routeAt.has(cell) ? entryOf(routeAt.get(cell) ?? 0) : none));
  const numbers = (field: "cost" | "capacity" | "minimum", none: number): Float64Array =>
    Float64Array.from(grid((route) => routes[route][field] ?? none, none));
  const linksOf = (listed: Link[]): Link[] => grid((route) => listed[route], undefined);
  const span = (nodes: number[]): Area => spanOf(nodes.map((node) => links.amounts[node])) ?? origin.costs;
  const { rows = 1, columns = 1 } = origin.plan ?? {};
  const transposed = rows > 1 && columns > 1 && routes[0].from !== routes[1].from;
  return {
    problem: {
      supply: sources.map((node) => problem.places[node].supply ?? 0),
      demand: destinations.map((node) => problem.places[node].demand ?? 0),
      costs: numbers("cost", Infinity),
      capacities: links.capacities && numbers("capacity", Infinity),
      minimums: links.minimums && numbers("minimum", 0),
      sense,
      fixedCost,
    },
    sources: sources.map((node) => places[node]),
    destinations: destinations.map((node) => places[node]),
    origin: { costs: origin.costs, supply: span(sources), demand: span(destinations), plan: origin.plan, transposed },
    links: {
      supply: sources.map((node) => links.supply[node]),
      demand: destinations.map((node) => links.demand[node]),
      costs: linksOf(links.costs),
      capacities: links.capacities && linksOf(links.capacities),
      minimums: links.minimums && linksOf(links.minimums),
      plan: links.plan && linksOf(links.plan),
      fixedCost: links.fixedCost,
    },
    formats,
    typed,
  };
}
