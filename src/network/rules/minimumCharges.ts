// A route that is used costs at least its minimum charge in each period.
import { productOf, sumOf } from "../../problem";
import { grouped } from "../arcs";
import { type Fact, figureKey, isPositive, limitAt, matters, subjectOf, subjectsOf } from "../facts";
import { type Carriage, type Network, priceAt } from "../network";
import type { Rule } from "./rule";

declare module "../network" {
  interface RouteFacts {
    minimumCharge?: Fact;
  }
}

/** What one charge is for: a product's own load where it has a charge of its own, and else that of all. */
function billOf({ routes }: Network, { route, product, period }: Carriage): number[] {
  const isAlone = limitAt(routes.minimumCharge, route, product, period) !== undefined;
  return limitAt(routes.minimumCharge, route, isAlone ? product : undefined, period)
    ? [figureKey(route, isAlone ? product : undefined, period)]
    : [];
}

function chargeOn({ routes }: Network, bill: number): number {
  const { of, product, period = 0 } = subjectOf(bill);
  return limitAt(routes.minimumCharge, of, product, period) as number;
}

export const minimumCharges: Rule<"minimumCharges"> = {
  name: "minimumCharges",
  roles: { routes: ["minimumCharge"] },
  applies: ({ routes }) => matters(routes.minimumCharge),
  isWhole: true,

  flawOf({ routes, sense }) {
    const byTruck = subjectsOf(routes.minimumCharge && routes.truckCost, isPositive);
    const route = [...subjectsOf(routes.minimumCharge, isPositive)].find((one) => sense === "max" || byTruck.has(one));
    return route === undefined ? undefined : { kind: "strayCharge", route };
  },

  addRows(formulation) {
    const { network, arcs } = formulation.lowered;
    const bills = grouped(arcs, ({ kind, of: route, product, period }) =>
      kind === "route" ? billOf(network, { route, product, period }) : [],
    );
    for (const [bill, own] of bills) {
      const [used, topUp] = [formulation.useOf(own, 0), formulation.addAmount(1)];
      formulation.addRow([...formulation.freightOn(own), [topUp, 1], [used, -chargeOn(network, bill)]], 0, Infinity);
    }
  },

  price(network, { shipments, costs }) {
    const paid = new Map<number, number>();
    for (const one of shipments)
      for (const bill of billOf(network, one)) {
        const price = one.price ?? priceAt(network, one);
        if (price < Infinity) paid.set(bill, sumOf([paid.get(bill) ?? 0, productOf(one.amount, price)]));
      }
    const topUps = [...paid].map(([bill, freight]) => Math.max(0, sumOf([chargeOn(network, bill), -freight])));
    return { costs: { ...costs, minimumCharges: sumOf(topUps) } };
  },
};
