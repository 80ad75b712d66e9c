// What a place has, needs and can pass on, of all products in all periods.
import { sumOf } from "../problem";
import { figureAt, limitAt } from "./facts";
import { type Network, supplyAt } from "./network";
import { openingsOf } from "./rules/stock";

function totalOf(count: number, termAt: (index: number) => number): number {
  const terms = Array.from({ length: count }, (_, index) => termAt(index));
  return terms.includes(Infinity) ? Infinity : sumOf(terms);
}

export function supplyOf(network: Network, place: number): number {
  const { count, places, forced } = network;
  if (forced.get(place) === false) return 0;
  return totalOf(count.periods, (period) =>
    Math.min(
      totalOf(count.products, (product) => supplyAt(network, place, product, period)),
      limitAt(places.supply, place, undefined, period) ?? Infinity,
    ),
  );
}

export function capacityOf({ count, places: { capacity } }: Network, place: number): number {
  return totalOf(count.periods, (period) =>
    Math.min(
      totalOf(count.products, (product) => figureAt(capacity, place, product, period) ?? Infinity),
      limitAt(capacity, place, undefined, period) ?? Infinity,
    ),
  );
}

export function demandOf({ count, places: { demand } }: Network, place: number): number {
  return totalOf(count.periods, (period) =>
    totalOf(count.products, (product) => figureAt(demand, place, product, period) ?? 0),
  );
}

export function totalsIn(network: Network): Record<"supply" | "demand", number> {
  const { places } = network.count;
  return {
    supply:
      totalOf(places, (place) => supplyOf(network, place)) + sumOf(openingsOf(network).map(({ amount }) => amount)),
    demand: totalOf(places, (place) => demandOf(network, place)),
  };
}
