// Enters a list of places into the draft.
import { figureKey, PLACE_FACTS, type Size, subjectOf } from "../../../network";
import { notice } from "../../../notices";
import { at, type Cell, type ColumnRole } from "../../../workbook";
import { sumOf } from "../../../problem";
import { type Entity, Refusal } from "../../reading";
import { says } from "../../words";
import { closes, forcesOpen } from "../../status";
import { type Draft, havingIn } from "./draft";
import type { Field, Listed } from "../propose/field";
import { cellIn, labelsOf, type Line } from "../propose/lines";
import type { Labels } from "../propose/tables";
import { endOfRole } from "./places";
import { addressesIn } from "./points";

const COORDINATES: ColumnRole[] = ["latitude", "longitude"];
const FIGURES: ColumnRole[] = [...PLACE_FACTS, ...COORDINATES];
const SIZED: ColumnRole[] = ["capacity", "supply", "openingCost"];

/** A column that holds both is a supply and a demand. */
function bySign(field: Field): (Field & { sign?: 1 | -1 })[] {
  const other = field.role === "supply" ? "demand" : field.role === "demand" ? "supply" : undefined;
  if (field.sides && other) return [field, { ...field, role: other }];
  return field.signed && other
    ? [
        { ...field, sign: 1 },
        { ...field, role: other, sign: -1 },
      ]
    : [field];
}

function enterSize(
  { sizes, ledger }: Draft,
  which: Pick<Size, "place" | "name">,
  role: ColumnRole,
  line: Line,
  index: number,
): void {
  const key = `${which.place} ${which.name.toLowerCase()}`;
  const size = sizes.get(key) ?? { ...which, capacity: Infinity, cost: 0 };
  const figure = ledger.read(role === "supply" ? "capacity" : role, line, index);
  if (figure !== undefined)
    sizes.set(
      key,
      role === "openingCost" ? { ...size, cost: sumOf([size.cost, figure]) } : { ...size, capacity: figure },
    );
}

function addWagons({ ledger }: Draft, key: number, count: number): void {
  ledger.set("places", "supply", key, (ledger.of("places", "supply").get(key) ?? 0) + count);
}

/** Without a date, it is there in the first period. One number on two rows is a slip. */
function enterWagon(draft: Draft, wagon: Entity, cell: Cell, product?: number): void {
  const { wagons, wagonNames } = draft;
  if (wagon.name && wagonNames.size === wagonNames.add(wagon.name).size)
    throw new Refusal(notice("repeatedWagon", at(cell), { name: wagon.name }));
  addWagons(draft, figureKey(wagon.index, product, wagon.period), 1);
  wagons.push(wagon);
}

/** An amount that is neither a supply nor a demand stands at a hub, or at a place that no route names. */
function unsided({ sources }: Draft, key: Labels, line: Line, index: number): Refusal {
  const isHub = sources.routed.some(({ table }) => table.from.ids.includes(key.ids[index]));
  return new Refusal(
    notice(isHub ? "hubAmount" : "placeOnNoRoute", at(cellIn(isHub ? line : key.line, index)), {
      name: key.labels[index],
    }),
  );
}

