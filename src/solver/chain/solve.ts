import {
  amountsOf,
  type Chain,
  CHAIN_LIMITS,
  type ChainPlan,
  type ChainResult,
  checkChain,
  criteriaOf,
  type Decisions,
  hasWholeDecisions,
  isOutside,
  type ModelPlan,
  type NoChainPlan,
  sitesOf,
  timeAt,
} from "../../problem";
import { solveModel, TIME_LIMIT } from "../highs/solve";
import { solveNetwork } from "../network";
import { indexesOfLeast } from "../order";
import type { Memory } from "../simplex/search";
import { searchSites } from "../sites/search";
import { withLargestSites } from "../sites/widest";
import { type Aim, flowOf } from "./aim";
import { Best } from "./best";
import { type Arc, expand, type Expansion, LACK, narrowed } from "./expand";
import { programmeOf } from "./programme";

export interface ChainOptions {
  /** In seconds. */
  timeLimit?: number;
  /** Called with each better plan of a search. */
  onPlan?: (best: ChainPlan) => void;
  memory?: Memory;
}

/** The answer to one aim. Nothing in it has been held against the chain. */
interface Reached extends Pick<ModelPlan, "status" | "total" | "bound"> {
  carried: number[];
  /** Absent where it was left out, as in a flow. */
  open?: number[];
  criteria?: (number | null)[];
}

type Attempt = Reached | { status: "infeasible"; nodes: number[] } | Exclude<NoChainPlan, { status: "infeasible" }>;

const MOST_UNUSED = 200;

/** With a row for each route of a site, a longer model would not fit in its memory. */
function isPastHighs({ chain, arcs }: Expansion): boolean {
  return hasWholeDecisions(chain) && arcs.filter(({ kind }) => kind === "route").length > CHAIN_LIMITS.wholeSize;
}

class Search {
  private readonly expansion: Expansion;
  private readonly deadline: number;
  /** A search on the way to the last was cut short, so the plan may not ship the most or be the quickest. */
  private isUnsure = false;
  /** By arc, where HiGHS need not be given them all at once. */
  private ranks?: Int32Array;
  private readonly memories: Record<Aim["goal"], Memory>;

  constructor(
    private readonly chain: Chain,
    private readonly options: ChainOptions,
  ) {
    this.deadline = Date.now() + 1000 * (options.timeLimit ?? TIME_LIMIT);
    this.expansion = expand(chain);
    this.memories = { total: options.memory ?? {}, unmet: {} };
  }

  /** As much as possible is shipped, then as quickly as possible if that is wanted, and then at the best total. */
  async run(): Promise<ChainResult> {
    const inFull: Aim = { goal: "total", unmet: 0, longest: Infinity };
    const first = this.chain.quickest ? undefined : await this.attempt(inFull);
    if (first && first.status !== "infeasible") return this.resultOf(first);
    const widest = await this.attempt({ ...inFull, goal: "unmet", unmet: Infinity });
    if (!("carried" in widest)) return this.resultOf(widest);
    this.isUnsure = widest.status === "feasible";
    this.ranks = this.ranks?.map((rank, arc) => (widest.carried[arc] > 0 ? 0 : rank));
    const longest = this.chain.quickest ? await this.shortestTime(widest.total) : Infinity;
    const best = await this.attempt({ goal: "total", unmet: widest.total, longest });
    return this.resultOf(best.status === "infeasible" ? { status: "unfinished", why: "scale" } : best);
  }

