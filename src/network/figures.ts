// The figures of one fact while they are gathered one by one, as from the rows of lists.
import { type Column, type Fact, scopeKey, SUBJECTS, subjectOf } from "./facts";
import type { Link } from "./links";

/** By `figureKey`. Most keys are for all products and periods, and an array holds those far more cheaply than a Map. */
export class ByFigure<T> {
  private readonly plain: T[] = [];
  private readonly scoped = new Map<number, T>();

  get(key: number): T | undefined {
    return key < SUBJECTS ? this.plain[key] : this.scoped.get(key);
  }

  set(key: number, value: T): void {
    if (key < SUBJECTS) this.plain[key] = value;
    else this.scoped.set(key, value);
  }
}

/** With their links, by `figureKey`, in the order in which they were first set. */
export class Figures {
  readonly keys: number[] = [];
  private readonly values = new ByFigure<number>();
  private readonly links = new ByFigure<Link>();

  /** A copy of the keys of `other` that pass the test. */
  constructor(other?: Figures, test: (key: number) => boolean = () => true) {
    for (const [key, value] of other ?? []) if (test(key)) this.set(key, value, other?.linkOf(key));
  }

  get size(): number {
    return this.keys.length;
  }

  has(key: number): boolean {
    return this.values.get(key) !== undefined;
  }

  get(key: number): number | undefined {
    return this.values.get(key);
  }

  linkOf(key: number): Link {
    return this.links.get(key);
  }

  set(key: number, value: number, link?: Link): void {
    if (!this.has(key)) this.keys.push(key);
    this.values.set(key, value);
    if (link ?? this.linkOf(key)) this.links.set(key, link);
  }

  *[Symbol.iterator](): Generator<[key: number, value: number]> {
    for (const key of this.keys) yield [key, this.get(key) as number];
  }

  /** As columns for `count` places or routes. */
  toFact(count: number): Fact {
    const fact = new Map<number, Column & { links: Link[] }>();
    for (const key of this.keys) {
      const { of, product, period } = subjectOf(key);
      const scope = scopeKey(product, period);
      let column = fact.get(scope);
      if (!column)
        fact.set(scope, (column = { product, period, values: new Float64Array(count).fill(NaN), links: [] }));
      column.values[of] = this.get(key) as number;
      const link = this.linkOf(key);
      if (link) column.links[of] = link;
    }
    return fact;
  }
}
