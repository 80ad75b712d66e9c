// What a history says beside the demand: today's plan, and how its rows were counted.
import { type Network, slotOf, slotsIn } from "../../../network";
import { type Notice, notice } from "../../../notices";
import { sumOf } from "../../../problem";
import { at } from "../../../workbook";
import { type Found, Refusal } from "../../reading";
import { areaAlong } from "../find/frames";
import type { Field } from "../propose/field";
import { cellIn, type Line } from "../propose/lines";
import type { Pivoted } from "../propose/pivot";
import type { Draft } from "./draft";
import { placesOf } from "./routeRows";

function lineOf({ fields }: { fields: Field[] }, role: Field["role"]): Line {
  return (fields.find((field) => field.role === role) as Field).line;
}

export function checkDates(history: Pivoted): void {
  if (history.undated !== undefined)
    throw new Refusal(notice("undatedRow", at(cellIn(lineOf(history, "date"), history.undated)), {}));
}

/** A shipment counts as unpriced unless just one route has its ends. Call it before the places are counted. */
export function todayIn(draft: Draft): ((network: Network) => Found["today"]) | undefined {
  const tables = draft.sources.histories.flatMap(({ shipments }) => shipments ?? []);
  const rows = tables.flatMap((shipments) => {
    const [tails, heads] = placesOf(draft, shipments.table);
    const [line, scopeAt] = [lineOf(shipments, "plan"), draft.scopesOf(shipments.fields)];
    return tails.map((from, index) => ({
      route: draft.findRoute({ from, to: heads[index] }),
      amount: draft.ledger.read("plan", line, index) ?? 0,
      ...scopeAt(index),
    }));
  });
  if (tables.length === 0) return undefined;
  const { frame, at: line } = lineOf(tables[0], "plan");
  return (network) => {
    const amounts = new Array<number>(slotsIn(network)).fill(0);
    for (const { route, product = 0, period = 0, amount } of rows)
      if (route !== undefined) amounts[slotOf(network, { route, product, period })] += amount;
    const leftOut = sumOf(rows.flatMap(({ route, amount }) => (route === undefined ? amount : [])));
    return { amounts, leftOut, area: areaAlong(frame, [line]) };
  };
}

export function historyNotice(history: Pivoted, isPriced: boolean): Notice {
  const { frame, at: line, label } = lineOf(history, "demand");
  const { every, counted, dropped, returns, orders, shipments, fields } = history;
  const isDated = fields.some(({ role }) => role === "date");
  const cells = [areaAlong(frame, [line])];
  const paid = fields.filter(({ role }) => isPriced && role === "cost").map((field) => `“${field.line.label}”`);
  return notice("history", cells, {
    header: label,
    isSure: history.isSure,
    every: orders.fields.some(({ role }) => role === "period") ? every : isDated ? "all" : "none",
    rivals: history.rivals.map((header) => `“${header}”`),
    counted: counted.map((word) => `“${word}”`),
    dropped: [...dropped.keys()].map((word) => `“${word}”`),
    droppedRows: [...dropped.values()].reduce((a, b) => a + b, 0),
    returns,
    isToday: shipments !== undefined,
    paid,
  });
}
