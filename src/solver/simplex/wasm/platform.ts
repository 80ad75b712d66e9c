// What ../core/platform.ts describes, for WebAssembly. This one file is AssemblyScript only.
export type Int = i32;
export type Ints = StaticArray<i32>;
export type Doubles = StaticArray<f64>;
export type Bytes = StaticArray<u8>;

export function ints(length: Int): Ints {
  return new StaticArray<i32>(length);
}

export function doubles(length: Int): Doubles {
  return new StaticArray<f64>(length);
}

export function bytes(length: Int): Bytes {
  return new StaticArray<u8>(length);
}

export function int(value: number): Int {
  return i32(value);
}

export function copied<T>(from: T, into: T): T {
  const size = min(from.length, into.length) * sizeof<valueof<T>>();
  memory.copy(changetype<usize>(into), changetype<usize>(from), size);
  return into;
}

function addressOf(values: Doubles, index: Int): usize {
  return changetype<usize>(values) + (index << 3);
}

export function skipDear(costs: Doubles, start: Int, ends: Doubles, place: Int, end: Int, bar: number): Int {
  const bars = f64x2.splat(bar);
  for (; place + 8 <= end; place += 8) {
    const cost = addressOf(costs, start + place);
    const level = addressOf(ends, place);
    const a = f64x2.sub(v128.load(cost), v128.load(level));
    const b = f64x2.sub(v128.load(cost, 16), v128.load(level, 16));
    const c = f64x2.sub(v128.load(cost, 32), v128.load(level, 32));
    const d = f64x2.sub(v128.load(cost, 48), v128.load(level, 48));
    if (!v128.any_true(f64x2.lt(f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d)), bars))) continue;
    const first = i64x2.bitmask(f64x2.lt(a, bars)) | (i64x2.bitmask(f64x2.lt(b, bars)) << 2);
    const last = i64x2.bitmask(f64x2.lt(c, bars)) | (i64x2.bitmask(f64x2.lt(d, bars)) << 2);
    return place + ctz(first | (last << 4));
  }
  return place;
}

export function skipUsual(values: Doubles, index: Int, largest: number, factor: number): Int {
  const most = f64x2.splat(largest);
  const factors = f64x2.splat(factor);
  const closed = f64x2.splat(Infinity);
  // A call that lasts is not switched to optimised code, so this returns now and then.
  for (const end = min(values.length, index + 4096); index + 2 <= end; index += 2) {
    const pair = v128.load(addressOf(values, index));
    const rounded = factor === 1 ? f64x2.nearest(pair) : f64x2.div(f64x2.nearest(f64x2.mul(pair, factors)), factors);
    const fits = v128.and(f64x2.le(f64x2.abs(pair), most), f64x2.eq(rounded, pair));
    if (i64x2.bitmask(v128.or(fits, f64x2.eq(pair, closed))) !== 3) break;
  }
  return index;
}

export function lowerFirst(arrivals: Doubles, costs: Doubles, start: Int, level: number): Int {
  const levels = f64x2.splat(level);
  let place = 0;
  for (const end = arrivals.length; place + 2 <= end; place += 2) {
    const arrival = f64x2.add(levels, v128.load(addressOf(costs, start + place)));
    v128.store(addressOf(arrivals, place), f64x2.pmin(v128.load(addressOf(arrivals, place)), arrival));
  }
  return place;
}