  private async shortestTime(unmet: number): Promise<number> {
    const routes = this.expansion.arcs.filter(({ kind }) => kind === "route");
    const times = [...new Set(routes.map(({ of, product, period }) => timeAt(this.chain, of, product, period)))].sort(
      (a, b) => a - b,
    );
    let low = 0;
    let high = times.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      const { status } = await this.attempt({ goal: "unmet", unmet, longest: times[middle] });
      this.isUnsure ||= status === "unfinished";
      if (status === "optimal" || status === "feasible") high = middle;
      else low = middle + 1;
    }
    return times[low] ?? Infinity;
  }

  /** Our own engine goes first. Its plan is the answer when it happens to meet all that a flow leaves out. */
  private async attempt(aim: Aim): Promise<Attempt> {
    const { chain, expansion } = this;
    const { bundles } = expansion;
    if (chain.ofRoutes.usage) return this.search(aim);
    const network = flowOf(expansion, aim);
    const flow = solveNetwork(network, {}, this.memories[aim.goal]);
    if (flow.status === "infeasible") return { status: "infeasible", nodes: this.withMinimums(flow.cut.places) };
    if (flow.status === "unbounded") return flow;
    const carried = amountsOf(network, flow);
    const isWithin = bundles.every(
      ({ arcs, least, most }) =>
        !isOutside(
          arcs.reduce((sum, arc) => sum + carried[arc], 0),
          least,
          most,
        ),
    );
    const isRestricted = chain.singleSource || chain.open !== undefined || chain.ofRoutes.minimumLoad;
    const criteria = (): (number | null)[] => criteriaOf(network, flow.certificate);
    const relaxed: Reached = { status: "feasible", total: flow.total, bound: flow.total, carried };
    if (!isWithin || (aim.goal === "total" ? hasWholeDecisions(chain) : isRestricted)) {
      // Without minimums, a plan that leaves demand unmet is at hand whichever routes are tried first.
      if (!hasWholeDecisions(chain) && !chain.quickest && !chain.ofRoutes.minimum && aim.goal === "total")
        this.ranks ??= this.ranksBy(criteria());
      return this.search(aim, relaxed);
    }
    return { ...relaxed, status: "optimal", criteria: aim.goal === "total" ? criteria() : undefined };
  }

  /** For each route into a place that sends nothing on, how many others into it have a better S_ij. */
  private ranksBy(criteria: (number | null)[]): Int32Array {
    const { nodes, arcs } = this.expansion;
    const isEnd = nodes.map(() => true);
    for (const { from } of arcs) isEnd[from] = false;
    const into = nodes.map((): number[] => []);
    arcs.forEach(({ kind, to, minimum }, arc) => kind === "route" && isEnd[to] && minimum === 0 && into[to].push(arc));
    const ranks = new Int32Array(arcs.length);
    const distance = (arc: number): number => Math.abs(criteria[arc] ?? 0);
    for (const some of into) some.sort((a, b) => distance(a) - distance(b)).forEach((arc, rank) => (ranks[arc] = rank));
    return ranks;
  }

  /** The flow's plan, with whatever it uses paid for, stands in until the search for sites or HiGHS has a better one. */
  private async search(aim: Aim, relaxed?: Reached): Promise<Attempt> {
    const { chain, deadline } = this;
    const { onPlan } = this.options;
    const best = new Best<Reached>(
      chain.sense,
      (reached) => this.planOf(reached),
      onPlan && ((plan) => onPlan(this.hedged(plan))),
    );
    if (!relaxed) return this.byHighs(aim, best);
    if (aim.goal === "unmet") return this.widest(aim, relaxed) ?? this.byHighs(aim, best);
    best.raise(relaxed.bound);
    best.offer(relaxed);
    if (!chain.ofPlaces.openingCost && !chain.singleSource) return this.byHighs(aim, best);
    const { isClosed, settled } = searchSites(this.expansion, aim, {
      deadline,
      total: best.plan?.total,
      offer: (plan) => best.offer({ ...relaxed, ...plan }),
      onBound: (bound) => best.raise(bound),
    });
    const { plan, reached } = best;
    if (isClosed) return reached ? { ...reached, status: "optimal" } : { status: "infeasible", nodes: [] };
    // HiGHS's model keeps the best plan, so that its optimum and its bound hold for the whole chain.
    const agreed = [...settled].filter(([site, isOpen]) => plan?.open.includes(site) === isOpen);
    return this.byHighs(aim, best, new Map(agreed));
  }

  /** The plan with the largest sites open, if none can ship more or HiGHS cannot be asked for one that does. */
  private widest(aim: Aim, relaxed: Reached): Reached | undefined {
    const found = this.chain.ofPlaces.openingCost && withLargestSites(this.expansion, aim);
    if (!found || !this.planOf({ ...found, status: "feasible" })) return undefined;
    if (!isOutside(found.total, 0, Math.max(found.bound, relaxed.bound))) return { ...found, status: "optimal" };
    return isPastHighs(this.expansion) ? { ...found, status: "feasible" } : undefined;
  }

  private async byHighs(aim: Aim, best: Best<Reached>, settled = new Map<number, boolean>()): Promise<Attempt> {
    const { expansion, kept } = narrowed(this.expansion, settled);
    const { plan, reached: known } = best;
    if (isPastHighs(expansion) || (known && Date.now() >= this.deadline))
      return known ?? { status: "unfinished", why: "time" };
    const { model, carried, opened, amountsOf, nodesOf } = programmeOf(expansion, aim);
    const reachedBy = ({ status, total, bound, amounts }: ModelPlan): Reached => {
      const onArcs = new Array<number>(this.expansion.arcs.length).fill(0);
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
      explains: aim.unmet === Infinity,
      withSensitivity: false,
      isTight: true,
      ranks: this.ranks,
      start: start && plan && amountsOf(start, plan.open),
      onPlan: aim.goal === "total" && this.options.onPlan ? take : undefined,
    });
    if ("amounts" in result) {
      // An optimum that is worse than the plan at hand is none, and its bound is not to be trusted.
      if (known && best.beats(result.bound)) return known;
      if (result.status === "optimal" || aim.goal !== "total") return reachedBy(result);
      take(result);
      return best.reached ?? reachedBy(result);
    }
    if (result.status === "unbounded") return { status: "unbounded" };
    if (best.reached) return best.reached;
    return result.status === "infeasible" ? { status: "infeasible", nodes: result.clash.flatMap(nodesOf) } : result;
  }

  /** The ends of the routes that have a minimum and touch these nodes. */
  private withMinimums(nodes: number[]): number[] {
    const inside = new Set(nodes);
    return this.expansion.arcs.flatMap(({ minimum, from, to }) =>
      minimum > 0 && (inside.has(from) || inside.has(to)) ? [from, to] : [],
    );
  }

  private decisionsOf({ carried, open }: Reached): Decisions {
    const { chain } = this;
    const used = this.expansion.arcs.filter((_, arc) => carried[arc] > 0);
    const amounts = carried.filter((amount) => amount > 0);
    const amountsOn = (wanted: Arc["kind"]): (Pick<Arc, "of" | "product" | "period"> & { amount: number })[] =>
      used.flatMap(({ kind, of, product, period }, k) =>
        kind === wanted ? { of, product, period, amount: amounts[k] } : [],
      );
    const atPlaces = (kind: Arc["kind"]): Decisions["stock"] =>
      amountsOn(kind).map(({ of, ...rest }) => ({ place: of, ...rest }));
    const shipments = amountsOn("route").map(({ of, ...rest }) => ({ route: of, ...rest }));
    const sending = new Set(shipments.map(({ route }) => chain.routes[route].from));
    const needed = sitesOf(chain).filter((site) => sending.has(site) || chain.forced.get(site));
    return {
      shipments,
      stock: atPlaces("stock"),
      short: atPlaces("short"),
      open: chain.open !== undefined && open ? open : needed,
    };
  }

  /** Nothing, unless the check finds it within every limit, and an optimum at the total that was claimed. */
  private planOf(reached: Reached): ChainPlan | undefined {
    const { status, total, bound, carried, criteria } = reached;
    const priced = checkChain(this.chain, this.decisionsOf(reached));
    if (!priced || (status === "optimal" && isOutside(priced.total, total, total, 1e-6 * (1 + Math.abs(total)))))
      return undefined;
    if (this.isUnsure) return this.hedged({ ...priced, status, bound });
    // The quickest plan passes over cheap routes for their time, which S_ij does not show.
    const unused = criteria && (this.chain.quickest ? [] : this.unusedRoutes(carried, criteria));
    return { ...priced, status, bound: status === "optimal" ? priced.total : bound, ...(unused && { unused }) };
  }

  private hedged(plan: ChainPlan): ChainPlan {
    return this.isUnsure
      ? { ...plan, status: "feasible", bound: this.chain.sense === "max" ? Infinity : -Infinity }
      : plan;
  }

  /** Those nearest to being worth using. A route from where no such goods can be has no S_ij to speak of. */
  private unusedRoutes(carried: number[], criteria: (number | null)[]): ChainPlan["unused"] {
    const { arcs, nodes } = this.expansion;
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

  private resultOf(attempt: Attempt): ChainResult {
    if ("carried" in attempt) return this.planOf(attempt) ?? { status: "unfinished", why: "scale" };
    if (attempt.status !== "infeasible") return attempt;
    const { nodes, arcs, bundles } = this.expansion;
    const shared = bundles.flatMap((bundle) =>
      bundle.least > 0 ? bundle.arcs.flatMap((arc) => [arcs[arc].from, arcs[arc].to]) : [],
    );
    const named = (attempt.nodes.length > 0 ? attempt.nodes : shared).filter((node) => node > LACK);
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
export async function solveChain(chain: Chain, options: ChainOptions): Promise<ChainResult> {
  const sites = sitesOf(chain);
  const least = sites.filter((site) => chain.forced.get(site) === true).length;
  const most = sites.filter((site) => chain.forced.get(site) !== false).length;
  if (chain.open !== undefined && (chain.open < least || chain.open > most))
    return { status: "infeasible", cause: "open", least, most };
  return new Search(chain, options).run();
}
