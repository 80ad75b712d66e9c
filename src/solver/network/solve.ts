// The search for the best plan of a network that is more than a plain flow.
import {
  carriedOn,
  checkDecisions,
  COST_KINDS,
  type Costs,
  decisionsOn,
  hasRule,
  hasWholeDecisions,
  liftedIn,
  lower,
  type Lowered,
  matters,
  type Network,
  NETWORK_LIMITS,
  type NoPlan,
  type Plan,
  type Requirement,
  type Result,
  rulesOf,
  sitesOf,
  type Term,
  timeAt,
  UNMET,
} from "../../network";
import { isOutside, type ModelPlan, PRECISION, withoutCrumbs } from "../../problem";
import { solveModel, TIME_LIMIT } from "../highs/solve";
import { indexesOfLeast } from "../order";
import type { Memory } from "../simplex/search";
import { searchSites } from "../sites/search";
import { withLargestSites } from "../sites/widest";
import { Best } from "./best";
import type { Goal } from "./goal";
import { doubtsOn } from "./likely";
import { narrowed } from "./narrowed";
import { FlowSearch } from "./parts";
import { programmeOf } from "./programme";

export interface NetworkOptions {
  /** In seconds. Without one, the search also ends when it is `NEAR_ENOUGH`. */
  timeLimit?: number;
  /** Called with each better plan of a search. */
  onPlan?: (best: Plan) => void;
  /** A plan of this network to go on from. */
  earlier?: Plan;
  memory?: Memory;
}

/** The answer to one goal. Nothing in it has been held against the network. */
interface Reached extends Pick<Plan, "status" | "total" | "bound" | "why"> {
  carried: number[];
  /** Absent where it was left out, as in a flow. */
  open?: number[];
  criteria?: (number | null)[];
}

type Attempt = Reached | { status: "infeasible"; nodes: number[] } | Exclude<NoPlan, { status: "infeasible" }>;

/** A plan that is proven so near to the best ends a search that has had so many seconds to find the very best. */
const NEAR_ENOUGH = { share: 5e-4, seconds: 5 };
const MOST_UNUSED = 200;
/** HiGHS is quicker with fewer arcs than we are in choosing among them. */
const FEWEST_SIFTED = 3000;

/** With a row for each route of a site, a longer model would not fit in its memory. */
function isPastHighs({ network, arcs }: Lowered): boolean {
  return hasWholeDecisions(network) && arcs.filter(({ kind }) => kind === "route").length > NETWORK_LIMITS.wholeSize;
}

class Search {
  private readonly lowered: Lowered;
  private readonly deadline: number;
  private readonly patience: number;
  /** A search on the way to the last was cut short, so the plan may not ship the most or be the quickest. */
  private isUnsure = false;
  /** By arc, where HiGHS need not be given them all at once. */
  private doubts?: Float64Array;
  /** By arc: a plan that ships the most. */
  private atHand: number[] = [];
  private readonly flows: FlowSearch;

  constructor(
    private readonly network: Network,
    private readonly options: NetworkOptions,
  ) {
    this.deadline = Date.now() + 1000 * (options.timeLimit ?? TIME_LIMIT);
    this.patience = options.timeLimit === undefined ? Date.now() + 1000 * NEAR_ENOUGH.seconds : Infinity;
    this.lowered = lower(network);
    this.flows = new FlowSearch(this.lowered, options.memory);
  }

  /** As much as possible is shipped, then as quickly as possible if that is wanted, and then at the best total. */
  async run(): Promise<Result> {
    const inFull: Goal = { kind: "total", unmet: 0, longest: Infinity };
    const first = this.network.quickest ? undefined : await this.attempt(inFull);
    if (first && first.status !== "infeasible") return this.resultOf(first);
    const widest = await this.attempt({ ...inFull, kind: "unmet", unmet: Infinity });
    if (!("carried" in widest)) return this.resultOf(widest);
    this.isUnsure = widest.status === "feasible";
    this.atHand = widest.carried;
    const longest = this.network.quickest ? await this.shortestTime(widest.total) : Infinity;
    const best = await this.attempt({ kind: "total", unmet: widest.total, longest });
    return this.resultOf(best.status === "infeasible" ? { status: "unfinished", why: "scale" } : best);
  }

