// A plan on a sheet gives only its shipments. Its stock, shortages and open sites follow from them.
import { sumOf } from "../problem";
import { figureAt, figureKey, limitAt } from "./facts";
import { type Network, supplyAt } from "./network";
import type { Consignment, Decisions } from "./plan";
import { sitesInUse } from "./rules/sites";

type Remainders = Pick<Decisions, "stock" | "short">;

function inflowsOf(shipments: Consignment[]): Map<number, number> {
  const inflows = new Map<number, number>();
  const add = (key: number, amount: number): unknown => inflows.set(key, sumOf([inflows.get(key) ?? 0, amount]));
  for (const { from, to, product, period, amount } of shipments) {
    add(figureKey(from, product, period), -amount);
    add(figureKey(to, product, period), amount);
  }
  return inflows;
}

/** A place keeps what arrives early, draws on its own supply as late as it can, and is short of the rest. */
function addRemainders(
  network: Network,
  place: number,
  inflows: Map<number, number>,
  noise: number,
  { stock, short }: Remainders,
): void {
  const { supply, demand, holdingCost } = network.places;
  const periods = [...Array(network.count.periods).keys()];
  const shared = periods.map((period) => limitAt(supply, place, undefined, period) ?? Infinity);
  // Where products share a supply, the one that is dearest to keep is served first.
  const dearness = (product: number): number => figureAt(holdingCost, place, product, 0) ?? Number.MAX_VALUE;
  for (const product of [...Array(network.count.products).keys()].sort((a, b) => dearness(b) - dearness(a))) {
    const keeps = (period: number): boolean =>
      period >= 0 && period + 1 < network.count.periods && figureAt(holdingCost, place, product, period) !== undefined;
    const own = periods.map((period) => supplyAt(network, place, product, period));
    const kept = periods.map(() => 0);
    for (const period of periods) {
      const asked = figureAt(demand, place, product, period) ?? 0;
      let needed = sumOf([asked, -(inflows.get(figureKey(place, product, period)) ?? 0), -(kept[period - 1] ?? 0)]);
      if (needed < 0 && keeps(period)) kept[period] = -needed;
      for (let made = period; needed > 0 && (made === period || keeps(made)); made--) {
        const drawn = Math.min(needed, own[made], shared[made]);
        own[made] -= drawn;
        shared[made] -= drawn;
        needed = sumOf([needed, -drawn]);
        for (let held = made; held < period; held++) kept[held] = sumOf([kept[held], drawn]);
      }
      if (asked > 0 && needed > noise + 1e-7 * asked)
        short.push({ index: place, product, period, amount: Math.min(asked, needed) });
    }
    kept.forEach((amount, period) => amount > 0 && stock.push({ index: place, product, period, amount }));
  }
}

export function decisionsOf(network: Network, shipments: Consignment[], noise: number): Decisions {
  const inflows = inflowsOf(shipments);
  const remainders: Remainders = { stock: [], short: [] };
  for (let place = 0; place < network.count.places; place++) addRemainders(network, place, inflows, noise, remainders);
  return { shipments, open: sitesInUse(network, shipments), ...remainders };
}
