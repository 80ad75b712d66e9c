// The Lagrangian relaxation. Goods are bought and sold at a price at each node, and need not balance there. What is
// left is a knapsack for each sender and a choice of sites, and whatever the prices, no plan costs less than its answer.
import type { Lowered } from "../../network";
import { orderByKey, picked } from "../order";
import { cheapestCover, type Cover, type Rules } from "./cover";
import { CLOSED, type Layout, type Statuses } from "./layout";
import { Tolls } from "./tolls";

export interface Relaxed extends Pick<Cover, "open"> {
  bound: number;
  /** The part of the bound that no choice of sites changes. */
  base: number;
  /** By site: its opening cost, less what it gains at these prices. */
  values: Float64Array;
  /** The size of the terms in the bound. */
  size: number;
}

/** More than a million additions can lose, as a share of their terms. */
const ROUNDING = 2e-10;

export class Relaxation {
  /** By node, after `solve`: what it asks for and sends, less what it gets. */
  readonly lacks: Float64Array;
  private readonly demands: Float64Array;
  /** The arcs into a node stand from first[node] up to first[node + 1], the cheapest first. */
  private readonly first: Int32Array;
  private readonly tail: Int32Array;
  private readonly head: Int32Array;
  private readonly knapsack: Int32Array;
  private readonly cost: Float64Array;
  private readonly most: Float64Array;
  /** The arcs that gain stand from start[knapsack] up to end[knapsack], each with its reduced cost and its amount. */
  private readonly start: Int32Array;
  private readonly end: Int32Array;
  private readonly item: Int32Array;
  private readonly reduced: Float64Array;
  private readonly amount: Float64Array;
  private readonly isShut: Uint8Array;
  readonly tolls: Tolls;
  /** By price: about how much a change of 1 in it moves. */
  readonly volumes: Float64Array;

  constructor(
    lowered: Lowered,
    readonly layout: Layout,
    readonly rules: Rules,
  ) {
    const { nodes, arcs } = lowered;
    const { knapsacks, knapsackOf, tails, costs, bounds } = layout;
    const heads = new Int32Array(arcs.length).map((_, arc) => arcs[arc].to);
    const order = orderByKey(heads, nodes.length).filter((arc) => knapsackOf[arc] >= 0 && bounds[arc] > 0);
    this.first = new Int32Array(nodes.length + 1);
    for (const arc of order) this.first[heads[arc] + 1]++;
    for (let node = 0; node < nodes.length; node++) {
      this.first[node + 1] += this.first[node];
      order.subarray(this.first[node], this.first[node + 1]).sort((a, b) => costs[a] - costs[b]);
    }
    this.tail = picked(tails, order);
    this.head = picked(heads, order);
    this.knapsack = picked(knapsackOf, order);
    this.cost = new Float64Array(order.length).map((_, k) => costs[order[k]]);
    this.most = new Float64Array(order.length).map((_, k) => bounds[order[k]]);
    this.tolls = new Tolls(lowered, order);
    this.demands = Float64Array.from([...nodes.map(({ demand }) => demand), ...this.tolls.limits]);
    this.lacks = new Float64Array(this.demands.length);
    this.volumes = Float64Array.from([...layout.volumes, ...this.tolls.volumes]);
    this.start = new Int32Array(knapsacks.length);
    for (let k = 1; k < knapsacks.length; k++) this.start[k] = this.start[k - 1] + knapsacks[k - 1].arcs;
    this.end = this.start.slice();
    this.item = new Int32Array(arcs.length);
    this.reduced = new Float64Array(arcs.length);
    this.amount = new Float64Array(arcs.length);
    this.isShut = new Uint8Array(knapsacks.length);
  }

  /** What goods cost at each node by the cheapest way there, through up to three stages. */
  firstPrices(): Float64Array {
    const { first, tail, cost } = this;
    let prices = new Float64Array(this.lacks.length);
    for (let stage = 0; stage < 3; stage++)
      prices = prices.map((_, node, before) => {
        let least = Infinity;
        if (node + 1 >= first.length) return 0;
        for (let k = first[node]; k < first[node + 1]; k++) least = Math.min(least, cost[k] + before[tail[k]]);
        return this.layout.volumes[node] > 0 && least < Infinity ? least : 0;
      });
    return prices;
  }

