// A notice has its facts as arguments, and those of `Context` in src/report/notice.ts.
// The sheet functions carry only the first two tables.

export const noticeParts = {
  /** For {noun}. */
  nouns: {
    price: "a price",
    supply: "a supply",
    demand: "a demand",
    capacity: "a capacity",
    minimum: "a minimum",
    balance: "a supply or demand",
    amount: "an amount",
  },
  /** For {range}. */
  ranges: {
    price: "Costs",
    supply: "Supply",
    demand: "Demand",
    capacity: "Capacities",
    minimum: "Minimums",
    balance: "Supply",
    amount: "The plan",
  },
  /** For {hindrance}. */
  obstacles: {
    missing: "is missing or has been deleted",
    error: "gives an error value",
    circular: "has a circular reference",
  },
  consequences: {
    infeasible: "As the model is written, Solver can find no solution, though the optimum is {optimum, number}.",
    unbounded: "As the model is written, its total can improve without end, though the optimum is {optimum, number}.",
    total:
      "As the model is written, the best that Solver can report is {solver, number}, though the true optimum is {optimum, number}.",
  },
  corrections: {
    sum: "Change {cell} to =SUM({first}).",
    sumProduct: "Change {cell} to =SUMPRODUCT({first},{second}).",
  },
} as const;

/** Of ranges and the numbers in them. */
export const cellNotices = {
  tooManyRoutes: "{cell} has {routes, number} routes, and the limit is {limit, number}. Choose a smaller range.",
  notALine: "{range} ({cell}) must be one row or one column. Choose just the amounts.",
  overlapsCosts: "{range} ({cell}) overlaps Costs. Choose just the prices for Costs.",
  wrongLength:
    "{range} ({cell}) has {length, plural, one {# cell} other {# cells}}, but Costs has {rows, plural, one {# row} other {# rows}} and {columns, plural, one {# column} other {# columns}}. Choose {expected, plural, one {# cell} other {# cells}}, without labels or totals.",
  wrongShape:
    "{range} ({cell}) must have the shape of Costs. Choose {rows, plural, one {# row} other {# rows}} and {columns, plural, one {# column} other {# columns}}.",
  noPrices: "{cell} holds no prices yet. Type a price for each open route.",
  notANumber:
    "{cell} holds “{text}” where {noun} should be. {role, select, price {Type a number, or x to close the route.} other {Type a number.}}",
  misplacedNoLimit:
    "{cell} holds “{text}” where {noun} should be, but only a route's capacity can be without a limit. {role, select, price {Type a number, or x to close the route.} supply {Type a number as large as the total demand.} demand {Type a number as large as the total supply.} other {Type a number.}}",
  mixedUnits: "{cells, list} are in different units or currencies: “{text}” and “{otherText}”. Give them all in one.",
  errorValue: "{cell} shows {error} where {noun} should be. Correct its formula, or type a number.",
  dateValue: "{cell} holds a date where {noun} should be. Give the cell a number format and type the number again.",
  noStoredValue:
    "{cell} has a formula whose value is not stored in the file. Open the file in a spreadsheet program and save it again.",
  blankAmount: "{cell} is blank where {noun} should be. Type a number, or 0 for none.",
  negativeAmount: "{cell} holds {value, number}, but {noun} cannot be negative. Type 0 or more.",
  ambiguousNumber:
    "“{text}” in {cell} is ambiguous: it could be {withDot} or {withComma}. Type it again without a thousands separator, or with one more decimal place.",
  assumedNumber:
    "“{text}” in {cell} is ambiguous, and was read as {value}. If that is wrong, type it again as a plain number.",
  blankPrices:
    "{count, plural, =1 {{cell} is blank, so that route is closed. Type 0 if it is free.} other {{cells, list} are blank, so those routes are closed. Type 0 where a route is free.}}",
} as const;

