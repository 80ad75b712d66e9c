import { combined, figureKey, flowOf, isCell, type Link } from "../../network";
import { type Notice, notice, type Role } from "../../notices";
import { isBalanced, type PricedRoute, routeColumnsOf, type Sense } from "../../problem";
import {
  type Area,
  at,
  boundsOf,
  type Cell,
  cellAt,
  cellsOf,
  type Choices,
  formatAt,
  intersection,
  referenceTo,
  type Sheet,
  sheetNamed,
  type Snapshot,
  type Value,
  valueAt,
} from "../../workbook";
import { readNumbers } from "../decimalMark";
import { addDetails, type Keyed } from "../details";
import { stated } from "../links";
import type { NumberReader } from "../numberReader";
import { type Column, type Found, type Origin, readingAt, Refusal } from "../reading";
import { reopenedOf } from "../reopened";
import { says, senseIn } from "../words";
import { type Amount, type Amounts, listsOfAmounts, readAmounts } from "./amounts";
import { columnsOf } from "./columns";
import { duplicatesAmong, type Ends, readEnds } from "./ends";
import { Names } from "./names";
import type { PlaceList } from "./placeLists";
import { doubtAbout } from "./roles";
import { closes } from "./status";

const MOST_NAMED = 5;

/** The list in these columns. Amounts that `origin` does not point at are looked for. */
export function readRouteList(snapshot: Snapshot, origin: Origin, { sense, roles }: Choices): Found {
  return readingAt(origin, () => {
    const { from, to, costs, capacities, minimums, supply, demand } = origin;
    if (!from || !to) throw new Refusal(notice("fromFormulas", [], {}));
    for (const area of [costs, from, to, capacities, minimums, supply, demand]) {
      if (area && (area.columns > 1 || area.rows !== costs.rows))
        throw new Refusal(notice("notAListColumn", [area], { rows: costs.rows }));
    }
    const names = new Names(roles);
    const ends = readEnds(snapshot, { ...origin, from, to }, names);
    const lists = listsOfAmounts(snapshot, origin, ends, names);
    const sheet = sheetNamed(snapshot, from.sheet) as Sheet;
    const isChosen = ({ cells }: Column): boolean =>
      [costs, capacities, minimums].some((area) => area && intersection(area, cells));
    const beside =
      from.sheet === to.sheet ? columnsOf(sheet, { from, to, headed: true }, ends, names, () => false) : [];
    const found = readNetwork(
      snapshot,
      origin,
      { ends, lists, columns: beside.filter((column) => !isChosen(column)) },
      sense,
    );
    return {
      ...found,
      warnings: [...found.warnings, ...columnsIn(snapshot, lists).flatMap((column) => doubtAbout(column) ?? [])],
    };
  });
}

/** A list's routes, the lists that give the amounts of its places, and its own columns. */
interface Parts {
  ends: Ends;
  lists: PlaceList[];
  columns: Column[];
}

export function readNetwork(snapshot: Snapshot, given: Origin, { ends, lists, columns }: Parts, sense?: Sense): Found {
  const { costs } = given;
  const apart = lists.filter(
    ({ amounts, entries }) => entries.length > 0 && amounts !== given.supply && amounts !== given.demand,
  );
  const origin = { ...given, places: apart.length > 0 ? areasOf(apart) : undefined };
  return readingAt(origin, () => {
    const gap = ends.gaps.find(({ offset }) => valueAt(snapshot, cellAt(costs, offset)) !== undefined);
    if (gap) throw new Refusal(notice("missingEnd", at(gap.cell), {}));
    if (lists.every(({ entries }) => entries.length === 0)) throw new Refusal(notice("noAmounts", [costs], {}));
    const headers = [1, 2].map((up) => valueAt(snapshot, { ...costs, row: costs.row - up }));
    const goal = sense ?? senseIn(headers.slice(0, 1)) ?? senseIn(headers) ?? "min";
    const read = (some: PlaceList[], reader: NumberReader): ReturnType<typeof listOf> =>
      listOf(snapshot, origin, ...readAmounts(snapshot, some, ends, reader), reader, goal);
    const { result, warnings } = readNumbers(
      snapshot,
      (reader) => read(lists, reader),
      ({ problem }) => isBalanced(flowOf(problem)),
    );
    const { offsets, ...found } = result;
    found.reopened = reopenedOf(snapshot, found, (reader) => read(lists.map(withAllOpen), reader));
    const keyed = offsets.map((offset, route): Keyed => [figureKey(route), offset]);
    const details = addDetails(new Map(), sheetNamed(snapshot, (origin.from ?? costs).sheet) as Sheet, columns, keyed);
    return { ...found, details, warnings: [...warnings, ...lists.flatMap((list) => repeatedLines(snapshot, list))] };
  });
}

