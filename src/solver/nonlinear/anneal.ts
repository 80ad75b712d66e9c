// Simulated annealing, which needs no slopes. A broken limit costs a penalty that rises until the limit is kept.
import { sumAlong } from "../../problem";
import { excessOf, type Landscape, type Point } from "./landscape";
import { move } from "./moves";

const TRIAL_MOVES = 60;
const MOVES_BETWEEN_PENALTIES = 25;

function medianOf(changes: number[]): number {
  const sizes = changes.map(Math.abs).filter((size) => size > 0 && size < Infinity);
  return sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 1;
}

/**
 * Makes so many moves, or does so much work. At a `heat` of 1 it begins by taking most moves for the worse. It gives the best plan
 * that it met, or else the point where it ended.
 */
export function anneal(landscape: Landscape, start: Point, heat: number, most: { moves: number; work: number }): Point {
  const { model, ranges } = landscape;
  const { rows } = model;
  const cells = [...Array(landscape.cells).keys()];
  const groups = cells.map((cell) => model.different.find((group) => group.includes(cell)));
  const loose = cells.filter((cell) => groups[cell] || ranges[cell].least < ranges[cell].most);
  if (loose.length === 0) return start;
  const moved = (from: Point): Point => {
    const next = from.slice();
    return landscape.settle(next, move(landscape, next, loose, groups));
  };

  // The total and each row count in units of what a move does to them.
  const before = landscape.work;
  const trials = Array.from({ length: TRIAL_MOVES }, () => moved(start));
  const moves = Math.min(most.moves, (most.work * TRIAL_MOVES) / (landscape.work - before));
  const unitOf = (valueAt: (point: Point) => number): number =>
    medianOf(trials.map((one) => valueAt(one) - valueAt(start)));
  const unit = unitOf((point) => landscape.totalAt(point));
  const firsts = rows.map((row) => unit / unitOf((point) => sumAlong(row, point)));
  const penalties = [...firsts];
  const meritAt = (point: Point): number =>
    rows.reduce((sum, row, place) => sum + penalties[place] * excessOf(row, point), landscape.totalAt(point));

  let [point, merit] = [start, meritAt(start)];
  let best = landscape.isFeasible(start) ? start : undefined;
  for (let count = 1; count <= moves; count++) {
    const progress = count / moves;
    const temperature = progress < 0.9 ? unit * heat * (1e-3 / heat) ** progress : 0;
    const next = moved(point);
    const own = meritAt(next);
    if (own <= merit - temperature * Math.log(landscape.random())) [point, merit] = [next, own];
    if ((!best || landscape.totalAt(next) < landscape.totalAt(best)) && landscape.isFeasible(next)) best = next;
    if (count % MOVES_BETWEEN_PENALTIES > 0 || rows.length === 0) continue;
    rows.forEach((row, place) => {
      const penalty = penalties[place] * (excessOf(row, point) > 0 ? 1.1 : 0.95);
      penalties[place] = Math.min(1e6 * firsts[place], Math.max(0.01 * firsts[place], penalty));
    });
    merit = meritAt(point);
  }
  return best && (!landscape.isSmooth || landscape.totalAt(best) <= merit) ? best : point;
}
