import { Bytes, bytes, copied, Doubles, doubles, Int, Ints, ints } from "./platform";

/** In place of a route's number: a link between a node and the slack node. */
export const SLACK_ARC = -1;
/** In place of a route's number: an arc to or from the root, which carries what no real route does yet. */
export const ARTIFICIAL = -2;

/**
 * The arcs that the search has met so far, with costs and capacities as whole numbers. An arc that fills up is turned
 * round, so outside the tree every arc is empty and can only be used forwards.
 */
export class ArcList {
  count: Int = 0;
  tail: Ints;
  head: Ints;
  cost: Doubles;
  capacity: Doubles;
  route: Ints;
  turned: Bytes;

  constructor(room: Int) {
    this.tail = ints(room);
    this.head = ints(room);
    this.cost = doubles(room);
    this.capacity = doubles(room);
    this.route = ints(room);
    this.turned = bytes(room);
  }

  add(tail: Int, head: Int, cost: number, capacity: number, route: Int): Int {
    if (this.count === this.tail.length) this.grow();
    const arc = this.count++;
    this.tail[arc] = tail;
    this.head[arc] = head;
    this.cost[arc] = cost;
    this.capacity[arc] = capacity;
    this.route[arc] = route;
    return arc;
  }

  reducedCost(arc: Int, potential: Doubles): number {
    return this.cost[arc] + potential[this.tail[arc]] - potential[this.head[arc]];
  }

  turn(arc: Int): void {
    const tail = this.tail[arc];
    this.tail[arc] = this.head[arc];
    this.head[arc] = tail;
    this.cost[arc] = -this.cost[arc];
    this.turned[arc] ^= 1;
  }

  /** Makes it carry all that it can. */
  fill(arc: Int, balances: Doubles): void {
    balances[this.tail[arc]] -= this.capacity[arc];
    balances[this.head[arc]] += this.capacity[arc];
    this.turn(arc);
  }

  private grow(): void {
    const room = 2 * this.count;
    this.tail = copied(this.tail, ints(room));
    this.head = copied(this.head, ints(room));
    this.cost = copied(this.cost, doubles(room));
    this.capacity = copied(this.capacity, doubles(room));
    this.route = copied(this.route, ints(room));
    this.turned = copied(this.turned, bytes(room));
  }
}
