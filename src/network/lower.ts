// From a network to nodes and arcs, and back from the amounts on those arcs to its decisions.
import { endsOf, sumOf } from "../problem";
import { type Arc, type Bundle, type Lowered, type Node, nodeAt, SUPPLY, UNMET } from "./arcs";
import { type Fact, figureAt, limitAt } from "./facts";
import { costSign, type Network, priceAt, supplyAt } from "./network";
import type { Conversion, Decisions } from "./plan";
import { closerOf, rulesOf } from "./rules";
import { arrivalOf } from "./rules/leadTimes";
import { sitesInUse, sitesOf } from "./rules/sites";
import { holdingIn } from "./rules/stock";
import { Tally } from "./tally";

class Lowering {
  readonly nodes: Node[] = [SUPPLY, UNMET].map(() => ({ place: -1, period: -1, demand: 0 }));
  readonly arcs: Arc[] = [];
  readonly bundles: Bundle[] = [];
  /** Where goods leave from, for a node whose place has a passage. */
  private readonly exits = new Map<number, number>();
  private readonly holdingAt: ReturnType<typeof holdingIn>;

  constructor(
    private readonly network: Network,
    private readonly withClosed: boolean,
  ) {
    const { places, routes, products, periods } = network.count;
    this.holdingAt = holdingIn(network);
    for (let place = 0; place < places; place++)
      for (let product = 0; product < products; product++)
        for (let period = 0; period < periods; period++) {
          const demand = figureAt(network.places.demand, place, product, period) ?? 0;
          this.nodes.push({ place, product, period, demand });
        }
    const sites = new Set(sitesOf(network));
    for (let period = 0; period < periods; period++)
      for (let place = 0; place < places; place++) this.addPlace(place, period, sites.has(place));
    for (let period = 0; period < periods; period++)
      for (let route = 0; route < routes; route++) this.addRoute(route, period);
  }

  private add(
    kind: Arc["kind"],
    of: number,
    product: number,
    period: number,
    from: number,
    to: number,
    cost = 0,
    capacity = Infinity,
  ): number {
    return this.arcs.push({ kind, of, product, period, from, to, cost, capacity, minimum: 0 }) - 1;
  }

  private addPlace(place: number, period: number, isSite: boolean): void {
    const { network } = this;
    const { products, periods } = network.count;
    const { supply, capacity, shortageCost } = network.places;
    const shared = products > 1 ? limitAt(supply, place, undefined, period) : undefined;
    const source = shared === undefined ? SUPPLY : this.nodes.push({ place, period, demand: 0 }) - 1;
    if (shared !== undefined) this.add("supply", place, 0, period, SUPPLY, source, 0, shared);
    const passages: number[] = [];
    for (let product = 0; product < products; product++) {
      const node = nodeAt(network, place, product, period);
      const at = (fact?: Fact): number | undefined => figureAt(fact, place, product, period);
      const add = (kind: Arc["kind"], from: number, to: number, cost?: number, most?: number): number =>
        this.add(kind, place, product, period, from, to, cost && costSign(network) * cost, most);
      const own = supplyAt(network, place, product, period);
      if (own > 0) add("supply", source, node, 0, own);
      const { demand } = this.nodes[node];
      // The quickest plan would be to pay for shipping nothing.
      const isOptional = at(shortageCost) !== undefined && !network.quickest;
      if (demand > 0) add("short", isOptional ? SUPPLY : UNMET, node, at(shortageCost), demand);
      const holding = this.holdingAt(place, product, period);
      if (holding !== undefined) add("stock", node, period + 1 < periods ? node + 1 : SUPPLY, holding);
      if (!isSite && (at(capacity) ?? Infinity) === Infinity) continue;
      this.exits.set(node, this.nodes.push({ place, product, period, demand: 0 }) - 1);
      passages.push(add("passage", node, this.nodes.length - 1));
    }
    this.limit(passages, capacity);
  }

  private addRoute(route: number, period: number): void {
    const { network } = this;
    const { from, to } = endsOf(network, route);
    const arcs: number[] = [];
    for (let product = 0; product < network.count.products; product++) {
      const carriage = { route, product, period };
      if (closerOf(network, carriage)) continue;
      const price = priceAt(network, carriage);
      if (price === Infinity && !(this.withClosed && figureAt(network.routes.cost, route, product, period))) continue;
      const handling = price < Infinity && figureAt(network.places.unitCost, from, product, period);
      const cost = handling ? sumOf([price, costSign(network) * handling]) : price;
      const tail = nodeAt(network, from, product, period);
      const head = nodeAt(network, to, product, arrivalOf(network, carriage));
      const arc = this.add("route", route, product, period, this.exits.get(tail) ?? tail, head, cost);
      if (price < Infinity) arcs.push(arc);
    }
    this.limit(arcs, network.routes.capacity, network.routes.minimum);
  }

