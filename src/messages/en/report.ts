/** A problem and its answer in words. */
export const problem = {
  assignment: "An assignment of {sources, number} to {destinations, number}, one to one; the rest stay unassigned",
  totals: "{size}; supply {supply, number} {relation} demand {demand, number}",
  route: "{from} → {to}",
  outside: "Outside",
  keeps: "{name} keeps {amount, number} in stock.",
  goesShort: "{name} goes short by {amount, number}.",
  unassigned: "{name} is left unassigned.",

  withMinimums: "{need, number}, counting {minimums, number} in route minimums",
  unmetDemand: {
    minimums:
      "The route minimums from {sources, list} add up to {need}, and the supply there is only {available, number}. Lower a minimum or raise the supply.",
    capacities:
      "{destinations, list} {destinations, plural, =1 {needs} other {need}} {need}, and at most {available, number} can reach {destinations, plural, =1 {it} other {them}}. Raise a capacity, open a route or lower the demand.",
    noRoute:
      "{destinations, list} {destinations, plural, =1 {needs} other {need}} {need}, and no route to {destinations, plural, =1 {it} other {them}} is open. Open a route or lower the demand.",
    fewRoutes:
      "{destinations, list} {destinations, plural, =1 {needs} other {need}} {need}, and the only {sources, plural, =1 {source that reaches} other {sources that reach}} {destinations, plural, =1 {it} other {them}} ({sources, list}) {sources, plural, =1 {holds} other {hold}} {available, number}. Open another route or lower the demand.",
  },
  strandedSupply: {
    minimums:
      "The route minimums to {destinations, list} add up to {need}, and the demand there is only {available, number}. Lower a minimum or raise the demand.",
    capacities:
      "{sources, list} must send {need}, and at most {available, number} can leave {sources, plural, =1 {it} other {them}}. Raise a capacity, open a route or lower the supply.",
    noRoute:
      "{sources, list} must send {need}, and no route from {sources, plural, =1 {it} other {them}} is open. Open a route or lower the supply.",
    fewRoutes:
      "{sources, list} must send {need}, and can reach only {destinations, list}, which {destinations, plural, =1 {takes} other {take}} {available, number}. Open another route or lower the supply.",
  },
  starved:
    "At least {need, number} must leave {places, list}, and at most {available, number} can be there to send. Lower a minimum, or let more come in.",
  flooded:
    "At least {need, number} must arrive at {places, list}, and at most {available, number} can stay there or go on. Lower a minimum, or let more go out.",
  unbounded:
    "There is no best plan: sending more and more around a loop of routes, or between places with no limit, keeps improving the total. Check the signs of the prices, or give those routes a capacity.",
  impossibleRoute: {
    capacity:
      "The route from {from} to {to} has a minimum of {need, number} and a capacity of only {available, number}. Change one of them.",
    closed:
      "The route from {from} to {to} has a minimum of {need, number}, but it is closed. Open it or clear the minimum.",
  },
} as const;

export const report = {
  sheet: "Transport plan",
  exampleSheet: "Example",
  blankSheet: "Transport table",
  blank: {
    corner: "Price per unit",
    source: "Source {number, number}",
    destination: "Destination {number, number}",
    prices: "In each yellow cell, type the price of sending one unit on that route, or x if there is no such route.",
    amounts: "In the blue cells, type what each source has and what each destination needs.",
    names: "You can type your own names over the numbered ones.",
  },

  title: "Transport plan",
  total: "{sense, select, max {Total profit} other {Total cost}}",
  fixedPart: "The total includes {amount, number} that does not depend on the plan.",
  fixed: "Fixed part of total",
  check: "Check",
  proven: "proven optimal",
  whenWritten: "{claim} when written",
  changed: "inputs changed: optimize again",
  onlyShipped:
    "The total covers only what is shipped. Do not compare it with the total of a plan that meets all demand.",
  unused: "Not used: {labels, list}.",

  sources: "How full each source is",
  fullness: "Full: {full, number}. Partly used: {partly, number}. Not used: {idle, number}.",
  others: "{count, plural, one {# other} other {# others}}",
  used: "Used",
  met: "Met",
  notPrinted: "The rest of this sheet is not printed.",

  plan: "Amounts to ship",
  shipped: "Shipped",
  supply: "Supply",
  kept: "Kept",
  received: "Received",
  demand: "Demand",
  short: "Short",
  unassigned: "Unassigned",

  criterion: "Optimality criterion Sij",
  legend: "Sij = price − U − V: what one more unit on a route adds to the total.",
  criterionRule: "When none is {sense, select, max {above} other {below}} 0, no plan is better.",
  limitedCriterionRule:
    "Only a full route may be {sense, select, max {above} other {below}} 0, and only one at its minimum {sense, select, max {below} other {above}} 0.",
  closedMark: "An {mark} marks a closed route.",

  shipments: "Shipments",
  nothingShipped: "There is nothing to ship.",
  from: "From",
  to: "To",
  amount: "Amount",
  price: "Price",
  value: "{sense, select, max {Profit} other {Cost}}",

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
  routeLegend: "Sij = price + potential of From − potential of To: what one more unit on a route adds to the total.",
  placeLegend:
    "What a place sends, less what it receives, must lie between its least and its most net amount. The formulas find a place by its number.",

  prices: "Prices",
  capacities: "Route capacities",
  minimums: "Route minimums",
  live: "The totals, Sij and the check follow your table as you edit it. The amounts to ship change only when you optimize again.",
  pinned:
    "These prices need more digits than a spreadsheet keeps, so Sij and the potentials were worked out exactly and written as values. The check asks you to optimize again when any price changes.",
  brief:
    "With more than {routes, number} routes, only those in use are listed. For every route and its Sij, press “Write the full report” in the pane.",
  manyValues:
    "With more than {routes, number} routes, this report holds values and does not follow your table. Optimize again after a change.",
  values: "This report holds values and does not follow your data. Optimize again after a change.",
  linked:
    "The prices of the shipments follow your cells, and the total follows those prices. All else holds values, so optimize again after a change.",
} as const;

