import { ArcList } from "./arcs";
import { Input } from "./input";
import { Doubles, doubles, Int, Ints, ints, skipDear } from "./platform";

/** How many routes each line offers at a time. */
const USUAL = 12;
/** Where one side is far longer than the other, nearly every place on it uses only one route. */
const ON_LONG_SIDE = 3;
/** In a list, a node with very many routes offers its best from each stretch of this many. */
const STRETCH = 256;
/** With so many, a place gets about the usual number of routes in. */
const HEAPS = 5;

/**
 * Few routes of a large problem are ever used, so the simplex works on a short list. This adds the routes that look
 * best under its present potentials. When there are none to add, the optimum of the list is that of the graph.
 *
 * Routes are ranked along lines: the routes out of a node or, in a table far wider than it is tall, those into one.
 */
export class Candidates {
  /** For each node, a price that none of the unlisted routes on its line is below. */
  readonly floors: Doubles;
  private readonly listed: Ints;
  private readonly byColumn: boolean;
  /** The potentials in the prices' own scale, which saves the scans a multiplication. By column, their negatives. */
  private readonly levels: Doubles;
  /** The levels at the far ends of a line's routes. */
  private readonly ends: Doubles;
  private readonly bestPlaces: Ints = ints(USUAL);
  private readonly bestValues: Doubles = doubles(USUAL);
  private found: Int = 0;
  private wanted: Int = 0;

  constructor(
    private readonly input: Input,
    private readonly arcs: ArcList,
  ) {
    const destinations = input.nodes - input.sources;
    const byColumn = input.dense && destinations > 4 * input.sources;
    this.floors = doubles(input.nodes).fill(-Infinity);
    this.listed = ints((input.columns.costs.length >> 5) + 1);
    this.byColumn = byColumn;
    this.levels = doubles(input.nodes);
    this.ends = doubles(byColumn ? input.sources : input.dense ? destinations : STRETCH);
  }

  /** Each line's cheapest routes, after taking off the guessed potentials if there are any. It corrects the tails'. */
  addFirst(guess: Doubles | null): void {
    const levels = this.levels;
    const isLong = this.input.dense && levels.length > 5 * this.ends.length;
    this.wanted = isLong ? ON_LONG_SIDE : USUAL;
    if (guess) this.setLevels(guess);
    else this.floors.fill(Infinity);
    // Lines tend to be alike, so each first tries a bar a little above the last one's, which spares most of the ranking.
    let gap: number = Infinity;
    for (let node = 0; node < levels.length; node++) {
      for (let from = 0; from < this.lengthOf(node); from += this.ends.length) {
        let bar = this.choose(node, from, gap - levels[node]);
        if (4 * this.found < 3 * this.wanted && bar < Infinity) bar = this.choose(node, from, Infinity);
        if (bar < this.floors[node]) this.floors[node] = bar;
        if (this.found === 0) continue;
        if (this.input.dense && !isLong) gap = 1.4 * (this.bestValues[this.found - 1] + levels[node]);
        if (guess && !this.byColumn) guess[node] = Math.max(guess[node], -this.bestValues[0] * this.input.priceFactor);
        this.addChosen(node, from);
      }
    }
    if (!guess && !this.input.dense) this.addCheapestInto();
  }

  /** Takes the dear routes off the list again. None of them may have been turned. */
  keepBelow(bar: number, potential: Doubles): void {
    const arcs = this.arcs;
    const count = arcs.count;
    arcs.count = 0;
    this.floors.fill(-Infinity);
    for (let arc = 0; arc < count; arc++) {
      const route = arcs.route[arc];
      if (route >= 0 && arcs.reducedCost(arc, potential) > bar) this.listed[route >> 5] ^= 1 << (route & 31);
      else arcs.add(arcs.tail[arc], arcs.head[arc], arcs.cost[arc], arcs.capacity[arc], route);
    }
  }

  /** The routes that would help most. Returns how many it added. */
  addHelpful(potential: Doubles): Int {
    const before = this.arcs.count;
    this.wanted = USUAL;
    this.setLevels(potential);
    const ends = this.input.dense ? this.ends : this.levels;
    let highest: number = -Infinity;
    for (let place = 0; place < ends.length; place++) if (ends[place] > highest) highest = ends[place];
    for (let node = 0; node < this.levels.length; node++) {
      // Scaled prices are whole but for rounding, so half a unit tells a gain from a tie.
      const bar = ((this.byColumn ? potential[node] : -potential[node]) - 0.5) / this.input.priceFactor;
      for (let from = 0; from < this.lengthOf(node) && this.floors[node] - highest < bar; from += this.ends.length) {
        this.choose(node, from, bar);
        this.addChosen(node, from);
      }
    }
    return this.arcs.count - before;
  }