/** Of finding a table, a route list or a model on a sheet. */
export const sheetNotices = {
  emptySheet: "This sheet is empty.",
  noTable:
    "No table of prices with supplies and demands was found on this sheet. Give the Costs, Supply and Demand ranges.",
  unfinishedTable:
    "Fill in the table. Still to type:{prices, plural, =0 {} one {\n• # price in {cell}} other {\n• # prices in {cell}}}{supplies, plural, =0 {} one {\n• # supply in {second}} other {\n• # supplies in {second}}}{demands, plural, =0 {} one {\n• # demand in {third}} other {\n• # demands in {third}}}",
  severalTables: "This sheet has more than one table, with prices in {cells, list}. Choose one, or give its ranges.",
  hiddenRows:
    "{extent, select, one {Row {rows, list} on {sheets, list} is hidden or filtered out, and counts like any other. To leave it out, delete it.} several {Rows {rows, list} on {sheets, list} are hidden or filtered out, and count like any others. To leave them out, copy the visible rows to a new sheet.} other {Many rows on {sheets, list}, starting with {rows, list}, are hidden or filtered out, and count like any others. To leave them out, copy the visible rows to a new sheet.}}",
  manualCalculation:
    "This workbook is calculated manually. Optimize recalculates it first. After a later change, press F9 before you rely on the result’s Check cell.",
  unusedNumbers:
    "The numbers {label, select, none {in {cell}} other {of “{label}” ({cell})}} are not used, and may belong to the problem. Work them into its figures, or go on without them.",
  hiddenColumns:
    "The prices in {cells, list} are hidden, and count like any others. To leave a place out, delete its column.",
  senseAtOdds:
    "{cell} says that these are costs, but words nearby speak of a maximum. Go on to minimize them, or choose Maximize.",
  unreadNote:
    "The note in {cell} speaks of {names, list}, but notes are not read. If it closes their route, type x as its price.",
  badAddress: "“{text}” is not a range. Type one block of cells, such as B2:F5 or Prices!B2:F5.",
  noSuchSheet: "There is no sheet called “{name}”. Check its name.",

  pricesAlone:
    "{cell} looks like prices, but no supplies and demands were found. Solve it as an assignment problem, or give the Supply and Demand ranges.",
  distancesAlone:
    "{cell} holds distances or prices from each place to every other, but no supplies or demands were found. Add a Supply column and a Demand row, or give their ranges.",
  unsureTable:
    "The prices may be in {cell}, with supplies in {second} and demands in {third}. Choose this table if that is right, or give the ranges.",
  severalReadings:
    "The prices are in {cell}, but more than one range could be their supplies or demands. Choose one, or give the ranges.",
  unusedLine:
    "The table with prices in {cell} has no place for the figures in {second}. Choose it to solve without them, or work them into the table first.",
  unusedRate:
    "{cell} seems to hold distances, and {second} mentions a rate. Choose this table to solve by distance alone, or work out the prices and give their range.",
  maximizedByWords:
    "The words around {cell} suggest that more is better, so the total was maximized. Choose Minimize if these are costs.",

  notAListColumn:
    "{cell} must be one column with a cell for each route. Choose {rows, plural, one {# cell} other {# cells}}, without the header.",
  missingEnd: "{cell} does not say where its route starts or ends. Type the name of the place.",
  noAmounts:
    "The routes priced in {cell} have no supplies or demands. List each place with its amount, under Supply and Demand headers.",
  unknownPlace:
    "“{name}” in {cell} has no supply or demand, and nothing can pass through it. Check its spelling, or give its amount.",
  placeOnNoRoute: "“{name}” in {cell} is on no route. Check its spelling, or add a route for it.",
  hubAmount:
    "“{name}” both receives and sends, so {cell} could be a supply, a demand or a limit on what passes through. Put it under a Supply or Demand header, or put the limit on a route.",
  routeToItself: "The route in {cell} leads from “{name}” to itself. Correct one end, or remove the row.",
  severalPrices:
    "The prices of these routes could be in {cells, list}. Choose one if it is the whole price. If they must be added or multiplied, work the price out in a new column and choose that.",
  repeatedRoutes:
    "The list in {cell} has some routes more than once, perhaps for different goods or dates. Choose it only if any of its rows may be used for the same goods.",
  unreadNumbers:
    "The column {header, select, none {{cell}} other {“{header}” ({cell})}} may change the answer, but what it is for is not clear. Give it a role, work it into the prices, or mark it as not used.",
  sharedNames:
    "“{name}” is both a source ({cell}) and a destination. Choose this list if it is one place that goods may pass through. If not, give the two different names.",
  noPriceColumn: "The routes in {cell} have no column of prices. Add one headed Cost, or give that role to a column.",
  undividedAmounts:
    "Supplies and demands are not given by {headers, list}, so any row may carry any of the goods. To keep them apart, add {headers, plural, =1 {that column} other {those columns}} to the demands.",
  dividedList:
    "The column {header, select, none {{cell}} other {“{header}” ({cell})}} divides the list into parts that may not share their supplies. Keep the rows of one part only, or mark the column as not used to solve them as one.",
  mixedMeasures:
    "The column {header, select, none {{cell}} other {“{header}” ({cell})}} names more than one unit or currency, and nothing is converted. Give all the figures in one, or mark the column as not used.",
  unknownStatus:
    "The column {header, select, none {{cell}} other {“{header}” ({cell})}} may close some rows, but not all its entries are understood. Type Open or Closed in each, or mark the column as not used.",
  twoWayRoutes:
    "The column {header, select, none {{cell}} other {“{header}” ({cell})}} seems to say which routes go both ways, but not all its entries are understood. Type Both or One way in each row.",
  duplicateRows:
    "{count, plural, =1 {Row {rows, list} is an exact copy of row {first, number, ::group-off}, and both count} other {{count, number} rows are exact copies of earlier ones, starting with {rows, list}, and all count}}. Delete any that is there by mistake.",

  modelWeighted:
    "This is not a transportation or flow problem: the constraint on {cell} counts its amounts with different weights. Enter it under Model, and it will be solved as it is written.",
  modelFixedCharge:
    "This is not a transportation or flow problem: the constraint on {cell} depends on a yes-or-no decision, as with fixed charges. Enter it under Model, and it will be solved as it is written.",
  modelExtraConstraint:
    "This is not a transportation or flow problem: the constraint on {cell} ties together routes of different places. Enter it under Model, and it will be solved as it is written.",
  modelWhole:
    "This is not a transportation or flow problem: {cell} must be a whole number, but the limits are not whole. Round the limits.",
  modelNonlinear:
    "{cell} is not linear: {culprit, select, product {it multiplies changing cells by one another} quotient {it divides by a changing cell} power {it has a changing cell in a power} comparison {it compares a changing cell with something} other {it uses changing cells in {culprit}}}. To solve the sheet by its formulas, enter its objective, changing cells and constraints as a model.",
  modelWholeFormula:
    "{cell} is a formula, and only a changing cell can be int, bin or all different. Add a changing cell that is, and a constraint that makes the two equal.",
  modelUnfollowed:
    "The formula in {cell} cannot be worked through{culprit, select, none {} other {, because of {culprit}}}. Move the parts that do not depend on the changing cells into cells of their own, and write the rest with arithmetic, SUM, IF or INDEX.",
  modelTooLarge:
    "The Solver model is too large at {cell}. It may have {changing, number} changing cells and {constraints, number} constraints, and its formulas must take no more than a few seconds to follow. Split the model, or give its data as a table or a list of routes.",
  modelAsItIs:
    "Nothing in the model limits {cell} by both a supply and a demand. It was solved as it is written, so add a constraint if one is missing.",
  modelFixedFollows:
    "Part of {cell} is worked out from the supplies or demands themselves. The total includes that part, but the worth of one more unit leaves it out.",
  modelStale:
    "{cell} shows a value that its formula does not give. Recalculate the workbook (F9) and try again. If that does not help, write the formula with SUM or SUMPRODUCT.",
  modelText:
    "{cells, list} {cells, plural, =1 {holds} other {hold}} text where the model needs a number. SUMPRODUCT counts text as 0, so type a number there if that is not what you mean.",
  solverIgnoresWhole:
    "Solver is set to ignore its integer constraints, so it reports {total, number}, with fractions in {cells, list}. They are kept whole here. Clear Ignore Integer Constraints in Solver's options to get the same answer.",
  blankCoefficients:
    "{cells, list} {count, plural, =1 {is} other {are}} blank, which the objective counts as 0. Type a number there if that is not what you mean.",
  modelGap:
    "{part, select, plan {The Solver model's changing cells have been deleted.} other {{part, select, objective {The objective} other {A constraint}} of the Solver model{cells, plural, =0 {} other {, at {cell},}} {hindrance}.}}",
  modelPrices: "The objective in {cell} does not multiply each plan cell by its own price. Check its ranges.",
  modelIncomplete:
    "The model does not limit plan cell {cell} by both a supply and a demand. A constraint is missing, or a total leaves the cell out.",
  modelLeavesOut: "Solver's changing cells leave out part of the plan, from {cell} on.",
  modelInfeasible: "No plan meets the model's constraints as they stand.",
  modelShipsNothing: "The model's constraints allow shipping nothing.",
  modelUnlimited: "The model's constraints let the sources send more than they have.",
  readAsTable: "The limits were read as a table's supplies and demands, so the smaller of the two totals is shipped.",
  modelDiffers:
    "The model's limits are not the supplies and demands of the table at {cell}. The model's were used; give the ranges to use the table's.",
  modelMaximizesCost:
    "The model maximizes {cell}, which is labelled as a cost. Choose Minimize if you want the cheapest plan.",
  tableInstead: "The problem was read from what the sheet shows, not from its Solver model.",
  fromFormulas:
    "This problem is read from the sheet's formulas, so one range cannot be changed alone. Change the formulas, or give all the ranges.",
  strangePlaces:
    "The plan names {names, list}, which {names, plural, =1 {is not a place} other {are not places}} in the problem. Check the spelling.",
  strangeRoutes:
    "The plan ships on {names, list}, which {names, plural, =1 {is not a route} other {are not routes}} in the problem. Add {names, plural, =1 {it} other {them}} with a price.",
  cancelledLines:
    "{count, plural, =1 {The shipment in {cell} is cancelled, and was left out} other {{count, number} shipments are cancelled, starting with {cell}, and were left out}}.",
  planByOrder:
    "None of {names, list} is a place in the problem, so their amounts were taken in the order of the prices. Check that the order is the same.",
  unplacedAmount:
    "The amount in {cell}, from {from} to {to}, could be for more than one {lacks}. Give the plan as a column in the list of routes{lacks, select, route {} other {, with a row for each {lacks}}}.",
  severalPlans: "Today's plan could be in {cells, list}. Choose the range that holds it.",
  unlabelledPlan:
    "No names of this network's places stand beside {cell}. Choose a grid with names along its sides, or a column of volumes beside the routes.",
} as const;

