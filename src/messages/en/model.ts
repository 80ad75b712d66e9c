/** A Solver model that is solved as it is written, and its result sheet. */
export const model = {
  size: "{cells, plural, one {# changing cell} other {# changing cells}}{binary, plural, =0 {} other {, {binary, number} yes-or-no}}{whole, plural, =0 {} one {, # whole number} other {, # whole numbers}}; {constraints, plural, one {# constraint} other {# constraints}}",
  goal: "{goal, select, max {Maximize} min {Minimize} other {Reach {target, number} in}} {objective}",
  noObjective: "No objective: any plan that meets the constraints will do",
  named: "{name} ({cell})",
  total: "Total",
  optimal: "optimal",
  met: "meets every constraint",
  withinPercent: "within {percent, number}% of the best",
  within: "within {gap, number} of the best",
  unproven: "not known to be the best",
  bestFound: "the best found",
  bound: "No plan comes to {sense, select, max {more} other {less}} than {bound, number}.",
  tooWide:
    "The model's numbers differ too much in size to prove that this plan is the best. Make any very large constant as small as it can be.",
  nearEnough: "The search stopped, as so little is left to gain.",
  stopped: "The search stopped early.",
  starts:
    "The search set out from {tried, plural, one {# start} other {# starts}}, and {agreed, number} of them led to this total. A better plan may still exist.",
  clash:
    "{count, plural, =1 {No plan can meet this constraint} other {No plan can meet these constraints together}}{whole, select, true { in whole numbers} other {}}: {constraints, list, full}. Loosen or remove {count, plural, =1 {it} other {one of them}}.",
  constraint: "{name} {relation} {limit}",
  runaway:
    "There is no best plan: {name} can change without limit, and the total keeps improving with it. Add a constraint that limits it, or check whether the goal should be {sense, select, max {Min} other {Max}}.",
  unfinished: {
    time: "No plan was found in the time allowed. Simplify the model, or use the command line with a longer --time-limit.",
    search:
      "The search found no plan that meets every constraint, though one may exist. Type a plan that nearly does into the changing cells, give each of them an upper and a lower limit, or loosen a constraint.",
    size: "This model is not linear, and is too large to search: it may have {cells, number} changing cells, and {formulas, number} constraints and nonlinear operations. Split it, or make it linear.",
    scale:
      "No plan passed the check against the model's own formulas, so none is given. Its numbers may differ too much in size. Make any very large constant as small as it can be, or change the units.",
  },
  isAsWritten: "This is the answer to the model as it is written.",
  whenMended:
    "Once it is mended, {outcome, select, same {the total stays the same} optimal {the total is {total, number}} feasible {the best total found is {total, number}} infeasible {no plan exists} unbounded {the total can improve without end} other {the total may differ}}.",
  isMended:
    "This is the answer to the mended model. As it is written, it {outcome, select, same {comes to the same total} optimal {comes to {total, number}} feasible {comes to {total, number} or better} infeasible {has no solution} unbounded {can improve without end} other {has no answer}}.",
  mendFirst:
    "The Solver model does not say what its table does. This tab works on the table, so it needs the mended model.",
  offers: {
    mend: "Use the mended model",
    asWritten: "Use it as it is written",
    anyPlan: "Find any plan that fits",
  },

  sheet: "Model result",
  title: "Result of the Solver model",
  about: "The cells named here are on the sheet {sheet}.",
  changing: "Changing cells",
  constraints: "Constraints",
  sensitivity: "Sensitivity of the changing cells",
  name: "Name",
  cell: "Cell",
  value: "Final value",
  limit: "Limit",
  slack: "Slack",
  shadowPrice: "Shadow price",
  reducedCost: "Reduced cost",
  reducedGradient: "Reduced gradient",
  multiplier: "Lagrange multiplier",
  coefficient: "Objective coefficient",
  increase: "Allowable increase",
  decrease: "Allowable decrease",
  noLimit: "no limit",
  binding: "A constraint with a slack of 0 is binding.",
  shadowNote:
    "A shadow price is what one more unit of the limit does to the total. It holds while the limit moves no further than is allowable.",
  reducedNote:
    "A reduced cost is what one more unit in a cell that is at its limit does to the total. The plan stays best while one coefficient moves no further than is allowable.",
  wholeNote: "A model with whole numbers has no shadow prices or ranges.",
  multiplierNote:
    "A Lagrange multiplier is how fast the total changes as the limit begins to rise. It holds only for a small change.",
  gradientNote: "A reduced gradient is how fast the total changes as a cell that is at its limit begins to rise.",
  values: "This sheet holds values and does not follow your model. Optimize again after a change.",
} as const;