/** A closed line of a place that has open ones too is an order that was called off, and stays so. */
function withAllOpen(list: PlaceList): PlaceList {
  const open = new Set(list.entries.flatMap(({ place, closed }) => (closed ? [] : place)));
  return {
    ...list,
    entries: list.entries.map((entry) => (open.has(entry.place) ? entry : { ...entry, closed: false })),
  };
}

export function columnsIn(snapshot: Snapshot, lists: Pick<PlaceList, "columns">[]): Column[] {
  const all = [...new Set(lists.flatMap(({ columns }) => columns))];
  const wordsIn = ({ cells }: Column): Set<Value> => new Set(cellsOf(cells).map((cell) => valueAt(snapshot, cell)));
  // Supplies and demands that are sorted by the same few words, such as Diesel and Petrol, may not be the same goods.
  const sortsBoth = (one: Column): boolean =>
    one.rule === "words" &&
    one.header !== "" &&
    !says(one.header, "place", "area") &&
    all.some((other) => {
      if (other === one || other.header !== one.header) return false;
      const own = wordsIn(one);
      return [...wordsIn(other)].filter((word) => word !== undefined && own.has(word)).length > 1;
    });
  return all.map((column) => (sortsBoth(column) ? { ...column, rule: "dividesRows" } : column));
}

/** Names the first few rows that are exact copies of others. They count like any other row. */
export function duplicateWarnings(snapshot: Snapshot, columns: Column[], rows: number[]): Notice[] {
  const { cells } = columns[0];
  const copies = duplicatesAmong(
    sheetNamed(snapshot, cells.sheet) as Sheet,
    rows,
    columns.map((one) => one.cells.column),
  );
  const facts = {
    count: copies.length,
    rows: copies.slice(0, MOST_NAMED).map(([, again]) => String(again + 1)),
    first: (copies[0]?.[0] ?? 0) + 1,
  };
  return copies.length > 0 ? [notice("duplicateRows", at({ ...cells, row: copies[0][1] }), facts)] : [];
}

function repeatedLines(snapshot: Snapshot, { addsUp, amounts, columns, entries }: PlaceList): Notice[] {
  return addsUp && amounts.columns === 1
    ? duplicateWarnings(
        snapshot,
        columns,
        entries.map(({ amount }) => amount.row),
      )
    : [];
}

function linkOf(amount?: Amount): Link {
  const sum = amount && combined("+", [amount.cell, ...amount.more]);
  return sum && amount.negated ? `-${isCell(sum) ? referenceTo(sum) : `(${sum})`}` : sum;
}

/** One area for each line of names, with all the amounts beside it. */
function areasOf(lists: PlaceList[]): Area[] {
  const areas = new Map<string, Area>();
  for (const { names, amounts } of lists) {
    const address = referenceTo(names);
    areas.set(address, boundsOf([areas.get(address) ?? names, amounts]));
  }
  return [...areas.values()];
}

/**
 * A route from a name to itself, where names have both a supply and a demand, shows that sources and destinations
 * only share their names, as 1, 2 and 3 do. Each then becomes two places, and nothing passes through.
 */
