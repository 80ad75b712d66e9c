// Goods go in whole trucks, and a part load costs a whole truck.
import { productOf, sumOf } from "../../problem";
import { grouped, type Lowered } from "../arcs";
import { type Fact, figureAt, figureKey, isPositive, limitAt, matters, subjectsOf } from "../facts";
import type { Network } from "../network";
import type { Rule } from "./rule";

declare module "../network" {
  interface RouteFacts {
    truckSize?: Fact;
    truckCost?: Fact;
  }
}

/** What tells one fleet from another. A product has trucks of its own where their size or cost is given for it. */
function fleetOf({ routes }: Network, route: number, product: number, period: number): number {
  const isAlone = [routes.truckSize, routes.truckCost].some(
    (fact) => limitAt(fact, route, product, period) !== undefined,
  );
  return figureKey(route, isAlone ? product : undefined, period);
}

/** The arcs that share trucks which have to be paid for. */
function fleetsOn({ network, arcs }: Lowered): { size: number; cost: number; arcs: number[] }[] {
  const { truckSize, truckCost } = network.routes;
  const groups = grouped(arcs, ({ kind, of, product, period }) =>
    kind === "route" && figureAt(truckCost, of, product, period) && figureAt(truckSize, of, product, period)
      ? [fleetOf(network, of, product, period)]
      : [],
  );
  return [...groups.values()].map((own) => {
    const { of, product, period } = arcs[own[0]];
    const [size, cost] = [truckSize, truckCost].map((fact) => figureAt(fact, of, product, period) as number);
    return { size, cost, arcs: own };
  });
}

function trucksFor(amount: number, size: number, noise: number): number {
  return Math.ceil((amount - noise) / size - 1e-12);
}

export const trucks: Rule<"trucks"> = {
  name: "trucks",
  roles: { routes: ["truckSize", "truckCost"] },
  applies: ({ routes }) => matters(routes.truckCost),
  isWhole: true,

  flawOf({ routes }) {
    const sized = subjectsOf(routes.truckSize, isPositive);
    const route = [...subjectsOf(routes.truckCost)].find((one) => !sized.has(one));
    return route === undefined ? undefined : { kind: "noTruckSize", route };
  },

  addRows(formulation) {
    for (const { size, cost, arcs } of fleetsOn(formulation.lowered)) {
      const most = formulation.mostOn(arcs);
      const count = formulation.addDecision(cost, 0, Math.ceil(most / size));
      formulation.addRow([...formulation.sum(arcs), [count, -Math.min(size, most)]], -Infinity, 0);
    }
  },

  /** Gives each fleet's trucks to its first shipment. */
  price(network, { shipments, costs, noise }) {
    const loads = new Map<number, number>();
    const fleets = shipments.map(({ route, product, period }) => fleetOf(network, route, product, period));
    fleets.forEach((fleet, index) => loads.set(fleet, (loads.get(fleet) ?? 0) + shipments[index].amount));
    const charges: number[] = [];
    const counted = shipments.map((one, index) => {
      const { truckSize, truckCost } = network.routes;
      const [size, cost] = [truckSize, truckCost].map((fact) => figureAt(fact, one.route, one.product, one.period));
      const load = loads.get(fleets[index]);
      if (size === undefined || cost === undefined || load === undefined) return one;
      loads.delete(fleets[index]);
      const count = trucksFor(load, size, noise);
      charges.push(productOf(count, cost));
      return { ...one, trucks: count };
    });
    return { shipments: counted, costs: { ...costs, trucks: sumOf(charges) } };
  },

  hold(lowered, { carried, noise }) {
    for (const { size, arcs } of fleetsOn(lowered)) {
      const own = arcs.map((arc) => lowered.arcs[arc]);
      const load = sumOf(own.map(({ of, product, period }) => carried.at(of, product, period)));
      lowered.bundles.push({ arcs, least: 0, most: productOf(trucksFor(load, size, noise) || 0, size) });
    }
  },
};