  /** Sets the limits of one place's or one route's arcs in one period. */
  private limit(arcs: number[], capacities?: Fact, minimums?: Fact): void {
    if (arcs.length === 0 || (!capacities && !minimums)) return;
    const { of, period } = this.arcs[arcs[0]];
    const most = limitAt(capacities, of, undefined, period) ?? Infinity;
    const least = limitAt(minimums, of, undefined, period) ?? 0;
    for (const arc of arcs.map((index) => this.arcs[index])) {
      arc.capacity = Math.min(most, limitAt(capacities, of, arc.product, period) ?? Infinity);
      arc.minimum = Math.max(arcs.length === 1 ? least : 0, limitAt(minimums, of, arc.product, period) ?? 0);
    }
    if (arcs.length > 1 && (most < Infinity || least > 0)) this.bundles.push({ arcs, least, most });
  }
}

/** `withClosed` gives closed routes an arc too, at a cost of Infinity. */
export function lower(network: Network, withClosed = false): Lowered {
  const { nodes, arcs, bundles } = new Lowering(network, withClosed);
  const lowered = { network, nodes, arcs, bundles, rows: [] };
  for (const rule of rulesOf(network)) rule.lower?.(lowered);
  return lowered;
}

/** `carried` is by arc. Only a set number of sites can keep one open that sends nothing, so only then is `open` needed. */
export function decisionsOn({ network, arcs }: Lowered, carried: number[], open?: number[]): Decisions {
  const decisions = { shipments: [], stock: [], short: [] } as Omit<Decisions, "open">;
  arcs.forEach(({ kind, of, product, period, using }, arc) => {
    const amount = carried[arc];
    if (!(amount > 0)) return;
    if (kind === "route") decisions.shipments.push({ route: of, ...endsOf(network, of), product, period, amount });
    else if (kind === "stock" || kind === "short") decisions[kind].push({ index: of, product, period, amount });
    else if (kind === "conversion") (decisions.conversions ??= []).push({ index: of, product, period, using, amount });
  });
  return { ...decisions, open: network.open !== undefined && open ? open : sitesInUse(network, decisions.shipments) };
}

/** The reverse: by arc, what these decisions have it carry. */
export function carriedOn(
  { network, nodes, arcs }: Lowered,
  { shipments, stock, short, conversions = [] }: Decisions,
): number[] {
  const keyOf = (of: number, product: number, period: number, using = -1): number =>
    nodeAt(network, of, product, period) * (network.count.products + 1) + using + 1;
  const byKey = (amounts: Conversion[]): Map<number, number> =>
    new Map(amounts.map(({ index, product, period, using, amount }) => [keyOf(index, product, period, using), amount]));
  const moves = rulesOf(network).flatMap(
    (rule) => rule.movesOf?.(network, { conversions: conversions.filter(({ using }) => using === undefined) }) ?? [],
  );
  const used = new Tally();
  for (const one of moves) if (one.amount < 0) used.add(one.index, one, -one.amount);
  const given: Partial<Record<Arc["kind"], Map<number, number>>> = {
    route: byKey(shipments.map((one) => ({ ...one, index: one.route }))),
    stock: byKey(stock),
    short: byKey(short),
    conversion: byKey(conversions),
  };
  const carried = arcs.map(({ kind, of, product, period, using, minimum }) =>
    kind === "opening"
      ? minimum
      : kind === "component"
        ? used.at(of, product, period)
        : (given[kind]?.get(keyOf(of, product, period, using)) ?? 0),
  );
  // A delivery, a passage or a supply carries what its head still lacks. Each comes before the arcs that it feeds.
  const lacks = nodes.map(({ demand }) => [demand]);
  const settle = (arc: number): void => {
    lacks[arcs[arc].from].push(carried[arc]);
    lacks[arcs[arc].to].push(-carried[arc]);
  };
  carried.forEach((amount, arc) => amount > 0 && settle(arc));
  for (let arc = arcs.length - 1; arc >= 0; arc--) {
    if (!["supply", "passage", "delivery"].includes(arcs[arc].kind)) continue;
    carried[arc] = Math.max(0, sumOf(lacks[arcs[arc].to]));
    settle(arc);
  }
  return carried;
}
