import { notice } from "../../notices";
import { isBalanced, routeColumnsOf, type Sense } from "../../problem";
import {
  addressOf,
  type Area,
  areaOf,
  at,
  boundsOf,
  type Cell,
  formatAt,
  formulaAt,
  keyOf,
  type Snapshot,
  spanOf,
} from "../../workbook";
import { readNumbers } from "../decimalMark";
import { textAt } from "../labels";
import { stated } from "../links";
import type { Candidate, Found } from "../reading";
import { senseIn } from "../words";
import { eachCell } from "./blocks";
import { type Grid, gridsOn, isSmall, wordedHubsOn } from "./grids";
import { type Line, listsIn, namesBefore, roleIn } from "./lines";
import { evidenceOf } from "./tally";
import { titlesOf } from "./titles";
import { last, type View } from "./view";

interface Stop {
  label: Cell;
  sends?: boolean;
  receives?: boolean;
  supply?: Cell;
  demand?: Cell;
}

/** A grid of prices, and the grid with the same labels that limits its routes. */
interface Stage extends Grid {
  limits?: Grid;
}

interface Stages {
  places: Stop[];
  routes: { from: number; to: number; price: Cell; capacity?: Cell }[];
}

/**
 * Tables of prices in which a place heads both a row and a column, and so is a hub: one table for each stage, or one
 * square table from every place to every other.
 */
export function stagesOn(snapshot: Snapshot, views: [View, View]): Candidate | undefined {
  if (!isSmall(views[0])) return undefined;
  const plain = stagesIn(snapshot, views, gridsOn(views));
  if (plain && !plain.doubt) return plain;
  const hubs = wordedHubsOn(views);
  const worded = hubs.size > 0 ? stagesIn(snapshot, views, gridsOn(views, hubs)) : undefined;
  return worded && !worded.doubt ? worded : plain;
}

function stagesIn(snapshot: Snapshot, views: [View, View], all: Grid[]): Candidate | undefined {
  const feeds = (a: Grid, b: Grid): boolean => a.to.some((name) => b.from.includes(name));
  const linked = all.filter((grid) => all.some((other) => feeds(grid, other) || feeds(other, grid)));
  const grids = withTwins(views[0], linked);
  const network = grids.length > 0 ? networkOf(grids, views) : undefined;
  if (!network) return undefined;
  const [view] = views;
  const areaOfGrid = ({ rows, columns }: Grid): Area =>
    boundsOf(at(view.cell(rows[0], columns[0]), view.cell(last(rows), last(columns))));
  const areas = grids.map(areaOfGrid);
  const limits = grids.flatMap((grid) => grid.limits ?? []).map(areaOfGrid);
  const amounts = network.places.flatMap(({ supply, demand }) => supply ?? demand ?? []);
  const unread = firstUnread(snapshot, view, linked, amounts);
  const implied = senseIn(grids.flatMap((grid) => titlesOf(view, grid))) ?? "min";
  const prices = boundsOf(areas);
  const evidence = [
    ...evidenceOf({ hubNames: true }, areas),
    ...evidenceOf({ routeLimits: limits.length > 0 }, limits),
  ];
  return {
    kind: "list",
    evidence,
    prices,
    areas: [...linked.map(areaOfGrid), ...at(...amounts)],
    choices: { around: addressOf(areas[0]) },
    doubt: unread && notice("unusedLine", [prices, areaOf(unread)], {}),
    read(sense) {
      const found = readNetwork(snapshot, network, sense ?? implied);
      if (!sense && implied === "max") found.warnings.push(notice("maximizedByWords", [prices], {}));
      return { ...found, evidence };
    },
  };
}

/** The grids of prices. One that repeats their labels is left out if it is titled as their capacities or their plan. */
function withTwins(view: View, grids: Grid[]): Stage[] {
  const isTitled = (grid: Grid, meaning: "capacity" | "plan"): boolean => {
    // Capacity over a column of amounts says nothing of the routes.
    const own = titlesOf(view, grid).filter((title) => title !== view.text(grid.rows[0] - 1, last(grid.columns) + 1));
    return (
      own.some((title) => view.says(title, meaning)) &&
      !own.some((title) => view.says(title, "cost", "gain", "distance", "minimum"))
    );
  };
  const areTwins = (a: Grid, b: Grid): boolean => a !== b && String([a.from, a.to]) === String([b.from, b.to]);
  const priced = grids.filter((grid) => !isTitled(grid, "capacity") && !isTitled(grid, "plan"));
  return grids
    .filter((grid) => priced.includes(grid) || !priced.some((other) => areTwins(grid, other)))
    .flatMap((grid): Stage[] => {
      const limits = grids.filter((other) => areTwins(grid, other) && isTitled(other, "capacity"));
      // Two sets of limits are kept as prices, whose repeated routes then rule the network out.
      return limits.length > 1 ? [grid, ...limits] : [{ ...grid, limits: limits[0] }];
    });
}

/** Takes the amounts from the lists that are headed as supplies or demands and name only these places. */
function addListed(places: Stop[], indexes: Map<string, number>, lists: Line[]): void {
  for (const { view, at, positions, values, role } of lists) {
    const isHeadedCapacity = view.says(view.text(positions[0] - 1, at), "capacity");
    if ((role !== "supply" && role !== "demand") || isHeadedCapacity) continue;
    const [names] = namesBefore(view, at, positions, 2);
    if (!names?.every((name) => indexes.has(name))) continue;
    names.forEach((name, k) => {
      if (values[k] !== 0) places[indexes.get(name) as number][role] ??= view.cell(positions[k], at);
    });
  }
}