  async hasNoPlan(): Promise<boolean> {
    return (await this.attempt({ kind: "unmet", unmet: Infinity, longest: Infinity })).status === "infeasible";
  }

  private isNearEnough(best: Best<Reached>): boolean {
    return Date.now() >= this.patience && best.isWithin(NEAR_ENOUGH.share);
  }

  private async shortestTime(unmet: number): Promise<number> {
    const routes = this.lowered.arcs.filter(({ kind }) => kind === "route");
    const times = [...new Set(routes.map(({ of, product, period }) => timeAt(this.network, of, product, period)))].sort(
      (a, b) => a - b,
    );
    let low = 0;
    let high = times.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      const { status } = await this.attempt({ kind: "unmet", unmet, longest: times[middle] });
      this.isUnsure ||= status === "unfinished";
      if (status === "optimal" || status === "feasible") high = middle;
      else low = middle + 1;
    }
    return times[low] ?? Infinity;
  }

  /** Our own engine goes first. Its plan is the answer when it happens to meet all that a flow leaves out. */
  private async attempt(goal: Goal): Promise<Attempt> {
    const { network, lowered } = this;
    const { bundles, rows } = lowered;
    if (hasRule(network, "usage")) return this.search(goal);
    const flow = this.flows.solve(goal);
    if (flow.status === "infeasible") return { status: "infeasible", nodes: this.withMinimums(flow.nodes) };
    if (flow.status === "unbounded") return rows.length > 0 ? this.search(goal) : flow;
    const { carried, criteria } = flow;
    const isWithin = [
      ...bundles.map(({ arcs, ...limits }) => ({ ...limits, terms: arcs.map((arc): Term => [arc, 1]) })),
      ...rows,
    ].every(
      ({ terms, least, most }) =>
        !isOutside(
          terms.reduce((sum, [arc, weight]) => sum + weight * carried[arc], 0),
          least,
          most,
        ),
    );
    const isRestricted = rulesOf(network).some((rule) => rule.restricts?.(network));
    const relaxed: Reached = { status: "feasible", total: flow.total, bound: flow.total, carried };
    if (!isWithin || (goal.kind === "total" ? hasWholeDecisions(network) : isRestricted)) {
      // Without minimums, a plan that leaves demand unmet is at hand whichever routes are tried first.
      const isBound = matters(network.routes.minimum) || hasRule(network, "stock") || rows.length > 0;
      const isLong = lowered.arcs.length >= FEWEST_SIFTED;
      if (isLong && !hasWholeDecisions(network) && !network.quickest && !isBound && goal.kind === "total") {
        if (!this.doubts || goal.unmet > 0) this.doubts = doubtsOn(lowered, goal, this.deadline);
        this.atHand.forEach((amount, arc) => amount > 0 && this.doubts?.fill(0, arc, arc + 1));
      }
      return this.search(goal, relaxed);
    }
    return { ...relaxed, status: "optimal", criteria: goal.kind === "total" ? criteria() : undefined };
  }

  /** The flow's plan, with whatever it uses paid for, stands in until the search for sites or HiGHS has a better one. */
  private async search(goal: Goal, relaxed?: Reached): Promise<Attempt> {
    const { network, deadline } = this;
    const { onPlan } = this.options;
    const best = new Best<Reached>(
      network.sense,
      (reached) => this.planOf(reached),
      onPlan && ((plan) => onPlan(this.hedged(plan))),
    );
    if (!relaxed) return this.byHighs(goal, best);
    if (goal.kind === "unmet") return this.widest(goal, relaxed) ?? this.byHighs(goal, best);
    best.raise(relaxed.bound);
    for (const earlier of this.earlierFor(goal)) best.offer({ ...relaxed, ...earlier });
    best.offer(relaxed);
    if (!hasRule(network, "sites") && !network.singleSource) return this.byHighs(goal, best);
    const { isClosed, settled } = searchSites(this.lowered, goal, {
      isOver: () => Date.now() >= deadline || this.isNearEnough(best),
      total: best.plan?.total,
      offer: (plan) => best.offer({ ...relaxed, ...plan }),
      onBound: (bound) => best.raise(bound),
    });
    const { plan, reached } = best;
    if (isClosed) return reached ? { ...reached, status: "optimal" } : { status: "infeasible", nodes: [] };
    // HiGHS's model keeps the best plan, so that its optimum and its bound hold for the whole network.
    const agreed = [...settled].filter(([site, isOpen]) => plan?.open.includes(site) === isOpen);
    return this.byHighs(goal, best, new Map(agreed));
  }

  /** A plan that delivers less than the goal asks would only look cheaper. */
  private earlierFor({ unmet }: Goal): Pick<Reached, "carried" | "open">[] {
    const { earlier } = this.options;
    if (!earlier) return [];
    const carried = carriedOn(this.lowered, earlier);
    const short = this.lowered.arcs.reduce((sum, { from }, arc) => (from === UNMET ? sum + carried[arc] : sum), 0);
    return isOutside(short, 0, unmet) ? [] : [{ carried, open: earlier.open }];
  }

  /** The plan with the largest sites open, if none can ship more or HiGHS cannot be asked for one that does. */
  private widest(goal: Goal, relaxed: Reached): Reached | undefined {
    const found = hasRule(this.network, "sites") && withLargestSites(this.lowered, goal);
    if (!found || !this.planOf({ ...found, status: "feasible" })) return undefined;
    if (!isOutside(found.total, 0, Math.max(found.bound, relaxed.bound))) return { ...found, status: "optimal" };
    return isPastHighs(this.lowered) ? { ...found, status: "feasible" } : undefined;
  }

  private async byHighs(goal: Goal, best: Best<Reached>, settled = new Map<number, boolean>()): Promise<Attempt> {
    const { lowered, kept } = narrowed(this.lowered, settled);
    const { plan, reached: known } = best;
    const isEnough = (): boolean => goal.kind === "total" && this.isNearEnough(best);
    const explained = (reached: Reached): Reached => (isEnough() ? { ...reached, why: "near" } : reached);
    if (known && isEnough()) return explained(known);
    if (isPastHighs(lowered) || (known && Date.now() >= this.deadline))
      return known ?? { status: "unfinished", why: "time" };
    const { model, carried, opened, amountsOf, nodesOf } = programmeOf(lowered, goal);
    const reachedBy = ({ status, total, bound, amounts }: ModelPlan): Reached => {
      const onArcs = new Array<number>(this.lowered.arcs.length).fill(0);
      carried(amounts).forEach((amount, arc) => (onArcs[kept[arc]] = amount));
      return { status, total, bound, carried: onArcs, open: opened(amounts) };
    };
    const take = (found: ModelPlan): void => {
      best.raise(found.bound);
      if (best.isBeatenBy(found.total)) best.offer(reachedBy(found));
    };
    const start = known && kept.map((arc) => known.carried[arc]);
    const result = await solveModel(model, {
      timeLimit: (this.deadline - Date.now()) / 1000,
      // Only when no demand has to be met is the lack of a plan worth explaining.
      explains: goal.unmet === Infinity,
      withSensitivity: false,
      isTight: true,
      doubts: this.doubts,
      start: start && plan && amountsOf(start, plan.open),
      onPlan: goal.kind === "total" ? take : undefined,
      isEnough,
    });
    if ("amounts" in result) {
      // An optimum that is worse than the plan at hand is none, and its bound is not to be trusted.
      if (known && best.beats(result.bound)) return known;
      if (result.status === "optimal" || goal.kind !== "total") return reachedBy(result);
      take(result);
      return explained(best.reached ?? reachedBy(result));
    }
    if (result.status === "unbounded") return { status: "unbounded" };
    if (best.reached) return explained(best.reached);
    return result.status === "infeasible" ? { status: "infeasible", nodes: result.clash.flatMap(nodesOf) } : result;
  }

  /** The ends of the routes that have a minimum and touch these nodes. */
  private withMinimums(nodes: number[]): number[] {
    const inside = new Set(nodes);
    return this.lowered.arcs.flatMap(({ minimum, from, to }) =>
      minimum > 0 && (inside.has(from) || inside.has(to)) ? [from, to] : [],
    );
  }

  /** Nothing, unless the check finds it within every limit, and an optimum at the total that was claimed. */
  private planOf({ status, total, bound, why, carried, open, criteria }: Reached): Plan | undefined {
    const { breaches, ...priced } = checkDecisions(this.network, decisionsOn(this.lowered, carried, open), PRECISION);
    if (
      breaches.length > 0 ||
      (status === "optimal" && isOutside(priced.total, total, total, 1e-6 * (1 + Math.abs(total))))
    )
      return undefined;
    const costs = Object.fromEntries(COST_KINDS.map((kind) => [kind, withoutCrumbs(priced.costs[kind])])) as Costs;
    const plan = { ...priced, total: withoutCrumbs(priced.total), costs, kept: [], status, bound, isProven: false };
    if (this.isUnsure) return this.hedged(plan);
    // The quickest plan passes over cheap routes for their time, which S_ij does not show.
    const unused = criteria && !this.network.quickest ? this.unusedRoutes(carried, criteria) : undefined;
    return {
      ...plan,
      ...(why && { why }),
      bound: status === "optimal" ? plan.total : bound,
      isProven: criteria !== undefined,
      unused,
    };
  }

  private hedged(plan: Plan): Plan {
    return this.isUnsure
      ? { ...plan, status: "feasible", bound: this.network.sense === "max" ? Infinity : -Infinity }
      : plan;
  }

  /** Those nearest to being worth using. A route from where no such goods can be has no S_ij to speak of. */
  private unusedRoutes(carried: number[], criteria: (number | null)[]): Plan["unused"] {
    const { arcs, nodes } = this.lowered;
    const isStocked = new Uint8Array(nodes.length);
    for (const { kind, to } of arcs) if (kind !== "short") isStocked[to] = 1;
    const distances = new Float64Array(arcs.length).fill(Infinity);
    arcs.forEach(({ kind, from }, arc) => {
      if (kind === "route" && carried[arc] === 0 && isStocked[from]) distances[arc] = Math.abs(criteria[arc] ?? 0);
    });
    return indexesOfLeast(distances, MOST_UNUSED).map((arc) => {
      const { of: route, product, period } = arcs[arc];
      return { route, product, period, criterion: criteria[arc] ?? 0 };
    });
  }

  private resultOf(attempt: Attempt): Result {
    if ("carried" in attempt) return this.planOf(attempt) ?? { status: "unfinished", why: "scale" };
    if (attempt.status !== "infeasible") return attempt;
    const { nodes, arcs, bundles } = this.lowered;
    const shared = bundles.flatMap((bundle) =>
      bundle.least > 0 ? bundle.arcs.flatMap((arc) => [arcs[arc].from, arcs[arc].to]) : [],
    );
    const named = (attempt.nodes.length > 0 ? attempt.nodes : shared).filter((node) => node > UNMET);
    const distinct = (part: "place" | "product" | "period"): number[] => [
      ...new Set(named.flatMap((node) => nodes[node][part] ?? [])),
    ];
    return {
      status: "infeasible",
      cause: "minimums",
      places: distinct("place"),
      products: distinct("product"),
      periods: distinct("period"),
    };
  }
}

