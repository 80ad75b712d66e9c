// A route's fixed cost is paid once if it is used: at all, for a product, or in a period, as the figure is given.
import { sumOf } from "../../problem";
import { type Arc, grouped } from "../arcs";
import { type Fact, figureKey, figuresOf, isPositive, keysOver, matters, subjectOf } from "../facts";
import type { Network } from "../network";
import type { Rule } from "./rule";

declare module "../network" {
  interface RouteFacts {
    fixedCost?: Fact;
  }
}

/** Each charge by its `figureKey`, and the arcs that it is for. */
function chargesOn({ routes }: Network, arcs: Arc[]): [key: number, charge: number, arcs: number[]][] {
  const figures = [...figuresOf(routes.fixedCost, isPositive)];
  const charges = new Map(figures.map(({ of, product, period, value }) => [figureKey(of, product, period), value]));
  const groups = grouped(arcs, ({ kind, of, product, period }) =>
    kind === "route" ? keysOver(of, product, period).filter((key) => charges.has(key)) : [],
  );
  return [...groups].map(([key, own]) => [key, charges.get(key) as number, own]);
}

export const fixedCosts: Rule<"fixedCosts"> = {
  name: "fixedCosts",
  roles: { routes: ["fixedCost"] },
  applies: ({ routes }) => matters(routes.fixedCost),
  isWhole: true,

  addRows(formulation) {
    const { network, arcs } = formulation.lowered;
    for (const [, charge, own] of chargesOn(network, arcs)) formulation.useOf(own, charge);
  },

  price({ routes }, { carried, costs }) {
    const paid = [...figuresOf(routes.fixedCost)].filter(({ of, product, period }) => carried.at(of, product, period));
    return { costs: { ...costs, fixed: sumOf(paid.map(({ value }) => value)) } };
  },

  hold({ network, arcs }, { carried }) {
    for (const [key, , own] of chargesOn(network, arcs)) {
      const { of, product, period } = subjectOf(key);
      if (carried.at(of, product, period) === 0) for (const arc of own) arcs[arc].capacity = 0;
    }
  },
};
