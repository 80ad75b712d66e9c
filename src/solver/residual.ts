import { toUnits } from "./decimal";
import { type Flow, forEachOpenRoute, groundOf, type Network, outflowsOf } from "./network";

/** In place of a route's number: a move to or from the ground. */
export const NO_ROUTE = -1;

/** `direction` is 1 for more on the route, and -1 for less. */
export type MoveVisitor = (from: number, to: number, route: number, direction: 1 | -1) => void;

/** Visits each way in which the flow could change: along a route with room, back along a used one, or by the ground. */
export function forEachMove(network: Network, flow: Flow, visit: MoveVisitor): void {
  const { least, most, capacities, minimums } = network;
  const exceeds = (units: bigint, bound: number): boolean =>
    bound === -Infinity || units > toUnits(bound, flow.amountPlaces);
  const isBelow = (units: bigint, bound: number): boolean => exceeds(-units, -bound);
  let nextLoad = 0;
  forEachOpenRoute(network, (route, tail, head) => {
    const capacity = capacities?.[route] ?? Infinity;
    const units = flow.loads[nextLoad]?.route === route ? flow.loads[nextLoad++].units : undefined;
    if (units === undefined ? capacity > 0 : isBelow(units, capacity)) visit(tail, head, route, 1);
    if (units !== undefined && exceeds(units, minimums?.[route] ?? 0)) visit(head, tail, route, -1);
  });
  const ground = groundOf(network);
  outflowsOf(network, flow).forEach((units, node) => {
    if (least[node] === most[node]) return;
    if (isBelow(units, most[node])) visit(ground, node, NO_ROUTE, 1);
    if (exceeds(units, least[node])) visit(node, ground, NO_ROUTE, -1);
  });
}

/** The nodes that `start` can send more to or, going backwards, those that can send more to it. */
export function reachOf(network: Network, flow: Flow, start: number, backwards: boolean): Set<number> {
  const neighbours = Array.from({ length: groundOf(network) + 1 }, (): number[] => []);
  forEachMove(network, flow, (from, to) => (backwards ? neighbours[to].push(from) : neighbours[from].push(to)));
  const reached = new Set([start]);
  for (const node of reached) for (const neighbour of neighbours[node]) reached.add(neighbour);
  return reached;
}
