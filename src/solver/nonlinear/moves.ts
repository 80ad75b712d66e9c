// Chance changes to a point. Each keeps the cells within their ranges, whole where they must be, and different.
import type { Landscape, Point } from "./landscape";

/** Its size is what suits the cell where nothing bounds it. */
function scaleOf({ ranges }: Landscape, point: Point, cell: number): number {
  const { least, most } = ranges[cell];
  return Math.min(most - least, 10 * Math.max(1, Math.abs(point[cell])) + (most - least < 1e6 ? most - least : 0));
}

/** Anywhere in a narrow range, and of any likely size in a wide one. */
export function redraw(landscape: Landscape, point: Point, cell: number, size: number): void {
  const { least, most, step } = landscape.ranges[cell];
  const [chance, spread] = [landscape.random(), size * 10 ** (3 * landscape.random() - 2)];
  const value =
    most - least < 1000 * size || (most - least < Infinity && chance < 0.5)
      ? least - step / 2 + landscape.random() * (most - least + step)
      : landscape.fitted(cell, 0) + (least >= 0 || (most > 0 && landscape.random() < 0.5) ? spread : -spread);
  point[cell] = landscape.fitted(cell, value);
}

export function shuffle(landscape: Landscape, point: Point, group: number[]): void {
  const values = group.map((_, place) => place + 1);
  for (const cell of group) [point[cell]] = values.splice(Math.floor(landscape.random() * values.length), 1);
}

/** Swaps two whole cells that differ, or moves one by 1. */
export function exchange(landscape: Landscape, point: Point, wholes: number[]): Point {
  const cell = landscape.drawn(wholes);
  const other: number | undefined = landscape.drawn(wholes.filter((one) => point[one] !== point[cell]));
  if (other !== undefined && landscape.random() < 0.75)
    [point[cell], point[other]] = [landscape.fitted(cell, point[other]), landscape.fitted(other, point[cell])];
  else {
    const ways = [1, -1].map((by) => landscape.fitted(cell, point[cell] + by)).filter((value) => value !== point[cell]);
    point[cell] = landscape.drawn(ways) ?? point[cell];
  }
  return point;
}

/** Swaps two, turns a stretch round, or moves the start of a stretch to its end. */
function reorder(landscape: Landscape, point: Point, group: number[]): number[] {
  const [from, to] = [0, 1].map(() => Math.floor(landscape.random() * group.length)).sort((a, b) => a - b);
  const kind = landscape.random();
  const cells = kind < 0.3 ? [group[from], group[to]] : group.slice(from, to + 1);
  const values = cells.map((cell) => point[cell]);
  const turn = Math.ceil(3 * landscape.random()) * (kind < 0.85 ? 1 : -1);
  const others = kind < 0.7 ? values.reverse() : [...values.slice(turn), ...values.slice(0, turn)];
  cells.forEach((cell, k) => (point[cell] = others[k]));
  return cells;
}

/** Gives the cells that it changed. */
export function move(landscape: Landscape, point: Point, cells: number[], groups: (number[] | undefined)[]): number[] {
  const cell = landscape.drawn(cells);
  const group = groups[cell];
  if (group) return reorder(landscape, point, group);
  const { least, most, step } = landscape.ranges[cell];
  const [kind, other, before] = [landscape.random(), landscape.drawn(cells), point[cell]];
  const size = Math.max(
    step,
    scaleOf(landscape, point, cell) * 10 ** (-4 * landscape.random() ** 2) * landscape.random(),
  );
  const isUp = before <= least || (before < most && landscape.random() < 0.5);
  const end = isUp ? most : least;
  point[cell] = landscape.fitted(
    cell,
    kind % 0.1 < 0.01 && Number.isFinite(end) ? end : before + (isUp ? size : -size),
  );
  if (kind < 0.5 || other === cell || groups[other]) return [cell];
  // What one cell gains another gives up, which keeps their sum. Or they swap, or each goes its own way.
  if (kind < 0.8) {
    const given = point[other] - landscape.fitted(other, point[other] - (point[cell] - before));
    point[other] -= given;
    point[cell] = landscape.fitted(cell, before + given);
  } else if (kind < 0.9)
    [point[cell], point[other]] = [landscape.fitted(cell, point[other]), landscape.fitted(other, before)];
  else {
    const share = Math.abs(point[cell] - before) / scaleOf(landscape, point, cell) || 0;
    const own = Math.max(
      landscape.ranges[other].step,
      2 * share * scaleOf(landscape, point, other) * landscape.random(),
    );
    point[other] = landscape.fitted(other, point[other] + (landscape.random() < 0.5 ? own : -own));
  }
  return [cell, other];
}
