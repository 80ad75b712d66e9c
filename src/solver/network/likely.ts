// Which arcs a plan is likely to use, where products share limits. Each limit gets a toll, under which the products
// are plain flows for our own engine. The tolls are moved until the limits are about met.
import type { Bundle, Lowered } from "../../network";
import { type FlowGraph, forEachOpenRoute, graphOf, withRoutes } from "../graph";
import { indexesOfLeast } from "../order";
import { type Memory, roughFlow } from "../simplex/search";
import { flowFor, type Goal } from "./goal";
import { Climber } from "./shor";

/** The search ends when the mean of a round's flows passes the limits by about so small a share. */
const NEAR = 0.007;
const STEPS = 20;
const MOST_ROUNDS = 12;
/** A step's work grows with the square of this. The fullest limits get the tolls, and where more are passed none does. */
const MOST_TOLLS = 600;
/** These two are shares of the usual S_ij: how far from use the arcs of a round are, and the tolls' first step. */
const REACH = 0.4;
const FIRST_STEP = 0.25;
/** Where the tolls do not settle, so many of the best arcs into each node are likely. */
const FEW = 6;
/** Costs are rounded to about so many parts of the usual S_ij, as whole numbers are the quickest to solve with. */
const FINENESS = 10_000;

/** Arcs are numbered as in the graph. */
class TollSearch {
  /** By arc. Those that a flow of the last round uses are. */
  readonly isLikely: Uint8Array;
  private readonly memory: Memory = {};
  private readonly limits: number[];
  /** By arc. One that shares no limit has the last toll, which stays 0. */
  private readonly limitOf: Int32Array;
  private readonly tolls: Float64Array;
  /** Where the limits allow no plan, the tolls would otherwise rise without end. */
  private readonly highestToll: number;
  private potentials: number[];
  private readonly usual: number;
  private readonly climber: Climber;

  constructor(
    private readonly graph: FlowGraph,
    bundles: Bundle[],
  ) {
    const { routes, amounts, potentials } = roughFlow(graph, this.memory);
    const carried = new Float64Array(graph.costs.length);
    routes.forEach((arc, load) => (carried[arc] = amounts[load]));
    const rooms = Float64Array.from(bundles, ({ arcs, most }) => arcs.reduce((room, arc) => room - carried[arc], most));
    const areTooMany = rooms.filter((room) => room < 0).length > MOST_TOLLS;
    const fullest = areTooMany ? [] : indexesOfLeast(rooms, MOST_TOLLS).map((index) => bundles[index]);
    this.limits = fullest.map(({ most }) => most);
    this.limitOf = new Int32Array(carried.length).fill(fullest.length);
    fullest.forEach(({ arcs }, limit) => arcs.forEach((arc) => (this.limitOf[arc] = limit)));
    this.tolls = new Float64Array(fullest.length + 1);
    this.highestToll = 2 * graph.costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
    this.isLikely = new Uint8Array(carried.length);
    this.potentials = potentials;
    const gaps = this.criteria().filter((gap, arc) => gap > 0 && arc % 7 === 0);
    this.usual = gaps.sort()[gaps.length >> 1] ?? 0;
    this.climber = new Climber(fullest.length, FIRST_STEP * this.usual);
  }

  run(deadline: number): void {
    for (let round = 0; round < MOST_ROUNDS && this.usual > 0 && Date.now() < deadline; round++)
      if (this.limits.length > 0 && this.round() <= NEAR) return;
    if (!this.tolls.includes(this.highestToll)) this.addBestInto();
  }

  private addBestInto(): void {
    const criteria = this.criteria();
    const into = Array.from(this.graph.least, (): number[] => []);
    forEachOpenRoute(this.graph, (arc, _, head) => into[head].push(arc));
    for (const arcs of into)
      for (const arc of arcs.sort((a, b) => criteria[a] - criteria[b]).slice(0, FEW)) this.isLikely[arc] = 1;
  }

  /** S_ij under the tolls for each arc to a node that sends nothing on, and 0 for any other. */
  criteria(): Float64Array {
    const { graph, potentials, tolls, limitOf } = this;
    const criteria = new Float64Array(limitOf.length);
    forEachOpenRoute(graph, (arc, tail, head) => {
      if (graph.first[head] < graph.first[head + 1]) return;
      criteria[arc] = Math.max(0, graph.costs[arc] + tolls[limitOf[arc]] + potentials[tail] - potentials[head]);
    });
    return criteria;
  }

  /** Gives the mean share by which its flows pass the limits that they pass. */
  private round(): number {
    const { limits, tolls, highestToll } = this;
    const criteria = this.criteria();
    const near = withRoutes(this.graph, (arc) => criteria[arc] < REACH * this.usual);
    const excess = limits.map(() => 0);
    this.isLikely.fill(0);
    for (let step = 0; step < STEPS; step++) {
      const loads = this.loadsOn(near);
      const overs = limits.map((most, k) => Math.min(loads[k] - most, tolls[k] < highestToll ? Infinity : 0));
      overs.forEach((over, k) => (excess[k] += over / limits[k] / STEPS));
      const moves = this.climber.stepAt(Float64Array.from(overs, (over, k) => (tolls[k] > 0 || over > 0 ? over : 0)));
      moves.forEach((move, k) => (tolls[k] = Math.max(0, Math.min(highestToll, tolls[k] + move))));
    }
    const passed = excess.filter((over) => over > 0);
    return passed.reduce((a, b) => a + b, 0) / (passed.length || 1);
  }

  /** By limit, in the best flow on these arcs under the tolls. */
  private loadsOn({ graph, kept }: ReturnType<typeof withRoutes>): Float64Array {
    const { tolls, limitOf } = this;
    const scale = FINENESS / this.usual;
    const costs = new Float64Array(kept.length);
    for (let k = 0; k < costs.length; k++) costs[k] = Math.round((graph.costs[k] + tolls[limitOf[kept[k]]]) * scale);
    const { routes, amounts, potentials } = roughFlow({ ...graph, costs }, this.memory);
    this.potentials = potentials.map((potential) => potential / scale);
    const loads = new Float64Array(tolls.length);
    routes.forEach((route, load) => {
      loads[limitOf[kept[route]]] += amounts[load];
      this.isLikely[kept[route]] = 1;
    });
    return loads;
  }
}

/** By arc, from 0 up. Only a route to a place that sends nothing on is in doubt. */
export function doubtsOn(lowered: Lowered, goal: Goal, deadline: number): Float64Array {
  const { graph, order = new Int32Array() } = graphOf(flowFor(lowered, goal));
  const numbers = new Int32Array(order.length);
  order.forEach((arc, number) => (numbers[arc] = number));
  const bundles = lowered.bundles.map((one) => ({ ...one, arcs: one.arcs.map((arc) => numbers[arc]) }));
  const search = new TollSearch(graph, bundles);
  search.run(deadline);
  const criteria = search.criteria();
  const doubts = new Float64Array(order.length);
  order.forEach(
    (arc, k) => (doubts[arc] = lowered.arcs[arc].kind === "route" && !search.isLikely[k] ? criteria[k] : 0),
  );
  return doubts;
}
