// A demand for one product may be met by another, one for one. That goes one way, and is never chained.
import { isOutside, productOf, sumOf } from "../../problem";
import { addArc, nodeAt } from "../arcs";
import { figureAt } from "../facts";
import { costSign, type Network } from "../network";
import type { Conversion } from "../plan";
import { Tally } from "../tally";
import type { Rule } from "./rule";

export interface Substitute {
  ordered: number;
  accepted: number;
  /** For each unit. */
  cost: number;
}

declare module "../network" {
  interface NetworkChoices {
    substitutes?: Substitute[];
  }
}

function acceptedFor({ substitutes = [] }: Network, product: number | undefined): Substitute[] {
  return substitutes.filter(({ ordered }) => ordered === product).sort((a, b) => a.cost - b.cost);
}

function swapsIn(conversions: Conversion[] = []): Required<Conversion>[] {
  return conversions.filter((one): one is Required<Conversion> => one.using !== undefined);
}

export const substitutes: Rule<"substitutes"> = {
  name: "substitutes",
  roles: {},
  applies: (network) => Boolean(network.substitutes?.length),
  isFlow: true,

  /** The demand moves to a node of its own, from which nothing leads on. */
  lower(lowered) {
    const { network, nodes, arcs } = lowered;
    for (const short of arcs.filter(
      ({ kind, product }) => kind === "short" && acceptedFor(network, product).length > 0,
    )) {
      const { of, product, period, to: from } = short;
      const to = (short.to = nodes.push({ ...nodes[from] }) - 1);
      nodes[from].demand = 0;
      addArc(lowered, { kind: "delivery", of, product, period, from, to });
      for (const { accepted: using, cost } of acceptedFor(network, product))
        addArc(lowered, {
          kind: "conversion",
          of,
          product,
          period,
          using,
          from: nodeAt(network, of, using, period),
          to,
          cost: costSign(network) * cost + 0,
        });
    }
  },

  needs: (network, asked) =>
    asked.map((own, product) =>
      (network.substitutes ?? []).reduce(
        (sum, { ordered, accepted }) => sum + (accepted === product ? asked[ordered] : 0),
        own,
      ),
    ),

  movesOf: (_, { conversions }) =>
    swapsIn(conversions).flatMap((one) => [one, { ...one, product: one.using, amount: -one.amount }]),

  /** What arrives beyond a product's own demand stands in for those that are short. */
  infer(network, spareAt) {
    const conversions: Conversion[] = [];
    const { places, products, periods } = network.count;
    for (let index = 0; index < places; index++)
      for (let period = 0; period < periods; period++) {
        const spare = Array.from({ length: products }, (_, product) => spareAt(index, product, period));
        for (const [product] of spare.entries())
          for (const { accepted: using } of acceptedFor(network, product)) {
            const amount = Math.min(
              -spare[product],
              spare[using],
              figureAt(network.places.demand, index, product, period) ?? 0,
            );
            if (amount <= 0) continue;
            conversions.push({ index, product, period, using, amount });
            [spare[product], spare[using]] = [spare[product] + amount, spare[using] - amount];
          }
      }
    return conversions;
  },

  *breachesOf(network, { conversions, short, noise }) {
    const replaced = new Tally();
    for (const one of [...swapsIn(conversions), ...short]) replaced.add(one.index, one, one.amount);
    for (const { index: place, product, period, using } of swapsIn(conversions)) {
      const isAllowed = acceptedFor(network, product).some(({ accepted }) => accepted === using);
      const [amount, limit] = [
        replaced.at(place, product, period),
        isAllowed ? (figureAt(network.places.demand, place, product, period) ?? 0) : 0,
      ];
      if (isOutside(amount, 0, limit, noise)) yield { kind: "receives", place, product, period, amount, limit };
    }
  },

  price(network, { conversions, costs }) {
    const paid = swapsIn(conversions).map(({ product, using, amount }) =>
      productOf(amount, acceptedFor(network, product).find(({ accepted }) => accepted === using)?.cost ?? 0),
    );
    return { costs: { ...costs, substitutes: sumOf(paid) } };
  },
};
