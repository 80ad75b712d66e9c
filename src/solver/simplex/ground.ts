import { groundOf, type Network } from "../network";

/** An arc by which a node's outflow moves from one of its bounds towards the other. */
export interface GroundLink {
  tail: number;
  head: number;
}

/** The outflow that a node has while its links to the ground are empty: its larger finite bound. */
export function baseOutflow({ least, most }: Network, node: number): number {
  const low = least[node] > -Infinity ? Math.abs(least[node]) : -1;
  const high = most[node] < Infinity ? Math.abs(most[node]) : -1;
  return low < 0 && high < 0 ? 0 : high >= low ? most[node] : least[node];
}

/** The links that let each node's outflow range between its bounds. Each can carry `most − least`. */
export function groundLinksOf(network: Network): GroundLink[] {
  const ground = groundOf(network);
  const links: GroundLink[] = [];
  for (let node = 0; node < ground; node++) {
    if (network.least[node] === network.most[node]) continue;
    const base = baseOutflow(network, node);
    if (base > network.least[node]) links.push({ tail: node, head: ground });
    if (base < network.most[node]) links.push({ tail: ground, head: node });
  }
  return links;
}
