import type { Sense } from "../../solver";
import { number } from "./grammar";

export interface Legend {
  sense: Sense;
  limited: boolean;
  closed?: string;
}

function reading({ sense, limited, closed }: Legend): string {
  const [better, worse] = sense === "max" ? ["above", "below"] : ["below", "above"];
  const rule = limited
    ? `Only a full route may be ${better} 0, and only one at its minimum ${worse} 0.`
    : `When none is ${better} 0, no plan is better.`;
  return closed ? `${rule} An ${closed} marks a closed route.` : rule;
}

export const report = {
  sheet: "Transport plan",
  exampleSheet: "Example",
  blankSheet: "Transport table",

  title: "Transport plan",
  total: (sense: Sense): string => (sense === "max" ? "Total profit" : "Total cost"),
  fixedPart: (amount: number): string => `The total includes ${number(amount)} that does not depend on the plan.`,
  fixed: "Fixed part of total",
  check: "Check",
  proven: "proven optimal",
  provenWhenWritten: "proven optimal when written",
  changed: "inputs changed: optimize again",

  plan: "Amounts to ship",
  shipped: "Shipped",
  supply: "Supply",
  kept: "Kept",
  received: "Received",
  demand: "Demand",
  short: "Short",

  criterion: "Optimality criterion Sij",
  legend: (legend: Legend): string =>
    `Sij = price − U − V: what one more unit on a route adds to the total. ${reading(legend)}`,

  shipments: "Shipments",
  nothingShipped: "There is nothing to ship.",
  from: "From",
  to: "To",
  amount: "Amount",
  price: "Price",
  value: (sense: Sense): string => (sense === "max" ? "Profit" : "Cost"),

  routes: "Routes",
  minimum: "Minimum",
  capacity: "Capacity",
  routeCriterion: "Sij",
  fromNumber: "From no.",
  toNumber: "To no.",
  places: "Places",
  place: "Place",
  placeNumber: "No.",
  sent: "Sent",
  least: "Least net",
  most: "Most net",
  potential: "Potential",
  routeLegend: (legend: Legend): string =>
    `Sij = price + potential of From − potential of To: what one more unit on a route adds to the total. ${reading(legend)}`,
  placeLegend:
    "What a place sends, less what it receives, must lie between its least and its most net amount. The formulas find a place by its number.",

  prices: "Prices",
  capacities: "Route capacities",
  minimums: "Route minimums",
  live: "The totals, Sij and the check follow your table as you edit it. The amounts to ship change only when you optimize again.",
  pinned:
    "These prices need more digits than a spreadsheet keeps, so Sij and the potentials were worked out exactly and written as values. The check asks you to optimize again when any price changes.",
  brief: (routes: number): string =>
    `With more than ${number(routes)} routes, only those in use are listed. For every route and its Sij, press “Write the full report” in the pane.`,
  values: (routes: number): string =>
    `With more than ${number(routes)} routes, this report holds values and does not follow your table. Optimize again after a change.`,
};
