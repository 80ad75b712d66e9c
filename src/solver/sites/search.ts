// Chooses sites. The relaxation proposes sets of them and our own engine prices those. To raise the bound, the sets are
// split into cases by whether one site is open, and a case is dropped once its bound reaches the best plan's cost.
import type { Goal } from "../network/goal";
import type { Lowered } from "../../network";
import { ascend, type Ascent } from "./ascent";
import { cheapestCover } from "./cover";
import { Flows, type SitePlan } from "./flows";
import { arcsWith, CLOSED, FREE, type Layout, layoutOf, OPEN, type Statuses } from "./layout";
import { Promises } from "./promises";
import { Relaxation } from "./relaxation";
import { withinRows } from "./sideRow";
import { singleSourced } from "./single";
import { unmetWithoutSites } from "./widest";

export interface SiteOptions {
  isOver(): boolean;
  /** The total of a plan that is at hand. */
  total?: number;
  /** Gets each plan that may be better, and gives its total if it stands the check. */
  offer(plan: SitePlan): number | undefined;
  /** Called often, with the total that no plan can beat. */
  onBound(bound: number): void;
}

export interface SiteOutcome {
  /** No plan is better than the best that was offered or at hand. Without such a plan, there is none. */
  isClosed: boolean;
  /** By place: the sites that are open (true) or closed (false) in every better plan. */
  settled: Map<number, boolean>;
}

/** The plans that agree with what has been decided. */
interface Case {
  statuses: Statuses;
  bound: number;
  /** To go on from. */
  prices: Float64Array;
}

/** Steps of the ascent: at the start, and for each later case or set of sites. Side rows take so many times as many. */
const STEPS = { first: 300, later: 25, withRows: 4 };
const MOST_CASES = 5000;

class SiteSearch {
  private readonly layout: Layout;
  private readonly flows: Flows;
  private readonly relaxation: Relaxation;
  private readonly promises: Promises;
  private readonly sign: number;
  /** The cost of the best plan. */
  private best: number;
  /** No flow costs more, so a bound above it shows that there is none. */
  private readonly dearest: number;
  /** For each set of sites that was tried, a bound on its cost. */
  private readonly tried = new Map<string, number>();
  /** The sets whose plan cost more than their flow, for something that the bound leaves out and HiGHS does not. */
  private misses = 0;
  private cases: Case[] = [];
  /** Those with every site decided, whose best flow is no plan or costs more as one. */
  private readonly leaves: Case[] = [];

  constructor(
    private readonly lowered: Lowered,
    goal: Goal,
    private readonly options: SiteOptions,
  ) {
    const { network } = lowered;
    this.sign = network.sense === "max" ? -1 : 1;
    this.best = options.total === undefined ? Infinity : this.sign * options.total;
    this.layout = layoutOf(lowered, goal);
    this.flows = new Flows(lowered, goal);
    const { costs, bounds, sites } = this.layout;
    const opening = sites.reduce((sum, { cost }) => sum + Math.abs(cost), 1);
    this.dearest = costs.reduce((sum, cost, arc) => (cost > 0 ? sum + cost * bounds[arc] : sum), opening);
    // Rooms that add up to just the need must not miss it by rounding.
    const need = unmetWithoutSites(lowered, this.layout, goal) * (1 - 1e-7) - goal.unmet;
    const rules = { sites, need, count: network.open };
    this.promises = new Promises(lowered, this.layout, rules);
    this.relaxation = new Relaxation(lowered, this.layout, rules);
  }

  /** The larger the network, the slower HiGHS is, and the longer this search is worth going on with. */
  private isWorthGoingOn(cases: number): boolean {
    const { length } = this.lowered.arcs;
    // Without a plan, no case can be dropped.
    const mostCases = 20 + (this.best < Infinity ? Math.min(MOST_CASES, length / 10) : length / 1000);
    return cases < mostCases && this.misses < 2 + length / 1000 && !this.options.isOver();
  }

  run(): SiteOutcome {
    const { sites } = this.layout;
    const statuses = Uint8Array.from(sites, ({ status }) => status);
    this.cases.push({ statuses, bound: -Infinity, prices: this.relaxation.firstPrices() });
    for (let count = 0; this.cases.length > 0 && this.isWorthGoingOn(count); count++) {
      const weakest = this.cases.reduce((a, b) => (b.bound < a.bound ? b : a));
      const parts = this.split(
        weakest,
        (count === 0 ? STEPS.first : STEPS.later) * (this.lowered.rows.length > 0 ? STEPS.withRows : 1),
      );
      this.cases = [...this.cases, ...parts].filter((one) => one !== weakest && one.bound < this.best);
      this.options.onBound(this.sign * this.left().reduce((least, { bound }) => Math.min(least, bound), this.best));
    }
    const left = this.left();
    const settled = new Map<number, boolean>();
    sites.forEach(({ place }, site) => {
      const status = left[0]?.statuses[site] ?? FREE;
      if (status !== FREE && left.every((one) => one.statuses[site] === status)) settled.set(place, status === OPEN);
    });
    return { isClosed: left.length === 0, settled };
  }

