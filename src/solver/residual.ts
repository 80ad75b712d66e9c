import { toUnits, type Whole } from "../problem";
import { type ExactFlow, type FlowGraph, forEachOpenRoute, outflowsOf, slackNodeOf } from "./graph";

/** In place of a route's number: a move to or from the slack node. */
export const NO_ROUTE = -1;

/** `direction` is 1 for more on the route, and -1 for less. */
export type ArcVisitor = (from: number, to: number, route: number, direction: 1 | -1) => void;

/** Visits each way the flow could change: along a route with room, back along a used one, or by the slack node. */
export function forEachResidualArc(graph: FlowGraph, flow: ExactFlow, visit: ArcVisitor): void {
  const { least, most, capacities, minimums } = graph;
  const exceeds = (units: Whole, bound: number): boolean =>
    bound === -Infinity || units > toUnits(bound, flow.amountDecimals);
  const isBelow = (units: Whole, bound: number): boolean => exceeds(-units, -bound);
  let nextLoad = 0;
  forEachOpenRoute(graph, (route, tail, head) => {
    const capacity = capacities?.[route] ?? Infinity;
    const units = flow.loads[nextLoad]?.route === route ? flow.loads[nextLoad++].units : undefined;
    if (units === undefined ? capacity > 0 : isBelow(units, capacity)) visit(tail, head, route, 1);
    if (units !== undefined && exceeds(units, minimums?.[route] ?? 0)) visit(head, tail, route, -1);
  });
  const slackNode = slackNodeOf(graph);
  outflowsOf(graph, flow).forEach((units, node) => {
    if (least[node] === most[node]) return;
    if (isBelow(units, most[node])) visit(slackNode, node, NO_ROUTE, 1);
    if (exceeds(units, least[node])) visit(node, slackNode, NO_ROUTE, -1);
  });
}

/** The nodes that `start` can send more to or, going backwards, those that can send more to it. */
export function reachOf(graph: FlowGraph, flow: ExactFlow, start: number, backwards: boolean): Set<number> {
  const neighbours = Array.from({ length: slackNodeOf(graph) + 1 }, (): number[] => []);
  forEachResidualArc(graph, flow, (from, to) => (backwards ? neighbours[to].push(from) : neighbours[from].push(to)));
  const reached = new Set([start]);
  for (const node of reached) for (const neighbour of neighbours[node]) reached.add(neighbour);
  return reached;
}
