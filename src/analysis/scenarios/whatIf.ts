import {
  checkDecisions,
  costSign,
  flowOf,
  hasCertificate,
  hasRule,
  type Network,
  type Plan,
  provenPlan,
  type Result,
  unmetOf,
} from "../../network";
import { countAsEqual, endsOf, isUnlimited, PRECISION, type Sense, sumOf, withoutCrumbs } from "../../problem";
import { type Memory, optimize, withPartialPlan } from "../../solver";
import { type Change, type Scenario, type Sweep, SWEEP_STEPS, valuesOf } from "../../workbook";
import { nearestOptimum } from "../sensitivity/nearest";
import { type Base, type Parts, partsOf } from "./base";
import { type Misfit, withChanges } from "./changes";

export type Question = { scenarios: readonly Scenario[] } | { eachClosed: "sources" | "hubs" } | { sweep: Sweep };

/** A route that carries another amount than in the base, of all products in all periods. */
export interface RouteChange {
  from: string;
  to: string;
  mode?: string;
  before: number;
  after: number;
}

export interface Planned {
  /** "partial": a plain network has no plan that meets every limit, and this one ships the most that any can. */
  status: "optimal" | "feasible" | "partial";
  total: number;
  /** In units of demand. */
  unmet: number;
  /** Only where there are sites to choose from. */
  open?: string[];
  /** Only where their number is changed. */
  newSites?: string[];
  /** Only for the quickest plan. */
  longest?: number;
  /** The largest changes first. */
  routes: RouteChange[];
}

export interface Unsolved {
  status: "infeasible" | "unbounded" | "unfinished";
  /** Present when the number of sites to open is the cause. */
  sites?: Record<"wanted" | "least" | "most", number>;
}

export type ScenarioOutcome = Planned | Unsolved | ({ status: "invalid" } & Misfit);

export interface WhatIf {
  base: ScenarioOutcome;
  /** Those of `eachClosed` are named after their place, with the most harmful first, and a sweep's after their value. */
  scenarios: (Scenario & ScenarioOutcome)[];
}

export interface WhatIfOptions {
  /** Called before each solve, and awaited, so that a caller can yield or give up by throwing. */
  onProgress?: (done: number, all: number) => unknown;
  solve?: (network: Network, memory: Memory) => Promise<Result>;
}

function scenariosFor(question: Question, { names }: Base, parts: Parts): readonly Scenario[] {
  if ("scenarios" in question) return question.scenarios;
  if ("eachClosed" in question) {
    const open = parts[question.eachClosed].filter((place) => !parts.closed.includes(place));
    const places = new Set(open.map((place) => names.places[place]));
    return [...places].map((place) => ({ name: place, changes: [{ action: "close", place }] }));
  }
  const { first, last, steps: asked = SWEEP_STEPS.usual, ...change } = question.sweep;
  // There is a step for each number of sites.
  const steps = ["sites", "newSites"].includes(change.action)
    ? Math.min(SWEEP_STEPS.most, Math.ceil(Math.abs(last - first)) + 1)
    : asked;
  return valuesOf({ first, last, steps }).map((value) => ({ name: String(value), changes: [{ ...change, value }] }));
}

/** The first change that does not fit the network, found without solving. */
export function misfitIn(base: Base, question: Question): Misfit | undefined {
  if ("eachClosed" in question) return undefined;
  const parts = partsOf(base.problem, base.names);
  for (const { changes } of scenariosFor(question, base, parts)) {
    const changed = withChanges(base, parts, changes);
    if ("why" in changed) return changed;
  }
  return undefined;
}

/** What the routes in use carry, of all products in all periods. */
function loadsOn({ shipments }: Plan): Map<number, number> {
  const loads = new Map<number, number>();
  for (const { route, amount } of shipments) loads.set(route, sumOf([loads.get(route) ?? 0, amount]));
  return loads;
}

/** Of plans that tie, the one nearest to the base's, so that no route is shown to change for nothing. */
function nearestTo(base: Plan, network: Network, plan: Plan): Plan {
  if (hasCertificate(plan)) return provenPlan(network, nearestOptimum(flowOf(network), plan, loadsOn(base)));
  const { breaches, ...old } = checkDecisions(network, base, PRECISION);
  if (breaches.length > 0 || !countAsEqual(unmetOf(base), unmetOf(plan)) || old.longest !== plan.longest) return plan;
  return costSign(network) * (old.total - plan.total) > 1e-12 * Math.abs(old.total)
    ? plan
    : { ...plan, ...old, total: plan.total };
}

