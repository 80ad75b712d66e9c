/** Prices, costs, penalties and criteria arrive as text, because they may hold M. */
export const steps = {
  cell: "{source} → {destination}",
  dummy: "Dummy",

  starts: {
    min: {
      "north-west": {
        name: "North-west corner",
        text: "Start at the top left and ship as much as possible, then move right or down. When a row and a column run out together, put a zero in the next cell to the right.",
      },
      "least-cost": {
        name: "Least cost",
        text: "Fill the cheapest cell whose row and column both have something left. In a tie, take the cell that can ship most, then the first in reading order (row by row, from the left).",
      },
      vogel: {
        name: "Vogel",
        text: "The penalty of a row or column is the gap between its two cheapest available cells. Find the largest penalty, and fill the cheapest cell there. In a tie, take the row or column with the cheapest cell, then rows before columns.",
      },
    },
    max: {
      "north-west": {
        name: "North-west corner",
        text: "Start at the top left and ship as much as possible, then move right or down. When a row and a column run out together, put a zero in the next cell to the right.",
      },
      "least-cost": {
        name: "Greatest profit",
        text: "Fill the most profitable cell whose row and column both have something left. In a tie, take the cell that can ship most, then the first in reading order (row by row, from the left).",
      },
      vogel: {
        name: "Vogel",
        text: "The penalty of a row or column is the gap between its two most profitable available cells. Find the largest penalty, and fill the most profitable cell there. In a tie, take the row or column with the most profitable cell, then rows before columns.",
      },
    },
  },
  rules: {
    min: {
      "dearest-first": {
        name: "Unload the costliest route",
        text: "Go through the used cells from the highest price down. Look in the row and column of each for a cheaper empty cell that can take units from it and has S below 0, and bring in the cheapest. If there is none at all, take the most negative S. In a tie, take the first in reading order. If several cells fall to 0 at once, the costliest leaves the plan.",
      },
      "most-negative": {
        name: "Take the most negative S",
        text: "Bring in the empty cell whose S is furthest below 0. In a tie, take the first in reading order. If several cells fall to 0 at once, the costliest leaves the plan.",
      },
    },
    max: {
      "dearest-first": {
        name: "Unload the least profitable",
        text: "Go through the used cells from the lowest profit up. Look in the row and column of each for a more profitable empty cell that can take units from it and has S above 0, and bring in the most profitable. If there is none at all, take the most positive S. In a tie, take the first in reading order. If several cells fall to 0 at once, the least profitable leaves the plan.",
      },
      "most-negative": {
        name: "Take the most positive S",
        text: "Bring in the empty cell whose S is furthest above 0. In a tie, take the first in reading order. If several cells fall to 0 at once, the least profitable leaves the plan.",
      },
    },
  },

  dummyAdded: {
    source:
      "Demand exceeds supply by {amount, number}, so a dummy row is added for what cannot be delivered. Its prices are 0, and its cells are treated like any others.",
    destination:
      "Supply exceeds demand by {amount, number}, so a dummy column is added for what is left over. Its prices are 0, and its cells are treated like any others.",
  },
  closedRoutes:
    "A route that may not be used gets the {sense, select, max {profit −M} other {price M}}, where M stands for a huge number.",

  fillTitle: "Start plan: cell {step} of {of}",
  fillCorner: "{cell} is the top left cell still available, so it gets {amount, number}.",
  fillCheapest:
    "{cell} has the {sense, select, max {greatest} other {lowest}} {sense, select, max {profit} other {price}} still available, {price}, so it gets {amount, number}.",
  fillByPenalty:
    "{side, select, row {Row} other {Column}} {line} has the largest penalty, {penalty}, so its {sense, select, max {most profitable} other {cheapest}} available cell, {cell}, gets {amount, number}.",
  fillLast: "Only {cell} is still available, so it gets {amount, number}.",
  fillZero: "{cell} gets a zero, which ships nothing but counts as a used cell.",
  zeroOnPath: "Its row or column has run out, and the zero keeps the staircase of used cells unbroken.",
  zeroCompletes:
    "The plan is degenerate: it has fewer used cells than the rows + columns − 1 = {needed} that the method needs. Zeros go in the {sense, select, max {most profitable} other {cheapest}} cells that form no loop with the used ones.",
  smaller: "min(supply left {supply, number}, demand left {demand, number}) = {amount, number}.",
  cellTie:
    "Tie with {rivals, list}: {by, select, amount {the cell that can ship most wins} other {of the cells that can ship most, the first in reading order wins}}.",
  lineTie: {
    price:
      "Several penalties are equal: the row or column with the {sense, select, max {most profitable} other {cheapest}} cell wins.",
    order: "Several penalties are equal, and so are their best cells: the first wins, rows before columns.",
  },
  penalties: "{side, select, row {Row} other {Column}} penalties are {penalties}.",

  unwindTitle: "Your plan: break loop {loop}",
  unwind:
    "These used cells form a loop, and the method needs a plan without one. Move {shift, number} round it, in the direction that does not make the plan worse.",
  becomes: "The {sense, select, max {profit} other {cost}} becomes {cost}.",

  startTitle: "The start plan",
  started:
    "The start plan has {cells, plural, one {# used cell} other {# used cells}} and a {sense, select, max {profit} other {cost}} of {cost}.",
  enoughCells:
    "With m rows and n columns, the method needs m + n − 1 = {m} + {n} − 1 = {needed} used (basic) cells, and this plan has them.",
  criterionMeans:
    "Each empty cell has one loop: a closed path along rows and columns whose other corners are all used cells. Add and subtract the {sense, select, max {profits} other {prices}} at the corners in turn to get S, the change in {sense, select, max {profit} other {cost}} for each unit sent through the empty cell. An S {sense, select, max {above} other {below}} 0 improves the plan.",
  potentialsMean:
    "MODI gives each row a number u and each column a number v, called potentials. From them each empty cell gets its S, the change in {sense, select, max {profit} other {cost}} for each unit sent through it. An S {sense, select, max {above} other {below}} 0 improves the plan.",
  costSum: "{sense, select, max {Profit} other {Cost}} = {arithmetic}",

  potentialsTitle: "{last, select, true {Final check} other {Step {step}}}: find u and v",
  solvePotentials:
    "Set u1 = 0. On each used cell, the u of its row and the v of its column add up to its {sense, select, max {profit} other {price}}.",
  equation: "{given}, so {solved}",
  priceTitle: "{last, select, true {Final check} other {Step {step}}}: test the empty cells",
  priceCells: {
    "stepping-stone":
      "Follow the loop of each empty cell, adding and subtracting the {sense, select, max {profits} other {prices}} at its corners in turn.",
    modi: "For each empty cell, S = c − u − v, where c is its {sense, select, max {profit} other {price}}.",
  },
  loopSum: "S = {arithmetic}. {path}",
  cellWorking: "{cell}: {working}",

  evaluateTitle: "Step {step}: choose a cell",
  relieves:
    "{dear} is the {sense, select, max {least profitable} other {costliest}} used cell that a better cell in its row or column can unload. That cell is {cell}, with S = {s}, so it enters the plan.",
  steepest: "{cell} has the most {sense, select, max {positive} other {negative}} S, {s}, so it enters the plan.",
  firstHelpful: "{cell} is the first cell that would improve the plan, with S = {s}, so it enters.",
  chosen: "You chose {cell}, where S = {s}.",
  fullScan:
    "No used cell can be unloaded by a {sense, select, max {more profitable} other {cheaper}} cell in its row or column, so all the empty cells were tested.",
  noCycling:
    "The usual rule would bring back an earlier table, so cells enter and leave in reading order until the total changes.",
  enteringTie: "Tie with {rivals, list}: the first in reading order wins.",
  path: "Loop: {corners}.",
  criterionIs: "S = {arithmetic}",
  verdicts: {
    tie: "{cell} makes no difference: up to {shift, number} can move with no change in {sense, select, max {profit} other {cost}}.",
    blockedTie:
      "{cell} makes no difference: it would not change the {sense, select, max {profit} other {cost}}, and a minus corner holds 0, so nothing can move.",
    worse:
      "{cell} does not help: each unit {lowers, select, true {lowers} other {raises}} the {sense, select, max {profit} other {cost}} by {criterion}.",
    better:
      "{cell} helps: each unit {lowers, select, true {lowers} other {raises}} the {sense, select, max {profit} other {cost}} by {criterion}, and {shift, number} can move, which {sense, select, max {gains} other {saves}} {change}.",
    blockedBetter:
      "{cell} would help, as each unit {lowers, select, true {lowers} other {raises}} the {sense, select, max {profit} other {cost}} by {criterion}, but a minus corner holds 0, so nothing can move yet.",
  },
  potentials: "C − U − V = {price} − {u} − {v} = {s}, the same as the sum round the loop.",
  basicPotentials: "U + V = {u} + {v} = {price}, which is the price, as on every used cell.",

  shiftTitle: "Step {step}: move units round the loop",
  shifted:
    "Moving {shift, number} round the loop brings in {entering}, empties {leaving} and makes the {sense, select, max {profit} other {cost}} {cost}.",
  notShifted:
    "Nothing can move, so {entering} takes over the zero from {leaving} and the {sense, select, max {profit} other {cost}} stays {cost}.",
  shiftIs:
    "The smallest minus corner holds min({amounts}) = {shift, number}. Add it at each + and subtract it at each −.",
  leavingTie:
    "Several cells fall to 0 at once. Only {leaving} leaves the plan, {by, select, order {as the first in reading order} choice {by your choice} other {as the {sense, select, max {least profitable} other {costliest}}}}; a zero stays on {others, list}.",
  byUnit: "Unit by unit the {sense, select, max {profit} other {cost}} goes {costs}.",
  returns:
    "Careful: these are the same used cells as {step, plural, =0 {in the start plan} other {after step {step}}}. Repeating these choices would go round for ever.",

  optimalTitle: "The optimal plan",
  optimal:
    "No S is {sense, select, max {above} other {below}} 0, so no plan is better: the {sense, select, max {greatest} other {lowest}} {sense, select, max {profit} other {cost}} is {cost}.",
  infeasibleTitle: "No plan exists",
  infeasible:
    "No cell improves the plan, yet it still ships on {cells, list}, marked M. Supply and demand cannot be matched without a route that may not be used.",
  stepCount: "{taken, plural, =0 {The start plan needed no improving} one {It took # step} other {It took # steps}}.",
  ruleOfThumb: "Degtyarev and Khodakovsky (2017) say that m + n + 3 = {estimate} steps are usually enough.",
  otherOptima: "S = 0 on {cells, list}: moving units there gives another plan that is just as good.",

  breaches: {
    supply:
      "{place} ships {amount, number}, {over, select, true {more} other {less}} than its supply of {limit, number}.",
    demand:
      "{place} receives {amount, number}, {over, select, true {more} other {less}} than its demand of {limit, number}.",
    negative: "{place} carries {amount, number}, but an amount cannot be below 0.",
    closed: "{place} is closed, but carries {amount, number}.",
    capacity: "{place} carries {amount, number}, but may carry only {limit, number}.",
    minimum: "{place} carries {amount, number}, but must carry at least {limit, number}.",
    leftOver:
      "{place} sends {amount, number} to the dummy, but has {limit, plural, =0 {nothing} other {{limit, number}}} left over.",
    short:
      "{place} gets {amount, number} from the dummy, but {limit, plural, =0 {lacks nothing} other {is short by {limit, number}}}.",
  },
  breaksLimits: "Your plan breaks {limits, plural, one {# limit} other {# limits}}.",
  moreBreaches: "It breaks {limits, number} more.",
  meetsLimits: "Your plan meets every limit.",
  ownZeros:
    "{count, plural, one {Your zero in {cells, list} counts as a used cell} other {Your zeros in {cells, list} count as used cells}}.",
  basic:
    "It is a basic plan: it uses rows + columns − 1 = {used, plural, one {# cell} other {# cells}}, and they form no loop.",
  degenerate:
    "It is degenerate: it uses {used, plural, one {# cell} other {# cells}}, and needs {zeros, plural, one {# zero} other {# zeros}} to make rows + columns − 1 = {needed}.",
  loop: "It is not a basic plan: {cells, list} form a loop.",
  atOptimum: "Its {sense, select, max {profit} other {cost}} is {total, number}, which is optimal.",
  distance:
    "Its {sense, select, max {profit} other {cost}} is {total, number}, which is {gap, number} {sense, select, max {less} other {more}} than the optimum of {optimum, number}.",

  tooLarge:
    "This table is too large for steps, which cover up to {most} sources and {most} destinations. Optimize still solves it.",
  hasLimits:
    "The textbook methods do not allow for a capacity or a minimum on a route, so there are no steps. Optimize still solves this table.",

  sheet: "Transport steps",
  titles: {
    contour: "The contour method, step by step",
    "stepping-stone": "The stepping-stone method, step by step",
    modi: "The MODI method, step by step",
  },
  credit:
    "This is the method of V. G. Degtyarev and V. A. Khodakovsky, “Efficient method of searching the optimum solution of transportation problem by minimum price criterion” (2017). A contour is their word for a loop.",
  legend:
    "Each cell has its {sense, select, max {profit} other {price}} at top right, its amount in the centre and, if it is empty, S at bottom left. In the start plan, (1), (2)… give the order of filling. [+] and [−] mark the corners of a loop, and arrows show its path.",
  potentialsLegend:
    "U and V are the potentials: U + V is the price on every used cell, and S = C − U − V on an empty cell whose price is C.",
  named: "{name}. {text}",
  stepTitle: "Step {step}",
  numbered: "({step}) {text}",
  tablesLeftOut:
    "To keep this sheet quick to write, the parts from “{first}” to “{last}” are given in brief, without their tables. The Steps tab and the command line show every table.",
} as const;
