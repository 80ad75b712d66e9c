// A bill of materials: a place makes a product from components that have arrived there.
import { isOutside, productOf, sumOf } from "../../problem";
import { addArc, nodeAt, SUPPLY, type Term } from "../arcs";
import { type Fact, figureAt, figureKey, limitAt, subjectOf } from "../facts";
import { Figures } from "../figures";
import { type Gathering, parted } from "../gathering";
import type { Link } from "../links";
import { costSign, type Network } from "../network";
import type { Conversion } from "../plan";
import { limitsIn, Tally } from "../tally";
import type { Rule } from "./rule";

export interface Ingredient {
  product: number;
  component: number;
  /** In one unit of the product. */
  quantity: number;
  link?: Link;
}

declare module "../network" {
  interface NetworkChoices {
    recipes?: Ingredient[];
  }
  interface DerivedFacts {
    /** For each product that a place makes. Its capacity and its unit cost count what it makes, and not what it sends. */
    makingCost?: Fact;
    makingCapacity?: Fact;
  }
}

type Recipes = Pick<Network, "recipes">;

function ingredientsOf({ recipes = [] }: Recipes, product: number | undefined): Ingredient[] {
  return recipes.filter((one) => one.product === product);
}

/** The products that are made, each before its components. Those that need themselves are left out. */
function inOrder({ recipes = [] }: Recipes): number[] {
  const left = new Set(recipes.map(({ product }) => product));
  const order: number[] = [];
  for (
    let next;
    (next = [...left].find(
      (one) => !recipes.some(({ product, component }) => component === one && left.has(product)),
    )) !== undefined;
    left.delete(next)
  )
    order.push(next);
  return order;
}

/** Those that have a cost or a capacity for this very product. Where none has, those that have one and get a component straight from its source. */
function makersOf(
  { places, ends, recipes }: Gathering,
  product: number,
  makers: Map<number, Set<number>>,
): Set<number> {
  const having = (facts: string[], test: (product?: number) => boolean): Set<number> =>
    new Set(
      facts
        .flatMap((fact) => [...(places[fact]?.keys ?? [])].map(subjectOf))
        .flatMap((one) => (test(one.product) ? one.of : [])),
    );
  const reached = new Set(ends.map(({ to }) => to));
  const named = [...having(["unitCost", "capacity"], (one) => one === product)].filter((place) => reached.has(place));
  if (named.length > 0) return new Set(named);
  const components = ingredientsOf({ recipes }, product).map(({ component }) => component);
  const sources = having(["supply"], (one) => one === undefined || components.includes(one));
  for (const component of components) for (const maker of makers.get(component) ?? []) sources.add(maker);
  const able = having(["unitCost", "capacity"], (one) => one === undefined);
  return new Set(ends.flatMap(({ from, to }) => (sources.has(from) && able.has(to) ? to : [])));
}

function madeIn(conversions: Conversion[] = []): Conversion[] {
  return conversions.filter(({ using }) => using === undefined);
}

