// Which rows, or which columns, of a table are alike.
import { orderByKey } from "./order";
import { Doubles, Int, int, Ints, ints } from "./platform";

const GROUP = 3;
/** On a side that is very much longer than the other. */
const LARGE_GROUP = 12;
const LANDMARKS = 3;

/** One side of a table: `count` lines, each of which crosses `across` lines of the other side. */
export class Axis {
  constructor(
    private readonly costs: Doubles,
    readonly count: Int,
    private readonly step: Int,
    readonly across: Int,
    private readonly stride: Int,
  ) {}

  price(line: Int, other: Int): number {
    return this.costs[line * this.step + other * this.stride];
  }
}

/** The lines in order, to be taken `size` at a time. The middle line stands for its group. */
export class Grouping {
  readonly middles: Ints;

  constructor(
    readonly order: Ints,
    readonly size: Int,
  ) {
    this.middles = ints(int((order.length + size - 1) / size));
    for (let group = 0; group < this.middles.length; group++)
      this.middles[group] = order[(group * size + this.endOf(group)) >> 1];
  }

  endOf(group: Int): Int {
    const end = (group + 1) * this.size;
    return end < this.order.length ? end : this.order.length;
  }
}

/** Lines are grouped when places have near neighbours, or when the side is so long that a sample stands for it. */
export function groupingOf(side: Axis): Grouping {
  if (2 * side.count > side.across) {
    const order = orderOf(side);
    if (side.count > 20 * side.across) return new Grouping(order, LARGE_GROUP);
    if (side.count > 4 * side.across || areNeighboursAlike(side, order)) return new Grouping(order, GROUP);
  }
  return new Grouping(orderByKey(ints(side.count), 1), 1);
}

/** The lines along a Z-shaped curve through their prices at three landmarks, which keeps similar ones together. */
function orderOf(side: Axis): Ints {
  const codes = ints(side.count);
  // Enough cells along each axis for the lines to be spread over many of them.
  const cells = side.count < 500 ? 16 : 32;
  for (let axis = 0; axis < LANDMARKS; axis++) {
    const landmark = int((0.13 + 0.34 * axis) * side.across);
    let low: number = Infinity;
    let high: number = -Infinity;
    for (let line = 0; line < side.count; line++) {
      const price = side.price(line, landmark);
      if (price < low) low = price;
      if (price > high && price < Infinity) high = price;
    }
    for (let line = 0; line < side.count; line++)
      codes[line] |=
        spreadBits(int(Math.min(cells - 1, (cells * (side.price(line, landmark) - low)) / (high - low)))) << axis;
  }
  return orderByKey(codes, cells * cells * cells);
}

/** Puts two zeros before each bit. */
function spreadBits(bits: Int): Int {
  bits = (bits | (bits << 8)) & 0x00f00f;
  bits = (bits | (bits << 4)) & 0x0c30c3;
  return (bits | (bits << 2)) & 0x249249;
}

/** Whether lines that are close in the order also have close prices away from the landmarks. */
function areNeighboursAlike(side: Axis, order: Ints): boolean {
  let near: number = 0;
  let far: number = 0;
  for (let sample = 1; sample <= 200; sample++) {
    const place = (sample * 7919) % (side.count - 1);
    const other = (sample * 104729) % side.across;
    const own = side.price(order[place], other);
    const toNext = Math.abs(own - side.price(order[place + 1], other));
    const toAny = Math.abs(own - side.price(order[(place + sample * 613) % side.count], other));
    if (!(toNext + toAny < Infinity)) continue;
    near += toNext;
    far += toAny;
  }
  return near < far / 2;
}
