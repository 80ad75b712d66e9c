import { plus, toWhole } from "../../problem";
import { type ExactLoad, type ExactFlow, type FlowGraph, forEachOpenRoute, slackNodeOf } from "../graph";
import { Basis } from "./core/basis";
import { Columns } from "./core/input";
import { type Engine, withEngine } from "./engine";
import { ExactSimplex } from "./exact";
import { amountScaleOf, priceScaleOf, type Scale } from "./scale";

export interface SolveOptions {
  /** Called now and then with a rising estimate, from 0 to 1, of how much is done. */
  onProgress?: (fraction: number) => void;
}

/** The optimum for prices and amounts that are scaled to whole numbers. */
interface Rounded {
  graph: FlowGraph;
  prices: Scale;
  amounts: Scale;
  basis: Basis;
  isBounded: boolean;
  isComplete: boolean;
}

/**
 * Pass one of these to a series of solves, and each starts from the last one's basis if it has the same places. A copy
 * branches the series. The networks' arrays must not be changed in place, as they are known by their identity.
 */
export interface Memory {
  last?: Rounded;
}

/**
 * The cheapest flow that meets every node's bounds, or else one that comes as close to them as any can.
 * `complete` says that it is known to meet them. Undefined when a cycle lowers the cost without end.
 */
export function search(
  graph: FlowGraph,
  { onProgress }: SolveOptions,
  memory: Memory = {},
): { flow: ExactFlow; complete: boolean } | undefined {
  const slackNode = slackNodeOf(graph);
  const { prices, amounts, basis, isBounded, isComplete } = searchFrom(memory, graph, onProgress);
  if (prices.places !== undefined && amounts.places !== undefined) {
    const flow = {
      loads: loadsOf(basis),
      potentials: potentialsOf(basis, slackNode),
      amountDecimals: amounts.places,
      costDecimals: prices.places,
    };
    return isBounded ? { flow: withMinimums(graph, flow), complete: isComplete } : undefined;
  }
  const exact = new ExactSimplex(graph, basis);
  if (!exact.optimize()) return undefined;
  const { arcs, amountDecimals, costDecimals } = exact;
  const potentials = exact.potentials.slice(0, slackNode).map((own) => own - exact.potentials[slackNode]);
  const loads = arcs
    .filter(({ route, amount }) => route >= 0 && amount > 0n)
    .map(({ route, tail, head, amount }) => ({ route, tail, head, units: amount }))
    .sort((a, b) => a.route - b.route);
  return { flow: withMinimums(graph, { loads, potentials, amountDecimals, costDecimals }), complete: false };
}

export interface RoughFlow {
  /** Those that carry more than their minimum, and how much more. */
  routes: Int32Array;
  amounts: Float64Array;
  potentials: number[];
}

/** The cheapest flow but for rounding, and unproven. It serves as a guide. */
export function roughFlow(graph: FlowGraph, memory: Memory): RoughFlow {
  const { prices, amounts, basis } = searchFrom(memory, graph);
  return {
    routes: basis.loaded.map((arc) => basis.route[arc]),
    amounts: basis.amounts.map((amount) => amount / amounts.factor),
    potentials: potentialsOf(basis, slackNodeOf(graph)).map((potential) => potential / prices.factor),
  };
}

function searchFrom(memory: Memory, graph: FlowGraph, onProgress?: SolveOptions["onProgress"]): Rounded {
  const earlier = memory.last && areAlike(memory.last.graph, graph) ? memory.last : undefined;
  memory.last = withEngine(graph.costs.length, (engine) => searchRounded(engine, graph, earlier, onProgress));
  return memory.last;
}

/** A list may have gained or lost some routes. */
function areAlike(one: FlowGraph, other: FlowGraph): boolean {
  return slackNodeOf(one) === slackNodeOf(other) && sourcesOf(one) === sourcesOf(other);
}

function sourcesOf(graph: FlowGraph): number {
  return graph.dense ? slackNodeOf(graph) - graph.heads.length : 0;
}

function searchRounded(
  engine: Engine,
  graph: FlowGraph,
  earlier?: Rounded,
  onProgress?: SolveOptions["onProgress"],
): Rounded {
  const { core } = engine;
  const { least, most, dense, costs, capacities = new Float64Array(), minimums = new Float64Array() } = graph;
  const [first, heads] = [graph.first, graph.heads].map((column) => (dense ? new Int32Array() : column));
  const prices = earlier?.graph.costs === costs ? earlier.prices : priceScaleOf(engine, graph);
  const amounts = amountScaleOf(engine, graph);
  const search = core.begin(
    engine.send(new Columns(least, most, first, heads, costs, capacities, minimums)),
    sourcesOf(graph),
    prices.factor,
    prices.ceiling,
    amounts.factor,
    amounts.ceiling,
    earlier ? engine.send(carriedOver(earlier, graph, prices)) : null,
  );
  for (let round = 1; core.round(search); round++) onProgress?.(1 - 0.7 ** round);
  const basis = engine.receive(core.basisOf(search), new Basis());
  return { graph, prices, amounts, basis, isBounded: core.isBounded(search), isComplete: core.isComplete(search) };
}

/** With its potentials in the new scale. What it knew of the unlisted routes holds only while the prices stay. */
function carriedOver({ basis, prices: old, graph: { costs } }: Rounded, graph: FlowGraph, { factor }: Scale): Basis {
  return {
    ...basis,
    potential:
      factor === old.factor
        ? basis.potential.slice()
        : basis.potential.map((potential) => (potential / old.factor) * factor),
    floors: costs === graph.costs ? basis.floors : new Float64Array(),
  };
}

function loadsOf({ loaded, amounts, route, tail, head }: Basis): ExactLoad[] {
  const loads = new Array<ExactLoad>(loaded.length);
  for (let load = 0; load < loaded.length; load++) {
    const arc = loaded[load];
    loads[load] = { route: route[arc], tail: tail[arc], head: head[arc], units: amounts[load] };
  }
  return loads;
}

function potentialsOf({ potential }: Basis, slackNode: number): number[] {
  const potentials = new Array<number>(slackNode);
  for (let node = 0; node < slackNode; node++) potentials[node] = potential[node] - potential[slackNode];
  return potentials;
}

/** The simplex counts amounts from each route's minimum. */
function withMinimums(graph: FlowGraph, flow: ExactFlow): ExactFlow {
  const { minimums } = graph;
  if (!minimums) return flow;
  const above = new Map(flow.loads.map(({ route, units }) => [route, units]));
  const loads: ExactLoad[] = [];
  forEachOpenRoute(graph, (route, tail, head) => {
    if (minimums[route] === 0 && !above.has(route)) return;
    loads.push({
      route,
      tail,
      head,
      units: plus(toWhole(minimums[route], flow.amountDecimals), above.get(route) ?? 0),
    });
  });
  return { ...flow, loads };
}
