/** About histories, towns and estimates. */
export const placeNotices = {
  history:
    "The demand is “{header}” ({cell}), added up by customer{every, select, none {} all { as one period} day { for each day} week { for each week} other { for each month}}.{rivals, plural, =0 {} other { To count {rivals, list} instead, give that column the role Demand.}}{counted, plural, =0 {} other { Rows with {counted, list} count.}}{dropped, plural, =0 {} other { {droppedRows, plural, one {# row} other {# rows}} with {dropped, list} {droppedRows, plural, one {is} other {are}} left out.}}{returns, plural, =0 {} one { # return is taken off.} other { # returns are taken off.}}{isToday, select, true { The rows are also today's plan.} other {}}{paid, plural, =0 {} other { The lanes that they used are priced from {paid, list}.}}",
  undatedRow: "{cell} holds no date, so its row falls into no period. Type one, or gather the rows into one period.",
  idleSources:
    "No past shipment left from {names, list} ({cell}), so no route from there has a price. Check the spelling, or have the unused lanes estimated.",
  noPoints:
    "Nothing says where the places are. Give each a town with its country, or a latitude and a longitude, or else list the routes with their prices.",
  noGazetteer:
    "The list of towns could not be loaded. Check the connection and try again, or give the places coordinates.",
  unclearTowns:
    "“{name}” ({cell}) {offered, plural, =0 {is no town that we know} other {is unclear. What comes closest: {names, list}}}.{more, plural, =0 {} one { # more town is unclear.} other { # more towns are unclear.}} Give its state and country, its English name, a larger town nearby, or coordinates.",
  townsInCountry: "No country is given for the towns, so they are taken to be in {names, list}.",
  roadFactor:
    "Distances that are not given are straight lines times {factor, number}, the usual road factor of the {lanes, plural, one {# lane that has one} other {# lanes that have one}}.",
  needlessRoadFactor: "A road factor was given, but no distance comes from a straight line. Leave it out.",
  noFit:
    "Prices can be estimated only from {least, number} or more lanes whose prices rise with their distances. Give the lanes distances or the places towns, or give a rate per km.",
  newSitesWithRules:
    "New sites cannot be placed in this network, as their routes would have no trucks, tariffs, times, recipes or profits like the others. List candidate sites with their routes instead.",
} as const;

/** Towns, new sites, estimates, and one plan against another. */
export const places = {
  roadFactor: "Road factor",
  badRoadFactor: "Type a number from 1 to 3, such as 1.25.",
  estimate: "Estimate the prices of unused lanes",
  newSites: "New sites",
  badNewSites: "Type a whole number from 1 to {most, number}.",
  newCapacity: "Capacity of each",
  badNewCapacity: "Type a number above 0.",
  curve: "Try 1 to 10 new sites",
  every: "Its dates make",
  spans: {
    all: "One period",
    month: "Months",
    week: "Weeks",
    day: "Days",
  },
  towns: "Towns: {found, number} of {all, number} found",
  howToCorrect: "To correct one, type a town with its state and country, or coordinates such as 51.5, -0.13.",
  seek: "Find",
  moreTowns: "{count, number} more are not shown.",
  which: "Which one?",
  notFound: "Not found",
  writeCoordinates: "Write the coordinates beside my lists",
  credit: "Towns are from GeoNames, under CC BY 4.0.",
  placed: "{count, plural, one {The new site is} other {The # new sites are}} near {names, list}.",
  noOpeningCost: "The total has no cost of opening them.",
  byDistance: "With no rate, the total is the amounts times their distances.",
  nearest: "Nearest town",
  sends: "Sends",
  estimated: "Estimated price",
  fit: "A lane with no price is estimated at {base, number} a unit, plus {rate, number} for each {distance}. That line fits the {lanes, number} known prices to {explained} (R²). {count, plural, =0 {The plan uses no estimated price} one {# shipment, with {share} of the amount, has an estimated price} other {# shipments, with {share} of the amount, have estimated prices}}.",
  against: "Today and the plan",
  sitesInUse: "Sites in use",
  delivered: "Delivered",
  since: {
    total:
      "{isSame, select, true {The total is the same as in the last result.} other {The last result came to {before}{change, select, none {} other {, so this is {change}}}.}}",
    delivered: "Deliveries went from {before, number} to {now, number}.",
    opened: "Newly in use: {names, list}.",
    closed: "No longer in use: {names, list}.",
    gained: "New customers: {names, list}.",
    lost: "No longer served: {names, list}.",
    moved: "Served from another site: {names, list}.",
    others: "{count, number} more",
  },
} as const;
