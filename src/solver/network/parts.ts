// The best flow of a lowered network. Products that share nothing are solved apart, which is far quicker than together.
import { type Lowered, rulesOf, SUPPLY, UNMET } from "../../network";
import { amountsOf, criteriaOf, type Flow, Groups, type Optimum, sumOf } from "../../problem";
import { solveFlow } from "../flow";
import type { Memory } from "../simplex/search";
import { flowFor, type Goal, type Part } from "./goal";

/** Smaller groups of nodes are solved together. */
const FEWEST_ARCS = 5000;

export type BestFlow =
  | { status: "optimal"; total: number; carried: number[]; criteria(): (number | null)[] }
  | { status: "infeasible"; nodes: number[] }
  | { status: "unbounded" };

function partsOf({ network, nodes, arcs, bundles, rows }: Lowered): Part[] {
  const isFlow = bundles.length + rows.length === 0 && rulesOf(network).every((rule) => rule.isFlow);
  if (!isFlow || arcs.length < 2 * FEWEST_ARCS) return [{ nodes: [...nodes.keys()], arcs: [...arcs.keys()] }];
  const groups = new Groups(nodes.length);
  for (const { from, to } of arcs) if (from > UNMET && to > UNMET) groups.join(from, to);
  const leaderOf = (arc: number): number => groups.leaderOf(Math.max(arcs[arc].from, arcs[arc].to));
  const sizes = new Int32Array(nodes.length);
  for (const arc of arcs.keys()) sizes[leaderOf(arc)]++;
  const parts: Part[] = [];
  const partOf = new Map<number, Part>();
  let size = Infinity;
  for (let node = UNMET + 1; node < nodes.length; node++) {
    const leader = groups.leaderOf(node);
    if (!partOf.has(leader)) {
      if (size >= FEWEST_ARCS) parts.push({ nodes: [SUPPLY, UNMET], arcs: [] });
      size = (size >= FEWEST_ARCS ? 0 : size) + sizes[leader];
      partOf.set(leader, parts[parts.length - 1]);
    }
    partOf.get(leader)?.nodes.push(node);
  }
  for (const arc of arcs.keys()) partOf.get(leaderOf(arc))?.arcs.push(arc);
  return parts;
}

export class FlowSearch {
  private readonly parts: (Part & { memory: Memory; unmet?: number })[];

  /** `memory` carries a basis from one network to the next, where there is only one part. */
  constructor(
    private readonly lowered: Lowered,
    memory: Memory = {},
  ) {
    this.parts = partsOf(lowered).map((part, _, all) => ({ ...part, memory: all.length > 1 ? {} : memory }));
  }

  /** A goal may leave some demand unmet only once the least that can be has been found. Each part then has its own least. */
  solve(goal: Goal): BestFlow {
    const { lowered, parts } = this;
    const carried = new Array<number>(lowered.arcs.length).fill(0);
    const solved: { part: Part; flow: Flow; best: Optimum }[] = [];
    for (const part of parts) {
      const unmet =
        parts.length > 1 && goal.unmet > 0 && goal.unmet < Infinity ? (part.unmet ?? goal.unmet) : goal.unmet;
      const flow = flowFor(lowered, { ...goal, unmet }, part);
      const best = solveFlow(flow, {}, part.memory);
      if (best.status === "infeasible")
        return { status: "infeasible", nodes: best.cut.places.map((node) => part.nodes[node]) };
      if (best.status === "unbounded") return best;
      if (goal.unmet === Infinity) part.unmet = best.total;
      amountsOf(flow, best).forEach((amount, arc) => (carried[part.arcs[arc]] = amount));
      solved.push({ part, flow, best });
    }
    const criteria = (): (number | null)[] => {
      const byArc = new Array<number | null>(carried.length).fill(null);
      for (const { part, flow, best } of solved)
        criteriaOf(flow, best.certificate).forEach((criterion, arc) => (byArc[part.arcs[arc]] = criterion));
      return byArc;
    };
    return { status: "optimal", total: sumOf(solved.map(({ best }) => best.total)), carried, criteria };
  }
}
