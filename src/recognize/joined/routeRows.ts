// Enters the lists and grids of routes into the draft.
import { figureKey, isPositive, NETWORK_LIMITS, ROUTE_FACTS } from "../../network";
import { notice } from "../../notices";
import { at, type Cell, type ColumnRole } from "../../workbook";
import { addDetails, type Keyed, MODE } from "../details";
import { holdsToday } from "../list/roles";
import { closes } from "../list/status";
import { Refusal } from "../reading";
import { says } from "../words";
import { type Draft, havingIn, type Routed } from "./draft";
import type { Field } from "./fields";
import { columnOf, labelsOf } from "./lines";
import { cellIn, type Grid, type RouteList } from "./tables";

const FIGURES: ColumnRole[] = [...ROUTE_FACTS, "distance", "rate", "factor"];
const PRICING: ColumnRole[] = ["cost", "distance", "truckCost", "time", "fixedCost"];

/** A table with the places at its two ends, and the fields that hold figures of its routes. */
interface Entering {
  fields: Field[];
  facts: Field[];
  tails: number[];
  heads: number[];
  routeOf(tail: number, head: number, cell: Cell, mode?: string): number;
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
  const plans = fields.filter((field) => field.role === "plan" && !holdsToday(columnOf(field.line, "routes", field)));
  const carriers = lines.filter(({ label }) => MODE.test(label));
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
  const seen = new Set<number>();
  tails.forEach((tail, index) => {
    const lacksEnd = to.line.entries[index] === undefined;
    if (lacksEnd && facts.some(({ line }) => line.entries[index] !== undefined))
      throw new Refusal(notice("missingEnd", at(cellIn(to.line, index)), {}));
    if (lacksEnd || tail === heads[index]) return;
    const of = routeOf(
      tail,
      heads[index],
      cellIn(from.line, index),
      modes.map((labels) => labels[index]).join(", ") || undefined,
    );
    const { product, period } = scopeAt(index);
    const key = figureKey(of, product, period);
    for (const { line, part } of plans) {
      const scope = scopeAt(index, part);
      draft.planCells.set(figureKey(of, scope.product, scope.period), cellIn(line, index));
    }
    if (statuses.some(({ entries, header }) => closes(entries[index], header))) {
      draft.closed.add(key);
      return;
    }
    keyed.push([key, positions[index] - positions[0]]);
    // Costs add up along a row, never from one row to the next.
    const isFirst = seen.size < seen.add(key).size;
    facts.forEach(({ role, line, part, adds }, fact) => {
      if (role === "cost" && mayBeBlank[fact] && line.entries[index] === undefined) return;
      const { product, period } = scopeAt(index, part);
      draft.ledger.enter("routes", { role, of, product, period, addsUp: adds && isFirst }, line, index);
    });
  });
  const columns = fields.map((field) => columnOf(field.line, "routes", field));
  addDetails(draft.details, sheet, columns, keyed);
}

function enterTable(draft: Draft, { table, fields }: Routed, facts: Field[], creates: boolean): void {
  const saysNothing = facts.length === 0 && !fields.some(({ role }) => role === "status");
  if (saysNothing && (!creates || fields.some(({ role }) => role === "plan"))) return;
  const side = table.kind === "grid" ? table.rows : table.isDirected ? "from" : undefined;
  const tails = draft.places.ofEnd(table.from, side ?? "from");
  const heads = draft.places.ofEnd(table.to, side === "to" ? "from" : "to");
  const isBackward = side ? side === "to" : comeAfter(draft, tails, heads);
  const routeOf: Entering["routeOf"] = (tail, head, cell, mode) => {
    const ends = isBackward ? { from: head, to: tail } : { from: tail, to: head };
    const known = draft.findRoute(ends, mode);
    if (known === undefined && !creates) throw new Refusal(notice("unpricedRoute", at(cell), draft.namesOf(ends)));
    return known ?? draft.addRoute(ends, cell, mode);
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
