// Side rows in the relaxation. Each has a price, after those of the nodes, which puts a toll on the arcs of its terms.
import type { Lowered } from "../../network";

/** Only so much of the demand answers to a toll: most destinations are served the same way whatever it is. */
const SPREAD = 0.05;

export class Tolls {
  readonly isAny: boolean;
  /** By row: the limit that its price is paid on, and about how much a change of 1 in the price moves. */
  readonly limits: number[];
  readonly volumes: number[];
  private readonly nodes: number;
  /** By row: 1 if it has only a least, -1 if only a most. */
  private readonly signs: number[];
  private readonly extremes: number[][];
  /** The terms of an arc stand from first[arc] up to first[arc + 1]. */
  private readonly first: Int32Array;
  private readonly price: Int32Array;
  private readonly weight: Float64Array;

  /** Arcs are numbered by where they stand in `order`. */
  constructor({ nodes, rows }: Lowered, order: Int32Array) {
    this.isAny = rows.length > 0;
    this.nodes = nodes.length;
    this.limits = rows.map(({ least, most }) => (least > -Infinity ? least : most));
    this.signs = rows.map(({ least, most }) => (least === most ? 0 : least > -Infinity ? 1 : -1));
    const asked = nodes.reduce((sum, { demand }) => sum + demand, 0);
    this.volumes = rows.map(
      ({ terms }) => (SPREAD * asked * terms.reduce((sum, [, weight]) => sum + weight ** 2, 0)) / (terms.length || 1),
    );
    this.extremes = rows.map(({ terms }) =>
      [Math.min, Math.max].map((extreme) => terms.reduce((so, [, weight]) => extreme(so, weight), 0)),
    );
    const termsOf = new Map<number, [price: number, weight: number][]>();
    rows.forEach(({ terms }, row) => {
      for (const [arc, weight] of terms) termsOf.set(arc, [...(termsOf.get(arc) ?? []), [nodes.length + row, weight]]);
    });
    this.first = new Int32Array(order.length + 1);
    order.forEach((arc, k) => (this.first[k + 1] = this.first[k] + (termsOf.get(arc)?.length ?? 0)));
    const terms = this.isAny ? Array.from(order).flatMap((arc) => termsOf.get(arc) ?? []) : [];
    this.price = Int32Array.from(terms, ([price]) => price);
    this.weight = Float64Array.from(terms, ([, weight]) => weight);
  }

  on(arc: number, prices: Float64Array): number {
    let toll = 0;
    for (let k = this.first[arc]; k < this.first[arc + 1]; k++) toll -= prices[this.price[k]] * this.weight[k];
    return toll;
  }

  /** No arc has a lower toll. */
  lowest(prices: Float64Array): number {
    return this.extremes.reduce(
      (sum, weights, row) => sum - Math.max(...weights.map((weight) => weight * prices[this.nodes + row])),
      0,
    );
  }

  /** Takes what an arc carries off what its rows lack. */
  count(arc: number, amount: number, lacks: Float64Array): void {
    for (let k = this.first[arc]; k < this.first[arc + 1]; k++) lacks[this.price[k]] -= this.weight[k] * amount;
  }

  /** A row that has only a least cannot have a price below 0, nor one that has only a most above. */
  keepSigns(prices: Float64Array, direction?: Float64Array): void {
    this.signs.forEach((sign, row) => {
      const at = this.nodes + row;
      if (sign * prices[at] > 0 || sign === 0) return;
      prices[at] = 0;
      if (direction && sign * direction[at] < 0) direction[at] = 0;
    });
  }
}
