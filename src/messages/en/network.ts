/** A network and its plan in words. A {scope} is its products and periods, or "none". */
export const network = {
  sources: "{count, plural, one {# source} other {# sources}}",
  hubs: "{count, plural, one {# hub} other {# hubs}}",
  destinations: "{count, plural, one {# destination} other {# destinations}}",
  products: "{count, plural, one {# product} other {# products}}",
  periods: "{count, plural, one {# period} other {# periods}}",
  routes: "{count, plural, one {# route} other {# routes}}",
  trucks: "{count, plural, one {# truck} other {# trucks}}",
  allToChoose: "{some} to choose from",
  someToChoose: "{some} ({choice, number} optional)",
  ofProducts: "{products, list}",
  inPeriods: "in {periods, list}",
  rules: {
    sites: "the number of sites to open",
    singleSource: "one source for each destination",
    fixedCosts: "the fixed costs of routes",
    minimumLoads: "the minimum loads",
    trucks: "whole trucks",
    usage: "the usage of the supplies",
    quickest: "the quickest plan",
    sizes: "the sizes of sites",
    breaks: "the quantity breaks",
    surcharges: "the surcharges",
    minimumCharges: "the minimum charges",
    leadTimes: "the lead times",
    stock: "the safety stock",
    maxDistance: "the longest distances",
    maxTime: "the longest times",
    measurePrices: "the prices of measures",
    limits: "the limits that were set",
    bulk: "the room that products take up",
    substitutes: "the substitutes",
    recipes: "the components that are needed",
  },
  longest: "The longest time on a route in use is {longest, number}.",
  opened:
    "{count, plural, =0 {No site is open.} other {Open {count, number} of {sites, plural, one {# site} other {# sites}}: {names, list}.}}",
  cannotOpen:
    "Exactly {wanted, number} sites cannot be open: the opening costs and statuses allow from {least, number} to {most, number}. Choose a number in that range.",
  cannotCarry:
    "No plan can carry the minimums on the routes of {places, list}{scope, select, none {} other { ({scope})}} within their supplies, demands and limits. Lower one of those minimums.",
  unfinished: {
    time: "No plan was found in the time allowed. Leave out some routes or options, or use the command line with a longer --time-limit.",
    scale:
      "No plan passed our own check, so none is given. The figures may differ too much in size. Make any very large one as small as it can be, or change the units.",
  },

  unmetLabel: "Not delivered",
  withSingleSource: "Each destination is served over one route.",
  withOpen: "The number of open sites was set to {count, number}.",
  costs: "What the total is made of",
  kind: "Kind",
  total: "Total",
  profit: "Profit on routes",
  kinds: {
    shipping: "Shipping",
    trucks: "Trucks",
    fixed: "Fixed route costs",
    handling: "Production and handling",
    opening: "Opening sites",
    holding: "Holding stock",
    shortage: "Shortages",
    partLoads: "Part loads",
    minimumCharges: "Top-ups to minimum charges",
    measures: "Priced measures",
    substitutes: "Substitutes",
  },
  short: {
    heading: "Demand that is not met",
    needs:
      "{who} {count, plural, =1 {needs} other {need}} {need, number}{scope, select, none {} other { ({scope})}} and {count, plural, =1 {gets} other {get}} {met, number}.",
    byLimits: "Used to the full: {limits}.",
    sources: "the supply of {names, list}",
    hubs: "the capacity of {names, list}",
    routes: "the {names, plural, =1 {route} other {routes}} {names, list}",
    byNoRoute: "No open route leads there from a place that has supply.",
    byRules: "The supplies and routes allow more, but not with {rules, list}.",
    byAll: "No one limit is the cause.",
    closed: "{names, list} {names, plural, =1 {is} other {are}} closed.",
    shared: "The products share that capacity.",
    elsewhere: "Another {amount, number} is missing for other reasons of this kind.",
    priced:
      "The total includes the shortage costs{all, select, true {} other {, and nothing for demand that has no such cost}}.",
  },
  open: "Open",
  closed: "Closed",
  hubsHeading: "What each hub passes on",
  spare: "Spare",
  takenUp: "Taken up",
  stock: "Stock kept for the next period",
  mode: "Mode",
  unused: "Unused routes that come nearest",
  unusedNote:
    "Sij is what one unit on the route would do to the total. Its price must {sense, select, max {rise} other {fall}} by at least that much before the route is worth using.",
  example: {
    sheet: "Network",
    plant: "Plant {number, number}",
    warehouse: "Warehouse {number, number}",
    customer: "Customer {number, number}",
    capacity: "Capacity",
    handling: "Handling cost",
    opening: "Opening cost",
  },
} as const;

