// Opening stock is there once and never lapses. Safety stock is the least that is left at the end of every period.
import { isOutside, productOf, sumOf } from "../../problem";
import { addArc, nodeAt, SUPPLY } from "../arcs";
import { type Fact, figureAt, figuresOf, isPositive, matters, subjectOf } from "../facts";
import { parted } from "../gathering";
import { costSign, eachScope, type Network } from "../network";
import type { PlaceAmount } from "../plan";
import { Tally } from "../tally";
import type { Rule } from "./rule";
import { sitesOf } from "./sites";

declare module "../network" {
  interface PlaceFacts {
    /** Before the first period, unless it names another. */
    openingStock?: Fact;
    safetyStock?: Fact;
  }
  interface DerivedFacts {
    /** The unit cost of a source that has opening stock, which is paid on its supply and not on all that it sends. */
    supplyCost?: Fact;
  }
}

function applies({ places }: Network): boolean {
  return matters(places.openingStock) || matters(places.safetyStock);
}

/** What it costs to keep a unit at the end of a period, where that can be done. */
export function holdingIn(network: Network): (place: number, product: number, period: number) => number | undefined {
  const { holdingCost, openingStock, safetyStock } = network.places;
  const stocked = new Set(
    [openingStock, safetyStock].flatMap((fact) => Array.from(figuresOf(fact, isPositive), ({ of }) => of)),
  );
  const periods = network.count.periods - (stocked.size > 0 ? 0 : 1);
  return (place, product, period) =>
    period >= 0 && period < periods
      ? (figureAt(holdingCost, place, product, period) ?? (stocked.has(place) ? 0 : undefined))
      : undefined;
}

export function openingsOf({ places, count }: Network): PlaceAmount[] {
  return [...figuresOf(places.openingStock, isPositive)].flatMap(({ of: index, product, period = 0, value: amount }) =>
    (product === undefined ? [...Array(count.products).keys()] : [product]).map((one) => ({
      index,
      product: one,
      period,
      amount,
    })),
  );
}

/** A closed place keeps none. */
function safetyAt({ places, forced }: Network, place: number, product: number, period: number): number {
  return forced.get(place) === false ? 0 : (figureAt(places.safetyStock, place, product, period) ?? 0);
}

export const stock: Rule<"stock"> = {
  name: "stock",
  roles: { places: ["openingStock", "safetyStock"] },
  derived: { places: ["supplyCost"] },
  applies,
  isFlow: true,
  restricts: (network) => matters(network.places.safetyStock) && sitesOf(network).length > 0,

  prepare({ places, ends }) {
    const stocked = new Set(
      [...(places.openingStock ?? [])].flatMap(([key, amount]) => (amount > 0 ? subjectOf(key).of : [])),
    );
    if (stocked.size === 0) return {};
    for (const { to } of ends) stocked.delete(to);
    const [supplyCost, unitCost] = parted(places.unitCost, ({ of }) => stocked.has(of));
    return { places: { ...places, supplyCost, unitCost } };
  },

  lower(lowered) {
    const { network, arcs } = lowered;
    const sites = new Set(sitesOf(network));
    for (const arc of arcs) {
      const { kind, of, product, period } = arc;
      if (kind === "stock" && !sites.has(of)) arc.minimum = safetyAt(network, of, product, period);
      if (kind === "supply" && lowered.nodes[arc.to].product !== undefined)
        arc.cost = costSign(network) * (figureAt(network.places.supplyCost, of, product, period) ?? 0) + 0;
    }
    for (const { index: of, product, period, amount } of openingsOf(network))
      addArc(lowered, {
        kind: "opening",
        of,
        product,
        period,
        from: SUPPLY,
        to: nodeAt(network, of, product, period),
        minimum: amount,
        capacity: amount,
      });
  },

  /** A site keeps its safety stock only while it is open. */
  addRows(formulation) {
    const { network, arcs } = formulation.lowered;
    arcs.forEach(({ kind, of, product, period }, arc) => {
      const open = kind === "stock" ? formulation.sites.get(of) : undefined;
      const least = open === undefined ? 0 : safetyAt(network, of, product, period);
      if (least > 0) formulation.addRow([...formulation.sum([arc]), [open as number, -least]], 0, Infinity);
    });
  },

  hold({ network, arcs }, { open }) {
    for (const arc of arcs)
      if (arc.kind === "stock" && open.includes(arc.of))
        arc.minimum = safetyAt(network, arc.of, arc.product, arc.period);
  },

  movesOf: openingsOf,

  *breachesOf(network, { stock: kept, open, noise }) {
    const tally = new Tally();
    for (const one of kept) tally.add(one.index, one, one.amount);
    const shut = new Set(sitesOf(network).filter((site) => !open.includes(site)));
    for (const place of new Set(Array.from(figuresOf(network.places.safetyStock, isPositive), ({ of }) => of)))
      for (const { product, period } of shut.has(place) ? [] : eachScope(network)) {
        const [amount, limit] = [tally.at(place, product, period), safetyAt(network, place, product, period)];
        if (isOutside(amount, limit, Infinity, noise))
          yield { kind: "safetyStock", place, product, period, amount, limit };
      }
  },

  price(network, { provided, costs }) {
    const { supplyCost } = network.places;
    const paid = [...new Set(Array.from(figuresOf(supplyCost), ({ of }) => of))].flatMap((place) =>
      eachScope(network).map(({ product, period }) =>
        productOf(Math.max(0, provided(place, product, period)), figureAt(supplyCost, place, product, period) ?? 0),
      ),
    );
    return { costs: { ...costs, handling: sumOf([costs.handling, ...paid]) } };
  },

  lifted: (network) =>
    matters(network.places.safetyStock) ? [{ ...network, places: { ...network.places, safetyStock: undefined } }] : [],
};