export const questions = {
  unique: "This is the only best plan.",
  tied: "This is not the only best plan: at least one other matches {sense, select, max {the total profit} other {the total cost}} exactly.",
  range: {
    closed: "{name} is closed.",
    unused: "{name} is unused at a price of {price}.",
    neverWorthUsing: "No price would bring it into the plan.",
    worthOpening: "It would be worth opening {sense, select, max {above} other {below}} {price}.",
    worthUsing: "It becomes worth using {sense, select, max {above} other {below}} {price}.",
    carries: "{name} carries {amount, number} at a price of {price}.",
    onePrice: "This plan is best at that price only.",
    anyPrice: "This plan stays best at any price.",
    from: "This plan stays best at any price from {low} up.",
    upTo: "This plan stays best at any price up to {high}.",
    between: "This plan stays best at any price from {low} up to {high}.",
  },
  effect: {
    none: "leaves the total {sense, select, max {profit} other {cost}} as it is",
    raises: "raises the total {sense, select, max {profit} other {cost}} by {change, number}",
    lowers: "lowers the total {sense, select, max {profit} other {cost}} by {change, number}",
    andUnmet: "{effect} and leaves {unmet, select, more {more} other {less}} demand unmet",
  },
  stretch: {
    unlimited: ", without limit",
    atLeast: ", for at least {units, plural, one {# unit} other {# units}}",
    upTo: ", for up to {units, plural, one {# unit} other {# units}}",
  },
  marginal: {
    more: "Each extra unit of {kind, select, supply {supply} other {demand}} at {name} {effect}{stretch}.",
    noMore: "With more {kind, select, supply {supply} other {demand}} at {name}, there would be no plan.",
    less: "Each unit less {likeness, select, same {does the same} opposite {does the opposite} other {{effect}}}{stretch}.",
    noLess: "With less, there would be no plan.",
  },
  worth: {
    heading: {
      supply: "Supply: change in total {sense, select, max {profit} other {cost}} for each unit",
      demand: "Demand: change in total {sense, select, max {profit} other {cost}} for each unit",
    },
    cause: {
      supply: {
        smaller:
          "Supply falls short of demand. With one less, less is shipped and more demand goes unmet, so a lower cost is no saving.",
        equal:
          "Supply equals demand. One more can only take the place of another source’s unit. With one less, less is shipped and demand goes unmet, so a lower cost is no saving.",
        larger: "There is supply to spare, so the amount shipped stays the same. Only its sources change.",
      },
      demand: {
        smaller: "There is supply to spare, so the amount shipped follows the demand.",
        equal:
          "Supply equals demand. With one more, no more can be shipped, so a unit of demand goes unmet here or elsewhere. With one less, less is shipped.",
        larger: "Supply falls short of demand, so the amount shipped stays the same. Only who goes short changes.",
      },
    },
    more: "One more",
    less: "One less",
    shipsMore: "One more (ships more)",
    shipsLess: "One less (ships less)",
    units: "For how many units",
    forUnits: "for {units, plural, one {# unit} other {# units}}",
    unmet: "{units} ({unmet, select, more {more} other {less}} unmet)",
    atLeast: "at least {units, number}",
    impossible: "not possible",
  },
  bargain: "Shipping more would cost less: each extra unit that {from} supplies and {to} takes {effect}{stretch}.",
  oneAtATime: "This problem is too large to list every price range, so they are worked out one route at a time.",
  oneChange: "Each figure holds for one change at a time. When supply and demand differ, the smaller total is shipped.",
  oneChangeInNetwork: "Each figure holds for one change at a time. As much of the demand is met as can be.",
  heldFixed: "This keeps {held, list} as in this plan. Solving again may do better by changing that.",
  uniqueIfHeld: "No other plan that keeps {held, list} is as good. One that changes that may be.",
  held: {
    sites: "the open sites",
    singleSource: "the source of each destination",
    fixedCosts: "the routes whose fixed cost is paid",
    minimumLoads: "the routes that carry their minimum load",
    trucks: "the number of trucks",
    quickest: "the longest time",
    shares: "each product's share of a full limit",
    sizes: "the sizes of the sites",
  },
  unanswered: {
    feasible:
      "This is worked out only for a plan that is known to be the best, and the search ended before that was known.",
    optimal: "This is not worked out where routes have a usage, or where the figures differ too much in size.",
  },
  oneChangeInModel: "Each figure holds for one change at a time, under the model's own constraints.",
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
  partial:
    "This is not a full plan: the routes can carry only {shipped, number} of the {wanted, plural, one {# unit} other {# units}} to be shipped. The best way to ship that much has a total {sense, select, max {profit} other {cost}} of {sum, number}.",
  partialWithinLimits:
    "This is not a full plan: it ships {shipped, plural, one {# unit} other {# units}} and ignores the model's own limits on places. Its total {sense, select, max {profit} other {cost}} is {sum, number}.",
  noPlanTitle: "No plan",

  flowsHeading: "Flows",
} as const;