function networkOf(grids: Stage[], [down, across]: [View, View]): Stages | undefined {
  const indexes = new Map<string, number>();
  const places: Stop[] = [];
  let isLimited = false;
  const placesAlong = (view: View, positions: number[], lines: number[], side: "supply" | "demand"): number[] => {
    const header = (line: number): string => view.text(positions[0] - 1, line);
    const line = [last(lines) + 1, last(lines) + 2].find((one) => roleIn(view, header(one)) === side);
    return positions.map((position) => {
      const name = view.name(position, lines[0] - 1);
      if (!indexes.has(name)) indexes.set(name, places.push({ label: view.cell(position, lines[0] - 1) }) - 1);
      const index = indexes.get(name) as number;
      places[index][side === "supply" ? "sends" : "receives"] = true;
      if (line === undefined || ["blank", "mark"].includes(view.kind(position, line))) return index;
      if (view.number(position, line) !== 0) places[index][side] = view.cell(position, line);
      isLimited ||= view.says(header(line), "capacity");
      return index;
    });
  };
  const routes = grids.flatMap(({ rows, columns, limits }) => {
    const tails = placesAlong(down, rows, columns, "supply");
    const heads = placesAlong(across, columns, rows, "demand");
    return tails.flatMap((from, i) =>
      heads.map((to, j) => ({
        from,
        to,
        price: down.cell(rows[i], columns[j]),
        capacity: limits && down.cell(limits.rows[i], limits.columns[j]),
      })),
    );
  });
  const isInGrid = ({ view, at, positions }: Line): boolean => {
    const { row, column } = view.cell(positions[0], at);
    return grids.some(({ rows, columns }) => rows.includes(row) && columns.includes(column));
  };
  addListed(
    places,
    indexes,
    [down, across].flatMap(listsIn).filter((list) => !isInGrid(list)),
  );
  const isSquare = grids.length === 1 && places.every(({ sends, receives }) => sends && receives);
  // An amount at a hub between stages may be a limit on what passes, and one with both amounts is a table's place.
  const isClear = ({ sends, receives, supply, demand }: Stop): boolean =>
    sends && receives
      ? !(supply && demand) && !((supply ?? demand) && (isLimited || !isSquare))
      : Boolean(supply ?? demand);
  // Among distances, many zeros stand for routes that do not exist.
  const free = routes.filter(({ from, to, price }) => from !== to && down.number(price.row, price.column) === 0);
  const isSound =
    free.length < 2 &&
    places.every(isClear) &&
    places.some(({ supply }) => supply) &&
    places.some(({ demand }) => demand) &&
    new Set(routes.map(({ from, to }) => from * places.length + to)).size === routes.length;
  const isOpen = ({ from, to, price }: Stages["routes"][number]): boolean =>
    from !== to && down.kind(price.row, price.column) !== "blank";
  return isSound ? { places, routes: routes.filter(isOpen) } : undefined;
}

/** A typed figure that is neither a price nor an amount may be a charge or a limit. */
function firstUnread(snapshot: Snapshot, view: View, grids: Grid[], amounts: Cell[]): Cell | undefined {
  const read = new Set(amounts.map(keyOf));
  let unread: Cell | undefined;
  eachCell(view, (row, column) => {
    const cell = view.cell(row, column);
    const isTyped = view.kind(row, column) === "number" && view.number(row, column) !== 0 && !formulaAt(snapshot, cell);
    const isPrice = grids.some(({ rows, columns }) => rows.includes(row) && columns.includes(column));
    const captions = [view.text(row - 1, column), view.text(row, column - 1)];
    const isResult = captions.some((text) => view.says(text, "total") && view.says(text, "cost", "gain"));
    if (isTyped && !isPrice && !isResult && !read.has(keyOf(cell))) unread = cell;
    return !unread;
  });
  return unread;
}

function readNetwork(snapshot: Snapshot, { places, routes }: Stages, sense: Sense): Found {
  const { result, reader, warnings } = readNumbers(
    snapshot,
    (reader) => ({
      places: places.map(({ supply, demand }) => ({
        supply: supply && reader.read(supply, "supply"),
        demand: demand && reader.read(demand, "demand"),
      })),
      ...routeColumnsOf(
        routes.map(({ from, to, price, capacity }) => ({
          from,
          to,
          cost: reader.read(price, "price"),
          capacity: capacity && reader.read(capacity, "capacity"),
        })),
      ),
      sense,
    }),
    isBalanced,
  );
  const costs = routes.map(({ price }) => price);
  const links = {
    costs,
    ...(result.capacities && { capacities: routes.map(({ capacity }) => capacity) }),
    supply: places.map(({ supply }) => supply),
    demand: places.map(({ demand }) => demand),
    amounts: places.map(({ supply, demand }) => supply ?? demand),
  };
  const names = places.map(({ label }) => textAt(snapshot, label));
  const origin = { costs: spanOf(costs) as Area };
  const formats = { price: formatAt(snapshot, costs[0]) };
  return { status: "found", ...stated(result, links), names, origin, formats, typed: reader.typed, warnings };
}
