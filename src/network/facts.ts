// One kind of figure, such as a supply or a price, as typed columns that know their cells.
import { type Link, linkAt, type Links } from "./links";

/** What a figure is for. One without a product or a period is for all of them. */
export interface Scope {
  product?: number;
  period?: number;
}

/** A figure for each place, or for each route. NaN is none. */
export interface Column extends Scope {
  values: Float64Array;
  links?: Links;
}

/** Its columns, by `scopeKey`. Most facts have just one, for all products and periods. */
export type Fact = Map<number, Column>;

/** `of` is a place or a route. */
export interface Figure extends Scope {
  of: number;
  value: number;
}

/** More places or routes than a network can have. */
export const SUBJECTS = 2 ** 23;

/** Products and periods are numbered together in ever larger squares: a Map finds small keys several times faster. */
export function scopeKey(product = -1, period = -1): number {
  const side = Math.max(product, period) + 1;
  return side * (side + 1) + product - period;
}

/** One number for a place or a route with its scope. */
export function figureKey(of: number, product?: number, period?: number): number {
  return scopeKey(product, period) * SUBJECTS + of;
}

export function subjectOf(key: number): Scope & { of: number } {
  const scope = Math.floor(key / SUBJECTS);
  const side = Math.floor(Math.sqrt(scope));
  const lead = scope - side * (side + 1);
  const product = side - 1 + Math.min(0, lead);
  const period = product - lead;
  return {
    of: key - scope * SUBJECTS,
    product: product < 0 ? undefined : product,
    period: period < 0 ? undefined : period,
  };
}

/** The keys of all that holds for one product in one period, the narrowest first. */
export function keysOver(of: number, product?: number, period?: number): number[] {
  return [figureKey(of, product, period), figureKey(of, product), figureKey(of, undefined, period), figureKey(of)];
}

export function factOf(values: Float64Array, links?: Links): Fact {
  return new Map([[scopeKey(), { values, links }]]);
}

function columnAt(fact: Fact, of: number, product: number | undefined, period: number): Column | undefined {
  const own = fact.get(scopeKey(product, period));
  if (own && !Number.isNaN(own.values[of])) return own;
  const always = fact.get(scopeKey(product));
  return always && !Number.isNaN(always.values[of]) ? always : undefined;
}

/** The figure for just this product, or with none given the one that the products share. */
export function limitAt(
  fact: Fact | undefined,
  of: number,
  product: number | undefined,
  period: number,
): number | undefined {
  return fact && columnAt(fact, of, product, period)?.values[of];
}

/** The figure for this product, or else the one for all. */
export function figureAt(fact: Fact | undefined, of: number, product = 0, period = 0): number | undefined {
  return limitAt(fact, of, product, period) ?? limitAt(fact, of, undefined, period);
}

/** Where that figure comes from. */
export function linkOf(fact: Fact | undefined, of: number, product = 0, period = 0): Link {
  return fact && linkAt((columnAt(fact, of, product, period) ?? columnAt(fact, of, undefined, period))?.links, of);
}

export function* figuresOf(fact: Fact | undefined, counts: (value: number) => boolean = () => true): Generator<Figure> {
  for (const { product, period, values } of fact?.values() ?? [])
    for (let of = 0; of < values.length; of++)
      if (!Number.isNaN(values[of]) && counts(values[of])) yield { of, product, period, value: values[of] };
}

/** The places or routes that have such a figure. */
export function subjectsOf(fact: Fact | undefined, counts?: (value: number) => boolean): Set<number> {
  const subjects = new Set<number>();
  for (const { of } of figuresOf(fact, counts)) subjects.add(of);
  return subjects;
}

/** Whether it has a figure other than the one that changes nothing. */
export function matters(fact: Fact | undefined, idle = 0): boolean {
  return !figuresOf(fact, (value) => value !== idle).next().done;
}

export function isPositive(value: number): boolean {
  return value > 0;
}
