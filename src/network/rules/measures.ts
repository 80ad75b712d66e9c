// A measure is a figure for each unit shipped, such as a distance or CO2. It is totalled, and may have a price.
import { productOf, sumOf, withoutCrumbs } from "../../problem";
import { type Fact, figureAt, subjectsOf } from "../facts";
import { costSign, type Network } from "../network";
import type { Decisions } from "../plan";
import type { Rule } from "./rule";

export interface Measure {
  name: string;
  /** A network has at most one distance and one time. */
  kind: "distance" | "time" | "other";
  values: Fact;
  price?: number;
}

declare module "../network" {
  interface NetworkChoices {
    measures?: Measure[];
  }
}

export function measureOf({ measures }: Network, kind: Measure["kind"]): Measure | undefined {
  return measures?.find((measure) => measure.kind === kind);
}

/** The first of these routes that is open and has no figure for the measure. */
export function unmeasured(
  { routes }: Network,
  measure: Measure | undefined,
  among: (route: number) => boolean = () => true,
): number | undefined {
  const measured = subjectsOf(measure?.values);
  return [...subjectsOf(routes.cost, Number.isFinite)].find((route) => among(route) && !measured.has(route));
}

/** Nothing where a route in use has no figure. */
export function totalOfMeasure({ values }: Measure, { shipments }: Pick<Decisions, "shipments">): number | undefined {
  const figures = shipments.map(({ route, product, period }) => figureAt(values, route, product, period));
  if (figures.includes(undefined)) return undefined;
  return withoutCrumbs(sumOf(shipments.map(({ amount }, index) => productOf(amount, figures[index] as number))));
}

function pricedIn({ measures = [] }: Network): Required<Measure>[] {
  return measures.filter((measure): measure is Required<Measure> => Boolean(measure.price));
}

export const measurePrices: Rule<"measurePrices"> = {
  name: "measurePrices",
  roles: {},
  applies: (network) => pricedIn(network).length > 0,
  isFlow: true,

  flawOf(network) {
    const [route] = pricedIn(network).flatMap((measure) => unmeasured(network, measure) ?? []);
    return route === undefined ? undefined : { kind: "noMeasure", route };
  },

  lower({ network, arcs }) {
    for (const { values, price } of pricedIn(network))
      for (const arc of arcs)
        if (arc.kind === "route" && arc.cost < Infinity)
          arc.cost = sumOf([
            arc.cost,
            costSign(network) * productOf(price, figureAt(values, arc.of, arc.product, arc.period) ?? 0),
          ]);
  },

  price: (network, plan) => ({
    costs: {
      ...plan.costs,
      measures: sumOf(pricedIn(network).map((measure) => productOf(measure.price, totalOfMeasure(measure, plan) ?? 0))),
    },
  }),
};
