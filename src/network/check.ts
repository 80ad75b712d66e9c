// The one check of a plan against its limits, and its one price. They share nothing with the search but the figures.
import {
  endsOf,
  isOutside,
  mostDecimals,
  MOST_NOISE,
  outflowBoundsOf,
  PRECISION,
  productOf,
  rolesOf,
  sumOf,
} from "../problem";
import { decisionsOf } from "./decisions";
import { type Fact, figureAt, figuresOf, isPositive, limitAt } from "./facts";
import { carriageAt, costSign, type Network, priceAt, supplyAt } from "./network";
import { flowOf, isPlain } from "./plain";
import {
  type Breach,
  type Consignment,
  COST_KINDS,
  type Decisions,
  NO_COSTS,
  type PlaceAmount,
  type Priced,
} from "./plan";
import { closerOf, rulesOf } from "./rules";
import { arrivalOf } from "./rules/leadTimes";
import type { Checked } from "./rules/rule";
import { holdingIn } from "./rules/stock";
import { usageAt } from "./rules/usage";
import { carriedBy, limitsIn, Tally } from "./tally";

export interface CheckedPlan extends Priced {
  /** By slot, as they were meant: 19.99998 is 20 where the problem's own figures are whole. */
  amounts: number[];
  breaches: Breach[];
  /** How far any of these amounts may be from the one that was meant. It is 0 once they are all tidy. */
  noise: number;
}

function* breachesOnRoutes(network: Network, { shipments, carried, noise }: Checked): Iterable<Breach> {
  const { capacity, minimum } = network.routes;
  for (const one of shipments) {
    if (isOutside(one.amount, 0, Infinity, noise)) yield { ...one, kind: "negative", limit: 0 };
    else if (priceAt(network, one) === Infinity && one.amount > noise) yield { ...one, kind: "closed", limit: 0 };
    else if (closerOf(network, one) && one.amount > noise)
      yield { ...one, kind: closerOf(network, one)?.name as "maxDistance", limit: 0 };
  }
  for (const { of: route, product, period, value } of limitsIn(network, capacity, Number.isFinite)) {
    const amount = carried.at(route, product, period);
    if (isOutside(amount, -Infinity, value, noise))
      yield { kind: "capacity", route, product, period, amount, limit: value };
  }
  for (const { of: route, product, period, value } of limitsIn(network, minimum, isPositive)) {
    const amount = carried.at(route, product, period);
    const products = product === undefined ? [...Array(network.count.products).keys()] : [product];
    const loads = products.map((one) => ({ route, product: one, period }));
    const isOpen = loads.some((one) => priceAt(network, one) < Infinity && !closerOf(network, one));
    if (isOpen && amount >= 0 && isOutside(amount, value, Infinity, noise))
      yield { kind: "minimum", route, product, period, amount, limit: value };
  }
}

/**
 * The bounds on what a place sends less what it receives. A plain network must ship the smaller of its totals. In any
 * other, a place may keep its supply, and goes without just what the plan says.
 */
function boundsIn(network: Network, short: Tally): (place: number, product: number, period: number) => number[] {
  if (isPlain(network)) {
    const { least, most } = outflowBoundsOf(flowOf(network));
    return (place) => [least[place], most[place]];
  }
  return (place, product, period) => {
    const asked = figureAt(network.places.demand, place, product, period) ?? 0;
    const met = asked - Math.min(asked, short.at(place, product, period));
    return [-met, supplyAt(network, place, product, period) - met];
  };
}

/** By place: what it sends, that less all that it gets, and the demand that it goes without. */
type Balances = Record<"sent" | "net" | "lacking", Tally>;

function balancesOf(network: Network, plan: Decisions): Balances {
  const [sent, net, lacking] = [new Tally(), new Tally(), new Tally()];
  for (const one of plan.shipments) {
    const used = one.amount * usageAt(network, one);
    sent.add(one.from, one, used);
    net.add(one.from, one, used);
    net.add(one.to, { product: one.product, period: arrivalOf(network, one) }, -one.amount);
  }
  for (const one of plan.stock) {
    net.add(one.index, one, one.amount);
    net.add(one.index, { ...one, period: one.period + 1 }, -one.amount);
  }
  for (const rule of rulesOf(network))
    for (const one of rule.movesOf?.(network, plan) ?? []) net.add(one.index, one, -one.amount);
  for (const one of plan.short) lacking.add(one.index, one, one.amount);
  return { sent, net, lacking };
}

