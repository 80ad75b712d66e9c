// From a point to the nearest local optimum, by sequential quadratic programming.
import { partAt, type Row } from "../../problem";
import { excessOf, keeps, type Landscape, type Point } from "./landscape";
import { Nearby, type Setting, type Step } from "./step";
import { minus, only, rowOf } from "./sums";

const MOST_STEPS = 150;
const WIDEST = 10;
/** An amount past this has run away. */
export const FAR = 1e15;

/** The model's rows, and then those that hold a MAX above its parts and a MIN below them. */
export function rowsOf({ model, held, cells }: Landscape): Row[] {
  const holding = held.flatMap((variable) => {
    const { kind, parts } = model.operations[variable - cells];
    return parts.map((part) =>
      rowOf(kind === "max" ? minus(only(variable), part) : minus(part, only(variable)), 0, Infinity),
    );
  });
  return [...model.rows, ...holding];
}

/** The rows that keep each comparison and each rounding as it is at this point, and a little inside. */
export function stepsAt({ model, used, cells }: Landscape, point: Point): Row[] {
  return used.flatMap((variable) => {
    const { kind, parts } = model.operations[variable - cells];
    const [value, result] = [partAt(parts[0], point), point[variable]];
    if (Number.isNaN(result)) return [];
    const margin = 1e-8 * (Math.abs(value) + 1);
    if (kind === "floor") return rowOf(parts[0], result, result + 1 - margin);
    if (kind === "match" && result > 0) return rowOf(minus(parts[0], parts[result]), 0, 0);
    if (kind !== "rank") return [];
    const reached = result > 0 ? [rowOf(minus(parts[0], parts[result]), 0, Infinity)] : [];
    return result + 1 < parts.length
      ? [...reached, rowOf(minus(parts[0], parts[result + 1]), -Infinity, -margin)]
      : reached;
  });
}

/** `loose` are the cells that may move, whole or not. The point that it gives may break limits, where it found no way to them. */
export function descend(landscape: Landscape, start: Point, loose: number[], more: Row[] = []): Point {
  const { ranges } = landscape;
  const rows = [...rowsOf(landscape), ...more];
  const setting: Setting = { loose, rows, bounds: ranges, radius: 1 };
  const weights = rows.map(() => 0);
  let last: Pick<Step, "multipliers" | "reduced"> = { multipliers: [], reduced: [] };
  let point = start;
  let units: number[] | undefined;
  const moved = ({ moves }: Step, share = 1): Point => {
    const next = [...point];
    loose.forEach((cell, k) => {
      const { least, most } = ranges[cell];
      const value = point[cell] + share * moves[k];
      const crumb = 1e-12 * Math.abs(moves[k]);
      next[cell] = value <= least + crumb ? least : value >= most - crumb ? most : value;
    });
    return landscape.settle(next);
  };
  const penaltyAt = (own: Point, by: number[]): number =>
    landscape.isSound(own)
      ? rows.reduce((sum, row, place) => sum + (by[place] && by[place] * excessOf(row, own)), 0)
      : Infinity;

  for (let count = 0, misses = 0, cuts = 0; count < MOST_STEPS && misses < 3 && loose.length > 0; count++) {
    if (!landscape.isSound(point) || landscape.isSpent() || loose.some((cell) => Math.abs(point[cell]) > FAR)) break;
    const nearby = new Nearby(landscape, point, setting);
    nearby.bend(last, cuts > 2);
    const best = nearby.step();
    // While no step can keep all the limits, each counts by how steep it was when that began.
    units = best ? undefined : nearby.spans.map((span, place) => units?.[place] || (span && 1 / span));
    const step = best ?? nearby.restoringStep(units as number[]);
    if (!step) break;
    // Powell's weights: each stays above what its limit is worth, and comes down only slowly.
    best?.multipliers.forEach((worth, place) => {
      const needed = 1.5 * Math.abs(worth);
      weights[place] = Math.max(needed, (weights[place] + needed) / 2);
    });
    const by = units ?? weights;
    const meritAt = (own: Point): number => (best ? landscape.totalAt(own) : 0) + penaltyAt(own, by);
    const merit = meritAt(point);
    const gain = best ? step.gain + penaltyAt(point, by) : step.gain;
    const noise = 1e-14 * (best ? landscape.sizeAt(point) + 1e-6 : merit);
    const isKept = rows.every((row) => keeps(row, point));
    if (best && isKept && gain <= noise) {
      // What is left of the step still brings an equation to its last digits.
      const [end, ones] = [moved(step), rows.map(() => 1)];
      return penaltyAt(end, ones) < penaltyAt(point, ones) && meritAt(end) <= merit + noise ? end : point;
    }
    if (!best && gain <= 1e-6 * Math.min(1, merit)) break;
    if (step.length * setting.radius < 1e-14) break;

    const isGood = (own: Point, share: number): boolean => meritAt(own) <= merit - 1e-4 * share * gain + noise;
    let [next, share] = [moved(step), 1];
    const corrected = best && !isGood(next, 1) && rows.length > 0 && nearby.step(next);
    if (corrected) next = moved(corrected);
    while (!isGood(next, share) && share > 1e-9) next = moved(step, (share /= 2));
    const isTaken = isGood(next, share);
    // Steps that gain next to nothing are at a corner of the formulas, or at the edge of a step.
    const enough = best ? (isKept ? 1e4 * noise : -Infinity) : share < 1 || step.length < 0.9 ? 1e-3 * merit : 0;
    misses = isTaken && merit - meritAt(next) > enough ? 0 : misses + 1;
    if (isTaken) point = next;
    if (best) last = best;
    if (share < 1) cuts++;
    const length = share * step.length * setting.radius;
    setting.radius =
      share < 1 ? Math.max(2 * length, 1e-9) : Math.min(WIDEST, Math.max(4 * length, setting.radius / 4));
  }
  return point;
}

/** What each limit and each cell is worth at a point, if no step from there gains anything. */
export function worthsAt(landscape: Landscape, point: Point, share: number): Step | undefined {
  const { model, cells } = landscape;
  const setting = { loose: [...Array(cells).keys()], rows: rowsOf(landscape), bounds: model.variables, radius: 1e-3 };
  const first = new Nearby(landscape, point, setting);
  first.bend({ multipliers: [], reduced: [] });
  const guess = first.step();
  if (!guess) return undefined;
  const second = new Nearby(landscape, point, { ...setting, radius: 1 });
  second.bend(guess);
  const step = second.step();
  return step && step.gain <= share * landscape.sizeAt(point) + 1e-14 ? step : undefined;
}
