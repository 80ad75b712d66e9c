import { toUnits } from "../decimal";
import { type Flow, forEachOpenRoute, groundOf, type Load, type Network } from "../network";
import { ArcList, GROUND_LINK } from "./arcs";
import { Candidates } from "./candidates";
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
 * Undefined when a cycle lowers the cost without end.
 */
export function search(network: Network, { onProgress }: SolveOptions): Flow | undefined {
  const prices = priceScaleOf(network);
  const amounts = amountScaleOf(network);
  const simplex = startSimplex(network, prices, amounts);
  const candidates = new Candidates(network, simplex.arcs, prices, amounts);
  let bounded = simplex.optimize();
  for (let round = 1; bounded && candidates.addBest(simplex.potential) > 0; round++) {
    bounded = simplex.optimize();
    onProgress?.(1 - 0.8 ** round);
  }
  if (prices.places !== undefined && amounts.places !== undefined) {
    const potentials = Array.from(simplex.potential, BigInt);
    const flow = { loads: loadsOf(simplex), potentials, amountPlaces: amounts.places, pricePlaces: prices.places };
    return bounded ? inNetworkTerms(network, flow) : undefined;
  }
  const exact = new ExactSimplex(network, simplex);
  if (!exact.optimize()) return undefined;
  const { arcs, potentials, amountPlaces, pricePlaces } = exact;
  const loads = arcs
    .filter(({ route, amount }) => route >= 0 && amount > 0n)
    .map(({ route, tail, head, amount }) => ({ route, tail, head, units: amount }));
  return inNetworkTerms(network, { loads, potentials, amountPlaces, pricePlaces });
}

function startSimplex(network: Network, prices: Scale, amounts: Scale): Simplex {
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

  const arcs = new ArcList(8 * balances.length);
  for (const { tail, head } of groundLinksOf(network)) {
    const node = Math.min(tail, head);
    arcs.add(tail, head, 0, scaled(most[node]) - scaled(least[node]), GROUND_LINK);
  }
  return new Simplex(arcs, balances, balances.length * Math.round(prices.ceiling * prices.factor) + 1);
}

function loadsOf(simplex: Simplex): Load[] {
  const { arcs } = simplex;
  const loads: Load[] = [];
  simplex.amounts().forEach((amount, arc) => {
    if (amount === 0 || arcs.route[arc] < 0) return;
    const [tail, head] = arcs.endsOf(arc);
    loads.push({ route: arcs.route[arc], tail, head, units: BigInt(amount) });
  });
  return loads;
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
