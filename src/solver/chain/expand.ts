// A supply chain as one network, with a node for each place, product and period.
import { type Chain, figureAt, type Figures, limitAt, priceAt, sitesOf, sumOf, supplyAt } from "../../problem";

export interface Node {
  place: number;
  /** Absent for a supply that the products share. */
  product?: number;
  period: number;
  demand: number;
}

export interface Arc {
  /** A "passage" is all that a place sends. */
  kind: "route" | "supply" | "passage" | "stock" | "short";
  /** Its route or its place. */
  of: number;
  product: number;
  period: number;
  from: number;
  to: number;
  cost: number;
  capacity: number;
  minimum: number;
}

/** A limit that several products share, which no flow can hold. */
export interface Bundle {
  arcs: number[];
  least: number;
  most: number;
}

export interface Expansion {
  chain: Chain;
  nodes: Node[];
  arcs: Arc[];
  bundles: Bundle[];
}

/** Two nodes come before the places': one gives all the supply, and one makes up for demand that should have been met. */
export const WELL = 0;
export const LACK = 1;

class Expander implements Expansion {
  readonly nodes: Node[] = [WELL, LACK].map(() => ({ place: -1, period: -1, demand: 0 }));
  readonly arcs: Arc[] = [];
  readonly bundles: Bundle[] = [];
  /** Where goods leave from, for a node whose place has a passage. */
  private readonly exits = new Map<number, number>();
  /** With a profit to maximise, costs count against it. */
  private readonly sign: number;

  constructor(readonly chain: Chain) {
    const { places, products, periods, ofPlaces } = chain;
    this.sign = chain.sense === "max" ? -1 : 1;
    for (let place = 0; place < places; place++)
      for (let product = 0; product < products; product++)
        for (let period = 0; period < periods; period++)
          this.nodes.push({ place, product, period, demand: figureAt(ofPlaces.demand, place, product, period) ?? 0 });
    const sites = new Set(sitesOf(chain));
    for (let period = 0; period < periods; period++)
      for (let place = 0; place < places; place++) this.addPlace(place, period, sites.has(place));
    for (let period = 0; period < periods; period++) chain.routes.forEach((_, route) => this.addRoute(route, period));
  }

  private nodeAt(place: number, product: number, period: number): number {
    return LACK + 1 + (place * this.chain.products + product) * this.chain.periods + period;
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
    const { chain } = this;
    const { supply, capacity, holdingCost, shortageCost } = chain.ofPlaces;
    const shared = chain.products > 1 ? limitAt(supply, place, undefined, period) : undefined;
    const source = shared === undefined ? WELL : this.nodes.push({ place, period, demand: 0 }) - 1;
    if (shared !== undefined) this.add("supply", place, 0, period, WELL, source, 0, shared);
    const passages: number[] = [];
    for (let product = 0; product < chain.products; product++) {
      const node = this.nodeAt(place, product, period);
      const at = (figures?: Figures): number | undefined => figureAt(figures, place, product, period);
      const add = (kind: Arc["kind"], from: number, to: number, cost?: number, most?: number): number =>
        this.add(kind, place, product, period, from, to, cost && this.sign * cost, most);
      const own = Math.min(
        supplyAt(chain, place, product, period),
        limitAt(supply, place, undefined, period) ?? Infinity,
      );
      if (own > 0) add("supply", source, node, 0, own);
      const { demand } = this.nodes[node];
      // The quickest plan would be to pay for shipping nothing.
      const isOptional = at(shortageCost) !== undefined && !chain.quickest;
      if (demand > 0) add("short", isOptional ? WELL : LACK, node, at(shortageCost), demand);
      if (period + 1 < chain.periods && at(holdingCost) !== undefined) add("stock", node, node + 1, at(holdingCost));
      if (!isSite && at(capacity) === undefined) continue;
      this.exits.set(node, this.nodes.push({ place, product, period, demand: 0 }) - 1);
      passages.push(add("passage", node, this.nodes.length - 1));
    }
    this.limit(passages, capacity);
  }

  private addRoute(route: number, period: number): void {
    const { chain } = this;
    const { from, to } = chain.routes[route];
    const arcs: number[] = [];
    for (let product = 0; product < chain.products; product++) {
      const price = priceAt(chain, route, product, period);
      if (price === Infinity) continue;
      const handling = figureAt(chain.ofPlaces.unitCost, from, product, period);
      const tail = this.nodeAt(from, product, period);
      const cost = handling ? sumOf([price, this.sign * handling]) : price;
      arcs.push(
        this.add("route", route, product, period, this.exits.get(tail) ?? tail, this.nodeAt(to, product, period), cost),
      );
    }
    this.limit(arcs, chain.ofRoutes.capacity, chain.ofRoutes.minimum);
  }

  /** Sets the limits of one place's or one route's arcs in one period. */
  private limit(arcs: number[], capacities?: Figures, minimums?: Figures): void {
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

export function expand(chain: Chain): Expansion {
  const { nodes, arcs, bundles } = new Expander(chain);
  return { chain, nodes, arcs, bundles };
}

/** The same with more sites forced, and without the routes of those that are closed. `kept` has each arc's old number. */
export function narrowed(whole: Expansion, settled: Map<number, boolean>): { expansion: Expansion; kept: number[] } {
  const { chain, nodes, arcs, bundles } = whole;
  const kept = [...arcs.keys()].filter(
    (arc) => arcs[arc].kind !== "route" || settled.get(nodes[arcs[arc].from].place) !== false,
  );
  const numbers = new Int32Array(arcs.length).fill(-1);
  kept.forEach((arc, index) => (numbers[arc] = index));
  const expansion = {
    chain: { ...chain, forced: new Map([...chain.forced, ...settled]) },
    nodes,
    arcs: kept.map((arc) => arcs[arc]),
    bundles: bundles.flatMap((one) =>
      numbers[one.arcs[0]] < 0 ? [] : { ...one, arcs: one.arcs.map((arc) => numbers[arc]) },
    ),
  };
  return { expansion, kept };
}