  solve(prices: Float64Array, statuses: Statuses): Relaxed {
    const { demands, lacks, start, end, item, amount, tail, head, tolls } = this;
    const { sites, knapsacks } = this.layout;
    let base = 0;
    let size = 0;
    for (let node = 0; node < prices.length; node++) {
      base += prices[node] * demands[node];
      size += Math.abs(prices[node] * demands[node]);
    }
    this.collect(prices, statuses);
    const values = new Float64Array(sites.length);
    for (let site = 0; site < sites.length; site++) values[site] = sites[site].cost;
    let gains = 0;
    for (let k = 0; k < knapsacks.length; k++) {
      const { site, room } = knapsacks[k];
      const value = this.fill(k, room);
      gains -= value;
      if (site < 0) base += value;
      else values[site] += value;
    }
    const { value, open } = cheapestCover(this.rules, values, statuses);
    for (let site = 0; site < sites.length; site++) size += open[site] * Math.abs(sites[site].cost);
    base -= ROUNDING * (size + gains);
    lacks.set(demands);
    for (let k = 0; k < knapsacks.length; k++) {
      if (knapsacks[k].site >= 0 && open[knapsacks[k].site] === CLOSED) continue;
      for (let at = start[k]; at < end[k]; at++) {
        lacks[tail[item[at]]] += amount[at];
        lacks[head[item[at]]] -= amount[at];
        if (tolls.isAny) tolls.count(item[at], amount[at], lacks);
      }
    }
    return { bound: base + value, base, values, open, size };
  }

  /** Puts each arc that gains at these prices in its knapsack. Few do, and the rest are not even read. */
  private collect(prices: Float64Array, statuses: Statuses): void {
    const { first, tail, knapsack, cost, most, end, item, reduced, amount, isShut, tolls } = this;
    this.layout.knapsacks.forEach(({ site }, k) => (isShut[k] = Number(site >= 0 && statuses[site] === CLOSED)));
    end.set(this.start);
    let lowest = 0;
    const nodes = first.length - 1;
    for (let node = 0; node < nodes; node++) if (prices[node] < lowest) lowest = prices[node];
    lowest += tolls.lowest(prices);
    for (let node = 0; node < nodes; node++) {
      const price = prices[node];
      for (let arc = first[node], last = first[node + 1]; arc < last && cost[arc] + lowest < price; arc++) {
        const change = cost[arc] + (tolls.isAny ? tolls.on(arc, prices) : 0) + prices[tail[arc]] - price;
        if (change >= 0 || isShut[knapsack[arc]]) continue;
        const at = end[knapsack[arc]]++;
        item[at] = arc;
        reduced[at] = change;
        amount[at] = most[arc];
      }
    }
  }

  /** Keeps the arcs that gain most, as far as there is room, by quickselect. Gives what they change the total by. */
  private fill(knapsack: number, room: number): number {
    const { reduced, amount } = this;
    const start = this.start[knapsack];
    let low = start;
    let high = this.end[knapsack];
    let wanted = 0;
    for (let at = low; at < high; at++) wanted += amount[at];
    if (wanted <= room) low = high;
    while (low < high && room > 0) {
      const pivot = reduced[(low + high) >> 1];
      let better = low;
      let worse = high;
      let taken = 0;
      for (let at = low; at < worse;) {
        if (reduced[at] < pivot) {
          taken += amount[at];
          this.swap(at++, better++);
        } else if (reduced[at] > pivot) this.swap(at, --worse);
        else at++;
      }
      if (taken > room) high = better;
      else
        for (room -= taken, low = better; low < worse; room -= amount[low++]) amount[low] = Math.min(amount[low], room);
    }
    this.end[knapsack] = low;
    let value = 0;
    for (let at = start; at < low; at++) value += reduced[at] * amount[at];
    return value;
  }

  private swap(a: number, b: number): void {
    const { item, reduced, amount } = this;
    const arc = item[a];
    const change = reduced[a];
    const most = amount[a];
    item[a] = item[b];
    reduced[a] = reduced[b];
    amount[a] = amount[b];
    item[b] = arc;
    reduced[b] = change;
    amount[b] = most;
  }
}
