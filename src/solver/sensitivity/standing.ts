import { countAsEqual, fromUnits, sumOf, toUnits } from "../decimal";
import { forEachOpenRoute, groundOf, type Network } from "../network";
import { optimize } from "../optimize";
import type { Sense } from "../problem";
import type { Place } from "../routes";
import { type Move, Moves } from "./moves";

/** An optimal plan in the network's terms. */
export interface Allocation {
  /** By the network's route number. */
  amounts: Map<number, number>;
  /** What each place keeps (above 0) or lacks (below). */
  unused: number[];
}

/** An optimal plan with the potentials that prove it. Every question about it is one about its possible moves. */
export class Standing {
  readonly ground: number;
  /** Exact, with the ground's last. */
  readonly potentials: bigint[];
  /** Supply less demand; 0 when they differ only by rounding. */
  readonly surplus: number;
  private readonly pricePlaces: number;

  constructor(
    readonly network: Network,
    readonly places: readonly Place[],
    private readonly sense: Sense = "min",
  ) {
    // Any optimum's potentials prove every optimal plan, and solving again is the simplest way to have them exactly.
    const outcome = optimize(network, {});
    if (outcome.status !== "optimal") throw new RangeError("Only a problem that has an optimum has a sensitivity.");
    this.ground = groundOf(network);
    this.potentials = [...outcome.flow.potentials, 0n];
    this.pricePlaces = outcome.flow.pricePlaces;
    const [supply, demand] = (["supply", "demand"] as const).map((amount) =>
      sumOf(places.map((place) => place[amount] ?? 0)),
    );
    this.surplus = countAsEqual(supply, demand) ? 0 : sumOf([supply, -demand]);
  }

  /** Whether some places have bounds of their own, so that "one more unit" has no single meaning. */
  get hasOwnBounds(): boolean {
    return this.places.some(({ least, most }) => least !== undefined || most !== undefined);
  }

  /** The moves along routes. With `tiesOnly`, just those that cost nothing. */
  routeMoves({ amounts }: Allocation, tiesOnly = false): Move[] {
    const { costs, capacities, minimums } = this.network;
    const { potentials, pricePlaces } = this;
    const moves: Move[] = [];
    forEachOpenRoute(this.network, (route, tail, head) => {
      const cost = Number(toUnits(costs[route], pricePlaces) + potentials[tail] - potentials[head]);
      if (tiesOnly && cost !== 0) return;
      const amount = amounts.get(route) ?? 0;
      const [capacity, minimum] = [capacities?.[route] ?? Infinity, minimums?.[route] ?? 0];
      if ((amount < capacity && cost < 0) || (amount > minimum && cost > 0))
        throw new RangeError("The solution is not an optimum of this problem.");
      if (amount < capacity) moves.push({ from: tail, to: head, cost, room: gap(capacity, amount), route, sign: 1 });
      if (amount > minimum)
        moves.push({ from: head, to: tail, cost: -cost, room: gap(amount, minimum), route, sign: -1 });
    });
    return moves;
  }

  /** The moves by which places send more (sign 1) or less, within their bounds. */
  groundMoves({ unused }: Allocation): Move[] {
    const { ground, network } = this;
    if (this.surplus === 0 && !this.hasOwnBounds) return [];
    return this.places.flatMap(({ supply = 0, demand = 0 }, node): Move[] => {
      const outflow = sumOf([supply, -demand, -unused[node]]);
      const cost = Number(this.potentials[node]);
      const moves: Move[] = [
        { from: ground, to: node, cost: -cost, room: gap(network.most[node], outflow), route: ~node, sign: 1 },
        { from: node, to: ground, cost, room: gap(outflow, network.least[node]), route: ~node, sign: -1 },
      ];
      return moves.filter((move) => move.room > 0 && move.cost >= 0);
    });
  }

  movesOf(allocation: Allocation): Moves {
    return new Moves(this.ground + 1, [...this.routeMoves(allocation), ...this.groundMoves(allocation)]);
  }

  improves(change: number): boolean {
    return this.sense === "min" ? change < 0 : change > 0;
  }

  /** What a unit adds to the total on a path between two nodes whose reduced costs add up to `distance` and `extra`. */
  priceOfPath(from: number, to: number, distance: number, extra = 0n): number {
    const sign = this.sense === "min" ? 1 : -1;
    if (distance === Infinity) return sign * Infinity;
    return (
      sign * fromUnits(BigInt(distance) + extra + this.potentials[to] - this.potentials[from], this.pricePlaces) || 0
    );
  }
}

function gap(high: number, low: number): number {
  return low === 0 ? high : high - low === Infinity ? Infinity : sumOf([high, -low]);
}