function* breachesAtPlaces(
  network: Network,
  { stock, noise }: Checked,
  { sent, net, lacking }: Balances,
): Iterable<Breach> {
  const { places, products, periods } = network.count;
  const { supply, demand, capacity } = network.places;
  const holdingAt = holdingIn(network);
  for (const { index: place, ...one } of stock)
    if (holdingAt(place, one.product, one.period) === undefined) yield { ...one, kind: "receives", place, limit: 0 };
  const boundsAt = boundsIn(network, lacking);
  const { sends, receives } = rolesOf(network, places);
  for (let place = 0; place < places; place++) {
    for (let period = 0; period < periods; period++) {
      let provided = 0;
      for (let product = 0; product < products; product++) {
        const asked = figureAt(demand, place, product, period) ?? 0;
        const amount = net.at(place, product, period);
        const [least, most] = boundsAt(place, product, period);
        const rounding = (noise > 0 ? 1e-7 : 1e-13) * (asked + sent.at(place, product, period));
        provided += amount + asked - lacking.at(place, product, period);
        if (!isOutside(amount, least, most, noise + rounding)) continue;
        const [where, limit] = [{ place, product, period }, amount < least ? least : most];
        yield sends[place]
          ? { ...where, kind: receives[place] ? "passes" : "sends", amount, limit }
          : { ...where, kind: "receives", amount: -amount || 0, limit: -limit || 0 };
      }
      const limit = limitAt(supply, place, undefined, period) ?? Infinity;
      if (products > 1 && isOutside(provided, -Infinity, limit, noise))
        yield { kind: "sends", place, period, amount: provided, limit };
    }
  }
  for (const { of: place, product, period, value } of limitsIn(network, capacity)) {
    const amount = sent.at(place, product, period);
    if (isOutside(amount, -Infinity, value, noise))
      yield { kind: "handles", place, product, period, amount, limit: value };
  }
}

/** What the decisions cost, within the limits or not. A route without a price counts for nothing. */
function priceOf(network: Network, plan: Checked, { net, lacking }: Balances): Priced {
  const { places, routes } = network;
  const { shipments, stock, short, open, conversions } = plan;
  const provided = (place: number, product: number, period: number): number =>
    sumOf([
      net.at(place, product, period),
      figureAt(places.demand, place, product, period) ?? 0,
      -lacking.at(place, product, period),
    ]);
  const paid = <One extends Consignment | PlaceAmount>(
    all: One[],
    fact: Fact | undefined,
    of: (one: One) => number,
  ): number => {
    const priceFor = (one: One): number => figureAt(fact, of(one), one.product, one.period) ?? Infinity;
    return fact
      ? sumOf(all.flatMap((one) => (priceFor(one) < Infinity ? productOf(one.amount, priceFor(one)) : [])))
      : 0;
  };
  const costs = {
    ...NO_COSTS,
    shipping: paid(shipments, routes.cost, ({ route }) => route),
    handling: paid(shipments, places.unitCost, ({ from }) => from),
    holding: paid(stock, places.holdingCost, ({ index }) => index),
    shortage: paid(short, places.shortageCost, ({ index }) => index),
  };
  const priced = rulesOf(network).reduce<Priced>(
    (sofar, rule) => ({ ...sofar, ...rule.price?.(network, { ...plan, ...sofar, provided }) }),
    { shipments, stock, short, open, ...(conversions && { conversions }), costs, total: 0 },
  );
  const terms = COST_KINDS.map((kind) => (kind === "shipping" ? 1 : costSign(network)) * priced.costs[kind]);
  return { ...priced, total: sumOf([...terms, network.fixedCost ?? 0]) };
}

/** The decisions with what they cost, and the limits that they break. */
export function checkDecisions(network: Network, decisions: Decisions, noise: number): Priced & { breaches: Breach[] } {
  const plan = { ...decisions, noise, carried: carriedBy(decisions) };
  const balances = balancesOf(network, decisions);
  const breaches = [
    ...[...breachesOnRoutes(network, plan)].sort((a, b) => ("route" in a && "route" in b ? a.route - b.route : 0)),
    ...breachesAtPlaces(network, plan, balances),
    ...rulesOf(network).flatMap((rule) => [...(rule.breachesOf?.(network, plan) ?? [])]),
  ];
  return { ...priceOf(network, plan, balances), breaches };
}

/** Holds amounts that were typed, or that Solver left, against every limit. They are by slot. */
export function check(network: Network, typed: readonly number[]): CheckedPlan {
  const { places, routes } = network;
  const facts = [places.supply, places.demand, places.capacity, routes.capacity, routes.minimum];
  const limits = facts.flatMap((fact) => Array.from(figuresOf(fact, Number.isFinite), ({ value }) => value));
  const reach = Math.min(MOST_NOISE, PRECISION * limits.reduce((a, b) => Math.max(a, b), 0));
  const decimals = Math.min(mostDecimals(limits), 15);
  const tidied = typed.map((amount) => amount && (Number(amount.toFixed(decimals)) || 0));
  const amounts = typed.map((amount, slot) => (Math.abs(amount - tidied[slot]) <= reach ? tidied[slot] : amount));
  const isRough = amounts.some((amount, slot) => amount !== tidied[slot]) || 10 ** -decimals < 2 * reach;
  const noise = isRough ? reach : 0;
  const shipments: Consignment[] = [];
  amounts.forEach((amount, slot) => {
    const carriage = amount === 0 ? undefined : carriageAt(network, slot);
    if (carriage) shipments.push({ ...carriage, ...endsOf(network, carriage.route), amount });
  });
  return { ...checkDecisions(network, decisionsOf(network, shipments, noise), noise), amounts, noise };
}
