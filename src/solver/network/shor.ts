// Shor's r-algorithm climbs a concave function that has kinks, knowing only its slopes. Wherever the slope changes
// abruptly it shrinks the space in that direction, so that it runs along a ridge and does not zigzag across it.

const SHRINKING = 3;
/** What a step's length is multiplied by, on the same way up and at a turn. */
const [ONWARDS, AT_TURN] = [1.3, 0.95];

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export class Climber {
  /** A symmetric matrix, which turns a slope into a way to go. */
  private readonly metric: Float64Array[];
  private last?: { slope: Float64Array; way: Float64Array };

  constructor(
    size: number,
    private length: number,
  ) {
    this.metric = Array.from({ length: size }, (_, row) => new Float64Array(size).fill(1, row, row + 1));
  }

  /** The next step, from a point with this slope. */
  stepAt(slope: Float64Array): Float64Array {
    if (this.last && dot(this.last.way, slope) > 0) this.length *= ONWARDS;
    else {
      if (this.last) this.shrinkAlong(this.last.slope.map((before, k) => slope[k] - before));
      const way = this.applied(slope);
      const size = Math.sqrt(dot(slope, way));
      this.last = { slope, way: way.map((part) => part / size || 0) };
    }
    return this.last.way.map((part) => this.length * part);
  }

  private shrinkAlong(change: Float64Array): void {
    const image = this.applied(change);
    const share = (1 - SHRINKING ** -2) / (dot(change, image) || Infinity);
    this.metric.forEach((line, row) => image.forEach((part, k) => (line[k] -= share * image[row] * part)));
    this.length *= AT_TURN;
  }

  private applied(vector: Float64Array): Float64Array {
    return Float64Array.from(this.metric, (line) => dot(line, vector));
  }
}
