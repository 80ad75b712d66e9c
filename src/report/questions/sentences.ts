import type { Marginal, PriceRange, Slope } from "../../analysis";
import type { Messages } from "../../messages";
import type { Sense } from "../../problem";

type Money = (amount: number) => string;
type Words = Messages["questions"];

export interface RouteFacts extends PriceRange {
  name: string;
  /** `null` on a closed route. */
  price: number | null;
  amount: number;
}

export interface PlaceFacts extends Marginal {
  name: string;
  kind: "supply" | "demand";
}

/** What a slope does to the total, and for how many units. */
export function slopePhrases(slope: Slope, sense: Sense, words: Words): { effect: string; stretch: string } {
  const { change, units, untilBalanced } = slope;
  const direction = change === 0 ? "none" : change > 0 ? "raises" : "lowers";
  const onTotal = words.effect[direction]({ sense, change: Math.abs(change) });
  const effect = slope.unmet ? words.effect.andUnmet({ effect: onTotal, unmet: slope.unmet }) : onTotal;
  if (units === undefined) return { effect, stretch: "" };
  if (units === Infinity) return { effect, stretch: words.stretch.unlimited };
  return { effect, stretch: words.stretch[untilBalanced ? "atLeast" : "upTo"]({ units }) };
}

export function describeMarginal(place: PlaceFacts, amount: number, sense: Sense, words: Words): string {
  const { name, kind, more, less } = place;
  const { marginal } = words;
  const up = more ? marginal.more({ name, kind, ...slopePhrases(more, sense, words) }) : marginal.noMore(place);
  if (!less) return amount === 0 ? up : `${up} ${marginal.noLess}`;
  const likeness =
    more?.change !== -less.change || more.unmet || less.unmet ? "none" : less.change === 0 ? "same" : "opposite";
  return `${up} ${marginal.less({ likeness, ...slopePhrases(less, sense, words) })}`;
}

function staysBest({ low, high }: PriceRange, { range }: Words, money: Money): string {
  if (low === high) return range.onePrice;
  const ends = { low: money(low), high: money(high) };
  if (low === -Infinity) return high === Infinity ? range.anyPrice : range.upTo(ends);
  return high === Infinity ? range.from(ends) : range.between(ends);
}

export function describePriceRange(route: RouteFacts, sense: Sense, words: Words, money: Money): string {
  const { name, price, amount, low, high } = route;
  const { range } = words;
  if (price !== null && amount !== 0)
    return `${range.carries({ name, amount, price: money(price) })} ${staysBest(route, words, money)}`;
  const state = price === null ? range.closed({ name }) : range.unused({ name, price: money(price) });
  const worth = price === null ? range.worthOpening : range.worthUsing;
  const turn = sense === "max" ? high : low;
  return `${state} ${Number.isFinite(turn) ? worth({ sense, price: money(turn) }) : range.neverWorthUsing}`;
}