export const networkPane = {
  insertExample: "Insert an example network",
  singleSource: "One source for each destination",
  quickest: "The quickest plan",
  open: "Sites to open",
  anyNumber: "the best number",
  rate: "Rate per km",
  badOpen: "Type a whole number above 0.",
  badRate: "Type a number above 0.",
  bothWays: "Routes go both ways",
  addRule: "Add a rule",
  removeRule: "Remove “{rule}”",
  ruleOn: "Rule on",
  withinRule: "Deliveries within a distance",
  withinDistance: "Within, in “{name}”",
  bound: "Limit",
  bounds: {
    least: "At least",
    most: "At most",
  },
  amountOrShare: "Amount or %",
  inAll: "In all",
  badRule: "Type a number from 0 in each field. A share is at most 100%.",
} as const;

export const networkNotices = {
  tooManyParts:
    "There are {count, number} {part, select, product {products} other {periods}}, and the limit is {limit, number}. Group them, or keep only some.",
  networkTooLarge:
    "This network is too large: its routes and places, times its products and periods, come to {size, number}, and the limit for its kind is {limit, number}. Leave out routes that would never be used, or group the products or periods.",
  conflictingFigures:
    "{cell} gives {value, number}, but {earlier, number} was given earlier for the same thing. Make them the same, or tell the rows apart in a column headed Mode, Product or Period.",
  unpricedRoute:
    "The route from “{from}” to “{to}” in {cell} has no price. Check the spelling of its ends, or give it a cost.",
  twoPrices:
    "The route in {cell} has a cost, and a distance and a rate that come to another. Mark one of those columns as not used.",
  ruleFlaw:
    "{flaw, select, noTruckSize {The route in {cell} has a cost per truck, but no truck size. Give one above 0.} noTime {The route in {cell} has no time, which the quickest plan needs. Type one.} noMeasure {The route in {cell} lacks the distance, time or other measure that a rule needs. Type it in.} strayCharge {The route in {cell} has a minimum charge, which cannot go with a cost per truck or with a profit. Clear one of them.} breaksOverlap {The quantity break in {cell} overlaps another of its route. Start each where the one before it ends.} badLimit {The share in {cell} is above 100%. Type a smaller one.} circularRecipe {By {cell}, a product needs itself as a component. Correct the bill of materials.} other {The route in {cell} has a usage, but goods also arrive where it starts. Only a source’s routes can have one, so type 1.}}",
  unknownGroup: "“{name}” in {cell} has a limit, but no route is marked so. Check its spelling, or clear the limit.",
  unknownSubject:
    "A rule is about “{name}”, but the tables have no such carrier, mode or column. Check its spelling, or remove the rule.",
  repeatedWagon: "The wagon “{name}” in {cell} is in the list twice. Delete one of its rows.",
  rulesOnRanges:
    "The prices in {cell} are read as a plain table, which has no limits and goes one way. Leave those options out, or list the routes.",
  hubWithoutRoutes:
    "“{name}” in {cell} has no supply, and with no routes nothing can reach it. Give it a supply, or add a list of routes.",
  badCoordinates:
    "“{name}” in {cell} needs a latitude from −90 to 90 and a longitude, both in degrees. Type or correct them.",
  needsRate: "These places have coordinates, but no prices. Give a rate: the cost of moving one unit one kilometre.",
  needlessRate: "A rate was given, but every route has a price of its own. Leave the rate out.",
  noSites:
    "A number of sites to open was given, but no place has an opening cost. Add a column headed Opening cost, or leave the number out.",
  optionsOnModel: "This problem is read from a Solver model, so the options for networks do not apply. Leave them out.",
  straightLines: "Distances are straight lines over the globe, and roads are longer. A road factor allows for that.",
  unmatchedPlaces:
    "{names, list} {names, plural, =1 {is} other {are}} in no list of places, so nothing is sent there. Check the spelling in {cells, list}, or add the demand.",
  unsuppliedProducts: "No place supplies {names, list}. Check that each product is spelled the same in every list.",
  unwantedProducts: "No place asks for {names, list}. Check that each product is spelled the same in every list.",
  mappingUnheard:
    "The prices in {cell} are read by their ranges, so the mapping’s filters, units and scales cannot be applied. Take back the ranges, or those parts of the mapping.",
  belowZero:
    "With {cell} multiplied as the mapping says, the amount comes to {value, number}, but it cannot be below 0.",
  filteredRows: "The rows that have {names, list} under “{header}” ({cell}) are left out.",
  guessedColumn:
    "The column “{header}” ({cell}) {guess, select, supply {is read as the supply, since no other gives one} demand {is read as the demand, since no other gives one} negativeSupply {is read as demands, and its figures below 0 as supplies} negativeDemand {is read as supplies, and its figures below 0 as demands} noLimit {has −1, which is read as no limit} factor {is read as a factor that multiplies each price} bulk {is read as how much of a route’s capacity one unit takes up} breaks {is read as the quantity from which each row’s price holds} sizes {is read as the sizes of each site, of which at most one is built} product {is read as a part of the product, so goods must match in it} fraction {is read so that 0.1 is 10%} roundedUp {is rounded up to whole periods, so goods arrive at least a period after they leave} inPeriods {is read as a lead time in periods} deadline {is read as the date from which goods are ready, or by which they are due} once {is read as stock that is there once, and not anew in each period} price {is read as the whole price of a unit, and not as a rate for each km} other {is read as a part of the opening cost}}.",
  unlimitedSources:
    "No supply is given for {names, list} ({cell}), so there is no limit to what is sent from there. If there is one, list it under Supply.",
  lostColumns:
    "The mapping speaks of {names, list} on {header}, which is no longer there. Put it back, or check what each column is for.",
  blankDemands: "The demand of {names, list} is blank ({cell}), and counts as 0. Type it in if that is wrong.",
  repeatedList:
    "“{name}” has an amount in {cell}, and another in {second}. Go on to leave out the list of the second, or give that column its role to add them up.",
  strangePeriod:
    "The period “{name}” in {cell} has no place in one order with “{other}”. Check its spelling, and give every period in the same way.",
  percentCost: "{cell} is a percentage, and it is not clear of what. Give this cost as an amount of money.",
  quickestNotCompared: "The quickest plan is not chosen for its cost, so it is not compared with today's.",
} as const;

