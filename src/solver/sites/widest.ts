// How much of the demand the sites can meet.
import type { Aim } from "../chain/aim";
import type { Expansion } from "../chain/expand";
import { cheapestCover } from "./cover";
import { Flows, type SitePlan } from "./flows";
import { arcsWith, type Layout, layoutOf, OPEN } from "./layout";

/** Of the demand that has no shortage cost. Whatever of this is met, passes through an open site. */
export function unmetWithoutSites(expansion: Expansion, layout: Layout, aim: Aim): number {
  const arcs = arcsWith(layout, new Uint8Array(layout.sites.length));
  const loose = { ...expansion, arcs: arcs.map((arc) => ({ ...expansion.arcs[arc], minimum: 0 })) };
  return new Flows(loose, { ...aim, goal: "unmet", unmet: Infinity }).through([...arcs.keys()])?.cost ?? 0;
}

/** For the goal "unmet": a plan with the largest sites open. The bound is what they would leave unmet if all were full. */
export function withLargestSites(
  expansion: Expansion,
  aim: Aim,
): (SitePlan & { total: number; bound: number }) | undefined {
  const layout = layoutOf(expansion, aim);
  const { value, open } = cheapestCover(
    { sites: layout.sites, need: 0, count: expansion.chain.open },
    Float64Array.from(layout.sites, ({ room }) => -room),
    Uint8Array.from(layout.sites, ({ status }) => status),
  );
  const flows = new Flows(expansion, aim);
  const arcs = arcsWith(layout, open);
  const flow = flows.withinBundles(arcs, flows.through(arcs));
  const sites = layout.sites.filter((_, site) => open[site] === OPEN);
  return (
    flow && { ...flows.planOf(flow, sites), total: flow.cost, bound: unmetWithoutSites(expansion, layout, aim) + value }
  );
}