/** Of a Solver model's mistakes. What a mistake costs is said between its fault and its remedy. */
export const auditNotices = {
  partMissing: {
    fault:
      "{part, select, plan {Solver's changing cells have been deleted.} objective {Solver has no objective, or its cell has been deleted.} other {A constraint refers to cells that have been deleted.}}",
    remedy:
      "{part, select, plan {Lay out the plan cells again, and choose them under By Changing Variable Cells.} objective {Choose the total's cell under Set Objective.} other {Remove the constraint that shows #REF!, and add it again.}}",
  },
  formulaFails: {
    fault:
      "{part, select, objective {The objective} other {A constraint}} cannot be calculated, because of an error or a circular reference in {cells, list}.",
    remedy: "Correct the formula.",
  },
  planMisses: {
    fault: "Solver's changing cells leave out {cells, list}, so it cannot change the plan there.",
    remedy: "Choose the whole plan under By Changing Variable Cells.",
  },
  rangeShort: {
    fault: "The formula in {cell} stops short of {second}.",
    remedy:
      "Correct it: {changes, list}.{more, plural, =0 {} one { Do the same in # more formula.} other { Do the same in # more formulas.}}",
  },
  rangeShifted: {
    fault: "A range in {cell} has slipped off the cells that it should cover.",
    remedy:
      "Correct it: {changes, list}.{more, plural, =0 {} one { Do the same in # more formula.} other { Do the same in # more formulas.}}",
  },
  constraintShort: {
    fault: "Solver's constraint on {cell} stops short of {second}, which has the same formula and a limit beside it.",
    remedy: "Extend both of its ranges.",
  },
  limitsShifted: {
    fault: "Solver compares {cell} with {second}, which is one cell out of line.",
    remedy: "Point the constraint at {third}.",
  },
  objectiveConstant: {
    fault: "The objective {cell} does not depend on the plan, so every plan looks equally good to Solver.",
    remedy: "Make it a formula of the changing cells.",
  },
  objectiveShifted: {
    fault: "The objective {cell} multiplies the plan by other cells than its prices.",
    remedy: "Make its two ranges exactly the prices and the plan.",
  },
  objectiveOmits: {
    fault: "The objective {cell} leaves out {others, list}, so Solver treats shipping there as free.",
    remedy: "Extend it to the whole plan.",
  },
  wrongSense: {
    fault:
      "Solver is set to {sense, select, max {maximize} other {minimize}} {cell}, which the sheet calls “{caption}”.",
    remedy: "Choose {sense, select, max {Min} other {Max}} in Solver, or correct the label.",
  },
  valueOf: {
    fault: "Solver is set to reach a given value, not the best one.",
    remedy: "Choose Min or Max instead of Value Of.",
  },
  freeRoutes: {
    fault:
      "{count, plural, =1 {{cell} holds no number, so Solver takes that route as free instead of closed.} other {{count, number} prices ({cells, list}) hold no number, so Solver takes those routes as free instead of closed.}}",
    remedy: "Add a constraint that keeps each such plan cell at 0, or type a price of 0 if the route is free.",
  },
  textPrices: {
    fault:
      "The {count, plural, =1 {price} other {prices}} in {cells, list} {count, plural, =1 {is} other {are}} stored as text, which SUMPRODUCT counts as 0.",
    remedy: "Type each one again as a number.",
  },
  bigNumberUsed: {
    fault:
      "The plan ships at the price of {price, number} in {cells, list}, which looks like a stand-in for a closed route.",
    remedy: "Type x there and optimize, to see whether any real plan exists.",
  },
  totalMisses: {
    fault: "The total for {name} in {cell} leaves out {others, list}, so what is shipped there is not limited.",
    remedy: "Extend its range.",
  },
  totalExceeds: {
    fault:
      "The total for {name} in {cell} also counts {others, plural, =0 {cells with the wrong sign} other {{others, list}}}.",
    remedy: "Make it add only the routes of {name}.",
  },
  noConstraint: {
    fault:
      "No constraint ties {names, list} to {cells, plural, =0 {any amount} other {the {names, plural, =1 {amount} other {amounts}} in {cells, list}}}.",
    remedy: "Add a constraint between each total and its amount.",
  },
  limitDiffers: {
    fault:
      "Solver compares the total for {name} in {cell} with {saved, number}, but the table has {shown, number}{cells, plural, =1 {} other { in {second}}}.",
    remedy: "Point the constraint at the table's cell.",
  },
  drawnLimitDiffers: {
    fault: "Solver compares {cell} with {saved, number}, but the sheet shows {shown, number} in {second}.",
    remedy: "Point the constraint at {second}.",
  },
  signDiffers: {
    fault: "Solver's constraint on {cells, list} is {saved}, but the sheet shows {shown}.",
    remedy: "Make the two agree. Solver goes by its own dialog, not by the signs on the sheet.",
  },
  drawnOnly: {
    fault: "The sheet shows a constraint on {cells, list} that Solver does not have.",
    remedy: "Add it under Model, or in Solver's dialog.",
  },
  unbalancedEquations: {
    fault:
      "Both the supplies and the demands must be met exactly ({cells, list}), but supply is {supply, number} and demand is {demand, number}.",
    remedy:
      "{scarce, select, true {Use = for the supplies and ≤ for the demands.} other {Use ≤ for the supplies and = for the demands.}}",
  },
  shipsNothing: {
    fault: "The constraints on {cells, list} only set upper limits, so shipping nothing meets them all.",
    remedy:
      "{scarce, select, true {Use = for the supplies and ≤ for the demands.} other {Use ≤ for the supplies and = for the demands.}}",
  },
  wrongRelations: {
    fault:
      "The signs of the constraints on {cells, list} do not fit a supply of {supply, number} and a demand of {demand, number}.",
    remedy:
      "{scarce, select, true {Use = for the supplies and ≤ for the demands.} other {Use ≤ for the supplies and = for the demands.}}",
  },
  negativeAllowed: {
    fault: "Solver may put negative amounts in {cells, list}.",
    remedy: "Tick Make Unconstrained Variables Non-Negative.",
  },
  engine: {
    fault:
      "The model is linear, but Solver is set to {evolutionary, select, true {Evolutionary} other {GRG Nonlinear}}, which is slower and can stop short of the optimum.",
    remedy: "Choose Simplex LP.",
  },
  needlessIntegers: {
    fault:
      "The integer constraint on {cells, list} is not needed: with whole supplies and demands, Simplex LP gives a whole plan anyway.",
    remedy: "Remove it to get Solver's sensitivity report.",
  },
  tolerance: {
    fault: "Solver is set to stop once it is within {percent, number}% of the optimum, which would explain the gap.",
    remedy: "Set Integer Optimality to 0 in Solver's options.",
  },
  ignoresWhole: {
    fault:
      "Solver is set to ignore its integer constraints, so it may put fractions in {cells, list}. They are kept whole here.",
    remedy: "Clear Ignore Integer Constraints in Solver's options.",
  },
  tooManyCells: {
    fault: "The plan has {count, number} cells, and Excel's own Solver refuses more than {limit, number}.",
    remedy: "Use Optimize instead.",
  },
} as const;
