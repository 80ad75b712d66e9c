// This folder is written in the part of TypeScript that AssemblyScript also compiles: no closures, no destructuring,
// no `undefined`, and `Int` for whatever indexes an array. For WebAssembly, ../wasm/platform.ts stands in for this file.
export type Int = number;
export type Ints = Int32Array;
export type Doubles = Float64Array;
export type Bytes = Uint8Array;

export function ints(length: Int): Ints {
  return new Int32Array(length);
}

export function doubles(length: Int): Doubles {
  return new Float64Array(length);
}

export function bytes(length: Int): Bytes {
  return new Uint8Array(length);
}

/** Without its fraction. */
export function int(value: number): Int {
  return value | 0;
}

/** Copies as much as both have room for. */
export function copied<T extends Ints | Doubles | Bytes>(from: T, into: T): T {
  into.set(from.subarray(0, into.length));
  return into;
}

// Each of the three loops that read a whole table first lets SIMD do what it can, and goes on from the place that this
// returns. JavaScript has no SIMD, so here they do nothing.

/** Passes over places where costs[start + place] − ends[place] is not under the bar. */
export function skipDear(_costs: Doubles, _start: Int, _ends: Doubles, place: Int, _end: Int, _bar: number): Int {
  return place;
}

/** Passes over values that are Infinity, or no larger in size than `largest` and made whole by `factor`. */
export function skipUsual(_values: Doubles, index: Int, _largest: number, _factor: number): Int {
  return index;
}

/** Lowers each of the first arrivals to level + costs[start + place]. */
export function lowerFirst(_arrivals: Doubles, _costs: Doubles, _start: Int, _level: number): Int {
  return 0;
}
