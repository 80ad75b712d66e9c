// A route's quantity breaks, once all its rows are in.
import { type Break, figureKey } from "../../../network";
import { notice } from "../../../notices";
import { at, type Cell } from "../../../workbook";
import { Refusal } from "../../reading";
import type { Ledger } from "./ledger";

export interface TypedBreak extends Break {
  /** The most that it is for, where a column says so. */
  to?: number;
  cell: Cell;
}

/** The lowest break gives the route its price, and an end to the highest its capacity. */
export function settleBreaks(typed: TypedBreak[], ledger: Ledger): Break[] | undefined {
  const tariffs = new Map<number, TypedBreak[]>();
  for (const one of [...typed].sort((a, b) => a.from - b.from || (a.to ?? Infinity) - (b.to ?? Infinity) || 0)) {
    const key = figureKey(one.route, one.product, one.period);
    if (!tariffs.get(key)?.push(one)) tariffs.set(key, [one]);
  }
  const breaks = [...tariffs].flatMap(([key, own]) => {
    // One that gives only its end starts after the end of the one before it.
    own.forEach((one, k) => Number.isNaN(one.from) && (one.from = k > 0 ? (own[k - 1].to ?? Infinity) + 1 : 0));
    const clash = own.find(({ from }, k) => k > 0 && (from === own[k - 1].from || from < (own[k - 1].to ?? 0)));
    if (clash) throw new Refusal(notice("ruleFlaw", at(clash.cell), { flaw: "breaksOverlap" }));
    const offered = own.filter(({ price }) => price < Infinity);
    const top = offered[offered.length - 1];
    ledger.set("routes", "cost", key, offered[0]?.price ?? Infinity, offered[0]?.link);
    if (top?.to !== undefined && top.to < (ledger.of("routes", "capacity").get(key) ?? Infinity))
      ledger.set("routes", "capacity", key, top.to);
    return offered.length > 1 || top?.from > 1
      ? offered.map(({ route, product, period, from, price }) => ({ route, product, period, from, price }))
      : [];
  });
  return breaks.length > 0 ? breaks : undefined;
}
