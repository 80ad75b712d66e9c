// A number means the decimal that it prints as. "Units" count it in steps of 10^-places, so that sums are exact.

/** A number, or the digits of one that a double cannot hold. */
export type Decimal = number | string;

/** A whole number of any size: a double while that is exact, which is far faster. Compare two with < and >, not ===. */
export type Whole = number | bigint;

export function plus(a: Whole, b: Whole): Whole {
  return typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b) ? a + b : BigInt(a) + BigInt(b);
}

export function minus(a: Whole, b: Whole): Whole {
  return plus(a, -b);
}

export function times(a: Whole, b: Whole): Whole {
  return typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)
    ? a * b + 0
    : BigInt(a) * BigInt(b);
}

/** Doubles hold these powers of ten exactly. */
export const POWERS = Array.from({ length: 23 }, (_, places) => Number(`1e${places}`));

function split(value: Decimal): { digits: string; places: number } {
  const [mantissa, exponent = "0"] = String(value).split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: whole + fraction, places: fraction.length - Number(exponent) };
}

export function decimalPlaces(value: Decimal): number {
  for (let places = 0; typeof value === "number" && places < 4; places++) {
    if (Math.abs(value) < 1e11 && Math.round(value * POWERS[places]) / POWERS[places] === value) return places;
  }
  return Math.max(0, split(value).places);
}

/** `places` is at least the value's own number of decimal places. */
export function toWhole(value: Decimal, places: number): Whole {
  if (typeof value === "number") {
    const units = Math.round(value * POWERS[places]);
    if (Math.abs(units) < 1e15 && units / POWERS[places] === value) return units + 0;
  }
  const own = split(value);
  return BigInt(own.digits) * 10n ** BigInt(places - own.places);
}

export function toUnits(value: Decimal, places: number): bigint {
  return BigInt(toWhole(value, places));
}

/** The nearest double. */
export function fromUnits(units: Whole, places: number): number {
  const rounded = Number(units);
  return Number.isSafeInteger(rounded) && places < POWERS.length
    ? rounded / POWERS[places]
    : Number(`${units}e${-places}`);
}

export function mostDecimals(values: Iterable<Decimal>): number {
  let most = 0;
  for (const value of values) most = Math.max(most, decimalPlaces(value));
  return most;
}

/** 0.1 + 0.2 is 0.3. */
export function sumOf(values: ArrayLike<number>): number {
  let whole = 0;
  let index = 0;
  const { length } = values;
  while (index < length && Number.isInteger(values[index]) && Number.isSafeInteger(whole + values[index]))
    whole += values[index++];
  if (index === length) return whole;
  const terms = Array.from(values);
  const places = mostDecimals(terms);
  const units = terms.reduce<Whole>((sum, term) => plus(sum, toWhole(term, places)), 0);
  return fromUnits(units, places);
}

/** 0.1 × 3 is 0.3. */
export function productOf(a: number, b: number): number {
  const placesOfA = decimalPlaces(a);
  const placesOfB = decimalPlaces(b);
  return fromUnits(times(toWhole(a, placesOfA), toWhole(b, placesOfB)), placesOfA + placesOfB);
}

/** Whether two totals differ only by rounding: a relative 1e-7 or less, and never a whole unit. */
export function countAsEqual(a: number, b: number): boolean {
  const gap = Math.abs(a - b);
  return gap < 1 && gap <= 1e-7 * Math.max(Math.abs(a), Math.abs(b));
}

/** 100 for the 99.99999999999 that a long calculation leaves. A third stays as it is. */
export function withoutCrumbs(value: number): number {
  const short = Number(value.toPrecision(9));
  return Math.abs(value - short) <= Math.min(1e-4, 2e-11 * Math.abs(value)) ? short || 0 : value;
}
