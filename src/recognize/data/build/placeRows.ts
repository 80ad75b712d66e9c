// Enters a list of places into the draft.
import { figureKey, PLACE_FACTS, subjectOf } from "../../../network";
import { notice } from "../../../notices";
import { at, type ColumnRole } from "../../../workbook";
import { Refusal } from "../../reading";
import { closes, forcesOpen } from "../../status";
import type { Draft } from "./draft";
import type { Field, Listed } from "../propose/field";
import { cellIn, type Line } from "../propose/lines";
import type { Labels } from "../propose/tables";
import { endOfRole } from "./places";

const COORDINATES: ColumnRole[] = ["latitude", "longitude"];
const FIGURES: ColumnRole[] = [...PLACE_FACTS, ...COORDINATES];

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
  if (facts.length + statuses.length === 0) return;
  const scopeAt = draft.scopesOf(fields);
  const placeAt = { from: places.ofList(listed, "from"), to: places.ofList(listed, "to") };
  // The status of an order says nothing of its customer.
  const isOrders =
    facts.length > 0 && facts.every(({ role }) => endOfRole(role) === "to" || COORDINATES.includes(role));
  const hasOpenRow = new Set<number>();

  list.key.ids.forEach((id, index) => {
    if (!id || [list.key.line, ...list.lines].every(({ entries }) => entries[index] === undefined)) return;
    const { product, period } = scopeAt(index);
    const mayReopen = draft.opensAll && !isOrders && (product ?? period) === undefined;
    const isClosed = !mayReopen && statuses.some(({ entries, label }) => closes(entries[index], label));
    for (const { role, line, part, adds, sign, sides } of facts) {
      if (sides && !sides[index] && line.entries[index]) throw unsided(draft, list.key, line, index);
      if (sides && sides[index] !== role) continue;
      const isAmount = role === "supply" || role === "demand";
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
    const demand = facts.find(({ role, signed, sides }) => role === "demand" && !signed && !sides)?.line;
    if (demand && !isClosed && demand.entries[index] === undefined)
      draft.blankDemands.set(placeAt.to(index), cellIn(demand, index));
    const place = placeAt[isOrders ? "to" : "from"](index);
    draft.listed.add(place);
    if (isOrders || statuses.length === 0) return;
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
        ledger.set("places", "holdingCost", figureKey(of, product, next), cost, costs.links?.get(key));
  }
}