  /** Lists a route that is open, and returns its arc. */
  add(tail: Int, head: Int, route: Int): Int {
    const input = this.input;
    const columns = input.columns;
    const cost = columns.costs[route];
    const price = Math.abs(cost) > input.priceCeiling ? Math.sign(cost) * input.priceCeiling : cost;
    let room: number = Infinity;
    if (columns.capacities.length > 0 && columns.capacities[route] <= input.amountCeiling)
      room = input.scaled(columns.capacities[route]);
    if (columns.minimums.length > 0) room -= input.scaled(columns.minimums[route]);
    this.listed[route >> 5] |= 1 << (route & 31);
    return this.arcs.add(tail, head, Math.round(price * input.priceFactor), room, route);
  }

  /** In a list, a place's cheapest routes in may be none of their tails' cheapest. */
  private addCheapestInto(): void {
    const columns = this.input.columns;
    const heads = columns.heads;
    const costs = columns.costs;
    // Each head's routes are dealt into heaps in turn, and the dearest of the heaps' cheapest is its bar.
    const lows = doubles(HEAPS * this.input.nodes).fill(Infinity);
    const dealt = ints(this.input.nodes);
    for (let route = 0; route < heads.length; route++) {
      const heap = HEAPS * heads[route] + (dealt[heads[route]]++ % HEAPS);
      if (costs[route] < lows[heap]) lows[heap] = costs[route];
    }
    for (let heap = 0; heap < lows.length; heap++)
      lows[heap - (heap % HEAPS)] = Math.max(lows[heap - (heap % HEAPS)], lows[heap]);
    dealt.fill(0);
    for (let route = 0, tail = 0; route < heads.length; route++) {
      while (route >= columns.first[tail + 1]) tail++;
      const head = heads[route];
      if (costs[route] > lows[HEAPS * head] || costs[route] === Infinity || this.isListed(route)) continue;
      if (dealt[head]++ < 2 * USUAL) this.add(tail, head, route);
    }
  }

  private isListed(route: Int): boolean {
    return (this.listed[route >> 5] & (1 << (route & 31))) !== 0;
  }

  private setLevels(potential: Doubles): void {
    const input = this.input;
    const divisor = this.byColumn ? -input.priceFactor : input.priceFactor;
    for (let node = 0; node < input.nodes; node++) this.levels[node] = potential[node] / divisor;
    const first = this.byColumn ? 0 : input.sources;
    for (let place = 0; input.dense && place < this.ends.length; place++) this.ends[place] = this.levels[first + place];
  }

  private lengthOf(node: Int): Int {
    const first = this.input.columns.first;
    if (!this.input.dense) return first[node + 1] - first[node];
    return node < this.input.sources === this.byColumn ? 0 : this.ends.length;
  }

  private firstRouteOf(node: Int): Int {
    if (!this.input.dense) return this.input.columns.first[node];
    return this.byColumn ? node - this.input.sources : node * this.ends.length;
  }

  /** From one route of a line to the next. */
  private stride(): Int {
    return this.byColumn ? this.input.nodes - this.input.sources : 1;
  }

  private addChosen(node: Int, from: Int): void {
    const input = this.input;
    for (let rank = 0; rank < this.found; rank++) {
      const place = this.bestPlaces[rank];
      const route = this.firstRouteOf(node) + from + place * this.stride();
      if (this.byColumn) this.add(place, node, route);
      else this.add(node, input.dense ? input.sources + place : input.columns.heads[route], route);
    }
  }

  /** Ranks the best routes under the bar in a stretch of a line, and returns the bar that the others failed. */
  private choose(node: Int, from: Int, bar: number): number {
    const start = this.firstRouteOf(node) + from;
    const left = this.lengthOf(node) - from;
    const count = left < this.ends.length ? left : this.ends.length;
    for (let place = 0; !this.input.dense && place < count; place++)
      this.ends[place] = this.levels[this.input.columns.heads[start + place]];
    // Each line starts at a different place, so that among equal prices they do not all want the same ones.
    const turn = node % count;
    this.found = 0;
    return this.scan(start, 0, turn, this.scan(start, turn, count, bar));
  }

  /** Ranks the routes that come in under the bar, and returns the bar as it then stands. */
  private scan(start: Int, place: Int, end: Int, bar: number): number {
    const costs = this.input.columns.costs;
    const ends = this.ends;
    const stride = this.stride();
    for (; place < end; place++) {
      if (stride === 1) place = skipDear(costs, start, ends, place, end, bar);
      while (place < end && !(costs[start + place * stride] - ends[place] < bar)) place++;
      const route = start + place * stride;
      if (place === end || this.isListed(route)) continue;
      this.rank(place, costs[route] - ends[place]);
      if (this.found === this.wanted) bar = this.bestValues[this.wanted - 1];
    }
    return bar;
  }

  private rank(place: Int, value: number): void {
    const places = this.bestPlaces;
    const values = this.bestValues;
    let rank = this.found < this.wanted ? this.found++ : this.wanted - 1;
    for (; rank > 0 && values[rank - 1] > value; rank--) {
      values[rank] = values[rank - 1];
      places[rank] = places[rank - 1];
    }
    values[rank] = value;
    places[rank] = place;
  }
}