  /** The cases that may still hold a better plan. */
  private left(): Case[] {
    return [...this.cases, ...this.leaves.filter(({ bound }) => this.mayBeat(bound))];
  }

  /** A flow's cost and the total of the same plan are added up in different ways, and may differ in the last digits. */
  private mayBeat(cost: number): boolean {
    return cost + 1e-11 * Math.abs(cost) < this.best;
  }

  private split(whole: Case, steps: number): Case[] {
    const { rules } = this.relaxation;
    const statuses = whole.statuses.slice();
    if (!statuses.includes(FREE)) {
      this.leaves.push({ ...whole, bound: Math.max(whole.bound, this.tryOut(statuses, whole.prices)) });
      return [];
    }
    const ascent = ascend(this.relaxation, whole.prices, statuses, steps, this.best);
    const { base, values, open, prices, shares } = ascent;
    if (ascent.bound >= this.best || ascent.bound > this.dearest) return [];
    this.tryOut(this.rounded(ascent, statuses), prices);
    const bound = Math.max(whole.bound, ascent.bound);
    const decided = (site: number, status: number): Case => {
      const next = statuses.slice();
      next[site] = status;
      return { statuses: next, prices, bound: Math.max(bound, base + cheapestCover(rules, values, next).value) };
    };
    let doubtful = -1;
    const doubtOf = (site: number): number => (0.01 + shares[site] * (1 - shares[site])) * rules.sites[site].cost;
    for (let site = 0; site < statuses.length && !this.options.isOver(); site++) {
      if (statuses[site] !== FREE) continue;
      if (decided(site, 1 - open[site]).bound >= this.best) statuses[site] = open[site];
      else if (doubtful < 0 || doubtOf(site) > doubtOf(doubtful)) doubtful = site;
    }
    return doubtful < 0 ? [{ statuses, prices, bound }] : [decided(doubtful, OPEN), decided(doubtful, CLOSED)];
  }

  /** The sites that the ascent chose most often, as far as the rules allow. */
  private rounded({ shares }: Ascent, statuses: Statuses): Statuses {
    const { rules } = this.relaxation;
    const { sites, need } = rules;
    const largest = sites.reduce((most, { room }) => Math.max(most, room), 0) || 1;
    // With a set number to open, larger sites are favoured more and more until there is room enough.
    for (let favour = 0; ; favour = 2 * favour || 0.05) {
      const values = shares.map((share, site) =>
        rules.count === undefined
          ? (0.5 - share) * (sites[site].cost || 1)
          : -share - (favour * sites[site].room) / largest,
      );
      const { open } = cheapestCover(rules, values, statuses);
      if (rules.count === undefined) return this.promises.keptBy(open, statuses, shares);
      if (favour > 100 || sites.reduce((sum, { room }, site) => sum + open[site] * room, 0) >= need) return open;
    }
  }

  /** Offers the best plan that is found with just these sites open. Gives a cost that none with them is below. */
  private tryOut(open: Statuses, prices: Float64Array): number {
    const key = open.join("");
    const bound = this.tried.get(key) ?? this.priced(open, prices);
    this.tried.set(key, bound);
    return bound;
  }

  private priced(open: Statuses, from: Float64Array): number {
    const { lowered, layout, flows } = this;
    const { bound, prices } = ascend(this.relaxation, from, open, STEPS.later, this.best);
    if (bound >= this.best) return bound;
    const sites = layout.sites.filter((_, site) => open[site] === OPEN);
    const opening = sites.reduce((sum, { cost }) => sum + cost, 0);
    let arcs = arcsWith(layout, open);
    const split = flows.through(arcs);
    if (!split) return Infinity;
    if (!this.mayBeat(opening + split.cost)) return opening + split.cost;
    const tolled = withinRows(flows, lowered.rows, arcs, split, prices);
    if (!this.mayBeat(opening + tolled.bound)) return opening + tolled.bound;
    let flow = flows.withinBundles(arcs, tolled.flow);
    if (lowered.network.singleSource) {
      arcs = singleSourced(lowered, layout, arcs, flow ?? split, prices);
      flow = flows.withinBundles(arcs, flows.through(arcs));
    }
    if (flow && opening + flow.cost < this.best) {
      const total = this.options.offer(flows.planOf(flow, sites));
      if (total !== undefined) this.best = Math.min(this.best, this.sign * total);
    }
    if (this.mayBeat(opening + (tolled.flow ?? split).cost)) this.misses++;
    return Math.max(bound, opening + tolled.bound);
  }
}

/** For a network with no usages, whose flow has a best plan. */
export function searchSites(lowered: Lowered, goal: Goal, options: SiteOptions): SiteOutcome {
  return new SiteSearch(lowered, goal, options).run();
}
