import {
  endsOf,
  fromUnits,
  isBalanced,
  netSupplyOf,
  type Flow,
  type Optimum,
  outflowBoundsOf,
  sumOf,
  totalsOf,
  toUnits,
  unusedOf,
  usesAll,
} from "../../problem";
import { type Arc, Arcs } from "./arcs";

/** The ways in which an optimal plan could change, priced by the potentials that prove it. */
export class ResidualGraph {
  /** An extra node, from which comes whatever the places send or take on balance. */
  readonly slackNode: number;
  /** Of the costs to minimise, with the slack node's last. */
  readonly potentials: bigint[];
  /** Supply less demand; 0 when they differ only by rounding. */
  readonly surplus: number;
  /** By route. */
  readonly amounts: Map<number, number>;
  /** What each place keeps (above 0) or lacks (below). */
  readonly unused: number[];
  private readonly decimals: number;
  private readonly sign: 1 | -1;

  /** Any optimum's potentials prove every optimal plan. */
  constructor(
    readonly flow: Flow,
    { shipments, certificate }: Pick<Optimum, "shipments" | "certificate">,
  ) {
    this.decimals = certificate.decimals;
    const { supply, demand } = totalsOf(flow);
    this.sign = flow.sense === "min" ? 1 : -1;
    this.slackNode = flow.places.length;
    this.potentials = [...certificate.units.map((units) => BigInt(this.sign) * BigInt(units)), 0n];
    this.surplus = isBalanced(flow) ? 0 : sumOf([supply, -demand]);
    this.amounts = new Map(shipments.map(({ route, amount }) => [route, amount]));
    this.unused = unusedOf(flow, shipments);
  }

  /** With `tiesOnly`, just the arcs that cost nothing. */
  arcs(tiesOnly = false): Arcs {
    const slack = this.slackArcs().filter(({ cost }) => !tiesOnly || cost === 0);
    return new Arcs(this.slackNode + 1, [...this.routeArcs(tiesOnly), ...slack]);
  }

  improves(change: number): boolean {
    return this.sign * change < 0;
  }

  /** What a unit adds to the total on a path between two nodes whose reduced costs add up to `distance` and `extra`. */
  priceOfPath(from: number, to: number, distance: number, extra = 0n): number {
    if (distance === Infinity) return this.sign * Infinity;
    const units = BigInt(distance) + extra + this.potentials[to] - this.potentials[from];
    return this.sign * fromUnits(units, this.decimals) || 0;
  }

  private routeArcs(tiesOnly: boolean): Arc[] {
    const { flow, potentials, amounts, sign } = this;
    const arcs: Arc[] = [];
    flow.costs.forEach((price, route) => {
      if (price === Infinity) return;
      const { from, to } = endsOf(flow, route);
      const cost = Number(toUnits(sign * price, this.decimals) + potentials[from] - potentials[to]);
      if (tiesOnly && cost !== 0) return;
      const amount = amounts.get(route) ?? 0;
      const capacity = flow.capacities?.[route] ?? Infinity;
      const minimum = flow.minimums?.[route] ?? 0;
      if ((amount < capacity && cost < 0) || (amount > minimum && cost > 0))
        throw new RangeError("The solution is not an optimum of this problem.");
      if (amount < capacity) arcs.push({ from, to, cost, room: gap(capacity, amount), route, sign: 1 });
      if (amount > minimum) arcs.push({ from: to, to: from, cost: -cost, room: gap(amount, minimum), route, sign: -1 });
    });
    return arcs;
  }

  /** The arcs by which places send more (sign 1) or less, within their bounds. */
  private slackArcs(): Arc[] {
    const { slackNode, flow } = this;
    if (usesAll(flow)) return [];
    const { least, most } = outflowBoundsOf(flow);
    return flow.places.flatMap((place, node): Arc[] => {
      const outflow = sumOf([netSupplyOf(place), -this.unused[node]]);
      const cost = Number(this.potentials[node]);
      const arcs: Arc[] = [
        { from: slackNode, to: node, cost: -cost, room: gap(most[node], outflow), route: ~node, sign: 1 },
        { from: node, to: slackNode, cost, room: gap(outflow, least[node]), route: ~node, sign: -1 },
      ];
      return arcs.filter((arc) => arc.room > 0 && arc.cost >= 0);
    });
  }
}

function gap(high: number, low: number): number {
  return low === 0 ? high : high - low === Infinity ? Infinity : sumOf([high, -low]);
}
