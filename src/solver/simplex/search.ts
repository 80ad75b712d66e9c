import { plus, toWhole } from "../../problem";
import { denseGraph, type ExactLoad, type Flow, type FlowGraph, forEachOpenRoute, slackNodeOf } from "../graph";
import { type Basis, isKin, type Memory, sketchAgain } from "./again";
import { ArcList, SLACK_ARC } from "./arcs";
import { Candidates } from "./candidates";
import { coarsen } from "./coarse";
import { estimateFrom } from "./estimate";
import { ExactSimplex } from "./exact";
import { greedySketch } from "./greedy";
import { amountScaleOf, priceScaleOf, type Scale } from "./scale";
import { Simplex } from "./simplex";
import { baseOutflow, slackArcsOf } from "./slack";
import { type Sketch, startFrom } from "./start";

export interface SolveOptions {
  /** Called now and then with a rising estimate, from 0 to 1, of how much is done. */
  onProgress?: (fraction: number) => void;
}

/**
 * The engine of a tiny problem, kept for good. When no object of a class is left, V8 throws away the code compiled for
 * it at the next garbage collection, and the solve after that takes three times as long.
 */
const kept: object[] = [];
const TINY = denseGraph(Float64Array.of(1, -1), Float64Array.of(1, -1), 1, Float64Array.of(1));

/**
 * The cheapest flow that meets every node's bounds, or else one that comes as close to them as any can.
 * `complete` says that it is known to meet them. Undefined when a cycle lowers the cost without end.
 */
export function search(
  graph: FlowGraph,
  { onProgress }: SolveOptions,
  memory: Memory = {},
): { flow: Flow; complete: boolean } | undefined {
  const slackNode = slackNodeOf(graph);
  const earlier = memory.basis && isKin(memory.basis, graph) ? memory.basis : undefined;
  const prices = earlier?.graph.costs === graph.costs ? earlier.prices : priceScaleOf(graph);
  const amounts = amountScaleOf(graph);
  const { basis, bounded } = searchRounded(graph, prices, amounts, earlier, onProgress);
  const { simplex } = (memory.basis = basis);
  if (kept.length === 0) kept.push(searchRounded(TINY, prices, amounts));
  if (prices.places !== undefined && amounts.places !== undefined) {
    const { potential } = simplex;
    const potentials = Array.from(potential.subarray(0, slackNode).map((own) => own - potential[slackNode]));
    const flow = {
      loads: loadsOf(simplex),
      potentials,
      amountDecimals: amounts.places,
      costDecimals: prices.places,
    };
    return bounded ? { flow: withMinimums(graph, flow), complete: simplex.isComplete() } : undefined;
  }
  const exact = new ExactSimplex(graph, simplex);
  if (!exact.optimize()) return undefined;
  const { arcs, amountDecimals, costDecimals } = exact;
  const potentials = exact.potentials.slice(0, slackNode).map((own) => own - exact.potentials[slackNode]);
  const loads = arcs
    .filter(({ route, amount }) => route >= 0 && amount > 0n)
    .map(({ route, tail, head, amount }) => ({ route, tail, head, units: amount }))
    .sort((a, b) => a.route - b.route);
  return { flow: withMinimums(graph, { loads, potentials, amountDecimals, costDecimals }), complete: false };
}

/** The optimum for prices and amounts that are scaled to whole numbers. */
function searchRounded(
  graph: FlowGraph,
  prices: Scale,
  amounts: Scale,
  earlier?: Basis,
  onProgress?: SolveOptions["onProgress"],
): { basis: Basis; bounded: boolean } {
  const nodes = slackNodeOf(graph) + 1;
  const arcs = new ArcList(earlier ? earlier.simplex.arcs.count + nodes : 8 * nodes);
  const balances = addSlackArcs(graph, arcs, amounts);
  const candidates = new Candidates(graph, arcs, prices, amounts);

  /** A good guess makes the first short list nearly the right one. */
  function sketchAfresh(): Sketch {
    const coarse = coarsen(graph);
    const guess =
      coarse &&
      estimateFrom(
        graph,
        coarse,
        searchRounded(coarse.graph, prices, amounts).basis.simplex,
        candidates,
        prices.factor,
      );
    candidates.addFirst(guess);
    return greedySketch(arcs, balances, guess ?? new Float64Array(nodes));
  }

  const sketch = earlier ? sketchAgain(earlier, graph, prices, arcs, candidates) : sketchAfresh();
  const longest = nodes * Math.round(prices.ceiling * prices.factor) + 1;
  const simplex = new Simplex(arcs, startFrom(arcs, sketch, balances, longest));
  let bounded = simplex.optimize();
  for (let round = 1; bounded && candidates.addHelpful(simplex.potential) > 0; round++) {
    onProgress?.(1 - 0.7 ** round);
    bounded = simplex.optimize();
  }
  return { basis: { graph, prices, simplex, candidates }, bounded };
}

/** Returns what each node, and last the slack node, has to send once every route carries its minimum. */
function addSlackArcs(graph: FlowGraph, arcs: ArcList, amounts: Scale): Float64Array {
  const { least, most, minimums } = graph;
  const slackNode = slackNodeOf(graph);
  const scaled = (amount: number): number => Math.round(amount * amounts.factor);
  const balances = new Float64Array(slackNode + 1);
  const send = (tail: number, head: number, amount: number): void => {
    balances[tail] -= amount;
    balances[head] += amount;
  };
  for (let node = 0; node < slackNode; node++) send(slackNode, node, scaled(baseOutflow(graph, node)));
  if (minimums) forEachOpenRoute(graph, (route, tail, head) => send(tail, head, scaled(minimums[route])));

  for (const { tail, head } of slackArcsOf(graph)) {
    const node = Math.min(tail, head);
    arcs.add(tail, head, 0, scaled(most[node]) - scaled(least[node]), SLACK_ARC);
  }
  return balances;
}

/** In the order of their routes. */
function loadsOf(simplex: Simplex): ExactLoad[] {
  const { count, route, tail, head, turned } = simplex.arcs;
  const amounts = simplex.amounts();
  // A route and its arc in one number sort far faster than objects do.
  const keys: number[] = [];
  for (let arc = 0; arc < count; arc++) if (amounts[arc] > 0 && route[arc] >= 0) keys.push(route[arc] * count + arc);
  const loads: ExactLoad[] = [];
  for (const key of new Float64Array(keys).sort()) {
    const arc = key - Math.floor(key / count) * count;
    const from = turned[arc] ? head : tail;
    const to = turned[arc] ? tail : head;
    loads.push({ route: route[arc], tail: from[arc], head: to[arc], units: amounts[arc] });
  }
  return loads;
}

/** The simplex counts amounts from each route's minimum. */
function withMinimums(graph: FlowGraph, flow: Flow): Flow {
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
