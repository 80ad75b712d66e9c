import { toUnits } from "../decimal";
import { type Flow, forEachOpenRoute, groundOf, type Load, type Network } from "../network";
import { ArcList, GROUND_LINK } from "./arcs";
import { Candidates } from "./candidates";
import { coarsen } from "./coarse";
import { type Estimate, estimateFrom } from "./estimate";
import { orderByKey } from "./order";
import { cheapestFirst, greedyStart } from "./start";
import { ExactSimplex } from "./exact";
import { baseOutflow, groundLinksOf } from "./ground";
import { amountScaleOf, priceScaleOf, type Scale } from "./scale";
import { Simplex } from "./simplex";

export interface SolveOptions {
  /** Called now and then with a rising estimate, from 0 to 1, of how much is done. */
  onProgress?: (fraction: number) => void;
}

/**
 * The cheapest of the flows that come as close as any can to every node's bounds.
 * `complete` says that it is known to meet them. Undefined when a cycle lowers the cost without end.
 */
export function search(network: Network, { onProgress }: SolveOptions): (Flow & { complete?: boolean }) | undefined {
  const prices = priceScaleOf(network);
  const amounts = amountScaleOf(network);
  const { simplex, bounded } = searchRounded(network, prices, amounts, onProgress);
  if (prices.places !== undefined && amounts.places !== undefined) {
    const potentials = Array.from(simplex.potential, BigInt);
    const flow = {
      loads: loadsOf(simplex, network),
      potentials,
      amountPlaces: amounts.places,
      pricePlaces: prices.places,
    };
    return bounded ? { ...inNetworkTerms(network, flow), complete: simplex.isComplete() } : undefined;
  }
  const exact = new ExactSimplex(network, simplex);
  if (!exact.optimize()) return undefined;
  const { arcs, potentials, amountPlaces, pricePlaces } = exact;
  const loads = arcs
    .filter(({ route, amount }) => route >= 0 && amount > 0n)
    .map(({ route, tail, head, amount }) => ({ route, tail, head, units: amount }));
  return inNetworkTerms(network, { loads, potentials, amountPlaces, pricePlaces });
}

/** The optimum for prices and amounts that are scaled to whole numbers. */
function searchRounded(
  network: Network,
  prices: Scale,
  amounts: Scale,
  onProgress?: SolveOptions["onProgress"],
): { simplex: Simplex; bounded: boolean } {
  const arcs = new ArcList(8 * (groundOf(network) + 1));
  const balances = addGroundLinks(network, arcs, amounts);
  const candidates = new Candidates(network, arcs, prices, amounts);
  const guess = estimate(network, prices, amounts);
  for (const route of guess?.routes ?? []) candidates.add(Math.floor(route / network.heads.length), route);
  candidates.addFirst(guess?.levels);

  const levels = guess?.levels ?? new Float64Array(groundOf(network));
  const penalty = balances.length * Math.round(prices.ceiling * prices.factor) + 1;
  const simplex = new Simplex(arcs, greedyStart(arcs, cheapestFirst(arcs, levels, prices.factor), balances, penalty));
  let bounded = simplex.optimize();
  for (let round = 1; bounded && candidates.addHelpful(simplex.potential) > 0; round++) {
    onProgress?.(1 - 0.7 ** round);
    bounded = simplex.optimize();
  }
  return { simplex, bounded };
}

/** A good guess makes the first short list nearly the right one. A poor one costs time, but never the optimum. */
function estimate(network: Network, prices: Scale, amounts: Scale): Estimate | undefined {
  const coarse = coarsen(network);
  return coarse && estimateFrom(network, coarse, searchRounded(coarse.network, prices, amounts).simplex, prices.factor);
}

/** Returns what each node, and last the ground, has to send once every route carries its minimum. */
function addGroundLinks(network: Network, arcs: ArcList, amounts: Scale): Float64Array {
  const { least, most, minimums } = network;
  const ground = groundOf(network);
  const scaled = (amount: number): number => Math.round(amount * amounts.factor);
  const balances = new Float64Array(ground + 1);
  const send = (tail: number, head: number, amount: number): void => {
    balances[tail] -= amount;
    balances[head] += amount;
  };
  for (let node = 0; node < ground; node++) send(ground, node, scaled(baseOutflow(network, node)));
  if (minimums) forEachOpenRoute(network, (route, tail, head) => send(tail, head, scaled(minimums[route])));

  for (const { tail, head } of groundLinksOf(network)) {
    const node = Math.min(tail, head);
    arcs.add(tail, head, 0, scaled(most[node]) - scaled(least[node]), GROUND_LINK);
  }
  return balances;
}

/** Nearly in the order of the routes, which leaves the final sort little to do. */
function loadsOf(simplex: Simplex, network: Network): Load[] {
  const { arcs } = simplex;
  const amounts = simplex.amounts();
  const used: number[] = [];
  for (let arc = 0; arc < arcs.count; arc++) if (amounts[arc] > 0 && arcs.route[arc] >= 0) used.push(arc);
  const byHead = orderByKey(
    new Int32Array(used.length).map((_, k) => arcs.head[used[k]]),
    groundOf(network),
  );
  const order = orderByKey(
    byHead.map((k) => arcs.tail[used[k]]),
    groundOf(network),
  );
  return Array.from(order, (k) => {
    const arc = used[byHead[k]];
    const [tail, head] = arcs.endsOf(arc);
    return { route: arcs.route[arc], tail, head, units: BigInt(amounts[arc]) };
  });
}

/** The simplex counts amounts from each route's minimum, and potentials from its own root. */
function inNetworkTerms(network: Network, flow: Flow): Flow {
  const { minimums } = network;
  let { loads } = flow;
  if (minimums) {
    const above = new Map(loads.map(({ route, units }) => [route, units]));
    loads = [];
    forEachOpenRoute(network, (route, tail, head) => {
      if (minimums[route] === 0 && !above.has(route)) return;
      loads.push({ route, tail, head, units: toUnits(minimums[route], flow.amountPlaces) + (above.get(route) ?? 0n) });
    });
  }
  const ground = groundOf(network);
  const potentials = flow.potentials.slice(0, ground).map((potential) => potential - flow.potentials[ground]);
  return { ...flow, loads: loads.sort((a, b) => a.route - b.route), potentials };
}
