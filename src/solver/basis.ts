import { toUnits } from "../problem";
import { type ExactFlow, type FlowGraph, slackNodeOf } from "./graph";
import { forEachResidualArc, NO_ROUTE } from "./residual";

/** The work grows with the square of this, and nobody reads a larger grid cell by cell. */
const MOST_NODES = 400;

interface ResidualArc {
  from: number;
  to: number;
  cost: bigint;
}

/**
 * A degenerate plan falls into parts whose potentials can slide against each other. This slides them until they touch,
 * so that the reduced costs are those of a full basis, with the m + n − 1 zeros that a textbook shows.
 */
export function withFullBasis(graph: FlowGraph, flow: ExactFlow): ExactFlow {
  const slackNode = slackNodeOf(graph);
  if (slackNode > MOST_NODES) return flow;
  const potentials = [...flow.potentials, 0].map(BigInt);
  const arcsAt = potentials.map((): ResidualArc[] => []);
  forEachResidualArc(graph, flow, (from, to, route, direction) => {
    const arc = {
      from,
      to,
      cost: route === NO_ROUTE ? 0n : toUnits(direction * graph.costs[route], flow.costDecimals),
    };
    arcsAt[from].push(arc);
    arcsAt[to].push(arc);
  });

  // All waiting nodes slide together, by `slide`. Each remembers how far up and down its arcs to settled nodes let it.
  const waiting = new Set(potentials.keys());
  const highest = new Map<number, bigint>();
  const lowest = new Map<number, bigint>();
  let slide = 0n;
  while (waiting.size > 0) {
    let [node] = waiting;
    let step: bigint | undefined;
    for (const [other, stop] of [...highest, ...lowest]) {
      if (step === undefined || (stop - slide) ** 2n < step ** 2n) [node, step] = [other, stop - slide];
    }
    slide += step ?? 0n;
    potentials[node] += slide;
    for (const pending of [waiting, highest, lowest]) pending.delete(node);
    for (const { from, to, cost } of arcsAt[node]) {
      const reduced = cost + potentials[from] - potentials[to];
      if (waiting.has(to) && reduced <= (highest.get(to) ?? reduced)) highest.set(to, reduced);
      if (waiting.has(from) && -reduced >= (lowest.get(from) ?? -reduced)) lowest.set(from, -reduced);
    }
  }
  return { ...flow, potentials: potentials.slice(0, slackNode).map((potential) => potential - potentials[slackNode]) };
}
