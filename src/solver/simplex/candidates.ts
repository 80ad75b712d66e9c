import { groundOf, headOffset, type Network } from "../network";
import type { ArcList } from "./arcs";
import type { Scale } from "./scale";

/** Each stretch of a node's routes gives up to this many candidates a round. */
const PER_STRETCH = 8;
const STRETCH = 1024;

/**
 * Few routes of a large problem are ever used, so the simplex works on a short list. This adds the routes that look
 * best under its present potentials. When there are none to add, the optimum of the list is that of the network.
 */
export class Candidates {
  private readonly listed: Uint8Array;
  private readonly bestRoutes = new Int32Array(PER_STRETCH);
  private readonly bestValues = new Float64Array(PER_STRETCH);
  private found = 0;

  constructor(
    private readonly network: Network,
    private readonly arcs: ArcList,
    private readonly prices: Scale,
    private readonly amounts: Scale,
  ) {
    this.listed = new Uint8Array((network.costs.length >> 3) + 1);
  }

  /** Returns how many it added. */
  addBest(potential: Float64Array): number {
    const { first } = this.network;
    const before = this.arcs.count;
    for (let tail = 0; tail < groundOf(this.network); tail++) {
      for (let start = first[tail]; start < first[tail + 1]; start += STRETCH) {
        const end = Math.min(start + STRETCH, first[tail + 1]);
        // Each node starts at a different route, so that among equal prices they do not all want the same ones.
        const turn = start + (tail % (end - start));
        this.found = 0;
        // Scaled prices are whole but for rounding, so half a unit tells a gain from a tie.
        const bar = this.scan(tail, turn, end, potential, -potential[tail] - 0.5);
        this.scan(tail, start, turn, potential, bar);
        for (let rank = 0; rank < this.found; rank++) this.list(tail, this.bestRoutes[rank]);
      }
    }
    return this.arcs.count - before;
  }

  /** Ranks the routes that come in under the bar, and returns the bar as it then stands. */
  private scan(tail: number, start: number, end: number, potential: Float64Array, bar: number): number {
    const { costs, heads } = this.network;
    const { factor } = this.prices;
    const offset = headOffset(this.network, tail);
    for (let route = start; route < end; route++) {
      const value = costs[route] * factor - potential[heads[route - offset]];
      if (value < bar && !(this.listed[route >> 3] & (1 << (route & 7)))) {
        this.rank(route, value);
        if (this.found === PER_STRETCH) bar = this.bestValues[PER_STRETCH - 1];
      }
    }
    return bar;
  }

  private rank(route: number, value: number): void {
    const { bestRoutes, bestValues } = this;
    let rank = this.found < PER_STRETCH ? this.found++ : PER_STRETCH - 1;
    for (; rank > 0 && bestValues[rank - 1] > value; rank--) {
      bestValues[rank] = bestValues[rank - 1];
      bestRoutes[rank] = bestRoutes[rank - 1];
    }
    bestValues[rank] = value;
    bestRoutes[rank] = route;
  }

  private list(tail: number, route: number): void {
    const { network, prices, amounts } = this;
    const price = Math.max(-prices.ceiling, Math.min(prices.ceiling, network.costs[route]));
    const capacity = network.capacities?.[route] ?? Infinity;
    const minimum = Math.round((network.minimums?.[route] ?? 0) * amounts.factor);
    const room = capacity > amounts.ceiling ? Infinity : Math.round(capacity * amounts.factor) - minimum;
    const head = network.heads[route - headOffset(network, tail)];
    this.arcs.add(tail, head, Math.round(price * prices.factor), room, route);
    this.listed[route >> 3] |= 1 << (route & 7);
  }
}
