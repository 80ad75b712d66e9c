/** A plan held against the optimum, and the sheet that sets up Excel's Solver. */
export const compare = {
  same: "Your plan is the same as ours, and its total of {total, number} is optimal.",
  equallyGood: "Your plan differs from ours but is equally good: both reach the optimum, {total, number}.",
  worse:
    "Your plan {sense, select, max {earns} other {costs}} {theirs, number}, which is {gap} {sense, select, max {less} other {more}} than the optimum, {ours, number}.",
  worseInModel:
    "Your plan comes to {theirs, number}, which is {gap} {sense, select, max {less} other {more}} than the optimum, {ours, number}.",
  beaten:
    "Your plan comes to {theirs, number}, which is {gap} {sense, select, max {less} other {more}} than the best found, {ours, number}.",
  localOptimum:
    "It is only a local optimum: no small change improves it, so Solver's GRG Nonlinear method stops there.",
  meetsAll: "Your plan meets every constraint, which is all that this model asks.",
  undecided: "Your plan meets every constraint, but there is no best plan to compare it with.",
  unbeaten: "Your plan meets every constraint, and the search found none that is better.",
  bestFound: "The best plan found comes to {total, number}.",
  cause: "The cause is a mistake in the Solver model. {text}",
  shown:
    "Your sheet shows {shown, number} in {cell} because its formula prices the plan wrongly. At the table's prices, the plan comes to {total, number}.",
  withPercent: "{gap, number} ({percent, number}%)",
  breaks: "Your plan breaks a limit: {fault}.",
  alsoBreaks: "{fault}.",
  faults: {
    sends: "{name} sends {amount, number} but {over, select, true {has only} other {must send}} {limit, number}",
    receives: "{name} receives {amount, number} but {over, select, true {needs only} other {needs}} {limit, number}",
    passes:
      "{name} sends {amount, number} net of what it receives, which {over, select, true {may be at most} other {must be at least}} {limit, number}",
    negative: "{name} carries a negative amount, {amount, number}",
    closed: "{name} is closed but carries {amount, number}",
    capacity: "{name} carries {amount, number}, above its capacity of {limit, number}",
    minimum: "{name} carries {amount, number}, below its minimum of {limit, number}",
    minimumLoad: "{name} carries {amount, number}, below its minimum load of {limit, number}",
    safetyStock: "{name} keeps {amount, number}, below its safety stock of {limit, number}",
    maxDistance: "{name} carries {amount, number}, but is too long",
    maxTime: "{name} carries {amount, number}, but takes too long",
    leadTimes: "{name} carries {amount, number}, which arrives after the last period",
    limit: "“{name}” is not kept",
    handles: "{name} handles {amount, number}, above its capacity of {limit, number}",
    split: "{name} is served over {amount, number} routes instead of one",
    forced: "{name} {over, select, true {is in use but must be closed} other {is closed but must be open}}",
    sites: "the number of open sites is {amount, number} but must be {limit, number}",
    constraint:
      "{name} is {amount, number} but must be {relation, select, equal {exactly} most {at most} other {at least}} {limit, number}",
    target: "{name} is {amount, number} but must be exactly {limit, number}",
    whole: "{name} is {amount, number} but must be a whole number",
    binary: "{name} is {amount, number} but must be 0 or 1",
    belowZero: "{name} is {amount, number} but may not be negative",
    different:
      "{name} is {amount, number} but must be a whole number from 1 to {limit, number} that no other cell of its group holds",
    error: "{name} gives an error value",
  },
  moreBroken: "It breaks {rest, plural, one {# more limit} other {# more limits}}.",
  optimum: "The best plan that keeps every limit comes to {total, number}.",
  noOptimum: "This problem has no optimal plan. Optimize says why.",
  noCells: "No plan was found to compare, so choose the range that holds today's plan.",
  empty: "There is no plan to compare yet: run Solver or fill in the plan cells, then compare again.",
  unreadable: "Your plan could not be read.",
  unsupported: "No problem could be read from this sheet, so there is nothing to compare.",

  contour: {
    both: "To improve it, ship {shift, number} more on {gaining, list, full}, and {shift, number} less on {losing, list, full}.",
    more: "To improve it, ship {shift, number} more on {gaining, list, full}.",
    less: "To improve it, ship {shift, number} less on {losing, list, full}.",
  },
  contourGain:
    "Each unit changes the total by {terms} = {criterion, number}, so this loop changes it by {criterion, number} × {shift, number} = {change, number}.",

  sheet: "Comparison",
  title: "Your plan and the best",
  theirs: "Your plan",
  ours: "Best plan",
  about: "The cells named here are on the sheet {sheet}.",
  marked: "A shaded cell with {mark} differs between the two plans.",
  onlyUsed: "Whatever is 0 in both plans is left out.",
  findings: "The Solver model",
  noFindings: {
    network: "The model's objective prices every route, and its constraints hold every place to its amount.",
    model: "No range in the model was seen to stop short or slip. Whether it says what you mean is for you to check.",
  },
  finding: "{severity, select, mistake {Mistake} other {Advice}}: {text}",
  asWritten: "This sheet holds values and does not follow your table. Compare again after a change.",

  setUp: {
    sheet: "Solver model",
    title: "Model for Excel's Solver",
    instruction: "Choose Data > Solver and press Solve. Then come back to Compare.",
    tooManyCells:
      "The plan has {cells, number} cells, so Excel's own Solver will refuse it: it takes at most {limit, number}. Use Optimize instead.",
    relation: "Sign",
    settings: "Solver's settings",
    ifEmpty: "If Solver's dialog opens empty, enter these.",
    objective: "Set Objective: {cell}",
    sense: "To: {sense, select, max {Max} other {Min}}",
    plan: "By Changing Variable Cells: {cells}",
    constraint: "Subject to the Constraint: {left} {relation} {right}",
    nonNegative: "Make Unconstrained Variables Non-Negative: ticked",
    engine: "Select a Solving Method: Simplex LP",
    live: "The prices and amounts follow your table. Set up again if you open or close a route, or change which of supply and demand is larger.",
  },
} as const;

