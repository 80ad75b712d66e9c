// How much of the demand the sites can meet.
import type { Goal } from "../network/goal";
import type { Lowered } from "../../network";
import { cheapestCover } from "./cover";
import { Flows, type SitePlan } from "./flows";
import { arcsWith, type Layout, layoutOf, OPEN } from "./layout";

/** Of the demand that has no shortage cost. Whatever of this is met, passes through an open site. */
export function unmetWithoutSites(lowered: Lowered, layout: Layout, goal: Goal): number {
  const arcs = arcsWith(layout, new Uint8Array(layout.sites.length));
  const loose = { ...lowered, arcs: arcs.map((arc) => ({ ...lowered.arcs[arc], minimum: 0 })) };
  return new Flows(loose, { ...goal, kind: "unmet", unmet: Infinity }).through([...arcs.keys()])?.cost ?? 0;
}

/** For the goal "unmet": a plan with the largest sites open. The bound is what they would leave unmet if all were full. */
export function withLargestSites(
  lowered: Lowered,
  goal: Goal,
): (SitePlan & { total: number; bound: number }) | undefined {
  const layout = layoutOf(lowered, goal);
  const { value, open } = cheapestCover(
    { sites: layout.sites, need: 0, count: lowered.network.open },
    Float64Array.from(layout.sites, ({ room }) => -room),
    Uint8Array.from(layout.sites, ({ status }) => status),
  );
  const flows = new Flows(lowered, goal);
  const arcs = arcsWith(layout, open);
  const flow = flows.withinBundles(arcs, flows.through(arcs));
  const sites = layout.sites.filter((_, site) => open[site] === OPEN);
  return (
    flow && { ...flows.planOf(flow, sites), total: flow.cost, bound: unmetWithoutSites(lowered, layout, goal) + value }
  );
}
