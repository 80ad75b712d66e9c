import { number } from "./grammar";

export const stepsTab = {
  notReady: "There are no steps to show yet. The message above says why.",
  notForLists: "Steps cover tables, not route lists or hubs. Optimize still finds and proves the best plan.",
  working: "Working out the steps…",

  start: "Start plan and its total",
  rule: "Rule",
  potentials: "U and V",
  tieRules: "The rules, and how ties are broken",

  moves: { first: "First step", back: "Back", next: "Next", last: "Last step" },
  place: (step: number, steps: number): string => `${number(step)} of ${number(steps)}`,

  table: "Extended table",
  supply: "Supply",
  demand: "Demand",
  left: (amount: number): string => `${number(amount)} left`,
  u: (figure: string): string => `U ${figure}`,
  v: (figure: string): string => `V ${figure}`,
  penalty: (figure: string): string => `Δ ${figure}`,
  cell: (from: string, to: string, price: string): string => `${from} to ${to}, price ${price}.`,
  carries: (amount: number): string => `Amount ${number(amount)}.`,
  criterion: (figure: string): string => `S is ${figure}.`,
  corner: (sign: number): string => (sign > 0 ? "Plus corner." : "Minus corner."),
  leaves: "This cell leaves.",
  key: "How to read the table",
  keyLines: [
    "A cell has its price at top right and its amount in the centre. The number at top left says when the start filled it.",
    "S, at bottom left, is what one unit on that route changes the total by. It is bold where that would help.",
    "The contour turns at the ringed cells, marked + and −. The cell with a dashed border leaves the plan.",
    "Δ is Vogel's penalty. M is the price of a closed route, larger than any number.",
    "The left and right arrow keys go through the steps. Inside the table the arrows move between cells, and Enter shows a contour.",
  ],

  pickHint: "Click an empty cell to see its contour.",
  useCell: "Use this cell",
  useCellLeaving: (cell: string): string => `Use this cell, and let ${cell} leave`,
  hideContour: "Hide the contour",
  undo: "Undo my choice",
  contours: "Why this plan is best",

  write: "Write all steps",
  writing: "Writing the steps…",
  written: (sheet: string): string => `The steps are on “${sheet}”.`,

  checkPlan: "Check my plan",
  planField: { label: "My plan", take: "Use the selection as my plan", show: "Show my plan on the sheet" },
  planHint: "Give the range of your amounts, shaped like the costs and without labels.",
  check: "Check",
  continueFromPlan: "Continue the steps from it",
  fromPlan: "These steps start from your plan.",
};