function separated(ends: Ends, amounts: Amounts[]): [Ends, Amounts[]] {
  const isShared = ends.routes.some(
    ({ from, to }) => from === to && amounts[from].supply?.value && amounts[to].demand?.value,
  );
  if (!isShared) return [ends, amounts];
  const [places, parts]: [Ends["places"], Amounts[]] = [[], []];
  const indexes = { supply: new Map<number, number>(), demand: new Map<number, number>() };
  const part = (place: number, side: "supply" | "demand"): number => {
    if (!indexes[side].has(place)) {
      const amount = amounts[place][side];
      indexes[side].set(place, places.length);
      places.push({ ...ends.places[place], sends: side === "supply", receives: side === "demand" });
      parts.push(amount ? { [side]: { ...amount, unsure: false } } : {});
    }
    return indexes[side].get(place) as number;
  };
  const routes = ends.routes.map(({ from, to, offset }) => ({
    from: part(from, "supply"),
    to: part(to, "demand"),
    offset,
  }));
  return [{ ...ends, places, routes }, parts];
}

function checkAmounts({ places }: Ends, amounts: Amounts[]): void {
  places.forEach(({ name, cell, sends, receives }, place) => {
    const { supply, demand, closed } = amounts[place];
    if (!supply && !demand && !closed && !(sends && receives))
      throw new Refusal(notice("unknownPlace", at(cell), { name }));
    if (supply?.unsure) throw new Refusal(notice("hubAmount", at(supply.cell), { name }));
  });
}

function listOf(
  snapshot: Snapshot,
  origin: Origin,
  named: Ends,
  given: Amounts[],
  reader: NumberReader,
  sense: Sense,
): Omit<Found, "warnings"> & { offsets: number[] } {
  const [ends, amounts] = separated(named, given);
  checkAmounts(ends, amounts);
  const read = (area: Area | undefined, offset: number, role: Role): number | undefined =>
    area && reader.read(cellAt(area, offset), role);
  const { status } = origin;
  const header = status && String(valueAt(snapshot, { ...status, row: status.row - 1 }) ?? "");
  const closed = new Set(
    ends.routes
      .filter(
        ({ from, to, offset }) =>
          amounts[from].closed ||
          amounts[to].closed ||
          (status && closes(valueAt(snapshot, cellAt(status, offset)), header)),
      )
      .map(({ offset }) => offset),
  );
  const routes: PricedRoute[] = [];
  const offsets: number[] = [];
  for (const { from, to, offset } of ends.routes) {
    const cost = closed.has(offset) ? Infinity : reader.read(cellAt(origin.costs, offset), "price");
    if (from === to) {
      if (cost === 0 || cost === Infinity) continue;
      throw new Refusal(
        notice("routeToItself", at(cellAt(origin.to ?? origin.costs, offset)), { name: ends.places[to].name }),
      );
    }
    routes.push({
      from,
      to,
      cost,
      capacity: read(origin.capacities, offset, "capacity"),
      minimum: closed.has(offset) ? undefined : read(origin.minimums, offset, "minimum"),
    });
    offsets.push(offset);
  }
  if (routes.every(({ cost }) => cost === Infinity)) throw new Refusal(notice("noPrices", [origin.costs], {}));

  const cellsIn = (area: Area): Cell[] => offsets.map((offset) => cellAt(area, offset));
  const cells = amounts.map(({ supply, demand }) => (supply?.value ? supply : (demand ?? supply))?.cell);
  const firstAmount = cells.find(Boolean);
  const places = amounts.map(({ supply, demand }) => ({ supply: supply?.value, demand: demand?.value }));
  const { problem, links } = stated(
    { places, ...routeColumnsOf(routes), sense },
    {
      amounts: cells,
      supply: amounts.map(({ supply }) => linkOf(supply)),
      demand: amounts.map(({ demand }) => linkOf(demand)),
      costs: cellsIn(origin.costs).map((cell, route) => (closed.has(offsets[route]) ? undefined : cell)),
      capacities: origin.capacities && cellsIn(origin.capacities),
      minimums: origin.minimums && cellsIn(origin.minimums),
      plan: origin.plan?.rows === origin.costs.rows ? cellsIn(origin.plan) : undefined,
      today: origin.today?.rows === origin.costs.rows ? cellsIn(origin.today) : undefined,
    },
  );
  return {
    status: "found",
    problem: { ...problem, forced: new Map(amounts.flatMap((one, place) => (one.closed ? [[place, false]] : []))) },
    names: ends.places.map(({ name }) => name),
    origin,
    links,
    formats: { price: formatAt(snapshot, origin.costs), amount: firstAmount && formatAt(snapshot, firstAmount) },
    typed: reader.typed,
    offsets,
  };
}
