import type { Shipment } from "../problem";

/** Adds up the shipments that have the same ends, and puts the largest first. */
export function merged(shipments: Shipment[]): Shipment[] {
  const pairs = new Map<string, Shipment>();
  for (const { from, to, amount } of shipments) {
    const key = `${from} ${to}`;
    if (from !== to) pairs.set(key, { from, to, amount: amount + (pairs.get(key)?.amount ?? 0) });
  }
  return [...pairs.values()].sort((a, b) => b.amount - a.amount);
}

/** By place, where most of its goods come from. `flows` have the largest first. */
export function suppliersOf(flows: Shipment[]): Map<number, number> {
  return new Map([...flows].reverse().map(({ from, to }) => [to, from]));
}
