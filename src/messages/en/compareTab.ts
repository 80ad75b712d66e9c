import { count, number } from "./grammar";

export const compareTab = {
  intro: "Hold the plan in Solver's cells against the best one, and check the Solver model for mistakes.",
  compare: "Compare",
  comparing: "Comparing…",
  outdated: "The workbook has changed since. Compare again.",
  planField: { label: "Your plan", take: "Use the selection as your plan", show: "Show your plan on the sheet" },
  planHint: "Give the range of your amounts, shaped like the costs and without labels.",

  plans: (differing: number): string =>
    differing === 0 ? "The two plans" : `The plans differ on ${count(differing, "route")}`,
  route: "Route",
  theirs: "Yours",
  ours: "Best",
  difference: "Change",
  totals: { min: "Total cost", max: "Total profit" },
  signed: (change: number): string => (change > 0 ? `+${number(change)}` : number(change)),

  findings: "The Solver model",
  noMistakes: "No mistakes found in the Solver model.",
  severities: { mistake: "Mistake", advice: "Advice" },

  write: "Write the comparison",
  written: (sheet: string): string => `The comparison is on “${sheet}”.`,

  setUp: "Set up Solver for me",
  setUpHint: "Writes this table on a new sheet, ready for Excel's Solver.",
  correct: "Set up the corrected model",
  correctHint: "Writes it on a new sheet. Your own model stays as it is.",
  noTable: "Solver can be set up only for a table of costs with its supply and demand.",
  wasSetUp: (sheet: string): string => `Solver is set up on “${sheet}”`,
  nextSteps: (settings: string[]): string =>
    [
      "Open Data > Solver and press Solve, then press Compare here. If Solver's dialog is empty, enter these:",
      ...settings,
    ].join("\n•\u00a0"),
  tooManyCells: (limit: number): string =>
    `Excel's Solver takes at most ${number(limit)} changing cells, so it will refuse this model. Optimize can solve it.`,
};
