// Enters the lists and grids of routes into the draft.
import { isPositive, NETWORK_LIMITS, ROUTE_FACTS } from "../../../network";
import { notice } from "../../../notices";
import { at, type ColumnRole } from "../../../workbook";
import { Refusal } from "../../reading";
import { type Field, PRICING, type Routed } from "../propose/field";
import { cellIn } from "../propose/lines";
import type { Grid } from "../propose/tables";
import { type Draft, havingIn } from "./draft";
import { type Entering, enterList } from "./routeLists";

const FIGURES: ColumnRole[] = [...ROUTE_FACTS, "distance", "rate", "factor", "measure"];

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
  const isFilledBack = (tail: number, head: number): boolean =>
    body[heads.indexOf(tail)]?.entries[tails.indexOf(head)] !== undefined;
  for (const field of facts) {
    const { role, part, body: own = body } = field;
    const enter = draft.enterer(field);
    tails.forEach((tail, index) =>
      own.forEach((line, k) => {
        const head = heads[own === body ? k : body.indexOf(line)];
        if (tail === head || (line.entries[index] === undefined && role !== "cost")) return;
        const isTwoWay = draft.choices.bothWays && line.entries[index] !== undefined && !isFilledBack(tail, head);
        if (line.entries[index] === undefined && draft.choices.bothWays) return;
        for (const [from, to] of isTwoWay
          ? [
              [tail, head],
              [head, tail],
            ]
          : [[tail, head]]) {
          const route = routeOf(from, to, cellIn(line, index));
          if (route >= 0) enter(route, scopeAt(index, part), line, index);
        }
      }),
    );
  }
}

/** The place at each end of a table's routes. A list's are numbered row by row. */
export function placesOf({ places }: Draft, table: Routed["table"]): [tails: number[], heads: number[]] {
  const side = table.kind === "grid" ? table.rows : "from";
  const tailAt = places.ofEnd(table.from, side ?? "from", table.to);
  const headAt = places.ofEnd(table.to, side === "to" ? "from" : "to", table.from);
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
  const isIdle = !facts.some(({ role }) => draft.pricesBy(role)) && !fields.some(({ role }) => role === "status");
  if (isIdle && (creates ? fields.some(({ role }) => role === "plan") : facts.length === 0)) return;
  const side = table.kind === "grid" ? table.rows : table.isDirected ? "from" : undefined;
  const [tails, heads] = placesOf(draft, table);
  const isBackward = side ? side === "to" : comeAfter(draft, tails, heads);
  const routeOf: Entering["routeOf"] = (tail, head, cell, mode, twin) => {
    const ends = isBackward ? { from: head, to: tail } : { from: tail, to: head };
    const known = draft.findRoute(ends, mode, creates ? twin : 0);
    // A table of distances may have more routes than there are prices for.
    if (known === undefined && !creates && isIdle && !draft.choices.estimate) return -1;
    if (known === undefined && !creates && !isIdle)
      throw new Refusal(notice("unpricedRoute", at(cell), draft.namesOf(ends)));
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
  const destinations = havingIn(demand, isPositive);
  const limited = [giving, havingIn(capacity, isPositive), havingIn(openingCost, isPositive)].flatMap((some) => [
    ...some,
  ]);
  // With no limits at all, the sources are those of the past, and those of the lists that have no customer.
  const past = draft.sources.histories.flatMap(({ shipments }) =>
    shipments ? placesOf(draft, shipments.table)[0] : [],
  );
  const asking = havingIn(demand);
  const unasking = draft.lists.flatMap((own) => ([...own].some((place) => asking.has(place)) ? [] : [...own]));
  const sources = new Set(limited.length > 0 ? limited : [...past, ...unasking]);
  const hub = [...sources].find((place) => giving.size > 0 && !giving.has(place) && draft.forced.get(place) !== false);
  if (hub !== undefined) throw new Refusal(notice("hubWithoutRoutes", at(cells[hub]), { name: names[hub] }));
  const size = sources.size * destinations.size;
  if (size > NETWORK_LIMITS.size)
    throw new Refusal(notice("networkTooLarge", [], { size, limit: NETWORK_LIMITS.size }));
  for (const from of sources) for (const to of destinations) if (from !== to) draft.addRoute({ from, to }, cells[from]);
}

/** The tables that price routes make them, and the others add to those routes. */
export function enterRoutes(draft: Draft): void {
  const { routed } = draft.sources;
  const factsOf = ({ fields }: Routed): Field[] => fields.filter(({ role, end }) => !end && FIGURES.includes(role));
  const pricing = routed.filter((one) =>
    factsOf(one).some(({ role }) => PRICING.includes(role) && draft.pricesBy(role)),
  );
  for (const one of pricing) enterTable(draft, one, factsOf(one), true);
  for (const one of routed) if (!pricing.includes(one)) enterTable(draft, one, factsOf(one), pricing.length === 0);
  if (routed.length === 0) connectAll(draft);
}
