// Enters the lists and grids of routes into the draft.
import { figureKey, isPositive, NETWORK_LIMITS, ROUTE_FACTS } from "../../../network";
import { notice } from "../../../notices";
import { at, type Cell, type ColumnRole } from "../../../workbook";
import { addDetails, type Keyed } from "../../details";
import { holdsToday } from "../../columns";
import { Refusal } from "../../reading";
import { closes } from "../../status";
import { says } from "../../words";
import { type Field, PRICING, type Routed } from "../propose/field";
import { cellIn, columnOf, labelsOf } from "../propose/lines";
import type { Grid, RouteList } from "../propose/tables";
import { type Draft, havingIn } from "./draft";

const FIGURES: ColumnRole[] = [...ROUTE_FACTS, "distance", "rate", "factor"];

/** A table with the places at its two ends, and the fields that hold figures of its routes. */
interface Entering {
  fields: Field[];
  facts: Field[];
  tails: number[];
  heads: number[];
  routeOf(tail: number, head: number, cell: Cell, mode?: string, twin?: number): number;
}

/** Distances and times are read only when they count, since a column that only describes may hold anything. */
function isNeeded(draft: Draft, role: ColumnRole): boolean {
  const { rate, quickest } = draft.choices;
  const isPriced = draft.has("cost", "truckCost");
  if (role === "distance") return !isPriced || draft.has("rate") || rate !== undefined;
  return role !== "time" || Boolean(quickest) || !(isPriced || draft.has("distance") || rate);
}

/** Whether these places are, on the whole, further downstream than those. */
function comeAfter({ ledger }: Draft, these: number[], those: number[]): boolean {
  const [giving, taking] = (["supply", "demand"] as const).map((role) =>
    havingIn(ledger.figures.places[role], isPositive),
  );
  const stageOf = (places: number[]): number =>
    places.reduce((sum, place) => sum + Number(taking.has(place)) - Number(giving.has(place)), 0) / places.length;
  return stageOf(these) > stageOf(those) + 0.5;
}

function enterGrid(draft: Draft, { body }: Grid, { fields, facts, tails, heads, routeOf }: Entering): void {
  const scopeAt = draft.scopesOf(fields, true);
  for (const { role, part, body: own = body } of facts)
    tails.forEach((tail, index) =>
      own.forEach((line, k) => {
        const column = own === body ? k : body.indexOf(line);
        if (tail === heads[column] || (line.entries[index] === undefined && role !== "cost")) return;
        const of = routeOf(tail, heads[column], cellIn(line, index));
        draft.ledger.enter("routes", { role, of, ...scopeAt(index, part) }, line, index);
      }),
    );
}

function enterList(
  draft: Draft,
  { from, to, lines }: RouteList,
  { fields, facts, tails, heads, routeOf }: Entering,
): void {
  const scopeAt = draft.scopesOf(fields);
  const statuses = fields.filter(({ role }) => role === "status").map(({ line }) => line);
  const plans = fields
    .filter(({ role }) => role === "plan")
    .map((field) => ({
      ...field,
      cells: holdsToday(columnOf(field.line, "routes", field)) ? draft.todayCells : draft.planCells,
    }));
  const carriers = lines.filter(({ label }) => says(label, "carrier"));
  const rowOf = (tail: number, index: number): string => `${tail} ${heads[index]} ${Object.values(scopeAt(index))}`;
  const modes = carriers.length > 0 && new Set(tails.map(rowOf)).size < tails.length ? carriers.map(labelsOf) : [];
  // A blank closes a route only where nothing else prices it.
  const mayBeBlank = facts.map(
    ({ role, line, adds }) =>
      role !== "cost" ||
      (adds && says(line.label, "surcharge")) ||
      facts.some((other) => other.role === "truckCost" || other.role === "rate"),
  );
  const { sheet, positions } = from.line.frame;
  const keyed: Keyed[] = [];
  const rows = new Map<number, number>();
  const loops = tails.filter((tail, index) => tail === heads[index]).length;
  tails.forEach((tail, index) => {
    const lacksEnd = to.line.entries[index] === undefined || !to.ids[index] || !from.ids[index];
    if (lacksEnd && facts.some(({ line }) => line.entries[index] !== undefined))
      throw new Refusal(notice("missingEnd", at(cellIn(from.ids[index] ? to.line : from.line, index)), {}));
    if (lacksEnd) return;
    // A list of all pairs leads from every place to itself. One such route with a price is a slip.
    if (
      tail === heads[index] &&
      loops === 1 &&
      facts.some(({ role, line }) => role === "cost" && Number(line.entries[index]))
    )
      throw new Refusal(notice("routeToItself", at(cellIn(to.line, index)), { name: to.labels[index] }));
    if (tail === heads[index]) return;
    const routeAt = (twin: number): number =>
      routeOf(
        tail,
        heads[index],
        cellIn(from.line, index),
        modes.map((labels) => labels[index]).join(", ") || undefined,
        twin,
      );
    const { product, period } = scopeAt(index);
    const first = routeAt(0);
    const twin = rows.get(figureKey(first, product, period)) ?? 0;
    rows.set(figureKey(first, product, period), twin + 1);
    const of = twin > 0 ? routeAt(twin) : first;
    const key = figureKey(of, product, period);
    for (const { line, part, cells } of plans) {
      const scope = scopeAt(index, part);
      cells.set(figureKey(of, scope.product, scope.period), cellIn(line, index));
    }
    if (statuses.some(({ entries, label }) => closes(entries[index], label))) {
      draft.closed.add(key);
      return;
    }
    keyed.push([key, positions[index] - positions[0]]);
    facts.forEach(({ role, line, part, adds }, fact) => {
      if (role === "cost" && mayBeBlank[fact] && line.entries[index] === undefined) return;
      const { product, period } = scopeAt(index, part);
      draft.ledger.enter("routes", { role, of, product, period, addsUp: adds }, line, index);
    });
  });
  const columns = fields.map((field) => columnOf(field.line, "routes", field));
  addDetails(draft.details, sheet, columns, keyed);
}