/** The rules of a network, its measures, and its shipments from end to end. */
export const rulesReport = {
  limits: {
    on: "{subject} {bound, select, least {at least} other {at most}} {value}",
    within: "{bound, select, least {At least} other {At most}} {value} within {distance}",
  },
  requirements: {
    leadTimes: "Lead time",
    stock: "Safety stock",
    maxDistance: "Max distance",
    maxTime: "Max time",
  },
  costs: "The rule “{rule}” binds, and costs {exact, select, true {} other {about }}{cost}.",
  holdsBack: "The rule “{rule}” binds: without it, {amount, number} more would be delivered.",
  alsoCost: "Also binding: {rules, list}.",
  tight: "Just met, at no cost: {rules, list}.",
  slack: "Not binding: {rules, list}.",
  unknown: "Kept, but not priced in the time allowed: {rules, list}.",
  clash:
    "{rules, plural, =1 {No plan can keep the rule “{rules, list}”. Ease it, or allow more supply or routes.} other {No plan can keep these rules together: {rules, list}. Ease one of them.}}",
  measures: "Measures",
  today: "Today",
  average: "{name}, on average",
  total: "{name}, in all",
  within: "Delivered within {distance}",
  inReach: "Delivered within reach",
  limitOn: "Limit on {what}",
  journeys: "From end to end",
  via: "By way of",
  by: "by {places}",
  leaves: "Leaves",
  arrives: "Arrives",
  wagons: "Where each wagon goes",
  order: "Order",
  spareWagons: "{count, plural, one {# wagon is} other {# wagons are}} not needed.",
  made: "What is made",
  substituted: "Demand that a substitute meets",
} as const;
