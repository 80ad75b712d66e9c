// Goods go in whole trucks, and a part load costs a whole truck unless it has a rate of its own.
import { productOf, sumOf } from "../../problem";
import { grouped, type Lowered, type Term } from "../arcs";
import { type Fact, figureAt, figureKey, isPositive, limitAt, matters, subjectOf, subjectsOf } from "../facts";
import { Figures } from "../figures";
import { parted } from "../gathering";
import { combined } from "../links";
import type { Network } from "../network";
import type { Rule } from "./rule";

declare module "../network" {
  interface RouteFacts {
    truckSize?: Fact;
    truckCost?: Fact;
    /** For each unit that goes without a truck. */
    partLoadCost?: Fact;
  }
}

/** What tells one fleet from another. A product has trucks of its own where their size or cost is given for it. */
function fleetOf({ routes }: Network, route: number, product: number, period: number): number {
  const isAlone = [routes.truckSize, routes.truckCost, routes.partLoadCost].some(
    (fact) => limitAt(fact, route, product, period) !== undefined,
  );
  return figureKey(route, isAlone ? product : undefined, period);
}

/** The arcs that share trucks which have to be paid for. */
function fleetsOn({ network, arcs }: Lowered): { size: number; cost: number; part?: number; arcs: number[] }[] {
  const { truckSize, truckCost } = network.routes;
  const groups = grouped(arcs, ({ kind, of, product, period }) =>
    kind === "route" && figureAt(truckCost, of, product, period) && figureAt(truckSize, of, product, period)
      ? [fleetOf(network, of, product, period)]
      : [],
  );
  return [...groups.values()].map((own) => {
    const { of, product, period } = arcs[own[0]];
    const [size, cost] = [truckSize, truckCost].map((fact) => figureAt(fact, of, product, period) as number);
    return { size, cost, part: figureAt(network.routes.partLoadCost, of, product, period), arcs: own };
  });
}

function trucksFor(amount: number, size: number, noise: number): number {
  return Math.ceil((amount - noise) / size - 1e-12);
}

export const trucks: Rule<"trucks"> = {
  name: "trucks",
  roles: { routes: ["truckSize", "truckCost", "partLoadCost"] },
  applies: ({ routes }) => matters(routes.truckCost),
  isWhole: true,

  /** On a route that has no trucks, the rate for a part load is a price like any other. */
  prepare({ routes }) {
    if (!routes.partLoadCost?.size) return {};
    const byTruck = new Set(
      [...(routes.truckCost ?? [])].flatMap(([key, cost]) => (cost > 0 ? subjectOf(key).of : [])),
    );
    const [partLoadCost, plain] = parted(routes.partLoadCost, ({ of }) => byTruck.has(of));
    const cost = new Figures(routes.cost);
    for (const [key, price] of plain) {
      if (cost.get(key) === Infinity) continue;
      const link = cost.get(key) ? combined("+", [cost.linkOf(key), plain.linkOf(key)]) : plain.linkOf(key);
      cost.set(key, sumOf([cost.get(key) ?? 0, price]), link);
    }
    return { routes: { ...routes, cost, partLoadCost } };
  },

  flawOf({ routes }) {
    const sized = subjectsOf(routes.truckSize, isPositive);
    const route = [...subjectsOf(routes.truckCost)].find((one) => !sized.has(one));
    return route === undefined ? undefined : { kind: "noTruckSize", route };
  },

  addRows(formulation) {
    for (const { size, cost, part, arcs } of fleetsOn(formulation.lowered)) {
      const most = formulation.mostOn(arcs);
      const count = formulation.addDecision(cost, 0, Math.ceil(most / size));
      const loose: Term[] = part === undefined ? [] : [[formulation.addAmount(part), -1]];
      formulation.addRow([...formulation.sum(arcs), ...loose, [count, -Math.min(size, most)]], -Infinity, 0);
    }
  },

  /** Gives each fleet's trucks to its first shipment. */
  price(network, { shipments, costs, noise }) {
    const loads = new Map<number, number>();
    const fleets = shipments.map(({ route, product, period }) => fleetOf(network, route, product, period));
    fleets.forEach((fleet, index) => loads.set(fleet, (loads.get(fleet) ?? 0) + shipments[index].amount));
    const [charges, partLoads]: number[][] = [[], []];
    const counted = shipments.map((one, index) => {
      const { truckSize, truckCost } = network.routes;
      const [size, cost] = [truckSize, truckCost].map((fact) => figureAt(fact, one.route, one.product, one.period));
      const load = loads.get(fleets[index]);
      if (size === undefined || cost === undefined || load === undefined) return one;
      loads.delete(fleets[index]);
      const part = figureAt(network.routes.partLoadCost, one.route, one.product, one.period);
      const restOf = (count: number): number =>
        count < trucksFor(load, size, noise) ? productOf(sumOf([load, -productOf(count, size)]), part ?? 0) : 0;
      const counts = [trucksFor(load, size, noise), ...(part === undefined ? [] : [Math.floor(load / size), 0])];
      const [count] = counts.sort((a, b) => a * cost + restOf(a) - (b * cost + restOf(b)));
      charges.push(productOf(count, cost));
      partLoads.push(restOf(count));
      return { ...one, trucks: count };
    });
    return { shipments: counted, costs: { ...costs, trucks: sumOf(charges), partLoads: sumOf(partLoads) } };
  },

  hold(lowered, { carried, noise }) {
    for (const { size, part, arcs } of fleetsOn(lowered)) {
      const own = arcs.map((arc) => lowered.arcs[arc]);
      const load = sumOf(own.map(({ of, product, period }) => carried.at(of, product, period)));
      // With a part load, any other amount has another price.
      lowered.bundles.push(
        part === undefined
          ? { arcs, least: 0, most: productOf(trucksFor(load, size, noise) || 0, size) }
          : { arcs, least: load, most: load },
      );
    }
  },
};
