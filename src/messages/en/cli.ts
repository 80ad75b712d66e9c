import { list } from "./grammar";

const RANGES = {
  costs: "Costs",
  from: "from",
  to: "to",
  places: "places",
  supply: "supply",
  demand: "demand",
  capacities: "capacities",
  minimums: "minimums",
};

export const cli = {
  help: {
    program: "Finds the best shipping plan for a table of supplies, demands and prices, and proves it.",
    solve: "solve the table, route list or Solver model in a workbook or CSV file",
    steps: "show the contour method on that table, step by step",
    compare: "hold a sheet's plan against the optimum, and check its Solver model for mistakes",
    comparedPlan: "the plan to compare, such as B9:F12, if it is not in Solver's cells",
    start: "how to build the start plan",
    rule: "how to choose the entering cell",
    potentials: "add the potentials U and V to each table",
    plan: "check a plan of your own, such as B9:F12, and go on from it",
    file: "an .xlsx or .csv file, which is never changed",
    sheet: "the sheet that holds the table",
    costs: "the prices, such as B2:F5 or Prices!B2:F5",
    supply: "the supplies, as a row or a column",
    demand: "the demands, as a row or a column",
    capacities: "the most that each route may carry",
    minimums: "the least that each route must carry",
    from: "a route list's column of starting places",
    to: "a route list's column of end places",
    places: "a route list's places, with their supplies and demands",
    around: "a cell of the problem to solve, on a sheet that has several",
    assignment: "the prices stand alone: pair each row with one column",
    maximize: "find the greatest total",
    minimize: "find the least total",
    out: "write the table and its report to a new .xlsx workbook",
    force: "let an existing file be replaced",
    sensitivity: "add other best plans, price ranges and the worth of one more unit",
    route: "give the price range of one route, such as Leeds,York",
    picture: "draw the flows in a new .svg file",
    json: "print one JSON object, also on failure",
  },
  usage: (problem: string): string => `${problem}\nRun transport-solver --help to see the commands and their options.`,
  noCommand: "Name a command, as in: transport-solver solve FILE",
  unexpected: (reason: string): string => `Transport Solver failed through a fault of its own: ${reason}`,

  missing: (file: string): string => `There is no file ${file}. Check the name and the folder.`,
  notAFile: (file: string): string => `${file} is not a file. Name an .xlsx or .csv file.`,
  unreadable: (file: string, code: string): string =>
    `${file} could not be opened (${code}). Check that you are allowed to read it.`,
  noSuchSheet: (sheet: string, sheets: string[]): string =>
    `There is no sheet named ${sheet}. The file has ${list(sheets)}.`,
  severalSheets: (sheets: string[]): string => `There are tables on ${list(sheets)}. Choose one with --sheet.`,
  severalModels: (sheets: string[]): string => `There are Solver models on ${list(sheets)}. Choose one with --sheet.`,
  namePlan: "Name it with --plan, as in: --plan B9:F12",
  differingRoutes: "Routes that differ",
  otherSheets: (used: string, others: string[]): string =>
    `The active sheet, ${used}, was used. To solve ${others.length === 1 ? "the table" : "a table"} on ${list(others)}, use --sheet.`,
  useSolve: "On the command line, that is: transport-solver solve FILE",
  noStepsForLists: "The contour method works on a table of sources and destinations, and this is a list of routes.",
  nameRanges:
    "Name the ranges with --costs, --supply and --demand, or for a route list with --from, --to, --costs and --places.",
  candidates: "These would fit:",

  wrongEnding: (file: string, option: string, ending: string): string =>
    `${option} writes an ${ending} file, so ${file} must end in ${ending}.`,
  outIsInput: (file: string, option: string): string =>
    `${file} is the input, which is never changed. Give ${option} another name.`,
  outExists: (file: string, option: string): string =>
    `${file} already exists. Give ${option} another name, or add --force to replace it.`,
  outFailed: (file: string, code: string): string =>
    `${file} could not be written (${code}). Check that its folder exists, that you may write there, and that it is not open in Excel.`,
  written: (file: string): string => `The report is in ${file}.`,
  drawn: (file: string): string => `The picture is in ${file}.`,
  noSuchRoute: (pair: string): string =>
    `There is no route ${pair}. Give --route the names of its two ends, with a comma between them.`,
  nameRoute: "For the price range of one route, add --route FROM,TO.",

  ranges: (ranges: [name: keyof typeof RANGES, address: string][]): string =>
    ranges.map(([name, address]) => `${RANGES[name]} ${address}`).join(", "),
  total: (label: string, total: string): string => `${label}: ${total} (proven optimal)`,
  warning: (text: string): string => `Warning: ${text}`,
};
