// The best flows through some of a network's arcs, by our own engine. Each starts from the last one's basis.
import { type Flow, isOutside, sumOf } from "../../problem";
import { type Goal, flowFor } from "../network/goal";
import type { Lowered } from "../../network";
import { solveFlow } from "../flow";
import type { Memory } from "../simplex/search";
import type { Site } from "./layout";

export interface Routing {
  /** As a cost, whichever the sense. */
  cost: number;
  /** The amounts that are not 0, by arc. */
  loads: Map<number, number>;
  /** By node: what a unit is worth there. */
  worths: number[];
}

export interface SitePlan {
  /** By arc. */
  carried: number[];
  open: number[];
}

/** How many times the products' parts of the limits that they share are cut before a set of sites is given up. */
const MOST_CUTS = 12;

export class Flows {
  private readonly flow: Flow;
  private readonly memory: Memory = {};

  constructor(
    private readonly lowered: Lowered,
    goal: Goal,
  ) {
    this.flow = flowFor(lowered, goal);
  }

  /** The other arcs are closed. `limits` are by arc, and stand in for their capacities. `tolls` steer it, and are not paid. */
  through(arcs: number[], limits?: Map<number, number>, tolls?: Map<number, number>): Routing | undefined {
    const { flow } = this;
    const costs = new Float64Array(flow.costs.length).fill(Infinity);
    const sign = flow.sense === "max" ? -1 : 1;
    for (const arc of arcs)
      costs[arc] = tolls?.has(arc) ? sumOf([flow.costs[arc], sign * (tolls.get(arc) as number)]) : flow.costs[arc];
    const capacities = limits ? flow.capacities?.map((own, arc) => limits.get(arc) ?? own) : flow.capacities;
    const result = solveFlow({ ...flow, costs, capacities }, {}, this.memory);
    if (result.status !== "optimal") return undefined;
    const { units, decimals } = result.certificate;
    return {
      cost: result.shipments.reduce(
        (cost, { route, amount }) => cost - amount * (tolls?.get(route) ?? 0),
        sign * result.total,
      ),
      loads: new Map(result.shipments.map(({ route, amount }) => [route, amount])),
      worths: units.map((unit) => (sign * Number(unit)) / 10 ** decimals),
    };
  }

  planOf({ loads }: Routing, open: Site[]): SitePlan {
    const carried = new Array<number>(this.lowered.arcs.length).fill(0);
    for (const [arc, amount] of loads) carried[arc] = amount;
    return { carried, open: open.map(({ place }) => place) };
  }

  /** Where products together pass a limit that they share, each is held to its part of it, and sent again. */
  withinBundles(arcs: number[], first: Routing | undefined): Routing | undefined {
    const limits = new Map<number, number>();
    for (let flow = first, cuts = 0; flow && cuts < MOST_CUTS; flow = this.through(arcs, limits), cuts++) {
      const { loads } = flow;
      const known = limits.size;
      for (const { arcs: shared, most } of this.lowered.bundles) {
        let wanted = shared.reduce((sum, arc) => sum + (loads.get(arc) ?? 0), 0);
        if (!isOutside(wanted, 0, most)) continue;
        let left = most;
        for (const arc of shared) {
          const load = loads.get(arc) ?? 0;
          const part = load < wanted ? Math.floor((left * load) / wanted) : left;
          limits.set(arc, Math.min(part, load));
          left -= part;
          wanted -= load;
        }
      }
      if (limits.size === known) return flow;
    }
    return undefined;
  }
}