function routeChanges({ problem, names }: Base, base: Plan, plan: Plan): RouteChange[] {
  const [old, loads] = [base, plan].map(loadsOn);
  return [...new Set([...old.keys(), ...loads.keys()])]
    .sort((a, b) => a - b)
    .flatMap((route) => {
      const before = old.get(route) ?? 0;
      const after = loads.get(route) ?? 0;
      if (countAsEqual(before, after)) return [];
      const { from, to } = endsOf(problem, route);
      const mode = names.modes[route];
      return { from: names.places[from], to: names.places[to], ...(mode !== undefined && { mode }), before, after };
    })
    .sort((a, b) => Math.abs(b.after - b.before) - Math.abs(a.after - a.before));
}

/** No plan at all is worst, then the most demand unmet, then the longest time if that counts, then the worst total. */
function byHarm(sense: Sense): (a: ScenarioOutcome, b: ScenarioOutcome) => number {
  return (a, b) =>
    "total" in a && "total" in b
      ? b.unmet - a.unmet || (b.longest ?? 0) - (a.longest ?? 0) || (sense === "max" ? -1 : 1) * (b.total - a.total)
      : Number("total" in a) - Number("total" in b);
}

/** How much more a scenario has than the base. Absent unless both have a plan. */
export function differenceOf(
  base: ScenarioOutcome,
  scenario: ScenarioOutcome,
): Record<"total" | "unmet", number> | undefined {
  if (!("total" in base && "total" in scenario)) return undefined;
  const of = (figure: "total" | "unmet"): number => withoutCrumbs(sumOf([scenario[figure], -base[figure]]));
  return { total: of("total"), unmet: of("unmet") };
}

/** Solves the base, and each scenario on a changed copy of it. */
export async function whatIf(base: Base, question: Question, options: WhatIfOptions = {}): Promise<WhatIf> {
  const { onProgress, solve = (network, memory) => optimize(network, { memory }) } = options;
  const parts = partsOf(base.problem, base.names);
  const asked = scenariosFor(question, base, parts);

  async function resultOf(network: Network, memory: Memory): Promise<Result> {
    const result = await solve(network, memory);
    return network.bounds && flowOf(network).places.some(isUnlimited) ? result : withPartialPlan(network, result);
  }

  function outcomeOf(problem: Network, result: Result, before?: Plan): ScenarioOutcome {
    if (result.status === "infeasible" && result.cause === "open") {
      const { status, wanted, least, most } = result;
      return { status, sites: { wanted, least, most } };
    }
    if (!("total" in result)) return { status: result.status };
    const plan = before ? nearestTo(before, problem, result) : result;
    return {
      status: result.cut ? "partial" : result.status,
      total: plan.total,
      unmet: unmetOf(plan),
      ...(hasRule(problem, "sites") && { open: plan.open.map((site) => base.names.places[site]) }),
      ...(plan.longest !== undefined && { longest: plan.longest }),
      routes: before ? routeChanges({ ...base, problem }, before, plan) : [],
    };
  }

  /** Its routes are not those of the base, so they are not compared. */
  async function withOtherSites(
    { base: own, sites }: { base: Base; sites: string[] },
    changes: Change[],
  ): Promise<ScenarioOutcome> {
    const changed = withChanges(own, partsOf(own.problem, own.names), changes);
    if ("why" in changed) return { status: "invalid", ...changed };
    const outcome = outcomeOf(changed, await resultOf(changed, {}));
    return "total" in outcome ? { ...outcome, newSites: sites } : outcome;
  }

  await onProgress?.(0, asked.length + 1);
  const memory: Memory = {};
  const first = await resultOf(base.problem, memory);
  const before = "total" in first ? first : undefined;
  const scenarios: WhatIf["scenarios"] = [];
  for (const { name, changes } of asked) {
    await onProgress?.(scenarios.length + 1, asked.length + 1);
    const changed = withChanges(base, parts, changes);
    const [count] = changes.flatMap((change) =>
      change.action === "newSites" && "value" in change ? change.value : [],
    );
    if (count && !("why" in changed) && base.withNewSites) {
      scenarios.push({ ...(await withOtherSites(await base.withNewSites(count), changes)), name, changes });
      continue;
    }
    // A sweep's step is nearest to the one before it, and any other scenario to the base.
    const start = "sweep" in question ? memory : { ...memory };
    const outcome: ScenarioOutcome =
      "why" in changed ? { status: "invalid", ...changed } : outcomeOf(changed, await resultOf(changed, start), before);
    scenarios.push({ ...outcome, name, changes });
  }
  if ("eachClosed" in question) scenarios.sort(byHarm(base.problem.sense));
  return { base: outcomeOf(base.problem, first), scenarios };
}