/** The place at each end of a table's routes. A list's are numbered row by row. */
export function placesOf({ places }: Draft, table: Routed["table"]): [tails: number[], heads: number[]] {
  const side = table.kind === "grid" ? table.rows : "from";
  const tailAt = places.ofEnd(table.from, side ?? "from");
  const headAt = places.ofEnd(table.to, side === "to" ? "from" : "to");
  if (table.kind === "grid")
    return [table.from.ids.map((_, index) => tailAt(index)), table.to.ids.map((_, index) => headAt(index))];
  const heads: number[] = [];
  const tails = table.from.ids.map((_, index) => {
    const tail = tailAt(index);
    heads.push(headAt(index));
    return tail;
  });
  return [tails, heads];
}

function enterTable(draft: Draft, { table, fields }: Routed, facts: Field[], creates: boolean): void {
  const saysNothing = facts.length === 0 && !fields.some(({ role }) => role === "status");
  if (saysNothing && (!creates || fields.some(({ role }) => role === "plan"))) return;
  const side = table.kind === "grid" ? table.rows : table.isDirected ? "from" : undefined;
  const [tails, heads] = placesOf(draft, table);
  const isBackward = side ? side === "to" : comeAfter(draft, tails, heads);
  const routeOf: Entering["routeOf"] = (tail, head, cell, mode, twin) => {
    const ends = isBackward ? { from: head, to: tail } : { from: tail, to: head };
    const known = draft.findRoute(ends, mode, creates ? twin : 0);
    if (known === undefined && !creates) throw new Refusal(notice("unpricedRoute", at(cell), draft.namesOf(ends)));
    return known ?? draft.addRoute(ends, cell, mode, twin);
  };
  const entering = { fields, facts, tails, heads, routeOf };
  if (table.kind === "grid") enterGrid(draft, table, entering);
  else enterList(draft, table, entering);
}

/** With no routes, every source reaches every destination. */
function connectAll(draft: Draft): void {
  const { names, cells } = draft.places;
  const { supply, capacity, openingCost, demand } = draft.ledger.figures.places;
  const giving = havingIn(supply, isPositive);
  const sources = new Set(
    [giving, havingIn(capacity, isPositive), havingIn(openingCost, isPositive)].flatMap((some) => [...some]),
  );
  const hub = [...sources].find((place) => giving.size > 0 && !giving.has(place) && draft.forced.get(place) !== false);
  if (hub !== undefined) throw new Refusal(notice("hubWithoutRoutes", at(cells[hub]), { name: names[hub] }));
  const destinations = havingIn(demand, isPositive);
  const size = sources.size * destinations.size;
  if (size > NETWORK_LIMITS.size)
    throw new Refusal(notice("networkTooLarge", [], { size, limit: NETWORK_LIMITS.size }));
  for (const from of sources) for (const to of destinations) if (from !== to) draft.addRoute({ from, to }, cells[from]);
}

/** The tables that price routes make them, and the others add to those routes. */
export function enterRoutes(draft: Draft): void {
  const { routed } = draft.sources;
  const factsOf = ({ fields }: Routed): Field[] =>
    fields.filter(({ role, end }) => !end && FIGURES.includes(role) && isNeeded(draft, role));
  const pricing = routed.filter((one) => factsOf(one).some(({ role }) => PRICING.includes(role)));
  for (const one of pricing) enterTable(draft, one, factsOf(one), true);
  for (const one of routed) if (!pricing.includes(one)) enterTable(draft, one, factsOf(one), pricing.length === 0);
  if (routed.length === 0) connectAll(draft);
}
