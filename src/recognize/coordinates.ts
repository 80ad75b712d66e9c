// Where places lie: columns headed Latitude and Longitude, or X and Y, on any sheet, beside a column of their names.
import type { Point } from "../geography";
import { readNumber, type Sheet, type Snapshot, type Value } from "../workbook";
import { Names, shownAt } from "./names";
import type { Coordinates } from "./reading";
import { says } from "./words";

const MOST_HEADER_ROWS = 5000;
/** How many columns from its coordinates a place's name may stand. */
const REACH = 30;

/** What heads the columns of x and of y. */
const DEGREES = ["longitude", "latitude"] as const;
const PLANE = ["x", "y"] as const;
type Axes = typeof DEGREES | typeof PLANE;
type Axis = Axes[number];

/** Two columns of coordinates, under the headers in row `head`. */
interface List {
  sheet: Sheet;
  head: number;
  pair: [x: number, y: number];
  axes: Axes;
}

/** Says which axis a cell heads. A long list repeats its texts, so each is looked at once. */
function axisReader(): (value: Value) => Axis | undefined {
  const axes = new Map<string, Axis | undefined>();
  return (value) => {
    if (typeof value !== "string" || !/\p{L}/u.test(value)) return undefined;
    if (!axes.has(value))
      axes.set(
        value,
        [...DEGREES, ...PLANE].find((axis) => says(value, axis)),
      );
    return axes.get(value);
  };
}

/** A list of routes may have a pair of columns for each end. */
function listsOn(sheet: Sheet, axisOf: (value: Value) => Axis | undefined): List[] {
  const lists: List[] = [];
  sheet.values.slice(0, MOST_HEADER_ROWS).forEach((line = [], head) => {
    for (let column = 0; column < line.length; column++) {
      const first = axisOf(line[column]);
      const second = first && axisOf(line[column + 1]);
      const axes = second && [DEGREES, PLANE].find((both) => [...both].sort().join() === [first, second].sort().join());
      if (!axes) continue;
      lists.push({ sheet, head, axes, pair: first === axes[0] ? [column, column + 1] : [column + 1, column] });
      column++;
    }
  });
  return lists;
}

/** A coordinate has no thousands, so a comma in it is the decimal mark. */
function coordinateIn(value: Value): number {
  if (typeof value === "string") return readNumber(value.replace(",", ".").replace("°", ""))?.values["."] ?? NaN;
  return typeof value === "number" ? value : NaN;
}

/** By row, down to the end of the list or the next header. */
function pointsIn({ sheet: { values }, head, pair, axes }: List): Map<number, Point> {
  const points = new Map<number, Point>();
  for (let row = head + 1; values[row]?.some((value) => value !== undefined); row++) {
    const cells = pair.map((column) => values[row]?.[column]);
    const [x, y] = cells.map(coordinateIn);
    if (axes === PLANE ? Number.isFinite(x + y) : Math.abs(x) <= 360 && Math.abs(y) <= 90) points.set(row, { x, y });
    else if (says(cells[0], ...axes)) break;
  }
  return points;
}

/** The columns of the same list, the nearest to the left first. The names down a grid's side may have no header. */
function columnsBeside({ sheet, head, pair }: List): number[] {
  const run = (start: number, step: number): number[] => {
    const columns: number[] = [];
    for (let column = start + step; column >= 0 && columns.length < REACH; column += step) {
      columns.push(column);
      if (sheet.values[head]?.[column] === undefined) break;
    }
    return columns;
  };
  const columns = new Set([...run(Math.min(...pair), -1), 0, ...run(Math.max(...pair), 1)]);
  return [...columns].filter((column) => !pair.includes(column));
}

const isSame = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

/** The points by the names in one column. There are none if it gives one name two points, as a route's other end does. */
function named(points: Map<number, Point>, idAt: (row: number) => string | undefined): Map<string, Point> {
  const byId = new Map<string, Point>();
  for (const [row, point] of points) {
    const id = idAt(row);
    if (id === undefined) continue;
    if (!isSame(byId.get(id) ?? point, point)) return new Map();
    byId.set(id, point);
  }
  return byId;
}

/** By place. A name that two lists put at different points has none. */
function pointsOf(places: string[], lists: List[]): Coordinates["points"] {
  const names = new Names();
  const ids = places.map((name) => names.id(name));
  const known = new Set(ids.filter(Boolean));
  const found = new Map<string, Point | undefined>();
  for (const list of lists) {
    const { sheet, head, pair } = list;
    // A table may ship to places called X and Y.
    if (pair.some((column) => known.has(names.id(sheet.values[head]?.[column])))) continue;
    const points = pointsIn(list);
    const readings = columnsBeside(list).map((column) =>
      named(points, (row) => {
        const id = names.id(shownAt(sheet, row, column));
        return known.has(id) ? id : undefined;
      }),
    );
    const most = Math.max(...readings.map(({ size }) => size));
    for (const [id, point] of readings.find(({ size }) => 2 * size > most) ?? []) {
      const earlier = found.has(id) ? found.get(id) : point;
      found.set(id, earlier && isSame(earlier, point) ? point : undefined);
    }
  }
  return ids.map((id) => found.get(id));
}

/** Nothing when no place has any. Degrees come before X and Y. */
export function coordinatesOf({ sheets }: Snapshot, places: string[]): Coordinates | undefined {
  const axisOf = axisReader();
  const all = sheets.flatMap((sheet) => listsOn(sheet, axisOf));
  for (const axes of [DEGREES, PLANE]) {
    const lists = all.filter((list) => list.axes === axes);
    const points = lists.length > 0 ? pointsOf(places, lists) : [];
    if (points.some(Boolean)) return { inDegrees: axes === DEGREES, points };
  }
  return undefined;
}
