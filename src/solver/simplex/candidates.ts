import { type FlowGraph, slackNodeOf } from "../graph";
import type { ArcList } from "./arcs";
import type { Scale } from "./scale";

/** How many routes each line offers at first, with and without a guess to go by, and in later rounds. */
const GUIDED = 10;
const UNGUIDED = 14;
const LATER = 12;
/** Where one side is far longer than the other, nearly every place on it uses only one route. */
const ON_LONG_SIDE = 3;
/** In a list, a node with very many routes offers its best from each stretch of this many. */
const STRETCH = 256;

/**
 * Few routes of a large problem are ever used, so the simplex works on a short list. This adds the routes that look
 * best under its present potentials. When there are none to add, the optimum of the list is that of the graph.
 *
 * Routes are ranked along lines: the routes out of a node or, in a table far wider than it is tall, those into one.
 */
export class Candidates {
  /** For each node, a price that none of the unlisted routes on its line is below. */
  readonly floors: Float64Array;
  private readonly listed: Uint8Array;
  private readonly byColumn: boolean;
  /** From one route of a line to the next. */
  private readonly stride: number;
  /** The potentials in the prices' own scale, which saves the scans a multiplication. By column, their negatives. */
  private readonly levels: Float64Array;
  /** The levels at the far ends of a line's routes. */
  private readonly ends: Float64Array;
  private readonly bestPlaces = new Int32Array(UNGUIDED);
  private readonly bestValues = new Float64Array(UNGUIDED);
  private found = 0;
  private wanted = 0;

  constructor(
    private readonly graph: FlowGraph,
    private readonly arcs: ArcList,
    private readonly prices: Scale,
    private readonly amounts: Scale,
  ) {
    const { dense, heads, costs } = graph;
    const nodes = slackNodeOf(graph);
    const sources = nodes - heads.length;
    this.floors = new Float64Array(nodes).fill(-Infinity);
    this.listed = new Uint8Array((costs.length >> 3) + 1);
    this.byColumn = dense && heads.length > 4 * sources;
    this.stride = this.byColumn ? heads.length : 1;
    this.levels = new Float64Array(nodes);
    if (!dense) this.ends = new Float64Array(STRETCH);
    else this.ends = this.byColumn ? this.levels.subarray(0, sources) : this.levels.subarray(sources);
  }

  /** Each line's cheapest routes, after taking off the guessed potentials if there are any. */
  addFirst(potential?: Float64Array): void {
    const { levels, floors } = this;
    const { dense } = this.graph;
    if (potential) this.setLevels(potential);
    else floors.fill(Infinity);
    const isLong = dense && levels.length > 5 * this.ends.length;
    this.wanted = isLong ? ON_LONG_SIDE : potential ? GUIDED : UNGUIDED;
    // Lines tend to be alike, so each first tries a bar a little above the last one's, which spares most of the ranking.
    let gap = Infinity;
    this.forEachLine((node, start, count) => {
      let bar = this.choose(node, start, count, dense && !isLong ? gap - levels[node] : Infinity);
      if (this.found < 0.75 * this.wanted && bar < Infinity) bar = this.choose(node, start, count, Infinity);
      if (bar < floors[node]) floors[node] = bar;
      if (this.found === 0) return;
      gap = 1.4 * (this.bestValues[this.found - 1] + levels[node]);
      if (potential && !this.byColumn)
        potential[node] = Math.max(potential[node], -this.bestValues[0] * this.prices.factor);
    });
  }

  /** The routes that would help most. Returns how many it added. */
  addHelpful(potential: Float64Array): number {
    const { levels, floors, arcs } = this;
    const before = arcs.count;
    this.setLevels(potential);
    this.wanted = LATER;
    const highest = (this.graph.dense ? this.ends : levels).reduce((most, level) => Math.max(most, level));
    const sign = this.byColumn ? -1 : 1;
    this.forEachLine((node, start, count) => {
      // Scaled prices are whole but for rounding, so half a unit tells a gain from a tie.
      const bar = (-sign * potential[node] - 0.5) / this.prices.factor;
      if (floors[node] - highest < bar) this.choose(node, start, count, bar);
    });
    return arcs.count - before;
  }

