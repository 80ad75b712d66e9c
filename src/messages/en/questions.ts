import type { Marginal, PriceRange, Sense, Slope } from "../../solver";
import { count, number } from "./grammar";

export interface RangeFacts extends PriceRange {
  name: string;
  /** `null` on a closed route. */
  price: number | null;
  amount: number;
}

export interface MarginalFacts extends Marginal {
  name: string;
  kind: "supply" | "demand";
  amount: number;
}

const total = (sense: Sense): string => (sense === "max" ? "the total profit" : "the total cost");

function effect({ change }: Slope, sense: Sense): string {
  if (change === 0) return `leaves ${total(sense)} as it is`;
  return `${change > 0 ? "raises" : "lowers"} ${total(sense)} by ${number(Math.abs(change))}`;
}

function stretch({ units, untilBalanced }: Slope): string {
  if (units === undefined) return "";
  if (units === Infinity) return ", without limit";
  return `, for ${untilBalanced ? "at least" : "up to"} ${count(units, "unit")}`;
}

function marginal({ name, kind, amount, more, less }: MarginalFacts, sense: Sense): string {
  const up = more
    ? `Each extra unit of ${kind} at ${name} ${effect(more, sense)}${stretch(more)}.`
    : `With more ${kind} at ${name}, there would be no plan.`;
  if (!less) return amount === 0 ? up : `${up} With less, there would be no plan.`;
  const mirrored = more?.change === -less.change;
  const down = !mirrored ? effect(less, sense) : less.change === 0 ? "does the same" : "does the opposite";
  return `${up} Each unit less ${down}${stretch(less)}.`;
}

function range({ name, price, amount, low, high }: RangeFacts, sense: Sense): string {
  if (price === null || amount === 0) {
    const state = price === null ? `${name} is closed.` : `${name} is unused at a price of ${number(price)}.`;
    const [side, turn] = sense === "max" ? ["above", high] : ["below", low];
    if (!Number.isFinite(turn)) return `${state} No price would bring it into the plan.`;
    return `${state} ${price === null ? "It would be worth opening" : "It becomes worth using"} ${side} ${number(turn)}.`;
  }
  const state = `${name} carries ${number(amount)} at a price of ${number(price)}.`;
  if (low === high) return `${state} This plan is best at that price only.`;
  const [from, to] = [low > -Infinity ? ` from ${number(low)}` : "", high < Infinity ? ` up to ${number(high)}` : ""];
  return `${state} This plan stays best at any price${from}${to}${from && !to ? " up" : ""}.`;
}

export const questions = {
  route: (from: string, to: string): string => `${from} → ${to}`,
  unique: "This is the only best plan.",
  tied: (sense: Sense): string => `This is not the only best plan: at least one other matches ${total(sense)} exactly.`,
  range,
  marginal,
  bargain: (from: string, to: string, slope: Slope): string =>
    `Shipping more would cost less: each extra unit that ${from} supplies and ${to} takes ${effect(slope, "min")}${stretch(slope)}.`,
  oneAtATime: "This problem is too large to list every price range, so they are worked out one route at a time.",
  oneChange: "Each figure holds for one change at a time. When supply and demand differ, the smaller total is shipped.",
  noMarginals: "This model sets its own limits on places, so the worth of one more unit is not worked out.",

  asWritten: "These answers are values, true when this sheet was written. Optimize again after a change.",
  tiesHeading: "Is this the only best plan?",
  rangesHeading: "How far can a price move?",
  rangesLegend: "This plan stays best while one price moves between its lowest and its highest, ends included.",
  marginalsHeading: "What is one more unit worth?",
  lowest: "Lowest price",
  highest: "Highest price",
  noLimit: "no limit",
  closed: "closed",

  partialSheet: "Partial plan",
  partialTitle: "Partial plan: not a full plan",
  partial: (shipped: number, wanted: number, sum: number, sense: Sense): string =>
    `This is not a full plan: the routes can carry only ${number(shipped)} of the ${count(wanted, "unit")} to be shipped. The best way to ship that much has a total ${sense === "max" ? "profit" : "cost"} of ${number(sum)}.`,
  partialWithinLimits: (shipped: number, sum: number, sense: Sense): string =>
    `This is not a full plan: it ships ${count(shipped, "unit")} and sets aside the model's own limits on places. Its total ${sense === "max" ? "profit" : "cost"} is ${number(sum)}.`,
  leftOver: "What is left over",

  flowsHeading: "Flows",
  handled: (amount: number): string => `(${number(amount)})`,
  largestOnly: (shown: number, all: number): string => `The ${number(shown)} largest of ${number(all)} flows`,
  flows: (shown: number, all: number, from: string, to: string, amount: number): string =>
    `A picture of ${shown < all ? `the ${number(shown)} largest of ` : ""}${count(all, "flow")}, with widths by amount. The largest is ${number(amount)} from ${from} to ${to}.`,
};