export const compareTab = {
  intro:
    "See what the best plan saves on today's. If the sheet has a Solver model, check it and its plan for mistakes.",
  compare: "Compare",
  comparing: "Comparing…",
  outdated: "The workbook has changed since. Compare again.",
  planField: {
    label: "Today's plan",
    take: "Use the selection as today's plan",
    show: "Show today's plan on the sheet",
  },
  planHint: "If it is not found, select its volumes on any sheet and press the arrow.",
  lookedFor: "Automatic",

  plans:
    "{differing, plural, =0 {The two plans} one {The plans differ on # route} other {The plans differ on # routes}}",
  plansInCells:
    "{differing, plural, =0 {The two plans} one {The plans differ in # cell} other {The plans differ in # cells}}",
  route: "Route",
  theirs: "Yours",
  today: "Today",
  ours: "Best",
  difference: "Change",
  totals: { min: "Total cost", max: "Total profit" },

  findings: "The Solver model",
  severities: "{severity, select, mistake {{count, plural, =1 {Mistake} other {Mistakes}}} other {Advice}}",

  write: "Write the comparison",
  written: "The comparison is on “{sheet}”.",

  setUp: "Set up Solver for me",
  setUpHint: "Writes this table on a new sheet, ready for Excel's Solver.",
  correct: "Set up the corrected model",
  correctHint: "Writes it on a new sheet. Your own model stays as it is.",
  noTable: "Solver can be set up only for a table of costs with its supply and demand.",
  wasSetUp: "Solver is set up on “{sheet}”",
  nextSteps: "Open Data > Solver and press Solve, then press Compare here. If Solver's dialog is empty, enter these:",
  tooManyCells:
    "Excel's Solver takes at most {limit, number} changing cells, so it will refuse this model. Optimize can solve it.",
} as const;