  /** Lists a route that is open, and returns its arc. */
  add(tail: number, head: number, route: number): number {
    const { graph, prices, amounts } = this;
    const price = Math.max(-prices.ceiling, Math.min(prices.ceiling, graph.costs[route]));
    const capacity = graph.capacities?.[route] ?? Infinity;
    const minimum = graph.minimums ? Math.round(graph.minimums[route] * amounts.factor) : 0;
    const room = capacity > amounts.ceiling ? Infinity : Math.round(capacity * amounts.factor) - minimum;
    this.listed[route >> 3] |= 1 << (route & 7);
    return this.arcs.add(tail, head, Math.round(price * prices.factor), room, route);
  }

  private setLevels(potential: Float64Array): void {
    const { levels } = this;
    const divisor = this.byColumn ? -this.prices.factor : this.prices.factor;
    for (let node = 0; node < levels.length; node++) levels[node] = potential[node] / divisor;
  }

  /** Lists the routes that `choose` leaves ranked on each line. */
  private forEachLine(choose: (node: number, start: number, count: number) => void): void {
    const { first, heads, dense } = this.graph;
    const { byColumn, stride, bestPlaces } = this;
    const offer = (node: number, start: number, count: number): void => {
      this.found = 0;
      choose(node, start, count);
      for (let rank = 0; rank < this.found; rank++) {
        const place = bestPlaces[rank];
        if (byColumn) this.add(place, node, start + place * stride);
        else this.add(node, heads[dense ? place : start + place], start + place);
      }
    };
    if (byColumn) return heads.forEach((head, column) => offer(head, column, this.ends.length));
    const stretch = this.ends.length;
    for (let tail = 0; tail < this.levels.length; tail++) {
      for (let start = first[tail]; start < first[tail + 1]; start += stretch)
        offer(tail, start, Math.min(stretch, first[tail + 1] - start));
    }
  }

  /** Ranks the best routes under the bar, and returns the bar that the others failed. */
  private choose(node: number, start: number, count: number, bar: number): number {
    const { heads, dense } = this.graph;
    for (let place = 0; !dense && place < count; place++) this.ends[place] = this.levels[heads[start + place]];
    // Each line starts at a different place, so that among equal prices they do not all want the same ones.
    const turn = node % count;
    this.found = 0;
    return this.scan(start, 0, turn, this.scan(start, turn, count, bar));
  }

  /** Ranks the routes that come in under the bar, and returns the bar as it then stands. */
  private scan(start: number, place: number, end: number, bar: number): number {
    const { ends, listed, stride, wanted, bestValues } = this;
    const { costs } = this.graph;
    for (; (place = skipDear(costs, start + place * stride, stride, ends, place, end, bar)) < end; place++) {
      const route = start + place * stride;
      if (listed[route >> 3] & (1 << (route & 7))) continue;
      this.rank(place, costs[route] - ends[place]);
      if (this.found === wanted) bar = bestValues[wanted - 1];
    }
    return bar;
  }

  private rank(place: number, value: number): void {
    const { bestPlaces, bestValues } = this;
    let rank = this.found < this.wanted ? this.found++ : this.wanted - 1;
    for (; rank > 0 && bestValues[rank - 1] > value; rank--) {
      bestValues[rank] = bestValues[rank - 1];
      bestPlaces[rank] = bestPlaces[rank - 1];
    }
    bestValues[rank] = value;
    bestPlaces[rank] = place;
  }
}

/** The next place on a line whose route is under the bar, or else `end`. Most of a solve's reading happens here. */
function skipDear(
  costs: Float64Array,
  route: number,
  stride: number,
  ends: Float64Array,
  place: number,
  end: number,
  bar: number,
): number {
  // The |0 tells the compiler that no index overflows.
  for (const last = (end - 3) | 0; place < last; route = (route + stride) | 0, place = (place + 4) | 0) {
    if (costs[route] - ends[place] < bar) return place;
    if (costs[(route = (route + stride) | 0)] - ends[(place + 1) | 0] < bar) return place + 1;
    if (costs[(route = (route + stride) | 0)] - ends[(place + 2) | 0] < bar) return place + 2;
    if (costs[(route = (route + stride) | 0)] - ends[(place + 3) | 0] < bar) return place + 3;
  }
  for (; place < end && !(costs[route] - ends[place] < bar); route += stride) place++;
  return place;
}
