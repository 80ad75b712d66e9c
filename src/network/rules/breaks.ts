// The price of the highest quantity break reached holds for all that a route carries in a period.
import { productOf, sumOf, withoutCrumbs } from "../../problem";
import { type Arc, grouped, type Lowered } from "../arcs";
import { figureKey, keysOver, type Scope, subjectOf } from "../facts";
import { Figures } from "../figures";
import type { Link } from "../links";
import { type Carriage, costSign, type Network, priceAt } from "../network";
import type { Rule } from "./rule";

export interface Break extends Scope {
  route: number;
  from: number;
  price: number;
  link?: Link;
}

declare module "../network" {
  interface NetworkChoices {
    /** A route's own price is that of its lowest. When that is changed, the others change in proportion. */
    breaks?: Break[];
  }
}

const known = new WeakMap<Break[], Map<number, Break[]>>();

/** By `figureKey`, each from its lowest up. */
function tariffsOf({ breaks = [] }: Pick<Network, "breaks">): Map<number, Break[]> {
  const tariffs = known.get(breaks) ?? new Map<number, Break[]>();
  for (const one of known.has(breaks) ? [] : [...breaks].sort((a, b) => a.from - b.from)) {
    const key = figureKey(one.route, one.product, one.period);
    if (!tariffs.get(key)?.push(one)) tariffs.set(key, [one]);
  }
  known.set(breaks, tariffs);
  return tariffs;
}

/** The breaks for a load, and the product whose amount counts towards them, unless all do. A first break at 1 is from 0. */
function tariffFor(
  network: Network,
  carriage: Carriage,
): { product?: number; steps: Pick<Break, "from" | "price">[] } | undefined {
  const tariffs = tariffsOf(network);
  const own = tariffs.get(
    keysOver(carriage.route, carriage.product, carriage.period).find((key) => tariffs.has(key)) ?? -1,
  );
  const now = priceAt(network, carriage);
  if (!own || now === Infinity) return undefined;
  const [{ product, price: first }] = own;
  const scaled = (price: number): number =>
    now === first ? price : withoutCrumbs(first ? (price * now) / first : price + now);
  return {
    product,
    steps: own.map(({ from, price }, k) => ({ from: k === 0 && from <= 1 ? 0 : from, price: scaled(price) })),
  };
}

function carriageOf({ of: route, product, period }: Arc): Carriage {
  return { route, product, period };
}

/** The arcs that reach a break together. */
function loadsOn({ network, arcs }: Lowered): number[][] {
  const groups = grouped(arcs, (arc) => {
    const tariff = arc.kind === "route" ? tariffFor(network, carriageOf(arc)) : undefined;
    return tariff ? [figureKey(arc.of, tariff.product, arc.period)] : [];
  });
  return [...groups.values()];
}

function stepsOn(network: Network, arc: Arc): Pick<Break, "from" | "price">[] {
  return tariffFor(network, carriageOf(arc))?.steps ?? [];
}

function bestOf(network: Network, steps: Pick<Break, "price">[]): number {
  return costSign(network) * Math.min(...steps.map(({ price }) => costSign(network) * price));
}

export const breaks: Rule<"breaks"> = {
  name: "breaks",
  roles: {},
  applies: (network) => Boolean(network.breaks?.length),
  isWhole: true,
  restricts: (network) => [...tariffsOf(network).values()].some(([{ from }]) => from > 1),

  prepare({ routes, breaks: given }) {
    if (!given?.length) return {};
    const cost = new Figures(routes.cost);
    for (const [key, [{ price, link }]] of tariffsOf({ breaks: given })) {
      const { of, product, period } = subjectOf(key);
      if (keysOver(of, product, period).some((wider) => cost.has(wider))) continue;
      cost.set(key, price, link);
    }
    return { routes: { ...routes, cost } };
  },

  flawOf(network) {
    const twice = [...tariffsOf(network).values()].flatMap((own) =>
      own.filter(({ from }, k) => from === own[k - 1]?.from),
    );
    return twice[0] && { kind: "breaksOverlap", route: twice[0].route, link: twice[0].link };
  },

  /** At its best price, so that no plan is better than the flow. */
  lower(lowered) {
    const { network, arcs } = lowered;
    for (const arc of loadsOn(lowered)
      .flat()
      .map((index) => arcs[index])) {
      const steps = stepsOn(network, arc);
      arc.price = bestOf(network, steps);
      arc.cost = sumOf([arc.cost, arc.price, -steps[0].price]);
    }
  },

  addRows(formulation) {
    const { network, arcs } = formulation.lowered;
    for (const own of loadsOn(formulation.lowered)) {
      const most = formulation.mostOn(own);
      const tariffs = own.map((arc) => stepsOn(network, arcs[arc]));
      const [steps] = tariffs;
      // Each arc's amount, split by the break that it is paid at.
      const parts = own.map((arc, index) => {
        const extras = tariffs[index].map(({ price }) => price - bestOf(network, tariffs[index]));
        const amounts = extras.map((extra) => formulation.addFreight(arc, extra));
        formulation.addRow(
          [...formulation.sum([arc]), ...amounts.map((amount): [number, number] => [amount, -1])],
          0,
          0,
        );
        return amounts;
      });
      const reached = steps.map(({ from, price }, k) => {
        const next = steps[k + 1];
        // Where the next price is worse, the load has to stay just short of it.
        const isWorse = next && costSign(network) * (next.price - price) > 0;
        const top = Math.min(most, next ? next.from - Number(isWorse) * Math.min(1, next.from / 1000) : Infinity);
        const choice = formulation.addDecision(0);
        const load = parts.map((amounts): [number, number] => [amounts[k], 1]);
        formulation.addRow([...load, [choice, -top]], -Infinity, 0);
        if (from > 0) formulation.addRow([...load, [choice, -from]], 0, Infinity);
        return choice;
      });
      formulation.addRow(
        reached.map((choice) => [choice, 1]),
        -Infinity,
        1,
      );
    }
  },

  *breachesOf(network, { shipments, carried, noise }) {
    for (const one of shipments) {
      const tariff = tariffFor(network, one);
      const [amount, limit] = [carried.at(one.route, tariff?.product, one.period), tariff?.steps[0].from ?? 0];
      if (amount > noise && amount + noise < limit) yield { ...one, kind: "minimumLoad", amount, limit };
    }
  },

  price(network, { shipments, carried, costs, noise }) {
    const savings: number[] = [];
    const priced = shipments.map((one) => {
      const tariff = tariffFor(network, one);
      if (!tariff) return one;
      const load = carried.at(one.route, tariff.product, one.period);
      const { price } = tariff.steps.filter(({ from }) => from <= load + noise).pop() ?? tariff.steps[0];
      savings.push(productOf(one.amount, price), -productOf(one.amount, tariff.steps[0].price));
      return { ...one, price };
    });
    return { shipments: priced, costs: { ...costs, shipping: sumOf([costs.shipping, ...savings]) } };
  },
};
