// The most that an arc need ever carry. A yes-or-no decision switches that much on or off, never a big number.
import { type Arc, figuresOf, type Lowered, rulesOf, SUPPLY, UNMET, usageAt } from "../../network";

export function usageOf({ network }: Lowered, { kind, of, product, period }: Arc): number {
  return kind === "route" ? usageAt(network, { route: of, product, period }) : 1;
}

/** What may be sent round a circle though nobody asks for it: to meet a minimum, or because it pays. */
function circling({ network, arcs, bundles }: Lowered): number {
  const sum = (values: Iterable<number>): number => [...values].reduce((a, b) => a + b, 0);
  const pays = arcs.some(({ cost }) => (network.sense === "max" ? cost > 0 : cost < 0));
  const limits = arcs.map(({ minimum, capacity }) => minimum + (pays && capacity < Infinity ? capacity : 0));
  return (
    sum(limits) +
    sum(bundles.map(({ least }) => least)) +
    sum((network.limits ?? []).map(({ bound, value }) => (bound === "least" ? value : 0))) +
    network.count.periods *
      network.count.products *
      sum(Array.from(figuresOf(network.places.safetyStock), ({ value }) => value)) +
    network.count.periods * sum(Array.from(figuresOf(network.routes.minimumLoad), ({ value }) => value))
  );
}

/** Each round takes a bound one stage further, and few networks have more stages than this. */
const ROUNDS = 4;

export function boundsOf(lowered: Lowered, capacities: number[]): number[] {
  const { network, nodes, arcs } = lowered;
  const usages = arcs.map((arc) => usageOf(lowered, arc));
  const heaviest = usages.reduce((a, b) => Math.max(a, b), 1);
  const wanted = new Array<number>(network.count.products).fill(circling(lowered));
  for (const { product, demand } of nodes) if (product !== undefined) wanted[product] += demand;
  const asked = rulesOf(network).reduce((sofar, rule) => rule.needs?.(network, sofar) ?? sofar, wanted);
  const inAll = asked.reduce((a, b) => a + b);
  let bounds = arcs.map(({ kind, product }, arc) =>
    Math.min(
      capacities[arc],
      kind === "route" ? asked[product] : heaviest * (kind === "supply" ? inAll : asked[product]),
    ),
  );
  for (let round = 0; round < ROUNDS; round++) {
    const arriving = nodes.map((_, node) => (node <= UNMET ? Infinity : 0));
    const leaving = nodes.map(({ demand }, node) => (node === SUPPLY ? Infinity : demand));
    arcs.forEach(({ kind, from, to }, arc) => {
      // What a place goes without, it cannot send on.
      if (kind !== "short") arriving[to] += bounds[arc];
      leaving[from] += bounds[arc] * usages[arc];
    });
    bounds = arcs.map(({ from, to }, arc) =>
      Math.min(bounds[arc], leaving[to], usages[arc] > 0 ? arriving[from] / usages[arc] : Infinity),
    );
  }
  return bounds;
}