export const recipes: Rule<"recipes"> = {
  name: "recipes",
  roles: {},
  derived: { places: ["makingCost", "makingCapacity"] },
  applies: (network) => Boolean(network.recipes?.length),
  restricts: () => true,

  prepare(gathering) {
    if (!gathering.recipes?.length) return {};
    const { places } = gathering;
    const makers = new Map<number, Set<number>>();
    for (const product of inOrder(gathering).reverse()) makers.set(product, makersOf(gathering, product, makers));
    const makes = ({ of, product }: { of: number; product?: number }): boolean =>
      [...makers].some(([made, own]) => own.has(of) && (product ?? made) === made);
    const [makingCapacity, capacity] = parted(places.capacity, makes);
    const [costs, unitCost] = parted(places.unitCost, makes);
    const makingCost = new Figures();
    for (const [product, own] of makers) for (const place of own) makingCost.set(figureKey(place, product), 0);
    // A product's own cost comes after the one for all, and so takes its place.
    for (const [key, cost] of [...costs].sort(
      ([a], [b]) => Number(subjectOf(a).product !== undefined) - Number(subjectOf(b).product !== undefined),
    )) {
      const { of, product, period } = subjectOf(key);
      for (const made of product === undefined ? makers.keys() : [product]) {
        if (!makers.get(made)?.has(of)) continue;
        makingCost.set(figureKey(of, made, period), cost, costs.linkOf(key));
      }
    }
    return { places: { ...places, capacity, unitCost, makingCapacity, makingCost } };
  },

  flawOf(network) {
    const sound = new Set(inOrder(network));
    const needsItself = (start: Ingredient): boolean => {
      const needed = new Set([start.component]);
      for (const product of needed) for (const { component } of ingredientsOf(network, product)) needed.add(component);
      return needed.has(start.product);
    };
    const circular = network.recipes?.find((one) => !sound.has(one.product) && needsItself(one));
    return circular && { kind: "circularRecipe", link: circular.link };
  },

  lower(lowered) {
    const { network, rows, bundles } = lowered;
    const { makingCost, makingCapacity } = network.places;
    const products = inOrder(network);
    for (let of = 0; of < network.count.places; of++)
      for (let period = 0; period < network.count.periods && network.forced.get(of) !== false; period++) {
        const uses = new Map<number, Term[]>();
        const made = products.flatMap((product) => {
          const cost = limitAt(makingCost, of, product, period);
          if (cost === undefined) return [];
          const capacity = limitAt(makingCapacity, of, product, period) ?? Infinity;
          const arc = addArc(lowered, {
            kind: "conversion",
            of,
            product,
            period,
            from: SUPPLY,
            to: nodeAt(network, of, product, period),
            cost: costSign(network) * cost + 0,
            capacity,
          });
          for (const { component, quantity } of ingredientsOf(network, product))
            uses.set(component, [...(uses.get(component) ?? []), [arc, -quantity]]);
          return arc;
        });
        const most = limitAt(makingCapacity, of, undefined, period);
        if (made.length > 0 && most !== undefined) bundles.push({ arcs: made, least: 0, most });
        for (const [product, terms] of uses) {
          const used = addArc(lowered, {
            kind: "component",
            of,
            product,
            period,
            from: nodeAt(network, of, product, period),
            to: SUPPLY,
          });
          rows.push({ terms: [...terms, [used, 1]], least: 0, most: 0 });
        }
      }
  },

  needs(network, asked) {
    const needed = [...asked];
    for (const product of inOrder(network))
      for (const { component, quantity } of ingredientsOf(network, product))
        needed[component] += quantity * needed[product];
    return needed;
  },

  movesOf: (network, { conversions }) =>
    madeIn(conversions).flatMap((one) => [
      one,
      ...ingredientsOf(network, one.product).map(({ component, quantity }) => ({
        ...one,
        product: component,
        amount: -productOf(quantity, one.amount),
      })),
    ]),

  /** A place makes what it lacks, in the period in which it lacks it. */
  infer(network, spareAt) {
    const conversions: Conversion[] = [];
    for (let index = 0; index < network.count.places; index++)
      for (let period = 0; period < network.count.periods; period++) {
        const used = new Map<number, number>();
        for (const product of inOrder(network)) {
          const amount = (used.get(product) ?? 0) - spareAt(index, product, period);
          if (amount <= 0 || limitAt(network.places.makingCost, index, product, period) === undefined) continue;
          conversions.push({ index, product, period, amount });
          for (const { component, quantity } of ingredientsOf(network, product))
            used.set(component, (used.get(component) ?? 0) + quantity * amount);
        }
      }
    return conversions;
  },

  *breachesOf(network, { conversions, noise }) {
    const { makingCost, makingCapacity } = network.places;
    const made = new Tally();
    for (const { index: place, ...one } of madeIn(conversions)) {
      made.add(place, one, one.amount);
      if (limitAt(makingCost, place, one.product, one.period) === undefined || network.forced.get(place) === false)
        yield { ...one, kind: "handles", place, limit: 0 };
    }
    for (const { of: place, product, period, value: limit } of limitsIn(network, makingCapacity)) {
      const amount = made.at(place, product, period);
      if (isOutside(amount, -Infinity, limit, noise)) yield { kind: "handles", place, product, period, amount, limit };
    }
  },

  price({ places }, { conversions, costs }) {
    const paid = madeIn(conversions).map(({ index, product, period, amount }) =>
      productOf(amount, figureAt(places.makingCost, index, product, period) ?? 0),
    );
    return { costs: { ...costs, handling: sumOf([costs.handling, ...paid]) } };
  },
};