export function enterPlaces(draft: Draft, listed: Listed): void {
  const { places, ledger, forced } = draft;
  const { list, fields } = listed;
  const facts = fields
    .filter(({ role }) => FIGURES.includes(role))
    .flatMap(bySign)
    .sort((a, b) => Math.sign(b.line.mapped?.times ?? 1) - Math.sign(a.line.mapped?.times ?? 1));
  const statuses = fields.filter(({ role }) => role === "status").map(({ line }) => line);
  const lineOf = (role: ColumnRole): Line | undefined => fields.find((field) => field.role === role)?.line;
  const [wagons, sizes] = [lineOf("wagon"), lineOf("size")].map((line) => line && labelsOf(line));
  const numbers = fields.find(({ role, line }) => role === "unused" && says(line.label, "document"))?.line;
  const orders = numbers && labelsOf(numbers);
  const addressAt = addressesIn(listed);
  if (facts.length + statuses.length === 0 && !wagons && !list.key.ids.some((_, index) => addressAt(index))) return;
  const scopeAt = draft.scopesOf(fields);
  const placeAt = { from: places.ofList(listed, "from"), to: places.ofList(listed, "to") };
  // The status of an order says nothing of its customer.
  const isOrders =
    facts.length > 0 && facts.every(({ role }) => endOfRole(role) === "to" || COORDINATES.includes(role));
  const hasOpenRow = new Set<number>();
  const own = draft.lists[draft.lists.push(new Set()) - 1];

  list.key.ids.forEach((id, index) => {
    const filled = [list.key.line, ...list.lines].filter(({ entries }) => entries[index] !== undefined);
    // A note under a list of wagons is no wagon.
    if (!id || filled.length < (wagons ? 2 : 1)) return;
    const { product, period } = scopeAt(index);
    const mayReopen = draft.opensAll && !isOrders && (product ?? period) === undefined;
    const isClosed = !mayReopen && statuses.some(({ entries, label }) => closes(entries[index], label));
    for (const { role, line, part, adds, sign, sides, size = sizes?.[index] } of facts) {
      if (size && SIZED.includes(role)) {
        if (!isClosed) enterSize(draft, { place: placeAt.from(index), name: size }, role, line, index);
        continue;
      }
      if (sides && !sides[index] && line.entries[index]) throw unsided(draft, list.key, line, index);
      if (sides && sides[index] !== role) continue;
      const isAmount = role === "supply" || role === "demand" || role === "openingStock";
      const ends = COORDINATES.includes(role) ? (["from", "to"] as const) : [endOfRole(role)];
      for (const of of new Set(ends.map((end) => placeAt[end](index))))
        if (!isClosed || !isAmount)
          ledger.enter(
            "places",
            {
              role,
              of,
              sign,
              ...scopeAt(index, part),
              addsUp: !list.repeats && (isAmount || adds),
              name: isAmount && !list.repeats ? places.names[of] : undefined,
            },
            line,
            index,
          );
    }
    const where = { product: product ?? 0, period: period ?? 0 };
    // A yard whose wagons are all out of service has a supply all the same: none.
    if (wagons && isClosed) addWagons(draft, figureKey(placeAt.from(index), product, where.period), 0);
    else if (wagons)
      enterWagon(
        draft,
        { ...where, index: placeAt.from(index), name: wagons[index], amount: 1 },
        cellIn(lineOf("wagon") as Line, index),
        product,
      );
    const demand = facts.find(({ role, signed, sides }) => role === "demand" && !signed && !sides)?.line;
    if (demand && !isClosed && demand.entries[index] === undefined)
      draft.blankDemands.set(placeAt.to(index), cellIn(demand, index));
    const amount = demand && orders && !isClosed && ledger.read("demand", demand, index);
    if (amount) draft.orders.push({ ...where, index: placeAt.to(index), name: orders[index], amount });
    const place = placeAt[isOrders ? "to" : "from"](index);
    draft.listed.add(place);
    own.add(place);
    const address = addressAt(index);
    const ends = !address ? [] : facts.length > 0 ? [place] : [placeAt.from(index), placeAt.to(index)];
    for (const end of ends)
      if (address && !draft.addresses.get(end)?.isFull)
        draft.addresses.set(end, { ...address, cell: cellIn(list.key.line, index) });
    if (isOrders || wagons || statuses.length === 0) return;
    if (isClosed && (product ?? period) !== undefined)
      ledger.of("places", "capacity").set(figureKey(place, product, period), 0);
    else if (isClosed && !hasOpenRow.has(place)) forced.set(place, false);
    else if (!isClosed) {
      hasOpenRow.add(place);
      if (statuses.some(({ entries, label }) => forcesOpen(entries[index], label))) forced.set(place, true);
      else if (forced.get(place) === false) forced.delete(place);
    }
  });
  if (facts.some(({ role }) => role === "holdingCost") && fields.some(({ role }) => role === "period"))
    carryHoldingCosts(
      draft,
      list.key.ids.map((_, index) => {
        const { product, period } = scopeAt(index);
        return figureKey(placeAt.from(index), product, period);
      }),
    );
}

/** A store does not shut in a period that it has no row for: its last holding cost goes on. */
function carryHoldingCosts({ ledger, sources }: Draft, rows: number[]): void {
  const costs = ledger.of("places", "holdingCost");
  const given = new Set(rows);
  for (const [key, cost] of [...costs]) {
    const { of, product, period = Infinity } = subjectOf(key);
    for (let next = period + 1; next < sources.periods.names.length && !given.has(figureKey(of, product, next)); next++)
      if (!costs.has(figureKey(of, product, next)))
        ledger.set("places", "holdingCost", figureKey(of, product, next), cost, costs.linkOf(key));
  }
}

/** With dates from which goods are ready and by which they are due, they may wait anywhere that has no holding cost, for nothing. */
export function allowWaiting({ ledger, places }: Draft): void {
  const keeping = havingIn(ledger.figures.places.holdingCost);
  for (const place of places.names.keys())
    if (!keeping.has(place)) ledger.set("places", "holdingCost", figureKey(place), 0);
}
