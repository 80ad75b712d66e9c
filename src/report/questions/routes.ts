import type { Messages } from "../../messages";
import type { Found } from "../../recognize";
import type { Route, Shipment } from "../../solver";
import { placeNames } from "../describe";

/** A shipment of a table, or of a list, where it knows its route. */
export type Load = Shipment & { route?: number };

/** A table or a list as numbered routes. A table's are numbered row by row. */
export interface Routes {
  sources: string[];
  destinations: string[];
  count: number;
  at(route: number): Route & { price: number | null };
  numberOf(load: Load): number;
}

const priceOf = (cost: number | null): number | null => (cost === Infinity ? null : cost);

export function routesOf(found: Found, messages: Messages): Routes {
  if (found.status === "listed") {
    const [names, { routes }] = [placeNames(found.list, messages), found.list.problem];
    return {
      sources: names,
      destinations: names,
      count: routes.length,
      at: (route) => ({ from: routes[route].from, to: routes[route].to, price: priceOf(routes[route].cost) }),
      numberOf: ({ route }) => route as number,
    };
  }
  const { sources, destinations, problem } = found.table;
  const n = destinations.length;
  return {
    sources,
    destinations,
    count: problem.costs.length,
    at: (route) => ({ from: Math.floor(route / n), to: route % n, price: priceOf(problem.costs[route]) }),
    numberOf: ({ from, to }) => from * n + to,
  };
}

/** The numbers of the routes between two named places, whatever their case. A list may have several. */
export function routesBetween(found: Found, from: string, to: string, messages: Messages): number[] {
  const { sources, destinations, count, at } = routesOf(found, messages);
  const plain = (name: string): string => name.trim().toLowerCase();
  const starts = sources.map((name) => plain(name) === plain(from));
  const ends = destinations.map((name) => plain(name) === plain(to));
  const routes: number[] = [];
  for (let route = 0; route < count; route++) if (starts[at(route).from] && ends[at(route).to]) routes.push(route);
  return routes;
}