/** Whatever is still a flow goes to our own engine, and the rest to HiGHS. */
export async function searchNetwork(network: Network, options: NetworkOptions): Promise<Result> {
  const sites = sitesOf(network);
  const least = sites.filter((site) => network.forced.get(site) === true).length;
  const most = sites.filter((site) => network.forced.get(site) !== false).length;
  if (network.open !== undefined && (network.open < least || network.open > most))
    return { status: "infeasible", cause: "open", wanted: network.open, least, most };
  const deadline = Date.now() + 1000 * (options.timeLimit ?? TIME_LIMIT);
  const result = await new Search(network, options).run();
  const clash = result.status === "infeasible" ? await clashIn(network, deadline) : [];
  return clash.length > 0 ? { status: "infeasible", cause: "rules", clash } : result;
}

/** Drops each requirement without which there is still no plan. Those that are left clash. */
async function clashIn(network: Network, deadline: number): Promise<Requirement[]> {
  let rest = network;
  for (const { rule, limit } of liftedIn(network)) {
    const { without = rest } = liftedIn(rest).find((one) => one.rule === rule && one.limit === limit) ?? {};
    const timeLimit = (deadline - Date.now()) / 1000;
    if (timeLimit > 0 && (await new Search(without, { timeLimit }).hasNoPlan())) rest = without;
  }
  return liftedIn(rest).map(({ rule, limit }) => ({ rule, limit }));
}
