import { notice } from "../../notices";
import { sumOf } from "../../problem";
import {
  type Area,
  at,
  type Cell,
  cellAt,
  intersection,
  isResultSheet,
  sheetNamed,
  type Snapshot,
  tidy,
  valueAt,
} from "../../workbook";
import type { NumberReader } from "../numberReader";
import { type Origin, Refusal } from "../reading";
import type { Ends } from "./ends";
import type { Names } from "./names";
import type { AmountKind } from "./placeColumns";
import { type PlaceList, placeListsOn } from "./placeLists";

export interface Amount {
  value: number;
  cell: Cell;
  /** Further lines for the same place, which `value` takes in. */
  more: Cell[];
  /** It is typed as a negative number. */
  negated: boolean;
  /** It stands at a hub, and nothing says whether it is sent, received or only passes through. */
  unsure: boolean;
}

/** A place is `closed` when all its lines are. */
export type Amounts = Partial<Record<AmountKind, Amount>> & { closed?: boolean };

const holds = (area: Area | undefined, { sheet, row, column }: Cell): boolean =>
  area?.sheet === sheet &&
  row >= area.row &&
  row < area.row + area.rows &&
  column >= area.column &&
  column < area.column + area.columns;

/** The supply and demand columns of the list itself, as lists in which places repeat. */
function listsOnRows(snapshot: Snapshot, origin: Origin, { routes }: Ends): PlaceList[] {
  return (["supply", "demand"] as const).flatMap((side) => {
    const amounts = origin[side];
    const names = side === "supply" ? origin.from : origin.to;
    if (!amounts || !names) return [];
    const sheet = sheetNamed(snapshot, amounts.sheet);
    const entries = routes
      .map(({ from, to, offset }) => ({
        place: side === "supply" ? from : to,
        name: cellAt(names, offset),
        amount: cellAt(amounts, offset),
        side,
      }))
      .filter(
        ({ amount: { row, column } }) => (sheet?.values[row]?.[column] ?? sheet?.formulas[row]?.[column]) !== undefined,
      );
    return [{ names, amounts, side, isCapacity: false, columns: [], entries }];
  });
}

/** The lists that give the amounts. Nearer ones, and those whose headers say what they are, come first. */
export function listsOfAmounts(
  snapshot: Snapshot,
  origin: Origin,
  ends: Ends,
  names: Names,
  isPlan: (area: Area) => boolean = (area) => Boolean(origin.plan && intersection(origin.plan, area)),
  columns: Area[] = [],
): PlaceList[] {
  const { from, to, costs, capacities, minimums, supply, demand, plan, places } = origin;
  const own = [from, to, costs, capacities, minimums, supply, demand, plan, ...columns];
  const isSearched = (cell: Cell): boolean =>
    !own.some((area) => holds(area, cell)) && (!places?.length || places.some((area) => holds(area, cell)));
  const lists: PlaceList[] = [];
  const known = new Set<number | undefined>([undefined]);
  const add = (found: PlaceList[]): void => {
    const news = found.filter(({ entries }) => entries.some(({ place, closed }) => closed || !known.has(place)));
    for (const list of news) for (const { place } of list.entries) known.add(place);
    lists.push(...news);
  };
  add(listsOnRows(snapshot, origin, ends));
  const home = snapshot.sheets.filter(({ name }) => name === costs.sheet);
  for (const sheets of [
    home,
    snapshot.sheets.filter((sheet) => !home.includes(sheet) && !isResultSheet(snapshot, sheet)),
  ]) {
    if (ends.places.every((_, place) => known.has(place))) break;
    const found = sheets.flatMap((sheet) => placeListsOn(sheet, { ends, names, isSearched, isPlan }));
    const isComplete = ends.places.every(({ sends, receives }, place) => known.has(place) || (sends && receives));
    add(found.filter(({ side }) => side));
    add(found.filter(({ side, entries }) => !side && (!isComplete || entries.every(({ closed }) => closed))));
    if (!isComplete) lists.push(...found.filter(({ entries }) => entries.length === 0));
  }
  return lists;
}

/** Each place's supply and demand. A customer that no route names is added to the places. */
export function readAmounts(
  snapshot: Snapshot,
  lists: PlaceList[],
  ends: Ends,
  reader: NumberReader,
): [Ends, Amounts[]] {
  const places = [...ends.places];
  const stranded = new Map<string, number>();
  const amounts: Amounts[] = places.map(() => ({}));
  /** 1 for a place that only sends, −1 for one that only receives. */
  const leaning = (place?: number): number =>
    place === undefined ? 0 : Number(places[place].sends) - Number(places[place].receives);
  for (const { entries } of lists) {
    const open = new Set(entries.flatMap(({ place, closed }) => (closed ? [] : place)));
    for (const { place } of entries) if (place !== undefined && !open.has(place)) amounts[place].closed = true;
  }
  for (const list of lists.map((one) => ({ ...one, entries: one.entries.filter(({ closed }) => !closed) }))) {
    const values = list.entries.map(({ amount }) => reader.read(amount, "balance"));
    const votes = list.entries.map(({ place }, index) => leaning(place) * Math.sign(values[index]));
    const signed = values.some((value) => value < 0);
    const tally = votes.reduce((sum, vote) => sum + vote, 0);
    const sending = Math.sign(tally) || (list.side === "demand" ? -1 : 1);
    // A header such as Capacity may stand over the amounts of both sides.
    const against = list.side === "supply" ? -1 : 1;
    const isAlone = !lists.some((other) => other.side !== list.side && other.side && other.side !== "either");
    const headed = list.side === "either" || (isAlone && votes.includes(against)) ? undefined : list.side;

    const strandedAt = (cell: Cell, value: number, typed?: AmountKind): number => {
      const name = tidy(String(valueAt(snapshot, cell)));
      const isCustomer = signed ? value * sending < 0 : (typed ?? headed) === "demand";
      if (!isCustomer) throw new Refusal(notice("placeOnNoRoute", at(cell), { name }));
      if (!stranded.has(name)) stranded.set(name, places.push({ name, cell, sends: false, receives: true }) - 1);
      amounts[places.length - 1] ??= {};
      return stranded.get(name) as number;
    };

    list.entries.forEach(({ place: known, name, amount: cell, side: typed }, index) => {
      const value = values[index];
      if (known === undefined && value === 0) return;
      const place = known ?? strandedAt(name, value, typed);
      if (signed && votes[index] === -sending)
        throw new Refusal(notice("wrongSign", at(cell), { name: places[place].name }));
      const byRoutes = leaning(place) < 0 ? "demand" : "supply";
      const bySign = value * sending > 0 ? "supply" : "demand";
      const side = signed && value !== 0 ? bySign : (typed ?? headed ?? byRoutes);
      const unsure = value !== 0 && !signed && !typed && leaning(place) === 0 && (!headed || list.isCapacity);
      const earlier = amounts[place][side];
      if (earlier && list.addsUp && holds(list.amounts, earlier.cell)) {
        earlier.value = sumOf([earlier.value, Math.abs(value)]);
        earlier.more.push(cell);
      } else if (earlier && earlier.value !== Math.abs(value)) {
        const facts = { name: places[place].name, side, value: Math.abs(value), earlier: earlier.value };
        throw new Refusal(notice("conflictingAmounts", at(cell, earlier.cell), facts));
      }
      amounts[place][side] ??= { value: Math.abs(value), cell, more: [], negated: value < 0, unsure };
    });
  }
  return [{ ...ends, places }, amounts];
}
