import { count, number } from "./grammar";

export const pane = {
  title: "Transport Solver",
  outsideExcel: "This page is the pane of an Excel add-in. Open it from Transport Solver on Excel's Home tab.",
  unexpected: (detail: string): string => `Something went wrong. Please try again. (${detail})`,

  reading: "Reading the sheet…",
  tableOn: (sheet: string): string => `Input on “${sheet}”`,
  readInstead: (sheet: string): string => `Read “${sheet}” instead`,
  readAgain: "Read the sheet again",
  showCells: (address: string): string => `Show ${address}`,
  candidate: (costs: string): string => `Costs in ${costs}`,
  candidateAmounts: (supply: string, demand: string): string => `Supply in ${supply}, demand in ${demand}`,

  tabs: { optimize: "Optimize", steps: "Steps" },
  loading: "Loading…",
  notLoaded: "This part of the pane could not be loaded. Check your connection and open the pane again.",

  fields: {
    costs: { label: "Costs", take: "Use the selection as costs", show: "Show the costs on the sheet" },
    supply: { label: "Supply", take: "Use the selection as supply", show: "Show the supply on the sheet" },
    demand: { label: "Demand", take: "Use the selection as demand", show: "Show the demand on the sheet" },
    capacities: {
      label: "Capacities",
      take: "Use the selection as capacities",
      show: "Show the capacities on the sheet",
    },
    minimums: { label: "Minimums", take: "Use the selection as minimums", show: "Show the minimums on the sheet" },
    corner: { label: "Result at", take: "Put the result at the selection", show: "Show where the result goes" },
  },
  howToChoose: "Type a range, or select its cells and press the arrow.",
  automatic: "Find the ranges automatically",
  goal: "Goal",
  senses: { min: "Minimize", max: "Maximize" },
  moreOptions: (inUse: number): string => (inUse > 0 ? `More options (${number(inUse)} in use)` : "More options"),
  none: "None",
  limitsHint: "The most and the least that each route may carry, in ranges shaped like the costs.",
  ownSheet: "A sheet of its own",
  cornerHint: "Or give the top-left cell of an empty area.",
  badCorner: (text: string): string =>
    `“${text}” is not a cell. Under More options, set “Result at” to a cell such as H2, or leave it empty.`,

  optimize: "Optimize",
  cancel: "Cancel",
  phases: { reading: "Reading the table…", solving: "Finding the best plan…", writing: "Writing the result…" },
  cancelled: "Cancelled.",
  notReady: "There is nothing to optimize yet. The message above says why.",

  result: "Result",
  totals: { min: "Lowest total cost", max: "Highest total profit" },
  proven: "Proven optimal",
  solved: {
    min: (total: number): string => `The lowest total cost is ${number(total)}, proven optimal.`,
    max: (total: number): string => `The highest total profit is ${number(total)}, proven optimal.`,
  },
  outdated: "The input has changed since. Optimize again.",
  writtenTo: (sheet: string): string => `Show the full result on “${sheet}”`,
  notWritten: "The result is not on the sheet yet",
  writeAgain: "Write it again",
  noPlan: "No plan is possible",
  moreRemainders: (rest: number): string => `The full result has ${number(rest)} more like these.`,
  shipments: (amount: number): string => count(amount, "shipment"),
  from: "From",
  to: "To",
  amount: "Amount",
  showMore: (rest: number): string => `Show more (${number(rest)} left)`,

  welcome: "Find the cheapest way to ship",
  welcomeText:
    "Give the supplies, the demands and the price of each route, and get a plan that is proven best. This sheet is empty, so start with a table.",
  insertExample: "Insert the example",
  ownTable: "Or start your own",
  sources: "Sources",
  destinations: "Destinations",
  insertBlank: "Insert a blank table",
  badSize: (most: number): string => `Enter a whole number from 1 to ${number(most)}.`,
};
