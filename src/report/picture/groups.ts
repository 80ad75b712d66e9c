// More places than a picture has rows for: the smaller ones share a row, so that no amount is left out.
import type { Shipment } from "../../problem";
import { merged, suppliersOf } from "../suppliers";
import { type Flows, type Kind, throughputsOf } from "./flows";

export interface Grouped {
  flows: Shipment[];
  /** Groups are numbered after the places. */
  groups: Map<number, { kind: Kind; count: number }>;
}

/** A hub has its label above its bar. */
const HUB_SHARE = 0.45;
/** Leaves rows for the largest destinations. */
const SOURCE_SHARE = 0.8;

export function grouped({ names, kinds, flows: all }: Flows, rows: number): Grouped {
  const groups: Grouped["groups"] = new Map();
  const ranked = [...throughputsOf(all).keys()];
  const ofKind = (kind: Kind): number[] => ranked.filter((place) => kinds[place] === kind);
  const stands = new Map<number, number>();
  const group = (kind: Kind, places: number[]): void => {
    if (places.length < 2) return;
    const number = names.length + groups.size;
    groups.set(number, { kind, count: places.length });
    for (const place of places) stands.set(place, number);
  };
  const regrouped = (): Shipment[] =>
    merged(all.map(({ from, to, amount }) => ({ from: stands.get(from) ?? from, to: stands.get(to) ?? to, amount })));

  group("source", ofKind("source").slice(Math.max(1, Math.floor(rows * SOURCE_SHARE) - 1)));
  group("hub", ofKind("hub").slice(Math.max(1, Math.floor(rows * HUB_SHARE) - 1)));

  // Destinations are grouped by their main supplier, from the smallest up, until the rest fit.
  const suppliers = suppliersOf(regrouped());
  const destinations = ofKind("destination");
  const served = new Map<number | undefined, number[]>();
  while (destinations.length > 0 && destinations.length + served.size > rows) {
    const place = destinations.pop() as number;
    const others = served.get(suppliers.get(place));
    if (others) others.push(place);
    else served.set(suppliers.get(place), [place]);
  }
  for (const places of served.values()) group("destination", places);
  return { flows: regrouped(), groups };
}
