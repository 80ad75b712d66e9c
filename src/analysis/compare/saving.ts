// What the best plan saves on today's, and which changes bring it.
import {
  type Breach,
  check,
  type Costs,
  costSign,
  type Decisions,
  figureAt,
  type Network,
  type Plan,
  sitesOf,
  slotAmountsOf,
  slotsIn,
  unmetOf,
} from "../../network";
import { countAsEqual, gapOf, sumOf, withoutCrumbs } from "../../problem";
import type { SheetPlan } from "../../recognize";
import type { Improvement } from "./exchanges";
import { exchangesBetween, type PricedPlan } from "./judgement";

export interface DeliveringPlan extends PricedPlan {
  /** The demand that it leaves undelivered. */
  unmet: number;
}

/** One step from today's plan to the best. Its `saving` is below 0 where it costs money. */
export type Change = { saving: number } & (
  | { kind: "exchange"; exchange: Improvement }
  | { kind: "open" | "close"; place: number }
  | { kind: "costs"; of: Exclude<keyof Costs, "shipping" | "handling" | "opening"> }
);

/** Both plans at the same prices. */
interface Priced {
  today: DeliveringPlan & Pick<Decisions, "shipments" | "short">;
  best: DeliveringPlan;
  /** Today's total less the best one, or the other way round for a profit. */
  amount: number;
  /** The search for the best plan was cut short, so a better one may exist. */
  isUnfinished?: boolean;
  /** What today's plan ships where there is no price, which its total leaves out. */
  unpriced: number;
  breaches: Breach[];
  /** The largest first. With the changes that are not listed, they add up to `amount`. */
  changes: Change[];
}

export interface Saving extends Priced, Pick<SheetPlan, "area" | "warnings"> {
  /** A better total is no saving where less is delivered, nor where a part of today's plan has no price. */
  outcome: "saves" | "same" | "dearer" | "lessDelivered" | "unpriced";
  /** What the best plan delivers more than today's. It is below 0 where it delivers less. */
  moreDelivered: number;
  /** Of today's total. */
  percent?: number;
}

const MOST_EXCHANGES = 10;

/** What is not paid by the unit on a route: sites, trucks, fixed costs, stock and shortages. */
function otherChanges(network: Network, today: Decisions & { costs: Costs }, best: Plan): Change[] {
  const sites = sitesOf(network).flatMap((place): Change[] => {
    const wasOpen = today.open.includes(place);
    const cost = figureAt(network.places.openingCost, place) ?? 0;
    if (wasOpen === best.open.includes(place)) return [];
    return [wasOpen ? { kind: "close", place, saving: cost } : { kind: "open", place, saving: -cost }];
  });
  const costs = (
    ["trucks", "partLoads", "minimumCharges", "fixed", "measures", "substitutes", "holding", "shortage"] as const
  ).map((of): Change => ({
    kind: "costs",
    of,
    saving: withoutCrumbs(sumOf([today.costs[of], -best.costs[of]])),
  }));
  return [...sites, ...costs].filter(({ saving }) => saving !== 0);
}

function pricedOn(network: Network, typed: number[], plan: Plan): Priced {
  // Today's plan has no slots for the routes of new sites.
  const checked = check(network, typed.concat(new Array<number>(slotsIn(network) - typed.length).fill(0)));
  const today = {
    total: checked.total,
    amounts: checked.amounts,
    unmet: unmetOf(checked),
    shipments: checked.shipments,
    short: checked.short,
  };
  const best = { total: plan.total, amounts: slotAmountsOf(network, plan), unmet: unmetOf(plan) };
  const exchanges = exchangesBetween(network, today.amounts, best.amounts, MOST_EXCHANGES).map((exchange): Change => ({
    kind: "exchange",
    exchange,
    saving: Math.abs(exchange.change),
  }));
  const unpriced = checked.shipments.filter(
    ({ route, product, period }) => (figureAt(network.routes.cost, route, product, period) ?? Infinity) === Infinity,
  );
  return {
    today,
    best,
    amount: costSign(network) * Math.sign(today.total - best.total) * gapOf(checked, best.total) || 0,
    isUnfinished: plan.status === "feasible",
    unpriced: sumOf(unpriced.map(({ amount }) => Math.abs(amount))),
    breaches: checked.breaches,
    changes: [...otherChanges(network, checked, plan), ...exchanges].sort(
      (a, b) => Math.abs(b.saving) - Math.abs(a.saving),
    ),
  };
}

function outcomeOf({ amount, unpriced }: Priced, moreDelivered: number): Saving["outcome"] {
  if (unpriced > 0) return "unpriced";
  if (amount < 0) return "dearer";
  return moreDelivered < 0 ? "lessDelivered" : amount > 0 ? "saves" : "same";
}

export function savingOf(network: Network, { amounts, area, warnings, leftOut }: SheetPlan, plan: Plan): Saving {
  const ofRoutes = pricedOn(network, amounts, plan);
  // What is left out may be just what seems to be missing.
  const breaches = ofRoutes.breaches.filter(({ amount, limit }) => leftOut === 0 || amount > limit);
  const priced = { ...ofRoutes, breaches, unpriced: sumOf([ofRoutes.unpriced, leftOut]) };
  const { today, best, amount, changes } = priced;
  const excesses = breaches.map(({ kind, amount, limit }) =>
    kind === "receives" && amount > limit ? sumOf([amount, -limit]) : 0,
  );
  const lacking = sumOf([best.unmet, ...excesses]);
  const moreDelivered = countAsEqual(today.unmet, lacking) ? 0 : withoutCrumbs(sumOf([today.unmet, -lacking]));
  const outcome = outcomeOf(priced, moreDelivered);
  const percent = outcome === "saves" && today.total > 0 ? (100 * amount) / today.total : undefined;
  return { ...priced, changes: outcome === "same" ? [] : changes, area, warnings, outcome, moreDelivered, percent };
}
