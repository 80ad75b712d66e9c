// A plan on a sheet gives only its shipments. Its stock, shortages and open sites follow from them.
import { sumOf } from "../problem";
import { figureAt, figureKey, limitAt } from "./facts";
import { type Network, supplyAt } from "./network";
import type { Consignment, Decisions, PlaceAmount } from "./plan";
import { rulesOf } from "./rules";
import { arrivalOf } from "./rules/leadTimes";
import { sitesInUse } from "./rules/sites";
import { holdingIn } from "./rules/stock";

type Remainders = Pick<Decisions, "stock" | "short">;

function addTo(inflows: Map<number, number>, moves: PlaceAmount[]): void {
  for (const { index, product, period, amount } of moves) {
    const key = figureKey(index, product, period);
    inflows.set(key, sumOf([inflows.get(key) ?? 0, amount]));
  }
}

/** A place keeps what arrives early, draws on its own supply as late as it can, and is short of the rest. */
function addRemainders(
  network: Network,
  place: number,
  inflows: Map<number, number>,
  noise: number,
  holdingAt: ReturnType<typeof holdingIn>,
  { stock, short }: Remainders,
): void {
  const { supply, demand, holdingCost } = network.places;
  const periods = [...Array(network.count.periods).keys()];
  const shared = periods.map((period) => limitAt(supply, place, undefined, period) ?? Infinity);
  // Where products share a supply, the one that is dearest to keep is served first.
  const dearness = (product: number): number => figureAt(holdingCost, place, product, 0) ?? Number.MAX_VALUE;
  for (const product of [...Array(network.count.products).keys()].sort((a, b) => dearness(b) - dearness(a))) {
    const keeps = (period: number): boolean => holdingAt(place, product, period) !== undefined;
    const own = periods.map((period) => supplyAt(network, place, product, period));
    const kept = periods.map(() => 0);
    for (const period of periods) {
      const asked = figureAt(demand, place, product, period) ?? 0;
      let needed = sumOf([asked, -(inflows.get(figureKey(place, product, period)) ?? 0), -(kept[period - 1] ?? 0)]);
      const safety = figureAt(network.places.safetyStock, place, product, period) ?? 0;
      // Its own supply tops the safety stock up.
      if (safety > 0 && own[period] > 0) [kept[period], needed] = [safety, sumOf([needed, safety])];
      if (needed < 0 && keeps(period)) kept[period] -= needed;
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
  const inflows = new Map<number, number>();
  for (const one of shipments)
    addTo(inflows, [
      { ...one, index: one.from, amount: -one.amount },
      { ...one, index: one.to, period: arrivalOf(network, one) },
    ]);
  const spareAt = (place: number, product: number, period: number): number =>
    (inflows.get(figureKey(place, product, period)) ?? 0) -
    (figureAt(network.places.demand, place, product, period) ?? 0);
  const conversions = rulesOf(network).flatMap((rule) => {
    const own = rule.infer?.(network, spareAt) ?? [];
    addTo(inflows, rule.movesOf?.(network, { conversions: own }) ?? []);
    return own;
  });
  const remainders: Remainders = { stock: [], short: [] };
  const holdingAt = holdingIn(network);
  for (let place = 0; place < network.count.places; place++)
    addRemainders(network, place, inflows, noise, holdingAt, remainders);
  return {
    shipments,
    open: sitesInUse(network, shipments),
    ...remainders,
    ...(conversions.length > 0 && { conversions }),
  };
}
